// Mapping by camera: play the pattern, hand in the videos, check the result, and save it as the light's shape.

/** @import { App } from "../app.js" */
/** @import { Hass, Scene } from "../types.js" */
/** @import { Job, Reading } from "./server.js" */

import { h, icon, iconButton, set, showList } from "../dom.js";
import { Question } from "../question.js";
import { explain, explainConsequences, t } from "../texts.js";
import { Places } from "./places.js";
import { FOUND, GUESSED, Preview } from "./preview.js";
import { readVideo, run } from "./server.js";

const PATTERN_S = 300;
const BRIGHTNESSES = { camera_dimmer: 24, camera_usual: 64, camera_brighter: 140 };
const SPACINGS = [1, 2, 4, 8, 16];

/** @typedef {{ key: number, name: string, reading?: Reading, trouble?: string }} Video */

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
const field = (label, control) => h("label.field", {}, h("span", {}, t(label)), control);

/**
 * @param {string} title
 * @param {HTMLElement[]} children
 */
const step = (title, ...children) => h("section", {}, h("h3", {}, t(title)), ...children);

export class CameraWizard {
  #app;
  /** @type {Hass} */
  #hass = /** @type {any} */ (undefined);
  #light = "";
  #isPlaying = false;
  /** @type {Video[]} */
  #videos = [];
  #lastKey = 0;
  /** @type {Places | undefined} */
  #places;
  /** @type {AbortController | undefined} */
  #work;

  #brightness = h(
    "select",
    { onchange: () => this.#isPlaying && this.#play() },
    ...Object.entries(BRIGHTNESSES).map(([key, value]) =>
      h("option", { value, selected: key === "camera_usual" }, t(key)),
    ),
  );
  #every = h(
    "select",
    { onchange: () => this.#isPlaying && this.#play() },
    ...SPACINGS.map((count) =>
      h("option", { value: count }, count > 1 ? t("camera_one_in", { count }) : t("camera_all")),
    ),
  );
  #stopButton = h("button", { type: "button", disabled: true, onclick: () => this.#stop() }, t("camera_stop"));
  #playError = h("p.message.error", { role: "alert", hidden: true });
  #files = h("input", { type: "file", accept: "video/*", multiple: true, hidden: true, onchange: () => this.#add() });
  #choose = h("button", { type: "button", onclick: () => this.#files.click() }, icon("upload"), t("camera_choose"));
  #resume = h("button", { type: "button", onclick: () => this.#update([]) }, t("camera_resume"));
  #list = h("ul");
  #doing = h("span");
  #progress = h("progress");
  #busy = h(
    "div.pair",
    { hidden: true },
    h("label.field", {}, this.#doing, this.#progress),
    h("button", { type: "button", onclick: () => this.#work?.abort() }, t("cancel")),
  );
  #placeError = h("p.message.warning", { role: "alert", hidden: true });
  #preview = new Preview();
  #name = h("input", { autocomplete: "off", oninput: () => this.#question.dismiss() });
  #saveButton = h("button.primary", { type: "button", onclick: () => this.#save() }, t("save"));
  #saveError = h("p.message.error", { role: "alert", hidden: true });
  #question = new Question();
  #result = step(
    "camera_check",
    this.#preview.element,
    h("div.pair", {}, field("camera_name", this.#name), this.#saveButton),
    this.#question.element,
    this.#saveError,
  );
  element = h(
    "div.camera",
    {},
    step(
      "camera_film",
      h("p", {}, t("camera_film_how")),
      h("div.pair", {}, field("camera_brightness", this.#brightness), field("camera_every", this.#every)),
      h("p.hint", {}, t("camera_every_hint")),
      h(
        "div.groups",
        {},
        h("button.primary", { type: "button", onclick: () => this.#play() }, icon("play"), t("camera_play")),
        this.#stopButton,
      ),
      this.#playError,
    ),
    step(
      "camera_videos",
      h("p.hint", {}, t("camera_private")),
      this.#list,
      this.#busy,
      this.#placeError,
      h("div.groups", {}, this.#choose, this.#resume, this.#files),
    ),
    this.#result,
  );

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
  }

  /** @param {Scene} scene */
  show({ hass, light, open }) {
    this.#hass = hass;
    if (!open) this.#stop();
    if (!open || !light || light.light === this.#light) return;
    this.#stop();
    this.#forget();
    this.#light = light.light;
    this.#name.value = light.name;
  }

  #forget() {
    this.#work?.abort();
    this.#question.dismiss();
    [this.#videos, this.#places] = [[], undefined];
    for (const message of [this.#playError, this.#placeError, this.#saveError]) message.hidden = true;
    this.#draw();
  }

  /**
   * Show why something fails, if it does.
   * @param {HTMLElement} message
   * @param {() => Promise<unknown>} work
   * @param {AbortSignal} [signal]
   */
  async #trying(message, work, signal) {
    message.hidden = true;
    try {
      await work();
    } catch (error) {
      if (signal?.aborted) return;
      set(message, { textContent: await explain(this.#hass, error), hidden: false }).scrollIntoView({
        block: "nearest",
      });
    }
  }

  /**
   * @param {string} service
   * @param {object} data
   */
  #call(service, data) {
    const service_data = { entity_id: this.#light, ...data };
    const message = { type: "call_service", domain: "pixel_chain", service, service_data };
    this.#trying(this.#playError, () => this.#hass.callWS(message));
    this.#draw();
  }

  #play() {
    this.#isPlaying = true;
    const [brightness, every] = [Number(this.#brightness.value), Number(this.#every.value)];
    this.#call("show_map_pattern", { brightness, every, duration: PATTERN_S });
  }

  #stop() {
    if (!this.#isPlaying) return;
    this.#isPlaying = false;
    this.#call("clear_overlay", { name: "map pattern" });
  }

  #add() {
    const files = [...this.#files.files];
    // So that the same file can be chosen again.
    this.#files.value = "";
    if (files.length) this.#update(files);
  }

  /** @param {Video} video */
  #remove(video) {
    this.#videos = this.#videos.filter((each) => each !== video);
    if (video.reading) this.#update([]);
    else this.#draw();
  }

  /**
   * Read these videos, and then find the places from all that could be read.
   * @param {File[]} files
   */
  async #update(files) {
    const work = new AbortController();
    const { signal } = work;
    const job = (/** @type {string} */ doing) => {
      this.#doing.textContent = doing;
      this.#progress.removeAttribute("value");
      this.#draw();
      return { signal, onProgress: (/** @type {number} */ value) => set(this.#progress, { value }) };
    };
    this.#work = work;
    this.#question.dismiss();
    this.#placeError.hidden = true;
    // The result, with what was dragged in it, stays unless it would change.
    let hasChanged = !files.length || !this.#places;
    for (const file of files) {
      const video = await this.#read(file, job(t("camera_reading", { name: file.name })));
      if (signal.aborted) break;
      this.#videos.push(video);
      hasChanged ||= Boolean(video.reading);
    }
    if (hasChanged) this.#places = undefined;
    if (hasChanged && !signal.aborted)
      await this.#trying(this.#placeError, () => this.#place(job(t("camera_placing"))), signal);
    if (this.#work === work) this.#work = undefined;
    this.#draw();
  }

  /**
   * @param {File} file
   * @param {Job} job
   * @returns {Promise<Video>}
   */
  async #read(file, job) {
    const video = { key: ++this.#lastKey, name: file.name };
    try {
      const reading = await readVideo(this.#hass, this.#light, file, job);
      return { ...video, reading, trouble: reading.advice && (await explain(this.#hass, reading.advice)) };
    } catch (error) {
      return { ...video, trouble: await explain(this.#hass, error) };
    }
  }

  /** @param {Job} job */
  async #place(job) {
    const readings = this.#videos.flatMap(({ reading }) => reading ?? []);
    if (!readings.length) return;
    const message = {
      type: "pixel_chain/camera/place",
      light: this.#light,
      views: readings.map(({ points }) => points),
    };
    this.#places = new Places(await run(this.#hass, message, job));
    this.#preview.show(
      this.#places,
      readings.map(({ picture }) => picture),
    );
  }

  async #save() {
    const [light, name, places] = [this.#light, this.#name.value, this.#places];
    const send = (/** @type {string[]} */ accepted) =>
      this.#hass.callWS({ type: "pixel_chain/camera/save", light, name, points: places?.packed(), accepted });
    this.#saveButton.disabled = true;
    await this.#trying(this.#saveError, async () => {
      for (let answer = await send([]); answer?.consequences; answer = await send(answer.consequences)) {
        if (!(await this.#question.ask(await explainConsequences(this.#hass, answer), t("save_anyway")))) return;
      }
      if (light !== this.#light) return;
      this.#forget();
      if (this.element.isConnected) this.#app.back("camera_saved");
    });
    this.#saveButton.disabled = false;
  }

  #draw() {
    const isBusy = Boolean(this.#work);
    set(this.#stopButton, { disabled: !this.#isPlaying });
    set(this.#choose, { disabled: isBusy });
    const wasCancelled = !isBusy && !this.#places && this.#videos.some(({ reading }) => reading);
    set(this.#resume, { hidden: !wasCancelled || !this.#placeError.hidden });
    set(this.#busy, { hidden: !isBusy });
    set(this.#result, { hidden: !this.#places || isBusy });
    set(this.#list, { hidden: !this.#videos.length });
    showList(this.#list, this.#videos, this.#makeRow, (/** @type {Element} */ row) =>
      set(row.querySelector("button"), { disabled: isBusy }),
    );
  }

  /** @param {Video} video */
  #makeRow = (video) => {
    const { name, reading, trouble } = video;
    const remove = iconButton("close", t("camera_remove", { name }), () => this.#remove(video));
    const kind = !reading ? ".error" : trouble ? ".warning" : "";
    return h(`li.message${kind}`, {}, h("span", { role: "status" }, trouble || name), remove);
  };
}

export const CAMERA = `
.camera { display: grid; gap: 24px; max-width: 720px; }
.camera section, .camera ul, .camera-preview { display: grid; gap: 10px; margin: 0; padding: 0; min-width: 0; }
.camera h3 { font-size: 16px; font-weight: 500; }
.camera li.message { flex-wrap: nowrap; padding-block: 4px; padding-inline-end: 4px; }
.camera .pair { display: flex; align-items: end; gap: 10px; }
.camera .pair .field { flex: 1; overflow-wrap: anywhere; }
.camera progress { width: 100%; accent-color: var(--accent); }
.camera .frame { position: relative; width: 100%; margin-inline: auto; overflow: hidden; border-radius: 10px; }
.camera .frame img { display: block; width: 100%; filter: brightness(.7); }
.camera .frame canvas { position: absolute; inset: 0; width: 100%; height: 100%; cursor: pointer; }
.camera button.ring, .camera button.ring:hover {
  position: absolute; width: 48px; height: 48px; padding: 0; translate: -50% -50%; border: 3px solid #fff;
  border-radius: 50%; background: none; box-shadow: 0 0 0 1px #000; touch-action: none; cursor: move;
}
.camera .legend { display: flex; flex-wrap: wrap; gap: 16px; }
.camera .legend span::before {
  content: ""; display: inline-block; width: 8px; height: 8px; margin-inline-end: 6px; border-radius: 50%;
  border: 2px solid ${GUESSED};
}
.camera .legend .solid::before { border-color: ${FOUND}; background: ${FOUND}; }
`;
