"""Drawing over lights, and clearing that again."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant, ServiceCall, valid_entity_id
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
import probatio

from ..engine.effects import make_call
from ..engine.effects.settings import SETTINGS
from ..engine.model.colour import MAX_BRIGHTNESS, WHITE, Rgb
from ..engine.model.errors import InputError
from ..engine.model.layout import MAX_OUTPUTS, MAX_PIXELS
from ..engine.parsing.colour import parse_colour
from ..engine.parsing.typed import SHARE, parse_flag, parse_name, parse_number, parse_whole, shown, tidy
from ..engine.render.overlay import Overlay, fill_of
from ..light import PixelChainLight
from ..runtime.home import get_home
from ..runtime.overlays import Gauge
from .targets import Step, register_light_action

DEFAULT_NAME = "overlay"
MAX_COLOURS = MAX_OUTPUTS * MAX_PIXELS
MAX_PRIORITY = 1000
_MAX_LEVEL = 1e15
_FIELDS = (
    *("name", "pixels", "rgb_color", "colors", "effect", "brightness", "opacity", "duration"),
    *("level", "sensor", "minimum", "maximum", "priority", "persistent"),
)


def register(hass: HomeAssistant) -> None:
    # The engine reads the values, so that its messages are the same wherever one is typed.
    schema: VolDictType = {probatio.Optional(field): cv.match_all for field in _FIELDS}
    register_light_action(hass, "overlay", schema, _overlay)
    register_light_action(hass, "clear_overlay", {probatio.Optional(CONF_NAME): cv.match_all}, _clear_overlay)


def _name(typed: object) -> str:
    return tidy(parse_name(typed, CONF_NAME))


def _overlay(lights: list[PixelChainLight], call: ServiceCall) -> list[Step]:
    home = get_home(call.hass)
    fields = {key: value for key, value in call.data.items() if value is not None}
    if "colors" in fields and "rgb_color" in fields:
        raise InputError("overlay_conflict", first="rgb_color", second="colors")
    fill, gauge = _bar(call.data)
    effect = None
    if "effect" in fields:
        effect = make_call(str(fields["effect"]), home.presets.calls, colors=fields.get("colors"))
    colours = _colours(fields["colors"]) if "colors" in fields and not effect else []

    overlays = {}
    for light in lights:
        overlay = Overlay.over(
            home.topology,
            light.item_id,
            _name(fields.get(CONF_NAME, DEFAULT_NAME)),
            colour=parse_colour(fields.get("rgb_color", WHITE)),
            pixels=fields.get("pixels"),
            colours=colours,
            call=effect,
            is_bar=fill is not None,
        )
        overlays[light.item_id] = _adjusted(replace(overlay, fill=1.0 if fill is None else fill), fields)
    home.overlays.check_room(list(overlays.values()))
    return [
        partial(home.lights.async_apply, item_id, call.context, partial(home.overlays.add, overlay, gauge))
        for item_id, overlay in overlays.items()
    ]


def _adjusted(overlay: Overlay, fields: Mapping[str, Any]) -> Overlay:
    return replace(
        overlay,
        brightness=parse_whole(fields.get("brightness", MAX_BRIGHTNESS), "brightness", 1, MAX_BRIGHTNESS),
        opacity=parse_number(fields.get("opacity", 1), "opacity", 0, 1, SHARE),
        priority=parse_whole(fields.get("priority", 0), "priority", -MAX_PRIORITY, MAX_PRIORITY),
        persistent=parse_flag(fields.get("persistent", False), "persistent"),
        duration_s=SETTINGS["duration"].read(fields["duration"])
        if "duration" in fields
        else overlay.duration_s,
    )


def _colours(value: object) -> list[Rgb]:
    if not isinstance(value, list | tuple):
        return list(SETTINGS["colors"].read(value))
    if not 0 < len(value) <= MAX_COLOURS:
        raise InputError("overlay_colours_count", limit=MAX_COLOURS)
    return [parse_colour(colour) for colour in value]


def _bar(fields: Mapping[str, Any]) -> tuple[float | None, Gauge | None]:
    """Return how far a bar is filled, if this is one, and the sensor that it follows."""
    level, sensor = fields.get("level"), fields.get("sensor")
    if level is not None and sensor is not None:
        raise InputError("overlay_conflict", first="level", second="sensor")
    if level is None and sensor is None:
        # A template that has come up empty must not light the whole strip.
        if fields.keys() & {"level", "sensor", "minimum", "maximum"}:
            raise InputError("overlay_level_missing")
        return None, None
    minimum, maximum = (
        parse_number(default if fields.get(field) is None else fields[field], field, -_MAX_LEVEL, _MAX_LEVEL)
        for field, default in (("minimum", 0), ("maximum", 100))
    )
    if minimum == maximum:
        raise InputError("overlay_range_empty")
    if sensor is None:
        return fill_of(
            parse_number(level, "level", -_MAX_LEVEL, _MAX_LEVEL, {"%": 1}), minimum, maximum
        ), None
    if not isinstance(sensor, str) or not valid_entity_id(entity_id := tidy(sensor[:256])):
        raise InputError("overlay_sensor_invalid", sensor=shown(sensor))
    return 0.0, Gauge(entity_id, minimum, maximum)


def _clear_overlay(lights: list[PixelChainLight], call: ServiceCall) -> list[Step]:
    home = get_home(call.hass)
    name = None if call.data.get(CONF_NAME) is None else _name(call.data[CONF_NAME])

    def clear(item_id: str, _now_s: float) -> Iterable[str]:
        members = home.topology.members.get(item_id, ())
        home.overlays.clear(members, name)
        return members

    return [
        partial(home.lights.async_apply, light.item_id, call.context, partial(clear, light.item_id))
        for light in lights
    ]
