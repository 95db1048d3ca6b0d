blueprint:
  name: "Pixel Chain: electricity prices"
  description: >-
    Shows today's prices along a light, from midnight to midnight: the cheapest green, the dearest red, and
    the hours that have passed faint.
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
      name: Price sensor
      selector:
        entity:
          filter: {domain: sensor}
    attribute:
      name: Attribute with today's prices
      description: >-
        A list that covers the day in equal steps. Each item is a number, or has its number under value,
        price or total.
      default: today
      selector:
        text:
    brightness:
      name: Brightness
      default: 50
      selector:
        number: {min: 1, max: 100, unit_of_measurement: "%"}
    while_on:
      name: Show only while these are on
      description: Such as a schedule, a presence sensor or a toggle. With none, the prices always show.
      default: []
      selector:
        entity:
          multiple: true
          filter: {domain: [binary_sensor, input_boolean, switch, schedule, light]}

mode: restart

variables:
  brightness: !input brightness
  sensor: !input sensor
  attribute: !input attribute
  colours: >-
    {% set found = namespace(prices=[], colours=[]) %}
    {% set items = state_attr(sensor, attribute | trim) %}
    {% for item in (items if items is list else []) %}
      {% set price = item.get('value', item.get('price', item.get('total'))) if item is mapping else item %}
      {% set found.prices = found.prices + [price | float(none)] %}
    {% endfor %}
    {% set known = found.prices | reject('none') | list %}
    {% set low, high = (known | min, known | max) if known else (0, 0) %}
    {% set passed = (now().hour * 60 + now().minute) * found.prices | count // 1440 %}
    {% for price in (found.prices if known else []) %}
      {% set share = ((price or 0) - low) / (high - low) if high > low else 0 %}
      {% set top = 0 if price is none else 90 if loop.index0 < passed else 255 %}
      {% set colour = [(top * min(2 * share, 1)) | round | int, (top * min(2 - 2 * share, 1)) | round | int, 0] %}
      {% set found.colours = found.colours + [colour] %}
    {% endfor %}
    {{ found.colours }}

# Overlays aren't stored, so draw it again whenever it may have been lost.
triggers:
  - {trigger: homeassistant, event: start}
  - {trigger: event, event_type: automation_reloaded}
  - alias: The automation is switched on again
    trigger: template
    value_template: "{{ this is not none and is_state(this.entity_id, 'on') }}"
  - {trigger: state, entity_id: !input light, from: unavailable}
  - {trigger: state, entity_id: !input sensor}
  - {trigger: state, entity_id: !input while_on, to: null}
  - {trigger: time_pattern, minutes: /15}

conditions:
  - not:
      - {condition: state, entity_id: !input light, state: unavailable}

actions:
  - if:
      - {condition: state, entity_id: !input while_on, state: "on"}
      - {condition: template, value_template: "{{ colours | count > 0 }}"}
    then:
      - action: pixel_chain.overlay
        target: {entity_id: !input light}
        data:
          name: prices
          colors: "{{ colours }}"
          stretch: true
          # These two make it a sensor's gauge that is always full. Any other overlay asks for light, so each
          # redraw would close a relay that was opened by hand.
          sensor: !input sensor
          style: fill
          brightness: "{{ (brightness * 2.55) | round }}"
          persistent: true
          while_on: "{{ this.entity_id }}"
    else:
      - action: pixel_chain.clear_overlay
        target: {entity_id: !input light}
        data: {name: prices}
