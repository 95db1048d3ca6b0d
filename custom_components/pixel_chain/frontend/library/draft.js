// An item that is being edited. It shows in its preview, and on no light. The browser keeps it until it is saved.

/** @import { Hass, ItemEditor, Kind, OpenEditor, Problem, Shape } from "../types.js" */
/** @import { Shapes } from "../shapes/picture.js" */

import { h, set } from "../dom.js";
import { loadCatalogue } from "../effects/catalogue.js";
import { Picture, shapeOf } from "../shapes/picture.js";
import { decode, Stream } from "../stream.js";
import { explain, t } from "../texts.js";
import { Kept } from "./kept.js";
import { AMBER, calmPlease } from "./previews.js";

// A check waits for this pause in typing, so that half a word isn't reported as a mistake.
const PAUSE_MS = 250;
const SHAPE_HEIGHT_PX = 140;

/** @param {Hass} hass */
export const keptDrafts = (hass) => new Kept(hass, "library");

/**
 * @param {string} kind
 * @param {string} [name] That of a saved item.
 */
export const draftKey = (kind, name = "") => `${kind} ${name}`;

/** Holds an item's editor, has the server check each change, and shows the preview. */
export class Draft {
  isChanged = false;
  #hass;
  #kind;
  savedName;
  /** @type {string | undefined} That of the saved item, when this work began. */
  revision;
  /** The name under which it is kept. The item may have been renamed since. */
  #keptName;
  /** @type {string | undefined} The editor's state when it showed the saved item. */
  #unchanged;
  #editor = /** @type {ItemEditor} */ (/** @type {unknown} */ (undefined));
  #stream;
  #active = false;
  /**
   * The last fields that could be saved. The preview goes on with them while there is a problem.
   * @type {object | undefined}
   */
  #good;
  #checks = 0;
  /** @type {number | undefined} */
  #timer;
  /** @type {Uint8Array | undefined} */
  #rgb;
  /** @type {Shape | undefined} */
  #shape;
  #suggestedName = "";

  #name = h("input", { autocomplete: "off", placeholder: t("name"), "aria-label": t("name") });
  #leds = new Picture();
  #strip = h("div", {}, this.#leds.element);
  #preview = h("div.draft-preview", { role: "img", "aria-label": t("preview") }, this.#strip);
  #problemText = h("span");
  #goTo = h("button.plain", { type: "button", onclick: () => this.#editor.goToMark?.() }, t("go_to_problem"));
  #problem = h("p.message.error", { hidden: true }, this.#problemText, this.#goTo);
  element = h("div.form");

  /**
   * @param {Hass} hass
   * @param {Kind[]} library
   * @param {string} kind
   * @param {OpenEditor} edit
   * @param {string} [name] That of a saved item. Without it, the item is new.
   */
  static async open(hass, library, kind, edit, name) {
    const kept = keptDrafts(hass).read(draftKey(kind, name));
    // The work on an item that has been deleted since goes on as a new item.
    const unlessKept = (/** @type {any} */ error) =>
      kept && error?.translation_key ? undefined : Promise.reject(error);
    const [catalogue, item] = await Promise.all([
      loadCatalogue(() => hass, library),
      name ? hass.callWS({ type: "pixel_chain/card/library_item", kind, name }).catch(unlessKept) : undefined,
    ]);
    const draft = new Draft(hass, kind, item?.name, name);
    draft.revision = kept?.revision ?? item?.revision;
    draft.#name.value = kept?.typedName || (item ? "" : (name ?? ""));
    const [onChange, onFocus] = [() => draft.#changed(), () => draft.#subscribe()];
    const suggestName = (/** @type {string} */ text) => {
      if (["", draft.#suggestedName].includes(draft.#name.value)) draft.#name.value = text;
      draft.#suggestedName = text;
    };
    const fields = kept?.state ?? item?.fields;
    draft.#editor = await edit({ hass, catalogue, name: item?.name, fields, onChange, onFocus, suggestName });
    draft.isChanged = Boolean(kept);
    if (!kept) draft.#unchanged = JSON.stringify(draft.#editor.state?.());
    const problems = h("div.problems", { "aria-live": "polite" }, draft.#problem);
    draft.element.append(...(item ? [] : [draft.#name]), draft.#preview, draft.#editor.element, problems);
    return draft;
  }

  /**
   * @param {Hass} hass
   * @param {string} kind
   * @param {string} [savedName]
   * @param {string} [keptName]
   */
  constructor(hass, kind, savedName, keptName) {
    this.#keptName = keptName;
    this.#hass = hass;
    this.#kind = kind;
    this.savedName = savedName;
    this.#stream = new Stream(
      hass.connection,
      (/** @type {{ pictures: { draft: string }, shapes?: Shapes }} */ { pictures, shapes }) => {
        if (shapes) this.#shape = shapeOf(shapes, "draft");
        this.#rgb = decode(pictures.draft);
        this.#draw();
      },
    );
    this.#name.oninput = () => this.#changed();
    new ResizeObserver(() => requestAnimationFrame(() => this.#draw())).observe(this.#preview);
  }

  /** @param {boolean} active Whether it is in sight, and Home Assistant can be reached. */
  setActive(active) {
    if (active === this.#active) return;
    this.#active = active;
    this.#subscribe();
    if (active) this.#check();
  }

  /** Return what to save. If there is a problem, point it out instead. */
  async ready() {
    const fields = await this.#check();
    const name = this.savedName ?? this.#name.value.trim();
    const toSave = this.#editor.toSave ? this.#editor.toSave() : fields;
    if (fields && toSave && name) return { name, fields: toSave };
    if (this.#editor.toSave && !toSave && this.#problem.hidden) this.#show({ text: t("needs_file") });
    else if (fields) {
      this.#show({ text: t("needs_name") });
      this.#name.focus();
    } else {
      this.#editor.goToMark?.();
      this.#problem.scrollIntoView({ block: "nearest" });
    }
    return undefined;
  }

  /** Stop keeping it, since it is saved or discarded. */
  forget() {
    keptDrafts(this.#hass).drop(draftKey(this.#kind, this.#keptName));
  }

  #keep() {
    const [state, typedName] = [this.#editor.state?.(), this.#name.value.trim()];
    this.isChanged = !state || Boolean(typedName) || JSON.stringify(state) !== this.#unchanged;
    if (!state || !this.isChanged) return this.forget();
    const kept = { kind: this.#kind, savedName: this.#keptName, typedName, revision: this.revision, state };
    keptDrafts(this.#hass).write(draftKey(this.#kind, this.#keptName), kept);
  }

  #changed() {
    if (this.element.querySelector(":is(textarea, input:not([type])):focus")) {
      // An answer that is still on its way would mark the wrong place.
      this.#checks++;
      this.#stopTimer();
    }
    this.#timer ??= setTimeout(() => (this.#active ? this.#check() : this.#stopTimer()), PAUSE_MS);
    this.#keep();
    // As typing does, a button's edit withdraws a question about saving.
    this.element.dispatchEvent(new Event("input", { bubbles: true }));
  }

  #stopTimer() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Return the fields if they could be saved. */
  async #check() {
    this.#stopTimer();
    const check = ++this.#checks;
    let fields;
    /** @type {Problem | undefined} */
    let problem;
    try {
      fields = await this.#editor.fields();
      if (fields)
        await this.#hass.callWS({
          type: "pixel_chain/card/check_draft",
          kind: this.#kind,
          name: this.savedName,
          fields,
        });
    } catch (/** @type {any} */ error) {
      const { line, column } = error?.translation_placeholders ?? {};
      problem = { text: await explain(this.#hass, error), line: Number(line), column: Number(column) };
    }
    if (check === this.#checks) {
      if (!problem) this.#good = fields;
      set(this.#preview, { "data-stale": Boolean(problem) });
      this.#show(problem);
      this.#subscribe();
    }
    return problem ? undefined : fields;
  }

  /** @param {Problem} [problem] */
  #show(problem) {
    set(this.#problemText, { textContent: problem?.text ?? "" });
    set(this.#goTo, { hidden: !problem?.line || !this.#editor.goToMark });
    set(this.#problem, { hidden: !problem });
    this.#editor.mark?.(problem);
  }

  #subscribe() {
    const fields = this.#good && (this.#editor.focused?.(this.#good) ?? this.#good);
    const message = { type: "pixel_chain/card/preview", kind: this.#kind, name: this.savedName, fields };
    this.#stream.want(this.#active && fields ? { ...message, rgb_color: AMBER, moving: !calmPlease.matches } : null);
  }

  #draw() {
    const widthPx = this.#strip.clientWidth;
    if (!this.#rgb || !widthPx) return;
    this.#leds.draw(this.#rgb, this.#shape, widthPx, SHAPE_HEIGHT_PX);
  }
}
