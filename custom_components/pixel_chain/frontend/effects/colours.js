// The choice of an effect's colours: its own, a palette, or some of the user's.

import { arrowKeys, h, iconButton, set, showList } from "../dom.js";
import { t } from "../texts.js";
import { fromHex, gradient, toHex } from "./css-colours.js";

const FEW_SWATCHES = 9;
const MOST_IN_A_RUN = 256;
const FIRST_COLOURS = [
  [255, 64, 0],
  [0, 96, 255],
];

/** Return each run of equal colours once, with its `count`. */
function runsOf(colours) {
  const runs = [];
  for (const colour of colours) {
    if (String(colour) === String(runs.at(-1)?.colour)) runs.at(-1).count++;
    else runs.push({ colour, count: 1 });
  }
  return runs;
}

const expand = (runs) => runs.flatMap(({ colour, count }) => Array(count).fill(colour));

export class Colours {
  #onChange;
  #runs = runsOf(FIRST_COLOURS);
  #chosenName = h("output");
  #swatches = h("div.swatches", { role: "group", "aria-label": t("colours") });
  #settle = arrowKeys(this.#swatches, () => [...this.#swatches.children]);
  #showAll = h("button.plain", { type: "button", hidden: true });
  #isBrief;
  #wells = h("div.wells");
  #less = iconButton("minus", t("remove_colour"), () => this.#mix(this.#runs.slice(0, -1)));
  #more = iconButton("plus", t("add_colour"), () => this.#mix([...this.#runs, { colour: [255, 255, 255], count: 1 }]));
  #mixer = h("div.mixer", {}, this.#wells, this.#less, this.#more);
  #player = h("select", {
    "aria-label": t("album_art"),
    onchange: () => this.#onChange(this.#player.value ? { palette: this.#player.value } : {}),
  });
  #playerRow = h("div.line.chosen", {}, t("album_art"), this.#player);
  element = h(
    "div.setting.palettes",
    {},
    h("div.line", {}, t("colours"), this.#chosenName),
    this.#mixer,
    this.#swatches,
    this.#showAll,
    this.#playerRow,
  );

  /** `onChange` gets `palette`, `colors` or neither. `isBrief` begins with only a few palettes. */
  constructor(onChange, isBrief) {
    this.#isBrief = isBrief;
    this.#onChange = onChange;
  }

  #mix(runs) {
    this.#runs = runs;
    this.#onChange({ colors: expand(runs) });
  }

  show(catalogue, effect, { palette, colors }, rgb) {
    // Two wells of one colour stay two while the user works on them.
    if (colors && String(colors) !== String(expand(this.#runs))) this.#runs = runsOf(colors);
    const mine = expand(this.#runs);
    const choices = [
      {
        key: "own",
        name: t(effect.colours ? "effect_colours" : "light_colour"),
        colours: effect.colours ?? [rgb],
      },
      { key: "mine", name: t("my_colours"), colours: mine, value: { colors: mine } },
      ...(effect.settings.includes("palette") ? catalogue.palettes : []).map((row) => ({
        ...row,
        key: `palette ${row.name}`,
        name: row.label,
        value: { palette: row.name },
      })),
    ];
    const chosen = colors ? "mine" : palette ? `palette ${palette}` : "own";
    const makeSwatch = () => {
      const swatch = h("button.swatch", { type: "button" }, h("span.blended"), h("span.text"));
      return set(swatch, { onclick: () => this.#onChange(swatch.item.value ?? {}) });
    };
    const isLate = this.#isBrief && choices.findIndex(({ key }) => key === chosen) >= FEW_SWATCHES;
    const few = choices.filter(({ key }, at) => at < FEW_SWATCHES - isLate || key === chosen);
    const shown = this.#isBrief ? few : choices;
    set(this.#showAll, { hidden: shown.length === choices.length, textContent: t("more_palettes") });
    this.#showAll.onclick = () => {
      this.#isBrief = false;
      this.show(catalogue, effect, { palette, colors }, rgb);
      this.#swatches.children[FEW_SWATCHES].focus();
    };
    showList(this.#swatches, shown, makeSwatch, (swatch, { key, name, colours, positions }) => {
      set(swatch, { title: name, "aria-pressed": key === chosen });
      set(swatch.lastChild, { textContent: name });
      swatch.firstChild.style.backgroundImage = gradient(colours, positions);
    });
    this.#settle();
    set(this.#chosenName, { textContent: choices.find(({ key }) => key === chosen)?.name ?? "" });

    const players = [["", t("no_album_art")], ...Object.entries(catalogue.players)];
    showList(
      this.#player,
      players.map(([key, name]) => ({ key, name })),
      ({ key }) => h("option", { value: key }),
      (option, { name }) => set(option, { textContent: name }),
    );
    set(this.#player, { value: palette in catalogue.players ? palette : "" });
    set(this.#playerRow, { hidden: players.length === 1 || !effect.settings.includes("palette") });

    const makeWell = ({ key }) => {
      const change = (fields) => this.#mix(this.#runs.with(key, { ...this.#runs[key], ...fields }));
      const well = h("input", { type: "color", "aria-label": t("colour", { number: key + 1 }) });
      const count = h("input.short", { type: "number", min: 1, "aria-label": t("colour_count", { number: key + 1 }) });
      well.oninput = () => change({ colour: fromHex(well.value) });
      count.onchange = () => change({ count: Math.min(MOST_IN_A_RUN, Math.max(1, Math.round(count.valueAsNumber) || 1)) });
      return h("span.run", {}, well, count);
    };
    const wells = this.#runs.map((run, key) => ({ ...run, key }));
    const hasCounts = effect.name === "Pattern" || wells.some(({ count }) => count > 1);
    showList(this.#wells, wells, makeWell, ({ firstChild, lastChild }, { colour, count }) => {
      set(firstChild, { value: toHex(colour) });
      set(lastChild, { hidden: !hasCounts, ...(lastChild.matches(":focus") ? {} : { value: String(count) }) });
    });
    set(this.#mixer, { hidden: !colors });
    set(this.#less, { disabled: wells.length <= 1 });
    set(this.#more, { disabled: wells.length >= catalogue.most_colours });
  }
}
