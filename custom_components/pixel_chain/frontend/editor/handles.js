// The two ends of the selected run, as sliders that a finger, a mouse or the keys can move.

import { h, set, showList } from "../dom.js";
import { moveEdge, reachOf } from "../segments.js";
import { t } from "../texts.js";
import { lockRow } from "./row-lock.js";

const STEPS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 };
const JUMPS = { Home: -Infinity, End: Infinity };

export class Handles {
  #editor;

  constructor(editor) {
    this.#editor = editor;
  }

  show(view) {
    const { segments, segment, chain, run, selection, neighboursFollow } = this.#editor.draft;
    const edges = chain?.id === view.chain.id ? [{ key: "low" }, { key: "high" }] : [];
    const make = ({ key: edge }) =>
      h("div.handle", {
        role: "slider",
        tabIndex: 0,
        "data-edge": edge,
        onkeydown: (event) => this.#press(event, edge),
        onpointerdown: (event) => this.#drag(event, edge, view),
      });
    showList(view.handles, edges, make, (handle, { key: edge }) => {
      const { least, most } = reachOf(segments, chain, selection, edge, neighboursFollow);
      set(handle, {
        style: view.placeOf(run[edge], edge),
        "aria-label": t((edge === "low") === run.backwards ? "last_of" : "first_of", { name: segment.name }),
        "aria-valuemin": least,
        "aria-valuemax": most,
        "aria-valuenow": run[edge],
      });
    });
  }

  #press(event, edge) {
    const step = STEPS[event.key] ?? JUMPS[event.key];
    if (!step) return;
    event.preventDefault();
    this.#editor.moveEdge(edge, this.#editor.draft.run[edge] + step * (event.shiftKey ? 10 : 1));
  }

  #drag(event, edge, view) {
    if (event.button !== 0) return;
    const handle = event.currentTarget;
    const draft = this.#editor.draft;
    // Every move starts from here, so a neighbour that was pushed aside comes back.
    const { segments, chain, selection, neighboursFollow } = draft;
    const box = handle.getBoundingClientRect();
    const grip = event.clientX - (box.left + box.width / 2);
    const rowAt = lockRow(event, view.rowOf(draft.run[edge]), view);
    const gesture = Symbol("drag");
    handle.setPointerCapture(event.pointerId);
    handle.onpointermove = ({ clientX, clientY }) => {
      if (draft !== this.#editor.draft) return;
      const pixel = view.boundaryAt(clientX - grip, rowAt(clientY)) + (edge === "low" ? 1 : 0);
      this.#editor.apply(moveEdge(segments, chain, selection, edge, pixel, neighboursFollow), { gesture });
    };
    handle.onlostpointercapture = () => (handle.onpointermove = null);
  }
}
