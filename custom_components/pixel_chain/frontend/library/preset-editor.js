// Changes a preset in the library's list. It shows in the thumbnail, and on no light until it is saved.

/** @import { Call, Hass } from "../types.js" */
/** @import { ItemEditor } from "./library.js" */

import { h, set } from "../dom.js";
import { Tuner } from "../effects/tuner.js";
import { Latest } from "../stream.js";
import { t } from "../texts.js";
import { AMBER } from "./previews.js";

/**
 * @param {Hass} hass
 * @param {{ effect: string }} fields
 * @param {(text: string) => void} onPreview
 * @returns {Promise<ItemEditor>}
 */
export async function editPreset(hass, fields, onPreview) {
  const type = "pixel_chain/card/read_effect";
  const [catalogue, stored] = await Promise.all([
    hass.callWS({ type: "pixel_chain/card/effects" }),
    // Its effect may be gone. Then the user chooses another.
    hass.callWS({ type, text: fields.effect }).catch(() => ({ name: fields.effect, settings: {} })),
  ]);
  /** @type {Call} */
  let call = stored;
  /** @type {Map<string, Call["settings"]>} */
  const tunings = new Map();
  const previews = new Latest();
  const effects = h("select", { "aria-label": t("effect") });
  const tuner = new Tuner((/** @type {Call["settings"]} */ settings) => change({ name: call.name, settings }));

  /** @param {Call} changed */
  function change(changed) {
    call = changed;
    tunings.set(call.name, call.settings);
    tuner.show(catalogue, call, AMBER);
    const message = { type, text: call.name, settings: call.settings };
    // A setting that is refused is explained on saving.
    previews.run(() =>
      hass.callWS(message).then(
        ({ text }) => onPreview(text),
        () => {},
      ),
    );
  }

  for (const { name } of catalogue.effects) effects.append(h("option", { value: name }, name));
  const onchange = () => change({ name: effects.value, settings: tunings.get(effects.value) ?? {} });
  set(effects, { value: call.name, onchange });
  change(call);
  return {
    element: h("div.form", {}, effects, tuner.element),
    fields: () => ({ effect: call.name, ...call.settings }),
  };
}
