// Moves a run to where both of its typed ends say.

/** @import { Chain, Segment, Selection } from "../types.js" */

import { change, moveEdge, runsOn } from "../segments.js";

/**
 * Return the segments with the selected run on exactly these pixels, or undefined if others are in the way.
 * @param {Segment[]} segments
 * @param {Chain} chain
 * @param {Selection} selection
 * @param {{ from: number, to: number }} ends
 * @param {boolean} neighboursFollow
 * @returns {Segment[] | undefined}
 */
export function moveRange(segments, chain, selection, { from, to }, neighboursFollow) {
  const partsIn = (/** @type {Segment[]} */ all) => all.find(({ key }) => key === selection.key)?.parts ?? [];
  const run = partsIn(segments)[selection.index];
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const placed = { ...run, low, high, backwards: from === to ? run.backwards : from > to };
  const place = (/** @type {Segment[]} */ all) =>
    change(all, selection.key, { parts: partsIn(all).with(selection.index, placed) });

  const overlaps = (/** @type {{ low: number, high: number }} */ other) => other.low <= high && other.high >= low;
  if (!runsOn(segments, chain.id).some(overlaps)) return place(segments);

  // The leading edge goes first, since neither edge can pass the other.
  let moved = segments;
  for (const edge of high > run.high ? ["high", "low"] : ["low", "high"]) {
    moved = moveEdge(moved, chain, selection, edge, placed[edge], neighboursFollow);
  }
  const reached = partsIn(moved)[selection.index];
  return reached.low === low && reached.high === high ? place(moved) : undefined;
}
