// LEDs in a shape: crisp dots on a canvas, and under it a coarse one that the browser blurs into their glow.

/** @import { Shape } from "../types.js" */

import { h } from "../dom.js";
import { Places } from "./places.js";

const UNLIT = [0x29, 0x2c, 0x35];
const MOST_PITCH_PX = 16;
const GLOW_CELL_PX = 5;
// Limit the resolution: this code sets every canvas pixel, so more cost time without looking better.
const MOST_SCALE = 2;

/**
 * Return, for each canvas pixel of a dot, its offset, how much of it the dot covers, and how white it gets.
 * @param {number} size
 * @param {number} canvasWidth
 */
function dotOf(size, canvasWidth) {
  const dot = [];
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      const distance = Math.hypot(column + 0.5 - size / 2, row + 0.5 - size / 2);
      const cover = size < 3 ? 1 : Math.min(1, size / 2 + 0.5 - distance);
      const white = size < 4 ? 0 : Math.max(0, 0.7 - (1.7 * distance) / size);
      if (cover > 0) dot.push({ offset: (row * canvasWidth + column) * 4, alpha: cover * 255, white });
    }
  }
  return dot;
}

/** Draws the LEDs of a matrix, a ring or a map, as `Leds` draws those of a line. */
export class Dots {
  #places;
  #glow = h("canvas.halo");
  #canvas = h("canvas.points");
  #image = new ImageData(1, 1);
  #glowImage = new ImageData(1, 1);
  /** @type {ReturnType<typeof dotOf>} */
  #dot = [];
  /** In canvas pixels. */
  #pitch = 0;
  #size = 0;
  /** Where each LED begins in the image, and in that of the glow. */
  #starts;
  #glowStarts;
  #degrees = 0;
  #room = "";
  /** @type {Uint8Array} */
  #rgb = new Uint8Array();
  element = h("div.shaped", { "aria-hidden": true }, this.#glow, this.#canvas);

  /** @param {Shape} shape */
  constructor(shape) {
    this.shape = shape;
    this.#places = new Places(shape);
    this.#starts = new Uint32Array(this.#places.count);
    this.#glowStarts = new Uint32Array(this.#places.count);
  }

  /**
   * Become as large as this room allows.
   * @param {number} widthPx
   * @param {number} heightPx
   */
  fit(widthPx, heightPx) {
    const scale = Math.min(window.devicePixelRatio, MOST_SCALE);
    const room = `${widthPx} ${heightPx} ${scale}`;
    if (room === this.#room) return;
    this.#room = room;
    const { width, height, count, kind } = this.#places;
    let pitch = Math.min(widthPx / (width + 1), heightPx / (height + 1), MOST_PITCH_PX) * scale;
    // Whole canvas pixels, or a matrix's rows would be unevenly spaced.
    if (kind === "grid" && pitch > 1) pitch = Math.floor(pitch);
    // A map's pixels may crowd together, whatever its pitch.
    const spacing = kind === "map" ? 0.6 * pitch * Math.sqrt(((width + 1) * (height + 1)) / count) : pitch;
    const size = kind === "map" ? Math.max(2, Math.min(spacing * 0.72, 9 * scale)) : pitch * 0.76;
    [this.#pitch, this.#size] = [pitch, Math.max(1, Math.round(size))];

    const [across, down] = [width, height].map((side) => Math.ceil(side * pitch) + this.#size);
    const cell = Math.max(GLOW_CELL_PX * scale, kind === "grid" ? pitch : 0);
    this.#image = new ImageData(across, down);
    this.#glowImage = new ImageData(Math.ceil(across / cell), Math.ceil(down / cell));
    Object.assign(this.#canvas, { width: across, height: down });
    Object.assign(this.#glow, { width: this.#glowImage.width, height: this.#glowImage.height });
    Object.assign(this.element.style, { width: `${across / scale}px`, height: `${down / scale}px` });
    this.#dot = dotOf(this.#size, across);
    this.turn(this.#degrees);
  }

  /** @param {number} degrees */
  turn(degrees) {
    this.#degrees = degrees;
    const seen = this.#places.seenAt(degrees);
    const [{ width, height }, glow, size] = [this.#image, this.#glowImage, this.#size];
    const from = (/** @type {number} */ at, /** @type {number} */ side) =>
      Math.max(0, Math.min(side - size, Math.round(seen[at] * this.#pitch + (side - size) / 2)));
    for (let led = 0; led < this.#places.count; led++) {
      const [left, top] = [from(led * 2, width), from(led * 2 + 1, height)];
      const column = Math.floor(((left + size / 2) * glow.width) / width);
      const row = Math.floor(((top + size / 2) * glow.height) / height);
      this.#starts[led] = (top * width + left) * 4;
      this.#glowStarts[led] = (row * glow.width + column) * 4;
    }
    this.draw(this.#rgb);
  }

  /** @param {Uint8Array} rgb In the order of the shape's places. Pixels that it lacks are unlit. */
  draw(rgb) {
    this.#rgb = rgb;
    const [data, glow] = [this.#image.data.fill(0), this.#glowImage.data.fill(0)];
    for (let led = 0; led < this.#places.count; led++) {
      const [red, green, blue] = [rgb[led * 3] ?? 0, rgb[led * 3 + 1] ?? 0, rgb[led * 3 + 2] ?? 0];
      const level = Math.max(red, green, blue);
      const dark = 1 - level / 255;
      const [r, g, b] = [red + UNLIT[0] * dark, green + UNLIT[1] * dark, blue + UNLIT[2] * dark];
      // A bright LED looks white in its middle. Where dots overlap, the brighter shows.
      const heat = (level / 255) ** 2;
      for (const { offset, alpha, white } of this.#dot) {
        const at = this.#starts[led] + offset;
        data[at] = Math.max(data[at], r + (255 - r) * white * heat);
        data[at + 1] = Math.max(data[at + 1], g + (255 - g) * white * heat);
        data[at + 2] = Math.max(data[at + 2], b + (255 - b) * white * heat);
        data[at + 3] = Math.max(data[at + 3], alpha);
      }
      const at = this.#glowStarts[led];
      if (level > glow[at + 3]) glow.set([(red * 255) / level, (green * 255) / level, (blue * 255) / level, level], at);
    }
    this.#canvas.getContext("2d").putImageData(this.#image, 0, 0);
    this.#glow.getContext("2d").putImageData(this.#glowImage, 0, 0);
  }
}
