"""Adding or changing a segment."""

from collections.abc import Sequence
from dataclasses import replace
from typing import override

from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import selector
import probatio

from ..engine.document import edits
from ..engine.document.fields import SEGMENT, read_fields
from ..engine.document.read import with_lost_chains
from ..engine.model.layout import AtStart, Balance, Layout, Run, Segment
from ..engine.parsing.pixels import format_pixels, parse_pixels
from ..runtime.names import name_to_store, shown_name
from ..runtime.registries import area_name
from .form import Dropdown, Fields, Text, Values, as_typed, collapsed, flattened, one_of, orders
from .white import WhiteSteps


class SegmentFlow(WhiteSteps):
    """Adds or changes a segment, with the white balance as a further step."""

    @override
    def fields(self, layout: Layout) -> Fields:
        former = layout.segments.get(self.item_id)
        if not layout.chains and not former:
            raise AbortFlow("no_chains")
        fields: Fields = {probatio.Required("name"): Text()}
        if len(layout.chains) > 1:
            chains = sorted(layout.chains.values(), key=lambda chain: chain.output)
            labels = {chain.id: f"{chain.output}: {chain.name} (1-{chain.pixels})" for chain in chains}
            fields[probatio.Required("chain", default=self._first_chain(layout) or chains[0].id)] = one_of(
                labels
            )
        fields[probatio.Required("pixels")] = Text()
        more: Fields = {
            probatio.Optional("at_start"): Dropdown(
                {choice.value: choice.value for choice in AtStart}, "at_start"
            ),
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
            return {"more": {"at_start": AtStart.RESTORE.value}}
        more = {
            "at_start": former.at_start.value,
            "order": former.order,
            "white_balance": as_typed(former.white_balance),
        }
        pixels = format_pixels(former.parts, layout.chains, chain_id=self._first_chain(layout))
        return {"name": shown_name(self.hass, former), "pixels": pixels, "more": flattened(more)}

    @override
    def edit(self, layout: Layout, values: Values) -> Layout:
        given = flattened(self.first_values(layout) | values, "more")
        given["area"] = area_name(self.hass, given.get("area"))
        read = read_fields({key: given.get(key) for key in SEGMENT}, SEGMENT, "", ("pixels",))
        chain_id = given["chain"] if given.get("chain") in layout.chains else None
        parts = parse_pixels(read.pop("pixels"), layout.chains, chain_id=chain_id)
        if former := layout.segments.get(self.item_id):
            read |= {"area": former.area, "hidden": former.hidden}
            parts = with_lost_chains(parts, former, layout)
        name = name_to_store(self.hass, former, values["name"])
        return edits.with_segment(layout, Segment(id=self.item_id, name=name, parts=parts, **read))

    @override
    def sample(self, layout: Layout) -> tuple[Sequence[Run], Balance]:
        segment = layout.segments[self.item_id]
        if not layout.is_wired(segment):
            raise AbortFlow("segment_not_wired")
        return segment.runs, segment.white_balance or layout.chains[segment.runs[0].chain].white_balance

    @override
    def with_balance(self, layout: Layout, balance: Balance) -> Layout:
        return edits.with_segment(layout, replace(layout.segments[self.item_id], white_balance=balance))
