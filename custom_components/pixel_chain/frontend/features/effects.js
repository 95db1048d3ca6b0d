// A tile's effect picker: the card's moving thumbnails, in one row that scrolls.

/** @import { Catalogue, Hass, State } from "../types.js" */

import { h, iconButton, set } from "../dom.js";
import { Gallery } from "../effects/gallery.js";
import { AMBER } from "../library/previews.js";
import { CONTROLS } from "../styles/controls.js";
import { PANELS } from "../styles/panels.js";
import { STAGE } from "../styles/stage.js";
import { t } from "../texts.js";

const NO_EFFECT = "off";
const STYLE = `
.picker { --row: var(--feature-height, 42px); display: flex; direction: ltr; }
.picker > button.icon { width: 24px; min-height: 0; border-radius: 8px; }
@media (hover: none) { .picker > button.icon { display: none; } }
.gallery { flex: 1; min-width: 0; }
.kinds { display: none; }
.tiles { display: flex; gap: 6px; margin: 0; padding: 0; overflow: auto hidden; scrollbar-width: none; }
.tile { flex: none; width: 108px; height: var(--row); min-height: 0; border-radius: var(--feature-border-radius, 12px); font-size: 11.5px; }
.picture { height: calc(var(--row) - 19px); padding-top: 3px; }
.title { padding-bottom: 3px; line-height: 16px; }
.tile[aria-pressed=true] { box-shadow: inset 0 0 0 2.5px var(--accent); }
.tile:focus-visible { outline: 2px solid #fff; outline-offset: -5px; }
`;

/** Offers the effects of the tile's light, and starts the one that is tapped. */
export class Feature {
  #hass = /** @type {Hass} */ (/** @type {unknown} */ (undefined));
  #light = "";
  #attached = false;
  /** @type {State | undefined} */
  #state;
  /** @type {{ key: string, name: string, kind?: string, text?: string }[]} */
  #choices = [];
  /** The light's list of effects when the choices were fetched. It changes when the library does. */
  #choicesFor = "";
  /** @type {string | undefined} */
  #revealed;
  #gallery = new Gallery((/** @type {{ key: string }} */ { key }) =>
    // Home Assistant shows a refusal itself.
    this.#hass.callService("light", "turn_on", { entity_id: this.#light, effect: key }).catch(() => {}),
  );
  #row = this.#gallery.element.querySelector(".tiles");
  #picker;

  /** @param {HTMLElement} host */
  constructor(host) {
    // For a mouse. The keyboard has the arrow keys.
    const [back, on] = ["left", "right"].map((side, at) => {
      const scroll = () => this.#row.scrollBy({ left: (at ? 0.8 : -0.8) * this.#row.clientWidth, behavior: "smooth" });
      return set(iconButton(`chevron-${side}`, t(`scroll_${side}`), scroll), { tabIndex: -1 });
    });
    this.#picker = h("div.picker", {}, back, this.#gallery.element, on);
    host.attachShadow({ mode: "open" }).append(h("style", {}, CONTROLS, STAGE, PANELS, STYLE), this.#picker);
  }

  /**
   * This is called for every state change in the house, so it must be quick to find nothing new.
   * @param {Hass} hass
   * @param {string} light
   * @param {boolean} attached
   */
  show(hass, light, attached) {
    this.#hass = hass;
    if (hass.states[light] === this.#state && attached === this.#attached) return;
    [this.#light, this.#state, this.#attached] = [light, hass.states[light], attached];
    this.#refresh();
    if (attached) this.#loadChoices();
  }

  async #loadChoices() {
    const listed = this.#state?.attributes.effect_list?.join("\n");
    if (!listed || listed === this.#choicesFor) return;
    this.#choicesFor = listed;
    /** @type {Catalogue | undefined} */
    const catalogue = await this.#hass.callWS({ type: "pixel_chain/card/effects" }).catch(() => undefined);
    if (!catalogue) {
      this.#choicesFor = "";
      return;
    }
    const presets = catalogue.presets.map((name) => ({ name, kind: "preset" }));
    const effects = catalogue.effects.toSorted((a, b) => Number(b.kind === "own") - Number(a.kind === "own"));
    // A preset hides an effect of its name.
    const offered = [...presets, ...effects.filter(({ name }) => !catalogue.presets.includes(name))];
    this.#choices = [
      { key: NO_EFFECT, name: t("no_effect") },
      ...offered.map(({ name, kind }) => ({ key: name, name, kind, text: name })),
    ];
    this.#refresh();
  }

  #refresh() {
    const { effect, rgb_color } = this.#state?.attributes ?? {};
    const text = effect?.split(" @ ")[0] ?? NO_EFFECT;
    const chosen = this.#choices.some(({ key }) => key === text) ? text : text.split("(")[0];
    const isAvailable = Boolean(this.#state) && this.#state?.state !== "unavailable";
    const [rgb, active] = [rgb_color?.map(Math.round) ?? AMBER, this.#attached && isAvailable];
    set(this.#picker, { inert: !isAvailable });
    this.#gallery.show({ hass: this.#hass, choices: this.#choices, chosen, rgb, active });

    const tile = this.#row.querySelector("[aria-pressed=true]");
    if (!tile?.offsetWidth || chosen === this.#revealed) return;
    this.#revealed = chosen;
    const [most, least] = [tile.offsetLeft, tile.offsetLeft + tile.offsetWidth - this.#row.clientWidth];
    this.#row.scrollLeft = Math.min(Math.max(this.#row.scrollLeft, least), most);
  }
}
