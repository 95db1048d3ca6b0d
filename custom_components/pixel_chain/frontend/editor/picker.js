// Choosing one pixel: by a tap on rows of live LEDs, or by its number.

/** @import { Feed } from "../feed.js" */
/** @import { Source } from "../types.js" */

import { h, iconButton, set } from "../dom.js";
import { Leds } from "../leds.js";
import { rowCapacity, wrap } from "../rows.js";
import { t } from "../texts.js";

const ROW_PX = 40;

export const PICKER = `
.picker { --row: ${ROW_PX}px; padding-top: 8px; }
.picker .area { cursor: pointer; }
.picker .rows .leds { --inset: 10px; }
.pin { position: absolute; height: 28px; min-width: 10px; margin-top: 6px; border: 2px solid var(--select); border-radius: 6px; transform: translateX(-50%); pointer-events: none; }
.repair { max-width: 720px; }
.repair .fields { grid-template-columns: 1fr 1fr; }
`;

/** A whole number from 1 up, with buttons for one less and one more. It may be empty. */
export class Stepper {
  #input;
  #most = 1;
  #onChange;

  /**
   * @param {string} field
   * @param {(value: number) => void} onChange
   */
  constructor(field, onChange) {
    this.#onChange = onChange;
    this.#input = h("input", { type: "number", inputMode: "numeric", "aria-label": field });
    this.#input.onchange = () => this.#step(0);
    const less = iconButton("minus", t("less", { field }), () => this.#step(-1));
    const more = iconButton("plus", t("more", { field }), () => this.#step(1));
    // The field's own arrow keys do as much.
    less.tabIndex = more.tabIndex = -1;
    this.element = h("div.field", {}, h("span", {}, field), h("div.stepper", {}, less, this.#input, more));
  }

  /**
   * @param {number | undefined} value
   * @param {number} most
   */
  show(value, most) {
    this.#most = most;
    // Other lights' changes bring us here too, and mustn't wipe a number that is being typed.
    const text = String(value ?? "");
    if (this.#input.defaultValue !== text) this.#input.value = this.#input.defaultValue = text;
  }

  /** @param {number} by */
  #step(by) {
    const value = Math.min(this.#most, Math.max(1, Math.round(this.#input.valueAsNumber || 0) + by));
    this.#input.value = value;
    this.#onChange(value);
  }
}

/** Rows of LEDs, with a frame round the chosen one. */
export class PixelPicker {
  #feed;
  /** @type {Source[]} */
  #sources = [];
  /** @type {number | undefined} */
  #pixel;
  #count = 0;
  #widthPx = 0;
  #perRow = 1;
  #shape = "";
  /** @type {{ low: number, high: number, leds: Leds }[]} */
  #rows = [];
  #leds = h("div.rows");
  #pin = h("div.pin");
  #area = h("div.area", {}, this.#leds, this.#pin);
  element = h("div.stage.picker", { "aria-hidden": true }, this.#area);

  /**
   * @param {Feed} feed
   * @param {(pixel: number) => void} onPick
   */
  constructor(feed, onPick) {
    this.#feed = feed;
    this.#area.onclick = (/** @type {MouseEvent} */ { clientX, clientY }) => {
      const { left, top } = this.#area.getBoundingClientRect();
      const column = Math.min(this.#perRow, 1 + Math.floor(((clientX - left) / this.#widthPx) * this.#perRow));
      onPick(Math.max(1, Math.min(this.#count, Math.floor((clientY - top) / ROW_PX) * this.#perRow + column)));
    };
    new ResizeObserver(([{ contentRect }]) => {
      this.#widthPx = Math.floor(contentRect.width);
      // Not at once: changing our height from within the observer is an error.
      requestAnimationFrame(() => this.show(this.#sources, this.#pixel));
    }).observe(this.#area);
  }

  /**
   * @param {Source[]} sources With none, it asks for no pixels.
   * @param {number} [pixel] Counted from 1 along them.
   */
  show(sources, pixel) {
    [this.#sources, this.#pixel] = [sources, pixel];
    const outputs = sources.map(({ output }) => output);
    this.#feed.watch(this.#draw, outputs);
    this.#count = sources.reduce((sum, { low, high }) => sum + high - low + 1, 0);
    if (!this.#count || !this.#widthPx) return;
    this.#perRow = rowCapacity(this.#count, this.#widthPx, 1);
    const pitchPx = this.#widthPx / this.#perRow;
    if (this.#shape !== `${this.#count} ${this.#widthPx}`) {
      this.#shape = `${this.#count} ${this.#widthPx}`;
      this.#rows = wrap(this.#count, this.#perRow, []).map((row) => ({ ...row, leds: new Leds() }));
      for (const { low, high, leds } of this.#rows) leds.resize(high - low + 1, (high - low + 1) * pitchPx);
      this.#leds.replaceChildren(...this.#rows.map(({ leds }) => leds.element));
    }
    const before = Math.min(pixel ?? 1, this.#count) - 1;
    const [left, top] = [((before % this.#perRow) + 0.5) * pitchPx, Math.floor(before / this.#perRow) * ROW_PX];
    set(this.#pin, { hidden: !pixel, style: { left: `${left}px`, top: `${top}px`, width: `${pitchPx + 4}px` } });
    this.#draw();
  }

  #draw = () => {
    const rgb = this.#feed.rgbOf(this.#sources);
    for (const { low, leds } of this.#rows) leds.draw(rgb, low - 1);
  };
}
