// One light on the stage in its shape: a button, and for a 3D map a slider that turns it.

/** @import { Feed } from "../feed.js" */
/** @import { Shape, Source } from "../types.js" */

import { h, set } from "../dom.js";
import { t } from "../texts.js";
import { Dots } from "./dots.js";
import { isSameShape, isSolid } from "./places.js";

/** @typedef {{ name: string, state?: string, lit?: boolean }} Description */

const PADDING_PX = 8;
// A press that moves less than this is a tap.
const LEAST_DRAG_PX = 5;
const DEGREES_PER_PX = 1.5;

/** Draws one shaped light, and reports a tap on it. */
export class Figure {
  /** @type {Dots | undefined} */
  #dots;
  /** @type {Source[]} */
  #sources = [];
  /** @type {{ x: number, degrees: number } | undefined} */
  #grip;
  #wasDragged = false;
  #name = h("span.figure-name");
  #button = h("button", { type: "button" });
  #slider = h("input", { type: "range", min: -180, max: 180, step: 5, value: 0, oninput: () => this.#turn() });
  element = h("div.figure", {}, this.#button, this.#slider);

  /** @param {() => void} onPick */
  constructor(onPick) {
    set(this.#button, {
      // A click from the keyboard has no `detail`, and is never the end of a drag.
      onclick: (/** @type {MouseEvent} */ { detail }) => (detail && this.#wasDragged) || onPick(),
      onpointerdown: (/** @type {PointerEvent} */ event) => this.#grab(event),
      onpointermove: (/** @type {PointerEvent} */ event) => this.#drag(event),
      onlostpointercapture: () => {
        this.#grip = undefined;
      },
    });
  }

  /**
   * @param {Shape} shape
   * @param {Source[]} sources Where its pixels come from, in order.
   * @param {Description} description
   * @param {number} widthPx
   * @param {number} heightPx
   */
  show(shape, sources, { name, state, lit }, widthPx, heightPx) {
    if (!this.#dots || !isSameShape(shape, this.#dots.shape)) {
      this.#dots = new Dots(shape);
      this.#button.replaceChildren(this.#dots.element, this.#name);
      if (!isSolid(shape)) this.#slider.value = 0;
      this.#turn();
    }
    this.#dots.fit(widthPx - 2 * PADDING_PX, heightPx);
    this.#sources = sources;
    const label = state ? t("named_state", { name, state }) : name;
    set(this.#name, { textContent: name });
    set(this.#button, { title: label, "aria-label": label, "data-lit": lit });
    set(this.#slider, { hidden: !isSolid(shape), "aria-label": t("turn_shape", { name }) });
    set(this.element, { "data-solid": isSolid(shape) });
  }

  /**
   * @param {Feed} feed
   * @param {string[]} [changed] The outputs that are new, if not all.
   */
  draw(feed, changed) {
    if (changed && !this.#sources.some(({ output = "" }) => changed.includes(output))) return;
    this.#dots?.draw(feed.rgbOf(this.#sources));
  }

  /** @param {PointerEvent} event */
  #grab({ button, clientX, pointerId }) {
    this.#wasDragged = false;
    if (button || this.#slider.hidden) return;
    this.#grip = { x: clientX, degrees: this.#slider.valueAsNumber };
    this.#button.setPointerCapture(pointerId);
  }

  /** @param {PointerEvent} event */
  #drag({ clientX }) {
    if (!this.#grip) return;
    const movedPx = clientX - this.#grip.x;
    this.#wasDragged ||= Math.abs(movedPx) >= LEAST_DRAG_PX;
    if (!this.#wasDragged) return;
    const degrees = this.#grip.degrees + movedPx * DEGREES_PER_PX;
    this.#slider.value = degrees - 360 * Math.round(degrees / 360);
    this.#turn();
  }

  #turn() {
    set(this.#slider, { "aria-valuetext": `${this.#slider.value}°` });
    this.#dots?.turn(this.#slider.valueAsNumber);
  }
}
