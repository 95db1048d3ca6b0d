// Asks before something is replaced or deleted.

import { h, set } from "./dom.js";
import { t } from "./texts.js";

// The second half of a double click or a double tap must not count as an answer.
const DEAF_MS = 600;

/** A question within the card, with buttons to answer it. */
export class Question {
  /** @type {((isYes: boolean) => void) | undefined} */
  #answer;
  /** @type {number | undefined} */
  #timer;
  #text = h("span");
  #no = h("button.plain", { type: "button" }, t("cancel"));
  #yes = h("button.primary", { type: "button", onclick: () => this.#close(true) });
  element = h(
    "div.message.warning.question",
    { role: "alertdialog", hidden: true },
    this.#text,
    h("div.answers", {}, this.#no, this.#yes),
  );

  constructor() {
    this.#no.onclick = (/** @type {MouseEvent} */ { detail }) => detail < 2 && this.dismiss();
    this.element.onkeydown = (/** @type {KeyboardEvent} */ { key }) => key === "Escape" && this.dismiss();
  }

  /**
   * @param {string} text
   * @param {string} yes The label of the button that agrees.
   * @returns {Promise<boolean>}
   */
  async ask(text, yes) {
    this.dismiss();
    const asker = this.element.getRootNode().activeElement;
    set(this.#text, { textContent: text });
    set(this.#yes, { textContent: yes, disabled: true });
    set(this.element, { hidden: false, "aria-label": text });
    this.#timer = setTimeout(() => set(this.#yes, { disabled: false }), DEAF_MS);
    this.#no.focus({ preventScroll: true });
    this.element.scrollIntoView({ block: "nearest" });
    const isYes = await new Promise((resolve) => {
      this.#answer = resolve;
    });
    if (!this.#answer) asker?.focus({ preventScroll: true });
    return isYes;
  }

  dismiss() {
    this.#close(false);
  }

  /** @param {boolean} isYes */
  #close(isYes) {
    clearTimeout(this.#timer);
    this.element.hidden = true;
    this.#answer?.(isYes);
    this.#answer = undefined;
  }
}
