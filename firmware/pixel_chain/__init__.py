"""Makes an ESPHome device a Pixel Chain bridge. See docs/esphome.md."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from typing import Any

from esphome.bundle import add_bundle_file
import esphome.codegen as cg
from esphome.components import light
import esphome.config_validation as cv
from esphome.core import CORE
import esphome.final_validate as fv

from .device import stay_awake, widen_tcp_window
from .lights import (
    RMT_PLATFORM,
    Config,
    check_own_light,
    leds_for,
    light_for_pin,
    lights_to_code,
    share_rmt,
    warn_of_ram,
)
from .ram import FULL_WINDOW_RAM_BYTES, RESERVE_BYTES
from .timing import (
    BIT_TIMES,
    LONGEST_PERIOD_NS,
    LONGEST_RESET_NS,
    STEP_NS,
    TABLE,
    chips,
    find_chip,
    made_timing,
    needs_fast_repeats,
)

MAX_OUTPUTS = 8
MAX_PIXELS = 2048

_namespace = cg.esphome_ns.namespace("pixel_chain")
Bridge = _namespace.class_("Bridge", cg.Component)
# Not declared as a UART class: a sensor that names no `uart_id` would find two, and be refused.
Port = _namespace.Port


def AUTO_LOAD() -> list[str]:
    """Return the components whose code we use."""
    return ["light", "uart", "pixel_chain_core", *([RMT_PLATFORM] if CORE.is_esp32 else [])]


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
            cv.Optional("timing", default={}): {
                **{cv.Optional(name): cv.int_range(STEP_NS, LONGEST_PERIOD_NS) for name in BIT_TIMES},
                cv.Optional("reset_ns"): cv.int_range(1, LONGEST_RESET_NS),
            },
        }
    ),
    cv.has_exactly_one_key("pin", "light_id"),
)


def _complete_output(number: int, output: Config) -> None:
    chip = chips()[output["chip"]]
    with _reported_at("timing"):
        output["timing"] = asdict(made_timing(chip, output["timing"]))
    if "light_id" in output:
        if "max_pixels" in output:
            raise cv.Invalid("Remove 'max_pixels': the light's 'num_leds' sets the length.", ["max_pixels"])
        return
    if "max_pixels" not in output:
        raise cv.Invalid("Add 'max_pixels': the length of the longest chain that this output is to drive.")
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
    }
)


def _made_lights(config: Config) -> list[Config]:
    return [output["light"] for output in config["outputs"] if "light" in output]


def _own_light(output: Config, full_config: Config) -> Config:
    found = [each for each in full_config.get("light", []) if each["id"] == output["light_id"]]
    if not found:
        raise cv.Invalid(f"'{output['light_id']}' is not listed under 'light:'.")
    return dict(found[0])


def _final_validate(config: Config) -> None:
    full_config = fv.full_config.get()
    if not any(proxy["uart_id"] == config["port_id"] for proxy in full_config.get("serial_proxy", [])):
        raise cv.Invalid(
            "Home Assistant has no way to reach this bridge. Include the package for your board from "
            f"firmware/packages, or add a 'serial_proxy' with 'uart_id: {config['port_id']}'."
        )
    light_ids = [output.get("light_id") for output in config["outputs"]]
    for index, output in enumerate(config["outputs"]):
        if "light_id" not in output:
            continue
        with cv.prepend_path(["outputs", index, "light_id"]):
            if output["light_id"] in light_ids[:index]:
                raise cv.Invalid(f"The light '{output['light_id']}' is already another output's.")
            own = _own_light(output, full_config)
            check_own_light(own, output, chips()[output["chip"]])
            if own.get("num_leds", 0) > leds_for(MAX_PIXELS, chips()[output["chip"]]):
                raise cv.Invalid(f"The light '{own['id']}' is longer than a chain's {MAX_PIXELS} pixels.")
    if lights := _made_lights(config):
        with _reported_at("outputs"):
            share_rmt(lights, full_config)
        warn_of_ram(lights)
    stay_awake(full_config)
    # A build on another computer gets only the files that ESPHome knows of.
    add_bundle_file(TABLE)


FINAL_VALIDATE_SCHEMA = _final_validate


def _pin_label(light_config: Config) -> str:
    pin: Any = light_config.get("pin")
    number = pin.get("number") if isinstance(pin, dict) else pin
    return "" if number is None else f"GPIO{number}"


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
    for index, output in enumerate(config["outputs"]):
        light_config = output.get("light") or _own_light(output, CORE.config)
        state = await cg.get_variable(light_config["id"])
        timing = cg.StructInitializer(cg.global_ns.pc_timing, *output["timing"].items())
        cg.add(
            bridge.add_output(state, _pin_label(light_config), len(light_config["channel_colors"]), timing)
        )
        if not needs_fast_repeats(chips()[output["chip"]]):
            cg.add(bridge.repeat_seldom(index))
