// A light's colour and white: a few to tap, and sliders for the rest.

/** @import { Lamp, Scene, State } from "../types.js" */

import { arrowKeys, cssColour, h, set } from "../dom.js";
import { fromHex, toHex } from "../effects/css-colours.js";
import { Latest } from "../stream.js";
import { t } from "../texts.js";
import { mayUse, perform, Slider } from "./controls.js";

/** By their hues, in degrees. */
const COLOURS = { red: 0, orange: 30, yellow: 55, green: 120, turquoise: 175, blue: 240, purple: 275, pink: 320 };
const WHITES = [
  { name: "warm", kelvin: 2700, rgb: [255, 190, 120] },
  { name: "neutral", kelvin: 4000, rgb: [255, 228, 195] },
  { name: "cool", kelvin: 6500, rgb: [240, 246, 255] },
];
const PALE_BELOW = 15;

/** @param {State["attributes"]} attributes */
const isWhite = ({ color_temp_kelvin, hs_color }) => Boolean(color_temp_kelvin) || !(hs_color?.[1] >= PALE_BELOW);

/**
 * Return the name of the nearest colour or white.
 * @param {State["attributes"]} attributes
 */
export function colourName(attributes) {
  const { color_temp_kelvin: kelvin, hs_color: hs } = attributes;
  const distances = isWhite(attributes)
    ? WHITES.map((white) => ({ name: white.name, far: Math.abs(white.kelvin - (kelvin ?? 6500)) }))
    : Object.entries(COLOURS).map(([name, hue]) => ({ name, far: Math.abs(((hue - hs[0] + 540) % 360) - 180) }));
  return t(`colour_${distances.sort((a, b) => a.far - b.far)[0].name}`);
}

/** Offers what the light can show. */
export class ColourPicker {
  /** @type {(fields: object) => Promise<boolean>} */
  #turnOn = async () => false;
  #picks = new Latest();
  #hue = new Slider("hue", (hue) => colourName({ hs_color: [hue, 100] }));
  #kelvin = new Slider("kelvin", (kelvin) => t("kelvin", { kelvin }));
  #any = h("input.any", { type: "color", title: t("any_colour"), "aria-label": t("any_colour") });
  #hues = Object.entries(COLOURS).map(([name, hue]) =>
    this.#spot(name, `hsl(${hue} 100% 50%)`, { hs_color: [hue, 100] }),
  );
  #whites = WHITES.map(({ name, kelvin, rgb }) => this.#spot(name, cssColour(rgb), { color_temp_kelvin: kelvin }));
  #colourRows = h(
    "div.colour-rows",
    { role: "group", "aria-label": t("colour_of_light") },
    h("div.spots", {}, ...this.#hues),
    this.#hue.element,
    this.#any,
  );
  #whiteRow = h("div.white-row", { role: "group", "aria-label": t("white") }, ...this.#whites, this.#kelvin.element);
  #settle = [arrowKeys(this.#colourRows, () => this.#hues), arrowKeys(this.#whiteRow, () => this.#whites)];
  element = h("div.stack", {}, this.#colourRows, this.#whiteRow);

  constructor() {
    this.#any.oninput = () => this.#picks.run(() => this.#turnOn({ rgb_color: fromHex(this.#any.value) }));
  }

  /**
   * @param {Scene} scene
   * @param {Lamp} light
   */
  show(scene, light) {
    const attributes = scene.hass.states[light.light]?.attributes ?? {};
    const { hs_color: hs, rgb_color: rgb, color_temp_kelvin: kelvin, supported_color_modes: modes = [] } = attributes;
    const { min_color_temp_kelvin: least = 2000, max_color_temp_kelvin: most = 6500 } = attributes;
    this.#turnOn = (fields) => perform(scene.hass, "light.turn_on", { entity_id: light.light, ...fields });
    set(this.#colourRows, { hidden: !modes.some((/** @type {string} */ mode) => mode.startsWith("rgb")) });
    set(this.#whiteRow, { hidden: !modes.includes("color_temp") || least >= most });
    set(this.element, { inert: !mayUse(scene, light), hidden: this.#colourRows.hidden && this.#whiteRow.hidden });

    const hue = isWhite(attributes) ? undefined : Math.round(hs[0]);
    Object.values(COLOURS).forEach((each, at) => {
      set(this.#hues[at], { "aria-pressed": each === hue && hs[1] > 99 });
    });
    WHITES.forEach((each, at) => {
      set(this.#whites[at], { "aria-pressed": each.kelvin === kelvin });
    });
    for (const settle of this.#settle) settle();
    const hueRange = { min: "0", max: "359", "aria-label": t("hue"), "data-idle": hue === undefined };
    this.#hue.show(hue ?? 0, hueRange, (degrees) => this.#turnOn({ hs_color: [degrees, 100] }));
    const range = { min: `${least}`, max: `${most}`, step: "50", "aria-label": t("warmth"), "data-idle": !kelvin };
    this.#kelvin.show(kelvin ?? least, range, (color_temp_kelvin) => this.#turnOn({ color_temp_kelvin }));
    if (rgb && !this.#picks.busy) set(this.#any, { value: toHex(rgb.map(Math.round)) });
  }

  /**
   * @param {string} name
   * @param {string} background
   * @param {object} fields
   */
  #spot(name, background, fields) {
    const [label, onclick] = [t(`colour_${name}`), () => this.#turnOn(fields)];
    return h("button.spot", { type: "button", title: label, "aria-label": label, style: { background }, onclick });
  }
}
