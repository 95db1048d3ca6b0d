// A list of any length in a page that scrolls. Only the rows on screen, and a few around them, exist.

import { h, showList } from "../dom.js";

const ROWS_IN_A_BLOCK = 8;

/**
 * Rows are all `--row` high, so an empty block can hold the place of its rows.
 * @template {{ key: string }} Row
 */
export class LongList {
  #make;
  #update;
  #onDraw;
  /** @type {{ key: number, rows: Row[] }[]} */
  #blocks = [];
  /** @type {Set<Element>} */
  #onScreen = new Set();
  #observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) this.#onScreen[isIntersecting ? "add" : "delete"](target);
    this.#draw();
  });
  element = h("div.long", { role: "list" });

  /**
   * @param {(row: Row) => Element} make
   * @param {(element: Element, row: Row) => void} [update]
   * @param {() => void} [onDraw]
   */
  constructor(make, update = () => {}, onDraw = () => {}) {
    this.#make = make;
    this.#update = update;
    this.#onDraw = onDraw;
  }

  /** @param {Row[]} rows */
  show(rows) {
    this.#blocks = Array.from({ length: Math.ceil(rows.length / ROWS_IN_A_BLOCK) }, (_, key) => ({
      key,
      rows: rows.slice(key * ROWS_IN_A_BLOCK, (key + 1) * ROWS_IN_A_BLOCK),
    }));
    for (const block of [...this.element.children].slice(this.#blocks.length)) {
      this.#observer.unobserve(block);
      this.#onScreen.delete(block);
    }
    showList(
      this.element,
      this.#blocks,
      () => h("div", { role: "none" }),
      (/** @type {HTMLElement} */ block, /** @type {{ rows: Row[] }} */ { rows }) => {
        block.style.height = `calc(${rows.length} * var(--row))`;
        this.#observer.observe(block);
      },
    );
    this.#draw();
  }

  /**
   * Return a row's element, wherever in the list it is.
   * @param {string} key
   * @returns {HTMLElement | undefined}
   */
  find(key) {
    const at = this.#blocks.findIndex(({ rows }) => rows.some((row) => row.key === key));
    if (at < 0) return undefined;
    this.#draw(at);
    return this.element.children[at].children[this.#blocks[at].rows.findIndex((row) => row.key === key)];
  }

  /** @param {number} [wanted] A block to draw although it is not on screen. */
  #draw(wanted) {
    /** @type {Element[]} */
    const blocks = [...this.element.children];
    const isInUse = blocks.map((block) => this.#onScreen.has(block) || block.matches(":focus-within"));
    for (const [at, block] of blocks.entries()) {
      // The first and the neighbours are there for the Tab key to reach.
      const isDrawn = at === 0 || at === wanted || isInUse[at - 1] || isInUse[at] || isInUse[at + 1];
      showList(block, isDrawn ? this.#blocks[at].rows : [], this.#make, this.#update);
    }
    this.#onDraw();
  }
}
