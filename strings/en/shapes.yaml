# Matrices, rings and maps.
exceptions:
  shape_does_not_fit:
    message: "“{item}” has {count} pixels, but its matrix of {size} needs {needed}. Change its pixels or its shape."
  shape_guide_not_wired:
    message: Only pixels that this bridge has can be lit. Go on without lighting them, or save the segment first.
  shape_panels_uneven:
    message: "{field}: a matrix of {size} can't be divided into {panels} equal panels."
  shape_size_invalid:
    message: "{field}: “{value}” is not a width and a height, such as 32x8."
  shape_unknown:
    message: "{field}: “{value}” is not a shape. Give line, ring, a matrix such as 32x8, a tree with its turns, or a map."
  map_bad_line:
    message: "Line {line} of the map can't be read at “{value}”."
  map_bad_point:
    message: "Point {number} of the map, “{value}”, is not two or three numbers."
  map_does_not_fit:
    message: “{item}” has {count} pixels, but the map “{name}” has {points}.
  map_has_doctype:
    message: The map has a DOCTYPE, which is not read. Export the model from xLights again.
  map_has_no_points:
    message: A map needs at least two LEDs in different places.
  map_in_use:
    message: "“{name}” can't be deleted, because it is the shape of {users}."
  map_is_script:
    message: This map is a JavaScript function, which is never run. Give the list of points that it makes.
  map_needs_one_source:
    message: Give just one of Text, File and Videos.
  map_not_custom_model:
    message: This file holds no custom model. In xLights, export the model as a custom one, or give the segment a matrix or a ring as its shape.
  map_too_many_points:
    message: The map has {count} LEDs or more, and the most is {limit}.
  map_unknown:
    message: There is no map “{name}”.{suggestion}
  map_unknown_format:
    message: This is not a map that can be read. Give WLED's ledmap.json or cfg.json, an xLights model, a Pixelblaze list, a MariMapper table, or a line of x, y and z for each LED.
services:
  save_map:
    name: Save map
    description: Reads where each LED of a tree or a figure is, so that a segment can take that shape.
    fields:
      name:
        name: Name
        description: The map's name. A map of that name is replaced.
      data:
        name: Text
        description: The content of a map's file from WLED, xLights, Pixelblaze or MariMapper, or a line of x, y and z for each LED.
      media:
        name: File
        description: In place of the text, the file's path within the media folder.
  rename_map:
    name: Rename map
    description: Gives a map a new name. Segments keep their shape.
    fields:
      name:
        name: Name
        description: The map to rename.
      new_name:
        name: New name
        description: A name that no other map has.
  delete_map:
    name: Delete map
    description: Deletes a map that no segment has as its shape.
    fields:
      name:
        name: Name
        description: The map to delete.
