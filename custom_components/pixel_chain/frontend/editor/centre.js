// The view Centre: the pixel at which a light's effects fold.

/** @import { App } from "../app.js" */
/** @import { Lamp, Scene, Source } from "../types.js" */

import { h, set } from "../dom.js";
import { explain, t } from "../texts.js";
import { CHOSEN, Marks, mark, OTHERS } from "./marks.js";
import { PixelPicker, Stepper } from "./picker.js";

/**
 * Return the chain and the number there of a pixel that is counted along these runs.
 * @param {Source[]} runs
 * @param {number} pixel
 */
function onChain(runs, pixel) {
  let before = pixel - 1;
  for (const { chain = "", low, high, backwards } of runs) {
    if (before <= high - low) return { chain, number: backwards ? high - before : low + before };
    before -= high - low + 1;
  }
}

/** The strip itself shows the pixel that is tapped. Nothing is stored until Save. */
export class CentreView {
  #app;
  #picker;
  #marks = new Marks();
  /** @type {number | undefined} */
  #chosen;
  #number = new Stepper(t("centre_pixel"), (pixel) => this.#choose(pixel));
  #error = h("p.message.error", { role: "alert", hidden: true });
  #clear = h("button.plain", { type: "button" }, t("no_centre"));
  #save = h("button.primary", { type: "button" }, t("save"));

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    this.#picker = new PixelPicker(app.feed, (pixel) => this.#choose(pixel));
    this.element = h(
      "div.stack.repair",
      {},
      h("p", {}, t("centre_hint")),
      this.#picker.element,
      h("div.fields", {}, this.#number.element),
      this.#error,
      h("footer", {}, this.#clear, this.#save),
    );
  }

  /** @param {Scene & { light: Lamp }} scene */
  show(scene) {
    const { hass, light, open, active } = scene;
    if (!open) [this.#chosen, this.#error.hidden] = [undefined, true];
    const runs = open ? light.sources.filter(({ chain }) => chain) : [];
    const pixel = this.#chosen ?? light?.centre ?? undefined;
    this.#picker.show(runs, pixel);

    const place = active && this.#chosen ? onChain(runs, this.#chosen) : undefined;
    const bridge = this.#app.feed.bridges.find(({ chains }) => chains.some(({ id }) => id === place?.chain));
    const here = runs.filter(({ chain }) => bridge?.chains.some(({ id }) => id === chain));
    const marks = here.map(({ chain, low, high }) => mark(chain, low, high, OTHERS));
    if (place && bridge) marks.push(mark(place.chain, place.number, place.number, CHOSEN));
    this.#marks.light(hass, bridge?.id, marks);
    if (!open) return;

    this.#number.show(pixel, light.count);
    set(this.#clear, { disabled: !light.centre || !active, onclick: () => this.#store(scene, null) });
    set(this.#save, { disabled: !active, onclick: () => this.#store(scene, this.#chosen ?? light.centre ?? null) });
  }

  /** @param {number} pixel */
  #choose(pixel) {
    this.#chosen = pixel;
    this.#app.refresh();
  }

  /**
   * @param {Scene & { light: Lamp }} scene
   * @param {number | null} centre
   */
  async #store({ hass, light }, centre) {
    try {
      await hass.callWS({
        type: "pixel_chain/card/set_centre",
        config_entry_id: light.bridge.id,
        light: light.id,
        centre,
      });
      if (this.element.isConnected) this.#app.back();
    } catch (error) {
      set(this.#error, { textContent: await explain(hass, error), hidden: false });
    }
  }
}
