# The node of `pixel-chain emulate esphome`. emulate_esphome.py adds the bridge's package, the lights and the outputs.
esphome:
  name: pixel-chain-node
  friendly_name: Emulated node
  on_boot:
    - priority: 1000
      then:
        - lambda: |-
            emulated_strip::choose_port();
            for (auto *button : {id(button_1), id(button_2), id(button_3), id(button_4)})
              button->publish_initial_state(false);
    - priority: -100
      then:
        - lambda: emulated_strip::publish_link();
  on_loop:
    - lambda: |-
        emulated_strip::read_buttons({id(button_1), id(button_2), id(button_3), id(button_4)});
        emulated_strip::rest();
  on_shutdown:
    - lambda: emulated_strip::remove_files();

binary_sensor:
  - {platform: template, id: button_1}
  - {platform: template, id: button_2}
  - {platform: template, id: button_3}
  - {platform: template, id: button_4}

pixel_chain:
  buttons: [button_1, button_2, button_3, button_4]

api:
  # The device's own automations, for a client of its API to start.
  actions:
    - {action: toggle, then: [pixel_chain.toggle: button_1]}
    - {action: turn_on, then: [pixel_chain.turn_on: button_1]}
    - {action: turn_off, then: [pixel_chain.turn_off: button_1]}

host:

mdns:
  disabled: true

logger:
  level: WARN

external_components:
  - source: emulated_strip/..
    components: [emulated_strip]
