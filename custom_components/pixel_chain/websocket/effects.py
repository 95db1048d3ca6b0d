"""The effect picker's commands. Its thumbnails are painted by the very code that paints the strips."""

from base64 import b64encode
import logging
from typing import Any

from homeassistant.components.websocket_api import ActiveConnection, websocket_command
from homeassistant.core import HomeAssistant, callback
import probatio

from ..engine.effects import EFFECTS, PALETTES, parse_effect
from ..engine.effects.settings import MAX_COLOURS
from ..runtime.home import get_home
from .messages import RGB, refusals
from .stream import Stream
from .thumbnail import Thumbnail

_LOGGER = logging.getLogger(__name__)

MAX_THUMBNAILS = 64


class Thumbnails(Stream):
    """An event holds, under `pictures`, those that have changed, by the text that asked for them."""

    interval_s = 1 / 20

    def __init__(self, hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
        super().__init__(hass, connection, msg["id"])
        self._thumbnails = {text: Thumbnail(parse_effect(text), msg["rgb_color"]) for text in msg["effects"]}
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
        if self._moving and any(thumbnail.moves for thumbnail in self._thumbnails.values()):
            self.announce()
        return {"pictures": pictures} if pictures else {}


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/thumbnails",
        probatio.Required("effects"): probatio.All([str], probatio.Length(max=MAX_THUMBNAILS)),
        probatio.Required("rgb_color"): RGB,
        probatio.Optional("moving", default=True): bool,
    }
)
@callback
def handle_thumbnails(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    with refusals(connection, msg["id"]):
        Thumbnails(hass, connection, msg).open()


@websocket_command({probatio.Required("type"): "pixel_chain/card/effects"})
@callback
def handle_effects(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """List what can be picked and tuned."""
    connection.send_result(
        msg["id"],
        {
            "effects": [
                {
                    "name": name,
                    "kind": effect.kind,
                    "description": effect.description,
                    "settings": effect.settings,
                    "colours": effect.palette.colours if effect.palette else None,
                    "run_s": effect.run_s,
                }
                for name, effect in EFFECTS.items()
            ],
            "palettes": [{"name": name, "colours": palette.colours} for name, palette in PALETTES.items()],
            "most_colours": MAX_COLOURS,
        },
    )


@websocket_command(
    {probatio.Required("type"): "pixel_chain/card/read_effect", probatio.Required("text"): str}
)
@callback
def handle_read_effect(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Take apart the effect that a light reports, so that the card needs no parser of its own."""
    with refusals(connection, msg["id"]):
        text, _, _group = msg["text"].partition(" @ ")
        call = parse_effect(text, get_home(hass).presets.calls)
        connection.send_result(msg["id"], {"name": call.name, "text": call.text, "settings": call.settings})
