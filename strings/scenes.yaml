# Scenes of the library.
exceptions:
  scene_across_no_group:
    message: An effect can run only across a group, and “{name}” is a segment.
  scene_channels_invalid:
    message: "{field}: “{value}” is not a list of {count} numbers from 0 to 255."
  scene_id_invalid:
    message: “{value}” is not the id of a scene. Leave the id out, and the scene gets one.
  scene_light_twice:
    message: A scene lists the light “{name}” twice.
  scene_light_unknown:
    message: A scene lists “{name}”, which is not the entity id of a segment or a group.{suggestion}
  scene_name_invalid:
    message: “{name}” can't be a scene's name. Use at least one letter or digit.
  scene_twice:
    message: The scene “{name}” is listed twice.
  scene_unknown:
    message: Pixel Chain has no scene “{name}”.{suggestion}
  scenes_none:
    message: Pixel Chain has no scene “{name}”. None has been saved.
  scenes_too_many:
    message: A home can have {limit} Pixel Chain scenes at most. Delete one first.
  scenes_too_many_looks:
    message: All scenes together can hold {limit} lights at most. Delete a scene first.
