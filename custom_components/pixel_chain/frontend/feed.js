// What the server says of the home: bridges, lights and library, and the pixels of the outputs that are on screen.

/** @import { Bridge, Kind, Lamp, Source } from "./types.js" */

import { fromServer, pixelCount } from "./segments.js";
import { decode, Stream } from "./stream.js";

const PROTOCOL = 2;

/** @typedef {(changed?: string[]) => void} Draw It gets the outputs that are new, unless all are. */

/**
 * Return the segments and groups that have an entity, by its id.
 * @param {Bridge[]} bridges
 * @returns {Map<string, Lamp>}
 */
function lightsOf(bridges) {
  const outputs = new Map(bridges.flatMap(({ id, chains }) => chains.map((each) => [each.id, `${id} ${each.output}`])));
  const segments = new Map(bridges.flatMap((bridge) => bridge.segments.map((each) => [each.key, { ...each, bridge }])));
  const lights = new Map();
  for (const bridge of bridges) {
    for (const item of [...bridge.groups, ...bridge.segments]) {
      const ids = "segments" in item ? item.segments : [item.key];
      const members = ids.flatMap((id) => segments.get(id) ?? []);
      // A shape has a place for every pixel of every member, and none for a gap.
      const shape = members.length === ids.length ? item.shape : undefined;
      const sources = members
        .flatMap(({ parts }) => parts)
        .filter(({ gap }) => !(gap && shape))
        .map((part) => (part.gap ? { low: 1, high: part.gap } : { ...part, output: outputs.get(part.chain) }));
      const count = members.reduce((sum, member) => sum + pixelCount(member), 0);
      const isGroup = "segments" in item;
      if (item.light) lights.set(item.light, { ...item, shape, bridge, members, sources, count, isGroup });
    }
  }
  return lights;
}

/** One subscription, shared by all that a panel or a card draws. */
export class Feed {
  /** @type {Bridge[]} */
  bridges = [];
  lights = lightsOf([]);
  /** @type {{ name: string, text: string }[]} */
  presets = [];
  /** @type {Kind[]} */
  kinds = [];
  /** @type {Kind[]} */
  changeableKinds = [];
  /** @type {"connecting" | "outdated" | undefined} */
  trouble = "connecting";
  /** @type {Map<string | undefined, Uint8Array>} RGB, by a bridge's id and an output's number. */
  outputs = new Map();
  #connection;
  #onChange;
  #stream;
  /** @type {number | undefined} */
  #streamId;
  /** @type {Map<Draw, string[]>} */
  #watchers = new Map();
  #askedFor = "";

  /**
   * @param {any} connection
   * @param {() => void} onChange Called when anything but pixels has changed.
   */
  constructor(connection, onChange) {
    this.#connection = connection;
    this.#onChange = onChange;
    this.#stream = new Stream(connection, this.#receive, this.#lose);
  }

  /**
   * @param {boolean} isWanted
   * @param {string} [config_entry_id] To hear of only one bridge.
   */
  follow(isWanted, config_entry_id) {
    if (!isWanted) this.#streamId = undefined;
    this.#stream.want(isWanted ? { type: "pixel_chain/card/watch", config_entry_id, on_screen: [] } : null);
  }

  /**
   * Call `draw` whenever one of these outputs changes. With none, it is called no more.
   * @param {Draw} draw
   * @param {(string | undefined)[]} outputs
   */
  watch(draw, outputs) {
    const keys = [...new Set(outputs)].filter((key) => key !== undefined);
    if (String(keys) === String(this.#watchers.get(draw) ?? [])) return;
    if (keys.length) this.#watchers.set(draw, keys);
    else this.#watchers.delete(draw);
    // One scroll brings many changes.
    queueMicrotask(() => this.#askForPixels());
  }

  /**
   * Return a light's pixels, in the order in which an effect runs along them.
   * @param {Source[]} sources
   */
  rgbOf(sources) {
    const rgb = new Uint8Array(3 * sources.reduce((sum, { low, high }) => sum + high - low + 1, 0));
    let to = 0;
    for (const { output, low, high, backwards } of sources) {
      const whole = this.outputs.get(output);
      for (let step = 0; step <= high - low; step++) {
        const from = ((backwards ? high - step : low + step) - 1) * 3;
        for (let channel = 0; channel < 3; channel++) rgb[to++] = whole?.[from + channel] ?? 0;
      }
    }
    return rgb;
  }

  #askForPixels() {
    const outputs = [...new Set([...this.#watchers.values()].flat())].sort();
    if (!this.#streamId || String(outputs) === this.#askedFor) return;
    this.#askedFor = String(outputs);
    // This fails only with the connection, and `#lose` hears of that.
    const message = { type: "pixel_chain/card/on_screen", stream: this.#streamId, outputs };
    this.#connection.sendMessagePromise(message).catch(() => {});
  }

  /** @param {any} event */
  #receive = ({ stream, protocol, bridges, presets, library, pixels = {} }) => {
    if (bridges) {
      this.trouble = protocol === PROTOCOL ? undefined : "outdated";
      this.bridges = (this.trouble ? [] : bridges).map((/** @type {Bridge} */ bridge) => ({
        ...bridge,
        key: bridge.id,
        segments: fromServer(bridge.segments),
        groups: bridge.groups.map((group) => ({ ...group, key: group.id })),
      }));
      this.lights = lightsOf(this.bridges);
      this.outputs.clear();
      [this.#streamId, this.#askedFor] = [stream, "?"];
      this.#askForPixels();
    }
    if (this.trouble) return this.#onChange();
    if (library) {
      this.kinds = library;
      this.changeableKinds = this.kinds.filter((kind) => kind.may_change);
    }
    this.presets = presets ?? this.presets;
    const changed = Object.entries(pixels).flatMap(([bridgeId, outputs]) =>
      Object.entries(outputs).map(([output, base64]) => {
        this.outputs.set(`${bridgeId} ${output}`, decode(base64));
        return `${bridgeId} ${output}`;
      }),
    );
    if (bridges || library) this.#onChange();
    for (const [draw, keys] of this.#watchers) {
      if (bridges) draw();
      else if (keys.some((key) => changed.includes(key))) draw(changed);
    }
  };

  #lose = () => {
    [this.trouble, this.#streamId] = ["connecting", undefined];
    this.outputs.clear();
    for (const draw of this.#watchers.keys()) draw();
    this.#onChange();
  };
}
