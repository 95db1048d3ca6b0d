// A tile's effect picker: what its light lists, as moving thumbnails in one row.

/** @import { Feed } from "../feed.js" */
/** @import { Hass, State } from "../types.js" */

import { h, iconButton, set } from "../dom.js";
import { Gallery } from "../effects/gallery.js";
import { AMBER } from "../library/previews.js";
import { perform } from "../lights/controls.js";
import { effectLabel, effectName, NO_EFFECT } from "../lights/describe.js";
import { CONTROLS } from "../styles/controls.js";
import { PANELS } from "../styles/panels.js";
import { SHAPES } from "../styles/shapes.js";
import { STAGE } from "../styles/stage.js";
import { t } from "../texts.js";
import { sharedFeed } from "./shared-feed.js";

const SHAPE_HEIGHT_PX = 22;
const STYLE = `
.picker { --row: var(--feature-height, 42px); display: flex; direction: ltr; }
.picker > button.icon { width: 24px; min-height: 0; border-radius: 8px; }
@media (hover: none) { .picker > button.icon { display: none; } }
.tiles { position: relative; display: flex; flex: 1; min-width: 0; gap: 6px; margin: 0; padding: 0; overflow: auto hidden; scrollbar-width: none; }
.picker .tiles .tile { flex: none; width: 108px; height: var(--row); min-height: 0; border-radius: var(--feature-border-radius, 12px); font-size: 11.5px; }
.picker .tiles .picture { height: calc(var(--row) - 19px); padding-top: 3px; }
.title { padding-bottom: 3px; line-height: 16px; }
.tile[aria-pressed=true] { box-shadow: inset 0 0 0 2.5px var(--accent); }
.tile:focus-visible { outline: 2px solid #fff; outline-offset: -5px; }
`;

/** Offers the effects of the tile's light, and starts the one that is tapped. */
export class Feature {
  #hass = /** @type {Hass} */ (/** @type {unknown} */ (undefined));
  #light = "";
  #attached = false;
  /** @type {Feed | undefined} */
  #feed;
  /** @type {State | undefined} */
  #state;
  /** @type {string | undefined} */
  #revealed;
  #gallery = new Gallery((/** @type {{ key: string }} */ { key }) =>
    perform(this.#hass, "light.turn_on", { entity_id: this.#light, effect: key }),
  );
  #row = this.#gallery.element;
  #picker;

  /** @param {HTMLElement} host */
  constructor(host) {
    // For a mouse. The keyboard has the arrow keys.
    const [back, on] = ["left", "right"].map((side, at) => {
      const scroll = () => this.#row.scrollBy({ left: (at ? 0.8 : -0.8) * this.#row.clientWidth, behavior: "smooth" });
      return set(iconButton(`chevron-${side}`, t(`scroll_${side}`), scroll), { tabIndex: -1 });
    });
    this.#picker = h("div.picker", {}, back, this.#gallery.element, on);
    const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    root.replaceChildren(h("style", {}, CONTROLS, STAGE, PANELS, SHAPES, STYLE), this.#picker);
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
    this.#feed = sharedFeed(hass, this.#refresh, attached);
    this.#refresh();
  }

  #refresh = () => {
    const { effect, effect_list: listed = [], rgb_color } = this.#state?.attributes ?? {};
    // Before "off" stands the effect that runs, if it isn't listed.
    /** @type {string[]} */
    const texts = listed.slice(listed.indexOf(NO_EFFECT) + 1);
    const library = this.#feed ?? { presets: [], kinds: [] };
    const choices = [
      { key: NO_EFFECT, label: t("no_effect") },
      ...texts.map((text) => ({ key: text, text, label: effectLabel(text, library) })),
    ];
    const runs = effect ?? NO_EFFECT;
    const chosen = texts.find((text) => runs === text || runs.startsWith(`${text} @ `)) ?? effectName(runs, []);
    const isAvailable = Boolean(this.#state) && this.#state?.state !== "unavailable";
    const [rgb, active] = [rgb_color?.map(Math.round) ?? AMBER, this.#attached && isAvailable];
    set(this.#picker, { inert: !isAvailable });
    // In so low a row, only a matrix is clearer in its shape than as a line.
    const light = this.#feed?.lights.get(this.#light);
    const shaped = light?.shape?.kind === "grid" ? light : undefined;
    this.#gallery.show({ hass: this.#hass, choices, chosen, rgb, active, shaped, heightPx: SHAPE_HEIGHT_PX });

    const tile = this.#row.querySelector("[aria-pressed=true]");
    if (!tile?.offsetWidth || chosen === this.#revealed) return;
    this.#revealed = chosen;
    const [most, least] = [tile.offsetLeft, tile.offsetLeft + tile.offsetWidth - this.#row.clientWidth];
    this.#row.scrollLeft = Math.min(Math.max(this.#row.scrollLeft, least), most);
  };
}
