"""The effect picker's commands. Its thumbnails are painted by the very code that paints the strips."""

from base64 import b64encode
from collections.abc import Mapping
import logging
from typing import Any

from homeassistant.components.websocket_api import ActiveConnection, websocket_command
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
import probatio

from ..control.commands import sound_sources
from ..control.shown_entities import entities_of
from ..engine.effects import (
    MAX_TEXT,
    Effect,
    EffectCall,
    Placement,
    Setting,
    make_call,
    parse_effect,
    split_group,
)
from ..engine.effects.formula import EXAMPLES, FUNCTIONS, INPUTS
from ..engine.effects.own_palette import MAX_COLOURS
from ..engine.effects.settings import COLORS, SOURCE
from ..engine.parsing.spelling import find
from ..home import get_home
from .library import KIND, changeable_collection
from .messages import RGB, refusals
from .shapes import describe_shapes, item_shapes, thumbnail_shapes
from .stream import PacedSubscription
from .thumbnail import Thumbnail

_LOGGER = logging.getLogger(__name__)

MAX_THUMBNAILS = 64


class Thumbnails(PacedSubscription):
    """Sends thumbnails to a card. An event's `pictures` holds those that changed, by their effect's text."""

    interval_s = 1 / 20

    def __init__(
        self,
        hass: HomeAssistant,
        connection: ActiveConnection,
        msg: dict[str, Any],
        calls: Mapping[str, EffectCall],
        shapes: Mapping[str, Placement],
    ) -> None:
        super().__init__(hass, connection, msg["id"])
        self._thumbnails = {
            text: Thumbnail(call, msg["rgb_color"], shapes.get(text)) for text, call in calls.items()
        }
        self._first_news = {"shapes": describe_shapes(shapes)}
        self._reads_states = any(call.effect.reads_states for call in calls.values())
        self._moving: bool = msg["moving"]
        self._sent: dict[str, bytes] = {}

    def make_event(self) -> dict[str, Any]:
        pictures = {}
        now_s = get_home(self.hass).clock.now() if self._moving else None
        for text, thumbnail in list(self._thumbnails.items()):
            try:
                rgb = thumbnail.paint(now_s)
            except Exception:
                _LOGGER.exception("The effect %s could not paint its thumbnail", text)
                del self._thumbnails[text]
                continue
            if rgb != self._sent.get(text):
                self._sent[text] = rgb
                pictures[text] = b64encode(rgb).decode()
        moves = self._moving and any(thumbnail.moves for thumbnail in self._thumbnails.values())
        if moves or self._reads_states:
            self.announce()
        first_news, self._first_news = self._first_news, {}
        return {"pictures": pictures, **first_news} if pictures else {}


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/thumbnails",
        probatio.Required("effects"): probatio.All([str], probatio.Length(max=MAX_THUMBNAILS)),
        probatio.Required("rgb_color"): RGB,
        probatio.Optional("moving", default=True): bool,
        probatio.Optional("shape_of"): str,
        probatio.Optional("items", default=list): probatio.All([str], probatio.Length(max=MAX_THUMBNAILS)),
    }
)
@callback
def handle_thumbnails(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    caller = get_home(hass).permissions.caller(connection.user)
    caller.require_read_of_library()
    library = get_home(hass).library.current
    # A preset's text can't be parsed once its effect is gone. Use the saved call, or the request would fail.
    saved = {call.text: call for call in library.presets.values()}
    typed = [
        text
        for text in msg["effects"]
        if not (text in saved or text in library.presets or text in library.effects)
    ]
    caller.require_read_of_referenced_entities({"effects": typed})
    with refusals(connection, msg["id"]):
        calls = {text: saved.get(text) or make_call(text, library) for text in msg["effects"]}
        shapes = thumbnail_shapes(hass, caller, msg.get("shape_of", ""), calls)
        for key in msg["items"]:
            kind, _, name = key.partition(" ")
            collection = changeable_collection(hass, caller, KIND(kind))
            # Skip an item that was deleted a moment ago, so that the others still get thumbnails.
            if found := find(name, collection.items):
                calls[key] = parse_effect(collection.kind.sample(found), library)
                shapes |= item_shapes({key: collection.items[found]})
        # A saved item that shows what the user may not read gets no picture. The others still get theirs.
        calls = {key: call for key, call in calls.items() if all(map(caller.may_read, entities_of(call)))}
        Thumbnails(hass, connection, msg, calls, shapes).open()


@websocket_command({probatio.Required("type"): "pixel_chain/card/effects"})
@callback
def handle_effects(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """List what can be picked and tuned."""
    caller = get_home(hass).permissions.caller(connection.user)
    caller.require_read_of_library()
    library = get_home(hass).library.current
    sources = {SOURCE.name: {"choices": sound_sources(get_home(hass))}}
    players = (
        each for each in hass.states.async_all(Platform.MEDIA_PLAYER) if caller.may_read(each.entity_id)
    )
    connection.send_result(
        msg["id"],
        {
            "effects": [_describe_effect(effect) for effect in library.effects.values()],
            "settings": [
                _describe_setting(each) | sources.get(name, {}) for name, each in library.settings.items()
            ],
            "players": {each.entity_id: each.name for each in players},
            "hints": {name: f"{each.accepts}, {each.meaning}" for name, each in library.settings.items()},
            "palettes": [
                {"name": name, "colours": each.colours, "positions": each.positions}
                for name, each in library.palettes.items()
            ],
            "presets": list(library.presets),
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
    get_home(hass).permissions.caller(connection.user).require_read_of_library()
    with refusals(connection, msg["id"]):
        text = split_group(msg["text"][: 2 * MAX_TEXT])[0]
        call = make_call(text, get_home(hass).library.current, **msg["settings"])
        connection.send_result(msg["id"], {"name": call.name, "text": call.text, "settings": call.settings})
