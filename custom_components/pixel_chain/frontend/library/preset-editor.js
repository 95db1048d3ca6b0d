// A preset: an effect and its settings, and perhaps a brightness and a colour.

/** @import { OpenEditor } from "../types.js" */

import { h, set } from "../dom.js";
import { makeControl } from "../effects/controls.js";
import { t } from "../texts.js";
import { byCategory, EffectField, NO_EFFECT } from "./effect-field.js";
import { AMBER } from "./previews.js";

const FULL = 255;
const WARM_WHITE_K = 2700;

/** @type {OpenEditor} */
export async function editPreset({ hass, catalogue, fields = { effect: "Rainbow" }, onChange }) {
  const effects = catalogue.effects.filter(({ is_playlist }) => !is_playlist);
  const effect = new EffectField(hass, catalogue, byCategory(effects), changed);
  // A saved preset has its settings in the effect's text, and a kept draft beside it.
  const settings = Object.entries(fields).filter(([key]) => catalogue.settings.some(({ name }) => name === key));
  await effect.read(fields.effect ?? NO_EFFECT, Object.fromEntries(settings));

  // The brightness and the colours keep their values while the preset doesn't use them.
  const look = { brightness: FULL, rgb_color: AMBER, color_temp_kelvin: WARM_WHITE_K, ...fields };
  /** @type {(key: string, shape: { type: string, least?: number, most?: number }, scale?: number) => any} */
  const control = (key, shape, scale) =>
    makeControl({ name: key, label: t(`preset_${key}`), hint: "", ...shape }, (value) => {
      if (value !== undefined) look[key] = scale ? Math.round(Number(value) * scale) : value;
      changed();
    });
  const brightness = control("brightness", { type: "number", least: 1, most: 100 }, FULL / 100);
  const colour = control("rgb_color", { type: "colour" });
  const white = control("color_temp_kelvin", { type: "number", least: 1000, most: 10000 }, 1);
  const dims = h("input", { type: "checkbox", checked: "brightness" in fields, onchange: changed });
  const sources = { "": t("keeps_colour"), rgb_color: t("a_colour"), color_temp_kelvin: t("a_white") };
  const options = Object.entries(sources).map(([value, label]) => h("option", { value }, label));
  const source = h("select", { "aria-label": t("lights_colour"), onchange: changed }, ...options);
  source.value = Object.keys(sources).find((key) => key in fields) ?? "";

  function show() {
    // A preset with no effect is a colour.
    options[0].disabled = effect.call.name === NO_EFFECT;
    if (options[0].disabled && !source.value) source.value = "rgb_color";
    brightness.show(Math.max(1, Math.round((look.brightness * 100) / FULL)));
    colour.show(look.rgb_color);
    white.show(look.color_temp_kelvin);
    set(brightness.element, { hidden: !dims.checked });
    set(colour.element, { hidden: source.value !== "rgb_color" });
    set(white.element, { hidden: source.value !== "color_temp_kelvin" });
  }

  function changed() {
    show();
    onChange();
  }

  show();
  const ofLight = h(
    "div.form.of-light",
    {},
    h("div.line.chosen", {}, t("lights_colour"), source),
    colour.element,
    white.element,
    h("label.check", {}, dims, t("sets_brightness")),
    brightness.element,
  );
  const state = () => ({
    ...(effect.call.name === NO_EFFECT ? {} : { effect: effect.call.name, ...effect.call.settings }),
    ...(dims.checked ? { brightness: look.brightness } : {}),
    ...(source.value ? { [source.value]: look[source.value] } : {}),
  });
  return { element: h("div.form", {}, effect.list, effect.tuner, ofLight), fields: state, state };
}
