"""Adding or changing a segment."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import override

from homeassistant.config_entries import SOURCE_USER
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import selector
import probatio

from ..const import DOMAIN
from ..editing.moving import async_move_segment
from ..engine.document import edits
from ..engine.document.fields import SEGMENT, read_fields
from ..engine.document.read import with_lost_chains
from ..engine.model.errors import InputError
from ..engine.model.layout import AtStart, Balance, Chain, Layout, Run, Segment
from ..engine.parsing.pixels import format_pixels, parse_pixels
from ..layout.names import forget_other_name, name_to_store, shown_name
from ..layout.registries import area_name
from ..layout.subentries import layout_of
from .form import Dropdown, Fields, Result, Text, Values, as_typed, collapsed, flattened, one_of, orders
from .shape import LINE, ShapeSteps


def _label(chain: Chain) -> str:
    return f"{chain.output}: {chain.name} (1-{chain.pixels})"


class SegmentFlow(ShapeSteps):
    """Adds or changes a segment, or moves it to another bridge. The white balance is a further step."""

    _moved_to: str | None = None

    @property
    @override
    def _entry_id(self) -> str:
        return self._moved_to or super()._entry_id

    def _chains_elsewhere(self) -> dict[str, str]:
        return {
            chain.id: f"{entry.title} \N{SINGLE RIGHT-POINTING ANGLE QUOTATION MARK} {_label(chain)}"
            for entry in self.hass.config_entries.async_loaded_entries(DOMAIN)
            if entry.entry_id != self._entry_id
            for chain in sorted(layout_of(entry).chains.values(), key=lambda chain: chain.output)
        }

    @override
    async def async_save(self, values: Values, accepted: dict[str, str | None]) -> Result:
        source, chain_id = self.entry, values.get("chain")
        if self.source == SOURCE_USER or not chain_id or chain_id in source.subentries:
            return await super().async_save(values, accepted)
        entries = self.hass.config_entries.async_entries(DOMAIN)
        if (target := next((entry for entry in entries if chain_id in entry.subentries), None)) is None:
            raise InputError("chain_gone", field="chain")

        def is_accepted(layout: Layout) -> bool:
            self._values, self._asked = values, edits.losses(layout_of(target), layout, self.item_id)
            return not self._asked or self._asked == accepted

        edit = partial(self.edit, values=values)
        if not await async_move_segment(self.hass, self.item_id, source, target, edit, is_accepted):
            return await self.async_step_losses()
        self._moved_to = target.entry_id
        forget_other_name(self.hass, self.item_id, values["name"])
        return await self.async_changed(values)

    @override
    def fields(self, layout: Layout) -> Fields:
        former = layout.segments.get(self.item_id)
        if not layout.chains and not former:
            raise AbortFlow("no_chains")
        fields: Fields = {probatio.Required("name"): Text()}
        elsewhere = self._chains_elsewhere() if former else {}
        if len(layout.chains) > 1 or elsewhere:
            chains = sorted(layout.chains.values(), key=lambda chain: chain.output)
            labels = {chain.id: _label(chain) for chain in chains}
            # Another bridge is never the default, so that only a choice moves the segment.
            default = self._first_chain(layout) or next(iter(labels), probatio.UNDEFINED)
            marker = probatio.Required if chains else probatio.Optional
            fields[marker("chain", default=default)] = one_of(labels | elsewhere)
        fields[probatio.Required("pixels")] = Text()
        more: Fields = {
            probatio.Optional("shape"): self.shape_field(),
            probatio.Optional("at_start"): Dropdown(
                {choice.value: choice.value for choice in AtStart}, "at_start"
            ),
            **{
                probatio.Optional(key, default=getattr(former, key, False)): selector.BooleanSelector()
                for key in ("night_light", "keep_effect")
            },
            probatio.Optional("order"): orders(),
            probatio.Optional("white_balance"): Text(),
        }
        if former:
            fields[probatio.Optional("match_white", default=False)] = selector.BooleanSelector()
        else:
            fields[probatio.Optional("area")] = selector.AreaSelector()
            more[probatio.Optional("hidden", default=False)] = selector.BooleanSelector()
        return fields | {probatio.Optional("more"): collapsed(more)}

    def _first_chain(self, layout: Layout) -> str | None:
        former = layout.segments.get(self.item_id)
        return former.runs[0].chain if former and former.runs[0].chain in layout.chains else None

    @override
    def first_values(self, layout: Layout) -> Values:
        if not (former := layout.segments.get(self.item_id)):
            return {"more": {"shape": LINE, "at_start": AtStart.RESTORE.value}}
        more = {
            "shape": self.shape_choice(former.shape),
            "at_start": former.at_start.value,
            "night_light": former.night_light,
            "keep_effect": former.keep_effect,
            "order": former.order,
            "white_balance": as_typed(former.white_balance),
        }
        pixels = format_pixels(former.parts, layout.chains, chain_id=self._first_chain(layout))
        return {"name": shown_name(self.hass, former), "pixels": pixels, "more": flattened(more)}

    @override
    def edit(self, layout: Layout, values: Values) -> Layout:
        given = flattened(self.first_values(layout) | values, "more")
        given["area"] = area_name(self.hass, given.get("area"))
        shape = self.chosen_shape(given.pop("shape", None))
        read = read_fields({key: given.get(key) for key in SEGMENT}, SEGMENT, "", ("pixels",))
        chain_id = given["chain"] if given.get("chain") in layout.chains else None
        parts = parse_pixels(read.pop("pixels"), layout.chains, chain_id=chain_id)
        if former := layout.segments.get(self.item_id):
            read |= {"area": former.area, "hidden": former.hidden}
            parts = with_lost_chains(parts, former, layout)
        name = name_to_store(self.hass, former, values["name"])
        return edits.with_segment(
            layout, Segment(id=self.item_id, name=name, parts=parts, shape=shape, **read)
        )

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
