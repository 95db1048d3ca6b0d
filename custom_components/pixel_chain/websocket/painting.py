"""Painting on a light: the dots to draw on, and the picture on the strip meanwhile."""

from base64 import b64encode
from dataclasses import replace
from functools import partial
from typing import Any

from homeassistant.components.websocket_api import ActiveConnection, websocket_command
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.typing import VolDictType
import numpy as np
import probatio

from ..control.library_edits import LibraryEdits, revision_of
from ..engine.effects import Placement
from ..engine.effects.painting import blank_for
from ..engine.model.colour import BLACK
from ..engine.model.errors import InputError
from ..engine.render.overlay import Overlay
from ..home import Home, get_home
from ..library.paintings import PaintingKind
from .library import edits_of
from .messages import refusals
from .shapes import describe_shape

SHOWN_S = 600
"""After the last stroke. A phone that has lost its network may not close its connection."""
_NAME = "\0painting"
"""Of the overlay. No typed name can equal it."""
_LIGHT: VolDictType = {probatio.Required("light"): str}


def _begin(home: Home, connection: ActiveConnection, item_id: str) -> tuple[LibraryEdits, Placement]:
    edits = edits_of(home, connection, PaintingKind.key)
    edits.caller.require_read([item_id])
    edits.caller.require_control([item_id])
    if not home.topology.members.get(item_id):
        raise InputError("action_finds_no_light")
    return edits, home.topology.whole_placement(item_id)


@websocket_command(
    {probatio.Required("type"): "pixel_chain/card/open_painting", **_LIGHT, probatio.Optional("name"): str}
)
@callback
def handle_open(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Give the `fields` of a painting that fits a light: a black one, or a saved one as that light shows it.

    `cells` has the painting's cell for each dot of `shape`. Without a shape, the dots are a line.
    """
    with refusals(connection, msg["id"]):
        edits, placement = _begin(get_home(hass), connection, msg["light"])
        painting, dots, cells = blank_for(placement)
        answer = {"shape": describe_shape(dots), "cells": b64encode(cells.astype("<u2").tobytes()).decode()}
        if "name" in msg:
            name, rgb = edits.readable(msg["name"]), np.zeros((painting.count, 3), np.uint8)
            rgb[cells] = np.rint(edits.collection.items[name].on(dots).T * 255)
            painting = replace(painting, rgb=rgb.tobytes())
            answer |= {"name": name, "revision": revision_of(edits.collection, name)}
        connection.send_result(msg["id"], answer | {"fields": edits.kind.to_fields(painting)})


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/paint",
        **_LIGHT,
        probatio.Optional("fields"): {probatio.Required("pixels"): str, probatio.Optional("columns"): int},
    }
)
@callback
def handle_paint(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Show an unsaved painting over a light, at that light's brightness. Without `fields`, take it away."""
    home, item_id = get_home(hass), msg["light"]
    key = f"painting {id(connection)} {item_id}"
    with refusals(connection, msg["id"]):
        if "fields" in msg:
            edits, placement = _begin(home, connection, item_id)
            overlay = Overlay.over(home.topology, item_id, _NAME, colour=BLACK)
            overlay = replace(
                overlay,
                key=key,
                colours=edits.kind.parse(msg["fields"], home.library.current).on(placement),
                own_brightness={each: home.states.look(each).brightness for each in overlay.offsets},
                duration_s=SHOWN_S,
            )
            home.overlays.add(overlay, None, home.clock.now())
            home.batch.redraw()
            connection.subscriptions[key] = partial(_take_away, home, key)
        elif take_away := connection.subscriptions.pop(key, None):
            take_away()
        connection.send_result(msg["id"])


def _take_away(home: Home, key: str) -> None:
    home.layers.remove(key)
    home.batch.redraw()
