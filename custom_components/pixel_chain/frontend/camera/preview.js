// The LEDs that were found or guessed, over a frame of each video. A tap chooses one, whose ring can be dragged.

/** @import { Places } from "./places.js" */

import { h, set } from "../dom.js";
import { formatNumber, t } from "../texts.js";

export const [FOUND, GUESSED] = ["#22e06b", "#ff9f1a"];
const CANVAS_SIDE = 1600;
const KEY_STEP = 0.004;
/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * @param {number} value
 * @param {number} most
 */
const within = (value, most) => Math.min(Math.max(value, -most), most);

export class Preview {
  /** @type {Places | undefined} */
  #places;
  /** @type {string[]} */
  #pictures = [];
  #video = 0;
  /** @type {number | undefined} */
  #led;
  /** @type {number[] | undefined} From the finger to the LED that it drags. */
  #grip;

  #videos = h("div.groups");
  #image = h("img", { alt: "", draggable: false, onload: () => this.#draw() });
  #canvas = h("canvas", { onclick: (/** @type {MouseEvent} */ event) => this.#chooseNearest(event) });
  #ring = h("button.ring", { type: "button", hidden: true });
  #frame = h("div.frame", {}, this.#image, this.#canvas, this.#ring);
  #foundCount = h("span.solid");
  #guessedCount = h("span");
  #number = h("input", { type: "number", min: 1, inputMode: "numeric" });
  #putBack = h("button", { type: "button" }, t("camera_put_back"));
  element = h(
    "div.camera-preview",
    {},
    h("p.legend", { role: "status" }, this.#foundCount, this.#guessedCount),
    this.#videos,
    this.#frame,
    h("p.hint", {}, t("camera_drag")),
    h("div.pair", {}, h("label.field", {}, h("span", {}, t("camera_led")), this.#number), this.#putBack),
  );

  constructor() {
    this.#number.oninput = () => {
      this.#led = this.#number.value && this.#number.validity.valid ? this.#number.valueAsNumber - 1 : undefined;
      this.#draw();
    };
    this.#putBack.onclick = () => {
      if (this.#led !== undefined) this.#places?.putBack(this.#led);
      this.#draw();
    };
    this.#ring.onpointerdown = (/** @type {PointerEvent} */ event) => {
      const [[x, y], [atX, atY]] = [this.#chosenPlace(), this.#placeOf(event)];
      this.#grip = [x - atX, y - atY];
      this.#ring.setPointerCapture(event.pointerId);
    };
    this.#ring.onpointermove = (/** @type {PointerEvent} */ event) => {
      const [x, y] = this.#placeOf(event);
      if (this.#grip) this.#move(x + this.#grip[0], y + this.#grip[1]);
    };
    this.#ring.addEventListener("lostpointercapture", () => {
      this.#grip = undefined;
    });
    this.#ring.onkeydown = (/** @type {KeyboardEvent} */ event) => {
      const [way, [x, y]] = [ARROWS[event.key], this.#chosenPlace()];
      if (!way) return;
      event.preventDefault();
      this.#move(x + way[0] * KEY_STEP, y + way[1] * KEY_STEP);
    };
  }

  /**
   * @param {Places} places
   * @param {string[]} pictures JPEG in base64, one for each of its cameras.
   */
  show(places, pictures) {
    [this.#places, this.#pictures, this.#led] = [places, pictures, undefined];
    set(this.#number, { value: "", max: places.count });
    const chips = pictures.map((_, video) =>
      h("button.chip", { type: "button", onclick: () => this.#look(video) }, t("camera_video", { number: video + 1 })),
    );
    set(this.#videos, { hidden: chips.length < 2 }).replaceChildren(...chips);
    this.#look(0);
  }

  /** @param {number} video */
  #look(video) {
    this.#video = video;
    for (const [at, chip] of [...this.#videos.children].entries()) set(chip, { "aria-pressed": at === video });
    this.#image.src = `data:image/jpeg;base64,${this.#pictures[video]}`;
    this.#draw();
  }

  /** The picture's width and height, in longer sides. */
  get #size() {
    const { naturalWidth: width, naturalHeight: height } = this.#image;
    return [width, height].map((side) => side / Math.max(width, height));
  }

  /** @param {MouseEvent} event */
  #placeOf({ clientX, clientY }) {
    const { left, top, width, height } = this.#canvas.getBoundingClientRect();
    return [clientX - left - width / 2, top + height / 2 - clientY].map((each) => each / Math.max(width, height));
  }

  #chosenPlace() {
    return this.#places?.seen(this.#led ?? 0, this.#video) ?? [0, 0];
  }

  /** @param {MouseEvent} event */
  #chooseNearest(event) {
    const [places, [atX, atY]] = [this.#places, this.#placeOf(event)];
    let least = Infinity;
    for (let led = 0; places && led < places.count; led++) {
      const [x, y] = places.seen(led, this.#video);
      const distance = Math.hypot(x - atX, y - atY);
      if (distance < least) [least, this.#led] = [distance, led];
    }
    this.#number.value = (this.#led ?? 0) + 1;
    this.#draw();
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #move(x, y) {
    const [width, height] = this.#size;
    this.#places?.move(this.#led ?? 0, this.#video, [within(x, width / 2), within(y, height / 2)]);
    this.#draw();
  }

  #draw() {
    const [places, led, [width, height]] = [this.#places, this.#led, this.#size];
    if (!places || !width) return;
    const found = places.foundCount;
    set(this.#foundCount, { textContent: t("camera_found", { count: formatNumber(found) }) });
    set(this.#guessedCount, { textContent: t("camera_guessed", { count: formatNumber(places.count - found) }) });
    set(this.#putBack, { disabled: !places.moved.has(led ?? -1) });
    set(this.#frame, { style: { maxWidth: `${(70 * width) / height}vh` } });
    const [x, y] = this.#chosenPlace();
    const [left, top] = [50 + within((100 * x) / width, 50), 50 - within((100 * y) / height, 50)];
    set(this.#ring, {
      hidden: led === undefined,
      "aria-label": t("camera_move_led", { number: (led ?? 0) + 1 }),
      style: { left: `${left}%`, top: `${top}%` },
    });

    set(this.#canvas, { width: Math.round(width * CANVAS_SIDE), height: Math.round(height * CANVAS_SIDE) });
    const pen = this.#canvas.getContext("2d");
    pen.setTransform(CANVAS_SIDE, 0, 0, -CANVAS_SIDE, this.#canvas.width / 2, this.#canvas.height / 2);
    pen.clearRect(-1, -1, 2, 2);
    const radius = Math.min(0.12 / Math.sqrt(places.count), 0.007);
    // Guessed ones are rings, so that they differ by more than their colour.
    Object.assign(pen, { fillStyle: FOUND, strokeStyle: GUESSED, lineWidth: radius / 2 });
    for (let each = 0; each < places.count; each++) {
      const [atX, atY] = places.seen(each, this.#video);
      pen.beginPath();
      pen.arc(atX, atY, radius, 0, 2 * Math.PI);
      if (places.isFound(each)) pen.fill();
      else pen.stroke();
    }
  }
}
