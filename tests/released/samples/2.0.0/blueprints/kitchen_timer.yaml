blueprint:
  name: "Pixel Chain: kitchen timer"
  description: >-
    Shows a timer as a bar that shrinks, over a light that is on or off, and flashes when the time is up.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    light:
      name: Light
      selector:
        entity:
          filter: {integration: pixel_chain, domain: light}
    timer:
      name: Timer
      selector:
        entity:
          filter: {domain: timer}
    colour:
      name: Colour
      default: [255, 140, 0]
      selector:
        color_rgb:
    brightness:
      name: Brightness
      default: 50
      selector:
        number: {min: 1, max: 100, unit_of_measurement: "%"}
    flashes:
      name: Flashes at the end
      default: 5
      selector:
        number: {min: 0, max: 60}

mode: queued

variables:
  brightness: !input brightness
  flashes: !input flashes

# Overlays aren't stored, so draw it again whenever it may have been lost.
triggers:
  - {trigger: homeassistant, event: start}
  - {trigger: event, event_type: automation_reloaded}
  - alias: The automation is switched on again
    trigger: template
    value_template: "{{ this is not none and is_state(this.entity_id, 'on') }}"
  - {trigger: state, entity_id: !input light, from: unavailable}
  - {trigger: state, entity_id: !input timer, to: active}
  - {trigger: event, event_type: timer.finished, event_data: {entity_id: !input timer}, id: finished}

conditions:
  - not:
      - {condition: state, entity_id: !input light, state: unavailable}

actions:
  - action: pixel_chain.overlay
    target: {entity_id: !input light}
    data:
      name: timer
      sensor: !input timer
      rgb_color: !input colour
      brightness: &brightness "{{ (brightness * 2.55) | round }}"
      persistent: true
      while_on: "{{ this.entity_id }}"
  - condition: trigger
    id: finished
  - condition: template
    value_template: "{{ flashes > 0 }}"
  - action: pixel_chain.overlay
    target: {entity_id: !input light}
    data: {name: timer finished, rgb_color: !input colour, brightness: *brightness, flashes: !input flashes}
