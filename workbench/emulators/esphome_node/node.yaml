# The node of `pixel-chain emulate esphome`. emulate_esphome.py adds the bridge's package, the lights and the outputs.
esphome:
  name: pixel-chain-node
  friendly_name: Emulated node
  on_boot:
    - priority: 1000
      then:
        - lambda: emulated_strip::choose_port();
    - priority: -100
      then:
        - lambda: emulated_strip::publish_link();
  on_loop:
    - lambda: emulated_strip::rest();
  on_shutdown:
    - lambda: emulated_strip::remove_link();

host:

mdns:
  disabled: true

logger:
  level: WARN

external_components:
  - source: emulated_strip/..
    components: [emulated_strip]
