# What the ESP32 workflow compiles: esphome -s board esp32s3 compile tests/esphome_port/every_board.yaml
substitutions:
  board: esp32

esphome:
  name: bridge-${board}

wifi:
  ssid: example
  password: not-a-secret
  power_save_mode: none

logger:

ota:
  platform: esphome

packages:
  - !include ../../firmware/packages/${board}.yaml

pixel_chain:
  outputs:
    - {pin: GPIO4, chip: tm1804b, max_pixels: 300}
    - {pin: "${ 'GPIO13' if board == 'esp32' else 'GPIO5' }", chip: sk6812_rgbw, max_pixels: 60}
