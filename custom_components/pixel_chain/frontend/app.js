// The panel and the card: follows the server while it is on screen, and has the open view show what it says.

/** @import { Route } from "./routes.js" */
/** @import { Hass, Lamp, Options, Scene } from "./types.js" */
/** @import { View } from "./views.js" */

import { h, icon, iconButton, set, showList } from "./dom.js";
import { Feed } from "./feed.js";
import { nameOf } from "./lights/describe.js";
import { onChosenOutputs } from "./outputs.js";
import { CardRoute, PanelRoute } from "./routes.js";
import { steadySliders } from "./steady-sliders.js";
import { APP } from "./styles/app.js";
import { CONTROLS } from "./styles/controls.js";
import { EDITORS } from "./styles/editors.js";
import { LIBRARY } from "./styles/library.js";
import { LIGHTS } from "./styles/lights.js";
import { PANELS } from "./styles/panels.js";
import { SHAPES } from "./styles/shapes.js";
import { STAGE } from "./styles/stage.js";
import { t } from "./texts.js";
import { VIEWS } from "./views.js";

const STYLES = [CONTROLS, APP, STAGE, PANELS, LIGHTS, LIBRARY, EDITORS, SHAPES];
/** @type {(keyof Hass)[]} */
const DRAWN_FROM = ["user", "formatEntityState", "entities", "devices", "areas", "dockedSidebar"];

/** Holds the header and the views. */
export class App {
  feed;
  #host;
  #hass;
  #options;
  #route;
  #isPanel;
  #isNarrow = false;
  #onScreen = false;
  #visible = false;
  /** @type {Map<string, View>} */
  #views = new Map();
  /** @type {{ key: string, view: View, scene: Scene } | undefined} */
  #open;
  /** @type {Map<string, { focus: any, scrollY: number }>} How each view was left. */
  #left = new Map();
  /** @type {string | undefined} The key of a text that a view has left behind. */
  #word;
  /** @type {Pick<Scene, "bridges" | "lights"> & { of?: unknown }} */
  #chosen = { bridges: [], lights: new Map() };

  #menu = iconButton("menu", t("menu"), () =>
    this.#host.dispatchEvent(new Event("hass-toggle-menu", { bubbles: true, composed: true })),
  );
  #back = iconButton("arrow-left", t("back"), () => this.back());
  #title = h("h2", { tabIndex: -1 });
  #actions = h("div.actions");
  #build = h("button.plain", { type: "button" }, icon("tools"), t("build"));
  #header = h("header", {}, this.#menu, this.#back, this.#title, this.#actions, this.#build);
  #tabs = h("nav.tabs", { "aria-label": t("build") });
  #notice = h("p.notice", { role: "status" });
  #body = h("div.body", {}, this.#tabs, this.#notice);
  #frame;

  #observer = new IntersectionObserver((entries) => {
    this.#onScreen = Boolean(entries.at(-1)?.isIntersecting);
    this.#followVisibility();
  });

  /**
   * @param {HTMLElement} host
   * @param {Hass} hass
   * @param {Options} options
   */
  constructor(host, hass, options) {
    this.#host = host;
    this.#hass = hass;
    this.#options = options;
    this.#isPanel = host.localName === "pixel-chain-panel";
    this.#route = this.#isPanel ? new PanelRoute() : new CardRoute(options);
    this.feed = new Feed(hass.connection, () => this.refresh());
    this.#frame = h(this.#isPanel ? "div.app.page" : "ha-card.app", {}, this.#header, this.#body);
    steadySliders(this.#frame);
    const style = h("style", {}, ...STYLES, ...Object.values(VIEWS).map(({ style }) => style ?? ""));
    (host.shadowRoot ?? host.attachShadow({ mode: "open" })).replaceChildren(style, this.#frame);
    this.#followVisibility();
  }

  /** @param {Options} options */
  setOptions(options) {
    [this.#options, this.#chosen.of] = [options, undefined];
    this.#followVisibility();
  }

  /** @param {boolean} isNarrow Whether Home Assistant has hidden its sidebar for lack of room. */
  setNarrow(isNarrow) {
    this.#isNarrow = isNarrow;
    this.refresh();
  }

  /**
   * This is called for every state change in the house, so it must be quick to find nothing new.
   * @param {Hass} hass
   */
  setHass(hass) {
    const former = this.#hass;
    this.#hass = hass;
    if (!this.#visible) return;
    const differs = (/** @type {string} */ light) => hass.states[light] !== former.states[light];
    if (DRAWN_FROM.some((key) => hass[key] !== former[key]) || [...this.feed.lights.keys()].some(differs)) {
      this.refresh();
    }
  }

  /** @param {boolean} attached */
  setAttached(attached) {
    document[attached ? "addEventListener" : "removeEventListener"]("visibilitychange", this.#followVisibility);
    if (attached) return this.#observer.observe(this.#host);
    this.#observer.disconnect();
    this.#onScreen = false;
    this.#followVisibility();
  }

  /**
   * @param {string} view
   * @param {string} [light] The entity, for the view of a light.
   */
  go(view, light) {
    this.#word = undefined;
    if (this.#open) this.#left.set(this.#open.key, { focus: this.#host.shadowRoot?.activeElement, scrollY });
    this.#route.push({ view, light });
    this.#left.delete(`${view} ${light}`);
    this.refresh();
  }

  /** @param {string} [word] The key of a text to show there. */
  back(word) {
    const { view = "", light } = this.#route.now;
    this.#word = word;
    this.#route.back(VIEWS[view]?.place === "light" ? { view: "light", light } : {});
    this.refresh();
  }

  refresh() {
    const scene = this.#scene();
    const { view: name, light } = this.#settledRoute(scene);
    const key = `${name} ${light}`;
    const [former, view] = [this.#open, this.#viewOf(name)];
    scene.light = scene.lights.get(light ?? "");
    this.#open = { key, view, scene };
    if (former && former.view !== view) {
      former.view.show({ ...former.scene, open: false, active: false });
      former.view.element.remove();
    }
    if (!view.element.parentNode) {
      this.#body.append(view.element);
      this.#actions.replaceChildren(view.actions ?? "");
    }
    // Until its light is known, the view of a light has nothing to show.
    const isReady = !light || Boolean(scene.light);
    set(view.element, { "data-waiting": !isReady });
    set(this.#actions, { hidden: !isReady });
    if (isReady) view.show(scene);
    this.#showHeader(scene, name);
    if (former && former.key !== key) this.#arrive(key);
  }

  #followVisibility = () => {
    this.#visible = this.#onScreen && !document.hidden;
    this.feed.follow(this.#visible, this.#options.config_entry_id);
    this.refresh();
  };

  /** @param {string} name */
  #viewOf(name) {
    const view = this.#views.get(name) ?? new VIEWS[name].View(this);
    this.#views.set(name, view);
    return view;
  }

  /** @returns {Scene} */
  #scene() {
    const [feed, options] = [this.feed, this.#options];
    if (this.#chosen.of !== feed.bridges) {
      const bridges = onChosenOutputs(feed.bridges, options);
      const chains = new Set(bridges.flatMap(({ chains }) => chains.map(({ id }) => id)));
      const groups = new Set(options.hide_groups ? [] : bridges.flatMap(({ groups }) => groups.map(({ id }) => id)));
      const isChosen = (/** @type {Lamp} */ { isGroup, id, sources }) =>
        isGroup ? groups.has(id) : sources.some(({ chain = "" }) => chains.has(chain));
      const lights = new Map([...feed.lights].filter(([, light]) => isChosen(light)));
      this.#chosen = { of: feed.bridges, bridges, lights };
    }
    const { kinds, changeableKinds, presets } = feed;
    /** @type {Scene} */
    const scene = {
      ...this.#chosen,
      ...{ kinds, changeableKinds, presets, options },
      hass: this.#hass,
      isPanel: this.#isPanel,
      open: true,
      active: this.#visible && !feed.trouble,
      offered: (place, light) =>
        Object.entries(VIEWS)
          .filter(([, row]) => row.place === place && (!row.offered || row.offered(scene, /** @type {Lamp} */ (light))))
          .map(([key, { icon }]) => ({ key, icon })),
    };
    return scene;
  }

  /**
   * Return the route, or the start if it leads nowhere.
   * @param {Scene} scene
   * @returns {Route & { view: string }}
   */
  #settledRoute(scene) {
    const start = { view: this.#isPanel || this.#options.list_lights ? "lights" : "strips" };
    const { view = "", light = "" } = this.#route.now;
    const place = Object.hasOwn(VIEWS, view) ? VIEWS[view].place : "start";
    const [needsLight, lamp] = [place === "page" || place === "light", scene.lights.get(light)];
    if (place === "start" || (needsLight && !light)) return start;
    const isOffered = (lamp || !needsLight) && scene.offered(place, lamp).some(({ key }) => key === view);
    // Bridges come and go while Home Assistant restarts, which mustn't close what the user has open.
    const isUnsure = this.feed.trouble || scene.bridges.some(({ loaded }) => !loaded);
    return isOffered || isUnsure ? { view, light: needsLight ? light : undefined } : start;
  }

  /**
   * Put the page and the focus where they were left, or else at the top.
   * @param {string} key
   */
  #arrive(key) {
    const left = this.#left.get(key);
    if (this.#isPanel) scrollTo(0, left?.scrollY ?? 0);
    else this.#header.scrollIntoView({ block: "nearest" });
    if (this.#tabs.matches(":focus-within") && !this.#tabs.hidden) return;
    (left?.focus?.isConnected ? left.focus : this.#title).focus({ preventScroll: this.#isPanel || !left });
  }

  /**
   * @param {Scene} scene
   * @param {string} name
   */
  #showHeader(scene, name) {
    const { hass, bridges, light, options } = scene;
    const [{ place }, tabs] = [VIEWS[name], scene.offered("build")];
    const lightName = light ? nameOf(hass, light) : "";
    const title = {
      start: () => options.title ?? (bridges.length === 1 && !this.#isPanel ? bridges[0].name : t("card_name")),
      page: () => lightName,
      light: () => t("view_of_light", { view: t(`view_${name}`), name: lightName }),
      build: () => t(tabs.length > 1 ? "build" : `view_${name}`),
    }[place]();
    const hasMenu = this.#isPanel && (this.#isNarrow || hass.dockedSidebar === "always_hidden");
    set(this.#frame, { "data-view": name, "data-names": !options.hide_names || name !== "strips" });
    set(this.#title, { textContent: title });
    set(this.#menu, { hidden: place !== "start" || !hasMenu });
    set(this.#back, { hidden: place === "start" });
    set(this.#build, { hidden: place !== "start" || !tabs.length, onclick: () => this.go(tabs[0].key) });
    set(this.#tabs, { hidden: place !== "build" || tabs.length < 2 });
    showList(this.#tabs, tabs, this.#makeTab, (/** @type {Element} */ tab, /** @type {{ key: string }} */ { key }) =>
      set(tab, { "aria-current": key === name ? "page" : undefined }),
    );

    const whyNone = hass.user?.is_admin ? (options.config_entry_id ? "no_such_bridge" : "no_bridges") : "no_lights";
    const whyEmpty = this.feed.bridges.length ? "no_chains" : whyNone;
    const notice = this.feed.trouble ?? (bridges.length ? this.#word : whyEmpty);
    set(this.#notice, { textContent: notice ? t(notice) : "", hidden: !notice });
  }

  /** @param {{ key: string, icon?: string }} row */
  #makeTab = ({ key, icon: symbol }) => {
    const onclick = () => {
      this.#route.replace({ view: key });
      this.refresh();
    };
    return h("button", { type: "button", onclick }, icon(symbol), t(`view_${key}`));
  };
}
