"""Mapping by camera in the panel, for admins. The page holds the results, so nothing is kept here.

Places travel as little-endian float32 in base64, with NaN for an LED that has none.
"""

from base64 import b64decode, b64encode
from collections.abc import Awaitable, Callable
from dataclasses import replace
from io import BytesIO
from typing import Any

from homeassistant.components.websocket_api import (
    ActiveConnection,
    async_response,
    require_admin,
    websocket_command,
)
from homeassistant.core import HomeAssistant, callback
import numpy as np
from PIL import Image
import probatio

from ..const import DOMAIN
from ..editing.change import Change
from ..editing.commit import UnconfirmedError, get_editor
from ..engine.camera.pictures import Grey
from ..engine.camera.places import check_view_count
from ..engine.model.arrays import Doubles
from ..engine.model.errors import InputError
from ..engine.model.shapes import Mapped
from ..engine.parsing.pixel_map import map_of_points, pack_map
from ..engine.parsing.typed import parse_name
from ..home import Home
from ..library.maps import MapKind
from ..mapping.reading import (
    FilmedLight,
    Progress,
    about,
    async_find_places,
    async_read_views,
    async_videos,
    light_to_map,
)
from .messages import describe_consequences, describe_message, refusals

type _Message = dict[str, Any]
_LIGHT = probatio.Required("light")


def commands(home: Home) -> tuple[Any, ...]:
    @require_admin
    @websocket_command(
        {probatio.Required("type"): "pixel_chain/camera/read", _LIGHT: str, probatio.Required("file_id"): str}
    )
    @callback
    def read(hass: HomeAssistant, connection: ActiveConnection, msg: _Message) -> None:
        _start(hass, connection, msg["id"], lambda progress: _async_read(home, msg, progress))

    @require_admin
    @websocket_command(
        {
            probatio.Required("type"): "pixel_chain/camera/place",
            _LIGHT: str,
            probatio.Required("views"): [str],
        }
    )
    @callback
    def place(hass: HomeAssistant, connection: ActiveConnection, msg: _Message) -> None:
        _start(hass, connection, msg["id"], lambda progress: _async_place(home, msg, progress))

    @require_admin
    @websocket_command(
        {
            probatio.Required("type"): "pixel_chain/camera/save",
            _LIGHT: str,
            probatio.Required("name"): str,
            probatio.Required("points"): str,
            probatio.Optional("accepted", default=list): [str],
        }
    )
    @async_response
    async def save(hass: HomeAssistant, connection: ActiveConnection, msg: _Message) -> None:
        """Save a map as the light's shape. If it replaces one, only say so until the user accepts."""
        with refusals(connection, msg["id"], "save_map"):
            try:
                await get_editor(hass).async_commit(lambda: _async_change(home, msg), msg["accepted"])
            except UnconfirmedError as unconfirmed:
                connection.send_result(msg["id"], describe_consequences(unconfirmed.consequences))
            else:
                connection.send_result(msg["id"])

    return read, place, save


def _start(
    hass: HomeAssistant,
    connection: ActiveConnection,
    msg_id: int,
    work: Callable[[Progress], Awaitable[_Message]],
) -> None:
    """Send events with `progress`, and a last one with `result` or `error`. Unsubscribing cancels it."""

    async def run() -> None:
        try:
            result = await work(lambda done: connection.send_event(msg_id, {"progress": done}))
        except InputError as error:
            connection.send_event(msg_id, {"error": describe_message(error)})
        except Exception as error:
            connection.send_event(msg_id, {"error": {"message": repr(error)}})
            raise
        else:
            connection.send_event(msg_id, {"result": result})

    connection.send_result(msg_id)
    connection.subscriptions[msg_id] = hass.async_create_background_task(run(), f"{DOMAIN} mapping").cancel


async def _async_read(home: Home, msg: _Message, progress: Progress) -> _Message:
    hass = home.hass
    async with async_videos(hass, [msg["file_id"]], "videos") as videos:
        light = light_to_map(hass, home.topology, msg["light"])
        (view,) = await async_read_views(hass, videos, light, progress)
    return {
        "points": _packed(view.points),
        "picture": await hass.async_add_executor_job(_as_jpeg, view.picture),
        "advice": view.advice and describe_message(about(videos[0], view.advice)),
    }


async def _async_place(home: Home, msg: _Message, progress: Progress) -> _Message:
    light = light_to_map(home.hass, home.topology, msg["light"])
    check_view_count(len(msg["views"]))
    views = [_unpacked(view, light, 2) for view in msg["views"]]
    places = await async_find_places(home.hass, views, light, progress)
    return {
        "points": _packed(places.points),
        "found": places.is_found.tolist(),
        "cameras": [
            {"rotation": each.rotation.tolist(), "shift": each.shift.tolist(), "focal": each.focal}
            for each in places.cameras
        ],
    }


async def _async_change(home: Home, msg: _Message) -> Change:
    light, name = light_to_map(home.hass, home.topology, msg["light"]), parse_name(msg["name"], "name")
    layout = home.topology.layouts[bridge := home.topology.bridge_of[light.id]]
    pixel_map = await home.hass.async_add_executor_job(map_of_points, _unpacked(msg["points"], light, 3))
    shape = Mapped(home.library.collection(MapKind.key).name_for(name))
    if segment := layout.segments.get(light.id):
        layout = replace(layout, segments=layout.segments | {light.id: replace(segment, shape=shape)})
    else:
        layout = replace(
            layout, groups=layout.groups | {light.id: replace(layout.groups[light.id], shape=shape)}
        )
    return Change(
        {bridge: layout}, library={MapKind.key: [{"name": name, **pack_map(pixel_map)}]}, edited=[light.id]
    )


def _packed(points: Doubles) -> str:
    return b64encode(points.astype("<f4").tobytes()).decode()


def _unpacked(text: str, light: FilmedLight, axes: int) -> Doubles:
    try:
        points = np.frombuffer(b64decode(text), "<f4").reshape(len(light.words), axes).astype(np.float64)
    except ValueError:
        raise InputError("camera_light_changed") from None
    points[~np.isfinite(points).all(axis=1)] = np.nan
    return points


def _as_jpeg(picture: Grey) -> str:
    jpeg = BytesIO()
    # A dark room is made brighter, so that the user can tell where things are.
    Image.fromarray(picture).point([round(255 * (level / 255) ** 0.7) for level in range(256)]).save(
        jpeg, "JPEG"
    )
    return b64encode(jpeg.getvalue()).decode()
