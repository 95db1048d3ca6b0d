"""What makes a layout impossible, in itself or on a given bridge."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import asdict
from itertools import pairwise
from math import inf

from ..model.chips import CHIPS, Currents, Timing, Window
from ..model.errors import InputError
from ..model.layout import (
    MAX_OUTPUTS,
    MAX_PIXELS,
    ORDER_TIED,
    SINGLE_COLOUR_ORDERS,
    Button,
    Chain,
    Group,
    Item,
    Layout,
    Segment,
)
from ..model.leds import count_whites
from ..model.shapes import Matrix
from ..parsing.pixels import format_range
from ..parsing.typed import tidy
from .kinds import GROUPS, KINDS

MAX_GROUPS = GROUPS.limit
MAX_MEMBERS = 1024
MAX_RUNS = 2 * MAX_OUTPUTS * MAX_PIXELS
"""Enough for every pixel to stand alone, with a gap after it."""

# A custom chip has no datasheet's windows, so a bridge's timing may differ from the wanted one by this share.
_CUSTOM_TOLERANCE = 0.1
_LARGEST_PIXEL_BYTES = 4


def check_layout(layout: Layout, current: Layout, other_groups: Iterable[Group] = ()) -> None:
    """Refuse an impossible layout. Faults that Home Assistant has put in the current one are let through."""
    for kind in KINDS:
        if (count := len(kind.items(layout))) > kind.limit:
            raise InputError("too_many", field=kind.section, count=count, limit=kind.limit)
        _check_names(kind.section, kind.items(layout), kind.items(current))
    check_outputs(layout.chains.values())
    for chain in layout.chains.values():
        _check_chain(chain)
    for segment in layout.segments.values():
        _check_segment(segment, layout.chains)
    _check_overlap(layout)
    _check_pins(layout.buttons.values())
    for supply in layout.supplies.values():
        if supply.powers_bridge and not supply.relay:
            raise InputError("powers_bridge_needs_relay", item=supply.name)
    others: dict[str, list[Group]] = {}
    for other in other_groups:
        others.setdefault(tidy(other.name), []).append(other)
    for group in layout.groups.values():
        _check_group(group, current.groups.get(group.id), others.get(tidy(group.name), ()))


def check_outputs(chains: Iterable[Chain]) -> None:
    by_output: dict[int, Chain] = {}
    for chain in chains:
        if (other := by_output.setdefault(chain.output, chain)) is not chain:
            raise InputError("output_taken", output=chain.output, chain=chain.name, other=other.name)


def _check_pins(buttons: Iterable[Button]) -> None:
    by_pin: dict[int, Button] = {}
    for button in buttons:
        if (other := by_pin.setdefault(button.pin, button)) is not button:
            raise InputError("pin_taken", pin=button.pin, item=button.name, other=other.name)


def _check_names(field: str, items: Mapping[str, Item], former: Mapping[str, Item]) -> None:
    named_anew = [item.id not in former or former[item.id].name != item.name for item in items.values()]
    seen: dict[str, bool] = {}
    for item, is_new in zip(items.values(), named_anew, strict=True):
        name = tidy(item.name)
        if name in seen and (is_new or seen[name]):
            raise InputError("duplicate_name", field=field, duplicate=item.name)
        seen[name] = is_new


def _channels(order: str) -> int:
    return 3 if order in SINGLE_COLOUR_ORDERS else len(order)


def _check_leds(chain: Chain) -> None:
    chip, about = CHIPS[chain.chip], {"item": chain.name, "order": chain.order}
    if (chain.channels, len(chip.order)) == (3, 4):
        raise InputError("order_needs_white", **about, chip=chip.label)
    if chain.channels not in chip.channel_counts:
        raise InputError(
            "order_wrong_size", **about, chip=chip.label, count=len(chip.order), usual=chip.order
        )
    whites = count_whites(chain.order)
    if chain.white_kelvin and len(chain.white_kelvin) != whites:
        if whites == 0:
            raise InputError("whites_without_led", **about)
        if whites == 1:
            raise InputError("whites_need_one", **about)
        raise InputError("whites_need_two", **about)
    if chain.direct_white and not {"r", "w"} <= set(chain.order):
        raise InputError("direct_white_impossible", **about)


def _check_chain(chain: Chain) -> None:
    chip = CHIPS[chain.chip]
    if chain.order == ORDER_TIED and not chip.can_tie_outputs:
        raise InputError("cannot_tie", item=chain.name, chip=chip.label)
    _check_leds(chain)
    wire, ma = chip.wire, chain.channel_ma
    if isinstance(wire, Currents) and ma is not None and not wire.lowest_ma <= ma <= wire.highest_ma:
        low, high = f"{wire.lowest_ma:g}", f"{wire.highest_ma:g}"
        about = {"item": chain.name, "chip": chip.label, "field": "channel_ma"}
        raise InputError("current_not_offered", **about, low=low, high=high, value=f"{ma:g}")
    timing = chain.wanted_timing
    if not timing.t0h_ns < timing.t1h_ns < timing.period_ns:
        raise InputError(
            "timing_impossible",
            item=chain.name,
            t0h=timing.t0h_ns,
            t1h=timing.t1h_ns,
            period=timing.period_ns,
        )
    if violation := chip.windows.violation(timing):
        raise InputError("timing_outside_windows", **_about(chain, *violation))


def _about(chain: Chain, figure: str, value_ns: int, window: Window) -> dict[str, object]:
    low, high = window
    return {
        "item": chain.name,
        "chip": CHIPS[chain.chip].label,
        "figure": figure,
        "value": value_ns,
        "window": f"≥ {low:.0f}" if high == inf else f"{low:.0f}\N{EN DASH}{high:.0f}",
    }


def check_shape(segment: Segment) -> None:
    if isinstance(shape := segment.shape, Matrix) and not segment.fits_its_shape:
        size, needed = f"{shape.columns}x{shape.rows}", shape.columns * shape.rows
        raise InputError(
            "shape_does_not_fit", item=segment.name, count=segment.span, size=size, needed=needed
        )


def _check_segment(segment: Segment, chains: Mapping[str, Chain]) -> None:
    check_shape(segment)
    for run in segment.runs:
        if not (chain := chains.get(run.chain)):
            continue
        if (end := max(run.first, run.last)) > chain.pixels:
            raise InputError(
                "past_chain_end", item=segment.name, pixel=end, chain=chain.name, count=chain.pixels
            )
        if segment.order and _channels(segment.order) != chain.channels:
            raise InputError(
                "order_mismatch",
                item=segment.name,
                order=segment.order,
                chain=chain.name,
                count=chain.channels,
            )
        if segment.order == ORDER_TIED and not CHIPS[chain.chip].can_tie_outputs:
            raise InputError("cannot_tie", item=segment.name, chip=CHIPS[chain.chip].label)


def _check_overlap(layout: Layout) -> None:
    spans = sorted(
        (run.chain, min(run.first, run.last), max(run.first, run.last), segment.id)
        for segment in layout.segments.values()
        for run in segment.runs
        if run.chain in layout.chains
    )
    for (chain_id, _, end, one), (next_chain_id, start, next_end, other) in pairwise(spans):
        if chain_id != next_chain_id or start > end:
            continue
        shared = format_range(start, min(end, next_end))
        name, other_name = layout.segments[one].name, layout.segments[other].name
        if one == other:
            raise InputError("pixels_repeated", field=name, value=shared)
        raise InputError(
            "overlap", item=name, other=other_name, pixels=shared, chain=layout.chains[chain_id].name
        )


def _check_group(group: Group, former: Group | None, namesakes: Iterable[Group]) -> None:
    if len(group.segments) > MAX_MEMBERS:
        raise InputError("too_many", field=group.name, count=len(group.segments), limit=MAX_MEMBERS)
    if len(set(group.segments)) < len(group.segments):
        raise InputError("member_repeated", item=group.name)
    if not group.segments and not former:
        raise InputError("group_empty", item=group.name)
    renamed = not former or former.name != group.name
    # A member reports its group's effect as `Comet @ Office`, and must be able to read that back.
    if renamed and "@" in tidy(group.name):
        raise InputError("group_name_has_at", item=group.name)
    joined = set(group.segments) - set(() if renamed or not former else former.segments)
    for other in namesakes:
        if not joined.isdisjoint(other.segments):
            raise InputError("group_name_elsewhere", item=group.name)


def check_room(
    layout: Layout, max_bytes: Mapping[int, int], max_total_bytes: int | None, fixed: Collection[int]
) -> None:
    """Refuse chains that a bridge has no room for. `fixed`: the outputs whose room ESPHome's YAML sets."""
    for chain in layout.chains.values():
        if chain.output not in max_bytes:
            outputs = ", ".join(map(str, sorted(max_bytes)))
            raise InputError("no_such_output", item=chain.name, output=chain.output, outputs=outputs)
        if chain.length_bytes > max_bytes[chain.output]:
            limit = max_bytes[chain.output] // chain.bytes_per_pixel
            about = {"item": chain.name, "count": chain.pixels, "output": chain.output, "limit": limit}
            if chain.output in fixed:
                raise InputError("chain_too_long_fixed", **about)
            raise InputError("chain_too_long", **about)
    total = sum(chain.length_bytes for chain in layout.chains.values())
    if max_total_bytes is not None and total > max_total_bytes:
        raise InputError("bridge_full", count=total, limit=max_total_bytes)


def free_bytes(layout: Layout, output_bytes: int, max_total_bytes: int | None) -> int:
    """Return the room for one more chain, on an output that holds `output_bytes`."""
    used = sum(chain.length_bytes for chain in layout.chains.values())
    if max_total_bytes is None:
        return output_bytes
    if used + _LARGEST_PIXEL_BYTES > max_total_bytes:
        raise InputError("bridge_full", count=used + _LARGEST_PIXEL_BYTES, limit=max_total_bytes)
    return min(output_bytes, max_total_bytes - used)


def check_made_timing(chain: Chain, made: Timing, *, fixed: bool) -> None:
    """Hold what a bridge would really send against the chip's windows. `fixed`: by ESPHome's YAML."""
    violation = CHIPS[chain.chip].windows.violation(made)
    if chain.chip == "custom" or (fixed and chain.timing):
        violation = violation or _departure(chain.wanted_timing, made)
    if not violation:
        return
    about = _about(chain, *violation) | {"output": chain.output}
    if not fixed:
        raise InputError("timing_not_made", **about)
    if chain.timing or chain.chip == "custom":
        line = ", ".join(f"{key}: {value}" for key, value in asdict(chain.wanted_timing).items())
        raise InputError("timing_fixed_override", **about, line=f"timing: {{{line}}}")
    raise InputError("timing_fixed", **about, chip_id=chain.chip)


def _departure(wanted: Timing, made: Timing) -> tuple[str, int, Window] | None:
    low, high = 1 - _CUSTOM_TOLERANCE, 1 + _CUSTOM_TOLERANCE
    figures = (
        ("T0H", made.t0h_ns, (wanted.t0h_ns * low, wanted.t0h_ns * high)),
        ("T1H", made.t1h_ns, (wanted.t1h_ns * low, wanted.t1h_ns * high)),
        ("period", made.period_ns, (wanted.period_ns * low, wanted.period_ns * high)),
        ("reset", made.reset_ns, (wanted.reset_ns * low, inf)),
    )
    return next((row for row in figures if not row[2][0] <= row[1] <= row[2][1]), None)
