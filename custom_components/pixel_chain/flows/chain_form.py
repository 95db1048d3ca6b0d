"""The form for a chain, in the first flow and in the chain's own."""

from dataclasses import asdict

from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector
from homeassistant.util.ulid import ulid_now
import probatio

from ..bridge.link import BridgeInfo
from ..engine.document import edits
from ..engine.document.fields import CHAIN, TIMING, make_chain, read_fields
from ..engine.model.chips import CHIPS
from ..engine.model.errors import InputError
from ..engine.model.layout import MAX_OUTPUTS, MAX_PIXELS, MAX_SEGMENTS, Chain, Layout
from ..engine.parsing.typed import free_name, is_blank, parse_name, parse_whole
from ..layout.registries import area_name
from .form import (
    USUAL_ORDER,
    Dropdown,
    Fields,
    Text,
    Values,
    Whole,
    as_typed,
    collapsed,
    flattened,
    one_of,
    orders,
)

UNKNOWN_CHIP = "unknown"
"""The choice that starts the guide."""

_NAME = "LED strip"


def free_outputs(layout: Layout, info: BridgeInfo | None, former: Chain | None = None) -> dict[str, str]:
    """Return the label of each output that a chain can take."""
    pins = {number: output.pin for number, output in info.outputs.items()} if info else {}
    taken = {chain.output for chain in layout.chains.values()}
    return {
        str(number): f"{number} ({pins[number]})" if pins.get(number) else str(number)
        for number in range(1, MAX_OUTPUTS + 1)
        if (number in pins and number not in taken) or (former and number == former.output)
    }


def chain_fields(
    layout: Layout, outputs: dict[str, str], former: Chain | None = None, values: Values | None = None
) -> Fields:
    """Return the form's fields. `values` are those that it will show."""
    # The guide may have found an order that the list lacks, so add that one.
    order = (values or {}).get("order") or (former and former.order)
    unlisted = [order] if isinstance(order, str) and len(order) > 4 else []
    name = former.name if former else free_name(_NAME, (chain.name for chain in layout.chains.values()))
    chips = {UNKNOWN_CHIP: UNKNOWN_CHIP} | {chip.id: chip.label for chip in CHIPS.values()}
    # An order that is the chip's own is shown as such, so that it follows a change of chip.
    order = former.order if former and former.order != CHIPS[former.chip].order else USUAL_ORDER
    fields: Fields = {
        probatio.Required("name", default=name): Text(),
        probatio.Required("output", default=str(former.output) if former else next(iter(outputs))): Dropdown(
            outputs
        ),
        probatio.Required("chip"): Dropdown(chips, "chip"),
        # The pixels may be left empty for the guide, which counts them.
        probatio.Optional("pixels"): Whole(1, MAX_PIXELS),
        probatio.Required("order", default=order): orders(USUAL_ORDER, *unlisted),
        probatio.Optional("white_kelvin"): Text("K"),
    }
    if former and "r" in former.order:
        fields[probatio.Optional("match_white", default=False)] = selector.BooleanSelector()
    if not former:
        if lost := edits.lost_chains(layout):
            fields[probatio.Optional("adopt")] = one_of(
                {key: ", ".join(names) for key, names in lost.items()}
            )
        fields[probatio.Optional("split")] = collapsed(
            {
                probatio.Optional("count", default=1): Whole(0, MAX_SEGMENTS),
                probatio.Optional("zigzag", default=False): selector.BooleanSelector(),
                probatio.Optional("hidden", default=True): selector.BooleanSelector(),
                probatio.Optional("area"): selector.AreaSelector(),
            }
        )
    power: Fields = {probatio.Optional("volts"): Text("V")}
    if layout.supplies:
        power[probatio.Optional("supply")] = one_of({item.id: item.name for item in layout.supplies.values()})
    power |= {probatio.Optional(key): Text("mA") for key in ("channel_ma", "idle_ma")}
    return fields | {
        probatio.Optional("colour"): collapsed(
            {probatio.Optional(key): Text() for key in ("gamma", "white_balance", "floor")}
            | {
                probatio.Optional("max_brightness"): Text("%"),
                probatio.Optional(
                    "direct_white", default=bool(former and former.direct_white)
                ): selector.BooleanSelector(),
            }
        ),
        probatio.Optional("power"): collapsed(power),
        probatio.Optional("timing"): collapsed({probatio.Optional(key): Text("ns") for key in TIMING}),
    }


def chain_values(layout: Layout, chain: Chain | None) -> Values:
    """Return what the form begins with."""
    if not chain:
        return {}
    usual = asdict(CHIPS[chain.chip].timing)
    return {
        "chip": chain.chip,
        "pixels": chain.pixels,
        "white_kelvin": as_typed(chain.white_kelvin or None),
        "colour": {
            key: as_typed(getattr(chain, key))
            for key in ("gamma", "white_balance", "floor", "max_brightness")
        }
        | {"direct_white": chain.direct_white},
        "power": {key: as_typed(getattr(chain, key)) for key in ("volts", "channel_ma", "idle_ma")}
        | ({"supply": chain.supply} if chain.supply in layout.supplies else {}),
        "timing": {
            key: str(value) for key, value in asdict(chain.wanted_timing).items() if value != usual[key]
        },
    }


def with_chain_form(hass: HomeAssistant, layout: Layout, chain_id: str, values: Values) -> Layout:
    """Return the layout with what the form says. A new chain comes with its segments."""
    former = layout.chains.get(chain_id)
    # The frontend leaves out a field that has been emptied.
    values = {"white_kelvin": None} | values
    given = flattened(chain_values(layout, former) | values if former else values, "colour", "power")
    if is_blank(given.get("pixels")):
        raise InputError("pixels_needed", field="pixels")
    if given.get("order") == USUAL_ORDER:
        del given["order"]
    read = read_fields({key: given.get(key) for key in CHAIN}, CHAIN, "", ("output", "chip", "pixels"))
    chain = make_chain(chain_id, parse_name(values["name"], "name"), read)
    # A chain that can't be read is missing from the layout, but its segments still name it.
    has_segments = chain_id in edits.lost_chains(layout)
    layout = edits.with_chain(layout, chain)
    if former or has_segments:
        return layout
    split = given.get("split", {})
    count = 1 if is_blank(split.get("count")) else parse_whole(split["count"], "count", 0, MAX_SEGMENTS)
    if given.get("adopt") in edits.lost_chains(layout):
        if count > 1:
            raise InputError("adopt_and_split", field="adopt")
        return edits.with_id(layout, given["adopt"], chain_id)
    return edits.with_split(
        layout,
        chain,
        count,
        ulid_now,
        zigzag=split.get("zigzag", False),
        area=area_name(hass, split.get("area")),
        hidden=split.get("hidden", True),
    )
