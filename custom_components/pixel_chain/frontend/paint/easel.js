// Shows a sheet as large dots in the light's shape, and tells which dots a finger or the keyboard goes over.

/** @import { Sheet } from "./sheet.js" */

import { h, set } from "../dom.js";
import { t } from "../texts.js";

const MOST_PITCH_PX = 40;
// So that the page can still be scrolled by the parts around it.
const MOST_SHARE_OF_SCREEN = 0.48;
// A line is wrapped like text. Its rows lie further apart than its dots, so that they don't look like a matrix.
const LINE_SPACING = 1.3;
const UNLIT = [0x29, 0x2c, 0x35];
/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * @typedef {object} Hand
 * @property {(dot: number) => void} press
 * @property {(dots: number[]) => void} drag
 * @property {() => boolean} needsTwoPresses Whether the keyboard holds the stroke from one press to the next.
 */

/** The canvas. */
export class Easel {
  #hand;
  /** @type {Sheet | undefined} */
  #sheet;
  /** Each dot's x and y, in CSS pixels. */
  #spots = new Float32Array();
  #pitch = 0;
  #radius = 0;
  #cursor = 0;
  #isHeld = false;
  /** @type {{ id: number, x: number, y: number } | undefined} */
  #pointer;
  #frame = 0;
  #canvas = h("canvas", { tabIndex: 0, role: "application", "aria-label": t("paint_canvas") });
  #room = h("div", {}, this.#canvas);
  #where = h("p.hint.where", { "aria-live": "polite" });
  element = h("div", {}, h("div.easel", {}, this.#room), this.#where);

  /** @param {Hand} hand */
  constructor(hand) {
    this.#hand = hand;
    const lift = (/** @type {PointerEvent} */ { pointerId }) => {
      if (pointerId === this.#pointer?.id) this.#pointer = undefined;
    };
    set(this.#canvas, {
      onpointerdown: this.#press,
      onpointermove: this.#drag,
      onpointerup: lift,
      onpointercancel: lift,
      onkeydown: this.#key,
      onfocus: () => this.draw(),
      onblur: () => this.release(),
    });
    // Or Chrome takes a quick stroke for a fling, and the next tap only stops that.
    this.#canvas.addEventListener("touchstart", (/** @type {Event} */ event) => event.preventDefault());
    new ResizeObserver(() => requestAnimationFrame(() => this.#layOut())).observe(this.#room);
  }

  /** @param {Sheet} sheet */
  show(sheet) {
    [this.#sheet, this.#cursor, this.#pointer, this.#isHeld] = [sheet, 0, undefined, false];
    this.#layOut();
  }

  /** End the stroke that is going on. */
  release() {
    this.#isHeld = false;
    this.draw();
  }

  draw() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#drawNow();
    });
  }

  #layOut() {
    const [sheet, width, height] = [this.#sheet, this.#room.clientWidth, innerHeight * MOST_SHARE_OF_SCREEN];
    if (!sheet || !width) return;
    const { count, places, points, kind } = sheet;
    let size;
    if (places && points) {
      this.#pitch = Math.min(width / (places.width + 1), height / (places.height + 1), MOST_PITCH_PX);
      size = [(places.width + 1) * this.#pitch, (places.height + 1) * this.#pitch];
      const middle = size.map((side) => side / 2);
      this.#spots = points.map((distance, at) => middle[at % 2] + distance * this.#pitch);
    } else {
      const roomy = Math.min(Math.sqrt((width * height) / (count * LINE_SPACING)), MOST_PITCH_PX);
      const rows = Math.ceil(count / Math.ceil(width / roomy));
      const columns = Math.ceil(count / rows);
      this.#pitch = Math.min(width / columns, MOST_PITCH_PX);
      size = [columns * this.#pitch, rows * this.#pitch * LINE_SPACING];
      this.#spots = Float32Array.from({ length: count * 2 }, (_, at) => {
        const dot = Math.floor(at / 2);
        return this.#pitch * (at % 2 ? (Math.floor(dot / columns) + 0.5) * LINE_SPACING : (dot % columns) + 0.5);
      });
    }
    // A map's pixels may crowd together or lie far apart, whatever its pitch.
    const spacing =
      kind === "map" ? Math.min(0.6 * Math.sqrt((size[0] * size[1]) / count), this.#pitch * 2) : this.#pitch;
    this.#radius = Math.max(Math.min(spacing * 0.41, Math.max(this.#pitch / 2, 3)), 0.75);
    const [across, down] = size.map((side) => Math.round(side * devicePixelRatio));
    set(this.#canvas, { width: across, height: down, style: { width: `${size[0]}px`, height: `${size[1]}px` } });
    this.#drawNow();
  }

  #drawNow() {
    const [sheet, spots, pen] = [this.#sheet, this.#spots, this.#canvas.getContext("2d")];
    if (!sheet || spots.length !== sheet.count * 2) return;
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, this.#canvas.width / devicePixelRatio, this.#canvas.height / devicePixelRatio);
    const circle = (/** @type {number} */ dot, /** @type {number} */ radius) => {
      pen.beginPath();
      pen.arc(spots[dot * 2], spots[dot * 2 + 1], radius, 0, 2 * Math.PI);
    };
    if (sheet.kind === "line") this.#drawWire(pen);
    for (let dot = 0; dot < sheet.count; dot++) {
      const rgb = sheet.colourOf(dot);
      const dark = 1 - Math.max(...rgb) / 255;
      pen.fillStyle = `rgb(${UNLIT.map((part, at) => rgb[at] + part * dark).join(" ")})`;
      circle(dot, this.#radius);
      pen.fill();
    }
    if (!this.#canvas.matches(":focus-visible")) return;
    // This stays when the focus leaves, or the buttons below would move from under the click that took it.
    const place = t("paint_place", { number: this.#cursor + 1, count: sheet.count });
    set(this.#where, { textContent: `${place} ${t(this.#isHeld ? "paint_keys_held" : "paint_keys")}` });
    circle(this.#cursor, this.#radius + 1);
    for (const [strokeStyle, lineWidth] of [
      ["#000", 5],
      ["#fff", 2],
    ]) {
      Object.assign(pen, { strokeStyle, lineWidth }).stroke();
    }
  }

  /** @param {CanvasRenderingContext2D} pen */
  #drawWire(pen) {
    const spots = this.#spots;
    pen.beginPath();
    for (let at = 0; at < spots.length; at += 2) {
      pen[spots[at + 1] === spots[at - 1] ? "lineTo" : "moveTo"](spots[at], spots[at + 1]);
    }
    Object.assign(pen, { strokeStyle: `rgb(${UNLIT.join(" ")})`, lineWidth: this.#radius * 0.7 }).stroke();
  }

  /**
   * Return the dot with the lowest cost, if any has a finite one.
   * @param {number} x
   * @param {number} y
   * @param {(across: number, down: number) => number} cost By where the dot lies from that spot.
   */
  #best(x, y, cost) {
    let [best, least] = [-1, Infinity];
    for (let dot = 0; dot < this.#spots.length / 2; dot++) {
      const own = cost(this.#spots[dot * 2] - x, this.#spots[dot * 2 + 1] - y);
      if (own < least) [best, least] = [dot, own];
    }
    return best < 0 ? undefined : best;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #nearest(x, y) {
    return this.#best(x, y, (across, down) => across * across + down * down) ?? 0;
  }

  /** @param {PointerEvent} event */
  #spotOf({ pointerId, clientX, clientY }) {
    const { left, top } = this.#canvas.getBoundingClientRect();
    return { id: pointerId, x: clientX - left, y: clientY - top };
  }

  /** @param {PointerEvent} event */
  #press = (event) => {
    if (this.#pointer || event.button || !this.#sheet) return;
    this.#canvas.setPointerCapture(event.pointerId);
    [this.#pointer, this.#isHeld] = [this.#spotOf(event), false];
    this.#cursor = this.#nearest(this.#pointer.x, this.#pointer.y);
    this.#hand.press(this.#cursor);
  };

  /** @param {PointerEvent} event */
  #drag = (event) => {
    const [from, to] = [this.#pointer, this.#spotOf(event)];
    if (from?.id !== to.id) return;
    this.#pointer = to;
    // A quick finger is reported only now and then, and must leave no dot out.
    const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / this.#radius);
    const passed = Array.from({ length: steps }, (_, step) => {
      const share = (step + 1) / steps;
      return this.#nearest(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share);
    });
    if (passed.every((dot) => dot === this.#cursor)) return;
    this.#cursor = passed[steps - 1];
    this.#hand.drag(passed.filter((dot, at) => dot !== passed[at - 1]));
  };

  /** @param {KeyboardEvent} event */
  #key = (event) => {
    const [arrow, isPress] = [ARROWS[event.key], event.key === " " || event.key === "Enter"];
    if (!(arrow || isPress) || event.ctrlKey || event.altKey || event.metaKey || !this.#sheet) return;
    event.preventDefault();
    if (arrow) {
      this.#cursor = this.#towards(arrow) ?? this.#cursor;
      if (this.#isHeld) this.#hand.drag([this.#cursor]);
      else if (event.shiftKey && !this.#hand.needsTwoPresses()) this.#hand.press(this.#cursor);
    } else if (!event.repeat) {
      if (!this.#isHeld) this.#hand.press(this.#cursor);
      this.#isHeld = !this.#isHeld && this.#hand.needsTwoPresses();
    }
    this.draw();
  };

  /**
   * Return the next dot that way. Except on a matrix, left and right follow the wire, and so reach every dot.
   * @param {number[]} arrow
   */
  #towards([right, down]) {
    const count = this.#spots.length / 2;
    if (right && this.#sheet?.kind !== "grid") return (this.#cursor + right + count) % count;
    return this.#best(this.#spots[this.#cursor * 2], this.#spots[this.#cursor * 2 + 1], (x, y) => {
      const ahead = x * right + y * down;
      return ahead > this.#pitch / 4 ? ahead + 3 * Math.abs(x * down + y * right) : Infinity;
    });
  }
}
