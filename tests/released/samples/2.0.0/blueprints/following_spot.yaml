blueprint:
  name: "Pixel Chain: following spot"
  description: >-
    A soft spot of light follows somebody along a strip, by a distance sensor at one end of it.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    light:
      name: Light
      selector:
        entity:
          filter: {integration: pixel_chain, domain: light}
    sensor:
      name: Distance sensor
      selector:
        entity:
          filter: {domain: [sensor, number, input_number]}
    minimum:
      name: Distance at the first pixel
      description: In the sensor's own unit. If the sensor is at the far end, this is the larger of the two.
      default: 0
      selector: &number
        number: {mode: box, step: any}
    maximum:
      name: Distance at the last pixel
      default: 300
      selector: *number
    presence:
      name: Show only while this is on
      description: Most distance sensors keep their last value when nobody is there.
      selector:
        entity:
          filter: {domain: [binary_sensor, input_boolean, switch, schedule]}
    width:
      name: Width in pixels
      default: 20
      selector:
        number: {min: 1, max: 300}
    colour:
      name: Colour
      default: [255, 170, 90]
      selector:
        color_rgb:
    brightness:
      name: Brightness
      default: 50
      selector:
        number: {min: 1, max: 100, unit_of_measurement: "%"}

mode: restart

variables:
  brightness: !input brightness

# Overlays aren't stored, so draw it again whenever it may have been lost.
triggers:
  - {trigger: homeassistant, event: start}
  - {trigger: event, event_type: automation_reloaded}
  - alias: The automation is switched on again
    trigger: template
    value_template: "{{ this is not none and is_state(this.entity_id, 'on') }}"
  - {trigger: state, entity_id: !input light, from: unavailable}
  - {trigger: state, entity_id: !input presence, to: null}

conditions:
  - not:
      - {condition: state, entity_id: !input light, state: unavailable}

actions:
  - if:
      - {condition: state, entity_id: !input presence, state: "on"}
    then:
      - action: pixel_chain.overlay
        target: {entity_id: !input light}
        data:
          name: spot
          sensor: !input sensor
          minimum: !input minimum
          maximum: !input maximum
          style: dot
          dot_size: !input width
          transition: 0.5
          rgb_color: !input colour
          brightness: "{{ (brightness * 2.55) | round }}"
          persistent: true
          while_on: "{{ this.entity_id }}"
    else:
      - action: pixel_chain.clear_overlay
        target: {entity_id: !input light}
        data: {name: spot}
