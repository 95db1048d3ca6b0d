views:
  - title: Lights
    type: sections
    max_columns: 2
    sections:
      - type: grid
        column_span: 2
        cards:
          - type: custom:pixel-chain-card
            grid_options: {columns: full}
      - type: grid
        cards:
          - {type: heading, heading: Segments}
          - {type: tile, entity: light.desk, features: [{type: light-brightness}]}
          - {type: tile, entity: light.shelf, features: [{type: light-brightness}]}
          - {type: tile, entity: light.window, features: [{type: light-brightness}]}
          - type: button
            name: Desk button (hold to dim)
            icon: mdi:light-switch
            tap_action: {action: perform-action, perform_action: pixel_chain_demo.press, data: {seconds: 0.1}}
            hold_action: {action: perform-action, perform_action: pixel_chain_demo.press, data: {seconds: 2.5}}
          - type: button
            name: Flash the office
            icon: mdi:doorbell
            tap_action:
              action: perform-action
              perform_action: pixel_chain.overlay
              target: {entity_id: light.office}
              data: {name: doorbell, rgb_color: [0, 64, 255], duration: 2}
      - type: grid
        cards:
          - {type: heading, heading: Groups}
          - {type: tile, entity: light.office, features: [{type: light-brightness}]}
          - {type: tile, entity: light.stair, features: [{type: light-brightness}]}
          - type: button
            name: Sweep the stair off
            icon: mdi:stairs-down
            tap_action:
              action: perform-action
              perform_action: pixel_chain.sweep
              target: {entity_id: light.stair}
              data: {state: "off", from: end, step_time: 0.2}
          - type: button
            name: Sweep the stair on
            icon: mdi:stairs-up
            tap_action:
              action: perform-action
              perform_action: pixel_chain.sweep
              target: {entity_id: light.stair}
              data: {state: "on", step_time: 0.2}
