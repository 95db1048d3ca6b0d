"""Changes that reach beyond one item. Each returns a new layout, which still needs `check_layout`."""

from collections.abc import Callable, Collection
from dataclasses import replace
from itertools import groupby, pairwise
from typing import Any

from ..model.errors import InputError
from ..model.layout import (
    MAX_OUTPUTS,
    MAX_PIXELS,
    Chain,
    Gap,
    Group,
    Layout,
    Members,
    Parts,
    Run,
    Segment,
    Supply,
)
from ..parsing.pixels import pixels_of, runs_of
from ..parsing.typed import free_name
from .fields import REFERENCES, Field
from .kinds import KINDS


def with_chain(layout: Layout, chain: Chain) -> Layout:
    """Add or change a chain. A segment over all of it follows its length, and others lose what is cut off."""
    former = layout.chains.get(chain.id)
    layout = replace(layout, chains=layout.chains | {chain.id: chain})
    if not former or former.pixels == chain.pixels:
        return layout
    resized: dict[Run | Gap, Run] = {
        Run(chain.id, former.pixels, 1): Run(chain.id, chain.pixels, 1),
        Run(chain.id, 1, former.pixels): Run(chain.id, 1, chain.pixels),
    }
    segments = {
        segment.id: replace(segment, parts=tuple(resized.get(part, part) for part in segment.parts))
        for segment in layout.segments.values()
    }
    cut_off = {(chain.id, pixel) for pixel in range(chain.pixels + 1, former.pixels + 1)}
    return _without(replace(layout, segments=segments), cut_off)


def with_split(
    layout: Layout,
    chain: Chain,
    count: int,
    new_id: Callable[[], str],
    *,
    zigzag: bool = False,
    area: str | None = None,
    hidden: bool = True,
) -> Layout:
    """Cover a chain with equal segments, and several with a group. Spare pixels are spread among them."""
    if count > chain.pixels:
        raise InputError("split_too_fine", count=count, pixels=chain.pixels)
    if not count:
        return layout
    taken = [segment.name for segment in layout.segments.values()]
    steps = {}
    ends = [chain.pixels * step // count for step in range(count + 1)]
    for number, (before, last) in enumerate(pairwise(ends), 1):
        run = (
            Run(chain.id, last, before + 1) if zigzag and number % 2 == 0 else Run(chain.id, before + 1, last)
        )
        name = free_name(f"{chain.name} {number}" if count > 1 else chain.name, taken)
        step = Segment(id=new_id(), name=name, parts=(run,), area=area, hidden=hidden and count > 1)
        steps[step.id] = step
    layout = replace(layout, segments=layout.segments | steps)
    if count == 1:
        return layout
    name = free_name(chain.name, (group.name for group in layout.groups.values()))
    return with_group(layout, Group(id=new_id(), name=name, segments=tuple(steps), area=area))


def with_segment(layout: Layout, segment: Segment) -> Layout:
    """Add or change a segment, which takes its pixels from any other that has them."""
    if segment.pixels > MAX_OUTPUTS * MAX_PIXELS:  # The checks will refuse it, without listing every pixel.
        return replace(layout, segments=layout.segments | {segment.id: segment})
    wanted = {
        (run.chain, pixel)
        for run in segment.runs
        if run.chain in layout.chains and max(run.first, run.last) <= layout.chains[run.chain].pixels
        for pixel in pixels_of(run)
    }
    layout = _without(layout, wanted, but=segment.id)
    return replace(layout, segments=layout.segments | {segment.id: segment})


def with_group(layout: Layout, group: Group) -> Layout:
    return replace(layout, groups=layout.groups | {group.id: group})


def with_supply(layout: Layout, supply: Supply, chain_ids: Collection[str]) -> Layout:
    """Add or change a supply that feeds these chains and no others."""
    chains = dict(layout.chains)
    for chain in layout.chains.values():
        if chain.id in chain_ids or chain.supply == supply.id:
            chains[chain.id] = replace(chain, supply=supply.id if chain.id in chain_ids else None)
    return replace(layout, chains=chains, supplies=layout.supplies | {supply.id: supply})


def _without(layout: Layout, pixels: Collection[tuple[str, int]], but: str | None = None) -> Layout:
    """Take pixels out of the segments. One that has none left goes."""
    segments = {}
    for segment in layout.segments.values():
        parts = segment.parts if segment.id == but else _parts_without(segment, pixels)
        if any(isinstance(part, Run) for part in parts):
            segments[segment.id] = replace(segment, parts=parts)
    return replace(layout, segments=segments)


def _parts_without(segment: Segment, pixels: Collection[tuple[str, int]]) -> tuple[Run | Gap, ...]:
    parts: list[Run | Gap] = []
    for part in segment.parts:
        if isinstance(part, Gap):
            parts.append(part)
        else:
            own = ((part.chain, pixel) for pixel in pixels_of(part))
            parts += runs_of(pixel for pixel in own if pixel not in pixels)
    return tuple(parts)


def lost_chains(layout: Layout) -> dict[str, list[str]]:
    """Return the names of the segments on each chain that has been deleted."""
    lost = sorted(
        (chain_id, number, segment.name)
        for number, segment in enumerate(layout.segments.values())
        for chain_id in {run.chain for run in segment.runs} - layout.chains.keys()
    )
    return {chain_id: [row[2] for row in rows] for chain_id, rows in groupby(lost, lambda row: row[0])}


def with_id(layout: Layout, old: str, new: str) -> Layout:
    """Give an item another id, in every reference too, even if the item itself is gone."""

    def renamed(item_id: str) -> str:
        return new if item_id == old else item_id

    def with_new_id(field: Field, value: Any) -> object:
        if field.type is Parts:
            return tuple(
                replace(each, chain=renamed(each.chain)) if isinstance(each, Run) else each for each in value
            )
        return tuple(map(renamed, value)) if field.type is Members else renamed(value)

    result = Layout()
    for kind in KINDS:
        for item in kind.items(layout).values():
            references = {
                field.name: with_new_id(field, value)
                for field, value in kind.values_of(item)
                if field.type in REFERENCES
            }
            kind.items(result)[renamed(item.id)] = replace(item, id=renamed(item.id), **references)
    return result
