// A card's first view: the chains as they are wired, and the groups.

/** @import { App } from "../app.js" */
/** @import { Scene } from "../types.js" */

import { h, set } from "../dom.js";
import { Groups } from "../groups.js";
import { Stage } from "../stage.js";
import { nameOf } from "./describe.js";

/** A tap on a segment or a group opens its page. */
export class Strips {
  #stage;
  #groups;

  /** @param {App} app */
  constructor(app) {
    const open = (/** @type {{ light?: string }} */ { light }) => light && app.go("light", light);
    this.#stage = new Stage(app.feed, (/** @type {any} */ run) => open(run.segment));
    this.#groups = new Groups(open);
    this.element = h("div.strips", {}, this.#stage.element, this.#groups.element);
  }

  /** @param {Scene} scene */
  show({ hass, bridges, options, open }) {
    if (!open) return this.#stage.pause();
    const describe = (/** @type {{ name: string, light?: string }} */ item) => {
      const state = hass.states[item.light ?? ""];
      const [name, lit] = [nameOf(hass, item), state?.state === "on"];
      return { name, lit, state: state && hass.formatEntityState(state), rgb: state?.attributes.rgb_color };
    };
    this.#groups.show(options.hide_groups ? [] : bridges.flatMap(({ groups }) => groups), describe);
    set(this.#stage.element, { hidden: bridges.length === 0 });
    this.#stage.show({
      bridges,
      describe,
      showsGroups: !options.hide_groups,
      pixelsPerRow: options.pixels_per_row,
      namesBridges: bridges.length > 1 && !options.hide_names,
    });
  }
}
