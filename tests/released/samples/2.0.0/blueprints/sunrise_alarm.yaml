blueprint:
  name: "Pixel Chain: sunrise alarm"
  description: >-
    A sunrise that reaches daylight at the time you want to wake. Switch the light off to end it. A light that
    is already on is left alone.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    lights:
      name: Lights
      selector:
        entity:
          multiple: true
          filter: {integration: pixel_chain, domain: light}
    wake_time:
      name: Wake at
      default: "07:00:00"
      selector:
        time:
    days:
      name: Days
      default: [mon, tue, wed, thu, fri]
      selector:
        select:
          multiple: true
          mode: list
          options:
            - {value: mon, label: Monday}
            - {value: tue, label: Tuesday}
            - {value: wed, label: Wednesday}
            - {value: thu, label: Thursday}
            - {value: fri, label: Friday}
            - {value: sat, label: Saturday}
            - {value: sun, label: Sunday}
    minutes:
      name: Length of the sunrise
      default: 20
      selector:
        number: {min: 1, max: 120, unit_of_measurement: min}
    brightness:
      name: Brightness at the end
      default: 100
      selector:
        number: {min: 1, max: 100, unit_of_measurement: "%"}
    only_when:
      name: Only when
      description: Further conditions, such as that you are at home.
      default: []
      selector:
        condition:

# Several lights may return at once.
max_exceeded: silent

trigger_variables:
  wake_time: !input wake_time
  minutes: !input minutes

variables:
  lights: !input lights
  days: !input days
  wake: "{{ today_at(wake_time) + timedelta(days=1 if today_at(wake_time) <= now() else 0) }}"
  seconds_left: "{{ as_timestamp(wake) - as_timestamp(now()) }}"

triggers:
  - alias: The sunrise is due, also if the clocks have skipped its first minute
    trigger: template
    value_template: >-
      {% set wake = today_at(wake_time) + timedelta(days=1 if today_at(wake_time) <= now() else 0) %}
      {{ as_timestamp(wake) - as_timestamp(now()) < minutes * 60 + 30 }}
  # If Home Assistant or the light was away at that moment, the sunrise begins late and is shorter.
  - {trigger: homeassistant, event: start}
  - {trigger: event, event_type: automation_reloaded}
  - {trigger: state, entity_id: !input lights, from: unavailable}

conditions:
  - alias: The sunrise is due
    condition: template
    value_template: "{{ seconds_left < minutes * 60 + 30 }}"
  - alias: The day of waking, which may begin during the sunrise
    condition: template
    value_template: "{{ ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'][as_datetime(wake).weekday()] in days }}"
  - alias: It has not begun already, since somebody may have switched it off
    condition: template
    value_template: >-
      {{ as_timestamp(this.attributes.last_triggered, 0) <= as_timestamp(wake) - minutes * 60 - 30 }}
  - alias: A light is there to show it
    condition: template
    value_template: "{{ ([lights] if lights is string else lights) | select('has_value') | list | count > 0 }}"
  - and: !input only_when

actions:
  - action: light.turn_on
    target:
      entity_id: "{{ ([lights] if lights is string else lights) | select('is_state', 'off') | list }}"
    data:
      effect: "Sunrise(duration={{ min(minutes, (seconds_left / 60) | round(0, 'ceil') | int) }}min)"
      brightness_pct: !input brightness
