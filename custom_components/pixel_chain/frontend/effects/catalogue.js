// What can be picked and tuned: the server's catalogue, and the home's images and entities for a sign to show.

/** @import { Catalogue, Hass, Kind, Setting } from "../types.js" */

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
    // The descriptions are the manual's too, which marks a setting's name with backticks.
    effects: catalogue.effects.map((effect) => ({ ...effect, description: effect.description.replaceAll("`", "") })),
    settings: catalogue.settings.map((setting) => ({ ...setting, ...offers[setting.type] })),
  };
}
