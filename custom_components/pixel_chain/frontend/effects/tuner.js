// The settings of the chosen effect: a control for each that it declares.

import { h, set, showList } from "../dom.js";
import { Colours } from "./colours.js";
import { makeControl } from "./controls.js";

// One control stands for both.
const COLOUR_SOURCES = ["palette", "colors"];
// What a sign shows comes first, and the long list of palettes last.
const PLACES = { text: -1, entity: -1, image: -1, flag: 1 };
const placeOf = ({ name, type }) => (COLOUR_SOURCES.includes(name) ? 2 : (PLACES[type] ?? 0));

export class Tuner {
  #onChange;
  #settings = {};
  #defaults = {};
  /** By the setting's name and shape. They are kept from one effect to the next, and so is their focus. */
  #controls = new Map();
  #about = h("p.hint");
  #rows = h("div.settings");
  #colours;
  element = h("div.tuner", {}, h("div.about", {}, this.#about), this.#rows);

  /** `onChange` gets all the settings, as `pixel_chain.set_effect` takes them. */
  constructor(onChange, isBrief = false) {
    this.#colours = new Colours((choice) => this.#change({ palette: undefined, colors: undefined, ...choice }), isBrief);
    this.#onChange = onChange;
  }

  /** `isLine` leaves out the angle, which turns an effect only on a light that has a shape. */
  show(catalogue, call, rgb, isLine = false) {
    const effect = catalogue.effects.find(({ name }) => name === call?.name);
    this.element.hidden = !effect;
    if (!effect) return;
    this.#settings = call.settings;
    this.#defaults = effect.defaults;
    set(this.#about, { textContent: effect.description });

    const values = { duration: effect.run_s ?? undefined, ...effect.defaults };
    const colourSource = effect.settings.find((name) => COLOUR_SOURCES.includes(name));
    const rows = effect.settings
      .filter((name) => name === colourSource || !COLOUR_SOURCES.includes(name))
      .filter((name) => !(isLine && name === "angle"))
      .map((name) => catalogue.settings.find((setting) => setting.name === name))
      .toSorted((a, b) => placeOf(a) - placeOf(b))
      .map((setting) => ({ key: JSON.stringify(setting), setting, isColours: setting.name === colourSource }));
    showList(
      this.#rows,
      rows,
      (row) => (row.isColours ? this.#colours : this.#control(row, catalogue)).element,
      (_, { key, setting: { name }, isColours }) => {
        if (isColours) this.#colours.show(catalogue, effect, call.settings, rgb);
        else this.#controls.get(key).show(call.settings[name] ?? values[name]);
      },
    );
  }

  #control({ key, setting }, { hints }) {
    const onChange = (value) => this.#change({ [setting.name]: value });
    if (!this.#controls.has(key)) {
      const canStand = () => this.#defaults.speed === undefined;
      this.#controls.set(key, makeControl({ ...setting, hint: hints[setting.name], canStand }, onChange));
    }
    return this.#controls.get(key);
  }

  #change(settings) {
    this.#onChange({ ...this.#settings, ...settings });
  }
}
