// A light's switch and sliders.

/** @import { Hass, Lamp, Scene } from "../types.js" */

import { h, set } from "../dom.js";
import { Latest } from "../stream.js";
import { t } from "../texts.js";
import { isAvailable, nameOf, percentOf } from "./describe.js";

/**
 * Call an action, and tell whether it worked. Home Assistant shows a refusal itself.
 * @param {Hass} hass
 * @param {string} action Such as "light.turn_on".
 * @param {object} data
 */
export function perform(hass, action, data) {
  const [domain, name] = action.split(".");
  return hass.callService(domain, name, data).then(
    () => true,
    () => false,
  );
}

/**
 * @param {Scene} scene
 * @param {Lamp} light
 */
export const mayUse = ({ hass, active }, light) => active && !light.read_only && isAvailable(hass, light);

/** Switches a light. */
export class Switch {
  element = h("button.switch", { type: "button", role: "switch" });

  /**
   * @param {Scene} scene
   * @param {Lamp} light
   */
  show(scene, light) {
    const isOn = scene.hass.states[light.light]?.state === "on";
    set(this.element, {
      disabled: !mayUse(scene, light),
      "aria-checked": isOn,
      "aria-label": nameOf(scene.hass, light),
      // Not `toggle`: a second tap, before the first shows, must not undo it.
      onclick: () => perform(scene.hass, isOn ? "light.turn_off" : "light.turn_on", { entity_id: light.light }),
    });
  }
}

/** A slider that commands a light as it moves. What the light reports meanwhile doesn't pull it back. */
export class Slider {
  #commands = new Latest(() => this.#settle());
  #isHeld = false;
  #reported = 0;
  #isBehind = true;
  #describe;
  /** @type {(value: number) => Promise<boolean>} */
  #send = async () => false;

  /**
   * @param {string} kind Its class.
   * @param {(value: number) => string} describe
   */
  constructor(kind, describe) {
    this.#describe = describe;
    this.element = h(`input.thick.${kind}`, { type: "range" });
    this.element.oninput = () => {
      const [value, send] = [this.element.valueAsNumber, this.#send];
      this.#paint();
      this.#commands.run(async () => {
        this.#isBehind = false;
        if (!(await send(value))) this.#isBehind = true;
      });
    };
    this.element.onpointerdown = () => {
      this.#isHeld = true;
    };
    // A finger's drag cancels the pointer when the browser takes it over, so its end is the touch's.
    for (const end of ["pointerup", "touchend", "touchcancel", "blur"]) {
      this.element.addEventListener(end, () => {
        this.#isHeld = false;
        this.#settle();
      });
    }
  }

  /**
   * @param {number} value
   * @param {object} properties
   * @param {(value: number) => Promise<boolean>} send
   */
  show(value, properties, send) {
    set(this.element, properties);
    this.#isBehind ||= value !== this.#reported;
    [this.#reported, this.#send] = [value, send];
    this.#settle();
  }

  #settle() {
    if (!this.#isBehind || this.#isHeld || this.#commands.busy) return;
    [this.element.value, this.#isBehind] = [this.#reported, false];
    this.#paint();
  }

  #paint() {
    const { valueAsNumber: value, min, max } = this.element;
    this.element.style.setProperty("--share", (value - min) / (max - min));
    set(this.element, { "aria-valuetext": this.#describe(value) });
  }
}

/** Dims a light. Its left end is off. */
export class Dimmer {
  #slider = new Slider("dimmer", (number) => t("per_cent", { number }));
  element = this.#slider.element;

  /**
   * @param {Scene} scene
   * @param {Lamp} light
   */
  show(scene, light) {
    const { brightness } = scene.hass.states[light.light]?.attributes ?? {};
    const label = t("brightness_of", { name: nameOf(scene.hass, light) });
    this.#slider.show(
      brightness ? percentOf(brightness) : 0,
      { min: "0", max: "100", disabled: !mayUse(scene, light), "aria-label": label },
      (brightness_pct) => perform(scene.hass, "light.turn_on", { entity_id: light.light, brightness_pct }),
    );
  }
}
