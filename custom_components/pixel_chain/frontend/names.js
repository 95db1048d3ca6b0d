// Names in little room: shortened, searched and listed.

/** @import { Kind } from "./types.js" */

import { builtIn } from "./texts.js";

const MOST_LISTED = 5;
const KINDS_OF = { effect: ["presets", "playlists", "formulas", "paintings"], palette: ["palettes"] };

/**
 * Return what to show for the name of an effect or a palette. Only a built-in one is translated.
 * @param {keyof typeof KINDS_OF} what
 * @param {string} name
 * @param {Kind[]} library
 * @returns {string}
 */
export function labelOf(what, name, library) {
  const isOwn = (/** @type {Kind} */ { kind, items }) =>
    KINDS_OF[what].includes(kind) && items.some((item) => item.name === name);
  return builtIn(name) === name || library.some(isOwn) ? name : builtIn(name);
}

/** @param {string} text */
const plain = (text) =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[\s_-]/g, "")
    .toLowerCase();

/**
 * Return the things whose name or label holds every typed word. One that is named just so comes first.
 * @template {{ name: string, label?: string }} T
 * @param {T[]} things
 * @param {string} typed
 */
export function search(things, typed) {
  const words = typed.split(/\s+/).map(plain);
  const namesOf = (/** @type {T} */ { name, label }) => (label ? [name, label] : [name]).map(plain);
  const isExact = (/** @type {T} */ thing) => Number(namesOf(thing).includes(plain(typed)));
  return things
    .filter((thing) => namesOf(thing).some((name) => words.every((word) => name.includes(word))))
    .sort((a, b) => isExact(b) - isExact(a));
}

/**
 * Return the ends that tell names apart: "37" for "Bulb 37", if another name also starts with "Bulb".
 * @param {string[]} names
 * @returns {Map<string, string>}
 */
export function shortNames(names) {
  const split = names.map((name) => name.match(/^(.*?\S)\s*(\d+|(?<=\s)\S+)$/s)).filter((match) => match !== null);
  const counts = new Map();
  for (const [, start] of split) counts.set(start, (counts.get(start) ?? 0) + 1);
  return new Map(split.filter(([, start]) => counts.get(start) > 1).map(([name, , end]) => [name, end]));
}

/**
 * Return the values for a text that lists some things and counts them all.
 * @param {{ name: string }[]} things
 */
export function listed(things) {
  const names = things.slice(0, MOST_LISTED).map(({ name }) => name);
  return { count: things.length, names: [...names, ...(things.length > names.length ? ["…"] : [])].join(", ") };
}
