blueprint:
  name: "Pixel Chain: holiday lights"
  description: >-
    On from dusk to sunrise, in a usual look or in that of a holiday. A light that somebody has set by hand is
    left alone until the next dusk.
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
    usual_look:
      name: Usual look
      description: Or type an effect, a preset or a colour. With "off", only holidays are lit.
      default: 2700K
      selector:
        select:
          custom_value: true
          options: [2700K, 4000K, Pattern(colors=2700K black*4), Candle, "off"]
    holidays:
      name: Holidays
      description: Where dates overlap, the shorter range wins.
      default:
        - {look: Christmas, dates: 1 Dec - 6 Jan}
        - {look: New Year, dates: 31 Dec, all_night: true}
      selector:
        object:
          multiple: true
          label_field: look
          description_field: dates
          fields:
            look:
              label: Look
              required: true
              selector:
                select:
                  custom_value: true
                  options:
                    - Carnival
                    - Christmas
                    - Day of the Dead
                    - Diwali
                    - Easter
                    - Eid
                    - Halloween
                    - Hanukkah
                    - Holi
                    - Independence Day
                    - Kwanzaa
                    - Lunar New Year
                    - Mid-Autumn Festival
                    - New Year
                    - Nowruz
                    - Pride
                    - Ramadan
                    - St Patrick
                    - Thanksgiving
                    - Valentine
            dates:
              label: Dates, such as 24-26 Dec
              selector:
                text:
            event:
              label: Or words in an event's title
              selector:
                text:
            all_night:
              label: Also in quiet hours
              selector:
                boolean:
    calendars:
      name: Calendars
      description: For holidays that move. An event such as "Easter Sunday" shows the look that it names.
      default: []
      selector:
        entity:
          multiple: true
          filter: {domain: calendar}
    brightness:
      name: Brightness
      default: 60
      selector:
        number: {min: 1, max: 100, unit_of_measurement: "%"}
    times:
      name: Times
      input:
        dusk_offset:
          name: Dusk
          description: Minutes after sunset. Below 0, before it.
          default: 0
          selector:
            number: {min: -180, max: 180, unit_of_measurement: min, mode: box}
        quiet_from:
          name: Quiet hours from
          description: The lights are off. For no quiet hours, give the same time twice.
          default: "23:00:00"
          selector:
            time:
        quiet_until:
          name: Quiet hours until
          default: "06:00:00"
          selector:
            time:

mode: queued
max_exceeded: silent

trigger_variables:
  lights: !input lights
  calendars: !input calendars
  quiet_from: !input quiet_from
  quiet_until: !input quiet_until

# The action works everything out afresh, so a trigger too many does no harm.
triggers:
  - {trigger: sun, event: sunset, offset: {minutes: !input dusk_offset}}
  - {trigger: sun, event: sunrise}
  - alias: Quiet hours begin, also if the clocks have skipped that time
    trigger: template
    value_template: "{{ 0 <= as_timestamp(now()) - as_timestamp(today_at(quiet_from)) < 600 }}"
  - alias: Quiet hours end
    trigger: template
    value_template: "{{ 0 <= as_timestamp(now()) - as_timestamp(today_at(quiet_until)) < 600 }}"
  - trigger: calendar.event_started
    target: {entity_id: !input calendars}
    enabled: "{{ calendars | count > 0 }}"
  - trigger: calendar.event_ended
    target: {entity_id: !input calendars}
    enabled: "{{ calendars | count > 0 }}"
  - {alias: A calendar has changed or is back, trigger: state, entity_id: !input calendars}
  - {trigger: state, entity_id: !input lights, from: unavailable}
  - alias: A group's members on another bridge are back
    trigger: template
    value_template: >-
      {{ lights | map('state_attr', 'entity_id') | select | flatten | select('is_state', 'unavailable') | list == [] }}
  - {trigger: homeassistant, event: start}
  - {trigger: event, event_type: automation_reloaded}
  - alias: The automation is switched on again
    trigger: template
    value_template: "{{ this is not none and is_state(this.entity_id, 'on') }}"

actions:
  - action: pixel_chain.show_holiday
    target: {entity_id: !input lights}
    data:
      usual_look: !input usual_look
      holidays: !input holidays
      calendars: !input calendars
      brightness_pct: !input brightness
      dusk_offset: !input dusk_offset
      quiet_from: !input quiet_from
      quiet_until: !input quiet_until
      show_now: "{{ trigger.id is not defined }}"
