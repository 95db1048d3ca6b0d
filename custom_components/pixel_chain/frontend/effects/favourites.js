// A light's favourites, in the order in which its dialog, its tile and "Next effect" offer them.

/** @import { Scene } from "../types.js" */

import { h, iconButton, set } from "../dom.js";
import { effectLabel, labelledText } from "../lights/describe.js";
import { t } from "../texts.js";
import { Gallery } from "./gallery.js";

/** The thumbnails, the star of the running effect, and two arrows that move it among the others. */
export class Favourites {
  /** @type {string[]} */
  #texts = [];
  #chosen = "";
  #onChange;
  #gallery;
  #none = h("p.hint", {}, t("no_favourites"));
  #earlier = iconButton("arrow-left", t("favourite_earlier"), () => this.#move(-1));
  #later = iconButton("arrow-right", t("favourite_later"), () => this.#move(1));
  star = iconButton("star", t("favourite"), () => this.#toggle());

  /**
   * @param {(text: string) => void} onPick
   * @param {(texts: string[]) => void} onChange
   */
  constructor(onPick, onChange) {
    this.#onChange = onChange;
    this.#gallery = new Gallery((/** @type {{ text: string }} */ { text }) => onPick(text));
    this.element = h(
      "section.stack",
      { "aria-label": t("favourites") },
      h("div.ordering", {}, h("h3.heading", {}, t("favourites")), this.#earlier, this.#later),
      this.#gallery.element,
      this.#none,
    );
  }

  /**
   * @param {Scene} scene
   * @param {object} look What a Gallery needs besides its choices.
   * @param {string[]} texts
   * @param {string} [chosen] What the light runs. It is unknown while a change is on its way.
   */
  show(scene, look, texts, chosen = "") {
    [this.#texts, this.#chosen] = [texts, chosen];
    const choices = texts.map((text) => {
      const [label, description] = [effectLabel(text, scene), labelledText(text, scene)];
      return { key: text, text, label, description, mark: label === description ? undefined : "tuned" };
    });
    this.#gallery.show({ ...look, choices, chosen });
    set(this.#gallery.element, { hidden: !texts.length });
    set(this.#none, { hidden: texts.length > 0 });
    const at = texts.indexOf(chosen);
    // Not `disabled`, which would take the keyboard's focus away when the favourite reaches an end.
    const hidden = at < 0 || texts.length < 2;
    set(this.#earlier, { hidden, "aria-disabled": at === 0 });
    set(this.#later, { hidden, "aria-disabled": at === texts.length - 1 });
    set(this.star, { "aria-pressed": at >= 0, disabled: !chosen });
    this.star.firstChild.setAttribute("icon", at >= 0 ? "mdi:star" : "mdi:star-outline");
  }

  pause() {
    this.#gallery.pause();
  }

  #toggle() {
    const others = this.#texts.filter((text) => text !== this.#chosen);
    this.#onChange(others.length < this.#texts.length ? others : [...others, this.#chosen]);
  }

  /** @param {number} step */
  #move(step) {
    const to = this.#texts.indexOf(this.#chosen) + step;
    if (to < 0 || to >= this.#texts.length) return;
    const others = this.#texts.filter((text) => text !== this.#chosen);
    this.#onChange([...others.slice(0, to), this.#chosen, ...others.slice(to)]);
  }
}
