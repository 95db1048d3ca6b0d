// The dark panel on which the bridges' chains are drawn.

import { Chain } from "./chain.js";
import { arrowKeys, h, set, showList } from "./dom.js";
import { isAllShaped, shapedLights, showFigures } from "./shapes/figures.js";
import { t } from "./texts.js";

export class Stage {
  #bridges = h("div.bridges");
  #chains = new Map();
  #figures = [];
  #feed;
  #widthPx = 0;
  #scene;
  #onPick;
  #settleFocus = arrowKeys(this.#bridges, () => [
    ...this.#bridges.querySelectorAll(".piece:not([aria-hidden])"),
  ]);
  element = h("div.stage", {}, this.#bridges);

  constructor(feed, onPick) {
    this.#feed = feed;
    this.#onPick = onPick;
    new ResizeObserver(([{ contentRect }]) => {
      const widthPx = Math.floor(contentRect.width);
      if (!widthPx || widthPx === this.#widthPx) return;
      this.#widthPx = widthPx;
      // Not at once: changing our height from within the observer is an error.
      requestAnimationFrame(() => this.#scene && this.show(this.#scene));
    }).observe(this.#bridges);
  }

  /** The scene: `bridges`, `describe`, `pixelsPerRow`, `namesBridges`, `mode`, `showsGroups`, and an `editor` if one is open. */
  show(scene) {
    // Pixels may have come for another view while this one was paused.
    if (!this.#scene) this.#draw();
    this.#scene = scene;
    if (!this.#widthPx) return;
    const { bridges, namesBridges, editor } = scene;
    const chainCount = bridges.flatMap((bridge) => bridge.chains).length;
    this.#chains.clear();
    this.#figures = [];
    const make = () =>
      h("div.bridge", {}, h("h3", {}, h("span"), h("span.badge")), h("div.figures"), h("div"), h("p.empty"));
    showList(this.#bridges, bridges, make, (element, bridge) => {
      const [heading, figures, chains, empty] = element.children;
      const trouble = bridge.available ? "" : t(bridge.loaded ? "not_connected" : "not_loaded");
      set(element, { "data-available": bridge.available });
      set(heading, { hidden: !namesBridges && !trouble });
      set(heading.firstChild, { textContent: bridge.name });
      set(heading.lastChild, { textContent: trouble, hidden: !trouble });
      set(empty, { textContent: t("no_chains"), hidden: bridge.chains.length > 0 });
      this.#showFigures(figures, bridge);
      this.#showChains(chains, bridge, chainCount);
    });
    this.#settleFocus();
    const outputs = bridges.flatMap(({ id, chains }) => chains.map(({ output }) => `${id} ${output}`));
    this.#feed.watch(this.#draw, outputs);
    for (const view of this.#chains.values()) {
      if (editor) editor.handles.show(view);
      else view.handles.replaceChildren();
    }
  }

  /** Ask for no pixels until the next `show`. */
  pause() {
    this.#scene = undefined;
    this.#feed.watch(this.#draw, []);
  }

  /** The editor divides wires, so there every chain is a row. */
  #showFigures(parent, bridge) {
    const { bridges, describe, mode, showsGroups } = this.#scene;
    const lights = mode === "edit" ? [] : shapedLights(bridge, bridges, showsGroups);
    const room = { widthPx: this.#widthPx, describe };
    const figures = showFigures(parent, lights, room, (segment) => this.#onPick({ segment }));
    for (const figure of figures) figure.draw(this.#feed);
    this.#figures.push(...figures);
  }

  #showChains(parent, bridge, chainCount) {
    const { describe, pixelsPerRow, editor, mode } = this.#scene;
    const chains = bridge.chains
      .filter((chain) => mode === "edit" || !isAllShaped(chain, bridge.segments))
      .map((chain) => ({ ...chain, key: `${bridge.id} ${chain.output}` }));
    const make = ({ key }) => {
      const view = new Chain(this.#onPick);
      view.draw(this.#feed.outputs.get(key));
      return Object.assign(view.element, { view });
    };
    showList(parent, chains, make, ({ view }, chain) => {
      this.#chains.set(chain.key, view);
      view.layOut(chain, bridge.segments, this.#widthPx, chainCount, pixelsPerRow);
      view.mark(editor?.draft.segments ?? bridge.segments, describe, Boolean(editor));
    });
  }

  #draw = (changed) => {
    for (const key of changed ?? this.#chains.keys()) this.#chains.get(key)?.draw(this.#feed.outputs.get(key));
    for (const figure of this.#figures) figure.draw(this.#feed, changed);
  };

  focusSelection() {
    const find = (selector) => this.#bridges.querySelector(`${selector}:not([aria-hidden])`);
    (find("[aria-pressed=true]") ?? find(".piece"))?.focus();
  }
}
