blueprint:
  name: "Pixel Chain: sensor gauge"
  description: >-
    Shows a sensor as a bar over a light, whether that is on or off. The bar hides while the sensor is
    unavailable, and comes back after a restart.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    light:
      name: Light
      description: A light shows one gauge. For two on one strip, give each a segment.
      selector:
        entity:
          filter: {integration: pixel_chain, domain: light}
    sensor:
      name: Sensor
      selector:
        entity:
          filter: {domain: [sensor, number, input_number, counter]}
    minimum:
      name: Value of an empty bar
      default: 0
      selector: &number
        number: {mode: box, step: any}
    maximum:
      name: Value of a full bar
      default: 100
      selector: *number
    start_colour:
      name: Colour at the start
      default: [0, 255, 0]
      selector:
        color_rgb:
    end_colour:
      name: Colour at the end
      default: [255, 0, 0]
      selector:
        color_rgb:
    brightness:
      name: Brightness
      default: 50
      selector:
        number: {min: 1, max: 100, unit_of_measurement: "%"}
    while_on:
      name: Show only while these are on
      description: Such as a schedule, a presence sensor or a toggle. With none, the bar always shows.
      default: []
      selector:
        entity:
          multiple: true
          filter: {domain: [binary_sensor, input_boolean, switch, schedule, light]}

mode: restart

variables:
  brightness: !input brightness

# Overlays aren't stored, so draw the bar again whenever it may have been lost.
triggers:
  - {trigger: homeassistant, event: start}
  - {trigger: event, event_type: automation_reloaded}
  - alias: The automation is switched on again
    trigger: template
    value_template: "{{ this is not none and is_state(this.entity_id, 'on') }}"
  - {trigger: state, entity_id: !input light, from: unavailable}
  - {trigger: state, entity_id: !input sensor, to: null}
  - {trigger: state, entity_id: !input while_on, to: null}

conditions:
  - not:
      - {condition: state, entity_id: !input light, state: unavailable}

actions:
  - if:
      - {condition: state, entity_id: !input while_on, state: "on"}
    then:
      - action: pixel_chain.overlay
        target: {entity_id: !input light}
        data:
          name: gauge
          sensor: !input sensor
          minimum: !input minimum
          maximum: !input maximum
          colors: [!input start_colour, !input end_colour]
          brightness: "{{ (brightness * 2.55) | round }}"
          persistent: true
          # Home Assistant removes an automation that is changed, so the bar also leaves its former light.
          while_on: "{{ this.entity_id }}"
    else:
      - action: pixel_chain.clear_overlay
        target: {entity_id: !input light}
        data: {name: gauge}
