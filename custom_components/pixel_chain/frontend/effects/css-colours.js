// Colours as the browser's fields and styles take them.

import { cssColour } from "../dom.js";

/** @param {number[]} rgb */
export const toHex = (rgb) => `#${rgb.map((value) => value.toString(16).padStart(2, "0")).join("")}`;

/** @param {string} hex */
export const fromHex = (hex) => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));

/**
 * @param {number[][]} colours
 * @param {number[]} positions From 0 to 1. Without them, the colours are evenly spaced.
 */
export function gradient(colours, positions = []) {
  const stops = colours.map((rgb, at) => cssColour(rgb) + (positions.length ? ` ${positions[at] * 100}%` : ""));
  return `linear-gradient(to right, ${(stops.length > 1 ? stops : [...stops, ...stops]).join()})`;
}
