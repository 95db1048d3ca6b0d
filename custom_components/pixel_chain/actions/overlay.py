"""Drawing over lights, and clearing that again."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial

from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant, ServiceCall

from ..control.commands import check_source
from ..engine.effects import make_call
from ..engine.effects.settings import DURATION
from ..engine.effects.signs.settings import TEXT
from ..engine.model.colour import MAX_BRIGHTNESS, WHITE, Rgb
from ..engine.model.errors import InputError
from ..engine.model.layout import MAX_OUTPUTS, MAX_PIXELS
from ..engine.parsing.colour import parse_colour, split_colours
from ..engine.parsing.pixels import pixels_text
from ..engine.parsing.typed import SHARE, parse_flag, parse_name, parse_number, parse_whole, tidy
from ..engine.render.overlay import Overlay
from ..engine.state.topology import Topology
from ..home import get_home
from .effects import setting_field
from .gauge import FIELDS as GAUGE_FIELDS
from .gauge import read_entity, read_gauge
from .schema import Field, optional, read_text
from .targets import Step, Targets, register_light_action

DEFAULT_NAME = "overlay"
MAX_COLOURS = MAX_OUTPUTS * MAX_PIXELS
MAX_PRIORITY = 1000
MAX_FLASHES = 1000


def register(hass: HomeAssistant) -> None:
    name = {CONF_NAME: optional(_read_name)}
    fields = name | {
        "pixels": optional(pixels_text),
        "rgb_color": optional(lambda value, _: parse_colour(value)),
        "colors": optional(_read_colours),
        "effect": optional(read_text),
        "text": setting_field(hass, TEXT),
        "brightness": optional(partial(parse_whole, low=1, high=MAX_BRIGHTNESS)),
        "opacity": optional(partial(parse_number, low=0, high=1, units=SHARE)),
        "duration": setting_field(hass, DURATION),
        "priority": optional(partial(parse_whole, low=-MAX_PRIORITY, high=MAX_PRIORITY)),
        "persistent": optional(parse_flag),
        "flashes": optional(partial(parse_whole, low=1, high=MAX_FLASHES)),
        "while_on": Field(read_entity, may_be_empty=True, names_entity=True),
        "stretch": optional(parse_flag),
        **GAUGE_FIELDS,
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


def _overlay(lights: Targets, call: ServiceCall) -> list[Step]:
    home = get_home(call.hass)
    fields = {key: value for key, value in call.data.items() if value is not None}
    if "colors" in fields and "rgb_color" in fields:
        raise InputError("overlay_conflict", first="a colour", second="a list of colours")
    if "flashes" in fields and "duration" in fields:
        raise InputError("overlay_conflict", first="a number of flashes", second="a duration")
    gauge, source = read_gauge(call.hass, call.data)
    effect = None
    if "effect" in fields or "text" in fields:
        settings = {key: fields.get(key) for key in ("colors", "text")}
        effect = make_call(fields.get("effect", "Text"), home.library.current, **settings)
        check_source(home, effect)

    overlays = {}
    for item_id in _uncovered(home.topology, lights):
        overlay = Overlay.over(
            home.topology,
            item_id,
            fields.get(CONF_NAME, DEFAULT_NAME),
            colour=fields.get("rgb_color", WHITE),
            pixels=fields.get("pixels"),
            colours=[] if effect else fields.get("colors", []),
            call=effect,
            gauge=gauge,
            stretch=fields.get("stretch", False),
        )
        overlays[item_id] = replace(
            overlay,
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
        partial(home.lights.async_apply, item_id, call.context, partial(add, overlay, source))
        for item_id, overlay in overlays.items()
    ]


def _uncovered(topology: Topology, lights: Targets) -> list[str]:
    """Leave out the lights whose overlay the call's others would replace wholly: each is slow to lay out.

    A batch applies the wider groups first, and segments last.
    """
    in_order = sorted(lights, key=lambda each: -len(topology.members[each]) if each in topology.groups else 0)
    covered, kept = set[str](), []
    for item_id in reversed(in_order):
        if not (covered and covered.issuperset(topology.members[item_id])):
            covered.update(topology.members[item_id])
            kept.append(item_id)
    return kept[::-1]


def _clear_overlay(lights: Targets, call: ServiceCall) -> list[Step]:
    home = get_home(call.hass)

    def clear(item_id: str, _now_s: float) -> Iterable[str]:
        members = home.topology.members.get(item_id, ())
        home.overlays.clear(members, call.data.get(CONF_NAME))
        return members

    return [
        partial(home.lights.async_apply, item_id, call.context, partial(clear, item_id)) for item_id in lights
    ]
