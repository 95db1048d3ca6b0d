// The choice of an effect's colours: its own, a palette, or some of the user's.

import { arrowKeys, h, icon, iconButton, set, showList } from "../dom.js";
import { t } from "../texts.js";
import { fromHex, gradient, toHex } from "./css-colours.js";

const FIRST_COLOURS = [
  [255, 64, 0],
  [0, 96, 255],
];

export class Colours {
  #onChange;
  #mine = FIRST_COLOURS;
  #chosenName = h("output");
  #swatches = h("div.swatches", { role: "group", "aria-label": t("colours") });
  #settle = arrowKeys(this.#swatches, () => [...this.#swatches.children]);
  #wells = h("div.wells");
  #less = iconButton("minus", t("remove_colour"), () => this.#onChange({ colors: this.#mine.slice(0, -1) }));
  #more = iconButton("plus", t("add_colour"), () =>
    this.#onChange({ colors: [...this.#mine, [255, 255, 255]] }),
  );
  #mixer = h("div.mixer", {}, this.#wells, this.#less, this.#more);
  #player = h("select", {
    "aria-label": t("album_art"),
    onchange: () => this.#onChange(this.#player.value ? { palette: this.#player.value } : {}),
  });
  #playerRow = h("div.line.chosen", {}, t("album_art"), this.#player);
  element = h(
    "div.setting",
    {},
    h("div.line", {}, t("colours"), this.#chosenName),
    this.#swatches,
    this.#mixer,
    this.#playerRow,
  );

  /** `onChange` gets `palette`, `colors` or neither. */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  show(catalogue, effect, { palette, colors }, rgb) {
    this.#mine = colors ?? this.#mine;
    const choices = [
      {
        key: "own",
        name: t(effect.colours ? "effect_colours" : "light_colour"),
        colours: effect.colours ?? [rgb],
      },
      { key: "mine", name: t("my_colours"), colours: this.#mine, value: { colors: this.#mine } },
      ...(effect.settings.includes("palette") ? catalogue.palettes : []).map((row) => ({
        ...row,
        key: `palette ${row.name}`,
        value: { palette: row.name },
      })),
    ];
    const chosen = colors ? "mine" : palette ? `palette ${palette}` : "own";
    const symbols = { own: "auto-fix", mine: "eyedropper-variant" };
    const makeSwatch = ({ key }) => {
      const swatch = h("button.swatch", { type: "button" }, ...(symbols[key] ? [icon(symbols[key])] : []));
      return set(swatch, { onclick: () => this.#onChange(swatch.item.value ?? {}) });
    };
    showList(this.#swatches, choices, makeSwatch, (swatch, { key, name, colours, positions }) => {
      set(swatch, { title: name, "aria-label": name, "aria-pressed": key === chosen });
      swatch.style.backgroundImage = gradient(colours, positions);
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

    const makeWell = ({ key }) =>
      h("input", {
        type: "color",
        "aria-label": t("colour", { number: key + 1 }),
        oninput: ({ target }) => this.#onChange({ colors: this.#mine.with(key, fromHex(target.value)) }),
      });
    const wells = this.#mine.map((colour, key) => ({ key, colour }));
    showList(this.#wells, wells, makeWell, (well, { colour }) => set(well, { value: toHex(colour) }));
    set(this.#mixer, { hidden: !colors });
    set(this.#less, { disabled: this.#mine.length <= 1 });
    set(this.#more, { disabled: this.#mine.length >= catalogue.most_colours });
  }
}
