// The card: holds what the server says and which mode is open, and has its parts show that.

import { h, icon, openLight, set } from "./dom.js";
import { Editor } from "./editor/editor.js";
import { Effects } from "./effects/effects.js";
import { Groups } from "./groups.js";
import { Library } from "./library/library.js";
import { onChosenOutputs } from "./outputs.js";
import { fromServer } from "./segments.js";
import { Stage } from "./stage.js";
import { Stream } from "./stream.js";
import { CONTROLS } from "./styles/controls.js";
import { EDITORS } from "./styles/editors.js";
import { LIBRARY } from "./styles/library.js";
import { PANELS } from "./styles/panels.js";
import { SHAPES } from "./styles/shapes.js";
import { STAGE } from "./styles/stage.js";
import { setLanguage, t } from "./texts.js";

const PROTOCOL = 2;
const MODES = { lights: "led-strip-variant", effects: "creation", library: "bookshelf", edit: "pencil" };

// Home Assistant builds a dashboard's cards anew, as after a restart. Unsaved edits, and word of a
// save, wait here by options.
const unsaved = new Map();
const news = new Map();

export class Card {
  #host;
  #hass;
  #options;
  #stream;
  #mode = "lights";
  #stored = [];
  #presets = [];
  #kinds = [];
  #changeableKinds = [];
  #trouble = "connecting";
  #onScreen = false;
  #visible = false;

  #title = h("h2");
  #modes = h("div.modes");
  #notice = h("p.notice", { role: "status" });
  #stage = new Stage((run) => (this.#mode === "edit" ? this.#editor.pick(run) : this.#pick(run.segment)));
  #groups = new Groups((group) => this.#pick(group));
  #effects = new Effects(() => this.#show());
  #library = new Library();
  #editor = new Editor({
    onChange: () => this.#show(),
    onClose: (word) => this.#open("lights", word),
    focusSelection: () => this.#stage.focusSelection(),
  });
  #frame = h("ha-card", {}, h("header", {}, this.#title, this.#modes), this.#notice);

  #observer = new IntersectionObserver((entries) => {
    this.#onScreen = entries.at(-1).isIntersecting;
    this.#followVisibility();
  });

  constructor(host, hass, options) {
    setLanguage(hass.language);
    this.#host = host;
    this.#hass = hass;
    this.#stream = new Stream(hass.connection, this.#receive, this.#lose);
    for (const [mode, symbol] of Object.entries(MODES)) {
      const properties = { type: "button", value: mode, onclick: () => this.#open(mode) };
      this.#modes.append(h("button", properties, icon(symbol), h("span")));
    }
    this.#frame.append(
      this.#stage.element,
      this.#groups.element,
      this.#effects.element,
      this.#library.element,
      this.#editor.element,
    );
    const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    root.replaceChildren(h("style", {}, CONTROLS, STAGE, PANELS, LIBRARY, EDITORS, SHAPES), this.#frame);
    this.setOptions(options);
  }

  setOptions(options) {
    this.#options = options;
    this.#followVisibility();
  }

  /** This is called for every state change in the house, so it must be quick to find nothing new. */
  setHass(hass) {
    const former = this.#hass;
    // After an update, this is not the `texts.js` that the page loaded first.
    setLanguage(hass.language);
    this.#hass = hass;
    if (!this.#visible) return;
    const differs = ({ light }) => hass.states[light] !== former.states[light];
    const lightsDiffer = this.#stored.some(
      (bridge) => bridge.segments.some(differs) || bridge.groups.some(differs),
    );
    if (lightsDiffer || ["user", "language", "formatEntityState"].some((key) => hass[key] !== former[key])) {
      this.#show();
    }
  }

  setAttached(attached) {
    const key = JSON.stringify(this.#options);
    if (attached) {
      if (unsaved.has(key)) {
        Object.assign(this.#editor, unsaved.get(key));
        unsaved.delete(key);
        this.#mode = "edit";
      }
      this.#observer.observe(this.#host);
      document.addEventListener("visibilitychange", this.#followVisibility);
    } else {
      const { bridgeId, draft } = this.#editor;
      if (draft?.isChanged) unsaved.set(key, { bridgeId, draft });
      this.#observer.disconnect();
      document.removeEventListener("visibilitychange", this.#followVisibility);
      this.#onScreen = false;
      this.#followVisibility();
    }
  }

  #followVisibility = () => {
    const { config_entry_id, bridgeOutputs = [] } = this.#options;
    const outputs = [...this.#options.outputs, ...bridgeOutputs.map((output) => Number(output.at(-1)))];
    this.#visible = this.#onScreen && !document.hidden;
    this.#stream.want(this.#visible ? { type: "pixel_chain/card/watch", config_entry_id, outputs } : null);
    this.#show();
  };

  #receive = ({ protocol, bridges, presets, library, pixels }) => {
    if (bridges) {
      this.#trouble = protocol === PROTOCOL ? undefined : "outdated";
      this.#stored = (this.#trouble ? [] : bridges).map((bridge) => ({
        ...bridge,
        key: bridge.id,
        segments: fromServer(bridge.segments),
        groups: bridge.groups.map((group) => ({ ...group, key: group.id })),
      }));
      this.#stage.forgetPixels();
    }
    if (this.#trouble) return this.#show();
    if (library) [this.#kinds, this.#changeableKinds] = [library, library.filter((kind) => kind.may_change)];
    this.#presets = presets ?? this.#presets;
    if (bridges || presets) this.#show();
    if (pixels) this.#stage.draw(pixels);
  };

  #lose = () => {
    this.#trouble = "connecting";
    this.#stage.forgetPixels();
    this.#show();
  };

  #open(mode, word) {
    news.set(JSON.stringify(this.#options), word);
    this.#mode = mode;
    this.#show();
    this.#modes.querySelector(`[value=${mode}]`).focus({ preventScroll: true });
  }

  #pick({ light }) {
    if (!light) return;
    if (this.#mode === "effects") this.#effects.choose(light);
    else openLight(this.#host, light);
  }

  #describe = ({ key, name, light }) => {
    if (this.#mode === "edit")
      return { name, lit: true, selected: key === this.#editor.draft?.selection?.key };
    const state = this.#hass.states[light];
    return {
      name: state?.attributes.friendly_name ?? name,
      state: state && this.#hass.formatEntityState(state),
      lit: state?.state === "on",
      rgb: state?.attributes.rgb_color,
      selected: this.#mode === "effects" ? this.#effects.commands(light) : undefined,
    };
  };

  #show() {
    const [hass, options] = [this.#hass, this.#options];
    const bridges = onChosenOutputs(this.#stored, options);
    const groups = options.hide_groups ? [] : bridges.flatMap((bridge) => bridge.groups);
    const segments = bridges.flatMap(({ segments, chains }) =>
      segments.filter(({ parts }) => parts.some((part) => chains.some((chain) => chain.id === part.chain))),
    );
    const offered = {
      lights: true,
      effects: !options.hide_effects && [...groups, ...segments].some(({ light }) => hass.states[light]),
      library: !options.hide_effects && this.#changeableKinds.length > 0 && bridges.length > 0,
      edit: !options.hide_editor && hass.user?.is_admin && bridges.some((bridge) => bridge.chains.length),
    };
    // Entities come and go while Home Assistant restarts, which mustn't close what the user has open.
    if (!offered[this.#mode] && !bridges.some((bridge) => !bridge.loaded) && !this.#trouble)
      this.#mode = "lights";
    offered[this.#mode] = true;

    const active = this.#visible && !this.#trouble;
    const editing = this.#mode === "edit";
    this.#editor.show({ hass, bridges, active, open: editing });
    this.#effects.show({
      hass,
      groups,
      segments,
      active,
      presets: this.#presets,
      kinds: this.#kinds,
      mayChange: this.#changeableKinds.some(({ kind }) => kind === "presets"),
      open: this.#mode === "effects",
    });
    const [kinds, allKinds] = [this.#changeableKinds, this.#kinds];
    this.#library.show({ hass, kinds, allKinds, active, open: this.#mode === "library" });
    this.#showHeader(bridges, offered);
    this.#groups.show(this.#mode === "lights" ? groups : [], this.#describe);
    set(this.#frame, {
      "data-mode": this.#mode,
      "data-names": !options.hide_names || this.#mode !== "lights",
    });
    set(this.#stage.element, { hidden: bridges.length === 0 || this.#mode === "library" });
    this.#stage.show({
      bridges: editing ? bridges.filter((bridge) => bridge.id === this.#editor.bridgeId) : bridges,
      editor: editing && this.#editor.draft && this.#editor.isOnStage ? this.#editor : undefined,
      describe: this.#describe,
      mode: this.#mode,
      showsGroups: !options.hide_groups,
      pixelsPerRow: options.pixels_per_row,
      namesBridges: bridges.length > 1 && !options.hide_names,
    });
  }

  #showHeader(bridges, offered) {
    const { title, config_entry_id } = this.#options;
    set(this.#title, { textContent: title ?? (bridges.length === 1 ? bridges[0].name : t("card_name")) });
    set(this.#modes, { hidden: !offered.effects && !offered.library && !offered.edit });
    for (const button of this.#modes.children) {
      const [mode, label] = [button.value, t(`mode_${button.value}`)];
      const disabled = mode !== "edit" && Boolean(this.#editor.draft?.isChanged);
      set(button, { hidden: !offered[mode], disabled, title: label, "aria-label": label });
      set(button, { "aria-pressed": mode === this.#mode });
      set(button.lastChild, { textContent: label });
    }
    const whyEmpty = this.#hass.user?.is_admin
      ? config_entry_id
        ? "no_such_bridge"
        : "no_bridges"
      : "no_lights";
    const word = news.get(JSON.stringify(this.#options));
    const notice = this.#trouble ?? (bridges.length ? word : this.#stored.length ? "no_chains" : whyEmpty);
    set(this.#notice, { textContent: notice ? t(notice) : "", hidden: !notice });
  }
}
