// A palette: a row for each colour, with a slider for where it lies.

/** @import { OpenEditor } from "../types.js" */

import { h, icon, iconButton, set, showList } from "../dom.js";
import { fromHex, gradient, toHex } from "../effects/css-colours.js";
import { formatNumber, t } from "../texts.js";

/** @typedef {{ key: number, hex: string, position: number }} Stop Its position is from 0 to 1. */

const FIRST_COLOURS = ["#ff4000", "#ffc800", "#0060ff"];

/** @type {OpenEditor} */
export function editPalette({ catalogue, fields = { colors: FIRST_COLOURS }, onChange }) {
  let keys = 0;
  let isEven = !fields.positions;
  /**
   * In the order of the rows, which stay where they are while a slider moves past another.
   * @type {Stop[]}
   */
  let stops = fields.colors.map((/** @type {string} */ hex, /** @type {number} */ at) => ({
    key: keys++,
    hex,
    position: fields.positions?.[at] ?? 0,
  }));
  const inOrder = () => stops.toSorted((a, b) => a.position - b.position);

  const blend = h("div.blend");
  const rows = h("div.stops");
  const add = h("button", { type: "button", onclick: addColour }, icon("plus"), t("add_colour"));
  const even = h("button.plain", { type: "button", onclick: spaceEvenly }, t("space_evenly"));

  function changed() {
    show();
    onChange();
  }

  function spaceEvenly() {
    [stops, isEven] = [inOrder(), true];
    changed();
    add.focus();
  }

  /** Evenly spaced colours make room at the end. Among placed ones, it goes into the widest gap. */
  function addColour() {
    stops = inOrder();
    const gaps = stops.slice(1).map(({ position }, at) => position - stops[at].position);
    const at = isEven || !gaps.length ? stops.length : gaps.indexOf(Math.max(...gaps)) + 1;
    const [before, after] = [stops[at - 1], stops[at] ?? { hex: "#ffffff", position: 1 }];
    const between = fromHex(before.hex).map((value, part) => Math.round((value + fromHex(after.hex)[part]) / 2));
    const position = Math.round((before.position + after.position) * 50) / 100;
    stops.splice(at, 0, { key: keys++, hex: stops[at] ? toHex(between) : after.hex, position });
    changed();
    rows.children[at].firstChild.focus();
  }

  /** @param {Stop} stop */
  function makeRow(stop) {
    const place = (/** @type {{ target: HTMLInputElement }} */ { target }) => {
      if (target.value) {
        stop.position = Math.round(Math.min(Math.max(target.valueAsNumber, 0), 100) * 100) / 10000;
        isEven = false;
      }
      changed();
    };
    const recolour = (/** @type {{ target: HTMLInputElement }} */ { target }) => {
      stop.hex = target.value;
      changed();
    };
    const remove = () => {
      const at = stops.indexOf(stop);
      stops.splice(at, 1);
      changed();
      rows.children[Math.min(at, stops.length - 1)].firstChild.focus();
    };
    return h(
      "div.stop.wells",
      {},
      h("input", { type: "color", oninput: recolour }),
      h("input", { type: "range", min: 0, max: 100, oninput: place }),
      h("input.short", { type: "number", min: 0, max: 100, step: "any", onchange: place }),
      h("span.hint", { "aria-hidden": true }, "%"),
      iconButton("close", "", remove),
    );
  }

  /**
   * @param {Element} row
   * @param {Stop} stop
   */
  function showRow(row, stop) {
    const [well, slider, field, , remove] = row.children;
    const number = stops.indexOf(stop) + 1;
    const perCent = Math.round(stop.position * 1000) / 10;
    const [setting, removal] = [t("position_of", { number }), t("remove_colour_at", { number })];
    set(well, { value: stop.hex, "aria-label": t("colour", { number }) });
    set(slider, { valueAsNumber: perCent, "aria-label": setting });
    set(slider, { "aria-valuetext": t("per_cent", { number: formatNumber(perCent) }) });
    set(field, { value: String(perCent), "aria-label": t("as_number", { setting }) });
    set(remove, { title: removal, "aria-label": removal, disabled: stops.length === 1 });
  }

  function show() {
    if (isEven) for (const [at, stop] of stops.entries()) stop.position = at / Math.max(stops.length - 1, 1);
    showList(rows, stops, makeRow, showRow);
    const sorted = inOrder();
    blend.style.backgroundImage = gradient(
      sorted.map(({ hex }) => fromHex(hex)),
      sorted.map(({ position }) => position),
    );
    set(add, { disabled: stops.length >= catalogue.most_palette_colours });
    set(even, { hidden: isEven });
  }

  const state = () => ({
    colors: inOrder().map(({ hex }) => hex),
    positions: isEven ? undefined : inOrder().map(({ position }) => position),
  });

  show();
  return {
    element: h("div.form", {}, blend, rows, h("p.hint", {}, t("palette_hint")), h("div.adders", {}, add, even)),
    fields: state,
    state,
  };
}
