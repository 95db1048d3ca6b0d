// All that a home has saved. Any item can be changed, renamed, deleted or brought back, running or not.

/** @import { Kind, OpenEditor, Scene } from "../types.js" */
/** @import { Row } from "./shelves.js" */

import { h, icon, set, showList } from "../dom.js";
import { t } from "../texts.js";
import { listBin } from "./bin.js";
import { Changes } from "./changes.js";
import { Draft, draftKey, keptDrafts } from "./draft.js";
import { editFormula } from "./formula-editor.js";
import { editPalette } from "./palette-editor.js";
import { editPlaylist } from "./playlist-editor.js";
import { editPreset } from "./preset-editor.js";
import { chooseLights } from "./scene-editor.js";
import { SCENES, Shelves } from "./shelves.js";
import { editImage, editMap } from "./upload-editor.js";

/**
 * A kind without an editor is listed, renamed and deleted all the same. Each needs the texts `library_KIND`
 * and `add_KIND`, and one with an editor also `new_KIND`.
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

/**
 * @typedef {{ opener: () => HTMLElement | null | undefined, draft?: Draft }} Task
 *   What the user is doing. When it is cancelled, the focus goes back to its `opener`.
 */

/** The view Library. An editor takes the place of the list, so that no change to the list can close it. */
export class Library {
  /** @type {Scene} */
  #scene = /** @type {any} */ (undefined);
  /** @type {Task | undefined} */
  #task;
  #changes = new Changes(() => this.#scene.hass);
  #shelves = new Shelves({
    canEdit: ({ kind }) => kind in EDITORS,
    edit: (row) => this.#edit(row.of, this.#beginAt(row), row.name, row.former_names),
    activate: (row) => this.#activate(row),
    rename: (row) => this.#rename(row),
    remove: (row) => this.#delete(row),
  });
  #unsaved = h("div.unsaved");
  #adders = h("div.adders");
  #binButton = h("button.chip.plain", { type: "button", onclick: () => this.#openBin() }, icon("history"), t("bin"));
  #list = h("div.shelves", {}, this.#unsaved, h("div.top", {}, this.#adders, this.#binButton), this.#shelves.element);
  #work = h("div.work", { hidden: true });
  #renaming = h("div.renaming", { hidden: true });
  #done = h("p.message", { role: "status", tabIndex: -1, hidden: true });
  #foot = h("div.foot", {}, this.#renaming, this.#changes.element, this.#done);
  element = h("section.panel.library", { "aria-label": t("view_library") }, this.#list, this.#work, this.#foot);

  /** @param {Scene} scene */
  show(scene) {
    const former = this.#scene;
    this.#scene = scene;
    if (!scene.open) {
      this.#done.hidden = true;
      this.#changes.clear();
    }
    if (scene.kinds !== former?.kinds || scene.open !== former?.open) this.#showButtons();
    this.#refresh();
  }

  #refresh() {
    const { hass, changeableKinds: kinds, active, open } = this.#scene;
    this.#task?.draft?.setActive(open && active);
    set(this.#list, { hidden: !this.#work.hidden });
    for (const part of [this.#list, this.#work, this.#renaming]) set(part, { inert: !active });
    this.#shelves.show(hass, kinds, open && active && this.#work.hidden);
  }

  #showButtons() {
    const { hass, changeableKinds: kinds } = this.#scene;
    const kindOf = (/** @type {string} */ key) => kinds.find(({ kind }) => kind === key);
    const adders = [SCENES, ...Object.keys(EDITORS)].filter(kindOf).map((key) => ({ key }));
    /** @type {(key: string, name?: string) => (event: any) => void} */
    const opening = (key, name) => (event) => {
      const [button, kind] = [event.currentTarget, kindOf(key)];
      const opener = () => (button.isConnected ? button : this.#binButton);
      if (kind) this.#edit(kind, this.#begin(opener), name);
    };
    const makeAdder = (/** @type {{ key: string }} */ { key }) => {
      const properties = { type: "button", "aria-label": t(`new_${key}`), onclick: opening(key) };
      return h("button.chip", properties, icon("plus"), t(`add_${key}`));
    };
    showList(this.#adders, adders, makeAdder, () => {});

    const kept = keptDrafts(hass);
    const drafts = kept.keys().map((key) => ({ ...kept.read(key), key }));
    const makeNote = (/** @type {{ kind: string, savedName?: string }} */ { kind, savedName }) => {
      const button = h("button.plain", { type: "button", onclick: opening(kind, savedName) }, t("go_on"));
      return h("div.message.warning", {}, h("span"), button);
    };
    showList(
      this.#unsaved,
      drafts.filter(({ kind }) => kindOf(kind)),
      makeNote,
      (/** @type {Element} */ note, /** @type {any} */ { kind, savedName, typedName }) =>
        set(note.firstChild, { textContent: t("unsaved", { name: savedName || typedName || t(`new_${kind}`) }) }),
    );
  }

  /** @param {Task["opener"]} opener */
  #begin(opener) {
    this.#close();
    this.#done.hidden = true;
    /** @type {Task} */
    const task = { opener };
    this.#task = task;
    return task;
  }

  /** @param {Row} row */
  #beginAt({ of, name }) {
    return this.#begin(() => this.#shelves.find(of.kind, name)?.querySelector("button"));
  }

  #close() {
    this.#changes.clear();
    this.#task?.draft?.setActive(false);
    this.#task = undefined;
    for (const place of [this.#work, this.#renaming]) set(place, { hidden: true }).replaceChildren();
    this.#showButtons();
    this.#refresh();
  }

  /**
   * @param {Task} task
   * @param {string} text What has been done.
   */
  #finish(task, text) {
    task.draft?.forget();
    // While the server worked, the user may have begun something else.
    if (task !== this.#task) return this.#showButtons();
    this.#close();
    set(this.#done, { textContent: text, hidden: false });
    task.opener()?.scrollIntoView({ block: "nearest" });
    // The button that had the focus is gone.
    this.#done.focus({ preventScroll: true });
  }

  async #cancel() {
    const task = this.#task;
    if (task?.draft?.isChanged && !(await this.#changes.mayDiscard())) return;
    task?.draft?.forget();
    this.#close();
    task?.opener()?.focus();
  }

  /**
   * @param {HTMLElement} place
   * @param {string} title
   * @param {HTMLElement} fields
   * @param {string} [label] Of the button that submits. Without one, the form can only be closed.
   * @param {() => Promise<unknown>} [submit]
   */
  #showForm(place, title, fields, label, submit) {
    const cancel = h("button.plain", { type: "button", onclick: () => this.#cancel() }, t(label ? "cancel" : "close"));
    const heading = h("div.line", {}, h("h3", {}, title), label ? "" : cancel);
    const answers = label ? h("div.answers", {}, cancel, h("button.primary", { type: "submit" }, label)) : "";
    const form = h("form.form", { noValidate: true, oninput: () => this.#changes.clear() }, heading, fields, answers);
    form.onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      submit?.();
    };
    set(place, { hidden: false }).replaceChildren(form);
    this.#refresh();
    if (place === this.#work) heading.scrollIntoView({ block: "nearest" });
    (form.querySelector("input:not([hidden]), select, textarea, .upload button") ?? cancel).focus();
  }

  /**
   * Open the editor of an item, or of a new one, with the unsaved changes that it has.
   * @param {Kind} kind
   * @param {Task} task
   * @param {string} [name]
   * @param {string[]} [formerNames]
   */
  #edit(kind, task, name, formerNames = []) {
    const [{ hass, kinds }, edit] = [this.#scene, EDITORS[kind.kind]];
    if (!edit) return this.#editScene(kind, task, name);
    const asKept = [name, ...formerNames].find((each) => keptDrafts(hass).read(draftKey(kind.kind, each))) ?? name;
    this.#changes.attempt(async () => {
      const draft = await Draft.open(hass, kinds, kind.kind, edit, asKept);
      if (task !== this.#task) return false;
      task.draft = draft;
      this.#showForm(this.#work, draft.savedName ?? t(`new_${kind.kind}`), draft.element, t("save"), async () => {
        const ready = await draft.ready();
        if (!ready || task !== this.#task) return;
        const saved = await (draft.savedName
          ? this.#changes.update(kind, ready.name, ready.fields, draft.revision)
          : this.#changes.saveAs(kind, ready.name, ready.fields));
        if (saved) this.#finish(task, t("item_saved", { name: saved }));
      });
      return true;
    });
  }

  /**
   * Ask which lights a scene is to hold, and save their present looks.
   * @param {Kind} kind
   * @param {Task} task
   * @param {string} [name]
   */
  #editScene(kind, task, name) {
    this.#changes.attempt(async () => {
      const editor = await chooseLights(this.#scene.hass, name);
      if (task !== this.#task) return false;
      this.#showForm(this.#work, name ?? t("new_scenes"), editor.element, t(name ? "update" : "save"), async () => {
        const ready = editor.ready();
        if (!ready || !(await this.#changes[name ? "update" : "saveAs"](kind, ready.name, ready.fields))) return;
        this.#finish(task, t("item_saved", { name: ready.name }));
      });
      return true;
    });
  }

  #openBin() {
    const task = this.#begin(() => this.#binButton);
    this.#changes.attempt(async () => {
      const list = await listBin(this.#scene.hass, async (item) => {
        const name = await this.#changes.bringBack(item);
        if (name) this.#finish(task, t("brought_back", { name }));
      });
      if (task === this.#task) this.#showForm(this.#work, t("bin"), list);
      return true;
    });
  }

  /** @param {Row} row */
  #activate(row) {
    const { hass } = this.#scene;
    this.#beginAt(row);
    this.#changes.attempt(async () => {
      // Asked for now, since the user may change it in Home Assistant at any time.
      const { entity_id } = await hass.callWS({ type: "pixel_chain/card/library_item", kind: SCENES, name: row.name });
      await hass.callWS({ type: "call_service", domain: "scene", service: "turn_on", service_data: { entity_id } });
      return true;
    });
  }

  /** @param {Row} row */
  #rename(row) {
    const task = this.#beginAt(row);
    const input = h("input", { value: row.name, autocomplete: "off", "aria-label": t("new_name") });
    this.#showForm(this.#renaming, t("rename_item", { name: row.name }), input, t("rename"), async () => {
      const name = input.value.trim();
      if (await this.#changes.rename(row.of, row.name, name))
        this.#finish(task, t("renamed", { name, former: row.name }));
    });
    input.select();
  }

  /** @param {Row} row */
  async #delete(row) {
    const task = this.#beginAt(row);
    if (await this.#changes.delete(row.of, row.name)) this.#finish(task, t("item_deleted", { name: row.name }));
  }
}
