"""Stand-ins on the `host` platform for `esp32_rmt_led_strip`, for an SPI bus, and for their chips."""

from typing import Any

import esphome.codegen as cg
from esphome.components import spi
import esphome.config_validation as cv

AUTO_LOAD = ["spi"]

namespace = cg.esphome_ns.namespace("emulated_strip")

# ESPHome's `spi:` refuses `host`, so the bus is declared here, with the keys that the bridge looks for.
CONFIG_SCHEMA = cv.Schema(
    {
        cv.Required("id"): cv.declare_id(spi.SPIComponent),
        cv.Required("number"): cv.positive_int,
        cv.Required("frame_bytes"): cv.positive_int,
        cv.Optional("mosi_pin", default=0): cv.positive_int,
        cv.Optional("interface_index", default=0): cv.positive_int,
    }
)


async def to_code(config: dict[str, Any]) -> None:
    """Generate the bus."""
    bus = cg.new_Pvariable(config["id"])
    await cg.register_component(bus, config)
    cg.add(namespace.emulate_bus(bus, config["number"], config["frame_bytes"]))
