// Watches a pin: keeps its latest edges, and reads them as a chain of chips would.

const TRACE_NS = 100e6;
const MIN_RESET_NS = 12e3; // longer than any bit that the protocol allows
// In every chip's own timing a 0's pulse lasts at most 36 % of the bit, and a 1's at least 48 %.
const DUTY_OF_A_ONE = 0.42;
const MIN_CONTRAST_NS = 4;

export class Probe {
  /** Whole frames, oldest first. Each is the times of its edges, beginning with one that leaves the idle level. */
  #frames = [];
  #edges = new Float64Array(1024);
  #count = 0;
  #arePulses = true;
  #lastNs = 0;
  #activeNs = 0;
  #longestQuietNs = 0;
  #latched = Buffer.alloc(0);
  #lastMixed = null;
  #clockedBits = [];
  #clockNs = 0;
  high = false;

  /** `onChange(ns, bytes)` hears of each frame that differs from the one before. */
  constructor(onChange) {
    this.onChange = onChange;
  }

  /** `isLevel` is for an edge that is no part of a pulse whose length is a bit. */
  see(ns, high, isLevel) {
    if (high === this.high) return;
    this.high = high;
    if (ns - this.#lastNs >= MIN_RESET_NS) {
      if (!isLevel) this.#latchClocked(ns);
      if (this.#count) this.#latch(ns);
      this.#arePulses = true;
    }
    this.#noteActivity(ns);
    if (isLevel) this.#arePulses = false;
    if (this.#count === this.#edges.length) {
      const longer = new Float64Array(2 * this.#count);
      longer.set(this.#edges);
      this.#edges = longer;
    }
    this.#edges[this.#count++] = this.#lastNs = ns;
  }

  /** Reads this pin as data, since its clock has risen. */
  clock(ns) {
    if (ns - this.#clockNs >= MIN_RESET_NS) this.#latchClocked(ns);
    this.#clockedBits.push(this.high);
    this.#noteActivity((this.#clockNs = ns));
  }

  /** Since power-up, the wait for the first frame included. */
  longestQuietNs(nowNs) {
    return Math.max(this.#longestQuietNs, nowNs - this.#activeNs);
  }

  /** The edges of the frames that began in the last 100 ms, with at least one whole frame. */
  trace(nowNs) {
    this.#forget(nowNs);
    return [...this.#frames, this.#edges.subarray(0, this.#count)].flatMap((edges) => Array.from(edges));
  }

  #noteActivity(ns) {
    if (ns - this.#activeNs > this.#longestQuietNs) this.#longestQuietNs = ns - this.#activeNs;
    this.#activeNs = ns;
  }

  #forget(nowNs) {
    while (this.#frames.length > 1 && this.#frames[0][0] < nowNs - TRACE_NS) this.#frames.shift();
  }

  #report(ns, data) {
    if (data.length && !data.equals(this.#latched)) this.onChange(ns, (this.#latched = data));
  }

  #latchClocked(ns) {
    if (!this.#clockedBits.length) return;
    const data = Buffer.alloc(this.#clockedBits.length >> 3);
    for (const [bit, high] of this.#clockedBits.splice(0).entries()) if (high) data[bit >> 3] |= 0x80 >> (bit & 7);
    this.#report(ns, data);
  }

  #latch(ns) {
    const edges = this.#edges.slice(0, this.#count);
    this.#count = 0;
    this.#frames.push(edges);
    this.#forget(ns);
    if (!this.#arePulses || edges.length % 16) return;

    const threshold = this.#threshold(edges);
    const data = Buffer.alloc(edges.length >> 4);
    for (let bit = 0; bit < 8 * data.length; bit++) {
      if (edges[2 * bit + 1] - edges[2 * bit] > threshold) data[bit >> 3] |= 0x80 >> (bit & 7);
    }
    this.#report(ns, data);
  }

  /** We don't know the chip, so tell a 1 from a 0 by the pulses themselves. */
  #threshold(edges) {
    let shortest = Infinity;
    let longest = 0;
    for (let rise = 0; rise < edges.length; rise += 2) {
      shortest = Math.min(shortest, edges[rise + 1] - edges[rise]);
      longest = Math.max(longest, edges[rise + 1] - edges[rise]);
    }
    const period = edges[2] - edges[0];
    const near = (a, b) => Math.abs(a - b) < MIN_CONTRAST_NS;
    if (!near(shortest, longest)) this.#lastMixed = { period, shortest, longest };
    const known = this.#lastMixed;
    return known && near(known.period, period) && (near(known.shortest, shortest) || near(known.longest, longest))
      ? (known.shortest + known.longest) / 2
      : DUTY_OF_A_ONE * period;
  }
}

/** The probes' traces as a Value Change Dump, in nanoseconds since power-up. */
export function toVcd(probes, nowNs) {
  const traces = probes.map((probe) => probe.trace(nowNs));
  const codes = probes.map((_, index) => String.fromCharCode("a".charCodeAt(0) + index));
  const next = traces.map(() => 0);
  const firstLevels = traces.map((edges, index) => probes[index].high ^ (edges.length & 1));
  const nextNs = (index) => traces[index][next[index]] ?? Infinity;
  const earliest = () => traces.reduce((best, _, index) => (nextNs(index) < nextNs(best) ? index : best), 0);

  let ns = Math.max(0, Math.floor(Math.min(nextNs(earliest()), nowNs)) - MIN_RESET_NS);
  const lines = [
    "$timescale 1 ns $end",
    "$scope module pico $end",
    ...codes.map((code, index) => `$var wire 1 ${code} out${index + 1} $end`),
    "$upscope $end",
    "$enddefinitions $end",
    `#${ns}`,
    ...codes.map((code, index) => `${firstLevels[index]}${code}`),
  ];
  for (let index = earliest(); nextNs(index) < Infinity; index = earliest()) {
    if (nextNs(index) > ns) lines.push(`#${(ns = nextNs(index))}`);
    lines.push(`${(firstLevels[index] + ++next[index]) & 1}${codes[index]}`);
  }
  if (Math.ceil(nowNs) > ns) lines.push(`#${Math.ceil(nowNs)}`);
  return `${lines.join("\n")}\n`;
}
