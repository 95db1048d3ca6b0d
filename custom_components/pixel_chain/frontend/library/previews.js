// Thumbnails for the library's list. The server paints only those that are scrolled into view.

/** @import { Hass } from "../types.js" */

import { h } from "../dom.js";
import { Leds } from "../leds.js";
import { decode, Stream } from "../stream.js";

export const AMBER = [255, 140, 30];
const MOST_THUMBNAILS = 64;
const WIDTH_PX = 80;
export const calmPlease = matchMedia("(prefers-reduced-motion: reduce)");

export class Previews {
  /** @type {Stream | undefined} */
  #stream;
  #active = false;
  /** @type {Map<Element, { leds: Leds, text: string, inView: boolean }>} */
  #pictures = new Map();
  #observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      const picture = this.#pictures.get(target);
      if (picture) picture.inView = isIntersecting;
    }
    this.#subscribe();
  });

  /** Return a new thumbnail. It is forgotten once it has left the page. */
  make() {
    const leds = new Leds();
    const element = h("span.preview", {}, leds.element);
    this.#pictures.set(element, { leds, text: "", inView: false });
    this.#observer.observe(element);
    return element;
  }

  /**
   * @param {Element} element
   * @param {string} text The effect that it shows from the next `show` on.
   */
  assign(element, text) {
    const picture = this.#pictures.get(element);
    if (picture) picture.text = text;
  }

  /**
   * @param {Hass} hass
   * @param {boolean} active
   */
  show(hass, active) {
    this.#stream ??= new Stream(hass.connection, this.#draw);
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
    const texts = [...this.#pictures.values()].filter(({ inView, text }) => inView && text).map(({ text }) => text);
    const effects = [...new Set(texts)].sort().slice(0, MOST_THUMBNAILS);
    const message = { type: "pixel_chain/card/thumbnails", effects, rgb_color: AMBER, moving: !calmPlease.matches };
    this.#stream?.want(this.#active && effects.length ? message : null);
  }

  /** @param {{ pictures: Record<string, string> }} event */
  #draw = ({ pictures }) => {
    for (const { leds, text } of this.#pictures.values()) {
      if (!Object.hasOwn(pictures, text)) continue;
      const rgb = decode(pictures[text]);
      if (!leds.element.style.width) leds.resize(rgb.length / 3, WIDTH_PX);
      leds.draw(rgb);
    }
  };
}
