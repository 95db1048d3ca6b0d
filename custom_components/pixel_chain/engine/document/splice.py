"""Cutting pixels out of a chain, or splicing some in. All that refers to later pixels moves with them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from ..model.errors import InputError
from ..model.layout import MAX_PIXELS, Chain, Gap, Group, Layout, Parts, Run, Segment
from ..model.pixel_map import PixelMap
from ..model.shapes import Mapped, Matrix
from ..parsing.pixels import pixels_of, runs_of
from ..parsing.spelling import find
from ..parsing.typed import MAX_NAME_LENGTH, free_name
from .centres import AllLights, Pixel

type _Cell = Pixel | None
"""A place of a segment. None is part of a gap."""


@dataclass(frozen=True, slots=True)
class Splice:
    """`count` new pixels, of which the first gets the number `at`. Below 0, so many go from `at` on."""

    chain: Chain
    at: int
    count: int

    def __post_init__(self) -> None:
        had, about = self.chain.pixels, {"chain": self.chain.name, "count": self.chain.pixels}
        last = self.at - 1 + max(-self.count, 0)
        if last > had:
            raise InputError("splice_past_end", **about, pixel=max(last, self.at))
        if not 1 <= had + self.count <= MAX_PIXELS:
            raise InputError(
                "splice_wrong_length", chain=self.chain.name, count=had + self.count, limit=MAX_PIXELS
            )

    def moved(self, pixel: Pixel) -> Pixel | None:
        """Return what a pixel is called afterwards, or None if it is cut out."""
        chain_id, number = pixel
        if chain_id != self.chain.id or number < self.at:
            return pixel
        return (chain_id, number + self.count) if number + self.count >= self.at else None


def with_splice(layout: Layout, splice: Splice) -> Layout:
    """New pixels join the segment whose pixel they push along, or at the end the last one's."""
    segments = {}
    for key, segment in layout.segments.items():
        if any(run.chain == splice.chain.id for run in segment.runs):
            segment = replace(segment, parts=_spliced(segment, splice))
        if segment.runs:
            segments[key] = segment
    chain = replace(splice.chain, pixels=splice.chain.pixels + splice.count)
    return replace(layout, chains=layout.chains | {chain.id: chain}, segments=segments)


def cells_of(segment: Segment) -> list[_Cell]:
    cells: list[_Cell] = []
    for part in segment.parts:
        cells += (
            [(part.chain, each) for each in pixels_of(part)] if isinstance(part, Run) else [None] * len(part)
        )
    return cells


def _spliced(segment: Segment, splice: Splice) -> Parts:
    """A matrix keeps its cells: a pixel that is cut out leaves a gap, and new ones only fill a gap."""
    before, is_matrix = cells_of(segment), isinstance(segment.shape, Matrix)
    cells = [cell and splice.moved(cell) for cell in before if is_matrix or not cell or splice.moved(cell)]

    chain_id, at, count = splice.chain.id, splice.at, splice.count
    anchor = min(at, splice.chain.pixels)
    run = next((run for run in segment.runs if run.chain == chain_id and anchor in pixels_of(run)), None)
    if count > 0 and run:
        is_backwards = run.first > run.last
        numbers = range(at, at + count)[:: -1 if is_backwards else 1]
        new: list[_Cell] = [(chain_id, number) for number in numbers]
        is_after = is_backwards != (at > anchor)
        place = before.index((chain_id, anchor)) + is_after
        room = slice(place, place + count) if is_after else slice(max(place - count, 0), place)
        if not is_matrix:
            cells[place:place] = new
        elif cells[room] == [None] * count:
            cells[room] = new

    parts: list[Run | Gap] = []
    for stretch in (list(each) for _, each in groupby(cells, bool)):
        parts += runs_of(filter(None, stretch)) or [Gap(len(stretch))]
    return tuple(parts)


def with_spliced_maps(
    before: Mapping[str, Layout], after: Mapping[str, Layout], splice: Splice, maps: Mapping[str, PixelMap]
) -> tuple[dict[str, Layout], dict[str, PixelMap]]:
    """Return the layouts, and the maps that change. A light that shares its map gets a copy."""
    old, new = AllLights(before), AllLights(after)
    names = {
        key: name
        for key, light in new.items.items()
        if isinstance(light.shape, Mapped) and (name := find(light.shape.name, maps))
    }
    changed: dict[str, PixelMap] = {}
    copies: dict[str, str] = {}
    for key, name in names.items():
        had, has = [splice.moved(pixel) for pixel in old.pixels(key)], new.pixels(key)
        if had != has and has and maps[name].fits(len(had)):
            if list(names.values()).count(name) > 1:
                copies[key] = free_name(
                    name[: MAX_NAME_LENGTH - 6], [name[: MAX_NAME_LENGTH - 6], *maps, *changed]
                )
            changed[copies.get(key, name)] = _spliced_map(maps[name], had, has)

    def with_copies[T: (Segment, Group)](items: Mapping[str, T]) -> dict[str, T]:
        return {
            key: replace(each, shape=Mapped(copies[key])) if key in copies else each
            for key, each in items.items()
        }

    layouts = {
        key: replace(each, segments=with_copies(each.segments), groups=with_copies(each.groups))
        for key, each in after.items()
    }
    return layouts, changed


def _spliced_map(pixel_map: PixelMap, had: list[Pixel | None], has: Iterable[Pixel]) -> PixelMap:
    """Each LED keeps its place. A new one has none, and so lies between its neighbours."""
    numbers = {pixel: number for number, pixel in enumerate(had)}
    kept = [numbers.get(pixel, len(had)) for pixel in has]
    points = np.full((len(had) + 1, 3), np.nan)
    points[: len(pixel_map.points)] = pixel_map.points
    if np.isnan(points[kept]).all():
        points[:-1] = pixel_map.filled(len(had)).T
    return PixelMap.of(points[kept], pixel_map.grid)
