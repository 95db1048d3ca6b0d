// A map before it is saved: where each LED is, where each video shows it, and moving one.

import { pack, unpack } from "./server.js";

/** @typedef {{ rotation: number[][], shift: number[], focal: number }} Camera */

const AXES = [0, 1, 2];

/** In a picture, places count from its centre, to the right and upwards, in lengths of its longer side. */
export class Places {
  /** @type {Map<number, number[]>} */
  moved = new Map();
  cameras;
  #given;
  #found;
  /** @type {number[][]} */
  #filled = [];

  /** @param {{ points: string, found: boolean[], cameras: Camera[] }} result */
  constructor({ points, found, cameras }) {
    this.#given = unpack(points);
    this.#found = found;
    this.cameras = cameras;
    this.#fill();
  }

  get count() {
    return this.#found.length;
  }

  get foundCount() {
    return this.#found.filter((_, led) => this.isFound(led)).length;
  }

  /** @param {number} led */
  isFound(led) {
    return this.#found[led] || this.moved.has(led);
  }

  /**
   * Return where a video shows an LED, and how far it is from that camera.
   * @param {number} led
   * @param {number} video
   */
  seen(led, video) {
    const [{ rotation, shift, focal }, [a, b, c]] = [this.cameras[video], this.#filled[led]];
    const [x, y, depth] = rotation.map((row, axis) => row[0] * a + row[1] * b + row[2] * c + shift[axis]);
    return [(focal * x) / depth, (focal * y) / depth, depth];
  }

  /**
   * Move an LED within a video's picture. It stays as far from that camera.
   * @param {number} led
   * @param {number} video
   * @param {number[]} to
   */
  move(led, video, [x, y]) {
    const [{ rotation, shift, focal }, [, , depth]] = [this.cameras[video], this.seen(led, video)];
    const [a, b, c] = [(x * depth) / focal, (y * depth) / focal, depth].map((each, axis) => each - shift[axis]);
    this.moved.set(
      led,
      AXES.map((axis) => rotation[0][axis] * a + rotation[1][axis] * b + rotation[2][axis] * c),
    );
    this.#fill();
  }

  /** @param {number} led */
  putBack(led) {
    this.moved.delete(led);
    this.#fill();
  }

  packed() {
    return pack(this.#points());
  }

  #points() {
    const points = this.#given.slice();
    for (const [led, point] of this.moved) points.set(point, 3 * led);
    return points;
  }

  /** Put hidden LEDs between their neighbours on the wire, as the server will. */
  #fill() {
    const points = this.#points();
    const known = [...this.#found.keys()].filter((led) => !Number.isNaN(points[3 * led]));
    let next = 0;
    this.#filled = this.#found.map((_, led) => {
      if (known[next] < led) next += 1;
      const [from, to] = [known[Math.max(next - 1, 0)], known[Math.min(next, known.length - 1)]];
      const part = from === to ? 0 : (led - from) / (to - from);
      return AXES.map((axis) => points[3 * from + axis] * (1 - part) + points[3 * to + axis] * part);
    });
  }
}
