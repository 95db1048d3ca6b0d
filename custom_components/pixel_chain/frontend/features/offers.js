// What Home Assistant's dashboard editor offers for our lights: the card, and two features for tiles.

/** @import { Hass } from "../types.js" */

import { setLanguage, t } from "../texts.js";

/** @typedef {{ show: (hass: Hass, light: string, attached: boolean) => void }} Feature */

const FEATURES = { "pixel-chain-strip": "strip", "pixel-chain-effects": "effects" };

/**
 * @param {Hass} hass
 * @param {string} [entityId]
 */
const isOurLight = (hass, entityId = "") =>
  entityId.startsWith("light.") && hass.entities[entityId]?.platform === "pixel_chain";

/**
 * @param {Hass} hass
 * @param {string} entity
 */
export function suggest(hass, entity) {
  if (!isOurLight(hass, entity)) return null;
  const [strip, effects] = Object.keys(FEATURES).map((tag) => `custom:${tag}`);
  const features = [strip, "light-brightness", effects].map((type) => ({ type }));
  return [
    { config: { type: "custom:pixel-chain-card" } },
    { label: t("suggested_tile"), config: { type: "tile", entity, features } },
  ];
}

/** @param {(path: string) => Promise<any>} loadModule Gives nothing if it fails. */
export function defineFeatures(loadModule) {
  const page = /** @type {{ customCardFeatures?: object[] }} */ (window);
  page.customCardFeatures ??= [];
  for (const [tag, name] of Object.entries(FEATURES)) {
    customElements.define(
      tag,
      featureElement(tag, () => loadModule(`features/${name}.js`)),
    );
    const isSupported = (/** @type {Hass} */ hass, /** @type {{ entity_id?: string }} */ context) =>
      isOurLight(hass, context.entity_id);
    page.customCardFeatures.push({ type: tag, name: t(`feature_${name}`), isSupported });
  }
}

/**
 * Return an element that fetches its feature when a dashboard first shows it.
 * @param {string} tag
 * @param {() => Promise<{ Feature: new (host: HTMLElement) => Feature } | undefined>} load
 */
function featureElement(tag, load) {
  return class extends HTMLElement {
    /** @type {Hass | undefined} */
    #hass;
    #light = "";
    /** @type {Feature | undefined} */
    #feature;
    #loading = false;

    static getStubConfig() {
      return { type: `custom:${tag}` };
    }

    /** It has no options. */
    setConfig() {}

    /** @param {Hass} hass */
    set hass(hass) {
      this.#hass = hass;
      this.#show();
    }

    /** @param {{ entity_id?: string } | undefined} context */
    set context(context) {
      this.#light = context?.entity_id ?? "";
      this.#show();
    }

    connectedCallback() {
      this.#show();
    }

    disconnectedCallback() {
      this.#show();
    }

    async #show() {
      if (!this.#hass) return;
      setLanguage(this.#hass.language);
      if (this.#feature) return this.#feature.show(this.#hass, this.#light, this.isConnected);
      if (this.#loading || !this.isConnected) return;
      this.#loading = true;
      const module = await load();
      this.#loading = false;
      this.#feature = module && new module.Feature(this);
      this.#show();
    }
  };
}
