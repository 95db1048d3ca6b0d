// An item that is being edited. It shows in its preview, and on no light until it is saved.

/** @import { Hass, ItemEditor, Kind, OpenEditor, Problem, Shape } from "../types.js" */
/** @import { Shapes } from "../shapes/picture.js" */

import { h, set } from "../dom.js";
import { loadCatalogue } from "../effects/catalogue.js";
import { Picture, shapeOf } from "../shapes/picture.js";
import { decode, Stream } from "../stream.js";
import { explain, t } from "../texts.js";
import { AMBER, calmPlease } from "./previews.js";

// A check waits for this pause in typing, so that half a word isn't reported as a mistake.
const PAUSE_MS = 250;
const SHAPE_HEIGHT_PX = 140;

/** Holds an item's editor, has the server check each change, and shows the preview. */
export class Draft {
  isChanged = false;
  #hass;
  #kind;
  #savedName;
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
    const [catalogue, item] = await Promise.all([
      loadCatalogue(() => hass, library),
      name && hass.callWS({ type: "pixel_chain/card/library_item", kind, name }),
    ]);
    const draft = new Draft(hass, kind, name);
    const [onChange, onFocus] = [() => draft.#changed(), () => draft.#subscribe()];
    const suggestName = (/** @type {string} */ text) => {
      if (["", draft.#suggestedName].includes(draft.#name.value)) draft.#name.value = text;
      draft.#suggestedName = text;
    };
    draft.#editor = await edit({ hass, catalogue, name, fields: item?.fields, onChange, onFocus, suggestName });
    const problems = h("div.problems", { "aria-live": "polite" }, draft.#problem);
    draft.element.append(...(name ? [] : [draft.#name]), draft.#preview, draft.#editor.element, problems);
    return draft;
  }

  /**
   * @param {Hass} hass
   * @param {string} kind
   * @param {string} [savedName]
   */
  constructor(hass, kind, savedName) {
    this.#hass = hass;
    this.#kind = kind;
    this.#savedName = savedName;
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
    const name = this.#savedName ?? this.#name.value.trim();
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

  #changed() {
    this.isChanged = true;
    if (this.element.querySelector(":is(textarea, input:not([type])):focus")) {
      // An answer that is still on its way would mark the wrong place.
      this.#checks++;
      this.#stopTimer();
    }
    this.#timer ??= setTimeout(() => (this.#active ? this.#check() : this.#stopTimer()), PAUSE_MS);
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
          name: this.#savedName,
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
    const message = { type: "pixel_chain/card/preview", kind: this.#kind, name: this.#savedName, fields };
    this.#stream.want(this.#active && fields ? { ...message, rgb_color: AMBER, moving: !calmPlease.matches } : null);
  }

  #draw() {
    const widthPx = this.#strip.clientWidth;
    if (!this.#rgb || !widthPx) return;
    this.#leds.draw(this.#rgb, this.#shape, widthPx, SHAPE_HEIGHT_PX);
  }
}
