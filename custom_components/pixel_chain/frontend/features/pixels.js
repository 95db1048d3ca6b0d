// The pixels of single lights. All the strips on a page share one stream, of only the outputs that they show.

/** @import { Hass } from "../types.js" */

import { decode, Stream } from "../stream.js";

/**
 * @typedef {{ chain: string, first: number, last: number } | { gap: number }} Part
 * @typedef {object} SentBridge
 * @property {string} id
 * @property {{ id: string, output: number }[]} chains
 * @property {{ id: string, light?: string, parts: Part[] }[]} segments
 * @property {{ light?: string, segments: string[] }[]} groups
 * @typedef {{ key?: string, output?: number, first: number, last: number }} Stretch A gap has no key and no output.
 * @typedef {(rgb: Uint8Array) => void} Draw
 */

// To get no pixels, ask for an output that no bridge has: an empty list would mean every output.
const NO_OUTPUT = 0;

/**
 * Return where a light's pixels are, in the order in which an effect runs along them.
 * @param {SentBridge[]} bridges
 * @param {string} light
 * @returns {Stretch[]}
 */
function stretchesOf(bridges, light) {
  const segments = bridges.flatMap((bridge) => bridge.segments.map((segment) => ({ ...segment, bridge })));
  const group = bridges.flatMap(({ groups }) => groups).find((each) => each.light === light);
  const members = group
    ? group.segments.flatMap((member) => segments.filter(({ id }) => id === member))
    : segments.filter((each) => each.light === light);
  return members.flatMap(({ parts, bridge }) =>
    parts.map((part) => {
      if ("gap" in part) return { first: 1, last: part.gap };
      const output = bridge.chains.find(({ id }) => id === part.chain)?.output;
      return { key: `${bridge.id} ${output}`, output, first: part.first, last: part.last };
    }),
  );
}

/** Picks one light's pixels out of the page's shared stream. */
export class LightPixels {
  #stream;
  /** @type {SentBridge[]} */
  #bridges = [];
  /** @type {Map<string | undefined, Uint8Array>} */
  #outputs = new Map();
  /** @type {Map<Draw, { light: string, stretches: Stretch[] }>} */
  #watchers = new Map();

  /** @param {Hass} hass */
  constructor(hass) {
    this.#stream = new Stream(hass.connection, this.#receive, () => this.#receive({ bridges: this.#bridges }));
  }

  /**
   * @param {Draw} draw
   * @param {string} [light] Without one, `draw` is called no more.
   */
  watch(draw, light) {
    if (light === this.#watchers.get(draw)?.light) return;
    if (light) {
      const stretches = stretchesOf(this.#bridges, light);
      this.#watchers.set(draw, { light, stretches });
      draw(this.#rgbOf(stretches));
    } else this.#watchers.delete(draw);
    this.#subscribe();
  }

  #subscribe() {
    const used = [...this.#watchers.values()].flatMap(({ stretches }) => stretches.map(({ output }) => output));
    const outputs = [...new Set([NO_OUTPUT, ...used.map((output) => output ?? NO_OUTPUT)])].sort();
    this.#stream.want(this.#watchers.size ? { type: "pixel_chain/card/watch", outputs } : null);
  }

  /** @param {{ bridges?: SentBridge[], pixels?: Record<string, Record<string, string>> }} event */
  #receive = ({ bridges, pixels = {} }) => {
    const isNewLayout = bridges && bridges !== this.#bridges;
    if (bridges) {
      this.#bridges = bridges;
      this.#outputs.clear();
      for (const watcher of this.#watchers.values()) watcher.stretches = stretchesOf(bridges, watcher.light);
    }
    const changed = new Set();
    for (const [bridgeId, outputs] of Object.entries(pixels)) {
      for (const [output, base64] of Object.entries(outputs)) {
        this.#outputs.set(`${bridgeId} ${output}`, decode(base64));
        changed.add(`${bridgeId} ${output}`);
      }
    }
    for (const [draw, { stretches }] of this.#watchers) {
      if (bridges || stretches.some(({ key }) => changed.has(key))) draw(this.#rgbOf(stretches));
    }
    if (isNewLayout) this.#subscribe();
  };

  /** @param {Stretch[]} stretches */
  #rgbOf(stretches) {
    const lengthOf = (/** @type {Stretch} */ { first, last }) => Math.abs(last - first) + 1;
    const rgb = new Uint8Array(stretches.reduce((sum, each) => sum + lengthOf(each) * 3, 0));
    let to = 0;
    for (const stretch of stretches) {
      const [source, step] = [this.#outputs.get(stretch.key), stretch.last < stretch.first ? -3 : 3];
      for (let left = lengthOf(stretch), from = (stretch.first - 1) * 3; left > 0; left--, from += step) {
        for (let channel = 0; channel < 3; channel++) rgb[to++] = source?.[from + channel] ?? 0;
      }
    }
    return rgb;
  }
}
