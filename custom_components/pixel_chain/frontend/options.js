// The card's options, and the form that Home Assistant's card editor shows for them.

import { t } from "./texts.js";

const OUTPUTS = [1, 2, 3, 4, 5, 6, 7, 8];
// A bridge's id and an output.
const OF_ONE_BRIDGE = /^\w{20,}\/[1-8]$/;
const MOST_PIXELS = 2048;
const SWITCHES = ["list_lights", "hide_names", "hide_groups", "hide_effects", "hide_editor"];

const isGiven = (value) => value !== undefined && value !== null && value !== "";

/** Return the options in one spelling, or throw an error that the dashboard shows in the card's place. */
export function checkOptions(config) {
  const refuse = (option) => {
    throw new Error(t(`bad_${SWITCHES.includes(option) ? "switch" : option}`, { option, most: MOST_PIXELS }));
  };
  const options = {};
  for (const option of ["title", "config_entry_id"]) {
    if (!isGiven(config[option])) continue;
    if (typeof config[option] === "object") refuse(option);
    options[option] = String(config[option]).trim();
  }
  const outputs = isGiven(config.outputs) ? String(config.outputs).split(/[\s,;]+/) : [];
  options.bridgeOutputs = outputs.filter((output) => OF_ONE_BRIDGE.test(output));
  options.outputs = outputs.filter((output) => output && !OF_ONE_BRIDGE.test(output)).map(Number);
  if (!options.outputs.every((output) => OUTPUTS.includes(output))) refuse("outputs");
  if (isGiven(config.pixels_per_row)) {
    const count = (options.pixels_per_row = Number(config.pixels_per_row));
    if (!Number.isInteger(count) || count < 1 || count > MOST_PIXELS) refuse("pixels_per_row");
  }
  for (const option of SWITCHES) {
    options[option] = config[option] ?? false;
    if (typeof options[option] !== "boolean") refuse(option);
  }
  return options;
}

export function optionsForm(chains = []) {
  const numbered = OUTPUTS.map((output) => ({ value: String(output), label: t("output", { output }) }));
  const outputs = chains.length ? chains : numbered;
  const helped = ["config_entry_id", "outputs", "pixels_per_row"];
  return {
    schema: [
      { name: "title", selector: { text: {} } },
      { name: "config_entry_id", selector: { config_entry: { integration: "pixel_chain" } } },
      { name: "outputs", selector: { select: { multiple: true, mode: "dropdown", options: outputs } } },
      { name: "pixels_per_row", selector: { number: { min: 1, max: MOST_PIXELS, mode: "box" } } },
      ...SWITCHES.map((name) => ({ name, selector: { boolean: {} } })),
    ],
    computeLabel: ({ name }) => t(`option_${name}`),
    computeHelper: ({ name }) => (helped.includes(name) ? t(`option_${name}_help`) : undefined),
  };
}
