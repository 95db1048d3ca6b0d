// The editor's fields and tools for the selected segment.

import { h, icon, iconButton, set } from "../dom.js";
import * as edit from "../segments.js";
import { t } from "../texts.js";
import { moveRange } from "./range.js";

const MOST_SEGMENTS = 256;

export class Form {
  #editor;
  /** A typed end that the run couldn't take alone. It waits for the other end, until something else changes. */
  #waiting;
  #waitingHint = h("p.hint", { role: "status" });
  #name = h("input", { autocomplete: "off", "aria-label": t("name"), oninput: () => this.#rename() });
  // For segments too short for a finger. The keyboard has the arrow keys on the stage.
  #steps = [
    set(
      iconButton("chevron-left", t("previous"), () => this.#step(-1)),
      { tabIndex: -1 },
    ),
    set(
      iconButton("chevron-right", t("next"), () => this.#step(1)),
      { tabIndex: -1 },
    ),
  ];
  #ends = { from: this.#endField("from"), to: this.#endField("to") };
  #follow = h("input", { type: "checkbox", onchange: () => this.#editor.setFollow(this.#follow.checked) });
  #count = h("span.count");
  #whyNot = h("p.hint");
  #tools = {
    split: this.#tool("split", "content-cut", (draft) => this.#split(draft)),
    join: this.#tool("join", "arrow-collapse-horizontal", (draft) => this.#join(draft)),
    reverse: this.#tool("reverse", "swap-horizontal", (draft) => this.#reverse(draft)),
    remove: this.#tool("remove", "delete-outline", (draft) => this.#remove(draft)),
  };
  element = h(
    "div.form",
    {},
    h(
      "div.fields",
      {},
      h("div.field.wide", {}, h("span", {}, t("name")), h("div.chooser", {}, this.#name, ...this.#steps)),
      this.#ends.from.element,
      this.#ends.to.element,
    ),
    this.#waitingHint,
    h("div.line", {}, h("label.check", {}, this.#follow, t("neighbours_follow")), this.#count),
    h("div.tools", {}, ...Object.values(this.#tools)),
    this.#whyNot,
  );

  constructor(editor) {
    this.#editor = editor;
  }

  show({ segments, segment, chains, run, selection, neighboursFollow }) {
    this.element.hidden = !segment;
    if (!segment) return;
    const next = edit.nextSegment(segments, chains, selection);
    const count = edit.pixelCount(segment);
    set(this.#name, { value: segment.name });
    if (this.#waiting?.after !== segments || this.#waiting.run !== run) this.#waiting = undefined;
    const { hint, held } = this.#waiting ?? {};
    set(this.#waitingHint, { textContent: hint ?? "", hidden: !hint });
    for (const [end, pixel] of Object.entries({ from: edit.firstOf(run), to: edit.lastOf(run), ...held })) {
      const { input } = this.#ends[end];
      // Other lights' changes bring us here too, and mustn't wipe a number that is being typed.
      if (!input.matches(":focus") || input.defaultValue !== String(pixel))
        input.value = input.defaultValue = pixel;
    }
    set(this.#follow, { checked: neighboursFollow });
    set(this.#count, { textContent: t("pixels", { count }) });
    const isMatrix = (some) => some?.shape?.kind === "grid";
    const matrix = [segment, next && edit.survivor(segment, next)].find(isMatrix);
    // A wound tree has this kind too.
    const isMapped = segment.shape?.kind === "map";
    const whyNot = isMapped ? t("map_is_whole", segment) : matrix ? t("matrix_is_whole", matrix) : "";
    set(this.#whyNot, { hidden: !whyNot, textContent: whyNot });
    set(this.#tools.split, { disabled: isMatrix(segment) || isMapped || count < 2 || segments.length >= MOST_SEGMENTS });
    set(this.#tools.join, { disabled: !next || isMatrix(edit.survivor(segment, next)), title: next ? t("join_with", { name: next.name }) : "" });
  }

  #tool(name, symbol, act) {
    const onclick = () => {
      act(this.#editor.draft);
      if (button.disabled || this.element.hidden) this.#editor.focusSelection();
    };
    const button = h("button", { type: "button", onclick }, icon(symbol), t(name));
    return button;
  }

  #edgeOf(end) {
    return (end === "from") === this.#editor.draft.run.backwards ? "high" : "low";
  }

  #type(end, typed) {
    const { draft } = this.#editor;
    const { segments, chain, selection, run, neighboursFollow } = draft;
    const pixel = Math.min(chain.pixels, Math.max(1, Math.round(typed)));
    const waiting = this.#waiting?.end === (end === "from" ? "to" : "from") ? this.#waiting : undefined;
    const wait = (more) => {
      this.#waiting = { end, pixel, before: segments, after: draft.segments, run: draft.run, ...more };
    };
    this.#waiting = undefined;
    if (waiting) {
      const ends = { [waiting.end]: waiting.pixel, [end]: pixel };
      const moved = moveRange(waiting.before, chain, selection, ends, neighboursFollow);
      if (moved) return this.#editor.apply(moved);
      if (waiting.held) return wait({ end: undefined, hint: t("range_taken", ends) });
    }
    const edge = this.#edgeOf(end);
    if (edge === "low" ? pixel > run.high : pixel < run.low) {
      return wait({ held: { [end]: pixel }, hint: t(end === "from" ? "needs_to" : "needs_from") });
    }
    this.#editor.moveEdge(edge, pixel);
    if (draft.run[edge] !== pixel) wait();
  }

  #endField(end) {
    const refresh = () => {
      input.defaultValue = "";
      this.show(this.#editor.draft);
    };
    const step = (by) => {
      this.#waiting = undefined;
      this.#editor.moveEdge(this.#edgeOf(end), this.#editor.draft.run[this.#edgeOf(end)] + by);
      refresh();
    };
    const onchange = () => {
      if (Number.isFinite(input.valueAsNumber)) this.#type(end, input.valueAsNumber);
      refresh();
    };
    const field = t(end);
    const input = h("input", { type: "number", inputMode: "numeric", "aria-label": field, onchange });
    const less = iconButton("minus", t("less", { field }), () => step(-1));
    const more = iconButton("plus", t("more", { field }), () => step(1));
    // The field's own arrow keys do as much.
    less.tabIndex = more.tabIndex = -1;
    return {
      input,
      element: h("div.field", {}, h("span", {}, field), h("div.stepper", {}, less, input, more)),
    };
  }

  #step(direction) {
    const { segments, chains, selection } = this.#editor.draft;
    const { runs, at } = edit.placeAmongRuns(segments, chains, selection);
    this.#editor.pick(runs.at((at + direction) % runs.length));
  }

  #rename() {
    const { segments, segment } = this.#editor.draft;
    const gesture = `name ${segment.key}`;
    this.#editor.apply(edit.change(segments, segment.key, { name: this.#name.value }), { gesture });
  }

  #split({ segments, segment }) {
    const halves = edit.split(segments, segment);
    const { key } = halves[segments.indexOf(segment) + 1];
    this.#editor.apply(halves, { selection: { key, index: 0 } });
  }

  #join({ segments, segment, chains, selection }) {
    const next = edit.nextSegment(segments, chains, selection);
    const { key } = edit.survivor(segment, next);
    const joined = edit.join(segments, segment, next);
    const index = joined.find((other) => other.key === key).parts.length - 1;
    this.#editor.apply(joined, { selection: { key, index } });
  }

  #reverse({ segments, segment, selection }) {
    const index = segment.parts.length - 1 - selection.index;
    this.#editor.apply(edit.reverse(segments, segment), { selection: { ...selection, index } });
  }

  #remove({ segments, segment, chains, selection }) {
    const key = edit.nextSegment(segments, chains, selection)?.key;
    this.#editor.apply(edit.remove(segments, segment), { selection: { key } });
  }
}
