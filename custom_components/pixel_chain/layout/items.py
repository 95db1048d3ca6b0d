"""The data of each kind of subentry. The subentry itself holds the item's id and name. References are ids.

The `decode_` functions raise one of `DAMAGE` for data that can't be used. They pass over unknown keys. A
missing optional key takes its default, so a new key needs no migration.
"""

from collections.abc import Mapping
from typing import Any

from ..core.store import Json
from ..engine.document import fields
from ..engine.document.inputs import make_input
from ..engine.inputs.protocols import INPUT_PROTOCOLS
from ..engine.model.chips import Timing
from ..engine.model.layout import MAX_PIXELS, Chain, Gap, Group, Input, Run, Segment, Supply
from ..engine.parsing.shape import write_group_shape, write_shape

type Data = Mapping[str, Any]


def encode_chain(chain: Chain) -> Json:
    return {
        "output": chain.output,
        "chip": chain.chip,
        "pixels": chain.pixels,
        "order": chain.order,
        "gamma": chain.gamma,
        "white_balance": list(chain.white_balance),
        "floor": chain.floor,
        "volts": chain.volts,
        "supply": chain.supply,
        "timing": _encode_timing(chain.timing) if chain.timing else None,
        "channel_ma": chain.channel_ma,
        "idle_ma": chain.idle_ma,
        "white_kelvin": list(chain.white_kelvin),
        "direct_white": chain.direct_white,
        "max_brightness": chain.max_brightness,
    }


def decode_chain(chain_id: str, name: str, data: Data) -> Chain:
    keys = ("output", "chip", "pixels", "order", "gamma", "white_balance", "floor", "volts")
    return Chain(
        id=chain_id,
        name=name,
        supply=_optional_text(data.get("supply")),
        timing=_decode_timing(data.get("timing")),
        **_checked(data, fields.CHAIN, *keys, "channel_ma", "idle_ma"),
        **_checked(data, fields.CHAIN, "white_kelvin", "direct_white", "max_brightness"),
    )


def encode_supply(supply: Supply) -> Json:
    return {
        "amps": supply.amps,
        "relay": supply.relay,
        "relay_on_delay_s": supply.relay_on_delay_s,
        "relay_off_delay_s": supply.relay_off_delay_s,
    }


def decode_supply(supply_id: str, name: str, data: Data) -> Supply:
    return Supply(
        id=supply_id,
        name=name,
        relay=_optional_text(data.get("relay")),
        **_checked(data, fields.SUPPLY, "amps", "relay_on_delay_s", "relay_off_delay_s"),
    )


def encode_segment(segment: Segment) -> Json:
    return {
        "parts": [_encode_part(part) for part in segment.parts],
        "white_balance": list(segment.white_balance) if segment.white_balance else None,
        "order": segment.order,
        "at_start": segment.at_start.value,
        "area": segment.area,
        "hidden": segment.hidden,
        "night_light": segment.night_light,
        "keep_effect": segment.keep_effect,
    } | ({"shape": write_shape(segment.shape)} if segment.shape else {})


def decode_segment(segment_id: str, name: str, data: Data) -> Segment:
    segment = Segment(
        id=segment_id,
        name=name,
        parts=tuple(map(_decode_part, data["parts"])),
        area=_optional_text(data.get("area")),
        **_checked(data, fields.SEGMENT, "white_balance", "order", "at_start", "hidden"),
        **_checked(data, fields.SEGMENT, "night_light", "keep_effect", "shape"),
    )
    if not segment.runs:
        raise ValueError("a segment has no pixels")
    return segment


def encode_group(group: Group) -> Json:
    return {
        "segments": list(group.segments),
        "lit_only": group.lit_only,
        "keep_effect": group.keep_effect,
        "area": group.area,
    } | ({"shape": write_group_shape(group.shape)} if group.shape else {})


def decode_group(group_id: str, name: str, data: Data) -> Group:
    if not isinstance(data["segments"], list | tuple):
        raise TypeError("a group's segments are not a list")
    return Group(
        id=group_id,
        name=name,
        segments=tuple(map(_text, data["segments"])),
        area=_optional_text(data.get("area")),
        **_checked(data, fields.GROUP, "lit_only", "keep_effect", "shape"),
    )


def encode_input(item: Input) -> Json:
    """The other keys are those that the protocol declares."""
    return {"protocol": item.protocol, "light": item.light, **item.settings}


def decode_input(input_id: str, name: str, data: Data) -> Input:
    _optional_text(data.get("light"))
    keys = ("protocol", "light", *INPUT_PROTOCOLS[data["protocol"]].settings)
    return make_input(input_id, name, {key: data[key] for key in keys if data.get(key) is not None}, "")


def _encode_timing(timing: Timing) -> Json:
    return {
        "t0h_ns": timing.t0h_ns,
        "t1h_ns": timing.t1h_ns,
        "period_ns": timing.period_ns,
        "reset_ns": timing.reset_ns,
    }


def _decode_timing(data: Data | None) -> Timing | None:
    if data is None:
        return None
    return Timing(**_checked(data, fields.TIMING, "t0h_ns", "t1h_ns", "period_ns", "reset_ns"))


def _encode_part(part: Run | Gap) -> Json:
    if isinstance(part, Gap):
        return {"pixels": part.pixels}
    return {"chain": part.chain, "first": part.first, "last": part.last}


def _decode_part(data: Data) -> Run | Gap:
    if "chain" in data:
        return Run(_text(data["chain"]), _whole(data["first"], 1), _whole(data["last"], 1))
    return Gap(_whole(data["pixels"], 0))


def _checked(data: Data, parsers: fields.Fields, *keys: str) -> Json:
    """Return the values of those keys that are set. Each must be within the limits of a layout document."""
    return {key: parsers[key](data[key], key) for key in keys if data.get(key) is not None}


def _whole(value: object, low: int) -> int:
    if not isinstance(value, int) or not low <= value <= MAX_PIXELS:
        raise ValueError(f"{value!r} is not a whole number from {low} to {MAX_PIXELS}")
    return value


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{value!r} is not text")
    return value


def _optional_text(value: object) -> str | None:
    return None if value is None else _text(value)
