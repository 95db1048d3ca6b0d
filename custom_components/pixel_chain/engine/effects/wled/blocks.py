"""WLED's looks that are plain blocks of colour, which Pattern can show."""

from collections.abc import Callable, Mapping, Sequence
from itertools import groupby
from math import ceil, gcd
from typing import NamedTuple

from ...model.colour import Rgb
from ..settings import COLORS, SIZE
from .segment import BLACK, Segment
from .sliders import Sliders, steps_per_s


class Blocks(NamedTuple):
    """Blocks that repeat along the strip."""

    lengths: Sequence[tuple[int, int]]
    """Which of the segment's colours each has, and its pixels."""
    pixels_per_s: float = 0


def _percent(s: Sliders) -> Blocks:
    """Above 100 it fills from the far end, and 200 is empty again."""
    lit = round(s.pixels * max(100 - abs(100 - s.ix), 0) / 100)
    lengths = [(0, lit), (1, s.pixels - lit)]
    return Blocks(lengths if s.ix <= 100 else lengths[::-1])


BLOCKS: Mapping[str, Callable[[Sliders], Blocks]] = {
    "Solid": lambda _: Blocks([(0, 1)]),
    "Chase 2": lambda s: Blocks([(colour, 1 + s.ix // 16) for colour in (0, 1)], steps_per_s(s)),
    "Chase 3": lambda s: Blocks(
        [(colour, 1 + s.ix // 16) for colour in (1, 0, 2)], 1000 / (50 + 2 * s.slowness)
    ),
    "Solid Pattern": lambda s: Blocks([(0, 1 + s.sx), (1, 1 + s.ix)]),
    "Solid Pattern Tri": lambda s: Blocks([(colour, 1 + s.ix // 32) for colour in range(3)]),
    "Percent": _percent,
}


def as_pattern(pixels: Sequence[Rgb]) -> tuple[list[Rgb], int] | None:
    """Return the colours and the size with which Pattern begins with exactly these pixels, if it can."""
    lengths = [len(list(run)) for _, run in groupby(pixels)]
    # The strip's end may cut the last block short.
    size = gcd(*lengths[:-1]) or 1
    colours = list(pixels[::size])
    for count in range(1, COLORS.most + 1):
        if size <= SIZE.most and colours[count:] == colours[:-count]:
            return colours[:count], size
    return None


def roughly(pixels: Sequence[Rgb]) -> tuple[list[Rgb], int]:
    """Return the colours and the size of a Pattern that is near these pixels, and loses no colour."""
    size = ceil(len(pixels) / COLORS.most)
    colours = [colour for colour, run in groupby(pixels) for _ in range(max(round(len(list(run)) / size), 1))]
    while len(colours) > COLORS.most:
        colours.remove(max(colours, key=colours.count))
    return colours, size


def single_pixels(segment: Segment, count: int) -> list[Rgb] | None:
    """Read `i`: colours, each after the number of its pixel, a range of two numbers, or nothing."""
    items = segment.fields.get("i")
    if not isinstance(items, list) or not items:
        return None
    pixels, start, numbers = [BLACK] * count, 0, list[int]()
    for item in items:
        if isinstance(item, int):
            numbers.append(abs(item))
            continue
        start = numbers[0] if numbers else start
        stop = max(numbers[-1] if numbers else 0, start + 1)
        colour = segment.colour(item, "i") if isinstance(item, str | list) else None
        pixels[start:stop] = [colour.rgb if colour else BLACK] * len(range(count)[start:stop])
        start, numbers = stop, []
    return pixels
