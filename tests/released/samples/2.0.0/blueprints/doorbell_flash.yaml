blueprint:
  name: "Pixel Chain: doorbell flash"
  description: >-
    Flashes lights once a second when the doorbell rings, whether they are on or off. Their states don't change,
    so nothing has to be restored.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    doorbell:
      name: Doorbell
      description: An event, a button, or a binary sensor that turns on.
      selector:
        entity:
          filter: {domain: [event, binary_sensor, input_button]}
    lights:
      name: Lights
      selector:
        entity:
          multiple: true
          filter: {integration: pixel_chain, domain: light}
    colour:
      name: Colour
      default: [0, 96, 255]
      selector:
        color_rgb:
    brightness:
      name: Brightness
      default: 100
      selector:
        number: {min: 1, max: 100, unit_of_measurement: "%"}
    flashes:
      name: Flashes
      default: 5
      selector:
        number: {min: 1, max: 30}
    only_when:
      name: Only when
      description: Conditions, such as that nobody is asleep.
      default: []
      selector:
        condition:

mode: restart

variables:
  brightness: !input brightness

triggers:
  - trigger: state
    entity_id: !input doorbell
    not_from: unavailable
    not_to: ["off", unavailable, unknown]

conditions:
  - alias: Not an entity that has just been loaded or removed
    condition: template
    value_template: "{{ trigger.from_state is not none and trigger.to_state is not none }}"
  - and: !input only_when

actions:
  - action: pixel_chain.overlay
    continue_on_error: true
    target: {entity_id: !input lights}
    data:
      name: doorbell
      rgb_color: !input colour
      brightness: "{{ (brightness * 2.55) | round }}"
      flashes: !input flashes
      priority: 100
# Edited by its user.
