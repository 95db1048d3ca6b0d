// A playlist: its steps in order, each with an effect and perhaps times of its own.

/** @import { Opening, OpenEditor } from "../types.js" */

import { h, icon, iconButton, set, showList } from "../dom.js";
import { t } from "../texts.js";
import { byCategory, EffectField } from "./effect-field.js";

/** @typedef {{ effect: string, settings?: any, duration?: Time, fade?: Time, brightness?: number }} StepFields */
/** @typedef {number | string} Time In seconds if it is saved, and as it was typed in a kept draft. */

const FIRST_FIELDS = { steps: ["Rainbow", "Twinkle"], duration: 30, fade: 2, shuffle: false, repeat: true };
const UNITS_S = { h: 3600, min: 60 };

/**
 * Return a field that takes a time as people type it. The server reads it.
 * @param {Time | undefined} seconds
 * @param {string} placeholder
 * @param {() => void} oninput
 */
function timeField(seconds, placeholder, oninput) {
  let value = seconds ?? "";
  if (typeof seconds === "number") {
    const [unit, unitS] = Object.entries(UNITS_S).find(([, each]) => seconds && seconds % each === 0) ?? ["s", 1];
    value = `${seconds / unitS}${unit}`;
  }
  return h("input", { value, placeholder, oninput, autocomplete: "off", autocapitalize: "off" });
}

/**
 * @param {number | undefined} brightness
 * @param {() => void} oninput
 */
const brightnessField = (brightness, oninput) =>
  h("input", { value: brightness ?? "", inputMode: "numeric", oninput, autocomplete: "off" });

/**
 * @param {string} key
 * @param {HTMLElement} field
 */
const labelled = (key, field) => h("label.field", {}, h("span", {}, t(key)), field);

/** One row. Its settings and times fold out below it. */
class Step {
  static #count = 0;
  key = Step.#count++;
  effect;
  #duration;
  #fade;
  #brightness;
  #details;
  #summary = h("span.hint");
  unfold = iconButton("tune", "", undefined);
  up = iconButton("arrow-up", "", undefined);
  down = iconButton("arrow-down", "", undefined);
  remove = iconButton("close", "", undefined);
  element;

  /**
   * @param {Opening} opening
   * @param {Record<string, string[]>} names
   * @param {StepFields} fields
   */
  constructor({ hass, catalogue, onChange }, names, { duration, fade, brightness }) {
    this.effect = new EffectField(hass, catalogue, names, onChange);
    this.effect.offerColours();
    this.#duration = timeField(duration, t("as_others"), onChange);
    this.#fade = timeField(fade, t("as_others"), onChange);
    const times = h("div.pair", {}, labelled("step_duration", this.#duration), labelled("step_fade", this.#fade));
    this.#brightness = brightnessField(brightness, onChange);
    this.#details = h("div.form", {}, times, labelled("step_brightness", this.#brightness), this.effect.tuner);
    const row = h("div.wells", {}, this.effect.list, this.effect.well, this.unfold, this.up, this.down, this.remove);
    this.element = h("div.step", { role: "group" }, row, this.#summary, this.#details);
  }

  /**
   * @param {number} number
   * @param {number} count
   * @param {boolean} isFolded
   */
  show(number, count, isFolded) {
    const name = (/** @type {string} */ key) => ({ title: t(key, { number }), "aria-label": t(key, { number }) });
    set(this.element, { "aria-label": t("step", { number }) });
    set(this.effect.list, name("step_effect"));
    set(this.effect.well, name("step_colour"));
    set(this.unfold, name("tune_step"));
    set(this.up, { ...name("step_up"), disabled: number === 1 });
    set(this.down, { ...name("step_down"), disabled: number === count });
    set(this.remove, { ...name("remove_step"), disabled: count === 1 });

    const [duration, fade] = [this.#duration.value.trim(), this.#fade.value.trim()];
    const isTuned = Object.values(this.effect.call.settings).some((value) => value !== undefined);
    const own = [duration, fade && t("own_fade", { fade }), isTuned && t("own_settings")].filter(Boolean);
    set(this.#summary, { textContent: own.join(" · "), hidden: !isFolded || !own.length });
    set(this.#details, { hidden: isFolded });
    set(this.unfold, { "aria-expanded": !isFolded });
  }

  get #own() {
    return { duration: this.#duration.value, fade: this.#fade.value, brightness: this.#brightness.value };
  }

  state() {
    return { ...this.effect.state, ...this.#own };
  }

  async fields() {
    return { effect: await this.effect.text(), ...this.#own };
  }
}

/** @type {OpenEditor} */
export async function editPlaylist(opening) {
  const { catalogue, name, fields = FIRST_FIELDS, onChange, onFocus } = opening;
  const others = catalogue.effects.filter((effect) => effect.name !== name);
  const names = { [t("kind_preset")]: catalogue.presets, ...byCategory(others) };
  /**
   * The step whose settings are open. The preview shows it alone, since its turn might be minutes away.
   * @type {Step | undefined}
   */
  let unfolded;
  const rows = h("div.steps", { onchange: show });
  const add = h("button", { type: "button", onclick: addStep }, icon("plus"), t("add_step"));

  /** @param {StepFields | string} given */
  async function makeStep(given) {
    const own = typeof given === "string" ? { effect: given } : given;
    const step = new Step(opening, names, own);
    await step.effect.read(own.effect, own.settings);
    step.unfold.onclick = () => {
      unfolded = unfolded === step ? undefined : step;
      show();
      onFocus();
    };
    step.up.onclick = () => move(step, -1);
    step.down.onclick = () => move(step, 1);
    step.remove.onclick = () => {
      const at = steps.indexOf(step);
      steps.splice(at, 1);
      changed(steps[Math.min(at, steps.length - 1)].effect.list);
    };
    return step;
  }

  async function addStep() {
    const step = await makeStep(FIRST_FIELDS.steps[0]);
    steps.push(step);
    changed(step.effect.list);
  }

  /**
   * @param {Step} step
   * @param {number} by
   */
  function move(step, by) {
    const to = steps.indexOf(step) + by;
    steps.splice(to, 0, ...steps.splice(to - by, 1));
    // At the end of the list the button is disabled. The other one would take a repeated Enter and move it back.
    changed(steps[to + by] ? step[by < 0 ? "up" : "down"] : step.effect.list);
  }

  /** @param {HTMLElement} focused */
  function changed(focused) {
    show();
    focused.focus();
    onChange();
  }

  function show() {
    showList(
      rows,
      steps,
      (/** @type {Step} */ step) => step.element,
      (/** @type {Element} */ _, /** @type {Step} */ step) =>
        step.show(steps.indexOf(step) + 1, steps.length, step !== unfolded),
    );
  }

  /** @type {Step[]} */
  const steps = await Promise.all(fields.steps.map(makeStep));
  const [duration, fade] = [timeField(fields.duration, "30s", onChange), timeField(fields.fade, "0s", onChange)];
  const [shuffle, repeat] = [fields.shuffle, fields.repeat].map((checked) =>
    h("input", { type: "checkbox", checked, onchange: onChange }),
  );
  const brightness = brightnessField(fields.brightness, onChange);
  const ends = ["stay", "off", "back"].map((value) => h("option", { value }, t(`playlist_end_${value}`)));
  const end = h("select", { onchange: onChange }, ...ends);
  end.value = fields.end || "stay";
  const endField = labelled("playlist_end", end);
  const showEnd = () => set(endField, { hidden: repeat.checked });
  repeat.addEventListener("change", showEnd);
  const ofWhole = () => ({
    duration: duration.value,
    fade: fade.value,
    shuffle: shuffle.checked,
    repeat: repeat.checked,
    end: repeat.checked ? "" : end.value,
    brightness: brightness.value,
  });
  showEnd();
  show();
  return {
    element: h(
      "div.form",
      {},
      rows,
      h("div.adders", {}, add),
      h("div.pair", {}, labelled("playlist_duration", duration), labelled("playlist_fade", fade)),
      h("p.hint", {}, t("time_hint")),
      h("div.settings", {}, h("label.check", {}, shuffle, t("shuffle")), h("label.check", {}, repeat, t("repeat"))),
      endField,
      labelled("playlist_brightness", brightness),
    ),
    focused(whole) {
      const step = unfolded && whole.steps[steps.indexOf(unfolded)];
      return step && { steps: [step.effect] };
    },
    fields: async () => ({ steps: await Promise.all(steps.map((step) => step.fields())), ...ofWhole() }),
    state: () => ({ steps: steps.map((step) => step.state()), ...ofWhole() }),
  };
}
