# Texts, clocks and images.
exceptions:
  image_fields_invalid:
    message: An image in this document is damaged. It needs the width, height, durations_ms and pixels that a backup gives it. To add a file, use the action Save image.
  image_data_invalid:
    message: Data is not Base64. Give a PNG or a GIF as Base64, with any “=” at its end and no “data:” before it, or choose a file under Media.
  image_name_invalid:
    message: “{name}” can't be an image's name. Use letters or digits.
  image_needs_one_file:
    message: Give either Media or Data, but not both.
  image_too_large:
    message: The image has {width} × {height} pixels, and a side can have {most} at most. Make it smaller.
  image_too_long:
    message: The animation has {count} frames, and at {width} × {height} pixels it can have {most} at most. Make it shorter or smaller.
  image_unknown:
    message: There is no image “{name}”.{suggestion}
  image_unreadable:
    message: The file is not a PNG or a GIF, or it is damaged.
  sign_entity_invalid:
    message: “{value}” is not an entity's id, such as sensor.outside.
  sign_text_too_long:
    message: A sign's text can have {most} characters at most.
services:
  save_image:
    name: Save image
    description: Adds a PNG or an animated GIF to the library, for the effect Image.
    fields:
      name:
        name: Name
        description: An image of that name is replaced.
      media:
        name: Media
        description: A file of Home Assistant's media folders, of 10 MB at most.
      data:
        name: Data
        description: In place of media, the file itself as Base64.
  rename_image:
    name: Rename image
    description: Gives an image a new name. Scenes and automations that hold the former name go on working.
    fields:
      name:
        name: Name
        description: The image to rename.
      new_name:
        name: New name
        description: A name that no other image has.
  delete_image:
    name: Delete image
    description: Deletes an image. Lights that show it show their plain colour. Answers with the scenes that use it.
    fields:
      name:
        name: Name
        description: The image to delete.
