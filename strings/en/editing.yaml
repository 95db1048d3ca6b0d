exceptions:
  bridge_being_added:
    message: The bridge is still being added.
  layout_not_saved:
    message: &not_saved The layout could not be saved, so nothing has changed. The log has the cause; most often the disk is full.

  # The consequences of a change.
  names_and_more:
    message: "{names} and {count} more"
  will_break_scenes:
    message: "Scenes that hold a light which will be deleted: {names}."
  will_delete_items:
    message: "Chains, supplies, inputs and buttons that will be deleted: {names}."
  will_delete_lights:
    message: "Lights that will be deleted: {names}."
  will_empty_groups:
    message: "Groups that will be deleted, since no segment is left in them: {names}."
  will_halve_inputs:
    message: "Inputs and buttons that will control only the first half of what you split: {names}."
  will_halve_scenes:
    message: "Scenes that will set only the first half of what you split, until you add the new light: {names}."
  will_keep_range:
    message: "{name} will keep {count} of its {had} pixels, from {first} to {last}."
  will_keep_some:
    message: "{name} will keep {count} of its {had} pixels."
  will_orphan_inputs:
    message: "Inputs and buttons that will have no light: {names}."
  will_orphan_supplies:
    message: "Supplies that will feed no chain: {names}."
  will_replace_layouts:
    message: "Bridges whose layout and options will be replaced: {names}."
  will_replace_library_items:
    message: "Saved items that will be replaced: {names}."
  will_spoil_paintings:
    message: "Paintings that will no longer look as drawn on a tree or a map: {names}."
  will_switch_off:
    message: "Lights that will be switched off, so that their new pixels start dark: {names}."

config_subentries:
  chain: &confirming
    error:
      layout_not_saved: *not_saved
    step:
      confirm:
        title: Save this change?
        description: "{consequences}"
        menu_options:
          accept: Save anyway
          back: Go back
  segment: *confirming
  group: *confirming
  supply: *confirming
  input: *confirming
  button: *confirming
