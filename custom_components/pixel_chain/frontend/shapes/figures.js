// Which lights the stage draws in their shapes, and which chains then need no row of their own.

/** @import { Bridge, Chain, Group, Segment, Shape, Source } from "../types.js" */
/** @import { Description } from "./figure.js" */

import { set, showList } from "../dom.js";
import { runsOn } from "../segments.js";
import { Figure } from "./figure.js";

/** @typedef {{ key: string, light: Segment | Group, shape: Shape, sources: Source[] }} Shaped */

const HEIGHT_PX = 170;

/**
 * Return a bridge's lights that have a shape. A group needs all its members, which may be on other bridges.
 * @param {Bridge} bridge
 * @param {Bridge[]} bridges
 * @param {boolean} withGroups
 * @returns {Shaped[]}
 */
export function shapedLights(bridge, bridges, withGroups) {
  const lights = [...bridge.segments, ...(withGroups ? bridge.groups : [])].filter(({ shape }) => shape);
  if (!lights.length) return [];
  const segments = new Map(bridges.flatMap((each) => each.segments.map((segment) => [segment.key, segment])));
  const outputs = new Map(bridges.flatMap(({ id, chains }) => chains.map((each) => [each.id, `${id} ${each.output}`])));
  return lights.flatMap((light) => {
    const members = "parts" in light ? [light] : light.segments.map((id) => segments.get(id));
    if (!light.shape || members.includes(undefined)) return [];
    const runs = members.flatMap((member) => member?.parts).filter((part) => !part.gap);
    const sources = runs.map((run) => ({ ...run, output: outputs.get(run.chain) }));
    return sources.some(({ output }) => output) ? [{ key: light.key, light, shape: light.shape, sources }] : [];
  });
}

/**
 * Tell whether all of a chain's segments have a shape.
 * @param {Chain} chain
 * @param {Segment[]} segments
 */
export function isAllShaped(chain, segments) {
  /** @type {{ segment: Segment }[]} */
  const runs = runsOn(segments, chain.id);
  return runs.length > 0 && runs.every(({ segment }) => segment.shape);
}

/**
 * Give `parent` a figure for each light, and return them.
 * @param {HTMLElement} parent
 * @param {Shaped[]} lights
 * @param {{ widthPx: number, describe: (light: Segment | Group) => Description }} scene
 * @param {(light: Segment | Group) => void} onPick
 */
export function showFigures(parent, lights, { widthPx, describe }, onPick) {
  /** @type {Figure[]} */
  const figures = [];
  const make = () => {
    /** @type {Figure} */
    const figure = new Figure(() => onPick(figure.element.item.light));
    return Object.assign(figure.element, { figure });
  };
  showList(parent, lights, make, (/** @type {{ figure: Figure }} */ { figure }, /** @type {Shaped} */ shaped) => {
    figure.show(shaped.shape, shaped.sources, describe(shaped.light), widthPx, HEIGHT_PX);
    figures.push(figure);
  });
  set(parent, { hidden: !lights.length });
  return figures;
}
