"""A device's YAML from 1.0.0, with every package and option, as `esphome config` reads it."""

import pytest

from tests.esphome_port.device import BASE, Device

EVERY_OPTION = """
packages:
  - !include pixel-chain/firmware/packages/esp32.yaml
pixel_chain:
  id: my_bridge
  port_id: pixel_chain_port
  outputs:
    - pin: {number: GPIO16, inverted: true}
      chip: custom
      max_pixels: 2048
      timing: {t0h_ns: 500, t1h_ns: 1200, period_ns: 2500, reset_ns: 400000}
"""
OWN_LIGHT = """
esp32: {variant: esp32c6}
packages:
  - !include pixel-chain/firmware/packages/bridge.yaml
light:
  - {platform: esp32_rmt_led_strip, id: strip, pin: GPIO18, num_leds: 300, channel_colors: RGB,
     use_psram: false, bit0_high: 350ns, bit0_low: 900ns, bit1_high: 725ns, bit1_low: 525ns}
pixel_chain:
  outputs:
    - {light_id: strip, chip: tm1804b}
"""


def test_every_option(tmp_path):
    printed = Device(tmp_path).check(BASE + EVERY_OPTION)
    timing = ("t0h_ns: 500", "t1h_ns: 1200", "period_ns: 2500", "reset_ns: 400000")
    for line in ("id: my_bridge", "number: 16", "inverted: true", "num_leds: 2048", *timing):
        assert line in printed


def test_a_light_of_ones_own(tmp_path):
    assert "light_id: strip" in Device(tmp_path).check(BASE + OWN_LIGHT)


@pytest.mark.parametrize(("board", "outputs"), [("esp32s3", 4), ("esp32c3", 2)])
def test_a_package_takes_as_many_outputs(tmp_path, board, outputs):
    listed = ", ".join(f"{{pin: GPIO{4 + n}, chip: TM1804 slow, max_pixels: 60}}" for n in range(outputs))
    package = f"packages: [!include pixel-chain/firmware/packages/{board}.yaml]\n"
    printed = Device(tmp_path).check(f"{BASE}{package}pixel_chain: {{outputs: [{listed}]}}\n")
    assert printed.count("chip: tm1804_slow") == outputs
