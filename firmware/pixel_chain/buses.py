"""The SPI bus behind an output of clocked chips."""

from collections.abc import Iterator
from typing import Any

import esphome.config_validation as cv

from .lights import Config


def find_bus(output: Config, full_config: Any) -> Config:
    """Return the configuration of the bus that an output names."""
    return dict(full_config.get_config_for_path(full_config.get_path_for_id(output["spi_id"])[:-1]))


def _buses_in_use(part: object) -> Iterator[object]:
    if isinstance(part, dict):
        yield part.get("spi_id")
        part = list(part.values())
    if isinstance(part, list):
        for each in part:
            yield from _buses_in_use(each)


def check_bus(output: Config, full_config: Config) -> None:
    """Refuse a bus that would not send our bytes, or not ours alone."""
    bus = find_bus(output, full_config)
    if "mosi_pin" not in bus:
        raise cv.Invalid(f"Give the bus '{bus['id']}' a 'mosi_pin', for the strip's data.")
    if "interface_index" not in bus:
        raise cv.Invalid(
            f"The bus '{bus['id']}' would run in software, which can't keep its clock. Give it "
            "'interface: hardware': an ESP32-C3 has one such bus, and an ESP32 or ESP32-S3 two."
        )
    if list(_buses_in_use(full_config)).count(bus["id"]) > 1:
        raise cv.Invalid(
            f"Give the bus '{bus['id']}' to this output alone: a strip shows all that it carries."
        )
