// Saving the tuned effect under a name, and updating or deleting the preset that it came from.

/** @import { Call, Hass } from "../types.js" */

import { h, icon, set } from "../dom.js";
import { Changes } from "../library/changes.js";
import { t } from "../texts.js";

const PRESETS = { kind: "presets", singular: "preset" };

/**
 * @typedef {object} Scene
 * @property {Hass} hass
 * @property {Call} [call] What is in the tuner.
 * @property {string} [preset] The preset that it came from.
 * @property {boolean} isTuned Whether it differs from that preset, or else from the plain effect.
 * @property {number} [brightness] The light's, of 255.
 * @property {boolean} mayChange Whether the user may change the library.
 */

/** The name field and the buttons under the tuner. */
export class Presets {
  /** @type {Scene} */
  #scene = /** @type {any} */ (undefined);
  #changes = new Changes(() => this.#scene.hass);
  #name = h("input", { placeholder: t("preset_name"), "aria-label": t("preset_name") });
  #save = h("button.primary", { type: "submit" }, t("save_preset"));
  #dims = h("input", { type: "checkbox" });
  #dimsRow = h("label.check", {}, this.#dims, h("span"));
  #update = h("button.primary", { type: "button" }, h("span"));
  #reset = h("button", { type: "button" }, icon("restore"), t("reset"));
  #tuned = h("div.tuned", {}, this.#update, this.#reset);
  #delete = h("button.plain.danger", { type: "button" }, icon("delete-outline"), t("delete_preset"));
  element = h(
    "form.presets",
    {},
    this.#tuned,
    this.#name,
    this.#save,
    this.#dimsRow,
    this.#delete,
    this.#changes.element,
  );

  /** @param {{ onSaved: (name: string) => void, onDeleted: (name: string) => void, onReset: () => void }} panel */
  constructor({ onSaved, onDeleted, onReset }) {
    const fields = () => ({ effect: this.#scene.call?.name, ...this.#scene.call?.settings });
    this.#name.oninput = () => {
      this.#changes.clear();
      this.show(this.#scene);
    };
    this.element.onsubmit = async (/** @type {Event} */ event) => {
      event.preventDefault();
      const name = this.#name.value.trim();
      const brightness = this.#dims.checked ? this.#scene.brightness : undefined;
      if (!(await this.#changes.saveAs(PRESETS, name, { ...fields(), brightness }))) return;
      [this.#name.value, this.#dims.checked] = ["", false];
      onSaved(name);
    };
    this.#update.onclick = async () => {
      const { preset } = this.#scene;
      if (preset && (await this.#changes.amend(PRESETS, preset, fields()))) onSaved(preset);
    };
    this.#delete.onclick = async () => {
      const { preset } = this.#scene;
      if (preset && (await this.#changes.delete(PRESETS, preset))) onDeleted(preset);
    };
    this.#reset.onclick = onReset;
  }

  /** Withdraw a question or a refusal, since the user has gone on to something else. */
  clear() {
    this.#changes.clear();
  }

  /** @param {Scene} scene */
  show(scene) {
    this.#scene = scene;
    const { call, preset, isTuned, brightness, mayChange } = scene;
    set(this.element, { hidden: !call });
    set(this.#tuned, { hidden: !isTuned });
    set(this.#update, { hidden: !preset || !mayChange });
    set(this.#update.firstChild, { textContent: preset ? t("update_preset", { name: preset }) : "" });
    set(this.#name, { hidden: !mayChange });
    set(this.#save, { hidden: !mayChange, disabled: !this.#name.value.trim() });
    set(this.#dimsRow, { hidden: !mayChange || !brightness || !this.#name.value.trim() });
    const number = Math.max(1, Math.round((brightness ?? 0) / 2.55));
    set(this.#dimsRow.lastChild, { textContent: t("with_brightness", { number }) });
    set(this.#delete, { hidden: !preset || !mayChange });
  }
}
