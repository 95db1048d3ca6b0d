// All that a light can run, with a search and a chip for each kind.

import { arrowKeys, h, set, showList } from "../dom.js";
import { search } from "../names.js";
import { t } from "../texts.js";
import { Gallery } from "./gallery.js";

const KINDS = [
  "all",
  "preset",
  "own",
  "holiday",
  "calm",
  "moving",
  "festive",
  "plane",
  "sound",
  "sign",
  "still",
  "once",
];
// A card shares its page with others, so it begins with few.
const FIRST_ON_A_CARD = 12;
const AT_A_TIME = 150;

/** @typedef {{ key: string, name: string, label?: string, kind?: string, text?: string }} Choice */

/** Lists the choices, some at a time. */
export class Browser {
  #kind = "all";
  #more = 0;
  /** @type {any} */
  #scene;
  #gallery;
  #search = h("input.search", { autocomplete: "off", placeholder: t("find_effect"), "aria-label": t("find_effect") });
  #kinds = h("div.kinds", { role: "group", "aria-label": t("kinds") });
  #settle = arrowKeys(this.#kinds, () => [...this.#kinds.children]);
  #showMore = h("button", { type: "button" });
  #nothing = h("p.notice", { role: "status" }, t("nothing_found"));

  /** @param {(choice: Choice) => void} onPick */
  constructor(onPick) {
    this.#gallery = new Gallery(onPick);
    const parts = [this.#search, this.#kinds, this.#gallery.element, this.#showMore, this.#nothing];
    this.element = h(
      "section.stack.browser",
      { "aria-label": t("effects") },
      h("h3.heading", {}, t("effects")),
      ...parts,
    );
    this.#search.oninput = () => this.#filter("all");
    // On a phone, the keyboard would cover what is found.
    this.#search.onfocus = () => matchMedia("(pointer: coarse)").matches && this.#search.scrollIntoView();
    this.#showMore.onclick = () => {
      const first = this.#gallery.element.children.length;
      this.#more += AT_A_TIME;
      this.show(this.#scene);
      this.#gallery.element.children[first]?.focus({ preventScroll: true });
    };
  }

  /** @param {{ choices: Choice[], isPanel: boolean }} scene With all that a Gallery needs. */
  show(scene) {
    this.#scene = scene;
    const kinds = KINDS.filter((kind) => kind === "all" || scene.choices.some((choice) => choice.kind === kind));
    if (!kinds.includes(this.#kind)) this.#kind = "all";
    showList(
      this.#kinds,
      kinds.map((key) => ({ key })),
      (/** @type {Choice} */ { key }) =>
        h("button.chip", { type: "button", onclick: () => this.#filter(key) }, t(`kind_${key}`)),
      (/** @type {Element} */ chip, /** @type {Choice} */ { key }) => set(chip, { "aria-pressed": key === this.#kind }),
    );
    this.#settle();
    const typed = this.#search.value.trim();
    set(this.#kinds, { hidden: Boolean(typed) });
    const ofKind = scene.choices.filter(({ kind }) => this.#kind === "all" || kind === this.#kind);
    const found = typed ? search(ofKind, typed) : ofKind;
    const choices = found.slice(0, (scene.isPanel ? AT_A_TIME : FIRST_ON_A_CARD) + this.#more);
    this.#gallery.show({ ...scene, choices });
    const count = found.length - choices.length;
    set(this.#showMore, { hidden: !count, textContent: t("show_more", { count }) });
    set(this.#nothing, { hidden: found.length > 0 });
  }

  pause() {
    this.#gallery.pause();
  }

  /** Begin again, as for another light. */
  clear() {
    [this.#search.value, this.#kind, this.#more] = ["", "all", 0];
  }

  /** @param {string} kind */
  #filter(kind) {
    [this.#kind, this.#more] = [kind, 0];
    if (this.#scene) this.show(this.#scene);
  }
}
