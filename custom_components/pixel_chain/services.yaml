# `actions/choices.py` makes a list of each `effect` and `palette`, and of the `name` of what is renamed or deleted.
# The editor sends every `default` with each call.
get_layout:
  fields:
    config_entry_id: &bridge
      selector:
        config_entry:
          integration: pixel_chain

set_layout:
  fields:
    config_entry_id: *bridge
    layout:
      required: true
      example: >-
        {"chains": [{"output": 1, "chip": "tm1804b", "pixels": 60}], "segments": [{"name": "Desk", "pixels": "1-60"}]}
      selector:
        object:

get_backup:
  fields:
    include_keys:
      default: false
      selector:
        boolean:

restore_backup:
  fields:
    backup:
      required: true
      example: '{"pixel_chain_backup": 1, "bridges": []}'
      selector:
        object:

import_wled:
  fields:
    address:
      example: 192.168.1.50
      selector:
        text:
    config_entry_id: *bridge
    config:
      selector:
        object:
    presets:
      example: '{"1": {"n": "Dusk", "bri": 128, "seg": [{"fx": 2, "col": [[255, 160, 0]]}]}}'
      selector:
        object:
    ledmap:
      selector:
        object:
    palettes:
      selector:
        object:
    apply:
      default: false
      selector:
        boolean:
    more:
      collapsed: true
      fields:
        first_output:
          selector:
            number: {min: 1, max: 8, mode: box}
        keep_mine:
          default: false
          selector:
            boolean:

get_frame:
  fields:
    config_entry_id: *bridge

remove_pixels: &splice
  fields:
    config_entry_id: *bridge
    output:
      selector:
        number: {min: 1, max: 8, mode: box}
    at:
      required: true
      example: 30
      selector: &pixel
        number: {min: 1, max: 2048, mode: box}
    count:
      default: 1
      selector: *pixel

insert_pixels: *splice

set_effect:
  target: &lights
    entity:
      # Not `integration`, by which the automation editor would count no light in an area or a device.
      - device_class: pixel_chain
        domain: light
      - integration: group
        domain: light
  fields:
    effect:
      example: Comet
      selector: &effects
        text:
    speed: &speed
      selector:
        number:
          min: 0.01
          max: 20
          step: any
          mode: box
    palette: &palette
      example: Ocean
      selector:
        select:
          options:
            [Aurora, Autumn, Berry, Blossom, Candle, Candy, Christmas, Cinema, Citrus, Coral, Dawn, Desert,
             Fairground, Fire, Forest, Galaxy, Gold, Halloween, Ice, Lava, Lavender, Neon, Ocean, Pastel,
             Peacock, Police, Rainbow, Sky, Sunset, Tropical, Valentine]
    colors: &colors
      example: '["red", "ff8000"]'
      selector:
        text:
          multiple: true
    transition: &transition
      selector:
        number:
          min: 0
          max: 6553
          step: any
          mode: box
          unit_of_measurement: s
    sign:
      collapsed: true
      fields:
        text: &sign_text
          example: Tea is ready
          selector:
            text:
        entity: &sign_entity
          selector:
            entity:
        image: &sign_image
          selector:
            text:
        twelve_hour: &flag
          selector:
            boolean:
    more:
      collapsed: true
      fields:
        reverse: *flag
        duration: &duration
          selector:
            duration:
        size: &size
          selector:
            number:
              min: 1
              max: 2000
              step: any
              mode: box
        intensity: &intensity
          selector:
            number:
              min: 0
              max: 1
              step: any
              mode: box
        background: &background
          selector:
            color_rgb:
        mirror: *flag
        angle: &angle
          selector:
            number:
              min: -360
              max: 360
              step: any
              mode: box
        source: &source
          selector:
            text:
        idle: *intensity
        flashing: *flag

start_dimming:
  target: *lights
  fields:
    direction:
      default: alternate
      selector:
        select:
          translation_key: dimming_direction
          options: [up, down, alternate]
    duration:
      default: 5
      selector:
        number:
          min: 0.1
          max: 6553
          step: any
          mode: box
          unit_of_measurement: s

stop_fade:
  target: *lights
  fields: {}

show_holiday:
  target: *lights
  fields:
    usual_look:
      example: 2700K
      selector:
        text:
    holidays:
      example: '[{"look": "Christmas", "dates": "1 Dec - 6 Jan"}]'
      selector:
        object:
    calendars:
      selector:
        entity: {multiple: true, filter: {domain: calendar}}
    brightness_pct:
      default: 60
      selector:
        number: {min: 1, max: 100, unit_of_measurement: "%"}
    dusk_offset:
      selector:
        number: {min: -180, max: 180, unit_of_measurement: min, mode: box}
    quiet_from:
      selector:
        time:
    quiet_until:
      selector:
        time:
    show_now:
      selector:
        boolean:

sweep:
  target: *lights
  fields:
    state:
      default: "on"
      selector:
        select:
          translation_key: sweep_state
          options: ["on", "off"]
    from:
      default: start
      selector:
        select:
          translation_key: sweep_from
          options: [start, end]
    step_time:
      default: 0.2
      selector:
        number:
          min: 0
          max: 60
          step: any
          mode: box
          unit_of_measurement: s
    transition: *transition
    brightness_pct:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: "%"
    rgb_color: &colour
      example: "[255, 128, 0]"
      selector:
        color_rgb:
    color_temp_kelvin:
      selector:
        color_temp:
          unit: kelvin
          min: 2000
          max: 6500
    effect: &optional_effect
      example: Candle
      selector: *effects

overlay:
  target: *lights
  fields:
    rgb_color: *colour
    effect: *optional_effect
    text: *sign_text
    brightness:
      default: 255
      selector:
        number:
          min: 1
          max: 255
    duration: *duration
    flashes:
      example: 5
      selector:
        number:
          min: 1
          max: 1000
          mode: box
    name: &overlay_name
      example: doorbell
      selector:
        text:
    bar:
      collapsed: true
      fields:
        level:
          example: 40
          selector: &any_number
            number:
              step: any
              mode: box
        sensor:
          selector:
            entity:
        attribute:
          example: current_temperature
          selector:
            text:
        minimum:
          selector: *any_number
        maximum:
          selector: *any_number
        style:
          selector:
            select:
              translation_key: gauge_style
              options: [bar, dot, fill]
        dot_size:
          selector:
            number:
              min: 1
              max: 2048
              mode: box
        thresholds:
          example: 800, 1200
          selector:
            text:
        transition:
          selector:
            number:
              min: 0
              max: 60
              step: 0.1
              unit_of_measurement: s
    more:
      collapsed: true
      fields:
        pixels:
          example: 1-10, 15
          selector:
            text:
        colors: *colors
        stretch: *flag
        opacity:
          default: 1
          selector:
            number:
              min: 0
              max: 1
              step: 0.01
        priority:
          default: 0
          selector:
            number:
              min: -1000
              max: 1000
              mode: box
        persistent: *flag
        while_on:
          selector:
            entity:
              domain: [automation, binary_sensor, input_boolean, light, schedule, script, switch]

clear_overlay:
  target: *lights
  fields:
    name: *overlay_name

save_preset:
  fields:
    name: &preset_name
      required: true
      example: Reef
      selector:
        text:
    effect:
      required: true
      example: Comet
      selector:
        text:
    speed: *speed
    palette: *palette
    colors: *colors
    brightness_pct:
      selector:
        number: {min: 1, max: 100, unit_of_measurement: "%"}
    rgb_color:
      selector:
        color_rgb:
    color_temp_kelvin:
      selector:
        color_temp: {unit: kelvin, min: 2000, max: 6500}
    sign:
      collapsed: true
      fields:
        text: *sign_text
        entity: *sign_entity
        image: *sign_image
        twelve_hour: *flag
    more:
      collapsed: true
      fields:
        reverse: *flag
        duration: *duration
        size: *size
        intensity: *intensity
        background: *background
        mirror: *flag
        angle: *angle
        source: *source
        idle: *intensity
        flashing: *flag
        brightness:
          selector:
            number: {min: 1, max: 255}

rename_preset:
  fields:
    name: *preset_name
    new_name:
      required: true
      example: Lagoon
      selector:
        text:

delete_preset:
  fields:
    name: *preset_name

save_playlist:
  fields:
    name: &playlist_name
      required: true
      example: Evening
      selector:
        text:
    steps:
      required: true
      example: [{effect: Aurora}, {effect: Fire, duration: 2 min}]
      selector:
        object:
          multiple: true
          label_field: effect
          description_field: duration
          fields:
            effect: {label: Effect, required: true, selector: {text: {}}}
            duration: {label: Duration, selector: {text: {}}}
            fade: {label: Fade, selector: {text: {}}}
            brightness: {label: Brightness, selector: {number: {min: 1, max: 255}}}
    duration:
      selector:
        duration:
    fade:
      selector:
        number: {min: 0, max: 300, step: 0.1, unit_of_measurement: s, mode: box}
    shuffle: *flag
    repeat:
      default: true
      selector:
        boolean:
    end:
      selector:
        select:
          options: [stay, "off", back]
          translation_key: playlist_end
    brightness:
      selector:
        number: {min: 1, max: 255}

rename_playlist:
  fields:
    name: *playlist_name
    new_name:
      required: true
      example: Dusk
      selector:
        text:

delete_playlist:
  fields:
    name: *playlist_name

next_effect:
  target: *lights
  fields:
    previous: *flag
    random: *flag
    transition: *transition

set_favorites:
  target: *lights
  fields:
    effects:
      example: '[Candle, Rainbow]'
      selector:
        text:
          multiple: true

save_palette:
  fields:
    name: &palette_name
      required: true
      example: Harbour
      selector:
        text:
    colors:
      required: true
      example: navy teal gold
      selector:
        text:
    positions:
      example: 0% 80% 100%
      selector:
        text:

rename_palette:
  fields:
    name: *palette_name
    new_name:
      required: true
      example: Marina
      selector:
        text:

delete_palette:
  fields:
    name: *palette_name

save_map:
  fields:
    name: &map_name
      required: true
      example: Spruce
      selector:
        text:
    data:
      example: "[[0, 0], [1, 0], [1, 1]]"
      selector:
        text:
          multiline: true
    media:
      example: maps/spruce.csv
      selector:
        text:
    light:
      selector:
        entity:
          integration: pixel_chain
          domain: light
    videos:
      example: "[front.mp4, right.mp4, back.mp4, left.mp4]"
      selector:
        text:
          multiple: true

show_map_pattern:
  target: *lights
  fields:
    brightness:
      selector:
        number: {min: 1, max: 255}
    every:
      selector:
        number: {min: 1, max: 32, mode: box}
    duration: *duration

rename_map:
  fields:
    name: *map_name
    new_name:
      required: true
      example: Fir
      selector:
        text:

delete_map:
  fields:
    name: *map_name

save_image:
  fields:
    name: &image_name
      required: true
      example: Bell
      selector:
        text:
    media:
      selector:
        media:
          accept: [image/png, image/gif]
    data:
      example: R0lGODlhAQABAIAAAP/XAAAAACwAAAAAAQABAAACAkQBADs=
      selector:
        text:

rename_image:
  fields:
    name: *image_name
    new_name:
      required: true
      example: Doorbell
      selector:
        text:

delete_image:
  fields:
    name: *image_name

save_painting:
  fields:
    name: &painting_name
      required: true
      example: Doorway
      selector:
        text:
    colors:
      required: true
      example: 2700K*3 black*19 2700K*3
      selector:
        text:
    columns:
      selector:
        number:
          min: 1
          max: 16384
          mode: box

rename_painting:
  fields:
    name: *painting_name
    new_name:
      required: true
      example: Porch
      selector:
        text:

delete_painting:
  fields:
    name: *painting_name

save_formula:
  fields:
    name: &formula_name
      required: true
      example: Drifting Hues
      selector:
        text:
    formula:
      required: true
      example: hsv(x + t / 10)
      selector:
        text:
          multiline: true

rename_formula:
  fields:
    name: *formula_name
    new_name:
      required: true
      example: Hues
      selector:
        text:

delete_formula:
  fields:
    name: *formula_name

save_scene:
  target: *lights
  fields:
    name:
      required: true
      example: Movie night
      selector:
        text:

rename_scene:
  fields:
    name: &scene
      required: true
      example: scene.movie_night
      selector:
        entity:
          filter:
            integration: pixel_chain
            domain: scene
    new_name:
      required: true
      example: Cinema
      selector:
        text:

delete_scene:
  fields:
    name: *scene
