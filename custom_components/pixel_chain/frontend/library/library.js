// The one list of all that a home has saved. Any item can be changed, renamed or deleted, running or not.

/** @import { Hass, Item, Kind, OpenEditor } from "../types.js" */

import { h, icon, iconButton, set, showList } from "../dom.js";
import { search } from "../names.js";
import { t } from "../texts.js";
import { Changes } from "./changes.js";
import { Draft } from "./draft.js";
import { editFormula } from "./formula-editor.js";
import { editPalette } from "./palette-editor.js";
import { editPlaylist } from "./playlist-editor.js";
import { editPreset } from "./preset-editor.js";
import { Previews } from "./previews.js";
import { chooseLights } from "./scene-editor.js";
import { editImage, editMap } from "./upload-editor.js";

/** @typedef {Item & { key: string, of: Kind }} Row */

/**
 * A kind without an editor is listed, renamed and deleted all the same. Each needs a text `library_KIND`,
 * and one with an editor also `add_KIND` and `new_KIND`.
 * @type {Record<string, OpenEditor | undefined>}
 */
const EDITORS = {
  presets: editPreset,
  palettes: editPalette,
  playlists: editPlaylist,
  formulas: editFormula,
  maps: editMap,
  images: editImage,
};
const SCENES = "scenes";
const LEAST_TO_SEARCH = 9;

/**
 * @typedef {{ hass: Hass, kinds: Kind[], allKinds: Kind[], active: boolean, open: boolean }} View
 *   `kinds` are those that the user may change.
 */

/** The card's Library tab. */
export class Library {
  /** @type {View} */
  #view = /** @type {any} */ (undefined);
  /**
   * The row or the new item that is being worked on, with its form if it has one.
   * @type {{ key: string, form?: HTMLElement, draft?: Draft } | undefined}
   */
  #opened;
  #previews = new Previews();
  #changes = new Changes(() => this.#view.hass);
  #filter = h("input", { placeholder: t("find_item"), "aria-label": t("find_item"), oninput: () => this.#refresh() });
  #adders = h("div.adders");
  #newItem = h("div.work");
  #lists = h("div.shelves");
  #empty = h("p.hint");
  #done = h("p.message", { role: "status", tabIndex: -1, hidden: true });
  element = h(
    "section.panel.library",
    { "aria-label": t("mode_library") },
    this.#adders,
    this.#newItem,
    this.#filter,
    this.#lists,
    this.#empty,
    this.#done,
  );

  /** @param {BeforeUnloadEvent} event */
  #askBeforeLeaving = (event) => {
    if (this.#opened?.draft?.isChanged) event.preventDefault();
  };

  /** @param {View} view */
  show(view) {
    if (view.kinds !== this.#view?.kinds) this.#previews.pause();
    this.#view = view;
    this.element.hidden = !view.open;
    if (!view.open) this.#done.hidden = true;
    this.#refresh();
  }

  #refresh() {
    const { hass, kinds, active, open } = this.#view;
    this.#opened?.draft?.setActive(open && active);
    if (!open) {
      this.#changes.clear();
      this.#lists.replaceChildren();
      return this.#previews.show(hass, false);
    }
    this.#showAdders();
    const count = kinds.flatMap(({ items }) => items).length;
    set(this.#filter, { hidden: count < LEAST_TO_SEARCH && !this.#filter.value });
    const shelves = kinds
      .toSorted((a, b) => Number(b.kind === SCENES) - Number(a.kind === SCENES))
      .map((kind) => ({ key: kind.kind, rows: this.#rowsOf(kind) }))
      .filter(({ rows }) => rows.length);
    showList(
      this.#lists,
      shelves,
      (/** @type {{ key: string }} */ { key }) => h("div.shelf", {}, h("h3", {}, t(`library_${key}`)), h("ul")),
      (/** @type {Element} */ shelf, /** @type {{ rows: Row[] }} */ { rows }) =>
        showList(shelf.lastChild, rows, this.#makeRow, this.#showRow),
    );
    for (const part of [this.#adders, this.#newItem, this.#lists]) set(part, { inert: !active });
    set(this.#empty, {
      hidden: shelves.length > 0 || Boolean(this.#opened?.form),
      textContent: t(count ? "nothing_found" : "library_empty"),
    });
    this.#previews.show(hass, active);
  }

  #showAdders() {
    const adders = [SCENES, ...Object.keys(EDITORS)]
      .flatMap((key) => this.#view.kinds.filter(({ kind }) => kind === key))
      .map((kind) => ({ key: `new ${kind.kind}`, of: kind }));
    const make = (/** @type {{ key: string, of: Kind }} */ { key, of }) => {
      const properties = { type: "button", "aria-label": t(`new_${of.kind}`), onclick: () => this.#edit(key, of) };
      return h("button.chip", properties, icon("plus"), t(`add_${of.kind}`));
    };
    showList(this.#adders, adders, make, (/** @type {Element} */ button, /** @type {{ key: string }} */ { key }) =>
      set(button, { "aria-expanded": key === this.#opened?.key }),
    );
    this.#showWork(
      this.#newItem,
      adders.some(({ key }) => key === this.#opened?.key),
    );
  }

  /**
   * @param {Element} place
   * @param {boolean} isOpened
   */
  #showWork(place, isOpened) {
    const form = this.#opened?.form;
    const wanted = isOpened ? [...(form ? [form] : []), this.#changes.element] : [];
    // Putting the same children in again would take the focus from them.
    if (place.firstChild !== (wanted[0] ?? null)) place.replaceChildren(...wanted);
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
    const isScene = row.of.kind === SCENES;
    const change = () => this.#edit(row.key, row.of, name);
    const buttons = [
      ...(EDITORS[row.of.kind] ? [iconButton("tune", t("change_item", { name }), change)] : []),
      ...(isScene ? [iconButton("content-save-edit-outline", t("update_scene", { name }), change)] : []),
      iconButton("rename-outline", t("rename_item", { name }), () => this.#rename(row)),
      iconButton("delete-outline", t("delete_item", { name }), () => this.#delete(row)),
    ];
    const names = h("span.names", {}, h("span", { title: name }, name), h("span.hint"));
    const activate = () => this.#activate(row);
    const first = isScene ? iconButton("play", t("activate", { name }), activate) : this.#previews.make();
    return h("li", {}, h("div.item", {}, first, names, ...buttons), h("div.work"));
  };

  /**
   * @param {Element} element
   * @param {Row} row
   */
  #showRow = (element, { key, sample, has_shape: hasShape, former_names: former, may_use: mayUse }) => {
    const [item, work] = element.children;
    for (const button of item.querySelectorAll("button")) set(button, { disabled: mayUse === false });
    this.#previews.assign(item.children[0], hasShape ? key : sample, hasShape);
    const formerly = former.length ? t("formerly", { names: former.toReversed().join(", ") }) : "";
    set(item.children[1].lastChild, { textContent: formerly, title: formerly });
    this.#showWork(work, this.#opened?.key === key);
  };

  /**
   * Turn to a row or a new item, unless the user would rather keep unsaved changes.
   * @param {string} key
   */
  async #open(key) {
    const wouldLose = this.#opened?.draft?.isChanged && this.#changes.element.isConnected;
    if (wouldLose && !(await this.#changes.mayDiscard())) return undefined;
    this.#close();
    this.#done.hidden = true;
    this.#opened = { key };
    this.#refresh();
    return this.#opened;
  }

  #close() {
    this.#changes.clear();
    this.#opened?.draft?.setActive(false);
    this.#opened = undefined;
    window.removeEventListener("beforeunload", this.#askBeforeLeaving);
  }

  /** @param {string} text What has been done. */
  #finish(text) {
    this.#close();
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
      const opener =
        form.closest("li")?.querySelector(".names + button") ?? this.#adders.querySelector("[aria-expanded=true]");
      this.#close();
      this.#refresh();
      opener?.focus();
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
    form.querySelector("input:not([hidden]), select, textarea, .upload button")?.focus();
  }

  /**
   * Open the editor of an item, or of a new one.
   * @param {string} key
   * @param {Kind} kind
   * @param {string} [name]
   */
  async #edit(key, kind, name) {
    // Pressing it again must not throw away what has been changed so far.
    if (this.#opened?.key === key && this.#opened.draft) return;
    if (kind.kind === SCENES) return this.#editScene(key, kind, name);
    const [opened, { hass, allKinds }, edit] = [await this.#open(key), this.#view, EDITORS[kind.kind]];
    if (!opened || !edit) return;
    this.#changes.attempt(async () => {
      const draft = await Draft.open(hass, allKinds, kind.kind, edit, name);
      if (opened !== this.#opened) return false;
      opened.draft = draft;
      window.addEventListener("beforeunload", this.#askBeforeLeaving);
      draft.element.addEventListener("input", () => this.#changes.clear());
      this.#showForm(draft.element, t("save"), async () => {
        const ready = await draft.ready();
        if (!ready || opened !== this.#opened) return;
        const isSaved = await this.#changes[name ? "update" : "saveAs"](kind, ready.name, ready.fields);
        if (isSaved) this.#finish(t("item_saved", { name: ready.name }));
      });
      return true;
    });
  }

  /**
   * Ask which lights a scene is to hold, and save their present looks.
   * @param {string} key
   * @param {Kind} kind
   * @param {string} [name]
   */
  async #editScene(key, kind, name) {
    const [opened, { hass }] = [await this.#open(key), this.#view];
    if (!opened) return;
    this.#changes.attempt(async () => {
      const editor = await chooseLights(hass, name);
      if (opened !== this.#opened) return false;
      editor.element.addEventListener("input", () => this.#changes.clear());
      this.#showForm(editor.element, t(name ? "update" : "save"), async () => {
        const ready = editor.ready();
        if (!ready || !(await this.#changes[name ? "update" : "saveAs"](kind, ready.name, ready.fields))) return;
        this.#finish(t("item_saved", { name: ready.name }));
      });
      return true;
    });
  }

  /** @param {Row} row */
  async #activate(row) {
    const { hass } = this.#view;
    try {
      // Asked for now, since the user may change it in Home Assistant at any time.
      const { entity_id } = await hass.callWS({ type: "pixel_chain/card/library_item", kind: SCENES, name: row.name });
      await hass.callWS({ type: "call_service", domain: "scene", service: "turn_on", service_data: { entity_id } });
    } catch (error) {
      // An open form stays open unless there is something to say.
      if (await this.#open(row.key)) this.#changes.attempt(() => Promise.reject(error));
    }
  }

  /** @param {Row} row */
  async #rename(row) {
    if (!(await this.#open(row.key))) return;
    const input = h("input", { value: row.name, autocomplete: "off", "aria-label": t("new_name") });
    this.#showForm(input, t("rename"), async () => {
      const name = input.value.trim();
      if (await this.#changes.rename(row.of, row.name, name)) this.#finish(t("renamed", { name, former: row.name }));
    });
    input.select();
  }

  /** @param {Row} row */
  async #delete(row) {
    if (!(await this.#open(row.key))) return;
    if (await this.#changes.delete(row.of, row.name)) this.#finish(t("item_deleted", { name: row.name }));
  }
}
