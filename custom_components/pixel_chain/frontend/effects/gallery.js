// The effects as moving thumbnails. The server paints them, and only those that are scrolled into view.

import { arrowKeys, h, icon, reveal, set, showList } from "../dom.js";
import { Picture, shapeOf } from "../shapes/picture.js";
import { isSameShape } from "../shapes/places.js";
import { decode, Stream } from "../stream.js";
import { t } from "../texts.js";

const MOST_THUMBNAILS = 64;
const KINDS = ["all", "preset", "own", "calm", "moving", "festive", "plane", "sound", "sign", "still", "once"];
const calmPlease = matchMedia("(prefers-reduced-motion: reduce)");
const SHAPE_HEIGHT_PX = 64;

export class Gallery {
  #kind = "all";
  #scene;
  #stream;
  #onPick;
  #inView = new Set();
  #pictures = new Map();
  #shapes;
  #kinds = h("div.kinds", { role: "group", "aria-label": t("kinds") });
  #tiles = h("div.tiles", { role: "group", "aria-label": t("mode_effects") });
  #settleKinds = arrowKeys(this.#kinds, () => [...this.#kinds.children]);
  #settleTiles = arrowKeys(this.#tiles, () => [...this.#tiles.children]);
  #observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) this.#inView[isIntersecting ? "add" : "delete"](target);
    // One that doesn't move is sent only once.
    this.#draw(entries.map(({ target }) => target));
    this.#subscribe();
  });
  element = h("div.gallery", {}, this.#kinds, this.#tiles);

  constructor(onPick) {
    this.#onPick = onPick;
  }

  /** The scene: `hass`, `choices` (`key`, `name`, `kind`, `text`), the `chosen` key, `rgb`, `active`, and the light if it is `shaped`. */
  show(scene) {
    // The server reads a light's shape only when a stream starts.
    if (!isSameShape(scene.shaped?.shape, this.#scene?.shaped?.shape)) this.pause();
    set(this.#tiles, { "data-shaped": Boolean(scene.shaped) });
    this.#scene = scene;
    this.#stream ??= new Stream(scene.hass.connection, (event) => this.#receive(event));
    const kinds = KINDS.filter(
      (kind) => kind === "all" || scene.choices.some((choice) => choice.kind === kind),
    );
    if (!kinds.includes(this.#kind)) this.#kind = "all";
    showList(
      this.#kinds,
      kinds.map((key) => ({ key })),
      ({ key }) => h("button.chip", { type: "button", onclick: () => this.#filter(key) }, t(`kind_${key}`)),
      (chip, { key }) => set(chip, { "aria-pressed": key === this.#kind }),
    );
    const choices = scene.choices.filter(({ kind }) => this.#kind === "all" || kind === this.#kind);
    const former = [...this.#tiles.children];
    showList(this.#tiles, choices, this.#makeTile, (tile, { key, description }) =>
      set(tile, { title: description ?? "", "aria-pressed": key === scene.chosen }),
    );
    for (const tile of former.filter(({ parentNode }) => !parentNode)) {
      this.#inView.delete(tile);
      this.#observer.unobserve(tile);
    }
    this.#settleKinds();
    this.#settleTiles();
    this.#subscribe();
  }

  pause() {
    this.#scene = undefined;
    this.#stream?.want(null);
  }

  revealChosen() {
    reveal(this.#tiles, this.#tiles.querySelector("[aria-pressed=true]"));
  }

  #filter(kind) {
    this.#kind = kind;
    this.#tiles.scrollTop = 0;
    this.show(this.#scene);
  }

  #makeTile = ({ name, kind, text }) => {
    const leds = text && new Picture();
    const picture = h("span.picture", {}, leds ? leds.element : icon("cancel"));
    const label = h("span.title", {}, ...(kind === "preset" ? [icon("star")] : []), h("span", {}, name));
    const tile = h("button.tile", { type: "button", onclick: () => this.#onPick(tile.item) }, picture, label);
    if (leds) this.#observer.observe(Object.assign(tile, { leds }));
    return tile;
  };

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
    const widthPx = this.#tiles.querySelector(".picture")?.clientWidth - 16;
    if (!(widthPx > 0)) return;
    for (const tile of tiles) {
      const [rgb, shape] = this.#pictures.get(tile.item.text) ?? [];
      if (rgb) tile.leds.draw(rgb, shape, widthPx, SHAPE_HEIGHT_PX);
    }
  }
}
