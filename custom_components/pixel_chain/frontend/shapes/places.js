// Where a shape's pixels lie in a picture.

/** @import { Shape } from "../types.js" */

import { decode } from "../stream.js";

const FULL = 0xffff;
// A 3D map is seen from a little above, so that its turns don't hide one another.
const TILT = 0.2;

/** @param {Shape} shape */
export const isSolid = ({ extent }) => extent[2] > 0;

/**
 * @param {Shape | undefined} a
 * @param {Shape | undefined} b
 */
export const isSameShape = (a, b) =>
  a === b || (a?.kind === b?.kind && String(a?.extent) === String(b?.extent) && a?.places === b?.places);

/** A shape's pixels around its middle, in pixel pitches. `width` and `height` hold them however it is turned. */
export class Places {
  #points;

  /** @param {Shape} shape */
  constructor(shape) {
    const shares = new DataView(decode(shape.places).buffer);
    this.#points = Float32Array.from(
      { length: shares.byteLength / 2 },
      (_, at) => (shares.getUint16(at * 2, true) / FULL - 0.5) * shape.extent[at % 3],
    );
    this.count = this.#points.length / 3;
    this.kind = shape.kind;
    this.tilt = isSolid(shape) ? TILT : 0;
    this.width = shape.extent[0];
    this.height = shape.extent[1];
    this.middle = 0;
    if (!this.tilt) return;
    let [reach, low, high] = [0, 0, 0];
    for (let at = 0; at < this.#points.length; at += 3) {
      const radius = Math.hypot(this.#points[at], this.#points[at + 2]);
      reach = Math.max(reach, radius);
      low = Math.min(low, this.#points[at + 1] - radius * TILT);
      high = Math.max(high, this.#points[at + 1] + radius * TILT);
    }
    [this.width, this.height, this.middle] = [2 * reach, high - low, (high + low) / 2];
  }

  /**
   * Return each pixel's distance to the right of the middle, and below it.
   * @param {number} degrees How far the front has been turned to the right.
   */
  seenAt(degrees) {
    const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
    const seen = new Float32Array(this.count * 2);
    for (let led = 0; led < this.count; led++) {
      const [x, y, z] = [this.#points[led * 3], this.#points[led * 3 + 1], this.#points[led * 3 + 2]];
      seen[led * 2] = x * cos - z * sin;
      seen[led * 2 + 1] = this.middle - y - (x * sin + z * cos) * this.tilt;
    }
    return seen;
  }
}
