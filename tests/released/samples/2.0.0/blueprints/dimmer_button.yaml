blueprint:
  name: "Pixel Chain: dimmer button"
  description: >-
    One button, as on a wall dimmer. A press turns the lights on or off. While it is held they dim, up one time
    and down the next, and never to off.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    button:
      name: Button
      description: An event, or a binary sensor that is on while the button is down.
      selector:
        entity:
          filter: {domain: [event, binary_sensor]}
    lights:
      name: Lights
      selector:
        entity:
          multiple: true
          filter: {integration: pixel_chain, domain: light}
    duration:
      name: Dimming time
      description: From the lowest brightness to the highest.
      default: 5
      selector:
        number: {min: 1, max: 30, step: 0.5, unit_of_measurement: s}
    events:
      name: Event types
      description: Only for an event. Its types are among its attributes.
      collapsed: true
      input:
        pressed:
          name: After a short press
          default: [press_end, short_release, multi_press_1, press, single]
          selector:
            text: {multiple: true}
        held:
          name: While held
          description: Any other type counts as letting go.
          default: [long_press_start, long_press, repeat, hold]
          selector:
            text: {multiple: true}

# Some buttons repeat their event while they are held. The run that is dimming ignores those.
mode: single
max_exceeded: silent

variables:
  button: !input button
  lights: !input lights
  pressed: !input pressed
  held: !input held

triggers:
  - trigger: state
    entity_id: !input button
    not_from: unavailable
    not_to: ["off", unavailable, unknown]

conditions:
  - alias: Not an entity that has just been loaded or removed
    condition: template
    value_template: "{{ trigger.from_state is not none and trigger.to_state is not none }}"

actions:
  - alias: Run actions counts as a press
    if: "{{ trigger.to_state is not defined }}"
    then:
      - &toggle
        action: "light.turn_{{ 'off' if expand(lights) | selectattr('state', 'eq', 'on') | list else 'on' }}"
        target: {entity_id: !input lights}
      - stop: No button is held
  - variables:
      is_event: "{{ trigger.to_state.domain == 'event' }}"
      event_type: "{{ trigger.to_state.attributes.get('event_type') }}"
  - alias: A binary sensor that stays on is being held
    wait_template: "{{ is_event or not is_state(button, 'on') }}"
    timeout: 0.4
  - choose:
      - conditions: "{{ event_type in held if is_event else not wait.completed }}"
        sequence:
          - action: pixel_chain.start_dimming
            continue_on_error: true
            target: {entity_id: !input lights}
            data: {direction: alternate, duration: !input duration}
          - wait_template: >-
              {{ state_attr(button, 'event_type') not in held if is_event else not is_state(button, 'on') }}
            timeout: 30
          - alias: If the release was lost, the fade has long ended, and another may have begun
            condition: template
            value_template: "{{ wait.completed }}"
          - action: pixel_chain.stop_fade
            target: {entity_id: !input lights}
      - conditions: "{{ event_type in pressed if is_event else is_state(button, 'off') }}"
        sequence:
          - *toggle
