"""Drawing over lights, and clearing that again."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant, ServiceCall, valid_entity_id

from ..engine.effects import make_call
from ..engine.effects.settings import DURATION
from ..engine.model.colour import MAX_BRIGHTNESS, WHITE, Rgb
from ..engine.model.errors import InputError
from ..engine.model.layout import MAX_OUTPUTS, MAX_PIXELS
from ..engine.parsing.colour import parse_colour, split_colours
from ..engine.parsing.pixels import pixels_text
from ..engine.parsing.typed import SHARE, parse_flag, parse_name, parse_number, parse_whole, shown, tidy
from ..engine.render.overlay import Overlay, fill_of
from ..runtime.home import get_home
from ..runtime.overlays import Gauge
from .effects import setting_field
from .schema import Field, optional, read_text
from .targets import Lights, Step, register_light_action

DEFAULT_NAME = "overlay"
MAX_COLOURS = MAX_OUTPUTS * MAX_PIXELS
MAX_PRIORITY = 1000
MAX_FLASHES = 1000
_MAX_LEVEL = 1e15


def register(hass: HomeAssistant) -> None:
    name = {CONF_NAME: optional(_read_name)}
    level = optional(partial(parse_number, low=-_MAX_LEVEL, high=_MAX_LEVEL, units={"%": 1}))
    fields = name | {
        "pixels": optional(pixels_text),
        "rgb_color": optional(lambda value, _: parse_colour(value)),
        "colors": optional(_read_colours),
        "effect": optional(read_text),
        "brightness": optional(partial(parse_whole, low=1, high=MAX_BRIGHTNESS)),
        "opacity": optional(partial(parse_number, low=0, high=1, units=SHARE)),
        "duration": setting_field(hass, DURATION),
        "priority": optional(partial(parse_whole, low=-MAX_PRIORITY, high=MAX_PRIORITY)),
        "persistent": optional(parse_flag),
        "flashes": optional(partial(parse_whole, low=1, high=MAX_FLASHES)),
        "while_on": Field(_read_sensor, may_be_empty=True, names_entity=True),
        "level": level,
        "sensor": Field(_read_sensor, may_be_empty=True, names_entity=True),
        "minimum": level,
        "maximum": level,
    }
    register_light_action(hass, "overlay", fields, _overlay)
    register_light_action(hass, "clear_overlay", name, _clear_overlay)


def _read_name(value: object, label: str) -> str:
    return tidy(parse_name(value, label))


def _read_colours(value: object, label: str) -> list[Rgb]:
    colours = split_colours(value, label)
    if not 0 < len(colours) <= MAX_COLOURS:
        raise InputError("overlay_colours_count", limit=MAX_COLOURS)
    return [parse_colour(colour) for colour in colours]


def _read_sensor(value: object, label: str) -> str:
    if not isinstance(value, str) or not valid_entity_id(entity_id := tidy(value[:256])):
        raise InputError("overlay_sensor_invalid", sensor=shown(value))
    return entity_id


def _overlay(lights: Lights, call: ServiceCall) -> list[Step]:
    home = get_home(call.hass)
    fields = {key: value for key, value in call.data.items() if value is not None}
    if "colors" in fields and "rgb_color" in fields:
        raise InputError("overlay_conflict", first="a colour", second="a list of colours")
    if "flashes" in fields and "duration" in fields:
        raise InputError("overlay_conflict", first="a number of flashes", second="a duration")
    fill, gauge = _bar(call.data)
    effect = None
    if "effect" in fields:
        effect = make_call(fields["effect"], home.library.current, colors=fields.get("colors"))

    overlays = {}
    for item_id in lights:
        overlay = Overlay.over(
            home.topology,
            item_id,
            fields.get(CONF_NAME, DEFAULT_NAME),
            colour=fields.get("rgb_color", WHITE),
            pixels=fields.get("pixels"),
            colours=[] if effect else fields.get("colors", []),
            call=effect,
            is_bar=fill is not None,
        )
        overlays[item_id] = replace(
            overlay,
            fill=1.0 if fill is None else fill,
            brightness=fields.get("brightness", MAX_BRIGHTNESS),
            opacity=fields.get("opacity", 1.0),
            priority=fields.get("priority", 0),
            persistent=fields.get("persistent", False),
            duration_s=fields.get("duration", overlay.duration_s),
        )
        if "flashes" in fields:
            overlays[item_id] = overlays[item_id].flashing(fields["flashes"])
    home.overlays.check_room(list(overlays.values()))
    add = partial(home.overlays.add, while_on=fields.get("while_on"))
    return [
        partial(home.lights.async_apply, item_id, call.context, partial(add, overlay, gauge))
        for item_id, overlay in overlays.items()
    ]


def _bar(fields: Mapping[str, Any]) -> tuple[float | None, Gauge | None]:
    """Return how far a bar is filled, if this is one, and the sensor that sets its level."""
    level, sensor = fields.get("level"), fields.get("sensor")
    if level is not None and sensor is not None:
        raise InputError("overlay_conflict", first="a level", second="a sensor")
    minimum = fields.get("minimum") or 0.0
    maximum = 100.0 if fields.get("maximum") is None else fields["maximum"]
    if level is None and sensor is None:
        # A template that has come up empty must not light the whole strip. The usual ends don't ask for a
        # bar, since automations that were saved in the editor of 1.0.0 all hold them.
        if fields.keys() & {"level", "sensor"} or (minimum, maximum) != (0, 100):
            raise InputError("overlay_level_missing")
        return None, None
    if minimum == maximum:
        raise InputError("overlay_range_empty")
    if sensor is None:
        return fill_of(fields["level"], minimum, maximum), None
    return 0.0, Gauge(sensor, minimum, maximum)


def _clear_overlay(lights: Lights, call: ServiceCall) -> list[Step]:
    home = get_home(call.hass)

    def clear(item_id: str, _now_s: float) -> Iterable[str]:
        members = home.topology.members.get(item_id, ())
        home.overlays.clear(members, call.data.get(CONF_NAME))
        return members

    return [
        partial(home.lights.async_apply, item_id, call.context, partial(clear, item_id)) for item_id in lights
    ]
