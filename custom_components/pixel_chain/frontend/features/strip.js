// A tile's live picture: the pixels of its light, in a row or in its shape.

/** @import { Hass } from "../types.js" */

import { h, set } from "../dom.js";
import { Feed } from "../feed.js";
import { LivePicture } from "../live-picture.js";
import { SHAPES } from "../styles/shapes.js";
import { STAGE } from "../styles/stage.js";
import { t } from "../texts.js";

// A tile gives each feature 42 px, which a shape fills as far as it can.
const SHAPE_HEIGHT_PX = 38;
const STYLE = `
:host { display: block; --night: #0c0e13; }
.live { box-sizing: border-box; height: var(--feature-height, 42px); padding-block: 0; border-radius: var(--feature-border-radius, 12px); }
`;

/** @type {Set<Feature>} Those that are on a page. They share one feed. */
const attached = new Set();
/** @type {Feed | undefined} */
let shared;
const follow = () => shared?.follow(attached.size > 0 && !document.hidden);
document.addEventListener("visibilitychange", follow);

/** Draws the tile's light, live. */
export class Feature {
  #root;
  #light = "";
  /** @type {LivePicture | undefined} */
  #picture;

  /** @param {HTMLElement} host */
  constructor(host) {
    set(host, { role: "img", "aria-label": t("live_strip") });
    this.#root = host.attachShadow({ mode: "open" });
  }

  /**
   * @param {Hass} hass
   * @param {string} light
   * @param {boolean} isAttached
   */
  show(hass, light, isAttached) {
    if (light === this.#light && isAttached === attached.has(this)) return;
    shared ??= new Feed(hass.connection, () => {
      for (const feature of attached) feature.#draw();
    });
    if (!this.#picture) {
      this.#picture = new LivePicture(shared);
      this.#root.append(h("style", {}, STAGE, SHAPES, STYLE), this.#picture.element);
    }
    this.#light = light;
    attached[isAttached ? "add" : "delete"](this);
    follow();
    this.#draw();
  }

  #draw() {
    this.#picture?.show(shared?.lights.get(this.#light), SHAPE_HEIGHT_PX);
  }
}
