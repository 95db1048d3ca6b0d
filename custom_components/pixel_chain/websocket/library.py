"""What the card asks about the library, for every kind. It changes the library through the actions."""

from typing import Any

from homeassistant.components.websocket_api import ActiveConnection, websocket_command
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
import probatio

from ..control.permissions import Caller
from ..control.scene_usage import scenes_using
from ..engine.parsing.spelling import find
from ..home import get_home
from ..library.collection import Collection, Kind
from ..library.library import KINDS, HomeLibrary
from .messages import refusals
from .shapes import has_shape

KIND = probatio.In([kind.key for kind in KINDS])


def changeable_collection(hass: HomeAssistant, caller: Caller, kind: str) -> Collection[Any]:
    """Return a kind's collection, if the caller may change it.

    Reading an item needs that right too: a formula's picture gives away the states that it reads, and a map
    the places of the lights that use it.
    """
    collection = get_home(hass).library.collection(kind)
    caller.require_right_to_change(collection.kind)
    return collection


def describe_library(library: HomeLibrary, caller: Caller) -> list[dict[str, Any]]:
    """Return each kind with its items. `singular` ends the names of the kind's actions."""
    return [
        {
            "kind": each.kind.key,
            "singular": each.kind.singular,
            "may_change": _may_change(caller, each.kind),
            "items": [
                {"name": name, "former_names": saved.former_names, "sample": each.kind.sample(name)}
                | ({"has_shape": True} if has_shape(each.items[name]) else {})
                for name, saved in each.saved.items()
            ],
        }
        for each in library.collections
    ]


def _may_change(caller: Caller, kind: Kind[Any]) -> bool:
    try:
        caller.require_right_to_change(kind)
    except Unauthorized:
        return False
    return True


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/check_name",
        probatio.Required("kind"): KIND,
        probatio.Required("name"): str,
    }
)
@callback
def handle_check_name(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Say which item a name would replace, or whose former name it is, and which scenes would notice."""
    caller = get_home(hass).permissions.caller(connection.user)
    collection = changeable_collection(hass, caller, msg["kind"])
    with refusals(connection, msg["id"]):
        name = collection.name_for(msg["name"])
        holder = find(name, collection.items)
        connection.send_result(
            msg["id"],
            {
                "name": name,
                "replaces": holder if holder == name else None,
                "former_name_of": holder if holder != name else None,
                "scenes": scenes_using(hass, get_home(hass).library, collection, name, caller)
                if holder
                else [],
            },
        )


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/library_item",
        probatio.Required("kind"): KIND,
        probatio.Required("name"): str,
    }
)
@callback
def handle_item(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Give an item's fields, as its save action takes them, and the scenes that use it."""
    caller = get_home(hass).permissions.caller(connection.user)
    collection = changeable_collection(hass, caller, msg["kind"])
    with refusals(connection, msg["id"]):
        name = collection.existing(msg["name"])
        fields = collection.kind.to_fields(collection.items[name])
        scenes = scenes_using(hass, get_home(hass).library, collection, name, caller)
        connection.send_result(msg["id"], {"name": name, "fields": fields, "scenes": scenes})
