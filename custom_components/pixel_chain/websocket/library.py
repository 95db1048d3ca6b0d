"""What the card asks about the library, for every kind. It renames and deletes through the actions."""

from collections.abc import Callable
from typing import Any

from homeassistant.components.websocket_api import ActiveConnection, async_response, websocket_command
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers.typing import VolDictType
import probatio

from ..control.library_edits import LibraryEdits, revision_of
from ..control.permissions import Caller
from ..control.scene_usage import SceneName, async_scenes_using
from ..core.store import Json
from ..engine.parsing.spelling import find
from ..home import Home, get_home
from ..library.collection import Collection
from ..library.known_lights import known_lights
from ..library.library import KINDS, HomeLibrary
from ..library.scenes import Scene, scene_entity_id
from .messages import refusals
from .shapes import has_shape

KIND = probatio.In([kind.key for kind in KINDS])
_ITEM: VolDictType = {probatio.Required("kind"): KIND, probatio.Required("name"): str}


def changeable_collection(hass: HomeAssistant, caller: Caller, kind: str) -> Collection[Any]:
    """Return a kind's collection, if the caller may change it. Opening an item needs that right too."""
    collection = get_home(hass).library.collection(kind)
    caller.require_right_to_change(collection.kind)
    return collection


def edits_of(home: Home, connection: ActiveConnection, kind: str) -> LibraryEdits:
    return LibraryEdits(home.library, home.layouts, home.permissions.caller(connection.user), kind)


def describe_library(library: HomeLibrary, caller: Caller) -> list[dict[str, Any]]:
    """Return each kind with the items that the caller may read. `singular` ends the names of its actions."""
    return [
        {
            "kind": each.kind.key,
            "singular": each.kind.singular,
            "may_change": _is_allowed(caller.require_right_to_change, each.kind),
            "items": [_describe_item(each, name, caller) for name in caller.readable_names(each)],
        }
        for each in library.collections
    ]


def _describe_item(collection: Collection[Any], name: str, caller: Caller) -> Json:
    saved = collection.saved[name]
    described: Json = {
        "name": name,
        "former_names": saved.former_names,
        "sample": collection.kind.sample(name),
    }
    if has_shape(saved.item):
        described["has_shape"] = True
    if isinstance(saved.item, Scene):
        described["may_use"] = caller.is_admin or _is_allowed(caller.require_control_of_scene, saved.item)
    return described


def _is_allowed[T](require: Callable[[T], None], what: T) -> bool:
    try:
        require(what)
    except Unauthorized:
        return False
    return True


async def _async_scenes(
    home: Home, caller: Caller, collection: Collection[Any], name: str
) -> list[SceneName]:
    """Only admins are told which scenes use an item: what a scene holds is part of the configuration."""
    return await async_scenes_using(home.hass, home.library, collection, name) if caller.is_admin else []


@websocket_command({probatio.Required("type"): "pixel_chain/card/check_name", **_ITEM})
@async_response
async def handle_check_name(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Say which item a name would replace, or whose former name it is, and which scenes would notice."""
    home = get_home(hass)
    with refusals(connection, msg["id"]):
        edits = edits_of(home, connection, msg["kind"])
        caller, collection = edits.caller, edits.collection
        name = collection.name_for(msg["name"])
        if holder := find(name, collection.items):
            caller.require_read_of_item(collection, holder)
        connection.send_result(
            msg["id"],
            {
                "name": name,
                "replaces": holder if holder == name else None,
                "former_name_of": holder if holder != name else None,
                "scenes": await _async_scenes(home, caller, collection, name) if holder else [],
            },
        )


@websocket_command({probatio.Required("type"): "pixel_chain/card/library_item", **_ITEM})
@async_response
async def handle_item(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Give an item's fields, as a document has them, and the `revision` to save them with."""
    with refusals(connection, msg["id"]):
        edits = edits_of(get_home(hass), connection, msg["kind"])
        kind, name = edits.kind, edits.readable(msg["name"])
        item = edits.collection.items[name]
        fields = kind.to_fields(kind.with_entity_ids(item, known_lights(hass)))
        answer: Json = {"name": name, "fields": fields, "revision": revision_of(edits.collection, name)}
        if isinstance(item, Scene):
            answer["entity_id"] = scene_entity_id(hass, item.id)
        connection.send_result(msg["id"], answer)


@websocket_command({probatio.Required("type"): "pixel_chain/card/check_delete", **_ITEM})
@async_response
async def handle_check_delete(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Refuse as deleting the item would, or else give Home Assistant's scenes that would break."""
    home = get_home(hass)
    with refusals(connection, msg["id"]):
        edits = edits_of(home, connection, msg["kind"])
        edits.check_deletion(name := edits.readable(msg["name"]))
        await hass.async_add_executor_job(edits.without, name, home.library.contents)
        scenes = await _async_scenes(home, edits.caller, edits.collection, name)
        connection.send_result(msg["id"], {"scenes": scenes})


@websocket_command({probatio.Required("type"): "pixel_chain/card/bin"})
@callback
def handle_bin(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """List what the user could bring back. An old item may name anything, so they must read all entities."""
    home = get_home(hass)
    caller = home.permissions.caller(connection.user)
    caller.require_read_of_library()
    kinds = [kind for kind in KINDS if _is_allowed(caller.require_right_to_change, kind)]
    listed = [
        {"kind": kind.key, "id": each.id, "name": each.name, "deleted": each.is_deleted, "time": each.time_s}
        for kind in (kinds if caller.may_read_all else ())
        for each in home.library.bin_of(kind.key)
    ]
    connection.send_result(msg["id"], listed)


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/bring_back",
        probatio.Required("kind"): KIND,
        probatio.Required("item"): str,
    }
)
@async_response
async def handle_bring_back(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    with refusals(connection, msg["id"]):
        edits = edits_of(get_home(hass), connection, msg["kind"])
        name = await edits.async_bring_back(msg["item"], known_lights(hass))
        connection.send_result(msg["id"], {"name": name})
