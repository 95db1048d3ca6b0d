# Paintings of the library.
exceptions:
  painting_colours_count:
    message: A painting has 1 to {most} pixels, not {count}.
  painting_damaged:
    message: A painting's pixels are damaged. Give “colors” instead.
  painting_row_unfinished:
    message: "{count} colours don't fill whole rows of {columns}."
  paintings_too_large:
    message: All paintings together can have {limit} pixels. Delete one first.
services:
  save_painting:
    name: Save painting
    description: Keeps a colour for each pixel as an effect. To draw one, use Paint on a light's page.
    fields:
      name:
        name: Name
        description: A painting with that name is replaced.
      colors:
        name: Colours
        description: One for each pixel. A star repeats one, as in black*19.
      columns:
        name: Columns
        description: For a matrix. The colours then fill its rows from the top left.
  rename_painting:
    name: Rename painting
    description: Gives a painting a new name. Scenes and automations that hold the former name go on working.
    fields:
      name:
        name: Name
        description: The painting to rename.
      new_name:
        name: New name
        description: A name that no other effect has.
  delete_painting:
    name: Delete painting
    description: Deletes a painting. Lights that show it go back to their plain colour.
    fields:
      name:
        name: Name
        description: The painting to delete.
