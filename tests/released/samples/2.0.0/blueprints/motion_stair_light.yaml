blueprint:
  name: "Pixel Chain: motion stair light"
  description: >-
    Lights a stair step by step, from the end at which somebody arrives. When all is still, the steps go out
    towards the end at which somebody was last seen.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    stair:
      name: Stair
      description: A Pixel Chain group of the steps.
      selector:
        entity:
          filter: {integration: pixel_chain, domain: light}
    start_sensor:
      name: Sensor at the first step
      description: At the end where the group's first segment is.
      selector: &sensor
        entity:
          filter: {domain: binary_sensor}
    end_sensor:
      name: Sensor at the last step
      selector: *sensor
    wait:
      name: Stay on for
      description: Counted from when both sensors are clear.
      default: 30
      selector:
        number: {min: 0, max: 3600, unit_of_measurement: s, mode: box}
    only_when:
      name: Only when
      description: Conditions for lighting the stair, such as that it is dark.
      default: []
      selector:
        condition:
    look:
      name: Look
      collapsed: true
      input:
        brightness:
          name: Brightness
          default: 60
          selector:
            number: {min: 1, max: 100, unit_of_measurement: "%"}
        kelvin:
          name: Colour temperature
          default: 2700
          selector:
            color_temp: {unit: kelvin, min: 2000, max: 6500}
        step_time:
          name: Time from step to step
          default: 0.2
          selector: &seconds
            number: {min: 0, max: 5, step: 0.05, unit_of_measurement: s}
        fade:
          name: Fade of each step
          default: 0.5
          selector: *seconds

# A run that waits must not hold up somebody who arrives.
mode: parallel
max: 50
max_exceeded: silent

trigger_variables:
  stair: !input stair
  start_sensor: !input start_sensor
  end_sensor: !input end_sensor

triggers:
  - {trigger: state, entity_id: !input start_sensor, to: "on", id: start}
  - {trigger: state, entity_id: !input end_sensor, to: "on", id: end}
  - trigger: template
    value_template: "{{ not is_state(start_sensor, 'on') and not is_state(end_sensor, 'on') }}"
    for: !input wait
    id: still
  # Home Assistant forgets that wait when it restarts or loads the automation again.
  - {trigger: homeassistant, event: start, id: resume}
  - {trigger: event, event_type: automation_reloaded, id: resume}
  - alias: The automation is switched on again
    trigger: template
    value_template: "{{ this is not none and is_state(this.entity_id, 'on') }}"
    id: resume
  - {trigger: state, entity_id: !input stair, from: unavailable, to: "on", id: resume}

conditions:
  - alias: Saving another automation leaves a stair alone that was switched on by hand
    condition: template
    value_template: >-
      {{ trigger.platform != 'event' or now() - as_datetime(this.last_changed) < timedelta(seconds=10) }}

actions:
  - variables:
      cause: "{{ trigger.id | default('run actions') }}"
  - if:
      - or:
          - "{{ cause == 'run actions' }}"
          - and:
              - {condition: trigger, id: [start, end]}
              # A light sensor sees the stair itself, so a stair that is still partly lit needs no conditions.
              - or:
                  - {condition: state, entity_id: !input stair, state: "on"}
                  - and: !input only_when
    then:
      - action: pixel_chain.sweep
        continue_on_error: true
        target: {entity_id: !input stair}
        data:
          from: "{{ 'end' if cause == 'end' else 'start' }}"
          step_time: !input step_time
          transition: !input fade
          brightness_pct: !input brightness
          color_temp_kelvin: !input kelvin
          effect: "off"
  - alias: After motion, the sensors decide when the stair goes out
    condition: template
    value_template: "{{ cause not in ('start', 'end') }}"
  - if: "{{ cause != 'still' }}"
    then:
      - wait_template: >-
          {{ is_state(start_sensor, 'on') or is_state(end_sensor, 'on') or not is_state(stair, 'on') }}
        timeout: !input wait
      - condition: template
        value_template: "{{ not wait.completed }}"
  - action: pixel_chain.sweep
    target: {entity_id: !input stair}
    data:
      state: "off"
      from: >-
        {% set last_seen = expand(start_sensor, end_sensor) | sort(attribute='last_changed') | last %}
        {{ 'end' if last_seen and last_seen.entity_id == start_sensor else 'start' }}
      step_time: !input step_time
      transition: !input fade
