# Scenes of the library.
exceptions:
  scene_across_no_group:
    message: Only a group can have an effect run across it, and “{name}” is a segment.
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
  scenes_too_many_looks:
    message: All scenes together can hold {limit} lights at most. Delete a scene first.
  scene_needs_lights:
    message: The target holds no light of Pixel Chain, so there is nothing to save.
  scene_of_other_light:
    message: “{name}” is not a light of Pixel Chain. To combine makes, let a script turn on this scene and one of Home Assistant's.
services:
  save_scene:
    name: Save scene
    description: Keeps the present look of each segment of these lights, on or off, as a scene.
    fields:
      name:
        name: Name
        description: The scene's name. A Pixel Chain scene with that name is replaced.
  rename_scene:
    name: Rename scene
    description: Gives a Pixel Chain scene a new name. Its entity ID stays, so automations go on working.
    fields:
      name:
        name: Scene
        description: The scene to rename, by its name or its entity ID.
      new_name:
        name: New name
        description: A name that no other Pixel Chain scene has.
  delete_scene:
    name: Delete scene
    description: Deletes a Pixel Chain scene and its entity. The lights stay as they are.
    fields:
      name:
        name: Scene
        description: The scene to delete, by its name or its entity ID.
