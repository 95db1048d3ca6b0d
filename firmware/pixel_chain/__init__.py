"""Makes an ESPHome device a Pixel Chain bridge. See docs/esphome.md."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
import logging
from typing import Any

from esphome.bundle import add_bundle_file
import esphome.codegen as cg
from esphome.components import light, spi
import esphome.config_validation as cv
from esphome.core import CORE
import esphome.final_validate as fv

from .buses import check_bus, find_bus
from .buttons import buttons_schema, buttons_to_code, check_actions, register_actions
from .device import stay_awake, widen_tcp_window
from .lights import (
    RMT_PLATFORM,
    Config,
    check_own_light,
    leds_for,
    light_for_pin,
    lights_to_code,
    pixel_bytes_of,
    share_rmt,
)
from .ram import CORE_BYTES, FULL_WINDOW_RAM_BYTES, MUCH_RAM_BYTES, RESERVE_BYTES, output_ram_bytes
from .timing import (
    BIT_TIMES,
    LONGEST_PERIOD_NS,
    LONGEST_RESET_NS,
    STEP_NS,
    TABLE,
    Chip,
    chips,
    find_chip,
    is_clocked,
    made_timing,
    needs_fast_repeats,
)

MAX_OUTPUTS = 8
MAX_PIXELS = 2048
# Every frame is a chance for a late interrupt to garble it. A repeat now and then still mends a garbled one,
# and reaches a strip that was powered later.
_SELDOM_REPEAT_MS = 1000

_LOGGER = logging.getLogger(__name__)

_namespace = cg.esphome_ns.namespace("pixel_chain")
Bridge = _namespace.class_("Bridge", cg.Component)
# Not declared as a UART class: a sensor that names no `uart_id` would find two, and be refused.
Port = _namespace.Port
LightWire = _namespace.class_("LightWire")
SpiWire = _namespace.class_("SpiWire")

register_actions(Bridge)


def AUTO_LOAD() -> list[str]:
    """Return the components whose code we use."""
    return ["binary_sensor", "light", "uart", "pixel_chain_core", *([RMT_PLATFORM] if CORE.is_esp32 else [])]


@contextmanager
def _reported_at(*path: str) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise cv.Invalid(str(error), list(path)) from error


def _chip_id(value: object) -> str:
    with _reported_at():
        return str(find_chip(cv.string(value)).id)


_OUTPUT_SCHEMA = cv.All(
    cv.Schema(
        {
            cv.Required("chip"): _chip_id,
            cv.Optional("pin"): cv.valid,  # The light checks it.
            cv.Optional("max_pixels"): cv.int_range(1, MAX_PIXELS),
            cv.Optional("light_id"): cv.use_id(light.AddressableLightState),
            cv.Optional("spi_id"): cv.use_id(spi.SPIComponent),
            cv.Optional("timing", default={}): {
                **{cv.Optional(name): cv.int_range(STEP_NS, LONGEST_PERIOD_NS) for name in BIT_TIMES},
                cv.Optional("reset_ns"): cv.int_range(1, LONGEST_RESET_NS),
            },
        }
    ),
    cv.has_exactly_one_key("pin", "light_id", "spi_id"),
)


def _complete_output(number: int, output: Config) -> None:
    chip = chips()[output["chip"]]
    with _reported_at("timing"):
        output["timing"] = asdict(made_timing(chip, output["timing"]))
    if is_clocked(chip) and "spi_id" not in output:
        raise cv.Invalid(
            f"{chip.label} has a clock wire. Add a bus under 'spi:' with an 'id', a 'clk_pin' and a "
            "'mosi_pin', and name it here as 'spi_id', in place of a pin or a light."
        )
    if "spi_id" in output and not is_clocked(chip):
        raise cv.Invalid(f"{chip.label} has no clock wire. Give a 'pin' in place of 'spi_id'.", ["spi_id"])
    if "light_id" in output:
        if "max_pixels" in output:
            raise cv.Invalid("Remove 'max_pixels': the light's 'num_leds' sets the length.", ["max_pixels"])
        return
    if "max_pixels" not in output:
        raise cv.Invalid("Add 'max_pixels': the length of the longest chain that this output is to drive.")
    if "pin" in output:
        output["light"] = light_for_pin(number, output, chip)


def _outputs(value: object) -> list[Config]:
    outputs: list[Config] = cv.ensure_list(_OUTPUT_SCHEMA)(value)
    if not outputs:
        raise cv.Invalid("List at least one output, with its 'pin', 'chip' and 'max_pixels'.")
    if len(outputs) > MAX_OUTPUTS:
        raise cv.Invalid(
            f"Too many outputs: a bridge has at most {MAX_OUTPUTS}, and {len(outputs)} are listed."
        )
    for index, output in enumerate(outputs):
        with cv.prepend_path(index):
            _complete_output(index + 1, output)
    return outputs


CONFIG_SCHEMA = cv.Schema(
    {
        cv.GenerateID(): cv.declare_id(Bridge),
        cv.Optional("port_id", default="pixel_chain_port"): cv.declare_id(Port),
        cv.Optional("play_ahead", default=True): cv.boolean,
        cv.Required("outputs"): _outputs,
        cv.Optional("buttons", default=[]): buttons_schema,
    }
)


def _made_lights(config: Config) -> list[Config]:
    return [output["light"] for output in config["outputs"] if "light" in output]


def _own_light(output: Config, full_config: Config) -> Config:
    found = [each for each in full_config.get("light", []) if each["id"] == output["light_id"]]
    if not found:
        raise cv.Invalid(f"'{output['light_id']}' is not listed under 'light:'.")
    return dict(found[0])


def _light_of(output: Config, full_config: Config) -> Config:
    """Return the light that an output sends through, or nothing if it has a bus."""
    return _own_light(output, full_config) if "light_id" in output else output.get("light", {})


def _max_bytes(output: Config, full_config: Config) -> int:
    chip, its_light = chips()[output["chip"]], _light_of(output, full_config)
    return pixel_bytes_of(its_light, chip) if its_light else output["max_pixels"] * chip.bytes_per_pixel


def _warn_of_ram(config: Config, full_config: Config) -> None:
    """Say so if the bridge may not fit, which otherwise only shows at boot."""
    ram_bytes = CORE_BYTES + FULL_WINDOW_RAM_BYTES
    for output in config["outputs"]:
        leds = _light_of(output, full_config).get("num_leds", 0)
        ram_bytes += output_ram_bytes(_max_bytes(output, full_config), leds)
    if ram_bytes > MUCH_RAM_BYTES:
        _LOGGER.warning(
            "Pixel Chain takes %d kB of RAM, which this board may not have. Keep each 'max_pixels' near the "
            "real length.",
            ram_bytes // 1000,
        )


def _final_validate(config: Config) -> None:
    full_config = fv.full_config.get()
    if not any(proxy["uart_id"] == config["port_id"] for proxy in full_config.get("serial_proxy", [])):
        raise cv.Invalid(
            "Home Assistant has no way to reach this bridge. Include the package for your board from "
            f"firmware/packages, or add a 'serial_proxy' with 'uart_id: {config['port_id']}'."
        )
    light_ids = [output.get("light_id") for output in config["outputs"]]
    for index, output in enumerate(config["outputs"]):
        if "spi_id" in output:
            with cv.prepend_path(["outputs", index, "spi_id"]):
                check_bus(output, full_config)
        if "light_id" not in output:
            continue
        with cv.prepend_path(["outputs", index, "light_id"]):
            if output["light_id"] in light_ids[:index]:
                raise cv.Invalid(f"The light '{output['light_id']}' is already another output's.")
            own = _own_light(output, full_config)
            check_own_light(own, output, chips()[output["chip"]])
            if own["num_leds"] > leds_for(MAX_PIXELS, chips()[output["chip"]]):
                raise cv.Invalid(f"The light '{own['id']}' is longer than a chain's {MAX_PIXELS} pixels.")
    if lights := _made_lights(config):
        with _reported_at("outputs"):
            share_rmt(lights, full_config)
    check_actions(config)
    _warn_of_ram(config, full_config)
    stay_awake(full_config)
    # A build on another computer gets only the files that ESPHome knows of.
    add_bundle_file(TABLE)


FINAL_VALIDATE_SCHEMA = _final_validate


def _pin_label(output: Config) -> str:
    if "spi_id" in output:
        pin: Any = find_bus(output, CORE.config)["mosi_pin"]
    else:
        pin = _light_of(output, CORE.config).get("pin")
    number = pin.get("number") if isinstance(pin, dict) else pin
    return "" if number is None else f"GPIO{number}"


def _framing(chip: Chip) -> Any:
    framing = chip.framing
    return cg.StructInitializer(
        cg.global_ns.pc_framing,
        ("line", int(framing.line)),
        ("header", cg.ArrayInitializer(*framing.header)),
        ("header_bytes", len(framing.header)),
        ("trailer", cg.ArrayInitializer(*framing.trailer)),
        ("trailer_bytes", len(framing.trailer)),
        ("pixels_per_extra_byte", framing.pixels_per_extra_byte),
        ("pixel_mark", framing.pixel_mark),
    )


async def _output_to_code(bridge: Any, output: Config) -> None:
    chip = chips()[output["chip"]]
    if its_light := _light_of(output, CORE.config):
        wire = LightWire.new(await cg.get_variable(its_light["id"]), len(its_light["channel_colors"]))
    else:
        wire = SpiWire.new(await cg.get_variable(output["spi_id"]), 10**9 // output["timing"]["period_ns"])
    port = cg.StructInitializer(
        cg.global_ns.pc_output_port,
        ("pin", _pin_label(output)),
        ("max_bytes", _max_bytes(output, CORE.config)),
        ("fixed_timing", cg.StructInitializer(cg.global_ns.pc_timing, *output["timing"].items())),
        ("fixed_framing", _framing(chip)),
        ("fixed_bytes_per_pixel", chip.bytes_per_pixel),
        ("repeat_ms", 0 if needs_fast_repeats(chip) else _SELDOM_REPEAT_MS),
    )
    cg.add(bridge.add_output(wire, port))


async def to_code(config: Config) -> None:
    """Generate the bridge, and the port that `serial_proxy` takes for a UART."""
    if lights := _made_lights(config):
        await lights_to_code(lights)
    bridge = cg.new_Pvariable(config["id"])
    await cg.register_component(bridge, config)
    widen_tcp_window()
    if config["play_ahead"]:
        cg.add(bridge.play_ahead(RESERVE_BYTES + (FULL_WINDOW_RAM_BYTES if CORE.is_esp32 else 0)))
    cg.Pvariable(config["port_id"], bridge.get_port())
    for output in config["outputs"]:
        await _output_to_code(bridge, output)
    await buttons_to_code(bridge, config)
