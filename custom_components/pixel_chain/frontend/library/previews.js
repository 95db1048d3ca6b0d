// Thumbnails for the library's list. The server paints only those that are scrolled into view.

/** @import { Hass } from "../types.js" */
/** @import { Shapes } from "../shapes/picture.js" */

import { h } from "../dom.js";
import { Picture, shapeOf } from "../shapes/picture.js";
import { decode, Stream } from "../stream.js";

export const AMBER = [255, 140, 30];
const MOST_THUMBNAILS = 64;
const WIDTH_PX = 80;
const HEIGHT_PX = 32;
export const calmPlease = matchMedia("(prefers-reduced-motion: reduce)");

/** Makes the thumbnails, and feeds those in view from one stream. */
export class Previews {
  /** @type {Stream | undefined} */
  #stream;
  #active = false;
  /** @type {Shapes | undefined} */
  #shapes;
  /** @type {Map<string, Uint8Array>} The latest pixels of each text. */
  #sent = new Map();
  /** @type {Map<Element, { leds: Picture, text: string, isItem?: boolean, inView: boolean }>} */
  #pictures = new Map();
  #observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      const picture = this.#pictures.get(target);
      if (!picture) continue;
      picture.inView = isIntersecting;
      // A picture that stands still is sent once, however many rows show it.
      if (isIntersecting) this.#draw(picture);
    }
    this.#subscribe();
  });

  /** Return a new thumbnail. It is forgotten once it has left the page. */
  make() {
    const leds = new Picture();
    const element = h("span.preview", {}, leds.element);
    this.#pictures.set(element, { leds, text: "", inView: false });
    this.#observer.observe(element);
    return element;
  }

  /**
   * @param {Element} element
   * @param {string} text The effect that it shows from the next `show` on.
   * @param {boolean} [isItem] Whether the text is instead the kind and name of an item that has its own shape.
   */
  assign(element, text, isItem) {
    const picture = this.#pictures.get(element);
    if (picture) Object.assign(picture, { text, isItem });
  }

  /**
   * @param {Hass} hass
   * @param {boolean} active
   */
  show(hass, active) {
    this.#stream ??= new Stream(hass.connection, this.#receive);
    this.#active = active;
    for (const element of [...this.#pictures.keys()].filter(({ isConnected }) => !isConnected)) {
      this.#pictures.delete(element);
      this.#observer.unobserve(element);
    }
    this.#subscribe();
  }

  /** Stop until the next `show`. The server reads each text only when a stream starts. */
  pause() {
    this.#active = false;
    this.#subscribe();
  }

  #subscribe() {
    const shown = [...this.#pictures.values()].filter(({ inView, text }) => inView && text).slice(0, MOST_THUMBNAILS);
    const textsOf = (/** @type {typeof shown} */ some) => [...new Set(some.map(({ text }) => text))].sort();
    const effects = textsOf(shown.filter(({ isItem }) => !isItem));
    const items = textsOf(shown.filter(({ isItem }) => isItem));
    const message = { type: "pixel_chain/card/thumbnails", effects, rgb_color: AMBER, moving: !calmPlease.matches };
    this.#stream?.want(this.#active && shown.length ? { ...message, items } : null);
  }

  /** @param {{ pictures: Record<string, string>, shapes?: Shapes }} event */
  #receive = ({ pictures, shapes }) => {
    // Only a stream's first event has the shapes.
    if (shapes) [this.#shapes, this.#sent] = [shapes, new Map()];
    for (const [text, base64] of Object.entries(pictures)) this.#sent.set(text, decode(base64));
    for (const picture of this.#pictures.values()) {
      if (picture.inView && Object.hasOwn(pictures, picture.text)) this.#draw(picture);
    }
  };

  /** @param {{ leds: Picture, text: string }} picture */
  #draw({ leds, text }) {
    const rgb = this.#sent.get(text);
    if (rgb) leds.draw(rgb, shapeOf(this.#shapes, text), WIDTH_PX, HEIGHT_PX);
  }
}
