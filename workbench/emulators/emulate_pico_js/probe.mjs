// Watches a pin: keeps its latest edges, and reads them as a chain of chips would.

const TRACE_NS = 100e6;
const MIN_RESET_NS = 12e3; // longer than any bit that the protocol allows
// In every chip's own timing a 0 is high for at most 36 % of the bit, and a 1 for at least 48 %.
const DUTY_OF_A_ONE = 0.42;
const MIN_CONTRAST_NS = 4;

export class Probe {
  /** Whole frames, oldest first. Each is the times of its edges, beginning with a rise. */
  #frames = [];
  #edges = new Float64Array(1024);
  #count = 0;
  #lastNs = 0;
  #longestQuietNs = 0;
  #latched = Buffer.alloc(0);
  #lastMixed = null;

  /** `onChange(ns, bytes)` hears of each frame that differs from the one before. */
  constructor(onChange) {
    this.onChange = onChange;
  }

  see(ns, high) {
    if (high === Boolean(this.#count & 1)) return;
    if (high && ns - this.#lastNs >= MIN_RESET_NS) {
      this.#longestQuietNs = Math.max(this.#longestQuietNs, ns - this.#lastNs);
      if (this.#count) this.#latch(ns);
    }
    if (this.#count === this.#edges.length) {
      const longer = new Float64Array(2 * this.#count);
      longer.set(this.#edges);
      this.#edges = longer;
    }
    this.#edges[this.#count++] = this.#lastNs = ns;
  }

  /** Since power-up, the wait for the first frame included. */
  longestQuietNs(nowNs) {
    return Math.max(this.#longestQuietNs, nowNs - this.#lastNs);
  }

  /** The edges of the frames that began in the last 100 ms, with at least one whole frame. */
  trace(nowNs) {
    this.#forget(nowNs);
    return [...this.#frames, this.#edges.subarray(0, this.#count)].flatMap((edges) => Array.from(edges));
  }

  #forget(nowNs) {
    while (this.#frames.length > 1 && this.#frames[0][0] < nowNs - TRACE_NS) this.#frames.shift();
  }

  #latch(ns) {
    const edges = this.#edges.slice(0, this.#count);
    this.#count = 0;
    this.#frames.push(edges);
    this.#forget(ns);

    const threshold = this.#threshold(edges);
    const data = Buffer.alloc(edges.length >> 4);
    for (let bit = 0; bit < 8 * data.length; bit++) {
      if (edges[2 * bit + 1] - edges[2 * bit] > threshold) data[bit >> 3] |= 0x80 >> (bit & 7);
    }
    if (!data.equals(this.#latched)) this.onChange(ns, (this.#latched = data));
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
    ...codes.map((code) => `0${code}`),
  ];
  for (let index = earliest(); nextNs(index) < Infinity; index = earliest()) {
    if (nextNs(index) > ns) lines.push(`#${(ns = nextNs(index))}`);
    lines.push(`${++next[index] & 1}${codes[index]}`);
  }
  if (Math.ceil(nowNs) > ns) lines.push(`#${Math.ceil(nowNs)}`);
  return `${lines.join("\n")}\n`;
}
