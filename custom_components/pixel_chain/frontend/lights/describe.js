// A light and its look, in words.

/** @import { Hass, Lamp, Scene } from "../types.js" */

import { labelOf } from "../names.js";
import { t } from "../texts.js";

export const NO_EFFECT = "off";
export const MIXED = "Mixed";

/**
 * @param {Hass} hass
 * @param {{ light?: string, name: string }} light
 * @returns {string}
 */
export const nameOf = (hass, { light = "", name }) => hass.states[light]?.attributes.friendly_name ?? name;

/** @param {number} brightness Of 255. */
export const percentOf = (brightness) => Math.max(1, Math.round(brightness / 2.55));

/**
 * Return an effect's name without its settings and its group. Only a preset's name can hold a bracket.
 * @param {string} text
 * @param {{ name: string }[]} presets
 */
export function effectName(text, presets) {
  const [head] = text.split(" @ ");
  return head.includes("(") && !presets.some(({ name }) => name === head) ? head.split("(")[0] : head;
}

/**
 * Return that name as the user is shown it.
 * @param {string} text
 * @param {Pick<Scene, "presets" | "kinds">} library
 */
export const effectLabel = (text, { presets, kinds }) => labelOf("effect", effectName(text, presets), kinds);

/**
 * Return the whole text, with the label in place of the name.
 * @param {string} text
 * @param {Pick<Scene, "presets" | "kinds">} library
 */
export const labelledText = (text, library) =>
  effectLabel(text, library) + text.slice(effectName(text, library.presets).length);

/**
 * @param {Hass} hass
 * @param {Lamp} light
 */
export const isAvailable = (hass, { light }) => (hass.states[light]?.state ?? "unavailable") !== "unavailable";

/**
 * Return why a light may not show what it is told. It takes commands for a while after its bridge has gone.
 * @param {Hass} hass
 * @param {Lamp} light
 */
export function whyAway(hass, light) {
  const away = light.members.map(({ bridge }) => bridge).find(({ available }) => !available);
  if (away) return t(away.loaded ? "bridge_away" : "bridge_not_loaded", { name: away.name });
  return isAvailable(hass, light) ? undefined : t("light_unavailable");
}

/**
 * Return "40% · Comet", "Off", or why the light is away.
 * @param {Scene} scene
 * @param {Lamp} light
 */
export function summaryOf(scene, light) {
  const { hass } = scene;
  const [state, away] = [hass.states[light.light], whyAway(hass, light)];
  if (away || state.state !== "on") return away ?? hass.formatEntityState(state);
  const { brightness = 255, effect = NO_EFFECT } = state.attributes;
  const level = t("per_cent", { number: percentOf(brightness) });
  return effect === NO_EFFECT ? level : `${level} · ${effect === MIXED ? t("mixed") : effectLabel(effect, scene)}`;
}
