// One light's pixels, live and in its shape. Out of sight it has no canvas, and asks for no pixels.

/** @import { Feed } from "./feed.js" */
/** @import { Lamp } from "./types.js" */

import { h, set } from "./dom.js";
import { Picture } from "./shapes/picture.js";
import { isSolid } from "./shapes/places.js";

const LINE_PX = 20;
const DEGREES_PER_PX = 1.5;

/** Draws a light from a feed. */
export class LivePicture {
  #feed;
  /** @type {Lamp | undefined} */
  #light;
  /** @type {Picture | undefined} */
  #picture;
  #heightPx = 0;
  #widthPx = 0;
  #onScreen = false;
  #room = h("div.room");
  element = h("div.live", { "aria-hidden": true }, this.#room);

  /** @param {Feed} feed */
  constructor(feed) {
    this.#feed = feed;
    new IntersectionObserver((entries) => {
      this.#onScreen = Boolean(entries.at(-1)?.isIntersecting);
      this.#follow();
    }).observe(this.element);
    new ResizeObserver(([{ contentRect }]) => {
      if (Math.floor(contentRect.width) === this.#widthPx) return;
      this.#widthPx = Math.floor(contentRect.width);
      this.#draw();
    }).observe(this.#room);
  }

  /**
   * @param {Lamp | undefined} light
   * @param {number} mostHeightPx For a shape.
   */
  show(light, mostHeightPx) {
    if (light === this.#light) return;
    this.#light = light;
    this.#heightPx = light?.shape ? mostHeightPx : LINE_PX;
    this.#room.style.height = `${this.#heightPx}px`;
    set(this.element, { "data-solid": Boolean(light?.shape && isSolid(light.shape)) });
    this.#follow();
  }

  /** Let a sideways drag turn a 3D map. */
  turnable() {
    let [x, degrees] = [0, 0];
    this.element.onpointerdown = (/** @type {PointerEvent} */ { clientX, pointerId }) => {
      x = clientX;
      this.element.setPointerCapture(pointerId);
    };
    this.element.onpointermove = (/** @type {PointerEvent} */ { clientX, buttons }) => {
      if (!buttons || this.element.dataset.solid !== "true") return;
      degrees += (clientX - x) * DEGREES_PER_PX;
      x = clientX;
      this.#picture?.turn(degrees);
    };
    return this;
  }

  #follow() {
    const sources = (this.#onScreen && this.#light?.sources) || [];
    const outputs = sources.map(({ output }) => output);
    this.#feed.watch(this.#draw, outputs);
    this.#picture = sources.length ? (this.#picture ?? new Picture()) : undefined;
    this.#room.replaceChildren(this.#picture?.element ?? "");
    this.#draw();
  }

  #draw = () => {
    if (!this.#light || !this.#widthPx) return;
    this.#picture?.draw(this.#feed.rgbOf(this.#light.sources), this.#light.shape, this.#widthPx, this.#heightPx);
  };
}
