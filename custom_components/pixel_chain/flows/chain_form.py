"""The form for a chain, in the first flow and in the chain's own."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import override

from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector
from homeassistant.util.ulid import ulid_now
import probatio

from ..bridge.link import BridgeInfo
from ..core.errors import message
from ..engine.document import edits
from ..engine.document.fields import Field
from ..engine.document.kinds import CHAINS
from ..engine.model.chips import CHIPS, LABELS, Timing
from ..engine.model.errors import InputError
from ..engine.model.layout import MAX_OUTPUTS, MAX_PIXELS, MAX_SEGMENTS, Chain, Layout
from ..engine.parsing.typed import free_name, is_blank, parse_whole
from ..hubs.fitting import clock_pins
from ..layout.registries import area_name
from .form import USUAL_ORDER, Dropdown, Fields, Values, Whole, collapsed, inserted, one_of, orders
from .item_form import Control, ItemForm

UNKNOWN_CHIP = "unknown"
"""The choice that starts the guide."""


def free_outputs(layout: Layout, info: BridgeInfo | None, former: Chain | None = None) -> dict[str, str]:
    """Return the label of each output that a chain can take."""
    pins = {number: output.pin for number, output in info.outputs.items()} if info else {}
    taken = {chain.output for chain in layout.chains.values()}
    if info:
        taken.update(output for output, chain in clock_pins(layout, info).items() if chain is not former)
    return {
        str(number): f"{number} ({pins[number]})" if pins.get(number) else str(number)
        for number in range(1, MAX_OUTPUTS + 1)
        if (number in pins and number not in taken) or (former and number == former.output)
    }


def _with_changes(base: Values, offered: Values, sent: Values) -> Values:
    """Return `base` with what was sent other than it was offered, in sections too."""
    return base | {
        key: _with_changes(base.get(key, {}), offered.get(key, {}), value)
        if isinstance(value, dict)
        else value
        for key, value in sent.items()
        if value != offered.get(key) and not is_blank(value)
    }


class ChainForm(ItemForm):
    """A new chain comes with its segments, or takes those of a deleted chain."""

    def __init__(
        self,
        hass: HomeAssistant,
        layout: Layout,
        chain_id: str,
        board: BridgeInfo | None,
        deleted: Mapping[str, Chain] | None = None,
    ) -> None:
        super().__init__(hass, CHAINS, layout, chain_id)
        self._board, self._deleted = board, deleted or {}
        self.outputs = free_outputs(layout, board, self.former)
        self._found_order: object = None

    def fields_showing(self, values: Values) -> Fields:
        """Return the fields for these values, whose order the guide may have found."""
        self._found_order = values.get("order")
        return self.fields()

    @override
    def control(self, field: Field) -> Control:
        former = self.former
        match field.key:
            case "output":
                likely = [str(chain.output) for chain in (former, *self._deleted.values()) if chain]
                default = next((each for each in (*likely, *self.outputs) if each in self.outputs), None)
                marker = probatio.Required("output", default=default)
                return Control(Dropdown(self.outputs), lambda _: default, marker=marker)
            case "chip":
                chips = Dropdown({UNKNOWN_CHIP: UNKNOWN_CHIP} | LABELS, "chip", searchable=True)
                # The frontend would fill a required field with the first choice, and show that by its key.
                return Control(chips, marker=None if former else probatio.Optional("chip"))
            case "pixels":
                # They may be left empty for the guide, which counts them.
                return Control(Whole(1, MAX_PIXELS), marker=probatio.Optional("pixels"))
            case "order":
                return self._order_control()
            case "timing":
                return super().control(field)._replace(show=self._show_timing)
        return super().control(field)

    def _order_control(self) -> Control:
        """An order that is the chip's own is shown as such, so that it follows a change of chip."""
        former = self.former
        own = former.order if former and former.order != CHIPS[former.chip].order else USUAL_ORDER
        # The list has all orders of up to four letters.
        unlisted = [each for each in (own, self._found_order) if isinstance(each, str) and len(each) > 4]
        return Control(
            orders(USUAL_ORDER, *unlisted),
            lambda _: own,
            lambda order: None if order == USUAL_ORDER else order,
            probatio.Required("order", default=own),
        )

    def _show_timing(self, timing: Timing | None) -> Values:
        """Show the figures that are not the chip's own. Show all if none differs, or the timing would go."""
        if not timing:
            return {}
        usual, figures = asdict(CHIPS[self.former.chip].timing), asdict(timing)
        differing = {key: value for key, value in figures.items() if value != usual[key]}
        return {key: str(value) for key, value in (differing or figures).items()}

    @override
    def usual_name(self) -> str:
        return free_name(message("usual_chain_name"), (chain.name for chain in self.layout.chains.values()))

    @override
    def extra_fields(self) -> Fields:
        if self.former:
            match_white: Fields = {
                probatio.Optional("match_white", default=False): selector.BooleanSelector()
            }
            return match_white if "r" in self.former.order else {}
        split: Fields = {
            probatio.Optional("count", default=1): Whole(0, MAX_SEGMENTS),
            probatio.Optional("zigzag", default=False): selector.BooleanSelector(),
            probatio.Optional("hidden", default=True): selector.BooleanSelector(),
            probatio.Optional("area"): selector.AreaSelector(),
        }
        return {probatio.Optional("split"): collapsed(split)}

    @override
    def fields(self) -> Fields:
        lost = {} if self.former else edits.lost_chains(self.layout)
        adopt: Fields = {
            probatio.Optional("adopt"): one_of({key: ", ".join(names) for key, names in lost.items()})
        }
        return inserted(super().fields(), "name", adopt) if lost else super().fields()

    def with_adopted_settings(self, values: Values) -> Values:
        """If the user has chosen a deleted chain's segments, put its settings in each untouched box."""
        if (deleted := self._deleted.get(values.get("adopt", ""))) is None:
            return values
        layout = replace(self.layout, chains=self.layout.chains | {deleted.id: deleted})
        kept = ChainForm(self.hass, layout, deleted.id, self._board).values()
        kept["name"] = free_name(deleted.name, (chain.name for chain in self.layout.chains.values()))
        if kept["output"] not in self.outputs:
            kept["output"] = self.values()["output"]
        return _with_changes(kept, self.values() | {"chip": UNKNOWN_CHIP}, values)

    @override
    def edit(self, values: Values) -> Layout:
        values = {"pixels": self.former and self.former.pixels} | values
        if is_blank(values["pixels"]):
            raise InputError("pixels_needed", field="pixels")
        chain, lost = self.read(values), edits.lost_chains(self.layout)
        layout = edits.with_chain(self.layout, chain)
        # A chain that can't be read is missing from the layout, but its segments still name it.
        if self.former or chain.id in lost:
            return layout
        split = values.get("split", {})
        count = 1 if is_blank(split.get("count")) else parse_whole(split["count"], "count", 0, MAX_SEGMENTS)
        if values.get("adopt") in lost:
            if count > 1:
                raise InputError("adopt_and_split", field="adopt")
            return edits.with_id(layout, values["adopt"], chain.id)
        return edits.with_split(
            layout,
            chain,
            count,
            ulid_now,
            zigzag=split.get("zigzag", False),
            area=area_name(self.hass, split.get("area")),
            hidden=split.get("hidden", True),
        )
