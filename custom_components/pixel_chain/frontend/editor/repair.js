// The tab Repair: find a dead pixel's number, and follow a cut or a splice.

/** @import { App } from "../app.js" */
/** @import { Bridge, Chain, Hass, Scene } from "../types.js" */

import { h, icon, set, showList } from "../dom.js";
import { Question } from "../question.js";
import { explain, explainConsequences, t } from "../texts.js";
import { CHOSEN, Marks, mark, OTHERS } from "./marks.js";
import { PixelPicker, Stepper } from "./picker.js";

const MOST_PIXELS = 2048;

/** @typedef {{ hass: Hass, bridge: Bridge, chain: Chain }} Target */

/**
 * The dead pixel is among these. Each answer halves them.
 * @param {{ low: number, high: number }} search
 */
const middleOf = ({ low, high }) => Math.ceil((low + high) / 2);

/** A dead pixel can't show anything, so the guide asks about the one before it. */
export class RepairView {
  #app;
  #picker;
  #marks = new Marks();
  #question = new Question();
  /** @type {Target | undefined} */
  #target;
  /** @type {number | undefined} */
  #at;
  #count = 1;
  /** @type {{ low: number, high: number } | undefined} */
  #search;
  #isBusy = false;

  #chains = h("select", { onchange: () => this.#choose(undefined) });
  #chainField = h("label.field", {}, h("span", {}, t("chain")), this.#chains);
  #find = h("button", { type: "button", onclick: () => this.#startSearch() }, icon("magnify"), t("find_dead"));
  #left = h("p.hint", { role: "status" });
  #yes = h("button", { type: "button", onclick: () => this.#answer(true) }, t("dead_yes"));
  #no = h("button", { type: "button", onclick: () => this.#answer(false) }, t("dead_no"));
  #stop = h("button.plain", { type: "button", onclick: () => this.#endSearch(undefined) }, t("cancel"));
  #guide = h(
    "div.stack",
    {},
    h("p", {}, t("dead_question")),
    this.#left,
    h("div.groups", {}, this.#yes, this.#no, this.#stop),
  );
  #atField = new Stepper(t("first_pixel"), (pixel) => this.#choose(pixel));
  #countField = new Stepper(t("pixel_count"), (count) => {
    this.#count = count;
    this.#choose(this.#at);
  });
  #remove = h("button", { type: "button", onclick: () => this.#splice(-1) }, icon("content-cut"), t("remove"));
  #insert = h("button", { type: "button", onclick: () => this.#splice(1) }, icon("plus"), t("insert"));
  #outcome = h("p.message", { role: "status", hidden: true });
  #form = h(
    "div.stack",
    {},
    h("div", {}, this.#find),
    h("p", {}, t("repair_hint")),
    h("div.fields", {}, this.#atField.element, this.#countField.element, this.#remove, this.#insert),
    this.#question.element,
    this.#outcome,
  );

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    this.#picker = new PixelPicker(app.feed, (pixel) => this.#choose(pixel));
    this.element = h("div.stack.repair", {}, this.#chainField, this.#picker.element, this.#guide, this.#form);
  }

  /** @param {Scene} scene */
  show({ hass, bridges, open, active }) {
    const choices = bridges.flatMap((bridge) => bridge.chains.map((chain) => ({ key: chain.id, bridge, chain })));
    showList(
      this.#chains,
      choices,
      () => h("option"),
      (/** @type {Element} */ option, /** @type {Target} */ { bridge, chain }) =>
        set(option, { value: chain.id, text: bridges.length > 1 ? `${bridge.name} › ${chain.name}` : chain.name }),
    );
    const chosen = choices.find(({ key }) => key === this.#chains.value);
    this.#target = chosen && { hass, ...chosen };
    if (!open || !chosen) {
      [this.#at, this.#count, this.#search, this.#outcome.hidden] = [undefined, 1, undefined, true];
      this.#question.dismiss();
      this.#picker.show([]);
      return this.#marks.light(hass, undefined, []);
    }
    const { bridge, chain } = chosen;
    this.#picker.show([{ output: `${bridge.id} ${chain.output}`, low: 1, high: chain.pixels }], this.#at);
    this.#marks.light(hass, bridge.id, active ? this.#marksOn(chain) : []);
    this.#atField.show(this.#at, Math.min(chain.pixels + 1, MOST_PIXELS));
    this.#countField.show(this.#count, MOST_PIXELS);
    set(this.#chainField, { hidden: choices.length < 2 });
    set(this.#guide, { hidden: !this.#search });
    set(this.#form, { hidden: Boolean(this.#search) });
    set(this.#find, { disabled: !bridge.available || chain.pixels < 2 });
    if (this.#search) {
      const count = Math.ceil(Math.log2(this.#search.high - this.#search.low + 1));
      set(this.#left, { textContent: t("dead_left", { count }) });
    }
    for (const button of [this.#remove, this.#insert]) set(button, { disabled: !this.#at || !active });
  }

  /** @param {Chain} chain */
  #marksOn({ id, pixels }) {
    if (!this.#search && !this.#at) return [];
    const [at, search] = [this.#at ?? 0, this.#search];
    const [first, last] = search ? [middleOf(search) - 1, search.high - 1] : [at, at + this.#count - 1];
    const chosen = first <= pixels ? [mark(id, first, Math.min(last, pixels), CHOSEN)] : [];
    return [mark(id, 1, pixels, OTHERS), ...chosen];
  }

  /** @param {number | undefined} pixel */
  #choose(pixel) {
    [this.#at, this.#search, this.#outcome.hidden] = [pixel, undefined, true];
    this.#question.dismiss();
    this.#app.refresh();
  }

  #startSearch() {
    this.#choose(undefined);
    this.#search = { low: 1, high: this.#target?.chain.pixels ?? 1 };
    this.#app.refresh();
    this.#yes.focus();
  }

  /** @param {boolean} isGreen */
  #answer(isGreen) {
    const search = this.#search;
    if (!search) return;
    if (isGreen) search.low = middleOf(search);
    else search.high = middleOf(search) - 1;
    if (search.low < search.high) return this.#app.refresh();
    this.#endSearch(search.low);
    this.#say(t("dead_found", { pixel: search.low }));
  }

  /** @param {number | undefined} pixel */
  #endSearch(pixel) {
    this.#count = 1;
    this.#choose(pixel);
    this.#find.focus();
  }

  /** @param {string} text */
  #say(text, isError = false) {
    set(this.#outcome, { textContent: text, hidden: false }).classList.toggle("error", isError);
  }

  /** @param {number} sign */
  async #splice(sign) {
    if (!this.#target || this.#isBusy) return;
    const [{ hass, bridge, chain }, at, count] = [this.#target, this.#at, this.#count];
    const request = { config_entry_id: bridge.id, revision: bridge.revision, output: chain.output, at };
    const send = (/** @type {string[] | undefined} */ accepted) =>
      hass.callWS({ type: "pixel_chain/card/splice", ...request, count: sign * count, accepted });
    const verb = sign < 0 ? "remove" : "insert";
    [this.#isBusy, this.#outcome.hidden] = [true, true];
    try {
      // An answer holds consequences that the user has not accepted yet.
      for (let answer = await send(undefined); answer; answer = await send(answer.consequences)) {
        const question = t(`${verb}_question`, { count, pixel: at, name: chain.name });
        const text = `${question} ${await explainConsequences(hass, answer)}`;
        if (!(await this.#question.ask(text.trim(), t(verb)))) return;
      }
      this.#choose(undefined);
      this.#say(t("spliced", { name: chain.name, count: chain.pixels + sign * count }));
      this.#find.focus();
    } catch (error) {
      this.#say(await explain(hass, error), true);
    } finally {
      this.#isBusy = false;
    }
  }
}
