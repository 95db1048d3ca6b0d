"""The card's pictures of effects, on a short strip or a small shape. The strips' own code paints them."""

from base64 import b64encode
from collections.abc import Mapping, Sequence
from dataclasses import replace
import logging
from typing import Any

from homeassistant.components.websocket_api import ActiveConnection, websocket_command
from homeassistant.core import HomeAssistant, callback
import numpy as np
import probatio

from ..engine.effects import (
    EffectCall,
    Painter,
    Placement,
    make_call,
    parse_effect,
)
from ..engine.effects.sound.track import PreviewSignals
from ..engine.parsing.spelling import find
from ..home import Home, get_home
from .library import KIND, changeable_collection
from .messages import RGB, refusals
from .shapes import describe_shapes, item_shapes, thumbnail_shapes
from .stream import PacedSubscription, get_turns

_LOGGER = logging.getLogger(__name__)

MAX_THUMBNAILS = 64
PIXELS = 40
# An effect that runs once is squeezed into this time and repeated, however long it really takes.
_RUN_S = 4.0
_PAUSE_S = 1.0
_STILL_AT_S = 2.3


class Thumbnail:
    """Paints one effect at full brightness."""

    def __init__(self, call: EffectCall, rgb_color: Sequence[int], shape: Placement | None = None) -> None:
        call = replace(call, signals=PreviewSignals(call.signals))
        self.moves = call.moves
        self._run_s = call.run_s
        self._first_s: float | None = None
        self._painter = Painter(call, [shape or Placement(np.arange(PIXELS), PIXELS, seed=0)])
        self._colour = np.array(rgb_color, np.float32)[:, None] / np.float32(255)

    def paint(self, time_s: float | None) -> bytes:
        """Return the RGB of each pixel at that time, or at a typical moment if the time is None."""
        if self._first_s is None:
            self._first_s = time_s or 0.0
        time_s = _STILL_AT_S if time_s is None else time_s
        progress = time_s % (_RUN_S + _PAUSE_S) / _RUN_S
        started_s = np.array([time_s - progress * self._run_s if self._run_s else self._first_s])
        picture = self._painter.paint(time_s, self._colour, started_s)
        return np.rint(picture.T * 255).astype(np.uint8).tobytes()


class Thumbnails(PacedSubscription):
    """Sends thumbnails to a card. An event's `pictures` holds those that changed, by their effect's text."""

    interval_s = 1 / 20

    def __init__(
        self,
        home: Home,
        connection: ActiveConnection,
        msg: dict[str, Any],
        calls: Mapping[str, EffectCall],
        shapes: Mapping[str, Placement],
    ) -> None:
        super().__init__(home.hass, connection, msg["id"])
        self._clock, self._caller, self._calls = home.clock, home.permissions.caller(connection.user), calls
        presets = home.library.current.whole_presets
        colours = {text: presets[text].colour for text in calls if text in presets}
        self._thumbnails = {
            text: Thumbnail(call, colours.get(text) or msg["rgb_color"], shapes.get(text))
            for text, call in calls.items()
        }
        self._first_news = {"shapes": describe_shapes(shapes)}
        self._reads_states = any(call.effect.reads_states for call in calls.values())
        self._moving: bool = msg["moving"]
        self._sent: dict[str, bytes] = {}

    def make_event(self) -> dict[str, Any]:
        pictures = {}
        now_s = self._clock.now() if self._moving else None
        for text, thumbnail in list(self._thumbnails.items()):
            # Ask each time, since a user's rights may change while this runs.
            if not self._caller.may_read_effect(self._calls[text]):
                continue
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
    home = get_home(hass)
    caller = home.permissions.caller(connection.user)
    caller.require_read_of_library()
    library = home.library.current
    # A preset's text can't be parsed once its effect is gone. Use the saved call, or the request would fail.
    saved = {call.text: call for call in library.presets.values()}
    with get_turns(hass).timed(), refusals(connection, msg["id"]):
        calls = {text: saved.get(text) or make_call(text, library) for text in msg["effects"]}
        # A saved item that shows what the user may not read gets no picture. The others still get theirs.
        listed = (
            text for text in calls if text in saved or text in library.presets or text in library.effects
        )
        for text in calls.keys() - set(listed):
            caller.require_read_of_effect(calls[text])
        shapes = thumbnail_shapes(home.topology, caller, msg.get("shape_of", ""), calls)
        for key in msg["items"]:
            kind, _, name = key.partition(" ")
            collection = changeable_collection(hass, caller, KIND(kind))
            # Skip an item that was deleted a moment ago, so that the others still get thumbnails.
            if found := find(name, collection.items):
                calls[key] = parse_effect(collection.kind.sample(found), library)
                shapes |= item_shapes({key: collection.items[found]})
        Thumbnails(home, connection, msg, calls, shapes).open()
