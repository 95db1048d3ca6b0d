// The view Paint. What is drawn lies over the light until it is saved, and then becomes the light's effect.

/** @import { Lamp, Scene } from "../types.js" */
/** @import { Opened } from "./sheet.js" */

import { h, icon, set } from "../dom.js";
import { Changes } from "../library/changes.js";
import { Kept } from "../library/kept.js";
import { isSameShape } from "../shapes/places.js";
import { Latest } from "../stream.js";
import { compareNames, t } from "../texts.js";
import { Easel } from "./easel.js";
import { Sheet } from "./sheet.js";
import { Tools } from "./tools.js";

const PAINTINGS = { kind: "paintings", singular: "painting" };
const REST_MS = 60;
// After much of the picture has changed. Fills and undos then can't flash the light three times a second.
const LONG_REST_MS = 350;
const MUCH = 0.1;

/**
 * @typedef {object} Work
 * @property {Lamp} light
 * @property {Sheet} sheet
 * @property {{ name: string, revision: string }} [origin] The saved painting that it began as.
 * @property {string} [saved] The pixels that would be no loss.
 * @property {boolean} [isOnStrip]
 * @property {Uint8Array} [sent] What the strip was last given.
 */

/**
 * @param {Scene} scene
 * @param {Lamp} light
 */
export const mayPaint = ({ changeableKinds, options }, light) =>
  !options.hide_effects && !light?.read_only && changeableKinds.some(({ kind }) => kind === PAINTINGS.kind);

/** Lets the user paint on `scene.light`. */
export class Painting {
  #scene = /** @type {Scene} */ (/** @type {unknown} */ (undefined));
  /** @type {Lamp | undefined} The light that `#work` is, or is being opened, for. */
  #light;
  /** @type {Work | undefined} */
  #work;
  #firstDot = 0;
  #sending = new Latest();
  #changes = new Changes(() => this.#scene.hass);
  #undo = h("button.chip", { type: "button", onclick: () => this.#takeBack() }, icon("undo"), t("undo"));
  #tools = new Tools(this.#undo);
  #easel = new Easel({
    press: (dot) => this.#press(dot),
    drag: (dots) => this.#drag(dots),
    needsTwoPresses: () => this.#tools.tool === "gradient",
  });
  #starts = h("select", { "aria-label": t("start_from"), onchange: () => this.#startFrom() });
  #name = h("input", { autocomplete: "off", placeholder: t("name"), "aria-label": t("name") });
  #save = h("button.primary", { type: "submit" }, t("save"));
  #done = h("p.message", { role: "status", hidden: true });
  #form = h("form.saving", {}, this.#name, this.#save);
  #parts = h("div.painting", {}, this.#easel.element, h("div.form", {}, this.#tools.element, this.#form, this.#starts));
  element = h("section.stack", {}, this.#parts, h("div.foot", {}, this.#changes.element, this.#done));

  constructor() {
    this.#name.oninput = () => this.#noteChange();
    this.#form.onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      this.#saveAndShow();
    };
    this.element.onkeydown = (/** @type {KeyboardEvent} */ event) => {
      if (event.key !== "z" || !(event.ctrlKey || event.metaKey) || event.target === this.#name) return;
      event.preventDefault();
      this.#takeBack();
    };
  }

  /** @param {Scene} scene */
  show(scene) {
    const [former, { light, open, active }, had] = [this.#scene, scene, this.#light];
    this.#scene = scene;
    const isSame =
      open && light?.id === had?.id && light?.count === had?.count && isSameShape(light?.shape, had?.shape);
    if (!(isSame && active) && this.#work) this.#takeOffStrip(this.#work);
    if (!isSame) {
      [this.#light, this.#work, this.#done.hidden] = [undefined, undefined, true];
      this.#changes.clear();
      if (open && active && light) this.#open(light);
    }
    if (scene.kinds !== former?.kinds) this.#listPaintings();
    set(this.#parts, { inert: !active, hidden: !this.#work });
  }

  get #kept() {
    return new Kept(this.#scene.hass, "painting");
  }

  get #paintings() {
    return this.#scene.kinds.find(({ kind }) => kind === PAINTINGS.kind)?.items.map(({ name }) => name) ?? [];
  }

  #listPaintings() {
    const names = this.#paintings.toSorted(compareNames);
    this.#starts.replaceChildren(
      h("option", { value: "", hidden: true }, t("paint_start_again")),
      h("option", { value: " " }, t("paint_blank")),
      ...names.map((value) => h("option", { value }, value)),
    );
  }

  /**
   * @param {Lamp} light
   * @param {string} [name]
   * @returns {Promise<Opened & { name?: string, revision: string }>}
   */
  #fetch({ id }, name) {
    return this.#scene.hass.callWS({ type: "pixel_chain/card/open_painting", light: id, name });
  }

  /**
   * Go on with unsaved work, or else with the painting that the light shows. Nothing lights up until a stroke.
   * @param {Lamp} light
   */
  #open(light) {
    this.#light = light;
    const running = this.#scene.hass.states[light.light]?.attributes.effect;
    this.#changes.attempt(async () => {
      const { name, revision, ...opened } = await this.#fetch(
        light,
        this.#paintings.find((each) => each === running),
      );
      if (this.#light !== light) return false;
      const [sheet, draft] = [new Sheet(opened), this.#kept.read(light.id)];
      this.#work = { light, sheet, origin: name ? { name, revision } : undefined, saved: opened.fields.pixels };
      this.#name.value = name ?? "";
      // One that was drawn before the light changed its size has no place here.
      if (draft?.pixels.length === opened.fields.pixels.length && draft.columns === opened.fields.columns) {
        sheet.load(draft.pixels);
        [this.#work.origin, this.#name.value] = [draft.origin, draft.name];
        set(this.#done, { textContent: t("paint_kept"), hidden: false });
      }
      set(this.#parts, { hidden: false });
      this.#easel.show(sheet);
      this.#showButtons();
      return true;
    });
  }

  #startFrom() {
    const [work, chosen] = [this.#work, this.#starts.value.trim() || undefined];
    this.#starts.value = "";
    this.#changes.attempt(async () => {
      if (!work) return false;
      const isUnsaved = work.sheet.fields.pixels !== work.saved;
      if (isUnsaved && !(await this.#changes.mayDiscard())) return false;
      const { name, revision, fields } = await this.#fetch(work.light, chosen);
      if (work !== this.#work) return false;
      work.sheet.load(fields.pixels);
      [work.origin, work.saved, this.#name.value] = [name ? { name, revision } : undefined, fields.pixels, name ?? ""];
      this.#changed();
      return true;
    });
  }

  /** @param {number} dot */
  #press(dot) {
    const [sheet, { tool, colour }] = [this.#work?.sheet, this.#tools];
    this.#firstDot = dot;
    sheet?.begin();
    if (tool !== "fill") return this.#drag([dot]);
    sheet?.fill(dot, colour.rgb());
    this.#changed();
  }

  /** @param {number[]} dots */
  #drag(dots) {
    const [sheet, { tool, size, colour, endColour }] = [this.#work?.sheet, this.#tools];
    if (tool === "brush") for (const dot of dots) sheet?.brush(dot, size, colour.rgb());
    if (tool === "gradient") sheet?.gradient(this.#firstDot, dots[dots.length - 1], colour.rgb(), endColour.rgb());
    this.#changed();
  }

  #takeBack() {
    if (!this.#work?.sheet.canUndo) return;
    this.#easel.release();
    this.#work.sheet.undo();
    this.#changed();
  }

  #changed() {
    const work = this.#work;
    if (!work) return;
    this.#easel.draw();
    work.isOnStrip = true;
    this.#sending.run(async () => {
      const [before, now] = [work.sent, work.sheet.rgb.slice()];
      const share = now.filter((byte, at) => Math.abs(byte - (before?.[at] ?? 0)) > 25).length / now.length;
      work.sent = now;
      const message = { type: "pixel_chain/card/paint", light: work.light.id, fields: work.sheet.fields };
      await this.#scene.hass.callWS(message).catch((error) => this.#changes.attempt(() => Promise.reject(error)));
      // A change of one colour is in a third of the bytes.
      await new Promise((resolve) => setTimeout(resolve, share > MUCH / 3 ? LONG_REST_MS : REST_MS));
    });
    this.#noteChange();
  }

  /** Keep the work for a later visit, unless it is as it was saved. */
  #noteChange() {
    if (!this.#work) return;
    const { light, sheet, origin, saved } = this.#work;
    const { fields } = sheet;
    this.#done.hidden = true;
    this.#changes.clear();
    this.#showButtons();
    if (fields.pixels === saved) this.#kept.drop(light.id);
    else this.#kept.write(light.id, { ...fields, origin, name: this.#name.value });
  }

  #showButtons() {
    // Not `disabled`, which would take the focus from somebody who undoes by keyboard.
    set(this.#undo, { "aria-disabled": !this.#work?.sheet.canUndo });
    set(this.#save, { disabled: !this.#name.value.trim() });
  }

  /** @param {Work} work */
  #takeOffStrip(work) {
    if (!work.isOnStrip) return;
    [work.isOnStrip, work.sent] = [false, undefined];
    const { hass } = this.#scene;
    // This fails only with the connection, whose end takes the painting away too.
    this.#sending.run(() => hass.callWS({ type: "pixel_chain/card/paint", light: work.light.id }).catch(() => {}));
  }

  async #saveAndShow() {
    const [work, typed, { hass }] = [this.#work, this.#name.value.trim(), this.#scene];
    if (!work) return;
    const { fields } = work.sheet;
    const name = await (typed === work.origin?.name
      ? this.#changes.update(PAINTINGS, typed, fields, work.origin?.revision)
      : this.#changes.saveAs(PAINTINGS, typed, fields));
    if (!name) return;
    await this.#changes.attempt(async () => {
      const { revision } = await this.#fetch(work.light, name);
      [work.origin, work.saved] = [{ name, revision }, fields.pixels];
      if (work.sheet.fields.pixels === fields.pixels) this.#kept.drop(work.light.id);
      if (work !== this.#work) return true;
      this.#name.value = name;
      const service_data = { entity_id: work.light.light, effect: name };
      await hass.callWS({ type: "call_service", domain: "light", service: "turn_on", service_data });
      this.#takeOffStrip(work);
      set(this.#done, { textContent: t("paint_saved", { name }), hidden: false });
      return true;
    });
  }
}
