exceptions:
  fallback_given_twice:
    message: "{field}: a fallback has one colour and one brightness. Leave the other out."
  pin_taken:
    message: "{item} can't be on pin {pin}, since {other} is."
  powers_bridge_needs_relay:
    message: "{item} powers the bridge, so choose the switch in front of it."

config_subentries:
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
  power_on:
    options:
      restore: As before
      "off": "Off"
      "on": "On"
