# Palettes of a home's own.
exceptions:
  palette_colours_count:
    message: A palette has 1 to {most} colours, not {count}.
  palette_name_invalid:
    message: “{name}” can't be a palette's name, because it must stand in an effect's text. Leave out brackets, commas, quotes, @, =, colons and semicolons, and names of settings such as “reverse”.
  palette_name_taken:
    message: “{name}” is already the name of a palette. Choose another.
  palette_position_invalid:
    message: “{value}” is not a position. Give a number from 0 to 1, or a percentage such as 80%.
  palette_positions_count:
    message: Give one position for each colour, or none. The number of colours is {colours}, and of positions {positions}.
  palette_positions_order:
    message: The positions “{value}” are out of order. Each must be at least as large as the one before it.
services:
  save_palette:
    name: Save palette
    description: Makes a palette of your own colours. Every effect that takes a palette can use it.
    fields:
      name:
        name: Name
        description: The palette's name. A palette of your own with that name is replaced.
      colors:
        name: Colours
        description: 1 to 32 colours in order, as names or hex codes.
      positions:
        name: Positions
        description: Where each colour lies, from 0 to 1 or in per cent. Two equal positions make a hard edge. Without positions, the colours are evenly spaced.
  rename_palette:
    name: Rename palette
    description: Gives a palette of your own a new name. Scenes and automations that hold the former name go on working.
    fields:
      name:
        name: Name
        description: The palette to rename.
      new_name:
        name: New name
        description: A name that no other palette has.
  delete_palette:
    name: Delete palette
    description: Deletes a palette of your own. Lights whose effect uses it show their plain colour.
    fields:
      name:
        name: Name
        description: The palette to delete.
