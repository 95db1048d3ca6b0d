"""The data of an item's subentry: a key for each of its fields. References are ids."""

from collections.abc import Callable, Mapping
from typing import Any

from ..core.store import Json
from ..engine.document.fields import Field, Kind
from ..engine.model.layout import MAX_PIXELS, AreaName, Gap, LightId, Members, Parts, RelayId, Run, SupplyId


def encode[T](kind: Kind[T], item: T) -> Json:
    """Return every field, so that a value that was removed replaces the stored one."""
    return {field.name: _encode_value(field, value) for field, value in kind.values_of(item)}


def decode[T](kind: Kind[T], item_id: str, name: str, data: Mapping[str, Any]) -> T:
    """Raise one of `DAMAGE` for data that can't be used.

    Unknown keys are passed over, and a missing key takes its default, so a new field needs no migration.
    """
    values = {
        key: _decode_value(field, data[field.name])
        for key, field in kind.fields_for(data).items()
        if field.is_required or data.get(field.name) is not None
    }
    return kind.make(item_id, name, values)


def _encode_value(field: Field, value: Any) -> object:
    if field.type is Parts:
        return [_encode_part(part) for part in value]
    if field.type is Members:
        return list(value)
    return None if value is None else field.write(value)


def _encode_part(part: Run | Gap) -> Json:
    if isinstance(part, Gap):
        return {"pixels": part.pixels}
    return {"chain": part.chain, "first": part.first, "last": part.last}


def _decode_value(field: Field, value: Any) -> object:
    if field.inner:
        value = {key: value[key] for key in field.inner if key in value}
    return _DECODERS[field.type](value) if field.type in _DECODERS else field.read(value, field.key)


def _parts(value: Any) -> Parts:
    parts = tuple(
        Run(_text(part["chain"]), _whole(part["first"], 1), _whole(part["last"], 1))
        if "chain" in part
        else Gap(_whole(part["pixels"], 0))
        for part in value
    )
    if not any(isinstance(part, Run) for part in parts):
        raise ValueError("a segment has no pixels")
    return parts


def _members(value: object) -> Members:
    if not isinstance(value, list | tuple):
        raise TypeError("a group's segments are not a list")
    return tuple(map(_text, value))


def _whole(value: object, low: int) -> int:
    if not isinstance(value, int) or not low <= value <= MAX_PIXELS:
        raise ValueError(f"{value!r} is not a whole number from {low} to {MAX_PIXELS}")
    return value


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{value!r} is not text")
    return value


# Ids, and names that Home Assistant has given, are stored exactly.
_DECODERS: dict[object, Callable[[Any], object]] = {
    Parts: _parts,
    Members: _members,
    **dict.fromkeys((SupplyId, LightId, RelayId, AreaName), _text),
}
