// Every word of the card. To translate it, add a language beside `en`; what that lacks stays English.
// A text with `one` and `other` (or any of Intl.PluralRules' forms) is chosen by its `count`.

const TEXTS = {
  en: {
    card_name: "Pixel Chain",
    card_about: "Your LED strips, live. Pick and tune effects, and divide strips into segments.",

    option_title: "Title",
    option_config_entry_id: "Bridge",
    option_config_entry_id_help: "Leave it empty to show every bridge.",
    option_outputs: "Chains",
    option_outputs_help: "Leave it empty to show every chain.",
    option_pixels_per_row: "Pixels in a row",
    option_pixels_per_row_help: "Leave it empty to fit the card.",
    option_hide_names: "Hide names",
    option_hide_groups: "Hide groups",
    option_hide_effects: "Hide effects",
    option_hide_editor: "Hide the editor",
    bad_title: "title must be text.",
    bad_config_entry_id: "config_entry_id must be the id of a bridge.",
    bad_outputs: "outputs must be a list of numbers from 1 to 8.",
    bad_pixels_per_row: "pixels_per_row must be a whole number from 1 to {most}.",
    bad_switch: "{option} must be true or false.",

    mode_lights: "Lights",
    mode_effects: "Effects",
    mode_library: "Library",
    mode_edit: "Edit",
    output: "Output {output}",
    chain_on_output: "{name} (output {output})",
    chain_of_bridge: "{name} ({bridge}, output {output})",
    pixels: { one: "{count} pixel", other: "{count} pixels" },
    piece: "{name}, pixels {first} to {last}",
    piece_with_state: "{name}, {state}, pixels {first} to {last}",
    named_state: "{name}, {state}",
    groups: "Groups",
    segments: "Segments",
    connecting: "Connecting…",
    no_bridges: "There is nothing to show. Add a Pixel Chain bridge under Settings, Devices & services.",
    no_lights: "There are no Pixel Chain lights that you may see.",
    no_such_bridge: "This card's bridge is disabled or gone. Choose another in the card's settings.",
    no_chains: "No chain to show.",
    unavailable: "Unavailable",
    not_loaded: "Not loaded",
    outdated: "Pixel Chain has been updated. Reload this page.",
    no_connection: "There is no connection to Home Assistant.",

    light: "Light",
    open_light: "Brightness and colour",
    light_unavailable: "This light is unavailable.",
    kinds: "Kind of effect",
    kind_all: "All",
    kind_preset: "Presets",
    kind_calm: "Calm",
    kind_moving: "Moving",
    kind_festive: "Festive",
    kind_still: "Still",
    kind_once: "Once",
    no_effect: "No effect",
    speed: "Speed",
    times: "{speed}×",
    colours: "Colours",
    effect_colours: "The effect's own",
    light_colour: "The light's",
    my_colours: "My own",
    colour: "Colour {number}",
    add_colour: "Add a colour",
    remove_colour: "Remove the last colour",
    backwards: "Backwards",
    duration: "Duration",
    duration_unit: "Unit of the duration",
    seconds: "seconds",
    minutes: "minutes",
    hours: "hours",
    preset_name: "Name for a preset",
    save_preset: "Save preset",
    update_preset: "Update “{name}”",
    delete_preset: "Delete preset",
    reset: "Reset",
    preset_saved: "Saved “{name}”. It is now among the effects of every light.",

    library_presets: "Presets",
    library_palettes: "Palettes",
    library_playlists: "Playlists",
    library_formulas: "Formulas",
    library_empty: "Nothing is saved. Tune an effect under Effects, and give it a name.",
    find_item: "Find by name",
    nothing_found: "Nothing has that name.",
    formerly: "Formerly {names}",
    effect: "Effect",
    change_item: "Change {name}",
    rename_item: "Rename {name}",
    delete_item: "Delete {name}",
    new_name: "New name",
    rename: "Rename",
    replace: "Replace",
    take_name: "Use the name",
    really_delete: "Delete for everyone",
    would_replace: "This would replace “{name}”.",
    would_take: "“{name}” is a former name of “{other}”, and would no longer lead to it.",
    would_delete: "Delete “{name}”?",
    scenes_change: {
      one: "The scene {names} would change with it.",
      other: "{count} scenes would change with it: {names}.",
    },
    scenes_break: {
      one: "The scene {names} uses it, and would stop working.",
      other: "{count} scenes use it, and would stop working: {names}.",
    },
    item_saved: "Saved “{name}”.",
    renamed: "Renamed to “{name}”. Scenes and automations that say “{former}” go on working.",
    item_deleted: "Deleted “{name}”.",

    bridge: "Bridge",
    name: "Name",
    previous: "Previous segment",
    next: "Next segment",
    from: "From pixel",
    to: "To pixel",
    less: "{field}: one less",
    more: "{field}: one more",
    first_of: "First pixel of {name}",
    last_of: "Last pixel of {name}",
    neighbours_follow: "Neighbours follow",
    split: "Split",
    join: "Join next",
    join_with: "Join with {name}",
    reverse: "Reverse",
    remove: "Remove",
    add_segment: "Add a segment on pixels {first} to {last}",
    new_segment: "Segment",
    undo: "Undo",
    cancel: "Cancel",
    save: "Save",
    edit_hint:
      "Drag the handles. On the strip, the segment starts at the green pixel and ends at the amber one.",
    edit_hint_empty: "Choose a segment, or a dashed stretch to add one.",
    will_delete: {
      one: "Saving deletes the light {names}.",
      other: "Saving deletes {count} lights: {names}.",
    },
    scenes_lose_light: {
      one: "The scene {names} holds a light that is deleted.",
      other: "{count} scenes hold a light that is deleted: {names}.",
    },
    scenes_light_half: {
      one: "The scene {names} will set only the first half of what you split. Add the new light to it after saving.",
      other: "{count} scenes will set only the first half of what you split: {names}. Add the new light to them.",
    },
    find_segment: "Find a segment",
    more_found: "And {count} more.",
    needs_to: "Now type To pixel, and the segment moves there.",
    needs_from: "Now type From pixel, and the segment moves there.",
    range_taken: "The segment can't move to pixels {from} to {to}: others are in the way.",
    save_slow: "Home Assistant hasn't answered yet, so this may not be saved. Keep this page open.",
    save_unsure: "The connection was lost while saving. Once it is back, this says whether your changes were saved.",
    not_saved: "Your changes were not saved, because the connection was lost. Press Save again.",
    saved_after_all: "Your changes were saved.",
    saved_but_later_changes: "Your changes were saved, but not those that you made after pressing Save.",
    conflict: "Somebody else has changed these segments, so your changes can't be saved.",
    start_again: "Start again from theirs",
  },
};

let language = "en";

export function setLanguage(tag) {
  language = tag || "en";
}

export const formatNumber = (number) => number.toLocaleString(language, { useGrouping: false });

export function t(key, values = {}) {
  const source = [language, language.split("-")[0], "en"].find((tag) => TEXTS[tag]?.[key]);
  if (!source) throw new Error(`The card has no text named ${key}`);
  let text = TEXTS[source][key];
  if (typeof text === "object") text = text[new Intl.PluralRules(source).select(values.count)] ?? text.other;
  return text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

/** Return what a failed command or action says, in the user's language where Home Assistant has it. */
export async function explain(hass, failure) {
  const error = failure?.error ?? failure;
  if (!error?.translation_key) return error?.message ?? t("no_connection");
  const { translation_domain: domain, translation_key: key, translation_placeholders: values } = error;
  const localize = await hass.loadBackendTranslation("exceptions", domain).catch(() => undefined);
  return localize?.(`component.${domain}.exceptions.${key}.message`, values ?? {}) || error.message;
}
