"""What the card's effect picker offers, and how it reads an effect's text."""

from typing import Any

from homeassistant.components.websocket_api import ActiveConnection, websocket_command
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
import probatio

from ..engine.effects import (
    MAX_TEXT,
    Effect,
    EffectCall,
    Setting,
    make_call,
    split_group,
)
from ..engine.effects.formula import EXAMPLES, FUNCTIONS, INPUTS
from ..engine.effects.holidays import HOLIDAYS
from ..engine.effects.own_palette import MAX_COLOURS
from ..engine.effects.settings import COLORS, SOURCE
from ..engine.parsing.spelling import find
from ..home import get_home
from .messages import refusals


@websocket_command({probatio.Required("type"): "pixel_chain/card/effects"})
@callback
def handle_effects(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """List what can be picked and tuned."""
    home = get_home(hass)
    caller = home.permissions.caller(connection.user)
    caller.require_read_of_library()
    library = home.library.current
    sources = {SOURCE.name: {"choices": home.commands.sound_sources()}}
    players = (
        each for each in hass.states.async_all(Platform.MEDIA_PLAYER) if caller.may_read(each.entity_id)
    )
    effects = (each for each in library.effects.values() if caller.may_read_effect(EffectCall(each)))
    holidays = (
        look
        for name, look in HOLIDAYS.items()
        if not (find(name, library.effects) or find(name, library.presets))
    )
    connection.send_result(
        msg["id"],
        {
            "effects": [_describe_effect(effect) for effect in effects]
            + [_describe_effect(look) | {"kind": "holiday"} for look in holidays],
            "settings": [
                _describe_setting(each) | sources.get(name, {}) for name, each in library.settings.items()
            ],
            "players": {each.entity_id: each.name for each in players},
            "hints": {name: each.hint for name, each in library.settings.items()},
            "palettes": [
                {"name": name, "colours": each.colours, "positions": each.positions}
                for name, each in library.palettes.items()
            ],
            "presets": [name for name, call in library.presets.items() if caller.may_read_effect(call)],
            "most_colours": COLORS.most,
            "most_palette_colours": MAX_COLOURS,
            "formulas": {"examples": dict(EXAMPLES), "names": list(INPUTS), "functions": list(FUNCTIONS)},
        },
    )


def _describe_effect(effect: Effect) -> dict[str, Any]:
    return {
        "name": effect.name,
        "kind": effect.category.value,
        "description": effect.description,
        "settings": list(effect.settings),
        "defaults": {
            name: setting.to_json(setting.default)
            for name, setting in effect.settings.items()
            if setting.default is not None
        },
        "colours": effect.palette.colours if effect.palette else None,
        "run_s": effect.run_s,
        "is_playlist": effect.timeline is not None,
    }


def _describe_setting(setting: Setting[Any]) -> dict[str, Any]:
    return {"name": setting.name, "label": setting.label, **setting.shape}


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/read_effect",
        probatio.Required("text"): str,
        probatio.Optional("settings", default=dict): {str: object},
    }
)
@callback
def handle_read_effect(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Take an effect's text apart, or put `settings` into it, so that the card needs no parser."""
    home = get_home(hass)
    caller = home.permissions.caller(connection.user)
    caller.require_read_of_library()
    with refusals(connection, msg["id"]):
        text = split_group(msg["text"][: 2 * MAX_TEXT])[0]
        call = make_call(text, home.library.current, **msg["settings"])
        if not caller.may_read_effect(call):
            raise Unauthorized
        connection.send_result(msg["id"], {"name": call.name, "text": call.text, "settings": call.settings})
