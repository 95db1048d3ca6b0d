// One chain: its rows of LEDs, and over them a button for each stretch of a segment.

import { h, set, showList } from "./dom.js";
import { Leds } from "./leds.js";
import { shortNames } from "./names.js";
import { rowCapacity, wrap } from "./rows.js";
import { firstOf, lastOf, runsOn, stretchesBetween } from "./segments.js";
import { t } from "./texts.js";

const DARK = new Uint8Array();
const LEAST_TARGET_PX = 12;
// About what a label needs for a letter, and for the arrow that it has in the editor.
const LETTER_PX = 6.5;
const ARROW_PX = 14;

export class Chain {
  #name = h("span.name");
  #length = h("span.length");
  #leds = h("div.rows");
  #pieces = h("div.pieces");
  #rows = [];
  #shape;
  #pitchPx = 0;
  #rgb = DARK;
  #onPick;
  handles = h("div.handles");
  area = h("div.area", {}, this.#leds, this.#pieces, this.handles);
  element = h("div.chain", { role: "group" }, h("div.caption", {}, this.#name, this.#length), this.area);

  /** `onPick` gets the run that was tapped. One that is in no segment has no `segment`. */
  constructor(onPick) {
    this.#onPick = onPick;
  }

  /** Rows follow the stored segments, not the editor's, so that nothing jumps under a finger. */
  layOut(chain, stored, widthPx, chainCount, pixelsPerRow) {
    this.chain = chain;
    set(this.element, { "aria-label": chain.name });
    set(this.#name, { textContent: chain.name });
    set(this.#length, { textContent: t("pixels", { count: chain.pixels }) });

    const ends = pixelsPerRow ? [] : runsOn(stored, chain.id).map((run) => run.high);
    const rows = wrap(chain.pixels, rowCapacity(chain.pixels, widthPx, chainCount, pixelsPerRow), ends);
    const shape = JSON.stringify([rows, widthPx, window.devicePixelRatio]);
    if (shape === this.#shape) return;
    this.#shape = shape;
    this.#pitchPx = widthPx / Math.max(...rows.map((row) => row.high - row.low + 1));
    this.#rows = rows.map((row, at) => ({ ...row, leds: this.#rows[at]?.leds ?? new Leds() }));
    for (const { low, high, leds } of this.#rows)
      leds.resize(high - low + 1, (high - low + 1) * this.#pitchPx);
    this.#leds.replaceChildren(...this.#rows.map((row) => row.leds.element));
    this.draw(this.#rgb);
  }

  draw(rgb = DARK) {
    this.#rgb = rgb;
    for (const row of this.#rows) row.leds.draw(rgb, row.low - 1);
  }

  /** `describe(segment)` gives its `name`, and perhaps its `state` in words, `lit` and `selected`. */
  mark(segments, describe, editing) {
    const runs = runsOn(segments, this.chain.id);
    const free = editing ? stretchesBetween(runs, this.chain) : [];
    const pieces = [...runs, ...free].sort((a, b) => a.low - b.low).flatMap((run) => this.#piecesOf(run));
    const ends = shortNames(runs.map((run) => describe(run.segment).name));
    const make = () => {
      const button = h("button.piece", { type: "button" }, h("span.label", {}, h("span")));
      return set(button, {
        onclick: () => this.#onPick(button.item.run),
        onmousedown: (event) => {
          if (!button.item.isMain) event.preventDefault();
        },
      });
    };
    showList(this.#pieces, pieces, make, (button, { run, low, high, isMain }) => {
      const { name = "+", state, lit, selected } = run.segment ? describe(run.segment) : {};
      const about = { name, state, first: firstOf(run), last: lastOf(run) };
      const label = t(run.segment ? (state ? "piece_with_state" : "piece") : "add_segment", about);
      const widthPx = (high - low + 1) * this.#pitchPx;
      const end = name.length * LETTER_PX + (editing ? ARROW_PX : 0) > widthPx ? ends.get(name) : undefined;
      const fits = !end || end.length * LETTER_PX <= widthPx || widthPx > 4 * LETTER_PX;
      set(button.firstChild.firstChild, { textContent: fits ? (end ?? name) : "" });
      set(button, {
        title: label,
        style: { ...this.placeOf(low, "low"), width: `${widthPx}px` },
        "aria-label": label,
        "aria-pressed": selected,
        "aria-hidden": isMain ? undefined : true,
        "data-short": Boolean(end),
        "data-narrow": widthPx < LEAST_TARGET_PX,
        "data-kind": run.segment ? (lit ? "lit" : "unlit") : "free",
        "data-points": editing && run.segment ? (run.backwards ? "left" : "right") : undefined,
        "data-open": [low > run.low && "left", high < run.high && "right"].filter(Boolean).join(" "),
      });
      if (!isMain) button.tabIndex = -1;
    });
  }

  /** A run over several rows is several pieces. Keys and screen readers meet only its first. */
  #piecesOf(run) {
    const name = run.segment ? `${run.segment.key} ${run.index}` : `free ${run.low}`;
    return this.#rows
      .filter((row) => row.low <= run.high && row.high >= run.low)
      .map((row, at) => ({
        key: `${name} ${at}`,
        run,
        low: Math.max(row.low, run.low),
        high: Math.min(row.high, run.high),
        isMain: at === 0,
      }));
  }

  /** Return the style that puts something at the "low" or "high" side of a pixel. */
  placeOf(pixel, side) {
    const at = this.rowOf(pixel);
    const columns = pixel - this.#rows[at].low + (side === "high" ? 1 : 0);
    return { left: `${columns * this.#pitchPx}px`, top: `calc(var(--row) * ${at})` };
  }

  get rowCount() {
    return this.#rows.length;
  }

  rowOf(pixel) {
    return this.#rows.findIndex((row) => pixel <= row.high);
  }

  /** Return how many pixels lie before the boundary of a row that is nearest to an x of the window. */
  boundaryAt(x, row) {
    const { low, high } = this.#rows[row];
    const left = this.area.getBoundingClientRect().left;
    return Math.min(high, low - 1 + Math.max(0, Math.round((x - left) / this.#pitchPx)));
  }
}
