// Which view is open. The panel keeps that in its address, so that a phone's Back works; a card keeps it in memory.

/** @typedef {{ view?: string, light?: string }} Route Without a view, it is the start. */

const PANEL = "pixel_chain";

// Home Assistant builds a dashboard's cards anew, as after a restart. Their routes wait here, by their options.
/** @type {Map<string, Route>} */
const kept = new Map();

/** The route of a card. */
export class CardRoute {
  #key;
  /** @type {Route} */
  now;

  /** @param {object} options */
  constructor(options) {
    this.#key = JSON.stringify(options);
    this.now = kept.get(this.#key) ?? {};
  }

  /** @param {Route} route */
  replace(route) {
    this.now = route;
    kept.set(this.#key, route);
  }

  push = this.replace;
  back = this.replace;
}

/** The route of the panel: /pixel_chain/VIEW/LIGHT. */
export class PanelRoute {
  /** @type {Route} */
  #last = {};

  get now() {
    const [, panel, view, light] = location.pathname.split("/");
    // The address changes a moment before another panel takes over.
    if (panel === PANEL) this.#last = { view: view || undefined, light };
    return this.#last;
  }

  /** @param {Route} route */
  push(route) {
    this.#change("pushState", route, { isFromPanel: true });
  }

  /** @param {Route} route */
  replace(route) {
    this.#change("replaceState", route, history.state);
  }

  /** @param {Route} parent Where to go if this view was opened by its address. */
  back(parent) {
    if (history.state?.isFromPanel) history.back();
    else this.replace(parent);
  }

  /**
   * @param {"pushState" | "replaceState"} how
   * @param {Route} route
   * @param {unknown} state
   */
  #change(how, { view, light }, state) {
    history[how](state, "", [`/${PANEL}`, view, light].filter(Boolean).join("/"));
    window.dispatchEvent(new CustomEvent("location-changed", { detail: { replace: how === "replaceState" } }));
  }
}
