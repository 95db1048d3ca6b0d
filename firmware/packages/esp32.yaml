# Makes an ESP32 a Pixel Chain bridge with up to 8 outputs. See docs/esphome.md.
packages:
  - !include bridge.yaml

esp32:
  variant: esp32

safe_mode:
  # Count failed starts in memory that a power cut clears. Otherwise ten short uses of a wall switch start safe mode.
  storage: rtc
