// The effect picker: one light, the gallery, and the settings of what that light runs.

import { h, iconButton, openLight, set, showList } from "../dom.js";
import { Latest } from "../stream.js";
import { explain, t } from "../texts.js";
import { loadCatalogue } from "./catalogue.js";
import { Gallery } from "./gallery.js";
import { Presets } from "./presets.js";
import { Tuner } from "./tuner.js";

const NO_EFFECT = "off";
const MIXED = "Mixed";
// For thumbnails, while the light is off and so has no colour.
const AMBER = [255, 140, 30];

export class Effects {
  light;
  #onChange;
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
  #commands = new Latest(() => this.#onChange());

  #groups = h("optgroup", { label: t("groups") });
  #segments = h("optgroup", { label: t("segments") });
  #lights = h("select", { "aria-label": t("light") }, this.#groups, this.#segments);
  #gallery = new Gallery((choice) => this.#pick(choice));
  #tuner = new Tuner((settings) => this.#run({ name: this.#call.name, settings }));
  #presets = new Presets({
    onSaved: (name) => this.#showSaved(name),
    onDeleted: (name) => this.#tell(this.#success, t("item_deleted", { name })),
    onReset: () => this.#reset(),
  });
  #away = h("p.message.warning", { role: "status", hidden: true }, t("light_unavailable"));
  #refusal = h("p.message.error", { role: "alert", hidden: true });
  #success = h("p.message", { role: "status", hidden: true });
  element = h(
    "section.panel.effects",
    { "aria-label": t("mode_effects") },
    h(
      "div.target",
      {},
      this.#lights,
      iconButton("tune", t("open_light"), () => openLight(this.element, this.light)),
    ),
    this.#gallery.element,
    h(
      "div.details",
      {},
      this.#away,
      this.#tuner.element,
      this.#presets.element,
      this.#refusal,
      this.#success,
    ),
  );

  constructor(onChange) {
    this.#onChange = onChange;
    this.#lights.onchange = () => this.choose(this.#lights.value);
  }

  choose(light) {
    if (light === this.light) return;
    [this.light, this.#call, this.#readFrom, this.#preset] = [light, undefined, undefined, undefined];
    this.#tunings.clear();
    this.#presets.clear();
    this.#tell();
    this.#onChange();
  }

  /** Tell whether this is the chosen light, or a member of it. */
  commands(light) {
    return (
      light === this.light ||
      Boolean(this.#scene.hass.states[this.light]?.attributes.group_entities?.includes(light))
    );
  }

  show(scene) {
    const { hass, presets, kinds, mayChange, active, open } = (this.#scene = scene);
    this.element.hidden = !open;
    if (!open) return this.#gallery.pause();
    this.#showLights(scene);
    if (active && kinds !== this.#catalogueOf) this.#loadCatalogue(kinds);
    if (!this.#catalogue) return;

    const { effect, rgb_color, brightness } = hass.states[this.light]?.attributes ?? {};
    const rgb = rgb_color?.map(Math.round) ?? AMBER;
    const text = effect?.split(" @ ")[0] ?? NO_EFFECT;
    // A preset that is saved anew keeps its name.
    const source = `${text} ${presets.find(({ name }) => name === text)?.text}`;
    if (active && !this.#commands.busy && source !== this.#readFrom) this.#read(text, source);
    const saved = kinds.find(({ kind }) => kind === "presets")?.items ?? [];
    const was = (name) => name === this.#preset;
    this.#preset = saved.find((item) => was(item.name) || item.former_names.some(was))?.name;
    const choices = [
      { key: NO_EFFECT, name: t("no_effect") },
      ...presets.map((row) => ({ ...row, key: `preset ${row.name}`, kind: "preset", description: row.text })),
      ...this.#catalogue.effects
        .toSorted((a, b) => (b.kind === "own") - (a.kind === "own"))
        .map((row) => ({ ...row, key: `effect ${row.name}`, text: row.name })),
    ];
    const chosen = this.#chosenKey ?? text;
    // Home Assistant skips an unavailable light without a word.
    const inert = !active || hass.states[this.light]?.state === "unavailable";
    set(this.#away, { hidden: !inert || !active });
    for (const part of [this.#gallery, this.#tuner, this.#presets]) set(part.element, { inert });
    const shaped = [...scene.segments, ...scene.groups].find(({ light, shape }) => shape && light === this.light);
    this.#gallery.show({ hass, choices, chosen, rgb, active, shaped });
    const isLine = !shaped && !scene.segments.some(({ light, shape }) => shape && this.commands(light));
    this.#tuner.show(this.#catalogue, this.#call, rgb, isLine);
    const [call, preset, isTuned] = [this.#call, this.#preset, this.#isTuned];
    this.#presets.show({ hass, call, preset, isTuned, brightness: brightness ?? undefined, mayChange });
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

  #showLights({ hass, groups, segments }) {
    const choicesOf = (items) =>
      items.map(({ light }) => ({ key: light })).filter(({ key }) => hass.states[key]);
    const lights = [...choicesOf(segments), ...choicesOf(groups)].map(({ key }) => key);
    if (lights.length && !lights.includes(this.light)) {
      this.light = lights.find((light) => hass.states[light].state === "on") ?? lights[0];
    }
    for (const [list, items] of [
      [this.#groups, groups],
      [this.#segments, segments],
    ]) {
      showList(
        list,
        choicesOf(items),
        () => h("option"),
        (option, { key }) =>
          set(option, { value: key, textContent: hass.states[key].attributes.friendly_name ?? key }),
      );
      set(list, { hidden: !list.children.length });
    }
    set(this.#lights, { value: this.light });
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
      return this.#tell(this.#refusal, await explain(hass, error));
    } finally {
      this.#loading = false;
    }
    // The server reads a thumbnail's text only when its stream starts, and a formula may have changed.
    this.#gallery.pause();
    this.#onChange();
  }

  /** Follow the light, whoever changed it. */
  async #read(text, source) {
    const [light, former] = [this.light, this.#call];
    this.#readFrom = source;
    if (text === NO_EFFECT || text === MIXED) {
      // One that runs once may be over in a second, and would take its settings with it.
      if (!this.#catalogue.effects.find(({ name }) => name === former?.name)?.run_s) this.#leave();
      return;
    }
    const call = await this.#scene.hass
      .callWS({ type: "pixel_chain/card/read_effect", text })
      .catch(() => undefined);
    if (light !== this.light || source !== this.#readFrom || former !== this.#call) return;
    if (this.#scene.presets.some(({ name }) => name === text)) this.#preset = text;
    else if (call?.name !== former?.name) this.#preset = undefined;
    this.#call = call;
    this.#onChange();
    if (call?.name !== former?.name) this.#gallery.revealChosen();
  }

  #pick({ key, name, kind, text }) {
    this.#leave();
    this.#presets.clear();
    if (!text) return this.#command("light", "turn_on", { effect: NO_EFFECT });
    const tuned = this.#tunings.get(key);
    if (kind !== "preset") return this.#run(tuned ?? { name, settings: {} });
    this.#preset = name;
    if (tuned) this.#run(tuned);
    else this.#runPreset(name);
  }

  #leave() {
    if (this.#isTuned) this.#tunings.set(this.#chosenKey, this.#call);
    else if (this.#call) this.#tunings.delete(this.#chosenKey);
    [this.#call, this.#preset] = [undefined, undefined];
  }

  #reset() {
    this.#tunings.delete(this.#chosenKey);
    if (this.#preset) this.#runPreset(this.#preset);
    else this.#run({ name: this.#call.name, settings: {} });
  }

  #runPreset(name) {
    // The light may report this name already, and the tuner must still be filled.
    this.#readFrom = undefined;
    this.#command("light", "turn_on", { effect: name });
  }

  #run(call) {
    this.#call = call;
    this.#command("pixel_chain", "set_effect", { effect: call.name, ...call.settings });
  }

  #command(domain, action, fields) {
    const data = { entity_id: this.light, ...fields };
    this.#commands.run(async () => {
      // After a refusal the tuner goes back to what the light really runs.
      if (!(await this.#perform(domain, action, data))) this.#readFrom = undefined;
    });
    this.#onChange();
  }

  async #showSaved(name) {
    this.#tunings.delete(this.#chosenKey);
    if (await this.#perform("light", "turn_on", { entity_id: this.light, effect: name })) {
      this.#tell(this.#success, t("preset_saved", { name }));
    }
    this.#onChange();
    this.#gallery.revealChosen();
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
