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

trigger_variables:
  wake_time: !input wake_time
  minutes: !input minutes

variables:
  lights: !input lights
  days: !input days

triggers:
  - trigger: template
    value_template: >-
      {{ (now() + timedelta(minutes=minutes)).strftime('%H:%M') == today_at(wake_time).strftime('%H:%M') }}

conditions:
  - alias: The day of waking, which may begin during the sunrise
    condition: template
    value_template: >-
      {{ ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'][(now() + timedelta(minutes=minutes)).weekday()] in days }}
  - and: !input only_when

actions:
  - action: light.turn_on
    target:
      entity_id: "{{ ([lights] if lights is string else lights) | select('is_state', 'off') | list }}"
    data:
      effect: "Sunrise(duration={{ minutes }}min)"
      brightness_pct: !input brightness
