"""The fields of `overlay` that make it show a level."""

from collections.abc import Mapping
from functools import partial
from itertools import pairwise
import re
from typing import Any

from homeassistant.core import HomeAssistant, valid_entity_id

from ..engine.model.errors import InputError
from ..engine.model.layout import MAX_PIXELS
from ..engine.parsing.duration import parse_duration
from ..engine.parsing.typed import parse_choice, parse_name, parse_number, shown, tidy
from ..engine.render.gauge import Gauge, Glide, Style
from ..picture.gauges import MAX_LEVEL, LevelSource
from .schema import Field, optional

MAX_THRESHOLDS = 15
MAX_GLIDE_S = 60
_USUAL = Gauge()
_read_level = partial(parse_number, low=-MAX_LEVEL, high=MAX_LEVEL, units={"%": 1})


def read_entity(value: object, label: str) -> str:
    if not isinstance(value, str) or not valid_entity_id(entity_id := tidy(value[:256])):
        raise InputError("overlay_sensor_invalid", sensor=shown(value))
    return entity_id


def _read_thresholds(value: object, label: str) -> tuple[float, ...]:
    if isinstance(value, str):
        # A comma between two digits may be a decimal comma, which the reader of numbers decides.
        value = re.split(r"[;\s]+|,(?:\s+|$)", value[:1000].strip(" []\r\n,;"))
    listed = value if isinstance(value, list | tuple) else [value]
    if not 0 < len(listed) <= MAX_THRESHOLDS:
        raise InputError("overlay_thresholds_invalid", limit=MAX_THRESHOLDS)
    thresholds = tuple(_read_level(each, label) for each in listed)
    if any(low >= high for low, high in pairwise(thresholds)):
        raise InputError("overlay_thresholds_invalid", limit=MAX_THRESHOLDS)
    return thresholds


FIELDS: Mapping[str, Field] = {
    "level": optional(_read_level),
    "sensor": Field(read_entity, may_be_empty=True, names_entity=True),
    "attribute": optional(parse_name),
    "minimum": optional(_read_level),
    "maximum": optional(_read_level),
    "style": optional(lambda value, label: Style(parse_choice(value, label, list(Style)))),
    "dot_size": optional(partial(parse_number, low=1, high=MAX_PIXELS)),
    "thresholds": optional(_read_thresholds),
    "transition": optional(lambda value, label: parse_duration(value, label, 0, MAX_GLIDE_S)),
}


def read_gauge(hass: HomeAssistant, data: Mapping[str, Any]) -> tuple[Gauge | None, LevelSource | None]:
    """Return an overlay's gauge, if it has one, and the entity that sets its level, if one does."""
    fields = {key: value for key, value in data.items() if value is not None}
    level, sensor = fields.get("level"), fields.get("sensor")
    if level is not None and sensor is not None:
        raise InputError("overlay_conflict", first="a level", second="a sensor")
    ends = fields.get("minimum", _USUAL.minimum), fields.get("maximum", _USUAL.maximum)
    # The default range doesn't ask for a gauge: the editor of 1.0.0 wrote it into every overlay's call.
    has_usual_ends = ends == (_USUAL.minimum, _USUAL.maximum)
    if level is None and sensor is None:
        # A template that has come up empty must not light the whole strip.
        asking = fields.keys() & {"attribute", "style", "dot_size", "thresholds"}
        if data.keys() & {"level", "sensor"} or asking or not has_usual_ends:
            raise InputError("overlay_level_missing")
        return None, None
    if ends[0] == ends[1]:
        raise InputError("overlay_range_empty")
    if thresholds := fields.get("thresholds", ()):
        if "effect" in fields:
            raise InputError("overlay_conflict", first="thresholds", second="an effect")
        if len(fields.get("colors", ())) != len(thresholds) + 1:
            raise InputError("overlay_thresholds_colours", wanted=len(thresholds) + 1)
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
    source = LevelSource(sensor, fields.get("attribute"), fields.get("transition", 0.0), has_usual_ends)
    source.check(hass)
    return gauge, source
