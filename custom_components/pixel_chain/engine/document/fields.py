"""The keys of each kind of item, and how each value is read. Documents and forms both come through here."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
import re
from typing import Any

from ..model.chips import CHIPS
from ..model.errors import InputError
from ..model.layout import MAX_OUTPUTS, MAX_PIXELS, AtStart, Chain
from ..parsing import typed
from ..parsing.duration import parse_duration
from ..parsing.fields import Parser, as_given, as_list, field_of, read_fields
from ..parsing.fields import given_fields as keyed
from ..parsing.shape import parse_group_shape, parse_shape

__all__ = ["as_given", "as_list", "field_of", "keyed", "read_fields"]

RELAY_DOMAINS = ("switch", "input_boolean")

# What the bridge protocol can ask for.
_MAX_PERIOD_NS = 10_000
_MAX_RESET_NS = 15_000_000
_MAX_REGISTRY_NAME_LENGTH = 1000

type Fields = Mapping[str, Parser]


def registry_name(value: object, field: str) -> str | None:
    """Read the name of an area, a device or an entity. Home Assistant takes any text, so none is refused."""
    if not isinstance(value, str):
        return typed.parse_name(value, field)
    text = value[:_MAX_REGISTRY_NAME_LENGTH]
    try:
        return typed.parse_name(text, field)
    except InputError as error:
        return text.encode(errors="replace").decode() if error.key == "name_too_long" else None


def _number(low: float, high: float, units: typed.Units | None = None) -> Parser:
    return partial(typed.parse_number, low=low, high=high, units=units)


def _whole(low: int, high: int, units: typed.Units | None = None) -> Parser:
    return partial(typed.parse_whole, low=low, high=high, units=units)


def _at_start(value: object, field: str) -> AtStart:
    # YAML reads a bare `on` or `off` as a flag.
    if isinstance(value, bool):
        return AtStart.ON if value else AtStart.OFF
    return AtStart(typed.parse_choice(value, field, AtStart))


def _relay(value: object, field: str) -> str:
    relay = typed.tidy(value) if isinstance(value, str) and len(value) < 300 else ""
    if not re.fullmatch(rf"(?:{'|'.join(RELAY_DOMAINS)})\.\w+|[0-9a-f]{{32}}", relay):
        raise InputError("unknown_relay", field=field, value=typed.shown(value))
    return relay


def _timing(value: object, field: str) -> dict[str, Any]:
    return read_fields(value, TIMING, field)


TIMING: Fields = {
    "t0h_ns": _whole(1, _MAX_PERIOD_NS, typed.NANOSECONDS),
    "t1h_ns": _whole(1, _MAX_PERIOD_NS, typed.NANOSECONDS),
    "period_ns": _whole(1, _MAX_PERIOD_NS, typed.NANOSECONDS),
    "reset_ns": _whole(1_000, _MAX_RESET_NS, typed.NANOSECONDS),
}
CHAIN: Fields = {
    "output": _whole(1, MAX_OUTPUTS),
    "chip": typed.parse_chip,
    "pixels": _whole(1, MAX_PIXELS, typed.PIXELS),
    "order": typed.parse_order,
    "gamma": _number(0.5, 5),
    "white_balance": typed.parse_balance,
    "floor": _whole(1, 128),
    "volts": _number(1, 60, typed.VOLTS),
    "supply": as_given,
    "timing": _timing,
    "channel_ma": _number(0.1, 10_000, typed.MILLIAMPS),
    "idle_ma": _number(0, 1_000, typed.MILLIAMPS),
    "white_kelvin": typed.parse_whites,
    "direct_white": typed.parse_flag,
    "max_brightness": _number(1, 100, typed.PER_CENT),
}
SUPPLY: Fields = {
    "amps": _number(0.01, 1_000, typed.AMPS),
    "relay": _relay,
    "relay_on_delay_s": partial(parse_duration, low=0, high=60),
    "relay_off_delay_s": partial(parse_duration, low=0, high=86_400),
}
SEGMENT: Fields = {
    "pixels": as_given,
    "shape": parse_shape,
    "white_balance": typed.parse_balance,
    "order": typed.parse_order,
    "at_start": _at_start,
    "area": registry_name,
    "hidden": typed.parse_flag,
    "night_light": typed.parse_flag,
    "keep_effect": typed.parse_flag,
}
GROUP: Fields = {
    "segments": as_given,
    "shape": parse_group_shape,
    "lit_only": typed.parse_flag,
    "keep_effect": typed.parse_flag,
    "area": registry_name,
}


def make_chain(chain_id: str, name: str, values: Mapping[str, Any]) -> Chain:
    """Build a chain from values that have been read. The chip fills in its order and the rest of a timing."""
    chip = CHIPS[values["chip"]]
    timing = replace(chip.timing, **values["timing"]) if values.get("timing") else None
    return Chain(**{"order": chip.order, **values, "id": chain_id, "name": name, "timing": timing})
