// The effects of one light: its favourites, all the others, and the settings of the one that it runs.

import { h, icon, set } from "../dom.js";
import { mayUse } from "../lights/controls.js";
import { effectName, labelledText, MIXED, NO_EFFECT } from "../lights/describe.js";
import { Latest } from "../stream.js";
import { explain, t } from "../texts.js";
import { Browser } from "./browser.js";
import { loadCatalogue } from "./catalogue.js";
import { Favourites } from "./favourites.js";
import { Presets } from "./presets.js";
import { Tuner } from "./tuner.js";

// For thumbnails, while the light is off and so has no colour.
const AMBER = [255, 140, 30];
// More presets than this would bury the effects, so they then come after them.
const FEW_PRESETS = 12;

export class Effects {
  #light;
  #onChange;
  #onTuning;
  #scene;
  #catalogue;
  /** The library that the catalogue was asked for with. It lists the home's own effects and palettes. */
  #catalogueOf;
  #loading = false;
  /** The effect in the tuner, as { name, settings }, and the light's text that it was last read from. */
  #call;
  #readFrom;
  /** The preset that the tuner's effect came from. It stays while that effect is tuned. */
  #preset;
  /** What the tuner held when the user left a thumbnail, by its key, so that a stray tap loses nothing. */
  #tunings = new Map();
  /** The texts that the tuner has given the light. Any other is somebody else's choice. */
  #ownTexts = new Set();
  #commands = new Latest(() => this.#onChange());

  #browser = new Browser((choice) => this.#pick(choice));
  #favourites = new Favourites(
    (text) => this.#pickFavourite(text),
    (effects) => this.#perform("pixel_chain", "set_favorites", { entity_id: this.#light, effects }),
  );
  #tuner = new Tuner((settings) => this.#run({ name: this.#call.name, settings }), true);
  #presets = new Presets({
    onSaved: (name) => this.#showSaved(name),
    onDeleted: (name) => this.#tell(this.#success, t("item_deleted", { name })),
    onReset: () => this.#reset(),
  });
  #refusal = h("p.message.error", { role: "alert", hidden: true });
  #success = h("p.message", { role: "status", hidden: true });
  #name = h("h3");
  #base = h("span.summary");
  #fold = h("button.fold", { type: "button", "aria-expanded": false }, icon("tune"), t("settings"));
  #bar = h("div.bar", {}, this.#name, this.#base, this.#favourites.star, this.#fold);
  favourites = this.#favourites.element;
  browser = this.#browser.element;
  details = h(
    "section.details",
    { "aria-label": t("settings") },
    this.#bar,
    this.#tuner.element,
    this.#presets.element,
    this.#refusal,
    this.#success,
  );

  /** On a narrow page, all the settings take the place of the lists. `onTuning` is told whether they do. */
  constructor(onChange, onTuning) {
    this.#onChange = onChange;
    this.#onTuning = onTuning;
    this.#fold.onclick = () => {
      const isTuning = this.#fold.ariaExpanded !== "true";
      this.#setTuning(isTuning);
      if (!isTuning) this.browser.querySelector(".tile[aria-pressed=true]")?.scrollIntoView({ block: "center" });
    };
  }

  show(scene) {
    const { hass, light, presets, kinds, changeableKinds, active, open } = (this.#scene = scene);
    this.details.hidden = !open || !this.#catalogue;
    if (!open) {
      this.#setTuning(false);
      return this.#pause();
    }
    if (light.light !== this.#light) this.#turnTo(light.light);
    if (active && kinds !== this.#catalogueOf) this.#loadCatalogue(kinds);
    if (!this.#catalogue) return set(this.details, { hidden: this.#refusal.hidden });

    const attributes = hass.states[this.#light]?.attributes ?? {};
    const rgb = attributes.rgb_color?.map(Math.round) ?? AMBER;
    const text = attributes.effect ?? NO_EFFECT;
    const name = effectName(text, presets);
    // A preset that is saved anew keeps its name.
    const source = `${text} ${presets.find((preset) => preset.name === name)?.text}`;
    if (active && !this.#commands.busy && source !== this.#readFrom) this.#read(text, source);
    const saved = kinds.find(({ kind }) => kind === "presets")?.items ?? [];
    const was = (name) => name === this.#preset;
    this.#preset &&= saved.find((item) => was(item.name) || item.former_names.some(was))?.name;

    // Home Assistant skips an unavailable light without a word.
    const inert = !mayUse(scene, light);
    for (const part of [this.favourites, this.browser, this.details]) set(part, { inert });
    const isLine = !light.shape && !light.members.some(({ shape }) => shape);
    const look = { hass, rgb, active, shaped: light.shape && light, isPanel: scene.isPanel };
    const isPlain = text === NO_EFFECT && hass.states[this.#light]?.state === "on";
    this.#browser.show({ ...look, choices: this.#choices(isLine), chosen: this.#chosenKey ?? (isPlain && text) });
    this.#favourites.show(scene, look, this.#starred, this.#text);

    const [call, preset, isTuned] = [this.#call, this.#preset, this.#isTuned];
    const effect = this.#catalogue.effects.find((each) => each.name === call?.name);
    const label = effect?.label ?? call?.name ?? "";
    const mayChange = changeableKinds.some(({ kind }) => kind === "presets");
    set(this.#bar, { hidden: !call });
    set(this.#name, { textContent: preset ?? label });
    set(this.#base, { textContent: preset ? label : "" });
    if (!call && !this.#commands.busy) this.#setTuning(false);
    this.#tuner.show(this.#catalogue, call, rgb, isLine);
    this.#presets.show({ hass, call, effect, preset, isTuned, attributes, mayChange });
  }

  #setTuning(isTuning) {
    set(this.#fold, { "aria-expanded": isTuning });
    set(this.#fold.lastChild, { textContent: t(isTuning ? "done" : "settings") });
    this.#onTuning(isTuning);
  }

  #pause() {
    this.#browser.pause();
    this.#favourites.pause();
  }

  #turnTo(light) {
    [this.#light, this.#call, this.#readFrom, this.#preset] = [light, undefined, undefined, undefined];
    this.#tunings.clear();
    this.#presets.clear();
    this.#browser.clear();
    this.#tell();
  }

  /** The home's own come first, and those that don't suit the light last. */
  #choices(isLine) {
    const { presets } = this.#scene;
    const hasSound = this.#catalogue.settings.find(({ name }) => name === "source")?.choices.length;
    const ranks = { own: -1, preset: presets.length > FEW_PRESETS ? 1 : -2, sound: hasSound ? 0 : 2 };
    if (isLine) Object.assign(ranks, { plane: 2, sign: 2 });
    const starred = new Set(this.#starred);
    const choices = [
      ...presets.map(({ name, text }) => {
        return { key: `preset ${name}`, name, label: name, kind: "preset", description: labelledText(text, this.#scene) };
      }),
      ...this.#catalogue.effects.map((row) => ({ ...row, key: `effect ${row.name}` })),
    ];
    return [
      { key: NO_EFFECT, name: t("no_effect"), label: t("no_effect") },
      ...choices
        .sort((a, b) => (ranks[a.kind] ?? 0) - (ranks[b.kind] ?? 0))
        .map((row) => ({ ...row, text: row.name, mark: starred.has(row.name) ? "star" : undefined })),
    ];
  }

  get #starred() {
    return this.#scene.hass.states[this.#light]?.attributes.favorites ?? [];
  }

  /** What the light runs, as a favourite would name it. It is unknown while a change is on its way. */
  get #text() {
    return this.#preset && !this.#isTuned ? this.#preset : this.#call?.text;
  }

  #pickFavourite(text) {
    this.#leave();
    this.#runText(text);
  }

  get #chosenKey() {
    return this.#preset ? `preset ${this.#preset}` : this.#call && `effect ${this.#call.name}`;
  }

  /** Whether the tuner holds something that its thumbnail alone would not give. */
  get #isTuned() {
    if (!this.#call) return false;
    if (!this.#preset) return Object.values(this.#call.settings).some((value) => value !== undefined);
    // Only a call that the server has read has a text.
    return this.#call.text !== this.#scene.presets.find(({ name }) => name === this.#preset)?.text;
  }

  async #loadCatalogue(kinds) {
    if (this.#loading) return;
    this.#loading = true;
    const { hass } = this.#scene;
    try {
      const isFirst = !this.#catalogue;
      this.#catalogue = await loadCatalogue(() => this.#scene.hass, kinds);
      this.#catalogueOf = kinds;
      if (isFirst) this.#tell();
    } catch (error) {
      this.details.hidden = false;
      return this.#tell(this.#refusal, await explain(hass, error));
    } finally {
      this.#loading = false;
    }
    // The server reads a thumbnail's text only when its stream starts, and a formula may have changed.
    this.#pause();
    this.#onChange();
  }

  /** Follow the light, whoever changed it. */
  async #read(text, source) {
    const [light, former] = [this.#light, this.#call];
    this.#readFrom = source;
    if (text === NO_EFFECT || text === MIXED) {
      // One that runs once may be over in a second, and would take its settings with it.
      if (!this.#catalogue.effects.find(({ name }) => name === former?.name)?.run_s) this.#leave();
      return;
    }
    const call = await this.#scene.hass
      .callWS({ type: "pixel_chain/card/read_effect", text })
      .catch(() => undefined);
    if (light !== this.#light || source !== this.#readFrom || former !== this.#call) return;
    const name = effectName(text, this.#scene.presets);
    if (this.#scene.presets.some((preset) => preset.name === name)) this.#preset = name;
    else if (!this.#ownTexts.has(call?.text)) this.#preset = undefined;
    this.#call = call;
    this.#onChange();
  }

  #pick({ key, name, kind, text }) {
    this.#leave();
    this.#tell();
    if (!text) return this.#command("light", "turn_on", { effect: NO_EFFECT });
    const tuned = this.#tunings.get(key);
    if (kind !== "preset") return this.#run(tuned ?? { name, settings: {} });
    this.#preset = name;
    if (tuned) this.#run(tuned);
    else this.#runText(name);
  }

  #leave() {
    if (this.#isTuned) this.#tunings.set(this.#chosenKey, this.#call);
    else if (this.#call) this.#tunings.delete(this.#chosenKey);
    [this.#call, this.#preset] = [undefined, undefined];
    this.#ownTexts.clear();
  }

  #reset() {
    this.#tunings.delete(this.#chosenKey);
    if (this.#preset) this.#runText(this.#preset);
    else this.#run({ name: this.#call.name, settings: {} });
  }

  #runText(text) {
    // The light may report this text already, and the tuner must still be filled.
    this.#readFrom = undefined;
    this.#ownTexts.clear();
    this.#command("light", "turn_on", { effect: text });
  }

  #run({ name, settings }) {
    const call = (this.#call = { name, settings });
    this.#command("pixel_chain", "set_effect", { effect: name, ...settings }, async () => {
      const message = { type: "pixel_chain/card/read_effect", text: name, settings };
      call.text = (await this.#scene.hass.callWS(message).catch(() => undefined))?.text;
      this.#ownTexts.add(call.text);
    });
  }

  #command(domain, action, fields, meanwhile) {
    const data = { entity_id: this.#light, ...fields };
    this.#presets.clear();
    this.#commands.run(async () => {
      const [isDone] = await Promise.all([this.#perform(domain, action, data), meanwhile?.()]);
      // After a refusal the tuner goes back to what the light really runs.
      if (!isDone) this.#readFrom = undefined;
    });
    this.#onChange();
  }

  async #showSaved(name) {
    this.#tunings.delete(this.#chosenKey);
    if (await this.#perform("light", "turn_on", { entity_id: this.#light, effect: name })) {
      this.#tell(this.#success, t("preset_saved", { name }));
    }
    this.#onChange();
  }

  // Not `hass.callService`, which would also show each refusal as a toast.
  #perform(domain, service, service_data) {
    return this.#attempt((hass) => hass.callWS({ type: "call_service", domain, service, service_data }));
  }

  async #attempt(request) {
    const { hass } = this.#scene;
    try {
      await request(hass);
      this.#tell();
      return true;
    } catch (error) {
      this.#tell(this.#refusal, await explain(hass, error));
      return false;
    }
  }

  #tell(place, text) {
    for (const message of [this.#refusal, this.#success]) {
      set(message, { textContent: message === place ? text : "", hidden: message !== place });
    }
    place?.scrollIntoView({ block: "nearest" });
  }
}
