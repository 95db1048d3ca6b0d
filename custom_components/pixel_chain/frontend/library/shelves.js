// The library's items, kind by kind, with a search.

/** @import { Hass, Item, Kind } from "../types.js" */

import { h, iconButton, set, showList } from "../dom.js";
import { search } from "../names.js";
import { compareNames, t } from "../texts.js";
import { LongList } from "./long-list.js";
import { Previews } from "./previews.js";

/**
 * @typedef {Item & { key: string, of: Kind }} Row
 * @typedef {object} Handlers
 * @property {(kind: Kind) => boolean} canEdit
 * @property {(row: Row) => void} edit
 * @property {(row: Row) => void} activate
 * @property {(row: Row) => void} rename
 * @property {(row: Row) => void} remove
 */

export const SCENES = "scenes";
const LEAST_TO_SEARCH = 9;

/** Lists the items, and tells which of their buttons is pressed. */
export class Shelves {
  #handlers;
  #hass = /** @type {Hass} */ (/** @type {unknown} */ (undefined));
  /** @type {Kind[]} */
  #kinds = [];
  #active = false;
  #previews = new Previews();
  /** @type {Map<string, LongList<Row>>} */
  #lists = new Map();
  #filter = h("input.search", {
    placeholder: t("find_item"),
    "aria-label": t("find_item"),
    oninput: () => this.#list(),
  });
  #shelves = h("div.shelves");
  #empty = h("p.hint");
  element = h("div.shelves", {}, this.#filter, this.#shelves, this.#empty);

  /** @param {Handlers} handlers */
  constructor(handlers) {
    this.#handlers = handlers;
  }

  /**
   * @param {Hass} hass
   * @param {Kind[]} kinds
   * @param {boolean} active
   */
  show(hass, kinds, active) {
    [this.#hass, this.#active] = [hass, active];
    if (kinds === this.#kinds) return this.#showPreviews();
    this.#kinds = kinds;
    this.#previews.pause();
    this.#list();
  }

  /**
   * Return an item's row, unless the search leaves it out.
   * @param {string} kind
   * @param {string} name
   */
  find(kind, name) {
    return this.#lists.get(kind)?.find(`${kind} ${name}`);
  }

  #showPreviews = () => this.#previews.show(this.#hass, this.#active);

  #list() {
    const count = this.#kinds.reduce((sum, { items }) => sum + items.length, 0);
    set(this.#filter, { hidden: count < LEAST_TO_SEARCH && !this.#filter.value });
    const shelves = this.#kinds
      .toSorted((a, b) => Number(b.kind === SCENES) - Number(a.kind === SCENES))
      .map((kind) => ({ key: kind.kind, rows: this.#rowsOf(kind) }));
    const make = (/** @type {{ key: string }} */ { key }) => {
      const list = new LongList(this.#makeRow, this.#showRow, this.#showPreviews);
      this.#lists.set(key, list);
      return h("div.shelf", {}, h("h3", {}, t(`library_${key}`)), list.element);
    };
    showList(this.#shelves, shelves, make, (/** @type {Element} */ shelf, /** @type {typeof shelves[0]} */ each) => {
      set(shelf, { hidden: !each.rows.length });
      this.#lists.get(each.key)?.show(each.rows);
    });
    const hidden = shelves.some(({ rows }) => rows.length);
    set(this.#empty, { hidden, textContent: t(count ? "nothing_found" : "library_empty") });
  }

  /**
   * @param {Kind} kind
   * @returns {Row[]}
   */
  #rowsOf(kind) {
    const sorted = kind.items.toSorted((a, b) => compareNames(a.name, b.name));
    const found = this.#filter.value ? search(sorted, this.#filter.value) : sorted;
    return found.map((item) => ({ ...item, key: `${kind.kind} ${item.name}`, of: kind }));
  }

  /** @param {Row} row */
  #makeRow = ({ name, of }) => {
    /** @type {(symbol: string, label: string, handler: "edit" | "activate" | "rename" | "remove") => Element} */
    const button = (symbol, label, handler) =>
      iconButton(symbol, t(label, { name }), () => this.#handlers[handler](element.item));
    const isScene = of.kind === SCENES;
    const element = h(
      "div.item",
      { role: "listitem" },
      isScene ? button("play", "activate", "activate") : this.#previews.make(),
      h("span.names", {}, h("span", { title: name }, name), h("span.hint")),
      ...(isScene ? [button("content-save-edit-outline", "update_scene", "edit")] : []),
      ...(this.#handlers.canEdit(of) ? [button("tune", "change_item", "edit")] : []),
      button("rename-outline", "rename_item", "rename"),
      button("delete-outline", "delete_item", "remove"),
    );
    return element;
  };

  /**
   * @param {Element} item
   * @param {Row} row
   */
  #showRow = (item, { key, sample, has_shape: hasShape, former_names: former, may_use: mayUse }) => {
    for (const button of item.querySelectorAll("button")) set(button, { disabled: mayUse === false });
    this.#previews.assign(item.children[0], hasShape ? key : sample, hasShape);
    const formerly = former.length ? t("formerly", { names: former.toReversed().join(", ") }) : "";
    set(item.children[1].lastChild, { textContent: formerly, title: formerly });
  };
}
