// What can be picked and tuned: the server's catalogue, and the home's images and entities for a sign to show.

/** @import { Catalogue, Hass, Kind, Setting } from "../types.js" */

import { labelOf } from "../names.js";
import { builtIn, compareNames } from "../texts.js";

/**
 * Return the things with their labels, in the order of those.
 * @template {{ name: string }} T
 * @param {"effect" | "palette"} what
 * @param {T[]} things
 * @param {Kind[]} library
 */
const labelled = (what, things, library) =>
  things
    .map((thing) => ({ ...thing, label: labelOf(what, thing.name, library) }))
    .sort((a, b) => compareNames(a.label, b.label));

/**
 * @param {() => Hass} current Home Assistant replaces this object at every change of a state.
 * @param {Kind[]} library
 * @returns {Promise<Catalogue>}
 */
export async function loadCatalogue(current, library) {
  /** @type {Catalogue} */
  const catalogue = await current().callWS({ type: "pixel_chain/card/effects" });
  const images = library.find(({ kind }) => kind === "images")?.items ?? [];
  /** @type {Record<string, Partial<Setting> | undefined>} */
  const offers = {
    image: { choices: images.map(({ name }) => name) },
    // A function, because the tuner compares settings as JSON on every change, and a home has thousands of states.
    entity: { states: () => current().states },
  };
  return {
    ...catalogue,
    effects: labelled("effect", catalogue.effects, library)
      .sort((a, b) => Number(a.kind === "holiday") - Number(b.kind === "holiday"))
      // The descriptions are the manual's too, which marks a setting's name with backticks.
      .map((effect) => ({ ...effect, description: builtIn(effect.description).replaceAll("`", "") })),
    palettes: labelled("palette", catalogue.palettes, library),
    settings: catalogue.settings.map((each) => ({ ...each, label: builtIn(each.label), ...offers[each.type] })),
    hints: Object.fromEntries(Object.entries(catalogue.hints).map(([name, hint]) => [name, builtIn(hint)])),
  };
}
