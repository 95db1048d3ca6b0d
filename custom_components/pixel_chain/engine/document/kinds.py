"""The kinds of item that a layout holds."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from functools import partial
from typing import Any, override

from ..model.chips import CHIPS
from ..model.layout import (
    MAX_BUTTONS,
    MAX_OUTPUTS,
    MAX_SEGMENTS,
    Button,
    Chain,
    Group,
    Input,
    Segment,
    Supply,
)
from .fallback import read_fallback
from .fields import Field, Kind
from .inputs import InputKind


class _ChainKind(Kind[Chain]):
    """A chain's chip gives the default of its order, and of each figure of its timing."""

    @override
    def _declared_fields(self) -> dict[str, Field]:
        fields = super()._declared_fields()
        return fields | {"order": replace(fields["order"], default=None)}

    @override
    def make(self, item_id: str, name: str, values: Mapping[str, Any]) -> Chain:
        chip = CHIPS[values["chip"]]
        timing = values.get("timing") and asdict(chip.timing) | values["timing"]
        return super().make(item_id, name, {"order": chip.order, **values, "timing": timing})


class _SegmentKind(Kind[Segment]):
    """A segment's fallback may be given in other words than it is written in."""

    @override
    def _declared_fields(self) -> dict[str, Field]:
        fields = super()._declared_fields()
        parsers = {key: field.read for key, field in fields["fallback"].inner.items()}
        return fields | {"fallback": replace(fields["fallback"], read=partial(read_fallback, parsers))}


SUPPLIES = Kind("supply", "supplies", Supply, limit=16)
CHAINS = _ChainKind("chain", "chains", Chain, limit=MAX_OUTPUTS)
SEGMENTS = _SegmentKind("segment", "segments", Segment, limit=MAX_SEGMENTS)
GROUPS = Kind("group", "groups", Group, limit=256)
INPUTS = InputKind("input", "inputs", Input, limit=64)
BUTTONS = Kind("button", "buttons", Button, limit=MAX_BUTTONS)

KINDS: tuple[Kind[Any], ...] = (SUPPLIES, CHAINS, SEGMENTS, GROUPS, INPUTS, BUTTONS)
"""An item refers only to those of earlier kinds."""
