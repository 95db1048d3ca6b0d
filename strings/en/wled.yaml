exceptions:
  # What stops an import
  wled_address_invalid:
    message: "“{value}” is no address. Give the one at which you open WLED, such as 192.168.1.50."
  wled_board_absent:
    message: "Nothing answers at {address}. Check that the board is on, and that its page opens in a browser."
  wled_board_broke_off:
    message: "The board at {address} broke off while sending a file. Try again, or upload its backup files."
  wled_board_locked:
    message: "The board at {address} wants its PIN. Type it on WLED's settings page and try again, or upload its backup files."
  wled_board_refuses:
    message: "The board at {address} answered {status} when asked for {file}. Try again, or upload its backup files."
  wled_board_slow:
    message: "The board at {address} didn't send its files within {seconds} seconds. Try again, or upload its backup files."
  wled_bridge_away:
    message: "{item} isn't connected, so its outputs are not known. Plug it in, and try again."
  wled_chips_unknown:
    message: "No bridge drives this board's LEDs ({chips}). Keep WLED on it: start again, and choose the WLED board as it is."
  wled_file_cut_off:
    message: "{file} is cut off before its end. Download it from the board again."
  wled_file_too_large:
    message: "{file} is larger than {limit} MB, which no file of a WLED board is."
  wled_file_twice:
    message: "{file} is the same kind of file as another that you gave. Import one board at a time."
  wled_file_unknown:
    message: "{file} is none of WLED's files: cfg.json, presets.json, ledmap.json, 2d-gaps.json or a palette."
  wled_no_chain:
    message: "These files don't say which strips the board has. That is in cfg.json, as a board with LEDs set up writes it."
  wled_no_length:
    message: "These files don't say how many LEDs the board has. That is in cfg.json, as a board with LEDs set up writes it. Or give only the board's address."
  wled_no_such_output:
    message: "This bridge has no output {output}."
  wled_not_wled:
    message: "Something answers at {address}, but it isn't WLED."
  wled_nothing_given:
    message: Give the board's address, or at least one of its files.
  wled_panels_unreadable:
    message: "The panels in cfg.json can't be read, or have more than {limit} LEDs."
  wled_preview_changed:
    message: &changed Nothing is imported yet. The preview is different now, so read it once more.
  wled_refused:
    message: &refused "{reason}."

  # What `set_layout` says of WLED's files
  wled_file_for_import:
    message: This is a file of WLED, not a layout. Use the action Import from WLED, or choose Add bridge and then From a WLED board.

  # The report's headings
  wled_nothing_changes: { message: "Nothing changes: these files bring nothing new that can be imported." }
  wled_heading_added: { message: Added }
  wled_heading_approximate: { message: Only approximate }
  wled_heading_left_out: { message: Left out }
  wled_heading_replaced: { message: Replaced }
  wled_heading_to_do: { message: For you to do }
  wled_heading_unchanged: { message: Here already }

  # What a line is about
  wled_a_bridge: { message: "Bridge {names}" }
  wled_a_chain: { message: "Chain {names}" }
  wled_a_group: { message: "Group {names}" }
  wled_a_light: { message: "Light {names}" }
  wled_a_map: { message: "Map {names}" }
  wled_a_palette: { message: "Palette {names}" }
  wled_a_playlist: { message: "Playlist {names}" }
  wled_a_preset: { message: "Preset {names}" }
  wled_a_scene: { message: "Scene {names}" }
  wled_a_supply: { message: "Supply {names}" }
  wled_chains: { message: "Chains {names}" }
  wled_groups: { message: "Groups {names}" }
  wled_lights: { message: "Lights {names}" }
  wled_maps: { message: "Maps {names}" }
  wled_palettes: { message: "Palettes {names}" }
  wled_playlists: { message: "Playlists {names}" }
  wled_presets: { message: "Presets {names}" }
  wled_scenes: { message: "Scenes {names}" }
  wled_supplies: { message: "Supplies {names}" }

  # Added or replaced
  wled_bridge_board:
    message: The WLED board itself, driven over DDP. It goes dark, and from then on shows what these lights do.
  wled_bridge_paced:
    message: "Its frames are paced by its longest output, as for {count} pixels."
  wled_bridge_unpaced:
    message: "Its frames are paced as for one strip."
  wled_bridge_taken_for_board:
    message: It is taken to be the WLED board itself, which still orders the colours and applies its ledmap.
  wled_chain:
    message: "{count} pixels of {chip} in the order {order}, on output {output}."
  wled_chain_over_ddp:
    message: "{count} {order} pixels."
  wled_group:
    message: "Made of {count} lights."
  wled_hidden_segment:
    message: "Pixels {pixels}. It is hidden, since it is only a part of a group."
  wled_same_strip:
    message: "It is taken to be the strip on GPIO {pin} of the WLED board. If it is another, choose a first output."
  wled_scene_in_file:
    message: "An earlier import put it in scenes.yaml, where it stays as it is. To get it anew, delete it there first."
  wled_segment:
    message: "Pixels {pixels}."
  wled_segment_now_group:
    message: "Becomes a group of {count} new lights, which keeps its entity id and its settings."
  wled_shaped_segment:
    message: "Pixels {pixels}, as a matrix."
  wled_supply:
    message: "Limits the current to {amps} A."

  # Only approximate
  wled_chain_stays_longer:
    message: "WLED has {count} pixels here, but your lights need more, so the chain isn't cut to that."
  wled_brightness_scale:
    message: "Brightness keeps its number, but our scale is even to the eye. So 50 % gives a quarter of the light here, and half in WLED."
  wled_ending_differs:
    message: "It stays on its last step. The preset that ends it in WLED isn't imported, or can't follow shuffled steps."
  wled_fewer_rounds:
    message: "It plays fewer rounds than in WLED: as many as fit in 100 steps, or one if it is shuffled."
  wled_gaps_unknown:
    message: "The panels have {cells} places, but the outputs {count} LEDs. If the board has a file 2d-gaps.json, import that too, as the ledmap. Without it the picture is scrambled."
  wled_halts_when_off:
    message: "One of its steps switches off, and WLED waits there until it is switched on. Here it ends there, or after one round if it is shuffled."
  wled_inner_endless:
    message: One of its steps is a playlist that never ends. WLED stays in that for ever, and ours for a day.
  wled_keys_unread:
    message: "This part of it is not imported: {keys}."
  wled_main_segment_only:
    message: Only the main segment's look is imported, since the segments have no lights of their own or are too many.
  wled_nearest_light:
    message: A segment can't be made of whole lights, so the nearest lights show it.
  wled_not_dimmed:
    message: "WLED dims one of its segments, which this effect can't show."
  wled_not_turned:
    message: "Its effect is not shifted, flipped, turned or spread over the matrix as in WLED. It runs the light's own way."
  wled_outputs_overlap:
    message: In WLED, some of its pixels repeat those of an earlier output. Here they are in no light until you add one.
  wled_preset_fade:
    message: "Its own transition time isn't imported. Give a transition when you choose it."
  wled_renamed:
    message: "WLED calls it “{name}”, but that name is taken here, or has marks that aren't allowed."
  wled_segment_nowhere:
    message: Some of its segments are missing, since they lie beyond this bridge's pixels or the files don't say where they are.
  wled_steps_missing:
    message: Steps are skipped whose preset doesn't exist or isn't imported.
  wled_steps_not_across:
    message: "Some steps run their effect on each light by itself, and not across several."
  wled_steps_slowed:
    message: "Its shortest steps are slowed to 0.2 s, so that it flashes no more than three times a second."
  wled_three_leds_are_one:
    message: WLED drives each chip's three white LEDs one by one. Here they are one pixel.
  wled_two_whites_as_one:
    message: DDP carries only one white, so WLED chooses between warm and cold. A bridge drives both.
  wled_wiring_guessed:
    message: Without cfg.json, WLED's LEDs are counted along your chains from their first pixels. If WLED reversed, skipped or mapped any, import the files together.

  # Left out
  wled_add_ons:
    message: "WLED's usermods aren't imported: {names}. A microphone's board can feed an input for WLED audio sync."
  wled_boot_preset:
    message: The preset at boot isn't imported. Lights come back as they were, unless you change “When Home Assistant starts” in a segment's form.
  wled_brightness_factor:
    message: The brightness factor isn't imported. A chain's Maximum brightness does the same.
  wled_buttons:
    message: What the buttons and the remote control do isn't imported. Use automations, or Add button for one that you wire to a bridge.
  wled_chain_cut:
    message: "WLED has {count} pixels here, and the output holds {limit}. The rest stay dark."
  wled_chip_unknown:
    message: "No bridge drives this type of LED ({chip}). To use it, keep WLED on the board."
  wled_clock_overlay:
    message: "The analogue clock isn't imported."
  wled_extra_sliders:
    message: The effects' further sliders and tick boxes aren't imported, nor the intensity where our effect has nothing like it.
  wled_gamma:
    message: "WLED's gamma for colours isn't imported, so mixed colours look different. A chain has a gamma of its own."
  wled_groups_full:
    message: "A bridge holds {limit} groups."
  wled_library_full:
    message: "A home holds {limit} of these. Delete some, and import again."
  wled_limit_left_to_board:
    message: "WLED's limit of {amps} A is no more than the dark chips draw, so it is left to WLED."
  wled_matrix_unknown:
    message: The presets are for a matrix, but only cfg.json or ledmap.json says how it is wired. So their segments aren't imported. Import the files together.
  wled_more_ledmaps:
    message: "ledmap1.json and later ledmaps aren't imported."
  wled_needs_lights:
    message: It only switches or dims, and there is no light for it.
  wled_no_output_free:
    message: "None of the bridge's {count} outputs is left for it. Choose a first output to replace chains, or put this strip on another bridge."
  wled_on_at_power:
    message: WLED lights up when it gets power, and a bridge doesn't. Behind a wall switch, set “When the bridge gets power” to On in each segment's form.
  wled_only_command:
    message: "It is a command ({keys}), not a look. Use an automation: it can toggle a light, or call Next effect."
  wled_order_overrides:
    message: The colour order overrides aren't imported. Give those segments an order of their own.
  wled_palette_unreadable:
    message: Its file holds no list of positions and colours.
  wled_pixels_unused:
    message: "Pixels that are in none of WLED's segments get no light, and stay dark ({count} in all)."
  wled_playlist_empty:
    message: None of its presets exists or is imported.
  wled_preset_empty:
    message: It sets nothing that a light shows.
  wled_relay:
    message: WLED's relay pin isn't imported. A supply can switch any relay that is in Home Assistant.
  wled_services:
    message: "WLED's links to these aren't imported: {names}. Home Assistant has its own."
  wled_steps_full:
    message: "A home's playlists hold {limit} steps in all. Delete some, and import again."
  wled_supply_stays:
    message: "WLED's limit is {amps} A, but the chain keeps the supply that it has."
  wled_timers:
    message: Time-controlled presets aren't imported. Use automations.
  wled_usual_fade:
    message: "WLED's usual transition time isn't imported. Set one in the bridge's options."

  # For the user to do
  wled_check_live_mode:
    message: In WLED's Sync Interfaces, turn on Force max brightness and Disable realtime gamma correction.
  wled_limit_too_low:
    message: "Raise the limit to what your supply gives. The dark chips alone draw WLED's {amps} A, so the lights stay dark until then."
  wled_move_clock:
    message: "Move its clock wire from GPIO {pin} of the WLED board to output {output} of the bridge."
  wled_move_wire:
    message: "Move its data wire from GPIO {pin} of the WLED board to output {output} of the bridge."
  wled_name_whites:
    message: Enter the colour temperature of its white LEDs in the chain's settings. WLED doesn't know it, and whites are only approximate without it.
  wled_set_dark_at_start:
    message: In WLED's LED settings, turn off Turn LEDs on after power up, and set the preset at boot to 0. Otherwise WLED lights the strip while Home Assistant is away.
  wled_set_main_segment:
    message: In WLED's Sync Interfaces, turn off Use main segment only.
  wled_set_max_brightness:
    message: In WLED's Sync Interfaces, turn on Force max brightness.
  wled_set_no_auto_white:
    message: In WLED's LED settings, set Auto-calculate white to None.
  wled_set_no_gamma:
    message: In WLED's Sync Interfaces, turn on Disable realtime gamma correction.
  wled_set_no_offset:
    message: In WLED's Sync Interfaces, set Realtime LED offset to 0 and DMX start address to 1.
  wled_set_timeout:
    message: "If WLED is to hold the picture while Home Assistant restarts, set the timeout in its Sync Interfaces to 65000 ms. It then shows none of its own effects until the board restarts, even if you lower the timeout again."
  wled_timeout_never:
    message: "WLED's timeout is 65000 ms. From our first frame on, it shows none of its own effects until the board restarts, even if you lower the timeout. To share the board, lower it first."

config:
  error:
    wled_preview_changed: *changed
    wled_refused: *refused
  step:
    user:
      data:
        from_wled: From a WLED board
      data_description:
        from_wled: Brings its strips, segments, presets and playlists. The board can stay as it is. Leave the port empty.
    wled:
      title: From a WLED board
      description: Give the board's address, or upload its backup files. You see a preview before anything changes.
      data:
        address: Address
      data_description:
        address: The one at which you open WLED, such as 192.168.1.50. If you upload files, the board isn't asked for its own.
      sections:
        files:
          name: Backup files
          description: WLED's Security & Updates page has the first two. Its file editor has the others, if you made any.
          data:
            config: Configuration (cfg.json)
            presets: Presets (presets.json)
            ledmap: ledmap.json
            palette_1: A custom palette
            palette_2: Another custom palette
            palette_3: A third custom palette
          data_description:
            config: Outputs, panels and the current limit.
            presets: Segments, presets and playlists.
            ledmap: The order or the places of the LEDs. A matrix's 2d-gaps.json goes here too.
            palette_1: Keep the file's name, such as palette0.json. Presets go by its number.
            palette_2: Such as palette1.json.
            palette_3: For more, give the board's address and no files.
    wled_destination:
      title: What will drive the LEDs?
      data:
        destination: Driven by
      data_description:
        destination: The WLED board needs no wiring, and gets its frames over the network. A bridge is steadier, and takes the strips' data wires. If you choose one of your bridges, it keeps all its lights.
    wled_address:
      title: Where is the board?
      data:
        address: Address
      data_description:
        address: The one at which you open WLED, such as 192.168.1.50. Let your router keep it fixed.
    wled_port:
      title: Connect the new bridge
      description: A Pico needs our firmware first. Download it for {pico_link}a Pico{link_end} or {pico2_link}a Pico 2{link_end} ({notices_link}licences{link_end}), hold BOOTSEL while you plug the Pico into your computer, and copy the file to the drive that appears.
      data:
        device: Port
      data_description:
        device: The board's serial port, a serial URL, or virtual to try it with no board.
    wled_preview:
      title: Import this?
      description: |-
        This is what **{bridge}** and your library will get. Nothing is switched on.

        {report}
      submit: Import
      data:
        first_output: First output
        keep_mine: Keep my presets, playlists, palettes and scenes
      data_description:
        first_output: Where WLED's first strip goes, in place of the chain that is there. Further strips go on the outputs after it. You see the preview again first.
        keep_mine: WLED's get other names, in place of replacing yours. You see the preview again first.
  abort:
    wled_imported: |-
      The import is done. Presets and playlists are among each light's effects, and scenes are in the card's library. If this is your first bridge, reload the page to find the Pixel Chain card.

      {to_do}
    wled_nothing_imported: |-
      Nothing has changed.

      {to_do}

selector:
  wled_first_output:
    options:
      free: Free outputs
  wled_destination:
    options:
      board: The WLED board, as it is
      new_bridge: A new bridge

services:
  import_wled:
    name: Import from WLED
    description: Brings a WLED board's outputs, segments, palettes, presets and playlists. It answers with a preview, and changes nothing unless Apply is on.
    fields:
      address:
        name: Address
        description: The board's address. It is asked for its files unless you give some. With no bridge chosen, the board itself becomes one, over DDP.
      config_entry_id:
        name: Bridge
        description: The bridge that takes the set-up. With only one bridge and no address, it can be left out.
      config:
        name: Configuration
        description: The contents of cfg.json, as an object or as text.
      presets:
        name: Presets
        description: The contents of presets.json, or one preset.
      ledmap:
        name: Ledmap
        description: The contents of ledmap.json, or of 2d-gaps.json.
      palettes:
        name: Palettes
        description: The contents of palette0.json, or a list of the palettes' files in order.
      first_output:
        name: First output
        description: WLED's strips go on this output and those after it, in place of the chains there. Without it they go on free outputs.
      keep_mine:
        name: Keep mine
        description: Gives WLED's presets, playlists, palettes and scenes other names, in place of replacing yours.
      apply:
        name: Apply
        description: Imports. Nothing is switched on.
    sections:
      more:
        name: What you have already
