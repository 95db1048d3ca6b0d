// A painting's cells, and the tools that change them. Tools work on dots: the LEDs that the user sees.

/** @import { Shape } from "../types.js" */

import { Places } from "../shapes/places.js";
import { decode } from "../stream.js";

/** @typedef {{ shape: Shape | null, cells: string, fields: { pixels: string, columns?: number } }} Opened */

const MOST_UNDONE = 100;

/** What is being painted. It knows no page. */
export class Sheet {
  /** The cell of each dot. */
  #cells;
  #columns;
  /** @type {Uint8Array[]} */
  #earlier = [];
  /** @type {Uint8Array} Three bytes for each cell. It is replaced at the start of each stroke. */
  rgb;

  /** @param {Opened} opened */
  constructor({ shape, cells, fields }) {
    const bytes = new DataView(decode(cells).buffer);
    this.#cells = Array.from({ length: bytes.byteLength / 2 }, (_, dot) => bytes.getUint16(dot * 2, true));
    this.#columns = fields.columns;
    this.rgb = decode(fields.pixels);
    this.count = this.#cells.length;
    this.places = shape ? new Places(shape) : undefined;
    this.kind = shape?.kind ?? "line";
    /** Each dot's x and y, in pixel pitches. A line has none. */
    this.points = this.places?.seenAt(0);
  }

  /** As the server takes a painting. */
  get fields() {
    return { pixels: btoa(Array.from(this.rgb, (byte) => String.fromCharCode(byte)).join("")), columns: this.#columns };
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  /** @param {number} dot */
  colourOf(dot) {
    return this.rgb.subarray(this.#cells[dot] * 3, this.#cells[dot] * 3 + 3);
  }

  /**
   * Go on from another painting. Undo doesn't lead back, or the former one would be saved under this one's name.
   * @param {string} pixels
   */
  load(pixels) {
    [this.rgb, this.#earlier] = [decode(pixels), []];
  }

  /** Begin a step that can be undone. */
  begin() {
    this.#earlier = [...this.#earlier.slice(1 - MOST_UNDONE), this.rgb];
    this.rgb = this.rgb.slice();
  }

  undo() {
    this.rgb = this.#earlier.pop() ?? this.rgb;
  }

  /**
   * @param {number} dot
   * @param {number} size The brush's width, in pixels.
   * @param {number[]} colour
   */
  brush(dot, size, colour) {
    // On a map, the dots right behind one are painted with it.
    const reach = (size - 1) / 2 + 0.45;
    this.#paint((other) => (this.#distance(dot, other) <= reach ? colour : undefined));
  }

  /**
   * Paint the patch of one colour that holds a dot. A map has no neighbours, so there it is all of that colour.
   * @param {number} dot
   * @param {number[]} colour
   */
  fill(dot, colour) {
    const [red, green, blue] = this.colourOf(dot);
    const isAlike = (/** @type {number} */ cell) =>
      this.rgb[cell * 3] === red && this.rgb[cell * 3 + 1] === green && this.rgb[cell * 3 + 2] === blue;
    const hasNeighbours = this.#columns || this.kind === "line" || this.kind === "ring";
    const patch = new Set(hasNeighbours ? [this.#cells[dot]] : this.#cells.filter(isAlike));
    // The set grows while this goes through it.
    for (const cell of patch) for (const next of this.#neighbours(cell).filter(isAlike)) patch.add(next);
    this.#paint((other) => (patch.has(this.#cells[other]) ? colour : undefined));
  }

  /**
   * Blend from one dot to another, in place of this step's last blend. With one dot, blend over the whole light.
   * @param {number} first
   * @param {number} last
   * @param {number[]} from
   * @param {number[]} to
   */
  gradient(first, last, from, to) {
    this.rgb = (this.#earlier.at(-1) ?? this.rgb).slice();
    const along = this.#cells.map((_, dot) => this.#along(dot, first, last));
    const [start, end] = first === last ? [Math.min(...along), Math.max(...along)] : [along[first], along[last]];
    this.#paint((dot) => {
      const share = (along[dot] - start) / (end - start || 1);
      if (share < -0.001 || share > 1.001) return undefined;
      return from.map((part, at) => Math.round(part + (to[at] - part) * Math.min(Math.max(share, 0), 1)));
    });
  }

  /** @param {(dot: number) => number[] | undefined} colourFor */
  #paint(colourFor) {
    for (const [dot, cell] of this.#cells.entries()) {
      const colour = colourFor(dot);
      if (colour) this.rgb.set(colour, cell * 3);
    }
  }

  /**
   * @param {number} a
   * @param {number} b
   */
  #distance(a, b) {
    const { points } = this;
    return points ? Math.hypot(points[a * 2] - points[b * 2], points[a * 2 + 1] - points[b * 2 + 1]) : Math.abs(a - b);
  }

  /**
   * Return how far a dot lies in the direction from one dot to another, or else to the right.
   * @param {number} dot
   * @param {number} first
   * @param {number} last
   */
  #along(dot, first, last) {
    const { points } = this;
    if (!points) return dot;
    if (first === last) return points[dot * 2];
    const [across, down] = [0, 1].map((axis) => points[last * 2 + axis] - points[first * 2 + axis]);
    return points[dot * 2] * across + points[dot * 2 + 1] * down;
  }

  /** @param {number} cell */
  #neighbours(cell) {
    const count = this.rgb.length / 3;
    if (this.kind === "ring") return [(cell + 1) % count, (cell + count - 1) % count];
    const columns = this.#columns ?? count;
    const beside = [cell - 1, cell + 1].filter((next) => Math.floor(next / columns) === Math.floor(cell / columns));
    return [...beside, cell - columns, cell + columns].filter((next) => next >= 0 && next < count);
  }
}
