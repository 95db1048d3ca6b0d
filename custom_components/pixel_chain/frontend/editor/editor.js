// The segment editor. Nothing is stored until Save, and then all of it at once.

import { h, icon, set, showList } from "../dom.js";
import { add, moveEdge, toServer } from "../segments.js";
import { explain, explainConsequences, t } from "../texts.js";
import { Draft, hasArrived } from "./draft.js";
import { Finder } from "./finder.js";
import { Form } from "./form.js";
import { Handles } from "./handles.js";
import { Marks } from "./marks.js";

const SLOW_SAVE_MS = 4000;
// The websocket library's code. It rejects with this alone, or inside an error.
const CONNECTION_LOST = 3;

export class Editor {
  bridgeId;
  draft;
  handles = new Handles(this);
  #card;
  #hass;
  #saving = false;
  #isSlow = false;
  #error = "";
  #asked;
  #marks = new Marks();
  #form = new Form(this);
  #finder = new Finder((segment) => {
    this.pick({ segment });
    this.focusSelection();
  });

  #bridges = h("select", { onchange: () => this.#startAgain(this.#bridges.value) });
  #bridgeField = h("label.field", {}, h("span", {}, t("bridge")), this.#bridges);
  #hint = h("p.hint");
  #warnings = h("p.message.warning", { role: "status" });
  #progress = h("p.message.warning", { role: "status" });
  #refusal = h("p.message.error", { role: "alert" });
  #conflict = h(
    "div.message.warning",
    { role: "alert" },
    h("span", {}, t("conflict")),
    h("button", { type: "button", onclick: () => this.#startAgain(this.bridgeId) }, t("start_again")),
  );
  #undo = h("button.plain", { type: "button", onclick: () => this.#stepBack() }, icon("undo"), t("undo"));
  #save = h("button.primary", { type: "button", onclick: () => this.#store() }, t("save"));
  head = h("div.stack", {}, this.#hint, this.#bridgeField, this.#finder.element);
  element = h(
    "section.panel.editor",
    { "aria-label": t("view_segments") },
    this.#form.element,
    this.#warnings,
    this.#progress,
    this.#conflict,
    this.#refusal,
    h(
      "footer",
      {},
      this.#undo,
      h("button.plain", { type: "button", onclick: () => this.#card.onClose() }, t("cancel")),
      this.#save,
    ),
  );

  /** `card` has `onChange`, `onClose` and `focusSelection`. */
  constructor(card) {
    this.#card = card;
  }

  show({ hass, bridges, active, open }) {
    this.#hass = hass;
    const editable = open ? bridges.filter((bridge) => bridge.chains.length) : [];
    const bridge = editable.find(({ id }) => id === this.bridgeId) ?? editable[0];
    this.element.hidden = this.head.hidden = !bridge;
    // A new card may have inherited a draft before it has heard of any bridge.
    if (open && !bridge && !active) return;
    if (!bridge || bridge.id !== this.bridgeId) [this.draft, this.#error] = [undefined, ""];
    this.bridgeId = bridge?.id;
    if (!bridge) return this.#marks.show(hass);

    if (!this.draft || (bridge.revision !== this.draft.revision && !this.draft.isChanged)) {
      this.draft = new Draft(bridge, this.draft?.selection);
    }
    const { draft } = this;
    const isOvertaken = bridge.revision !== draft.revision;
    if (draft.unanswered && isOvertaken && hasArrived(draft.unanswered, bridge.segments)) {
      const isWhole = draft.unanswered === draft.segments;
      this.draft = undefined;
      return queueMicrotask(() => this.#card.onClose(isWhole ? "saved_after_all" : "saved_but_later_changes"));
    }
    // Their chains may no longer hold our pixels, so the stage shows what they stored.
    this.isOnStage = JSON.stringify(bridge.chains) === JSON.stringify(draft.chains) || !isOvertaken;
    // They go on while the bridge is away: sent anew, they would undo an off.
    this.#marks.show(hass, bridge, active && this.isOnStage && draft.segment);

    const choices = editable.map(({ key, name }) => ({ key, name }));
    showList(
      this.#bridges,
      choices,
      () => h("option"),
      (option, { key, name }) => set(option, { value: key, text: name }),
    );
    set(this.#bridges, { value: bridge.id, disabled: draft.isChanged });
    set(this.#bridgeField, { hidden: editable.length < 2 });
    set(this.#hint, { textContent: t(draft.segment ? "edit_hint" : "edit_hint_empty") });
    this.#form.show(draft);
    set(this.#form.element, { inert: this.#saving });
    const isOnShow = ({ parts }) => parts.some((part) => draft.chains.some(({ id }) => id === part.chain));
    this.#finder.show(draft.segments.filter(isOnShow));
    const warnings = this.#consequences.length ? this.#asked.text : "";
    set(this.#warnings, { textContent: warnings, hidden: !warnings });
    const afterLoss = draft.unanswered && (active && bridge.loaded ? !isOvertaken && "not_saved" : "save_unsure");
    const progress = this.#saving ? this.#isSlow && "save_slow" : afterLoss;
    set(this.#progress, { textContent: progress ? t(progress) : "", hidden: !progress });
    set(this.#conflict, { hidden: !isOvertaken || this.#saving });
    set(this.#refusal, { textContent: this.#error, hidden: !this.#error || isOvertaken });
    set(this.#undo, { disabled: !draft.canUndo || this.#saving });
    set(this.#save, {
      textContent: t(warnings ? "save_anyway" : "save"),
      disabled: !draft.isChanged || isOvertaken || this.#saving || !active || !bridge.loaded,
    });
  }

  /** What the server has said that saving these very segments would do. */
  get #consequences() {
    return this.#asked?.segments === this.draft.segments ? this.#asked.consequences : [];
  }

  /** Select a run, or make a segment of a stretch that is in none. */
  pick({ segment, index, ...stretch }) {
    if (!this.isOnStage) return;
    if (segment) {
      this.draft.select({ key: segment.key, index });
      return this.#card.onChange();
    }
    const segments = add(this.draft.segments, stretch, t("new_segment"));
    this.apply(segments, { selection: { key: segments.at(-1).key } });
    this.focusSelection();
  }

  apply(segments, how) {
    if (this.#saving) return;
    this.#error = "";
    this.draft.apply(segments, how);
    this.#card.onChange();
  }

  moveEdge(edge, pixel) {
    const { segments, chain, selection, neighboursFollow } = this.draft;
    const gesture = `${edge} ${selection.key} ${selection.index}`;
    this.apply(moveEdge(segments, chain, selection, edge, pixel, neighboursFollow), { gesture });
  }

  setFollow(follow) {
    this.draft.neighboursFollow = follow;
    this.#card.onChange();
  }

  focusSelection() {
    this.#card.focusSelection();
  }

  #stepBack() {
    this.#error = "";
    this.draft.undo();
    this.#card.onChange();
    if (!this.draft.canUndo) this.focusSelection();
  }

  #startAgain(bridgeId) {
    const keepsFocus = bridgeId !== this.bridgeId;
    [this.bridgeId, this.draft, this.#error] = [bridgeId, undefined, ""];
    this.#card.onChange();
    if (!keepsFocus) this.focusSelection();
  }

  async #store() {
    const { draft } = this;
    const { revision, segments } = draft;
    const accepted = this.#consequences;
    const message = { config_entry_id: this.bridgeId, revision, segments: toServer(segments), accepted };
    [this.#saving, this.#isSlow, this.#error] = [true, false, ""];
    this.#card.onChange();
    const timer = setTimeout(() => {
      this.#isSlow = true;
      this.#card.onChange();
    }, SLOW_SAVE_MS);
    let isSaved = false;
    try {
      const answer = await this.#hass.callWS({ type: "pixel_chain/card/save", ...message });
      this.#asked = answer && { segments, ...answer, text: await explainConsequences(this.#hass, answer) };
      isSaved = !answer;
    } catch (error) {
      // Then only the layout can tell, once we are back, whether the request got through.
      const isLost = (error?.error?.code ?? error?.code ?? error) === CONNECTION_LOST;
      draft.unanswered = isLost ? segments : undefined;
      if (!isLost) this.#error = await explain(this.#hass, error);
    }
    clearTimeout(timer);
    this.#saving = false;
    if (isSaved) {
      this.draft = undefined;
      return this.#card.onClose(undefined, message.config_entry_id);
    }
    this.#card.onChange();
    this.#save.focus();
  }
}
