"""An item of the library that is being edited: checking, previewing and saving it."""

from typing import Any

from homeassistant.components.websocket_api import ActiveConnection, async_response, websocket_command
from homeassistant.core import HomeAssistant
from homeassistant.helpers.typing import VolDictType
import probatio

from ..control.permissions import Caller
from ..engine.effects import parse_effect
from ..engine.parsing.spelling import find
from ..home import Home, get_home
from ..library.collection import Collection, Kind
from ..library.library import KINDS
from .library import KIND, edits_of
from .messages import RGB, refusals
from .shapes import MAX_PREVIEW_PIXELS, item_shapes
from .thumbnails import Thumbnails

_NEW_NAME = "Draft 7c1e4b09"
"""Stands in while a draft has no name. It is valid, and no user would choose it."""
_DRAFT: VolDictType = {
    probatio.Required("kind"): KIND,
    probatio.Optional("name"): str,
    probatio.Required("fields"): {str: object},
}


async def _async_with_draft(home: Home, caller: Caller, msg: dict[str, Any]) -> tuple[Collection[Any], str]:
    """Return the kind's collection as it would be with the draft saved, and the draft's name there."""
    kind, contents = msg["kind"], home.library.contents

    def add() -> tuple[Collection[Any], str]:
        listed = [{**msg["fields"], "name": msg.get("name", _NEW_NAME)}]
        (name,) = parsed = contents.collections[kind].parse(listed)
        return contents.with_added(kind, parsed, kind).collections[kind], name

    collection, name = await home.hass.async_add_executor_job(add)
    caller.require_read_of_item(collection, name)
    return collection, name


def _authorise(
    home: Home, connection: ActiveConnection, msg: dict[str, Any]
) -> tuple[Caller, Kind[Any], str]:
    """Return the caller, who must be allowed to save the kind, the kind, and its save action."""
    caller, kind = home.permissions.caller(connection.user), home.library.collection(msg["kind"]).kind
    caller.require_right_to_change(kind)
    return caller, kind, f"save_{kind.singular}"


@websocket_command({probatio.Required("type"): "pixel_chain/card/check_draft", **_DRAFT})
@async_response
async def handle_check_draft(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Refuse the fields as the kind's save action would."""
    home = get_home(hass)
    caller, _, action = _authorise(home, connection, msg)
    with refusals(connection, msg["id"], action):
        await _async_with_draft(home, caller, msg)
        connection.send_result(msg["id"])


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/save_draft",
        probatio.Required("kind"): probatio.In([kind.key for kind in KINDS if kind.fields]),
        probatio.Required("name"): str,
        probatio.Required("fields"): {str: object},
        probatio.Optional("revision"): str,
    }
)
@async_response
async def handle_save_draft(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Save an item. With `revision`, it is the one that was opened, whatever its name is now."""
    edits = edits_of(get_home(hass), connection, msg["kind"])
    with refusals(connection, msg["id"], f"save_{edits.kind.singular}"):
        name = ("revision" in msg and find(msg["name"], edits.collection.items)) or msg["name"]
        fields = await edits.kind.async_prepare(hass, {**msg["fields"], "name": name})
        await edits.async_save(fields, revision=msg.get("revision"))
        connection.send_result(msg["id"], {"name": edits.collection.existing(name)})


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/preview",
        **_DRAFT,
        probatio.Required("rgb_color"): RGB,
        probatio.Optional("moving", default=True): bool,
    }
)
@async_response
async def handle_preview(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Send the draft as the thumbnail `draft`."""
    home = get_home(hass)
    caller, kind, action = _authorise(home, connection, msg)
    with refusals(connection, msg["id"], action):
        collection, name = await _async_with_draft(home, caller, msg)
        call = parse_effect(kind.sample(name), collection.library)
        shapes = item_shapes({"draft": collection.items[name]}, MAX_PREVIEW_PIXELS)
        Thumbnails(home, connection, msg, {"draft": call}, shapes).open()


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
    _, kind, action = _authorise(get_home(hass), connection, msg)
    with refusals(connection, msg["id"], action):
        fields = await kind.async_prepare(hass, {"name": _NEW_NAME, "data": msg["data"]})
        connection.send_result(msg["id"], {key: value for key, value in fields.items() if key != "name"})
