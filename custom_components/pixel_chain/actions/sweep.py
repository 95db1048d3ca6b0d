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
from homeassistant.core import HomeAssistant, ServiceCall

from ..control import commands
from ..engine.model.errors import InputError
from ..engine.parsing.colour import parse_colour
from ..engine.parsing.duration import parse_duration
from ..engine.parsing.typed import parse_choice, parse_flag, parse_number
from ..home import get_home
from .schema import Field
from .targets import Step, Targets, register_light_action

DEFAULT_STEP_S = 0.2
MAX_STEP_S = 60

_FIELDS = {
    CONF_STATE: Field(parse_flag, default="on"),
    "from": Field(partial(parse_choice, choices=("start", "end")), default="start"),
    "step_time": Field(partial(parse_duration, low=0, high=MAX_STEP_S), default=DEFAULT_STEP_S),
    ATTR_TRANSITION: Field(commands.read_transition),
    ATTR_RGB_COLOR: Field(lambda value, _: parse_colour(value)),
}


def register(hass: HomeAssistant) -> None:
    register_light_action(hass, "sweep", _FIELDS, _sweep, borrowed=LIGHT_TURN_ON_SCHEMA)


def _sweep(lights: Targets, call: ServiceCall) -> list[Step]:
    home, given = get_home(call.hass), dict(call.data)
    on, from_end, step_s = given.pop(CONF_STATE), given.pop("from") == "end", given.pop("step_time")
    if ATTR_FLASH in given:
        raise InputError("sweep_flash")
    if ATTR_BRIGHTNESS_STEP_PCT in given:
        # Home Assistant's own clamp lets NaN through.
        parse_number(given[ATTR_BRIGHTNESS_STEP_PCT], ATTR_BRIGHTNESS_STEP_PCT, -100, 100)
    if commands.is_only_mixed(given):
        return []
    preprocess_turn_on_alternatives(call.hass, given)

    def step(item_id: str) -> Step:
        fields: dict[str, Any] = process_turn_on_params(call.hass, lights[item_id], given)
        if on and fields.get(ATTR_BRIGHTNESS) != 0:
            command = commands.turn_on(home, item_id, fields)
        else:
            command = commands.turn_off(fields)
        return partial(home.lights.async_sweep, item_id, command, call.context, step_s, from_end=from_end)

    widest = home.topology.widest(lights)
    return [step(item_id) for item_id in lights if item_id in widest]
