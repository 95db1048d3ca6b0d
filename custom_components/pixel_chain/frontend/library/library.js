// The one list of all that a home has saved. Any item can be changed, renamed or deleted, running or not.

/** @import { Hass, Item, Kind } from "../types.js" */

import { h, iconButton, set, showList } from "../dom.js";
import { search } from "../names.js";
import { t } from "../texts.js";
import { Changes } from "./changes.js";
import { editPreset } from "./preset-editor.js";
import { Previews } from "./previews.js";

/**
 * @typedef {{ element: HTMLElement, fields: () => object }} ItemEditor `fields` are those of the save action.
 * @typedef {(hass: Hass, fields: any, onPreview: (text: string) => void) => Promise<ItemEditor>} OpenEditor
 * @typedef {Item & { key: string, of: Kind }} Row
 */

/**
 * A kind without an editor is listed, renamed and deleted all the same. Each needs a text `library_KIND`.
 * @type {Record<string, OpenEditor | undefined>}
 */
const EDITORS = { presets: editPreset };
const LEAST_TO_SEARCH = 9;

export class Library {
  /** @type {{ hass: Hass, kinds: Kind[], active: boolean, open: boolean }} */
  #scene = /** @type {any} */ (undefined);
  /**
   * The row that is being worked on, with its form if it has one.
   * @type {{ key: string, form?: HTMLElement, preview?: string } | undefined}
   */
  #opened;
  #previews = new Previews();
  #changes = new Changes(() => this.#scene.hass);
  #filter = h("input", { placeholder: t("find_item"), "aria-label": t("find_item"), oninput: () => this.#refresh() });
  #lists = h("div.shelves");
  #empty = h("p.hint");
  #done = h("p.message", { role: "status", tabIndex: -1, hidden: true });
  element = h(
    "section.panel.library",
    { "aria-label": t("mode_library") },
    this.#filter,
    this.#lists,
    this.#empty,
    this.#done,
  );

  /** @param {{ hass: Hass, kinds: Kind[], active: boolean, open: boolean }} scene */
  show(scene) {
    if (scene.kinds !== this.#scene?.kinds) this.#previews.pause();
    this.#scene = scene;
    this.element.hidden = !scene.open;
    if (!scene.open) this.#done.hidden = true;
    this.#refresh();
  }

  #refresh() {
    const { hass, kinds, active, open } = this.#scene;
    if (!open) {
      this.#changes.clear();
      this.#lists.replaceChildren();
      return this.#previews.show(hass, false);
    }
    const count = kinds.flatMap(({ items }) => items).length;
    set(this.#filter, { hidden: count < LEAST_TO_SEARCH && !this.#filter.value });
    const shelves = kinds
      .map((kind) => ({ key: kind.kind, rows: this.#rowsOf(kind) }))
      .filter(({ rows }) => rows.length);
    showList(
      this.#lists,
      shelves,
      (/** @type {{ key: string }} */ { key }) => h("div.shelf", {}, h("h3", {}, t(`library_${key}`)), h("ul")),
      (/** @type {Element} */ shelf, /** @type {{ rows: Row[] }} */ { rows }) =>
        showList(shelf.lastChild, rows, this.#makeRow, this.#showRow),
    );
    set(this.#lists, { inert: !active });
    set(this.#empty, { hidden: shelves.length > 0, textContent: t(count ? "nothing_found" : "library_empty") });
    this.#previews.show(hass, active);
  }

  /**
   * @param {Kind} kind
   * @returns {Row[]}
   */
  #rowsOf(kind) {
    const sorted = kind.items.toSorted((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
    return search(sorted, this.#filter.value).map((item) => ({ ...item, key: `${kind.kind} ${item.name}`, of: kind }));
  }

  /** @param {Row} row */
  #makeRow = (row) => {
    const { name } = row;
    const edit = EDITORS[row.of.kind];
    const buttons = [
      ...(edit ? [iconButton("tune", t("change_item", { name }), () => this.#change(row, edit))] : []),
      iconButton("rename-outline", t("rename_item", { name }), () => this.#rename(row)),
      iconButton("delete-outline", t("delete_item", { name }), () => this.#delete(row)),
    ];
    const names = h("span.names", {}, h("span", { title: name }, name), h("span.hint"));
    return h("li", {}, h("div.item", {}, this.#previews.make(), names, ...buttons), h("div.work"));
  };

  /**
   * @param {Element} element
   * @param {Row} row
   */
  #showRow = (element, { key, sample, former_names: former }) => {
    const [item, work] = element.children;
    const opened = this.#opened?.key === key ? this.#opened : undefined;
    this.#previews.assign(item.children[0], opened?.preview ?? sample);
    const formerly = former.length ? t("formerly", { names: former.toReversed().join(", ") }) : "";
    set(item.children[1].lastChild, { textContent: formerly, title: formerly });
    const wanted = opened ? [...(opened.form ? [opened.form] : []), this.#changes.element] : [];
    // Putting the same children in again would take the focus from them.
    if (work.firstChild !== (wanted[0] ?? null)) work.replaceChildren(...wanted);
  };

  /** @param {Row} row */
  #open({ key }) {
    this.#changes.clear();
    this.#done.hidden = true;
    this.#opened = { key };
    this.#refresh();
    return this.#opened;
  }

  /** @param {string} text What has been done. */
  #finish(text) {
    this.#opened = undefined;
    this.#refresh();
    set(this.#done, { textContent: text, hidden: false });
    // The button that had the focus is gone.
    this.#done.focus({ preventScroll: true });
  }

  /**
   * Put a form under the opened row.
   * @param {HTMLElement} fields
   * @param {string} label
   * @param {() => Promise<unknown>} submit
   */
  #showForm(fields, label, submit) {
    const cancel = () => {
      const row = form.closest("li");
      this.#opened = undefined;
      this.#refresh();
      row.querySelector("button").focus();
    };
    const answers = [
      h("button.plain", { type: "button", onclick: cancel }, t("cancel")),
      h("button.primary", { type: "submit" }, label),
    ];
    const form = h("form.form", { noValidate: true }, fields, h("div.answers", {}, ...answers));
    form.onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      submit();
    };
    if (this.#opened) this.#opened.form = form;
    this.#refresh();
    form.querySelector("input, select, textarea")?.focus();
  }

  /**
   * @param {Row} row
   * @param {OpenEditor} edit
   */
  #change(row, edit) {
    // Pressing it again must not throw away what has been changed so far.
    if (this.#opened?.key === row.key && this.#opened.preview) return;
    const [opened, { hass }, { name, of: kind }] = [this.#open(row), this.#scene, row];
    this.#changes.attempt(async () => {
      const { fields } = await hass.callWS({ type: "pixel_chain/card/library_item", kind: kind.kind, name });
      const editor = await edit(hass, fields, (preview) => {
        opened.preview = preview;
        this.#refresh();
      });
      if (opened !== this.#opened) return false;
      opened.preview ??= row.sample;
      this.#showForm(editor.element, t("save"), async () => {
        if (await this.#changes.update(kind, name, editor.fields())) this.#finish(t("item_saved", { name }));
      });
      return true;
    });
  }

  /** @param {Row} row */
  #rename(row) {
    this.#open(row);
    const input = h("input", { value: row.name, autocomplete: "off", "aria-label": t("new_name") });
    this.#showForm(input, t("rename"), async () => {
      const name = input.value.trim();
      if (await this.#changes.rename(row.of, row.name, name)) this.#finish(t("renamed", { name, former: row.name }));
    });
    input.select();
  }

  /** @param {Row} row */
  async #delete(row) {
    this.#open(row);
    if (await this.#changes.delete(row.of, row.name)) this.#finish(t("item_deleted", { name: row.name }));
  }
}
