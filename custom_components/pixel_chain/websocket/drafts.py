"""An item of the library that is being edited: whether it could be saved, and how it would look."""

from typing import Any

from homeassistant.components.websocket_api import ActiveConnection, async_response, websocket_command
from homeassistant.core import HomeAssistant, callback
import probatio

from ..engine.effects import parse_effect
from ..runtime.collection import Collection
from ..runtime.home import get_home
from ..runtime.permissions import Caller
from ..storage.library import SavedItems
from .effects import Thumbnails
from .library import KIND
from .messages import RGB, refusals
from .shapes import MAX_PREVIEW_PIXELS, item_shapes

# For an item that has no name yet. It must be valid, and nobody's.
_NEW_NAME = "Draft 7c1e4b09"


def _collection(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> Collection[Any]:
    collection = get_home(hass).library.collection(msg["kind"])
    # A formula's picture gives away the states that it reads.
    Caller(hass, connection.user).check_change_kind(collection.kind)
    return collection


def _parse(collection: Collection[Any], msg: dict[str, Any]) -> SavedItems[Any]:
    return collection.parse([{**msg["fields"], "name": msg.get("name", _NEW_NAME)}])


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/check_draft",
        probatio.Required("kind"): KIND,
        probatio.Optional("name"): str,
        probatio.Required("fields"): {str: object},
    }
)
@callback
def handle_check_draft(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Refuse the fields as the kind's save action would."""
    collection = _collection(hass, connection, msg)
    with refusals(connection, msg["id"]):
        _parse(collection, msg)
        connection.send_result(msg["id"])


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/preview",
        probatio.Required("kind"): KIND,
        probatio.Optional("name"): str,
        probatio.Required("fields"): {str: object},
        probatio.Required("rgb_color"): RGB,
        probatio.Optional("moving", default=True): bool,
    }
)
@callback
def handle_preview(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Send the draft as the thumbnail `draft`."""
    collection = _collection(hass, connection, msg)
    with refusals(connection, msg["id"]):
        (name,) = parsed = _parse(collection, msg)
        library = get_home(hass).library.including({msg["kind"]: parsed}, last_kind=msg["kind"])
        call = parse_effect(collection.kind.sample(name), library)
        Caller(hass, connection.user).check_read_entities(call.shown_entities)
        shapes = item_shapes({"draft": parsed[name].item}, MAX_PREVIEW_PIXELS)
        Thumbnails(hass, connection, msg, {"draft": call}, shapes).open()


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/read_upload",
        probatio.Required("kind"): probatio.In(["maps", "images"]),
        probatio.Required("data"): str,
    }
)
@async_response
async def handle_read_upload(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Read a file as the kind's save action would, and give the fields of its draft. Nothing is saved."""
    kind = _collection(hass, connection, msg).kind
    with refusals(connection, msg["id"]):
        fields = await kind.async_prepare(hass, {"name": _NEW_NAME, "data": msg["data"]})
        connection.send_result(msg["id"], {key: value for key, value in fields.items() if key != "name"})
