# What all kinds of the library share, and renaming.
exceptions:
  library_full:
    message: The library holds at most {limit} items of this kind. Delete one first.
  library_item_twice:
    message: “{name}” is listed twice.
  library_item_unknown:
    message: Nothing of this kind has been saved as “{name}”.{suggestion}
  not_our_light:
    message: “{name}” is not a light of Pixel Chain.
  library_bin_item_gone:
    message: That has been brought back already, or is more than 30 days old.
  library_item_changed:
    message: Somebody else has changed or deleted “{name}” since you opened it.
  library_item_in_use:
    message: "“{name}” can't be deleted, because these presets, playlists or scenes use it: {users}. Change or delete them first."
  library_item_in_use_unnamed:
    message: “{name}” can't be deleted, because a scene, a preset or a playlist uses it. An admin is told which.
  library_item_omitted:
    message: The layout has just the name of “{name}”, which was too large for it, and this home doesn't have it. Restore a backup, or take it out of the layout.
  images_too_large:
    message: All images together can have {millions} million pixels in their frames, and take {megabytes} MB. Delete a long or a large one first.
  library_name_in_use:
    message: “{name}” can't be the new name, because “{other}” exists. Rename or delete that first.
  library_too_many_former_names:
    message: “{name}” can have {limit} former names at most.
services:
  rename_preset:
    name: Rename preset
    description: Gives a preset a new name. Scenes and automations that hold the former name go on working.
    fields:
      name:
        name: Name
        description: The preset to rename.
      new_name:
        name: New name
        description: A name that no effect and no other preset has.
