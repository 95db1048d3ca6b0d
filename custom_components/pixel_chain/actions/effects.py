"""Effects with settings, presets and sweeps."""

from functools import partial
from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_BRIGHTNESS_STEP_PCT,
    ATTR_EFFECT,
    ATTR_FLASH,
    ATTR_TRANSITION,
)
from homeassistant.components.light.const import LIGHT_TURN_ON_SCHEMA, VALID_TRANSITION
from homeassistant.components.light.helper import preprocess_turn_on_alternatives, process_turn_on_params
from homeassistant.const import CONF_NAME, CONF_STATE
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
import probatio

from ..const import DOMAIN
from ..engine.effects.settings import SETTINGS
from ..engine.model.errors import InputError
from ..engine.parsing.typed import SECONDS, parse_choice, parse_flag, parse_number
from ..light import PixelChainLight
from ..runtime import commands
from ..runtime.errors import translated
from ..runtime.home import get_home
from .targets import Step, register_light_action

DEFAULT_STEP_S = 0.2
MAX_STEP_S = 60

# The engine reads the values, so that its messages are the same wherever a setting is typed.
_EFFECT: VolDictType = {probatio.Required(ATTR_EFFECT): cv.string} | {
    probatio.Optional(name): cv.match_all for name in SETTINGS
}
_SWEEP: VolDictType = {
    probatio.Optional(CONF_STATE, default="on"): cv.match_all,
    probatio.Optional("from", default="start"): cv.match_all,
    probatio.Optional("step_time", default=DEFAULT_STEP_S): cv.match_all,
}


def register(hass: HomeAssistant) -> None:
    set_effect = _EFFECT | {probatio.Optional(ATTR_TRANSITION): VALID_TRANSITION}
    register_light_action(hass, "set_effect", set_effect, _set_effect)
    register_light_action(hass, "sweep", {**LIGHT_TURN_ON_SCHEMA, **_SWEEP}, _sweep)
    name = probatio.Schema({probatio.Required(CONF_NAME): cv.string})
    hass.services.async_register(DOMAIN, "save_preset", _save_preset, name.extend(_EFFECT))
    hass.services.async_register(DOMAIN, "delete_preset", _delete_preset, name)


def _set_effect(lights: list[PixelChainLight], call: ServiceCall) -> list[Step]:
    home = get_home(call.hass)
    if commands.is_mixed(call.data):
        return []
    return [
        partial(home.lights.async_command, item, commands.turn_on(home, item, call.data), call.context)
        for item in (light.item_id for light in lights)
    ]


def _sweep(lights: list[PixelChainLight], call: ServiceCall) -> list[Step]:
    home, given = get_home(call.hass), dict(call.data)
    on = parse_flag(given.pop(CONF_STATE), CONF_STATE)
    from_end = parse_choice(given.pop("from"), "from", ("start", "end")) == "end"
    step_s = parse_number(given.pop("step_time"), "step_time", 0, MAX_STEP_S, SECONDS)
    if ATTR_FLASH in given:
        raise InputError("sweep_flash")
    if ATTR_BRIGHTNESS_STEP_PCT in given:
        # Home Assistant's own clamp lets NaN through.
        parse_number(given[ATTR_BRIGHTNESS_STEP_PCT], ATTR_BRIGHTNESS_STEP_PCT, -100, 100)
    if commands.is_mixed(given):
        return []
    preprocess_turn_on_alternatives(call.hass, given)

    def step(light: PixelChainLight) -> Step:
        fields: dict[str, Any] = process_turn_on_params(call.hass, light, given)
        if on and fields.get(ATTR_BRIGHTNESS) != 0:
            command = commands.turn_on(home, light.item_id, fields)
        else:
            command = commands.turn_off(fields)
        return partial(
            home.lights.async_sweep, light.item_id, command, call.context, step_s, from_end=from_end
        )

    widest = home.topology.widest(light.item_id for light in lights)
    return [step(light) for light in lights if light.item_id in widest]


async def _save_preset(call: ServiceCall) -> None:
    presets = get_home(call.hass).presets
    with translated():
        presets.add(presets.parse([call.data]))


async def _delete_preset(call: ServiceCall) -> None:
    with translated():
        get_home(call.hass).presets.delete(call.data[CONF_NAME])
