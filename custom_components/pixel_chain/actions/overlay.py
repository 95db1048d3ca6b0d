"""Drawing colours, effects and gauges over lights, and clearing them again."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from itertools import pairwise
import re
from typing import Any

from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant, valid_entity_id

from ..engine.effects import make_call
from ..engine.effects.settings import DURATION
from ..engine.effects.signs.settings import TEXT
from ..engine.model.colour import MAX_BRIGHTNESS, WHITE, Rgb
from ..engine.model.errors import InputError
from ..engine.model.layout import MAX_OUTPUTS, MAX_PIXELS
from ..engine.parsing.colour import parse_colour, parse_colours
from ..engine.parsing.duration import parse_duration
from ..engine.parsing.pixels import pixels_text
from ..engine.parsing.typed import (
    PER_CENT,
    SHARE,
    parse_choice,
    parse_flag,
    parse_name,
    parse_number,
    parse_whole,
    short_repr,
    tidy,
)
from ..engine.render.gauge import Gauge, Glide, Style
from ..engine.render.overlay import Overlay
from ..home import Home
from ..picture.gauges import MAX_LEVEL, LevelSource
from ..picture.overlays import default_name
from .effects import setting_field
from .schema import optional, read_text
from .targets import LightCall, Step, register_light_action

MAX_COLOURS = MAX_OUTPUTS * MAX_PIXELS
MAX_PRIORITY = 1000
MAX_FLASHES = 1000
MAX_THRESHOLDS = 15
MAX_GLIDE_S = 60

_USUAL = Gauge()
_GAUGE_ONLY = {"attribute", "minimum", "maximum", "style", "dot_size", "thresholds"}
_CONFLICTS = (("rgb_color", "colors"), ("flashes", "duration"), ("level", "sensor"), ("thresholds", "effect"))
_UNCLEAR_COMMA = re.compile(r",\d{3}|,.*,")
"""Within one threshold, a comma that may well be meant to begin the next one."""
_read_level = partial(parse_number, low=-MAX_LEVEL, high=MAX_LEVEL, units=PER_CENT)


def register(home: Home) -> None:
    name = {CONF_NAME: optional(_read_name)}
    fields = name | {
        "pixels": optional(pixels_text),
        "rgb_color": optional(lambda value, _: parse_colour(value)),
        "colors": optional(_read_colours),
        "effect": optional(read_text),
        "text": setting_field(home.library, TEXT),
        "brightness": optional(partial(parse_whole, low=1, high=MAX_BRIGHTNESS)),
        "opacity": optional(partial(parse_number, low=0, high=1, units=SHARE)),
        "duration": setting_field(home.library, DURATION),
        "priority": optional(partial(parse_whole, low=-MAX_PRIORITY, high=MAX_PRIORITY)),
        "persistent": optional(parse_flag),
        "flashes": optional(partial(parse_whole, low=1, high=MAX_FLASHES)),
        "while_on": optional(_read_entity),
        "stretch": optional(parse_flag),
        "level": optional(_read_level),
        "sensor": optional(_read_entity),
        "attribute": optional(parse_name),
        "minimum": optional(_read_level),
        "maximum": optional(_read_level),
        "style": optional(lambda value, field: Style(parse_choice(value, field, list(Style)))),
        "dot_size": optional(partial(parse_number, low=1, high=MAX_PIXELS)),
        "thresholds": optional(_read_thresholds),
        "transition": optional(partial(parse_duration, low=0, high=MAX_GLIDE_S)),
    }
    register_light_action(home, "overlay", fields, _overlay)
    register_light_action(home, "clear_overlay", name, _clear_overlay)


def _read_name(value: object, field: str) -> str:
    return tidy(parse_name(value, field))


def _read_colours(value: object, field: str) -> list[Rgb]:
    wrong_count = InputError("overlay_colours_count", limit=MAX_COLOURS)
    return list(parse_colours(value, field, MAX_COLOURS, lambda _: wrong_count))


def _read_entity(value: object, field: str) -> str:
    if not isinstance(value, str) or not valid_entity_id(entity_id := tidy(value[:256])):
        raise InputError("overlay_sensor_invalid", field=field, sensor=short_repr(value))
    return entity_id


def _read_thresholds(value: object, field: str) -> tuple[float, ...]:
    if isinstance(value, str):
        # A comma between two digits may be a decimal comma, so it is no separator.
        value = re.split(r"[;\s]+|,(?:\s+|$)", value[:1000].strip(" []\r\n,;"))
    listed = value if isinstance(value, list | tuple) else [value]
    if not 0 < len(listed) <= MAX_THRESHOLDS:
        raise InputError("overlay_thresholds_invalid", limit=MAX_THRESHOLDS)
    for each in listed:
        if isinstance(each, str) and _UNCLEAR_COMMA.search(text := short_repr(each)):
            raise InputError(
                "overlay_thresholds_comma", field=field, value=text, spaced=text.replace(",", ", ")
            )
    thresholds = tuple(_read_level(each, field) for each in listed)
    if any(low >= high for low, high in pairwise(thresholds)):
        raise InputError("overlay_thresholds_invalid", limit=MAX_THRESHOLDS)
    return thresholds


def _overlay(home: Home, call: LightCall) -> list[Step]:
    fields = {key: value for key, value in call.data.items() if value is not None}
    call.caller.require_read_of_entities(fields[key] for key in ("sensor", "while_on") if key in fields)
    for first, second in _CONFLICTS:
        if first in fields and second in fields:
            raise InputError("overlay_conflict", first=first, second=second)
    gauge = source = effect = None
    # A level from a template that has come up empty counts too, or the whole strip would light.
    if call.data.keys() & {"level", "sensor"} or fields.keys() & _GAUGE_ONLY:
        gauge, source = _read_gauge(home.hass, fields)
    if "effect" in fields or "text" in fields:
        settings = {key: fields.get(key) for key in ("colors", "text")}
        effect = make_call(fields.get("effect", "Text"), home.library.current, **settings)
        call.caller.require_read_of_effect(effect)
        home.commands.check_source(effect)
    is_timed = bool(fields.keys() & {"duration", "flashes", "while_on"} or (effect and effect.run_s))
    name = fields.get(CONF_NAME) or default_name(is_timed=is_timed, is_gauge=gauge is not None)

    overlays = {}
    for item_id in home.topology.divide(call.lights, narrow_wins=True):
        overlay = Overlay.over(
            home.topology,
            item_id,
            name,
            colour=fields.get("rgb_color", WHITE),
            pixels=fields.get("pixels"),
            colours=[] if effect else fields.get("colors", []),
            call=effect,
            gauge=gauge,
            stretch=fields.get("stretch", False),
        )
        overlay = replace(
            overlay,
            brightness=fields.get("brightness", MAX_BRIGHTNESS),
            opacity=fields.get("opacity", 1.0),
            priority=fields.get("priority", 0),
            persistent=fields.get("persistent", False),
            duration_s=fields.get("duration", overlay.duration_s),
            sensor=fields.get("sensor"),
        )
        overlays[item_id] = overlay.flashing(fields["flashes"]) if "flashes" in fields else overlay
    home.overlays.check_room(list(overlays.values()))
    add = partial(home.overlays.add, while_on=fields.get("while_on"))
    return [
        partial(home.lights.async_apply, item_id, call.context, partial(add, overlay, source))
        for item_id, overlay in overlays.items()
    ]


def _read_gauge(hass: HomeAssistant, fields: Mapping[str, Any]) -> tuple[Gauge, LevelSource | None]:
    """Return an overlay's gauge, and the entity that sets its level, if one does."""
    level, sensor = fields.get("level"), fields.get("sensor")
    if level is None and sensor is None:
        raise InputError("overlay_level_missing")
    ends = fields.get("minimum", _USUAL.minimum), fields.get("maximum", _USUAL.maximum)
    if ends[0] == ends[1]:
        raise InputError("overlay_range_empty")
    if (thresholds := fields.get("thresholds", ())) and len(fields.get("colors", ())) != len(thresholds) + 1:
        read_as = "; ".join(f"{each:.10g}" for each in thresholds)
        raise InputError("overlay_thresholds_colours", thresholds=read_as, wanted=len(thresholds) + 1)
    gauge = Gauge(
        style=fields.get("style", Style.FILL if thresholds else Style.BAR),
        minimum=ends[0],
        maximum=ends[1],
        dot_pixels=fields.get("dot_size", _USUAL.dot_pixels),
        thresholds=thresholds,
        glide=None if level is None else Glide(level, level),
    )
    if sensor is None:
        return gauge, None
    has_usual_ends = ends == (_USUAL.minimum, _USUAL.maximum)
    source = LevelSource(sensor, fields.get("attribute"), fields.get("transition", 0.0), has_usual_ends)
    source.check(hass)
    return gauge, source


def _clear_overlay(home: Home, call: LightCall) -> list[Step]:
    def clear(item_id: str, _now_s: float) -> Iterable[str]:
        members = home.topology.members.get(item_id, ())
        home.overlays.clear(members, call.data.get(CONF_NAME))
        return members

    return [
        partial(home.lights.async_apply, item_id, call.context, partial(clear, item_id))
        for item_id in call.lights
    ]
