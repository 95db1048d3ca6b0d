exceptions:
  action_fields_conflict:
    message: Give either {first} or {second}, not both.
  action_needs_target:
    message: "{action} needs a target: a light, or a device, area, floor or label that has one."
  action_value_invalid:
    message: "{field} can't be “{value}”. It takes what it does in a light's turn-on action."
  effect_group_none:
    message: There is no group named “{group}”, nor any other. Leave out the @ and what follows it.
  effect_group_not_member:
    message: "{light} is not part of the group {group}, so it can't run that group's effect."
  effect_group_unknown:
    message: There is no group named “{group}”.{suggestion}
  overlay_colours_count:
    message: An overlay takes from 1 to {limit} colours.
  overlay_colours_left_over:
    message: There are {colours} colours, but only {pixels} pixels to put them on.
  overlay_conflict:
    message: An overlay takes {first} or {second}, not both.
  overlay_level_missing:
    message: A bar needs a Level, or a Sensor to follow. For an overlay that is no bar, leave out Minimum, Maximum and the other fields of “Show a level”.
  overlay_range_empty:
    message: A bar's Minimum and Maximum must differ.
  overlay_sensor_invalid:
    message: "{field}: “{sensor}” is not an entity id, such as sensor.tank_level."
  overlays_too_many:
    message: There are already {limit} overlays, which is the most that can show at once. Clear some first.
  overlays_too_many_on_light:
    message: A light can have {limit} overlays at once. Clear one first, or use the name of one to replace it.
  preset_name_invalid:
    message: >-
      “{name}” can't be a preset's name: it needs a letter or a digit, must hold no @ or =, and must not
      look like an effect with settings.
  preset_name_taken:
    message: “{name}” is already the name of an effect. Choose another for the preset.
  sweep_flash:
    message: A sweep can't flash. Use the light's own turn-on action for that.

entity:
  light:
    segment: &light
      state_attributes:
        effect:
          state:
            "off": "No effect"
    group: *light

selector:
  sweep_from:
    options: {start: Start, end: End}
  sweep_state:
    options: {"on": "On", "off": "Off"}

services:
  get_layout:
    name: Get layout
    description: Gives a bridge's chains, segments, groups and supplies, and the presets, as a document for backup and bulk edits.
    fields:
      config_entry_id: &bridge
        name: Bridge
        description: The bridge. May be left out while there is only one.
  set_layout:
    name: Set layout
    description: Replaces a bridge's layout, all or nothing. Items match by id, or else by name, so that their entities stay. Answers with the lights that it has deleted.
    fields:
      config_entry_id: *bridge
      layout:
        name: Layout
        description: The layout document, as an object or as YAML or JSON text.
  get_frame:
    name: Get frame
    description: Gives the bytes that a bridge has last acknowledged, for each output, in wire order.
    fields:
      config_entry_id: *bridge
  set_effect:
    name: Set effect
    description: Turns lights on with an effect and its settings. Without an effect, tunes the one that runs.
    fields:
      effect: &effect
        name: Effect
        description: An effect or a preset. Settings may be typed after its name, as in Comet(speed=2).
      speed: &speed
        name: Speed
        description: How many times its usual speed the effect runs at.
      palette: &palette
        name: Palette
        description: The colours that the effect draws from.
      colors: &colors
        name: Colours
        description: Colours of your own in place of a palette, by name or as hex digits.
      reverse: &reverse
        name: Reverse
        description: Runs the effect from the other end.
      duration: &duration
        name: Duration
        description: How long an effect that runs once takes, such as a sunrise.
      size: &size
        name: Size
        description: How many pixels one block, wave or spot takes. Left out, it suits the light's length.
      intensity: &intensity
        name: Intensity
        description: How much is lit, from 0 to 1, where 0.5 is usual.
      background: &background
        name: Background
        description: The colour of what the effect leaves dark.
      mirror: &mirror
        name: Mirror
        description: Runs the effect from both ends to the middle.
      angle: &angle
        name: Angle
        description: The way over a matrix or a map, where 0 is to the right and 90 upwards. On a ring, how far clockwise from its top the effect begins.
      source: &source
        name: Sound source
        description: The name of the sound input that a sound effect follows. Left out, it is whichever hears something.
      idle: &idle
        name: In silence
        description: How brightly a sound effect's colours stand in silence, from 0 for dark to 1.
      flashing: &flashing
        name: Fast flashing
        description: Lets a sound effect, an image or a formula flash over three times a second. That can set off seizures.
      text: &text
        name: Text
        description: What the effect Text shows on a matrix.
      entity: &entity
        name: Entity
        description: The effect Text shows this entity's state after its text, and keeps up with it.
      image: &image
        name: Image
        description: The saved image that the effect Image shows.
      twelve_hour: &twelve_hour
        name: Twelve hours
        description: The effect Clock counts the hours from 1 to 12.
      transition: &transition
        name: Transition
        description: How long the fade to the new look takes.
    sections: &effect_sections
      sign:
        name: Text, clock and image
      more:
        name: More settings
  sweep:
    name: Sweep
    description: Turns a group's members on or off, one after another. Takes the fields of a light's turn-on action too.
    fields:
      state:
        name: State
        description: Whether to turn the members on or off.
      from:
        name: From
        description: The end of the group at which the sweep begins.
      step_time:
        name: Step time
        description: The time from one member to the next.
      transition:
        name: Transition
        description: How long each member takes to fade.
      brightness_pct:
        name: Brightness
        description: The brightness that the members turn on with.
      rgb_color:
        name: Colour
        description: The colour that the members turn on with.
      color_temp_kelvin:
        name: Colour temperature
        description: The white that the members turn on with.
      effect: *effect
  overlay:
    name: Overlay
    description: Draws over lights, on or off, without changing their state.
    fields:
      name:
        name: Name
        description: An overlay replaces the one of its name on the same light. Without a name, one that ends by itself only hides the earlier one meanwhile.
      pixels:
        name: Pixels
        description: The pixels to cover, counted from 1 within the light. All of them if left out.
      rgb_color:
        name: Colour
        description: One colour for all the pixels, or for the effect. White if left out.
      colors:
        name: Colours
        description: A colour for each pixel. On a bar they blend from end to end, and an effect draws from them.
      effect: *effect
      text:
        name: Text
        description: A notice to show on a matrix. It needs no effect.
      brightness:
        name: Brightness
        description: From 1 to 255. The light's own brightness doesn't affect an overlay.
      opacity:
        name: Opacity
        description: From 0 to 1, at which the overlay hides what is below.
      duration:
        name: Duration
        description: How long it shows. Until it is cleared if left out.
      priority:
        name: Priority
        description: An overlay of higher priority is drawn on top.
      flashes:
        name: Flashes
        description: Shows the overlay so many times, once a second, and then ends it. Takes the place of a duration.
      while_on:
        name: Only while on
        description: The overlay ends when this entity is no longer on.
      persistent:
        name: Persistent
        description: Keeps the overlay when the light is turned off.
      level:
        name: Level
        description: Makes a bar, filled this far between the minimum and the maximum.
      sensor:
        name: Sensor
        description: Makes a bar that follows this number, timer or timestamp, and hides while there is none.
      attribute:
        name: Attribute
        description: The sensor's attribute to follow, in place of its state.
      style:
        name: Style
        description: How the level shows. A bar if left out, or all pixels if there are thresholds.
      dot_size:
        name: Dot size
        description: The dot's width in pixels. 5 if left out.
      thresholds:
        name: Thresholds
        description: The levels at which the next of the colours takes over, from low to high.
      transition:
        name: Transition
        description: The time in which the level glides to each new value of the sensor.
      stretch:
        name: Stretch
        description: Gives each of the colours an equal part of the pixels.
      minimum:
        name: Minimum
        description: The level at which the bar is empty. 0 if left out.
      maximum:
        name: Maximum
        description: The level at which the bar is full. 100 if left out.
    sections:
      bar:
        name: Show a level
      more:
        name: More settings
  clear_overlay:
    name: Clear overlay
    description: Removes overlays from lights.
    fields:
      name:
        name: Name
        description: The overlay to remove. All of them if left out.
  save_preset:
    name: Save preset
    description: Gives a name to an effect with settings, or to a colour, perhaps with a brightness. It then appears among the effects of every light.
    fields:
      name:
        name: Name
        description: The preset's name. One that exists is replaced, also on the lights that show it.
      effect:
        name: Effect
        description: The effect, perhaps with settings in brackets. Choose off for a preset that is just a colour.
      brightness_pct:
        name: Brightness
        description: The brightness that the preset sets. Without one, the light keeps its own.
      brightness:
        name: Brightness value
        description: In place of Brightness, from 1 to 255.
      rgb_color:
        name: Colour
        description: The colour that the preset sets. Without one, the light keeps its own.
      color_temp_kelvin:
        name: Colour temperature
        description: A white, in place of a colour.
      speed: *speed
      palette: *palette
      colors: *colors
      reverse: *reverse
      duration: *duration
      size: *size
      intensity: *intensity
      background: *background
      mirror: *mirror
      angle: *angle
      source: *source
      idle: *idle
      flashing: *flashing
      text: *text
      entity: *entity
      image: *image
      twelve_hour: *twelve_hour
    sections: *effect_sections
  delete_preset:
    name: Delete preset
    description: Removes a preset. Lights that show it go on, under the effect's full name. Answers with the scenes that use it.
    fields:
      name:
        name: Name
        description: The preset to remove.
