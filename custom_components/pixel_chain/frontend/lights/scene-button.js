// Makes a scene of a light's present look with one tap, for voices that know no effects.

/** @import { Hass, Lamp, Scene } from "../types.js" */

import { h, icon, set } from "../dom.js";
import { explain, t } from "../texts.js";
import { colourName } from "./colour.js";
import { mayUse } from "./controls.js";
import { effectLabel, MIXED, NO_EFFECT, nameOf } from "./describe.js";

/**
 * Return the name, with a number if a scene has or had it.
 * @param {Hass} hass
 * @param {string} wanted
 */
async function freeName(hass, wanted) {
  for (let number = 1; ; number++) {
    const name = number > 1 ? `${wanted} ${number}` : wanted;
    const check = await hass.callWS({ type: "pixel_chain/card/check_name", kind: "scenes", name });
    if (!check.replaces && !check.former_name_of) return name;
  }
}

/** The scene is named after the light and its look, and never replaces another. */
export class SceneButton {
  /** @type {unknown} The state that was saved last. A second tap on it makes no second scene. */
  #saved;
  element = h("button.chip", { type: "button" }, icon("movie-open-plus-outline"), t("make_scene"));
  message = h("p.message", { role: "status", hidden: true });

  /**
   * @param {Scene} scene
   * @param {Lamp} light
   */
  show(scene, light) {
    const state = scene.hass.states[light.light];
    if (state !== this.#saved) this.message.hidden = true;
    set(this.element, {
      hidden: !scene.changeableKinds.some(({ kind }) => kind === "scenes"),
      disabled: state?.state !== "on" || !mayUse(scene, light),
      onclick: () => state === this.#saved || this.#save(scene, light),
    });
  }

  /**
   * @param {Scene} scene
   * @param {Lamp} light
   */
  async #save(scene, light) {
    const { hass } = scene;
    const state = hass.states[light.light];
    const { effect = NO_EFFECT } = state.attributes;
    const look = [NO_EFFECT, MIXED].includes(effect) ? colourName(state.attributes) : effectLabel(effect, scene);
    this.#saved = state;
    try {
      const name = await freeName(hass, t("scene_name", { name: nameOf(hass, light), look }));
      const service_data = { entity_id: light.light, name };
      await hass.callWS({ type: "call_service", domain: "pixel_chain", service: "save_scene", service_data });
      set(this.message, { className: "message", textContent: t("scene_made", { name }), hidden: false });
    } catch (error) {
      this.#saved = undefined;
      set(this.message, { className: "message error", textContent: await explain(hass, error), hidden: false });
    }
    this.message.scrollIntoView({ block: "nearest" });
  }
}
