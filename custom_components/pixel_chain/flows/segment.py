"""Adding or changing a segment."""

from collections.abc import Sequence
from dataclasses import replace
from typing import override

from homeassistant.config_entries import SOURCE_USER
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import selector
import probatio

from ..const import DOMAIN
from ..engine.document import edits
from ..engine.document.fields import Field
from ..engine.document.kinds import SEGMENTS
from ..engine.document.read import with_lost_chains
from ..engine.model.errors import InputError
from ..engine.model.layout import Balance, Layout, Parts, Run, Segment
from ..engine.model.shapes import Shape
from ..engine.parsing.pixels import format_pixels, parse_pixels
from ..layout.subentries import layout_of
from .form import Fields, Text, Values, inserted, one_of
from .item_form import Control, ItemForm
from .shape import ShapeSteps


def _labels(layout: Layout) -> dict[str, str]:
    chains = sorted(layout.chains.values(), key=lambda chain: chain.output)
    return {chain.id: f"{chain.output}: {chain.name} (1-{chain.pixels})" for chain in chains}


class _SegmentForm(ItemForm):
    """Also asks for the chain on which the pixels begin, which may be another bridge's."""

    def __init__(self, hass: HomeAssistant, layout: Layout, item_id: str, shape: Control) -> None:
        super().__init__(hass, SEGMENTS, layout, item_id)
        self._shape = shape
        first_chain = self.former.runs[0].chain if self.former else None
        self._first_chain = first_chain if first_chain in layout.chains else None
        self._chosen_chain: str | None = None

    @override
    def control(self, field: Field) -> Control:
        if field.type is Parts:
            return Control(Text(), self._show_pixels, self._take_pixels)
        return self._shape if field.type is Shape else super().control(field)

    def _show_pixels(self, parts: Parts | None) -> str | None:
        return format_pixels(parts, self.layout.chains, chain_id=self._first_chain) if parts else None

    def _take_pixels(self, text: object) -> Parts:
        parts = parse_pixels(text, self.layout.chains, chain_id=self._chosen_chain)
        return with_lost_chains(parts, self.former, self.layout) if self.former else parts

    @override
    def fields(self) -> Fields:
        if not self.layout.chains and not self.former:
            raise AbortFlow("no_chains")
        here = _labels(self.layout)
        elsewhere = {
            key: f"{entry.title} \N{SINGLE RIGHT-POINTING ANGLE QUOTATION MARK} {label}"
            for entry in self.hass.config_entries.async_loaded_entries(DOMAIN)
            if self.former and self.item_id not in entry.subentries
            for key, label in _labels(layout_of(entry)).items()
        }
        if len(here) < 2 and not elsewhere:
            return super().fields()
        # Another bridge is never the default, so that only a choice moves the segment.
        default = self._first_chain or next(iter(here), probatio.UNDEFINED)
        marker = (probatio.Required if here else probatio.Optional)("chain", default=default)
        return inserted(super().fields(), "pixels", {marker: one_of(here | elsewhere)})

    @override
    def extra_fields(self) -> Fields:
        return (
            {probatio.Optional("match_white", default=False): selector.BooleanSelector()}
            if self.former
            else {}
        )

    @override
    def edit(self, values: Values) -> Layout:
        self._chosen_chain = values["chain"] if values.get("chain") in self.layout.chains else None
        return edits.with_segment(self.layout, self.read(values))


class SegmentFlow(ShapeSteps):
    """Adds or changes a segment, or moves it to another bridge. The white balance is a further step."""

    @property
    @override
    def _entry_id(self) -> str:
        """That of the bridge which has the segment by now."""
        holders = (
            each for each in self.hass.config_entries.async_entries(DOMAIN) if self.item_id in each.subentries
        )
        return next((entry.entry_id for entry in holders), super()._entry_id)

    @override
    def edited_layouts(self, values: Values) -> dict[str, Layout]:
        """A segment that gets another bridge's chain moves there. It keeps its id, and so its entity."""
        source, chain_id = self.entry, values.get("chain")
        if self.source == SOURCE_USER or not chain_id or chain_id in source.subentries:
            return super().edited_layouts(values)
        entries = self.hass.config_entries.async_entries(DOMAIN)
        if (target := next((entry for entry in entries if chain_id in entry.subentries), None)) is None:
            raise InputError("chain_gone", field="chain")
        left, entered = layout_of(source), layout_of(target)
        if self.item_id not in left.segments:
            raise InputError("segment_not_movable")
        entered.segments[self.item_id] = left.segments.pop(self.item_id)
        return {target.entry_id: self.edit(entered, values), source.entry_id: left}

    @override
    def form(self, layout: Layout) -> ItemForm:
        return _SegmentForm(self.hass, layout, self.item_id, self.shape_control())

    @override
    def unshaped(self, values: Values) -> Segment:
        chain_id = values.get("chain")
        entries = self.hass.config_entries.async_entries(DOMAIN)
        layout = layout_of(next((each for each in entries if chain_id in each.subentries), self.entry))
        chain_id = chain_id if chain_id in layout.chains else None
        parts = parse_pixels(values["pixels"], layout.chains, chain_id=chain_id)
        return Segment(id=self.item_id, name=str(values["name"]), parts=parts)

    @override
    def sample(self, layout: Layout) -> tuple[Sequence[Run], Balance]:
        segment = layout.segments[self.item_id]
        if not layout.is_wired(segment):
            raise AbortFlow("segment_not_wired")
        return segment.runs, segment.white_balance or layout.chains[segment.runs[0].chain].white_balance

    @override
    def with_balance(self, layout: Layout, balance: Balance) -> Layout:
        return edits.with_segment(layout, replace(layout.segments[self.item_id], white_balance=balance))
