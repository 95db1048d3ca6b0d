# What all kinds of the library share, and renaming.
exceptions:
  library_item_in_use:
    message: "“{name}” can't be deleted, because these presets or playlists use it: {users}. Change or delete them first."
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
