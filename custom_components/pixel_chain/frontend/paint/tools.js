// What to paint with: the tool, the brush's size and the colours.

import { arrowKeys, h, icon, set } from "../dom.js";
import { fromHex } from "../effects/css-colours.js";
import { t } from "../texts.js";

const TOOLS = { brush: "brush", fill: "format-color-fill", gradient: "gradient-horizontal" };
const SIZES = [1, 3, 7];
const COLOURS = {
  red: "#ff0000",
  orange: "#ff7800",
  yellow: "#ffd000",
  green: "#00ff00",
  turquoise: "#00ffd0",
  blue: "#0000ff",
  purple: "#9000ff",
  pink: "#ff3090",
  warm_white: "#ffa757",
  white: "#ffffff",
  dark: "#000000",
};

/**
 * Return a row of buttons of which one is pressed, and what presses one.
 * @template T
 * @param {string} selector
 * @param {string} label
 * @param {[T, HTMLElement][]} choices
 * @param {(value: T) => void} onChoose
 */
function oneOf(selector, label, choices, onChoose) {
  const buttons = choices.map(([, button]) => button);
  const element = h(selector, { role: "group", "aria-label": label }, ...buttons);
  const settle = arrowKeys(element, () => buttons);
  const choose = (/** @type {T} */ chosen) => {
    for (const [value, button] of choices) set(button, { "aria-pressed": value === chosen });
    settle();
    onChoose(chosen);
  };
  for (const [value, button] of choices) set(button, { type: "button", onclick: () => choose(value) });
  return { element, choose };
}

/** @param {string} label */
const named = (label) => ({ title: label, "aria-label": label });

/**
 * @param {string} label
 * @param {string} first
 */
function colourRow(label, first) {
  const well = h("input", { type: "color", ...named(t("paint_other_colour")) });
  /** @type {[string, HTMLElement][]} */
  const pots = Object.entries(COLOURS).map(([name, hex]) => [
    hex,
    h("button.pot", { ...named(t(`paint_${name}`)), style: { background: hex } }),
  ]);
  const row = oneOf("div.pots", label, pots, (value) => {
    set(well, { value, "data-chosen": !pots.some(([hex]) => hex === value) });
  });
  well.oninput = () => row.choose(well.value);
  row.choose(first);
  row.element.append(h("label.own-colour", {}, icon("palette"), well));
  return { element: h("div.field", {}, h("span", {}, label), row.element), rgb: () => fromHex(well.value) };
}

/** The buttons around the easel, and what is chosen with them. */
export class Tools {
  tool = "brush";
  size = SIZES[0];
  colour = colourRow(t("paint_colour"), COLOURS.red);
  endColour = colourRow(t("paint_end_colour"), COLOURS.blue);
  #hint = h("p.hint");
  element;

  /** @param {HTMLElement} undo */
  constructor(undo) {
    const sizes = oneOf(
      "div.sizes",
      t("paint_size"),
      SIZES.map((count) => [count, h("button.icon", named(t("pixels", { count })), h("i", { "data-size": count }))]),
      (size) => {
        this.size = size;
      },
    );
    const tools = oneOf(
      "div.implements",
      t("paint_tool"),
      Object.entries(TOOLS).map(([key, symbol]) => [key, h("button.chip", {}, icon(symbol), t(`paint_${key}`))]),
      (tool) => {
        this.tool = tool;
        set(sizes.element, { hidden: tool !== "brush" });
        set(this.endColour.element, { hidden: tool !== "gradient" });
        set(this.#hint, { hidden: tool === "brush", textContent: tool === "brush" ? "" : t(`paint_${tool}_hint`) });
      },
    );
    sizes.choose(this.size);
    tools.choose(this.tool);
    const line = h("div.line", {}, sizes.element, this.#hint, undo);
    this.element = h("div.form", {}, tools.element, line, this.colour.element, this.endColour.element);
  }
}
