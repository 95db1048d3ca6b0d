// A control for each type of setting that an effect can declare.

/** @import { Setting } from "../types.js" */

import { h, set } from "../dom.js";
import { formatNumber, hasText, t } from "../texts.js";
import { fromHex, toHex } from "./css-colours.js";

/**
 * @typedef {{ element: HTMLElement, show: (value: any) => void }} Control
 * @typedef {Setting & { hint: string, canStand?: () => boolean }} Declared
 *   `canStand` tells whether the effect is still without a speed, as Pattern is.
 * @typedef {(setting: Declared, onChange: (value: unknown) => void) => Control} MakeControl
 *   A value of `undefined` leaves the choice to the effect.
 */

const UNITS_S = { hours: 3600, minutes: 60, seconds: 1 };
const ROUND_NUMBERS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9];
// A range that spans this factor needs fine steps at its low end, and coarse ones at its high end.
const WIDE_RANGE = 200;

// A field finds its suggestions by id, and a playlist can have several such fields.
let entityFields = 0;

/**
 * Show a value in a field, unless it is the one shown last: the user may be typing another.
 * @param {HTMLInputElement} field
 */
function filler(field) {
  /** @type {string | undefined} */
  let shown;
  field.addEventListener("change", () => {
    shown = undefined;
  });
  return (/** @type {string} */ text) => {
    if (text !== shown) field.value = shown = text;
  };
}

/** @type {MakeControl} */
function speed({ label, canStand }, onChange) {
  // In doublings, so that half speed is as far from the middle as double.
  const slider = h("input", { type: "range", min: -3, max: 3, step: 0.25, "aria-label": label });
  const output = h("output");
  slider.oninput = () => {
    const stands = canStand?.() && slider.value === slider.min;
    onChange(stands ? undefined : Number((2 ** slider.valueAsNumber).toPrecision(2)));
  };
  return {
    element: h("div.setting", {}, h("div.line", {}, label, output), slider),
    show(value) {
      const text = value ? t("times", { speed: formatNumber(value) }) : t("still");
      set(slider, { valueAsNumber: Math.max(-3, Math.log2(value || 0)), "aria-valuetext": text });
      set(output, { textContent: text });
    },
  };
}

/**
 * Return the values at which a slider stops.
 * @param {number} least
 * @param {number} most
 */
function stopsBetween(least, most) {
  const between = [];
  if (least > 0 && most / least >= WIDE_RANGE) {
    for (let power = Math.floor(Math.log10(least)); 10 ** power < most; power++) {
      between.push(
        ...ROUND_NUMBERS.map((each) => each * 10 ** power).map((each) => (least < 1 ? each : Math.round(each))),
      );
    }
  } else {
    const step = 5 * 10 ** Math.floor(Math.log10((most - least) / 100) + 0.5);
    for (let count = Math.ceil(least / step); count * step < most; count++) between.push(count * step);
  }
  const inside = between.map((each) => Number(each.toPrecision(6))).filter((each) => least < each && each < most);
  return [least, ...new Set(inside), most];
}

/** @type {MakeControl} */
function number({ label, least = 0, most = 1 }, onChange) {
  const stops = stopsBetween(least, most);
  const slider = h("input", { type: "range", min: 0, max: stops.length - 1, "aria-label": label });
  const field = h("input.short", { type: "number", min: least, max: most, step: "any", placeholder: t("automatic") });
  const fill = filler(set(field, { "aria-label": t("as_number", { setting: label }) }));
  slider.oninput = () => onChange(stops[slider.valueAsNumber]);
  field.onchange = () => onChange(field.value ? field.valueAsNumber : undefined);
  return {
    element: h("div.slider", {}, h("span", {}, label), slider, field),
    show(value) {
      const distances = stops.map((stop) => Math.abs(stop - (value ?? least)));
      const text = value === undefined ? t("automatic") : formatNumber(value);
      set(slider, { valueAsNumber: distances.indexOf(Math.min(...distances)), "aria-valuetext": text });
      fill(String(value ?? ""));
    },
  };
}

/** @type {MakeControl} */
function duration({ label }, onChange) {
  /** @type {number | undefined} */
  let shownS;
  const amount = h("input", { type: "number", min: 0, step: "any", "aria-label": label });
  const units = Object.entries(UNITS_S).map(([name, value]) => h("option", { value }, t(name)));
  const unit = h("select", { "aria-label": t("unit_of", { setting: label }) }, ...units);
  amount.onchange = unit.onchange = () => {
    shownS = amount.value ? amount.valueAsNumber * unit.value : undefined;
    onChange(shownS);
  };
  return {
    element: h("div.line", {}, label, h("div.duration", {}, amount, unit)),
    show(value) {
      if (value === shownS) return;
      const unitS = Object.values(UNITS_S).find((seconds) => value && value % seconds === 0) ?? 1;
      [amount.value, unit.value, shownS] = [value === undefined ? "" : value / unitS, unitS, value];
    },
  };
}

/** @type {MakeControl} */
function flag({ label }, onChange) {
  const box = h("input", { type: "checkbox", onchange: () => onChange(box.checked) });
  return { element: h("label.check", {}, box, label), show: (value) => set(box, { checked: Boolean(value) }) };
}

/** @type {MakeControl} */
function colour({ label }, onChange) {
  const well = h("input", { type: "color", oninput: () => onChange(fromHex(well.value)) });
  return {
    element: h("label.line", {}, label, h("span.wells", {}, well)),
    show: (value) => set(well, { value: toHex(value ?? [0, 0, 0]) }),
  };
}

/** @type {(setting: Declared, onChange: (value: unknown) => void, unchosen?: string) => Control} */
function choice({ label, choices = [] }, onChange, unchosen = t("automatic")) {
  const options = choices.map((value) => h("option", { value }, value));
  const list = h("select", { "aria-label": label }, h("option", { value: "" }, unchosen), ...options);
  list.onchange = () => onChange(list.value || undefined);
  return { element: h("div.line.chosen", {}, label, list), show: (value) => set(list, { value: value ?? "" }) };
}

/**
 * A text field. It also serves any type that the card doesn't know, since the server reads every setting from text.
 * @type {(setting: Declared, onChange: (value: unknown) => void, field?: HTMLInputElement) => Control}
 */
function typed({ label, hint }, onChange, field = h("input")) {
  set(field, { autocomplete: "off", enterKeyHint: "done", "aria-label": label, "aria-description": hint });
  const fill = filler(field);
  field.onchange = () => onChange(field.value || undefined);
  return {
    element: h("div.setting", {}, label, field, h("span.hint", {}, hint)),
    show: (value) => fill(typeof value === "object" ? JSON.stringify(value) : String(value ?? "")),
  };
}

/** @type {MakeControl} */
function text(setting, onChange) {
  return typed({ ...setting, hint: t("text_hint", setting) }, onChange, h("input", { maxLength: setting.most }));
}

/** @type {MakeControl} */
function entity(setting, onChange) {
  const suggestions = h("datalist", { id: `entities-${entityFields++}` });
  const field = h("input", { autocapitalize: "off", spellcheck: false, placeholder: t("find_entity") });
  field.setAttribute("list", suggestions.id);
  field.onfocus = () => {
    const states = Object.entries(setting.states?.() ?? {}).sort(([a], [b]) => a.localeCompare(b));
    suggestions.replaceChildren(
      ...states.map(([value, { attributes }]) => h("option", { value }, attributes.friendly_name ?? "")),
    );
  };
  const control = typed({ ...setting, hint: t("entity_hint") }, onChange, field);
  control.element.append(suggestions);
  return control;
}

/** @type {MakeControl} */
function image(setting, onChange) {
  const { element, show } = choice(setting, onChange, t("no_image"));
  return { element: h("div.setting", {}, element, h("span.hint", {}, t("image_hint"))), show };
}

/** @type {Record<string, MakeControl | undefined>} */
const BY_TYPE = { number, duration, flag, colour, text, entity, image };

/** @type {MakeControl} */
export function makeControl(setting, onChange) {
  const key = `setting_${setting.name}`;
  const make = setting.name === "speed" ? speed : (BY_TYPE[setting.type] ?? (setting.choices ? choice : typed));
  const control = make({ ...setting, label: hasText(key) ? t(key) : setting.label }, onChange);
  control.element.title = setting.hint;
  return control;
}
