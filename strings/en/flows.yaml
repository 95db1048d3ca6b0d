# What several flows share is written once, with an anchor, where it first appears.
exceptions:
  chain_deleted:
    message: "⚠ Deleted chain: {name}"
  guide_unanswered:
    message: Look at the LEDs, and say what you see.
  pixels_needed:
    message: Type the number of pixels. To have them counted, choose “I don't know” as the chip.
  port_configured:
    message: "{user} is set to use {device}, so it was left alone. Choose another port."
  port_has_bridge:
    message: "{device} is already the port of {user}. If a new board is on it, choose Reconfigure there."

config:
  create_entry:
    default: If this is your first bridge, reload the page to find the Pixel Chain card among the dashboard cards.
  initiate_flow:
    user: Add bridge
  step:
    user:
      title: Connect a bridge
      description: |-
        A bridge is the board that sends the signal to your LEDs.

        - **Raspberry Pi Pico:** download the firmware for {pico_link}a Pico or another RP2040 board{link_end}, or for {pico2_link}a Pico 2{link_end} ({notices_link}licences{link_end}). Hold the BOOTSEL button while you plug the Pico into your computer, and copy the file to the drive that appears. Then plug the Pico into Home Assistant's machine.
        - **ESP32 with ESPHome:** it appears among the ports once its YAML has a few more lines. Turn on the YAML switch below to have them written.
        - **No board yet:** choose to enter the port manually, and type `virtual`.
      data: &device
        device: Port
      data_description: &device_description
        device: The board's serial port, a serial URL, an adalight or ddp address of a board with other firmware, or virtual.
    usb_confirm:
      title: Pixel Chain bridge
      description: |-
        Set up this Pico as a new bridge?

        If it replaces another board, close this and choose **Reconfigure** on the old bridge instead. That keeps your lights.
    reauth_confirm:
      title: Give the device's key
      description: The encryption key of **{bridge}** has changed. Its lights are unavailable until it has the right one.
      data:
        key: Encryption key
      data_description:
        key: It stands under api in the device's YAML. Leave this empty if the device has none.
    reconfigure:
      title: Change the port or the board
      description: Chains, segments, entities, areas and what the lights show are all kept.
      data: *device
      data_description: *device_description
    replace:
      title: Replace the board?
      description: |-
        **{bridge}** has used another board until now. This one is: {model}, with the id {board_id}. Your chains fit it.

        Submit to move every light to it. Wire each strip to the output with the same number as before.
    chain: &chain_form
      title: Describe the strip
      description: A chain is the strip on one output. It becomes one light, which you can divide later.
      data:
        name: Name
        output: Output
        chip: Chip
        pixels: Pixels
        order: Channel order
        white_kelvin: Temperature of the white LEDs
        adopt: Give it these segments
        match_white: Then adjust its white by eye
      data_description: &chain_hints
        name: The name of the strip and of its light, such as Kitchen.
        output: The pin that the strip's data input (DIN) is wired to.
        chip: It is named on the reel or by the shop, or printed on the small black chips. If you don't know, the next steps light the strip to find out.
        pixels: The number of chips. One chip may drive several LEDs. If you don't know the chip, the next steps count them, unless you type a number here.
        order: The order in which the chips take their colours. Change it if red comes out as green or blue, or for a tunable-white or single-colour strip.
        white_kelvin: Leave it empty unless the strip has white LEDs. The reel gives it, such as 3000. For two whites, type both, such as 2700, 6500.
        adopt: These segments have lost their chain. Choose them and submit, and it returns with its name, output, supply and settings, except for what you change below. Its lights begin switched off.
        match_white: After saving, the strip shows white and you say what tint it has.
      sections:
        split:
          name: Split and area
          description: For the steps of a stair or the shelves of a rack, a light for each and a group over them.
          data:
            count: Segments
            zigzag: Zigzag
            hidden: Hide the segments
            area: Area
          data_description:
            count: How many equal segments to make. With 0 the chain gets no light yet.
            zigzag: Every second segment runs backwards, as when the strip snakes from step to step.
            hidden: Voice assistants and areas then see the group as one light. Applies to two segments or more.
            area: Where the new lights are.
        colour:
          name: Colour
          data:
            gamma: Gamma
            white_balance: White balance
            floor: Floor
            max_brightness: Maximum brightness
            direct_white: Sliders for the white LEDs
          data_description:
            gamma: How brightness curves, usually 2.2. With 1, colours reach the chips unchanged.
            white_balance: The shares of red, green and blue in white, such as 1, 0.8, 0.7.
            floor: The level that the lowest brightness gives, of 255 on most chips. Usually 4.
            max_brightness: What full brightness gives, for lights and overlays alike. Usually 100.
            direct_white: For a strip with colours and white. Lets you set each colour and white yourself, as rgbw or rgbww.
        power:
          name: Power
          description: For the estimate of current and for a supply's limit.
          data:
            volts: Voltage
            supply: Supply
            channel_ma: Current of one channel
            idle_ma: Current of a dark chip
          data_description:
            volts: The strip's supply voltage. Left empty, it is 5 V.
            supply: The supply whose limit this chain shares.
            channel_ma: At full brightness. Left empty, it is the datasheet's figure. A TM1814 or an SM16825 is set to this current, so give no more than its LEDs take.
            idle_ma: Left empty, it is the datasheet's figure.
        timing:
          name: Timing
          description: Rarely needed. What is left empty is the chip's own.
          data:
            t0h_ns: T0H
            t1h_ns: T1H
            period_ns: Period
            reset_ns: Reset
          data_description:
            t0h_ns: How long a 0 is high.
            t1h_ns: How long a 1 is high.
            period_ns: How long one bit lasts.
            reset_ns: The low between two frames.
    found: &found
      <<: *chain_form
      title: This is your strip
      description: The chip's speed, the channel order and the length are filled in. If the strip has white LEDs, add their temperature. Submit to keep them.
    guide_lit: &guide_lit
      title: What do you see?
      description: Switch the strip's supply on. Up to three spots near its start, where the data wire comes in, should now glow dimly.
      data: &seen
        seen: The spots are
      data_description: &seen_description
        seen: If the strip has only one colour, choose the nearest each time. If it has two whites and amber, count amber as nothing.
    guide_lit_slowly: &guide_lit_slowly
      title: And now?
      description: Some chips need a slower signal, which the first few pixels are getting now. Look at the start of the strip again.
      data: *seen
      data_description: *seen_description
    guide_colour: &guide_colour
      title: Which colour now? (channel {round})
      description: The next channel is lit, near the start of the strip. It may be a colour that you have already seen, or another white. Some strips leave a channel unused, and then nothing is lit.
      data: *seen
      data_description: *seen_description
    guide_count: &guide_count
      title: How many spots? ({round} of 4)
      description: This finds the length. Look along the whole strip and count the lit spots. LEDs that are lit side by side are one spot.
      data:
        spots: Lit spots
      data_description:
        spots: From 0, if the strip is dark, to {most}.
    guide_trouble: &guide_trouble
      title: Check the wiring
      description: |-
        What you saw fits no strip that gets a good signal. A strip that is bright white, or changes colour by itself, has power but no data. Check that:

        - the strip's supply is on, and its ground is joined to the board's;
        - the data wire runs from the output that you chose to **DIN**, where the arrows on the strip begin;
        - a level shifter raises the board's 3.3 V to 5 V;
        - on ESPHome or other firmware, the board is set to the right speed: try the other one;
        - for a strip with colours and two whites, the bridge has firmware 1.1.0 or later;
        - the chip is not a TM1814, TM1829 or TM1914, or one with 16 bits or a clock wire. Choose those by name and leave the pixels empty: the guide then finds the rest.

        Submit to start again. If nothing was lit, the guide begins with another channel, since some strips leave the first unused.
    guide_interrupted: &guide_interrupted
      title: The strip can't be lit
      description: Submit to go on once the bridge is back.
  abort:
    already_configured: This board is already set up.
    reauth_successful: The device has taken the key.
    reconfigure_successful: The bridge is reconfigured.
  error_from: &errors
    - no_spi_bus_left
    - guide_unanswered
    - map_does_not_fit
    - shape_does_not_fit
    # Typed values
    - ambiguous_number
    - missing_value
    - text_too_long
    - not_a_balance
    - not_a_number
    - not_text
    - not_whole
    - out_of_range
    - unknown_chip
    - unknown_choice
    - unknown_order
    # A chain
    - adopt_and_split
    - bridge_full
    - bridge_needed
    - bridge_not_loaded
    - cannot_tie
    - chain_too_long
    - chain_too_long_fixed
    - chip_fixed
    - chip_not_carried
    - clock_missing
    - clock_taken
    - current_not_offered
    - firmware_too_old_for_chip
    - duplicate_name
    - group_name_elsewhere
    - group_name_has_at
    - no_such_output
    - order_mismatch
    - order_needs_white
    - output_taken
    - overlap
    - past_chain_end
    - pixels_needed
    - split_too_fine
    - timing_beyond_bridge
    - timing_fixed
    - timing_fixed_override
    - timing_impossible
    - timing_not_made
    - timing_outside_windows
    - too_many
    - white_not_carried
    # A chain's white LEDs
    - direct_white_impossible
    - firmware_too_old_for_chain
    - order_wrong_size
    - pixel_too_wide
    - whites_need_one
    - whites_need_two
    - whites_out_of_order
    - whites_without_led
    - wide_pixels_need_update
    - wide_pixels_refused
    # Buttons and the fallback
    - fallback_too_big
    - pin_taken
    - powers_bridge_needs_relay
    # A port and a link
    - clock_pin_missing
    - clock_pin_taken
    - fallback_has_no_room
    - fallback_not_saved
    - fallback_refused
    - framing_needs_update
    - framing_refused
    - line_refused
    - address_invalid
    - baud_rate_invalid
    - bridge_restarted
    - key_needed
    - key_refused
    - key_unwanted
    - length_refused
    - link_garbled
    - not_a_bridge
    - not_connected
    - output_refused
    - port_busy
    - port_configured
    - port_forbidden
    - port_has_bridge
    - port_invalid
    - port_missing
    - port_unreachable
    - protocol_unsupported
    - timed_out
    - timing_refused
    - total_refused
    - white_refused
    - wrong_bridge

config_subentries:
  # A note, with no flow. The page shows its type under its title, and a phone only the first sentence.
  deleted_chain:
    entry_type: “Add chain” brings its lights back. They are unavailable until then. If you no longer want them, delete its segments.
    initiate_flow:
      user: Add chain
    step: {}

  chain:
    entry_type: Chain (wiring, not a light)
    initiate_flow:
      user: Add chain
      reconfigure: Change chain
    step:
      user: *chain_form
      reconfigure:
        <<: *chain_form
        title: Change the chain
        description: A segment over the whole chain follows its length. You are asked before any other loses pixels.
        data_description:
          <<: *chain_hints
          name: The chain's own name. To rename its light, change the segment.
      found: *found
      guide_lit: *guide_lit
      guide_lit_slowly: *guide_lit_slowly
      guide_colour: *guide_colour
      guide_count: *guide_count
      guide_trouble: *guide_trouble
      guide_interrupted: *guide_interrupted
      white: &white
        title: Adjust the white
        description: The pixels show white with the balance {balance}. Hold them against a white that you like, such as another strip's, best on a wall or a sheet of paper.
        data:
          tint: The white is
        data_description:
          tint: Each answer corrects it a little. Nothing is saved until it is right.
    abort: &item_aborts
      bridge_away: The bridge isn't connected, so it can't be asked what it can drive. Connect it and try again.
      entry_not_loaded: This bridge isn't loaded. Enable or reload it, and try again.
      item_deleted: This has been deleted in the meantime.
      no_chains: This bridge has no chain yet, so it has no pixels. Add a chain first.
      no_free_output: Every output of this bridge has a chain already.
      no_segments: There are no segments to group yet. Add some first.
      reconfigure_successful: The change is saved.
      segment_not_wired: The change is saved, but this segment has lost its chain, so it can't show white.
    error_from: *errors

  segment:
    entry_type: Segment (a light)
    initiate_flow:
      user: Add segment
      reconfigure: Change segment
    step:
      user: &segment_form
        title: Add a segment
        description: A segment is a light made of some pixels. If another segment has them, you can take them over.
        data:
          name: Name
          chain: Chain
          pixels: Pixels
          area: Area
          match_white: Then adjust its white by eye
        data_description:
          name: The name of the light.
          chain: The chain that the pixels are on, unless they name another output. A segment that moves to another bridge's chain keeps its light, its look and its groups.
          pixels: "Counted from 1: 1-60. Backwards: 60-1. Several, with room between: 1-30, gap 12, 31-60. On output 2: 2/1-30."
          area: Where the light is.
          match_white: After saving, the segment shows white and you say what tint it has.
        sections:
          more:
            name: Shape and more settings
            data:
              shape: Shape
              at_start: When Home Assistant starts
              night_light: Night light
              keep_effect: Keep the effect when the temperature changes
              order: Channel order
              white_balance: White balance
              hidden: Hide the light
            data_description:
              shape: A line, a matrix, a ring, a wound tree, or a map from the library. Any details are asked next.
              at_start: What the segment shows after Home Assistant restarts.
              night_light: Below 10 % brightness, fewer and fewer pixels are lit, which is dimmer than any LED can go.
              keep_effect: &keep_effect For circadian lighting. A colour temperature then doesn't end a candle or a sunrise, and shows when the effect is over.
              order: For a piece of strip from another batch. Left empty, it is the chain's.
              white_balance: The shares of red, green and blue, such as 1, 0.8, 0.7. Left empty, it is the chain's.
              hidden: For a member of a group, so that voice assistants and areas see only the group.
      reconfigure:
        <<: *segment_form
        title: Change the segment
      white: *white
    abort: *item_aborts
    error_from:
      - ambiguous_number
      - board_cannot_stand_alone
      - bridge_not_loaded
      - cannot_tie
      - centre_past_end
      - colour_invalid
      - colour_unknown
      - duplicate_name
      - fallback_given_twice
      - fallback_too_big
      - firmware_cannot_stand_alone
      - gaps_too_long
      - guide_unanswered
      - map_does_not_fit
      - map_unknown
      - missing_value
      - text_too_long
      - no_chain_on_output
      - no_chains
      - not_a_balance
      - not_a_number
      - not_connected
      - not_text
      - not_whole
      - order_mismatch
      - out_of_range
      - output_needed
      - past_chain_end
      - pixels_from_one
      - pixels_repeated
      - pixels_unreadable
      - shape_does_not_fit
      - shape_guide_not_wired
      - shape_panels_uneven
      - shape_size_invalid
      - shape_unknown
      - text_too_long
      - too_many
      - unknown_choice
      - unknown_order

  group:
    entry_type: Group
    initiate_flow:
      user: Add group
      reconfigure: Change group
    step:
      user: &group_form
        title: Add a group
        description: A group is one light over several segments, of any bridges. Its effects run across them as one strip.
        data:
          name: Name
          segments: Segments
          lit_only: Adjust lit members only
          keep_effect: Keep the effect when the temperature changes
          area: Area
        data_description:
          name: The name of the light.
          segments: In the order in which effects and sweeps run across them.
          lit_only: Dimming the group then keeps its members' ratio, and leaves off those that are off.
          keep_effect: *keep_effect
          area: Where the light is.
        sections:
          shape:
            name: Shape
            data:
              direction: The members lie
              start: First corner
              zigzag: Zigzag
            data_description:
              direction: Choose rows for the steps of a stair, or columns for the strings of a curtain. Effects then treat the group as a matrix. A map gives each of its pixels a place.
              start: Where the first member begins, seen from the front. If a stair's lowest step comes first, that is at the bottom.
              zigzag: Every second member runs the other way. Leave it off if the chain was split with Zigzag, which has already turned them.
      reconfigure:
        <<: *group_form
        title: Change the group
    abort: *item_aborts
    error_from:
      - ambiguous_number
      - bridge_not_loaded
      - centre_past_end
      - duplicate_name
      - fallback_too_big
      - group_name_elsewhere
      - group_name_has_at
      - map_does_not_fit
      - map_unknown
      - member_repeated
      - missing_value
      - text_too_long
      - not_a_number
      - not_text
      - not_whole
      - out_of_range
      - too_many
      - unknown_segment

  supply:
    entry_type: Supply
    initiate_flow:
      user: Add supply
      reconfigure: Change supply
    step:
      user: &supply_form
        title: Add a supply
        description: The chains on a supply are dimmed whenever they would draw more than its limit, and it gets sensors for current, power and energy.
        data:
          name: Name
          amps: Limit
          chains: Chains
        data_description:
          name: The name of the supply and its sensors.
          amps: The most that the chains may draw together. Stay below the rating of the supply, the fuse and the wires.
          chains: The chains that it feeds. A chain has one supply, so one that is on another leaves that supply's limit and relay.
        sections:
          switching:
            name: Relay
            description: Switches the supply off while all its lights are off.
            data:
              relay: Switch
              relay_on_delay_s: Wait after switching on
              relay_off_delay_s: Wait before switching off
            data_description:
              relay: The smart plug or relay in front of the supply.
              relay_on_delay_s: How long the supply needs before the lights can start.
              relay_off_delay_s: How long it stays on after the last light has gone off.
      reconfigure:
        <<: *supply_form
        title: Change the supply
    abort: *item_aborts
    error_from:
      - ambiguous_number
      - bridge_not_loaded
      - duplicate_name
      - missing_value
      - text_too_long
      - not_a_number
      - not_text
      - out_of_range
      - fallback_too_big
      - powers_bridge_needs_relay
      - too_many
      - unknown_relay

  button:
    abort: *item_aborts

options:
  step:
    init:
      title: Bridge options
      data:
        default_transition: Default fade
        silence_timeout: Go dark after a silence of
        let_go_when_off: Let the board go while its lights are off
      data_description:
        default_transition: For commands that name no transition. Left empty, lights change at once.
        silence_timeout: The bridge turns its lights off when it has heard nothing from Home Assistant for this long, so allow for a restart. Left empty, it holds the picture.
        let_go_when_off: Pixel Chain then sends nothing, so the board's own effects or another program can use the strip. No current limit of Pixel Chain covers what they show.
  error_from:
    - ambiguous_number
    - not_a_number
    - out_of_range

selector:
  at_start:
    options:
      restore: As before
      "off": "Off"
      "on": "On"
  chip:
    options:
      unknown: "I don't know: help me find out"
      fast: Other or unmarked, 800 kbit/s
      slow: Other or unmarked, 400 kbit/s
      custom: Custom timing
      tm1804: TM1804 (SET open)
      tm1804_slow: TM1804 (SET to VDD)
  order:
    options:
      usual: The chip's usual order
      www: Single colour
      tied: Single colour, outputs tied together
      wcx: Tunable white, WCX (warm, cold, unused)
      cwx: Tunable white, CWX (cold, warm, unused)
  seen:
    options:
      red: Red
      green: Green
      blue: Blue
      white: Dim white, or warm white
      cold_white: Dim cold white, bluish
      nothing: Not there; nothing is lit
      glare: Lost in bright white, or in changing colours
  tint:
    options:
      right: Right; save it
      red: Too red
      yellow: Too yellow
      green: Too green
      cyan: Too turquoise
      blue: Too blue
      pink: Too pink
