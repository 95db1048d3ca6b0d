exceptions:
  fallback_given_twice:
    message: "{field}: a fallback has one colour and one brightness. Leave the other out."
  fallback_too_big:
    message: "What the bridge is to show without Home Assistant takes {size} bytes, and it has room for {room}. Give fewer segments a button or a power-on setting, or make them of fewer separate pieces."
  board_cannot_stand_alone:
    message: "{item} needs a bridge with Pixel Chain's own firmware. This board has other firmware."
  firmware_cannot_stand_alone:
    message: "{item} needs newer firmware than the bridge's {firmware}. Update the bridge."
  no_press_seen:
    message: No pin has changed. Check the wiring, or choose the pin from the list.
  no_such_pin:
    message: "{item} is on pin {pin}, but the bridge has {count} pins for buttons. On ESPHome, they are listed under buttons in its YAML."
  pin_taken:
    message: "{item} can't be on pin {pin}, since {other} is."
  powers_bridge_needs_relay:
    message: "{item} powers the bridge, so choose the switch in front of it."

issues:
  button_faulty:
    title: "{bridge} ignores a button"
    description: "The pin of {buttons} is stuck or changes too fast. Check the wires, and that the kind of button is right. It works again by itself once the pin is calm."
  cannot_stand_alone:
    title: "{bridge} won't work without Home Assistant"
    description: "{reason}."

config_subentries:
  button:
    entry_type: Button
    initiate_flow:
      user: Add button
      reconfigure: Change button
    step:
      user:
        title: Add a button
        description: A push button, a toggle switch or a motion sensor that is wired to the bridge. It works its light even while Home Assistant is down.
        menu_options:
          find: Find its pin by pressing it
          details: Choose its pin from a list
      find:
        title: Press the button
      details: &button_form
        title: Add a button
        data:
          name: Name
          pin: Pin
          kind: Kind
          light: Light
        data_description:
          name: The name of its entity.
          pin: Where it is wired to the bridge.
          kind: A push button switches the light, and dims it while held. A toggle switch changes it at each flip.
          light: Leave it empty to use the button only in automations.
        sections:
          motion:
            name: Motion sensor
            data:
              on_time_s: Stay on for
            data_description:
              on_time_s: Counted from the last motion.
      reconfigure:
        <<: *button_form
        title: Change the button
    progress:
      press: Press the button, flip the switch or walk past the sensor now.
    abort:
      board_has_no_buttons: Buttons need a bridge with Pixel Chain's own firmware.
      firmware_has_no_buttons: This bridge's firmware is too old for buttons. Update it first.
      no_free_pin: The bridge has no free pin for a button. On ESPHome, add a binary sensor under buttons in its YAML.
    error_from:
      - ambiguous_number
      - board_cannot_stand_alone
      - bridge_not_loaded
      - duplicate_name
      - fallback_too_big
      - firmware_cannot_stand_alone
      - missing_value
      - text_too_long
      - no_press_seen
      - no_such_pin
      - not_a_number
      - not_text
      - not_whole
      - out_of_range
      - pin_taken
      - too_many
      - unknown_choice
      - unknown_input_light
  segment:
    step:
      user: &segment_form
        sections:
          more:
            data:
              power_on: When the bridge gets power
            data_description:
              power_on: “On” is for a strip behind a wall switch. It lights at once, without Home Assistant.
          fallback:
            name: Without Home Assistant
            description: How the bridge lights this segment by itself, at power-on or for a button. Left empty, it is a full warm white.
            data:
              brightness_pct: Brightness
              color_temp_kelvin: Colour temperature
              rgb_color: Or a colour
            data_description:
              brightness_pct: A supply's limit may lower it.
              color_temp_kelvin: 2700 is a warm white.
              rgb_color: A name such as orange, or 255, 128, 0.
      reconfigure: *segment_form
  supply:
    step:
      user: &supply_form
        sections:
          switching:
            data:
              powers_bridge: It also powers the bridge
            data_description:
              powers_bridge: The lights are then off while the switch is, and wait for the bridge to start. If the bridge has buttons, the switch stays on.
      reconfigure: *supply_form

selector:
  kind:
    options:
      push: Push button
      switch: Toggle switch
      motion: Motion sensor
  power_on:
    options:
      restore: As before
      "off": "Off"
      "on": "On"
