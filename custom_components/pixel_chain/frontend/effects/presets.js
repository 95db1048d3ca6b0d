// Saving the tuned effect under a name, and updating or deleting the preset that it came from.

/** @import { Call, Hass, State } from "../types.js" */

import { h, icon, set } from "../dom.js";
import { Changes } from "../library/changes.js";
import { percentOf } from "../lights/describe.js";
import { t } from "../texts.js";

const PRESETS = { kind: "presets", singular: "preset" };

/**
 * @typedef {object} Scene
 * @property {Hass} hass
 * @property {Call} [call] What is in the tuner.
 * @property {{ colours?: unknown, is_playlist: boolean }} [effect] The call's, from the catalogue.
 * @property {string} [preset] The preset that it came from.
 * @property {boolean} isTuned Whether it differs from that preset, or else from the plain effect.
 * @property {State["attributes"]} attributes The light's.
 * @property {boolean} mayChange Whether the user may change the library.
 */

/**
 * Return the light's colour if the effect shows it, since the preset would look different without.
 * @param {Scene} scene
 */
function colourOf({ call, effect, attributes: { color_temp_kelvin, rgb_color } }) {
  if (!rgb_color || effect?.colours || call?.settings.palette || call?.settings.colors) return {};
  // Update keeps the saved fields that aren't named, and a preset can't have both.
  return { color_temp_kelvin: color_temp_kelvin ?? undefined, rgb_color: color_temp_kelvin ? undefined : rgb_color };
}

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
  #whyNot = h("p.hint", {}, t("no_preset_of_playlist"));
  element = h(
    "form.presets",
    {},
    this.#tuned,
    this.#name,
    this.#save,
    this.#dimsRow,
    this.#delete,
    this.#whyNot,
    this.#changes.element,
  );

  /** @param {{ onSaved: (name: string) => void, onDeleted: (name: string) => void, onReset: () => void }} panel */
  constructor({ onSaved, onDeleted, onReset }) {
    const fields = () => ({ effect: this.#scene.call?.name, ...this.#scene.call?.settings, ...colourOf(this.#scene) });
    this.#name.oninput = () => {
      this.#changes.clear();
      this.show(this.#scene);
    };
    this.element.onsubmit = async (/** @type {Event} */ event) => {
      event.preventDefault();
      const name = this.#name.value.trim();
      const brightness = this.#dims.checked ? this.#scene.attributes.brightness : undefined;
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
    const { call, effect, preset, isTuned } = scene;
    const [brightness, mayChange] = [scene.attributes.brightness, scene.mayChange && !effect?.is_playlist];
    set(this.#whyNot, { hidden: !scene.mayChange || mayChange });
    set(this.element, { hidden: !call });
    set(this.#tuned, { hidden: !isTuned });
    set(this.#update, { hidden: !preset || !mayChange });
    set(this.#update.firstChild, { textContent: preset ? t("update_preset", { name: preset }) : "" });
    set(this.#name, { hidden: !mayChange });
    set(this.#save, { hidden: !mayChange, disabled: !this.#name.value.trim() });
    set(this.#dimsRow, { hidden: !mayChange || !brightness || !this.#name.value.trim() });
    const number = percentOf(brightness ?? 0);
    set(this.#dimsRow.lastChild, { textContent: t("with_brightness", { number }) });
    set(this.#delete, { hidden: !preset || !mayChange });
  }
}
