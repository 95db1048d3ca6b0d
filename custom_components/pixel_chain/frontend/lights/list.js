// The first view: the home's scenes, and its lights by area.

/** @import { App } from "../app.js" */
/** @import { Hass, Lamp, Scene } from "../types.js" */

import { h, icon, set, showList } from "../dom.js";
import { LivePicture } from "../live-picture.js";
import { search } from "../names.js";
import { compareNames, t } from "../texts.js";
import { Dimmer, perform, Switch } from "./controls.js";
import { nameOf, summaryOf, whyAway } from "./describe.js";

const SHAPE_HEIGHT_PX = 72;
const LEAST_TO_SEARCH = 13;
const FEW_SCENES = 6;
const MORE_SCENES = 60;

/** @typedef {{ key: string, name: string }} Named */

/** One light of the list. */
class Row {
  #picture;
  #name = h("span.name");
  #summary = h("span.summary");
  #switch = new Switch();
  #dimmer = new Dimmer();
  /** @type {unknown[]} */
  #drawnFrom = [];

  /**
   * @param {App} app
   * @param {string} entityId
   */
  constructor(app, entityId) {
    this.#picture = new LivePicture(app.feed);
    const open = { type: "button", onclick: () => app.go("light", entityId) };
    const opener = h("button.opener", open, h("span.words", {}, this.#name, this.#summary), this.#picture.element);
    this.element = h("li.lamp", { row: this }, opener, this.#switch.element, this.#dimmer.element);
  }

  /**
   * @param {Scene} scene
   * @param {Lamp} light
   */
  show(scene, light) {
    const { hass, active } = scene;
    const drawnFrom = [light, hass.states[light.light], hass.formatEntityState, active, scene.kinds];
    if (drawnFrom.every((each, at) => each === this.#drawnFrom[at])) return;
    this.#drawnFrom = drawnFrom;
    set(this.element, { "data-away": Boolean(whyAway(hass, light)) });
    set(this.#name, { textContent: nameOf(hass, light) });
    set(this.#summary, { textContent: summaryOf(scene, light) });
    this.#picture.show(light, SHAPE_HEIGHT_PX);
    this.#switch.show(scene, light);
    this.#dimmer.show(scene, light);
  }
}

/**
 * @param {Hass} hass
 * @param {string} entityId
 */
function areaOf({ entities, devices, areas }, entityId) {
  const entity = entities[entityId];
  const id = entity?.area_id ?? devices[entity?.device_id ?? ""]?.area_id ?? "";
  return id in areas ? id : "";
}

/** Lists the lights that aren't hidden. A search finds those too. */
export class LightList {
  #app;
  #sceneLimit = FEW_SCENES;
  /** @type {{ of?: unknown, ids: string[] }} */
  #ourScenes = { ids: [] };
  #search = h("input.search", { autocomplete: "off", placeholder: t("find_light"), "aria-label": t("find_light") });
  #scenes = h("div.either");
  #more = h("button.chip.plain", { type: "button" }, t("more_scenes"));
  #sceneRow = h("div.chips", { role: "group", "aria-label": t("library_scenes") }, this.#scenes, this.#more);
  #areas = h("div.stack");
  #nothing = h("p.notice", { role: "status" });
  actions = h("button.plain", { type: "button" }, icon("power"), t("all_off"));
  element = h("div.stack", {}, this.#search, this.#sceneRow, this.#areas, this.#nothing);

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    this.#search.oninput = () => app.refresh();
    this.#more.onclick = () => {
      const first = this.#scenes.children.length;
      this.#sceneLimit += MORE_SCENES;
      app.refresh();
      this.#scenes.children[first]?.focus();
    };
  }

  /** @param {Scene} scene */
  show(scene) {
    const { hass, lights, bridges, active, open } = scene;
    if (!open) return;
    // Also those that are away or look off: they must not come back lit.
    const entity_id = [...lights.values()].filter((each) => !each.isGroup && !each.read_only).map(({ light }) => light);
    const onclick = () => perform(hass, "light.turn_off", { entity_id });
    set(this.actions, { hidden: !entity_id.length, disabled: !active, onclick });

    const all = [...lights.values()]
      .filter(({ light }) => hass.states[light])
      .map((light) => ({ key: light.light, name: nameOf(hass, light), light }))
      .sort((a, b) => Number(b.light.isGroup) - Number(a.light.isGroup) || compareNames(a.name, b.name));
    const listed = all.filter(({ key }) => !hass.entities[key]?.hidden);
    const typed = this.#search.value.trim();
    const found = typed ? search(all, typed) : listed;
    const scenes = this.#showScenes(scene, typed);
    set(this.#search, { hidden: !typed && listed.length === all.length && all.length + scenes < LEAST_TO_SEARCH });
    const isEmpty = active && bridges.length > 0 && !found.length && !(typed ? scenes : all.length);
    set(this.#nothing, { hidden: !isEmpty, textContent: t(typed ? "nothing_found" : "no_segments") });

    /** @type {Map<string, typeof found>} In the order that the user gave the areas. */
    const byArea = new Map([...Object.keys(hass.areas), ""].map((id) => [id, []]));
    for (const each of found) byArea.get(areaOf(hass, each.key))?.push(each);
    const areas = [...byArea].filter(([, rows]) => rows.length).map(([key, rows]) => ({ key, rows }));
    const makeArea = () => h("section.stack", {}, h("h3.heading"), h("ul.lamps"));
    showList(
      this.#areas,
      areas,
      makeArea,
      (/** @type {any} */ section, /** @type {typeof areas[0]} */ { key, rows }) => {
        const name = hass.areas[key]?.name ?? t("no_area");
        set(section.firstChild, { textContent: name, hidden: !key && areas.length === 1 });
        set(section, { "aria-label": name });
        showList(
          section.lastChild,
          rows,
          (/** @type {Named} */ row) => new Row(this.#app, row.key).element,
          (/** @type {{ row: Row }} */ { row }, /** @type {{ light: Lamp }} */ { light }) => row.show(scene, light),
        );
      },
    );
  }

  /**
   * Return how many scenes there are by that name.
   * @param {Scene} scene
   * @param {string} typed
   */
  #showScenes({ hass, options, active }, typed) {
    if (this.#ourScenes.of !== hass.entities) {
      const isOurs = (/** @type {string} */ id) =>
        id.startsWith("scene.") && hass.entities[id]?.platform === "pixel_chain" && !hass.entities[id].hidden;
      this.#ourScenes = { of: hass.entities, ids: Object.keys(hass.entities).filter(isOurs) };
    }
    // A scene may reach lights that a card for one bridge or output doesn't show.
    const isLimited = options.config_entry_id || options.outputs.length || options.bridgeOutputs?.length;
    const named = (isLimited ? [] : this.#ourScenes.ids)
      .filter((key) => hass.states[key])
      .map((key) => ({ key, name: nameOf(hass, { light: key, name: key }) }))
      .sort((a, b) => compareNames(a.name, b.name));
    const found = typed ? search(named, typed) : named;
    showList(
      this.#scenes,
      found.slice(0, this.#sceneLimit),
      () => h("button.chip", { type: "button" }, icon("play"), h("span.text")),
      (/** @type {Element} */ chip, /** @type {Named} */ { key, name }) => {
        set(chip, { disabled: !active, onclick: () => perform(hass, "scene.turn_on", { entity_id: key }) });
        set(chip.lastChild, { textContent: name });
      },
    );
    set(this.#more, { hidden: found.length <= this.#sceneLimit });
    set(this.#sceneRow, { hidden: !found.length });
    return found.length;
  }
}
