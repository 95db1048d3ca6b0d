// A thumbnail or a preview, in whatever shape the server has painted it.

/** @import { Shape } from "../types.js" */

/** @typedef {{ shape: Shape, pictures: string[] }[]} Shapes As in a stream's first event. */

import { h } from "../dom.js";
import { Leds } from "../leds.js";
import { Dots } from "./dots.js";
import { isSameShape } from "./places.js";

/**
 * Return the shape of one of a stream's pictures.
 * @param {Shapes | undefined} shapes
 * @param {string} text
 */
export const shapeOf = (shapes, text) => shapes?.find(({ pictures }) => pictures.includes(text))?.shape;

/** Draws pixels as a row of LEDs, or as dots if they have a shape. */
export class Picture {
  /** @type {Leds | undefined} */
  #leds;
  #ledsSize = "";
  /** @type {Dots | undefined} */
  #dots;
  element = h("div.either");

  /**
   * @param {Uint8Array} rgb
   * @param {Shape | undefined} shape Without one, it is a row.
   * @param {number} widthPx
   * @param {number} heightPx The most that a shape may take.
   */
  draw(rgb, shape, widthPx, heightPx) {
    if (!isSameShape(shape, this.#dots?.shape)) this.#dots = shape && new Dots(shape);
    const size = `${rgb.length} ${widthPx}`;
    if (this.#dots) this.#dots.fit(widthPx, heightPx);
    else if (size !== this.#ledsSize) {
      this.#leds ??= new Leds();
      this.#leds.resize(rgb.length / 3, widthPx);
      this.#ledsSize = size;
    }
    const drawn = this.#dots ?? this.#leds;
    if (this.element.firstChild !== drawn?.element) this.element.replaceChildren(drawn?.element);
    drawn?.draw(rgb);
  }

  /** @param {number} degrees */
  turn(degrees) {
    this.#dots?.turn(degrees);
  }
}
