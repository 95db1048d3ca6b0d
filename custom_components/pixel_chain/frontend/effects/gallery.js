// Effects as moving thumbnails. The server paints them, and only those that are scrolled into view.

import { arrowKeys, h, icon, set, showList } from "../dom.js";
import { Picture, shapeOf } from "../shapes/picture.js";
import { isSameShape } from "../shapes/places.js";
import { decode, Stream } from "../stream.js";

const MOST_THUMBNAILS = 64;
const calmPlease = matchMedia("(prefers-reduced-motion: reduce)");
const SHAPE_HEIGHT_PX = 64;
// Scrolling and sliders change what is wanted many times a second, and each change is a new stream.
const SETTLE_MS = 150;

export class Gallery {
  #scene;
  #stream;
  #timer;
  #onPick;
  #inView = new Set();
  #pictures = new Map();
  #shapes;
  element = h("div.tiles");
  #settleTiles = arrowKeys(this.element, () => [...this.element.children]);
  #observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      this.#inView[isIntersecting ? "add" : "delete"](target);
      target.leds = isIntersecting ? (target.leds ?? new Picture()) : undefined;
      target.firstChild.replaceChildren(target.leds?.element ?? "");
    }
    // One that doesn't move is sent only once.
    this.#draw(entries.map(({ target }) => target));
    this.#subscribeSoon();
  });

  constructor(onPick) {
    this.#onPick = onPick;
  }

  /** The scene: `hass`, `choices` (`key`, `label`, `text`, a `mark`), the `chosen` key, `rgb`, `active`, and the light if it is `shaped`. */
  show(scene) {
    // The server reads a light's shape only when a stream starts.
    if (!isSameShape(scene.shaped?.shape, this.#scene?.shaped?.shape)) {
      this.pause();
      this.#pictures.clear();
    }
    set(this.element, { "data-shaped": Boolean(scene.shaped) });
    this.#scene = scene;
    this.#stream ??= new Stream(scene.hass.connection, (event) => this.#receive(event));
    const former = [...this.element.children];
    showList(this.element, scene.choices, this.#makeTile, (tile, { key, label, description, mark }) => {
      set(tile, { title: description ?? "", "aria-pressed": key === scene.chosen, "data-mark": mark });
      set(tile.lastChild.firstChild, { textContent: label });
    });
    for (const tile of former.filter(({ parentNode }) => !parentNode)) {
      this.#inView.delete(tile);
      this.#observer.unobserve(tile);
    }
    this.#settleTiles();
    if (scene.active) this.#subscribeSoon();
    else this.#subscribe();
  }

  pause() {
    this.#scene = undefined;
    this.#stream?.want(null);
  }

  #makeTile = ({ text }) => {
    const picture = h("span.picture", {}, text ? "" : icon("cancel"));
    const label = h("span.title", {}, h("span"));
    const tile = h("button.tile", { type: "button", onclick: () => this.#onPick(tile.item) }, picture, label);
    if (text) this.#observer.observe(tile);
    return tile;
  };

  #subscribeSoon() {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#subscribe();
    }, SETTLE_MS);
  }

  #subscribe() {
    if (!this.#scene) return;
    const effects = [...new Set([...this.#inView].map((tile) => tile.item.text))]
      .sort()
      .slice(0, MOST_THUMBNAILS);
    const message = { effects, rgb_color: this.#scene.rgb, moving: !calmPlease.matches, shape_of: this.#scene.shaped?.id };
    const wanted = this.#scene.active && effects.length > 0;
    this.#stream.want(wanted ? { type: "pixel_chain/card/thumbnails", ...message } : null);
  }

  #receive({ pictures, shapes }) {
    this.#shapes = shapes ?? this.#shapes;
    for (const [text, base64] of Object.entries(pictures))
      this.#pictures.set(text, [decode(base64), shapeOf(this.#shapes, text)]);
    this.#draw([...this.#inView].filter((tile) => Object.hasOwn(pictures, tile.item.text)));
  }

  #draw(tiles) {
    const widthPx = this.element.firstChild?.clientWidth - 16;
    if (!(widthPx > 0)) return;
    for (const tile of tiles) {
      const [rgb, shape] = this.#pictures.get(tile.item.text) ?? [];
      if (rgb) tile.leds?.draw(rgb, shape, widthPx, this.#scene?.heightPx ?? SHAPE_HEIGHT_PX);
    }
  }
}
