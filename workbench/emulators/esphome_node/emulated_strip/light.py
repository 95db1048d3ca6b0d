"""The options of the emulated strip."""

from typing import Any

import esphome.codegen as cg
from esphome.components import light
from esphome.components.pixel_chain import Bridge
import esphome.config_validation as cv

from . import namespace

EmulatedStrip = namespace.class_("EmulatedStrip", light.AddressableLight)

CONFIG_SCHEMA = light.ADDRESSABLE_LIGHT_SCHEMA.extend(
    {
        cv.GenerateID("output_id"): cv.declare_id(EmulatedStrip),
        cv.GenerateID("bridge_id"): cv.use_id(Bridge),
        cv.Required("number"): cv.positive_int,
        cv.Required("pin"): {cv.Required("inverted"): cv.boolean},
        cv.Required("num_leds"): cv.positive_not_null_int,
        cv.Required("channel_colors"): cv.one_of("RGB", "RGBW"),
        cv.Required("period_ns"): cv.positive_not_null_int,
        cv.Required("latch_ns"): cv.positive_int,
    }
)


async def to_code(config: dict[str, Any]) -> None:
    """Generate one strip."""
    strip = cg.new_Pvariable(
        config["output_id"],
        config["number"],
        config["num_leds"],
        len(config["channel_colors"]),
        config["period_ns"],
        config["latch_ns"],
    )
    await light.register_light(strip, config)
    await cg.register_component(strip, config)
    cg.add(strip.set_bridge(await cg.get_variable(config["bridge_id"])))
