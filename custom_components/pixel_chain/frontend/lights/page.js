// A light's own page: its picture, brightness and colour, then its favourites, then every other effect.

/** @import { App } from "../app.js" */
/** @import { Lamp, Scene } from "../types.js" */

import { h, icon, iconButton, openLight, set, showList } from "../dom.js";
import { Effects } from "../effects/effects.js";
import { LivePicture } from "../live-picture.js";
import { t } from "../texts.js";
import { ColourPicker } from "./colour.js";
import { Dimmer, Switch } from "./controls.js";
import { percentOf, whyAway } from "./describe.js";
import { SceneButton } from "./scene-button.js";

const SHAPE_HEIGHT_PX = 120;

/** The picture stays in view while the rest scrolls. */
export class LightPage {
  #app;
  #picture;
  #effects;
  #switch = new Switch();
  #dimmer = new Dimmer();
  #level = h("span.summary", { "aria-hidden": true });
  #colour = new ColourPicker();
  #scene = new SceneButton();
  #more = iconButton("information-outline", t("open_light"), () => {});
  #away = h("p.message.warning", { role: "status" });
  #tools = h("div.either");
  #lists;
  actions = h("div.either", {}, this.#more, this.#switch.element);

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    this.#picture = new LivePicture(app.feed).turnable();
    this.#effects = new Effects(
      () => app.refresh(),
      (/** @type {boolean} */ isTuning) => {
        set(this.element, { "data-tuning": isTuning });
        if (isTuning) this.element.scrollIntoView({ block: "start" });
      },
    );
    const { favourites, browser, details } = this.#effects;
    const hero = h("div.hero", {}, this.#picture.element, this.#away);
    const tools = h("div.chips", {}, this.#scene.element, this.#tools, this.#scene.message);
    const dimming = h("div.dimming", {}, icon("brightness-6"), this.#dimmer.element, this.#level);
    const controls = h("div.stack.basics", {}, dimming, this.#colour.element);
    this.#lists = h("div.stack.lists", {}, favourites, tools, browser);
    this.element = h("div.light-page", {}, hero, controls, this.#lists, details);
    // The styles keep both in view, and keep the keyboard's focus from under them.
    const heights = new ResizeObserver(() => {
      this.element.style.setProperty("--hero", `${hero.offsetHeight}px`);
      this.element.style.setProperty("--details", `${details.offsetHeight}px`);
    });
    for (const part of [hero, details]) heights.observe(part);
  }

  /** @param {Scene & { light: Lamp }} scene */
  show(scene) {
    const { hass, light, options, open } = scene;
    this.#effects.show({ ...scene, open: open && !options.hide_effects });
    if (!open) return;
    const away = whyAway(hass, light);
    set(this.#away, { textContent: away ?? "", hidden: !away });
    const brightness = hass.states[light.light]?.attributes.brightness;
    set(this.#level, { textContent: t("per_cent", { number: brightness ? percentOf(brightness) : 0 }) });
    set(this.#more, { onclick: () => openLight(this.element, light.light) });
    set(this.#lists, { hidden: Boolean(options.hide_effects) });
    this.#picture.show(light, SHAPE_HEIGHT_PX);
    for (const part of [this.#switch, this.#dimmer, this.#colour, this.#scene]) part.show(scene, light);
    showList(
      this.#tools,
      scene.offered("light", light),
      (/** @type {{ key: string, icon: string }} */ row) =>
        h("button.chip", { type: "button" }, icon(row.icon), t(`view_${row.key}`)),
      (/** @type {Element} */ chip, /** @type {{ key: string }} */ { key }) =>
        set(chip, { onclick: () => this.#app.go(key, light.light) }),
    );
  }
}
