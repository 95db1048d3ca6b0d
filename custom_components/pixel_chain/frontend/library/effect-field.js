// An effect with its settings, as a part of an item: a list to choose from, and the tuner.

/** @import { Call, Catalogue, Hass } from "../types.js" */

import { h, set } from "../dom.js";
import { Tuner } from "../effects/tuner.js";
import { t } from "../texts.js";
import { AMBER } from "./previews.js";

const READ = "pixel_chain/card/read_effect";
export const NO_EFFECT = "off";
const [A_COLOUR, DARK] = ["@colour", "#000000"];
const COLOUR = /^#[0-9a-f]{6}$/;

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
  /** @type {string | undefined} The text that was read, until the user changes something. It may name a preset. */
  #asRead;
  /** It shows while the list says "A colour". */
  well = h("input", { type: "color", value: "#ff8000", hidden: true });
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
    const labels = new Map(catalogue.effects.map(({ name, label }) => [name, label]));
    const option = (/** @type {string} */ value) => h("option", { value }, labels.get(value) ?? value);
    for (const [label, names] of Object.entries(groups).filter(([, names]) => names.length)) {
      this.list.append(h("optgroup", { label }, ...names.map(option)));
    }
    const change = (/** @type {string} */ name, settings = this.#tunings.get(name) ?? {}) => {
      this.#asRead = undefined;
      this.#hold({ name, settings });
      onChange();
    };
    this.#tuner = new Tuner((/** @type {Call["settings"]} */ settings) => change(this.call.name, settings));
    this.list.onchange = () => change(this.list.value === A_COLOUR ? this.well.value : this.list.value);
    this.well.oninput = () => change(this.well.value);
  }

  /** Offer a plain colour and a dark pause too, as a playlist's step may be. */
  offerColours() {
    this.list.prepend(h("option", { value: A_COLOUR }, t("a_colour")), h("option", { value: DARK }, t("dark_pause")));
  }

  /** What `read` takes to show the same again. */
  get state() {
    return this.#asRead ? { effect: this.#asRead } : { effect: this.call.name, settings: this.call.settings };
  }

  get tuner() {
    return this.#tuner.element;
  }

  /**
   * @param {string} text
   * @param {Call["settings"]} [tuned] Settings that the text doesn't hold.
   */
  async read(text, tuned) {
    const offers = (/** @type {string} */ name) => [...this.list.options].some(({ value }) => value === name);
    const asItIs = { name: text, settings: tuned ?? {} };
    this.#asRead = tuned ? undefined : text;
    if (COLOUR.test(text) && !offers(text) && offers(A_COLOUR)) {
      [this.well.value, this.list.value] = [text, A_COLOUR];
      return this.#hold(asItIs);
    }
    // The text may name an effect that has been deleted. The list then says so, and the user chooses another.
    const call = offers(text) ? asItIs : await this.#hass.callWS({ type: READ, text }).catch(() => undefined);
    const { name, settings } = call ?? asItIs;
    if (!offers(name)) this.list.prepend(h("option", { value: name }, call ? name : t("gone", { name })));
    this.list.value = name;
    this.#hold({ name, settings });
  }

  /** Return the effect and its settings as one text. A setting that is refused throws. */
  async text() {
    if (this.#asRead) return this.#asRead;
    const { name, settings } = this.call;
    if (Object.values(settings).every((value) => value === undefined)) return name;
    return /** @type {string} */ ((await this.#hass.callWS({ type: READ, text: name, settings })).text);
  }

  /** @param {Call} call */
  #hold(call) {
    this.call = call;
    this.#tunings.set(call.name, call.settings);
    set(this.well, { hidden: this.list.value !== A_COLOUR });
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
