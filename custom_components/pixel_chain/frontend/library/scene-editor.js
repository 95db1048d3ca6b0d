// A scene is not edited but taken from the lights, so its form asks only which lights.

/** @import { Hass } from "../types.js" */

import { h, set } from "../dom.js";
import { compareNames, t } from "../texts.js";

/**
 * A new scene begins with the lights that are on, and a saved one with its own.
 * @param {Hass} hass
 * @param {string} [savedName]
 */
export async function chooseLights(hass, savedName) {
  const saved = savedName && { type: "pixel_chain/card/library_item", kind: "scenes", name: savedName };
  /** @type {string[]} */
  const held = saved ? Object.keys((await hass.callWS(saved)).fields.lights) : [];
  const ours = (/** @type {string} */ key) =>
    Object.keys(hass.states).filter((entityId) => {
      const entity = hass.entities[entityId];
      return entityId.startsWith("light.") && entity?.platform === "pixel_chain" && entity.translation_key === key;
    });
  const segments = [...new Set([...ours("segment"), ...held])];
  const chosen = new Set(savedName ? held : segments.filter((light) => hass.states[light]?.state === "on"));
  const nameOf = (/** @type {string} */ light) => hass.states[light]?.attributes.friendly_name ?? light;
  const sorted = (/** @type {string[]} */ lights) => lights.toSorted((a, b) => compareNames(nameOf(a), nameOf(b)));
  const offered = new Set(segments);
  const membersOf = (/** @type {string} */ light) => hass.states[light]?.attributes.entity_id ?? [];
  const groups = ours("group").filter(
    (light) => membersOf(light).length && membersOf(light).every((/** @type {string} */ each) => offered.has(each)),
  );

  /** A box for several lights only ticks theirs. @type {{ box: HTMLInputElement, lights: string[] }[]} */
  const boxes = [];
  const showTicks = () => {
    for (const { box, lights } of boxes) {
      const count = lights.filter((light) => chosen.has(light)).length;
      set(box, { checked: count === lights.length, indeterminate: count > 0 && count < lights.length });
    }
  };
  /**
   * @param {string} label
   * @param {string[]} lights
   * @param {string} [state] What a single light shows.
   */
  const row = (label, lights, state) => {
    const box = h("input", { type: "checkbox", "aria-label": label });
    box.onchange = () => {
      for (const light of lights) chosen[box.checked ? "add" : "delete"](light);
      showTicks();
    };
    boxes.push({ box, lights });
    const text = h(state === undefined ? "span.name.several" : "span.name", {}, label);
    return h("label.check", {}, box, text, h("span.hint", {}, state ?? ""));
  };
  const stateOf = (/** @type {string} */ light) =>
    hass.states[light] ? hass.formatEntityState(hass.states[light]) : "";
  const choices = h(
    "fieldset.choices",
    { "aria-label": t("scene_lights") },
    ...(segments.length > 1 ? [row(t("all_lights"), segments)] : []),
    ...sorted(groups).map((light) => row(nameOf(light), membersOf(light))),
    ...sorted(segments).map((light) => row(nameOf(light), [light], stateOf(light))),
  );
  showTicks();

  const name = h("input", { autocomplete: "off", placeholder: t("name"), "aria-label": t("name") });
  const problem = h("p.message.error", { role: "alert", hidden: true });
  const hint = h("p.hint", {}, t("scene_hint"));
  const element = h("div.form", {}, ...(savedName ? [] : [name]), hint, choices, problem);
  element.addEventListener("input", () => set(problem, { hidden: true }));

  /** Return what to save. If something is missing, say that instead. */
  const ready = () => {
    const typed = savedName ?? name.value.trim();
    if (typed && chosen.size) return { name: typed, fields: { entity_id: [...chosen] } };
    set(problem, { textContent: t(typed ? "needs_light" : "needs_name"), hidden: false });
    if (!typed) name.focus();
    return undefined;
  };
  return { element, ready };
}
