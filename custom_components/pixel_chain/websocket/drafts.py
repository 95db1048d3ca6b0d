"""An item of the library that is being edited: whether it could be saved, and how it would look."""

from typing import Any

from homeassistant.components.websocket_api import ActiveConnection, async_response, websocket_command
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.typing import VolDictType
import probatio

from ..control.shown_entities import entities_of
from ..engine.effects import parse_effect
from ..home import get_home
from ..library.collection import Collection
from ..library.store import SavedItems
from .effects import Thumbnails
from .library import KIND, changeable_collection
from .messages import RGB, refusals
from .shapes import MAX_PREVIEW_PIXELS, item_shapes

_NEW_NAME = "Draft 7c1e4b09"
"""Stands in while a draft has no name. It is valid, and no user would choose it."""
_DRAFT: VolDictType = {
    probatio.Required("kind"): KIND,
    probatio.Optional("name"): str,
    probatio.Required("fields"): {str: object},
}


def _parse(collection: Collection[Any], msg: dict[str, Any]) -> SavedItems[Any]:
    return collection.parse([{**msg["fields"], "name": msg.get("name", _NEW_NAME)}])


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/check_draft",
        **_DRAFT,
    }
)
@callback
def handle_check_draft(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Refuse the fields as the kind's save action would."""
    collection = changeable_collection(hass, get_home(hass).permissions.caller(connection.user), msg["kind"])
    with refusals(connection, msg["id"]):
        _parse(collection, msg)
        connection.send_result(msg["id"])


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/preview",
        **_DRAFT,
        probatio.Required("rgb_color"): RGB,
        probatio.Optional("moving", default=True): bool,
    }
)
@callback
def handle_preview(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Send the draft as the thumbnail `draft`."""
    caller = get_home(hass).permissions.caller(connection.user)
    collection = changeable_collection(hass, caller, msg["kind"])
    with refusals(connection, msg["id"]):
        (name,) = parsed = _parse(collection, msg)
        library = get_home(hass).library.including({msg["kind"]: parsed}, last_kind=msg["kind"])
        call = parse_effect(collection.kind.sample(name), library)
        caller.require_read_of_entities(entities_of(call))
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
    kind = changeable_collection(hass, get_home(hass).permissions.caller(connection.user), msg["kind"]).kind
    with refusals(connection, msg["id"]):
        fields = await kind.async_prepare(hass, {"name": _NEW_NAME, "data": msg["data"]})
        connection.send_result(msg["id"], {key: value for key, value in fields.items() if key != "name"})
