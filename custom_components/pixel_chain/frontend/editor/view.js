// The tab Segments: the chains, and the editor's form at the foot of the screen.

/** @import { App } from "../app.js" */
/** @import { Scene, Segment } from "../types.js" */

import { h } from "../dom.js";
import { Stage } from "../stage.js";
import { Editor } from "./editor.js";
import { keepDraft, keptDraft } from "./kept.js";

/** Unsaved changes stay until Save or Cancel, wherever the user goes meanwhile. */
export class SegmentsView {
  #stage;
  #editor;
  #user = "";
  #isClosing = false;

  /** @param {App} app */
  constructor(app) {
    this.#stage = new Stage(app.feed, (/** @type {any} */ run) => this.#editor.pick(run));
    this.#editor = new Editor({
      onChange: () => app.refresh(),
      onClose: (/** @type {string | undefined} */ word, bridgeId = this.#editor.bridgeId) => {
        keepDraft(this.#user, bridgeId);
        // During a slow save, the user may have gone elsewhere.
        if (this.#isClosing || !this.element.isConnected) return;
        this.#isClosing = true;
        app.back(word);
      },
      focusSelection: () => this.#stage.focusSelection(),
    });
    this.element = h("div.segments", {}, this.#editor.head, this.#stage.element, this.#editor.element);
  }

  /** @param {Scene} scene */
  show({ hass, bridges, options, active, open }) {
    /** @type {any} */
    const editor = this.#editor;
    this.#user = hass.user?.id ?? "";
    if (!open) this.#isClosing = false;
    // The panel leaves a moment after it is told to.
    const isOpen = open && !this.#isClosing;
    if (isOpen && !editor.bridgeId) Object.assign(editor, keptDraft(this.#user, bridges));
    editor.show({ hass, bridges, active, open: isOpen });
    if (editor.draft) keepDraft(this.#user, editor.bridgeId, editor.draft);
    this.#stage.show({
      bridges: bridges.filter(({ id }) => id === editor.bridgeId),
      editor: editor.draft && editor.isOnStage ? editor : undefined,
      describe: (/** @type {Segment} */ { key, name }) => ({
        name,
        lit: true,
        selected: key === editor.draft?.selection?.key,
      }),
      mode: "edit",
      pixelsPerRow: options.pixels_per_row,
    });
  }
}
