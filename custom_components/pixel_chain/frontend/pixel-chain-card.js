// Every page of Home Assistant loads this. The rest is fetched for the panel, a card or a tile's feature.

/** @import { Hass } from "./types.js" */
/** @typedef {{ show: (hass: Hass, light: string, attached: boolean) => void }} Feature */

import { checkOptions, optionsForm } from "./options.js";
import { setLanguage, t } from "./texts.js";

const TAG = "pixel-chain-card";
const FEATURES = { "pixel-chain-strip": "strip", "pixel-chain-effects": "effects" };
const RETRY_MS = 2000;

// One for all the page's cards: after a failure, they load from a folder that it hasn't seen.
let folder = ".";
const freshFolder = () => `/pixel_chain/fresh${Date.now()}`;

const followLanguage = () => setLanguage(document.querySelector("home-assistant")?.hass?.language);

/** Return a module of the card once its words are there too, or nothing after a pause if it can't be fetched. */
async function loadModule(path, language, onFailure) {
  const tried = folder;
  // In another folder, it is not the `texts.js` that this file has.
  const words = import(`${tried}/texts.js`).then((texts) => texts.setLanguage(language));
  const [module] = await Promise.all([import(`${tried}/${path}`), words, setLanguage(language)]).catch(() => []);
  if (module) return module;
  onFailure?.();
  await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  if (folder === tried) folder = freshFolder();
}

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
function suggest(hass, entity) {
  if (!isOurLight(hass, entity)) return null;
  const [strip, effects] = Object.keys(FEATURES).map((tag) => `custom:${tag}`);
  const features = [strip, "light-brightness", effects].map((type) => ({ type }));
  return [
    { config: { type: "custom:pixel-chain-card" } },
    { label: t("suggested_tile"), config: { type: "tile", entity, features } },
  ];
}

function defineFeatures() {
  const page = /** @type {{ customCardFeatures?: object[] }} */ (window);
  page.customCardFeatures ??= [];
  for (const [tag, name] of Object.entries(FEATURES)) {
    customElements.define(
      tag,
      featureElement(tag, (language) => loadModule(`features/${name}.js`, language)),
    );
    const isSupported = (/** @type {Hass} */ hass, /** @type {{ entity_id?: string }} */ context) =>
      isOurLight(hass, context.entity_id);
    page.customCardFeatures.push({
      type: tag,
      get name() {
        return t(`feature_${name}`);
      },
      isSupported,
    });
  }
}

/**
 * Return an element that fetches its feature when a dashboard first shows it.
 * @param {string} tag
 * @param {(language: string) => Promise<{ Feature: new (host: HTMLElement) => Feature } | undefined>} load
 */
function featureElement(tag, load) {
  return class extends HTMLElement {
    /** @type {Hass | undefined} */
    #hass;
    #light = "";
    /** @type {Feature | undefined} */
    #feature;
    #loading = false;
    #language;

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
      if (this.#feature && this.#language !== this.#hass.language) {
        this.#feature.show(this.#hass, this.#light, false);
        this.#feature = undefined;
      }
      if (this.#feature) return this.#feature.show(this.#hass, this.#light, this.isConnected);
      if (this.#loading || !this.isConnected) return;
      this.#loading = true;
      this.#language = this.#hass.language;
      const module = await load(this.#language);
      this.#loading = false;
      this.#feature = module && new module.Feature(this);
      this.#show();
    }
  };
}

function define() {
  if (customElements.get(TAG)) return;

  class AppElement extends HTMLElement {
    options = checkOptions({});
    app;
    #hass;
    #loading;
    #language;

    set hass(hass) {
      this.#hass = hass;
      // An app gets its words when it is made.
      if (this.app && this.#language !== hass.language) {
        this.app.setAttached(false);
        this.app = undefined;
      }
      if (this.app) this.app.setHass(hass);
      else this.#loading ??= this.#load();
    }

    async #load() {
      this.#language = this.#hass.language;
      const module = await loadModule("app.js", this.#language, () => this.#showConnecting());
      this.#loading = undefined;
      if (module && this.#language === this.#hass.language) this.app = new module.App(this, this.#hass, this.options);
      if (this.isConnected) this.connectedCallback();
    }

    /** Home Assistant is restarting, or the network is down. This shows until the app has its shadow root. */
    #showConnecting() {
      const notice = Object.assign(document.createElement("ha-card"), { textContent: t("connecting") });
      notice.style.padding = "16px";
      this.replaceChildren(notice);
    }

    connectedCallback() {
      if (this.app) this.app.setAttached(true);
      else if (this.#hass) this.#loading ??= this.#load();
    }

    disconnectedCallback() {
      this.app?.setAttached(false);
    }
  }

  class PixelChainPanel extends AppElement {
    #narrow = false;

    set narrow(narrow) {
      this.#narrow = narrow;
      this.app?.setNarrow(narrow);
    }

    set route(_) {
      this.app?.refresh();
    }

    connectedCallback() {
      super.connectedCallback();
      this.app?.setNarrow(this.#narrow);
    }
  }

  class PixelChainCard extends AppElement {
    static getStubConfig() {
      return {};
    }

    static async getConfigForm() {
      await followLanguage();
      // Home Assistant hands a form no `hass`. Without the chains' names, it offers the outputs by number.
      const chains = await import(`${folder}/outputs.js`)
        .then(({ outputChoices }) => outputChoices(document.querySelector("home-assistant").hass))
        .catch(() => []);
      return optionsForm(chains);
    }

    setConfig(config) {
      this.options = checkOptions(config);
      this.app?.setOptions(this.options);
    }

    getCardSize() {
      return Math.max(4, Math.ceil(this.offsetHeight / 50));
    }

    getGridOptions() {
      return { columns: 12, min_columns: 9 };
    }
  }

  // The pickers show our names on pages that have no card of ours.
  followLanguage();
  new MutationObserver(followLanguage).observe(document.documentElement, { attributeFilter: ["lang"] });
  customElements.define(TAG, PixelChainCard);
  customElements.define("pixel-chain-panel", PixelChainPanel);
  window.customCards ??= [];
  window.customCards.push({
    type: TAG,
    name: t("card_name"),
    get description() {
      return t("card_about");
    },
    preview: true,
    getEntitySuggestion: suggest,
  });
  defineFeatures();
}

// Home Assistant swaps the page's element registry as it starts, and forgets what was defined before.
customElements.whenDefined("home-assistant").then(define);
