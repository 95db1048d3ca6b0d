"""An item as JSON for a subentry, which holds its id and name itself. References are ids."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
from typing import Any

from ..model.chips import Timing
from ..model.layout import AtStart, Chain, Gap, Group, Run, Segment, Supply

_RESTORERS: dict[str, Any] = {
    "white_balance": tuple,
    "segments": tuple,
    "at_start": AtStart,
    "timing": lambda timing: Timing(**timing),
    "parts": lambda parts: tuple(Run(**part) if "chain" in part else Gap(**part) for part in parts),
}


def plain(value: Any) -> Any:
    """Return a value as JSON gives it back."""
    if is_dataclass(value):
        return {field.name: plain(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, tuple):
        return [plain(part) for part in value]
    return value.value if isinstance(value, Enum) else value


def to_stored(item: Chain | Supply | Segment | Group) -> dict[str, Any]:
    return {key: value for key, value in plain(item).items() if key not in ("id", "name")}


def from_stored[T: Chain | Supply | Segment | Group](
    kind: type[T], item_id: str, name: str, data: Mapping[str, Any]
) -> T:
    """Restore an item. Keys that a later release has added are passed over, so one can go back."""
    known = {field.name for field in fields(kind)}
    values = {
        key: _RESTORERS[key](value) if key in _RESTORERS and value is not None else value
        for key, value in data.items()
        if key in known
    }
    return kind(id=item_id, name=name, **values)
