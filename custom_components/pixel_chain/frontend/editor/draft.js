// One bridge's segments while they are being edited, with the selection and the way back.

import { runsOn, toServer } from "../segments.js";

export class Draft {
  /** The selected run: its segment's `key`, and its `index` among that segment's parts. */
  selection;
  neighboursFollow = true;
  /** The segments that a Save sent, if the connection was lost before its answer. */
  unanswered;
  #history = [];

  constructor(bridge, selection) {
    this.revision = bridge.revision;
    this.chains = bridge.chains;
    this.stored = this.segments = bridge.segments;
    this.select(selection);
  }

  get segment() {
    return this.segments.find((segment) => segment.key === this.selection?.key);
  }

  get run() {
    return this.segment?.parts[this.selection.index];
  }

  get chain() {
    return this.chains.find((chain) => chain.id === this.run?.chain);
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  get isChanged() {
    if (this.segments === this.stored) return false;
    return JSON.stringify(toServer(this.segments)) !== JSON.stringify(toServer(this.stored));
  }

  /** Select that run if it is on show, else another of its segment, else the first of all. */
  select({ key, index } = {}) {
    const runs = this.chains.flatMap((chain) => runsOn(this.segments, chain.id));
    const own = runs.filter((run) => run.segment.key === key);
    const run = own.find((run) => run.index === index) ?? own[0] ?? runs[0];
    this.selection = run && { key: run.segment.key, index: run.index };
  }

  /** Changes in a row with one `gesture`, such as a drag or the typing of a name, are undone together. */
  apply(segments, { selection = this.selection, gesture } = {}) {
    if (segments === this.segments) return;
    if (!gesture || gesture !== this.#history.at(-1)?.gesture) {
      this.#history.push({ segments: this.segments, selection: this.selection, gesture });
    }
    this.segments = segments;
    this.select(selection);
  }

  undo() {
    ({ segments: this.segments, selection: this.selection } = this.#history.pop());
  }
}

/** Tell whether the server holds the segments that were sent. It gives new ones ids, and tidies names. */
export function hasArrived(sent, stored) {
  const describe = ({ name, parts }) => JSON.stringify([name.normalize("NFKC").replace(/[\s\p{C}]/gu, ""), parts]);
  const [ours, theirs] = [sent, stored].map((segments) => toServer(segments).map(describe).sort().join());
  return ours === theirs;
}
