"""Effects with settings."""

from functools import partial
from typing import Any

from homeassistant.components.light import ATTR_EFFECT, ATTR_TRANSITION
from homeassistant.core import HomeAssistant, ServiceCall

from ..control import commands
from ..engine.effects import BUILT_IN, Setting
from ..engine.effects.settings import PALETTE
from ..engine.effects.wled.names import is_wled_palette
from ..engine.model.errors import InputError
from ..home import get_home
from .schema import Field, optional, read_text
from .targets import Step, Targets, register_light_action


def register(hass: HomeAssistant) -> None:
    settings = {name: setting_field(hass, setting) for name, setting in BUILT_IN.settings.items()}
    effect = {ATTR_EFFECT: Field(read_text), **settings}
    transition = {ATTR_TRANSITION: Field(commands.read_transition)}
    register_light_action(hass, "set_effect", effect | transition, _set_effect)


def setting_field(hass: HomeAssistant, setting: Setting[Any]) -> Field:
    """Return a field that is read as the same setting is in an effect's text."""

    def read(value: object, _label: str) -> object:
        # What one of WLED's names means may depend on the effect, so it is read with that.
        if setting is PALETTE and is_wled_palette(value):
            return value
        return setting.to_json(setting.read(value, get_home(hass).library.current))

    return optional(read)


def _set_effect(lights: Targets, call: ServiceCall) -> list[Step]:
    home = get_home(call.hass)
    if ATTR_EFFECT not in call.data:
        return _tune(lights, call)
    if commands.is_mixed(call.data):
        return []
    return [
        partial(home.lights.async_command, item_id, commands.turn_on(home, item_id, call.data), call.context)
        for item_id in lights
    ]


def _tune(lights: Targets, call: ServiceCall) -> list[Step]:
    """Change the settings of the effects that run. A light that is off or plain stays as it is."""
    home = get_home(call.hass)
    if all(call.data.get(name) is None for name in BUILT_IN.settings):
        raise InputError("missing_value", field="Effect")
    looks = {member: home.states.look(member) for light in lights for member in home.topology.members[light]}
    running = {member: look.effect for member, look in looks.items() if look.on and look.effect}
    if not running:
        raise InputError("effect_none_running")
    return [
        partial(home.lights.async_command, member, commands.tune(home, effect, call.data), call.context)
        for member, effect in running.items()
    ]
