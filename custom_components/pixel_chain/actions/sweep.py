"""Turning a group's members on or off, one after another."""

from functools import partial
from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_BRIGHTNESS_STEP_PCT,
    ATTR_FLASH,
    ATTR_RGB_COLOR,
    ATTR_TRANSITION,
)
from homeassistant.components.light.const import LIGHT_TURN_ON_SCHEMA
from homeassistant.components.light.helper import preprocess_turn_on_alternatives, process_turn_on_params
from homeassistant.const import CONF_STATE

from ..control import commands
from ..engine.model.errors import InputError
from ..engine.parsing.colour import parse_colour
from ..engine.parsing.duration import parse_duration
from ..engine.parsing.typed import parse_choice, parse_flag, parse_number
from ..home import Home
from .schema import Field
from .targets import LightCall, Step, register_light_action

DEFAULT_STEP_S = 0.2
MAX_STEP_S = 60

_FIELDS = {
    CONF_STATE: Field(parse_flag, default="on"),
    "from": Field(partial(parse_choice, choices=("start", "end")), default="start"),
    "step_time": Field(partial(parse_duration, low=0, high=MAX_STEP_S), default=DEFAULT_STEP_S),
    ATTR_TRANSITION: Field(commands.read_transition),
    ATTR_RGB_COLOR: Field(lambda value, _: parse_colour(value)),
}


def register(home: Home) -> None:
    register_light_action(home, "sweep", _FIELDS, _sweep, borrowed=LIGHT_TURN_ON_SCHEMA)


def _sweep(home: Home, call: LightCall) -> list[Step]:
    lights, given = call.lights, dict(call.data)
    on, from_end, step_s = given.pop(CONF_STATE), given.pop("from") == "end", given.pop("step_time")
    if ATTR_FLASH in given:
        raise InputError("sweep_flash")
    if ATTR_BRIGHTNESS_STEP_PCT in given:
        # Home Assistant's own clamp lets NaN through.
        parse_number(given[ATTR_BRIGHTNESS_STEP_PCT], ATTR_BRIGHTNESS_STEP_PCT, -100, 100)
    if commands.is_only_mixed(given):
        return []
    preprocess_turn_on_alternatives(home.hass, given)

    def step(item_id: str) -> Step:
        fields: dict[str, Any] = process_turn_on_params(home.hass, lights[item_id], given)
        if on and fields.get(ATTR_BRIGHTNESS) != 0:
            command = home.commands.turn_on(item_id, fields)
            call.caller.require_read_of_command(command)
        else:
            command = commands.turn_off(fields)
        return partial(home.lights.async_sweep, item_id, command, call.context, step_s, from_end=from_end)

    return [step(item_id) for item_id in home.topology.divide(sorted(lights))]
