// Finds a segment by its name, when there are too many for their labels to be read.

/** @import { Segment } from "../types.js" */

import { h, set, showList } from "../dom.js";
import { search } from "../names.js";
import { t } from "../texts.js";

const LEAST_SEGMENTS = 9;
const MOST_FOUND = 8;

/** The editor's search field, with the segments that match. */
export class Finder {
  /** @type {Segment[]} */
  #segments = [];
  #onPick;
  #input = h("input", { autocomplete: "off", placeholder: t("find_segment"), "aria-label": t("find_segment") });
  #found = h("div.found");
  #nothing = h("p.hint", { role: "status" });
  element = h("form.finder", { role: "search" }, this.#input, this.#found, this.#nothing);

  /** @param {(segment: Segment) => void} onPick */
  constructor(onPick) {
    this.#onPick = onPick;
    this.#input.oninput = () => this.show(this.#segments);
    this.element.onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      this.#found.firstChild?.click();
    };
  }

  /** @param {Segment[]} segments */
  show(segments) {
    this.#segments = segments;
    const typed = this.#input.value.trim();
    const found = typed ? search(segments, typed) : [];
    set(this.element, { hidden: segments.length < LEAST_SEGMENTS });
    const more = found.length > MOST_FOUND ? t("more_found", { count: found.length - MOST_FOUND }) : "";
    const note = typed && !found.length ? t("nothing_found") : more;
    set(this.#nothing, { textContent: note, hidden: !note });
    showList(this.#found, found.slice(0, MOST_FOUND), this.#makeChip, (/** @type {any} */ chip) =>
      set(chip.firstChild, { textContent: chip.item.name }),
    );
  }

  #makeChip = () => {
    const onclick = () => {
      this.#input.value = "";
      this.#onPick(chip.item);
    };
    const chip = h("button.chip", { type: "button", onclick }, h("span.text"));
    return chip;
  };
}
