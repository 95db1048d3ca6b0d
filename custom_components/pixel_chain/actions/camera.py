"""Mapping by camera: `show_map_pattern`, and `save_map` from videos."""

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

from homeassistant.const import CONF_NAME

from ..engine.camera.places import check_view_count
from ..engine.model.colour import MAX_BRIGHTNESS
from ..engine.model.errors import InputError
from ..engine.parsing.duration import parse_duration
from ..engine.parsing.pixel_map import map_of_points, pack_map
from ..engine.parsing.typed import is_blank, parse_whole
from ..engine.render.map_pattern import MapPattern
from ..home import Home
from ..library.media import DATA, MEDIA
from ..mapping.reading import async_find_places, async_read_views, async_videos, light_to_map
from .schema import Field, optional
from .targets import LightCall, Step, register_light_action

_BRIGHTNESS, _DURATION_S, _MAX_DURATION_S, _MAX_EVERY = 64, 120, 600, 32
_LIGHT, _VIDEOS = "light", "videos"
# They are checked only once the uploads have been taken, so that a refusal leaves none behind.
VIDEO_FIELDS: Mapping[str, Field] = dict.fromkeys((_LIGHT, _VIDEOS), optional(lambda value, _label: value))


def register(home: Home) -> None:
    fields = {
        "brightness": optional(partial(parse_whole, low=1, high=MAX_BRIGHTNESS)),
        "every": optional(partial(parse_whole, low=1, high=_MAX_EVERY)),
        "duration": optional(partial(parse_duration, low=1, high=_MAX_DURATION_S)),
    }
    register_light_action(home, "show_map_pattern", fields, _show_pattern)


def _show_pattern(home: Home, call: LightCall) -> list[Step]:
    # An area often holds a group and its members, which are one light.
    lights = home.topology.widest(call.lights)
    if len(lights) > 1:
        raise InputError("camera_one_light")
    if not lights:
        return []
    item_id, given = lights.pop(), call.data.get
    pattern = MapPattern.on(
        home.topology,
        item_id,
        given("brightness") or _BRIGHTNESS,
        given("every") or 1,
        given("duration") or _DURATION_S,
    )
    home.overlays.check_room([pattern])

    def show(now_s: float) -> Iterable[str]:
        return home.overlays.add(pattern, None, now_s)

    return [partial(home.lights.async_apply, item_id, call.context, show)]


def has_videos(fields: Mapping[str, object]) -> bool:
    return not all(is_blank(fields.get(key)) for key in VIDEO_FIELDS)


async def async_map_from_videos(home: Home, fields: Mapping[str, Any]) -> dict[str, object]:
    """Return the fields of the map that a call of `save_map` has filmed."""
    hass, given = home.hass, fields.get(_VIDEOS)
    names = [] if is_blank(given) else given if isinstance(given, list) else [given]
    async with async_videos(hass, names, _VIDEOS) as videos:
        if not (is_blank(fields.get(DATA)) and is_blank(fields.get(MEDIA))):
            raise InputError("map_needs_one_source")
        if is_blank(fields.get(_LIGHT)):
            raise InputError("missing_value", field=_LIGHT)
        check_view_count(len(videos))
        light = light_to_map(hass, home.topology, fields[_LIGHT])
        views = await async_read_views(hass, videos, light)
    places = await async_find_places(hass, [view.points for view in views], light)
    pixel_map = await hass.async_add_executor_job(map_of_points, places.points)
    return {CONF_NAME: fields[CONF_NAME], **pack_map(pixel_map)}
