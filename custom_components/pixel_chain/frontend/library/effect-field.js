// An effect with its settings, as a part of an item: a list to choose from, and the tuner.

/** @import { Call, Catalogue, Hass } from "../types.js" */

import { h, set } from "../dom.js";
import { Tuner } from "../effects/tuner.js";
import { t } from "../texts.js";
import { AMBER } from "./previews.js";

const READ = "pixel_chain/card/read_effect";
export const NO_EFFECT = "off";

/** Holds the chosen effect and its settings, for a preset or a playlist's step. */
export class EffectField {
  #hass;
  #catalogue;
  /** @type {Call} */
  call = { name: "", settings: {} };
  /**
   * The settings of the effects that were chosen before, so that a look at another loses nothing.
   * @type {Map<string, Call["settings"]>}
   */
  #tunings = new Map();
  #tuner;
  list = h("select", { "aria-label": t("effect") }, h("option", { value: NO_EFFECT }, t("no_effect")));

  /**
   * @param {Hass} hass
   * @param {Catalogue} catalogue
   * @param {Record<string, string[]>} groups The names to offer, under their headings.
   * @param {() => void} onChange
   */
  constructor(hass, catalogue, groups, onChange) {
    this.#hass = hass;
    this.#catalogue = catalogue;
    for (const [label, names] of Object.entries(groups).filter(([, names]) => names.length)) {
      this.list.append(h("optgroup", { label }, ...names.map((value) => h("option", { value }, value))));
    }
    const change = (/** @type {string} */ name, settings = this.#tunings.get(name) ?? {}) => {
      this.#hold({ name, settings });
      onChange();
    };
    this.#tuner = new Tuner((/** @type {Call["settings"]} */ settings) => change(this.call.name, settings));
    this.list.onchange = () => change(this.list.value);
  }

  get tuner() {
    return this.#tuner.element;
  }

  /** @param {string} text */
  async read(text) {
    const offers = (/** @type {string} */ name) => [...this.list.options].some(({ value }) => value === name);
    const asItIs = { name: text, settings: {} };
    // The text may name an effect that has been deleted. The list then says so, and the user chooses another.
    const call = offers(text) ? asItIs : await this.#hass.callWS({ type: READ, text }).catch(() => undefined);
    const { name, settings } = call ?? asItIs;
    if (!offers(name)) this.list.prepend(h("option", { value: name }, call ? name : t("gone", { name })));
    this.#hold({ name, settings });
  }

  /** Return the effect and its settings as one text. A setting that is refused throws. */
  async text() {
    const { name, settings } = this.call;
    if (Object.values(settings).every((value) => value === undefined)) return name;
    return /** @type {string} */ ((await this.#hass.callWS({ type: READ, text: name, settings })).text);
  }

  /** @param {Call} call */
  #hold(call) {
    this.call = call;
    this.#tunings.set(call.name, call.settings);
    set(this.list, { value: call.name });
    this.#tuner.show(this.#catalogue, call, AMBER);
  }
}

/**
 * Return the catalogue's effects under the gallery's headings, the home's own first.
 * @param {Catalogue["effects"]} effects
 */
export function byCategory(effects) {
  const kinds = new Set(["own", ...effects.map(({ kind }) => kind)]);
  const namesOf = (/** @type {string} */ wanted) =>
    effects.filter(({ kind }) => kind === wanted).map(({ name }) => name);
  return Object.fromEntries([...kinds].map((kind) => [t(`kind_${kind}`), namesOf(kind)]));
}
