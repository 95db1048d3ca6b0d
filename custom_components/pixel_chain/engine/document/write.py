"""From a `Layout` to its document."""

from collections import Counter
from collections.abc import Mapping
import json
from typing import Any

from ..model.layout import Chain, Group, Layout, Segment, Supply
from ..parsing.pixels import format_pixels
from ..parsing.shape import write_group_shape, write_shape
from ..parsing.typed import MAX_NAME_LENGTH, tidy
from .inputs import write_input
from .names import LightNames, is_light_id
from .read import VERSION

type Json = dict[str, Any]

# Items with every default. A value that equals theirs is not written.
_CHAIN = Chain(id="", name="", output=0, chip="", pixels=0)
_SUPPLY = Supply(id="", name="", amps=0)
_SEGMENT = Segment(id="", name="", parts=())

_MAX_REFERENCE_LENGTH = 300
"""Of a name with its escapes. Each group repeats its members' names, and the text has a limit."""


def write_document(
    layout: Layout, lights: Mapping[str, str], names: Mapping[str, LightNames] | None = None
) -> Json:
    """Return the document. `lights` gives the entity id of every segment in the home.

    Values that are the default are left out, and so are references to what has been deleted.
    """
    supplies = _references(layout.supplies)
    members = {**lights, **_references(layout.segments)}
    named = {item_id: _names(each) for item_id, each in (names or {}).items()}
    chains = sorted(layout.chains.values(), key=lambda chain: chain.output)
    document = {
        "version": VERSION,
        "chains": [_set_keys(_chain(chain, supplies)) for chain in chains],
        "supplies": [_set_keys(_supply(supply)) for supply in layout.supplies.values()],
        "segments": [
            _set_keys(_segment(segment, layout) | named.get(segment.id, {}))
            for segment in layout.segments.values()
        ],
        "groups": [
            _set_keys(_group(group, members) | named.get(group.id, {})) for group in layout.groups.values()
        ],
    }
    if layout.inputs:
        awaited = {
            item.light: item.light
            for item in layout.inputs.values()
            if item.light and is_light_id(item.light)
        }
        shown_on = {**awaited, **lights, **_references({**layout.segments, **layout.groups})}
        document["inputs"] = [_set_keys(write_input(item, shown_on)) for item in layout.inputs.values()]
    return document


def _chain(chain: Chain, supplies: Mapping[str, str]) -> Json:
    timing = chain.timing and {
        "t0h_ns": chain.timing.t0h_ns,
        "t1h_ns": chain.timing.t1h_ns,
        "period_ns": chain.timing.period_ns,
        "reset_ns": chain.timing.reset_ns,
    }
    return {
        "id": chain.id,
        "name": chain.name,
        "output": chain.output,
        "chip": chain.chip,
        "pixels": chain.pixels,
        "order": chain.order,
        "white_kelvin": whites[0] if len(whites := list(chain.white_kelvin)) == 1 else whites or None,
        "direct_white": chain.direct_white or None,
        "max_brightness": _unless(_CHAIN.max_brightness, chain.max_brightness),
        "gamma": _unless(_CHAIN.gamma, chain.gamma),
        "white_balance": _unless(list(_CHAIN.white_balance), list(chain.white_balance)),
        "floor": _unless(_CHAIN.floor, chain.floor),
        "volts": _unless(_CHAIN.volts, chain.volts),
        "supply": supplies.get(chain.supply or ""),
        "timing": timing,
        "channel_ma": chain.channel_ma,
        "idle_ma": chain.idle_ma,
    }


def _supply(supply: Supply) -> Json:
    return {
        "id": supply.id,
        "name": supply.name,
        "amps": supply.amps,
        "relay": supply.relay,
        "relay_on_delay_s": _unless(_SUPPLY.relay_on_delay_s, supply.relay_on_delay_s),
        "relay_off_delay_s": _unless(_SUPPLY.relay_off_delay_s, supply.relay_off_delay_s),
    }


def _segment(segment: Segment, layout: Layout) -> Json:
    return {
        "id": segment.id,
        "name": segment.name,
        "pixels": format_pixels(segment.parts, layout.chains),
        "shape": write_shape(segment.shape),
        "white_balance": segment.white_balance and list(segment.white_balance),
        "order": segment.order,
        "at_start": _unless(_SEGMENT.at_start.value, segment.at_start.value),
        "area": segment.area,
        "hidden": segment.hidden or None,
        "night_light": segment.night_light or None,
        "keep_effect": segment.keep_effect or None,
    }


def _group(group: Group, members: Mapping[str, str]) -> Json:
    return {
        "id": group.id,
        "name": group.name,
        "segments": [members.get(key, key) for key in group.segments if key in members or is_light_id(key)],
        "shape": write_group_shape(group.shape),
        "lit_only": group.lit_only or None,
        "keep_effect": group.keep_effect or None,
        "area": group.area,
    }


def _names(names: LightNames) -> Json:
    return {"entity_id": names.entity_id, "entity_name": names.entity_name, "device_name": names.device_name}


def _unless[T](default: T, value: T) -> T | None:
    return None if value == default else value


def _set_keys(item: Json) -> Json:
    return {key: value for key, value in item.items() if value is not None}


def _references(items: Mapping[str, Segment | Group | Supply]) -> dict[str, str]:
    """Call each item by its name, or by its id if the name is blank, very long, or not its alone."""
    uses = Counter(tidy(item.name) for item in items.values())

    def will_do(name: str) -> bool:
        is_short = len(name) <= MAX_NAME_LENGTH and len(json.dumps(name)) <= _MAX_REFERENCE_LENGTH
        return is_short and bool(tidy(name)) and uses[tidy(name)] == 1

    return {item.id: item.name if will_do(item.name) else item.id for item in items.values()}
