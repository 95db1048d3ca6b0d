// A tile's live picture: the pixels of its light, in a row or in its shape.

/** @import { Feed } from "../feed.js" */
/** @import { Hass } from "../types.js" */

import { h, set } from "../dom.js";
import { LivePicture } from "../live-picture.js";
import { SHAPES } from "../styles/shapes.js";
import { STAGE } from "../styles/stage.js";
import { t } from "../texts.js";
import { sharedFeed } from "./shared-feed.js";

// A tile gives each feature 42 px, which a shape fills as far as it can.
const SHAPE_HEIGHT_PX = 38;
const STYLE = `
:host { display: block; --night: #0c0e13; }
.live { box-sizing: border-box; height: var(--feature-height, 42px); padding-block: 0; border-radius: var(--feature-border-radius, 12px); }
`;

/** Draws the tile's light, live. */
export class Feature {
  #root;
  #light = "";
  #isAttached = false;
  /** @type {Feed | undefined} */
  #feed;
  /** @type {LivePicture | undefined} */
  #picture;

  /** @param {HTMLElement} host */
  constructor(host) {
    set(host, { role: "img", "aria-label": t("live_strip") });
    this.#root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  }

  /**
   * @param {Hass} hass
   * @param {string} light
   * @param {boolean} isAttached
   */
  show(hass, light, isAttached) {
    if (light === this.#light && isAttached === this.#isAttached) return;
    [this.#light, this.#isAttached] = [light, isAttached];
    this.#feed = sharedFeed(hass, this.#draw, isAttached);
    if (!this.#picture) {
      this.#picture = new LivePicture(this.#feed);
      this.#root.replaceChildren(h("style", {}, STAGE, SHAPES, STYLE), this.#picture.element);
    }
    this.#draw();
  }

  #draw = () => this.#picture?.show(this.#feed?.lights.get(this.#light), SHAPE_HEIGHT_PX);
}
