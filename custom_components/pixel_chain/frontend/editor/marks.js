// Has the real strip show the selection: blue, from a green pixel to an amber one, on a dark chain.

import { firstOf, lastOf, runsOn, stretchesBetween } from "../segments.js";
import { Latest } from "../stream.js";

const [START, BODY, END, REST] = [
  [0, 255, 0],
  [0, 80, 220],
  [255, 150, 0],
  [0, 0, 0],
];
// One pixel among the others. They differ in brightness too, for a strip of one colour.
export const [CHOSEN, OTHERS] = [START, [0, 0, 90]];
// The server ends marks that aren't renewed within a minute.
const RENEW_MS = 20_000;

let editors = 0;

export const mark = (chain, first, last, rgb_color) => ({ run: { chain, first, last }, rgb_color });

function marksOf(segment, chains) {
  const runs = segment.parts.filter((part) => part.chain);
  const ends = [
    { chain: runs[0].chain, pixel: firstOf(runs[0]), colour: START },
    { chain: runs.at(-1).chain, pixel: lastOf(runs.at(-1)), colour: END },
  ];
  const marks = [];
  for (const chain of chains) {
    const add = (...stretch) => marks.push(mark(chain.id, ...stretch));
    const own = runsOn([segment], chain.id);
    if (!own.length) continue;
    for (const { low, high } of stretchesBetween(own, chain)) add(low, high, REST);
    for (let { low, high } of own) {
      for (const { pixel, colour } of ends.filter((end) => end.chain === chain.id)) {
        if (low > high || (pixel !== low && pixel !== high)) continue;
        add(pixel, pixel, colour);
        if (pixel === low) low++;
        else high--;
      }
      if (low <= high) add(low, high, BODY);
    }
  }
  return marks;
}

export class Marks {
  #editor = ++editors;
  #senders = new Map();
  #bridgeId;
  #shown;
  #renewal;

  /** Without a segment, the strip goes back to its own picture. */
  show(hass, bridge, segment) {
    this.light(hass, bridge?.id, segment ? marksOf(segment, bridge.chains) : []);
  }

  /** Show any marks. Later ones cover earlier ones. */
  light(hass, bridgeId, marks) {
    const shown = marks.length ? JSON.stringify([bridgeId, marks]) : undefined;
    if (shown === this.#shown) return;
    clearInterval(this.#renewal);
    if (this.#shown && !(shown && bridgeId === this.#bridgeId)) this.#send(hass, this.#bridgeId, []);
    this.#shown = shown;
    if (!shown) return;
    this.#bridgeId = bridgeId;
    this.#send(hass, bridgeId, marks);
    this.#renewal = setInterval(() => this.#send(hass, bridgeId, marks), RENEW_MS);
  }

  #send(hass, bridgeId, marks) {
    if (!this.#senders.has(bridgeId)) this.#senders.set(bridgeId, new Latest());
    const message = { type: "pixel_chain/card/mark", config_entry_id: bridgeId, editor: this.#editor, marks };
    // This fails only when the bridge or the connection has gone, which the card shows anyway.
    this.#senders.get(bridgeId).run(() => hass.callWS(message).catch(() => {}));
  }
}
