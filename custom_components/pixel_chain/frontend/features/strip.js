// A tile's live strip: the pixels of its light, in one row.

/** @import { Hass } from "../types.js" */

import { h } from "../dom.js";
import { Leds } from "../leds.js";
import { STAGE } from "../styles/stage.js";
import { t } from "../texts.js";
import { LightPixels } from "./pixels.js";

const STYLE = `
:host { display: block; }
.strip {
  display: grid; grid-template-columns: minmax(0, 1fr); align-items: center; height: var(--feature-height, 42px);
  padding: 0 10px; overflow: hidden; border-radius: var(--feature-border-radius, 12px); background: #0c0e13; direction: ltr;
}
`;

/** @type {LightPixels | undefined} */
let pixels;

/** Draws the tile's light, live. */
export class Feature {
  #light = "";
  #attached = false;
  #onScreen = false;
  /** @type {Uint8Array} */
  #rgb = new Uint8Array();
  #drawnAs = "";
  #widthPx = 0;
  #leds = new Leds();

  /** @param {HTMLElement} host */
  constructor(host) {
    const strip = h("div.strip", { role: "img", "aria-label": t("live_strip") }, this.#leds.element);
    host.attachShadow({ mode: "open" }).append(h("style", {}, STAGE, STYLE), strip);
    new IntersectionObserver((entries) => {
      this.#onScreen = Boolean(entries.at(-1)?.isIntersecting);
      this.#watch();
    }).observe(host);
    new ResizeObserver(([{ contentRect }]) => {
      this.#widthPx = Math.floor(contentRect.width);
      this.#draw(this.#rgb);
    }).observe(strip);
  }

  /**
   * @param {Hass} hass
   * @param {string} light
   * @param {boolean} attached
   */
  show(hass, light, attached) {
    pixels ??= new LightPixels(hass);
    if (light === this.#light && attached === this.#attached) return;
    [this.#light, this.#attached] = [light, attached];
    document[attached ? "addEventListener" : "removeEventListener"]("visibilitychange", this.#watch);
    this.#watch();
  }

  #watch = () => {
    const isSeen = this.#attached && this.#onScreen && !document.hidden;
    pixels?.watch(this.#draw, (isSeen && this.#light) || undefined);
  };

  /** @param {Uint8Array} rgb */
  #draw = (rgb) => {
    this.#rgb = rgb;
    this.#leds.element.style.visibility = rgb.length ? "" : "hidden";
    if (!rgb.length || !this.#widthPx) return;
    const size = `${rgb.length} ${this.#widthPx}`;
    if (size !== this.#drawnAs) this.#leds.resize(rgb.length / 3, this.#widthPx);
    this.#drawnAs = size;
    this.#leds.draw(rgb);
  };
}
