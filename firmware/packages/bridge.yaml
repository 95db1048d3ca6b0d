# What every board's package shares. Include this one itself on a board that has none: see docs/esphome.md.
esphome:
  min_version: 2026.10.0

external_components:
  # The folder above this file. Not a bare "..": ESPHome tries a path from the device's YAML first, and ".." exists
  # there too.
  - source: ../pixel_chain_core/..
    components: [pixel_chain, pixel_chain_core]

api:
  # By default a device reboots after 15 minutes without Home Assistant, and the picture would be lost.
  reboot_timeout: 0s

serial_proxy:
  - name: Pixel Chain
    port_type: TTL
    uart_id: pixel_chain_port

pixel_chain:
  outputs: []
