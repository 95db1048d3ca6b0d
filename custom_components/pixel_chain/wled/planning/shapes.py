"""The pixels and the shape of one of our segments, from its cells on a WLED board."""

from collections.abc import Iterator
from itertools import groupby, pairwise, product

import numpy as np

from ...engine.model.arrays import Indices
from ...engine.model.layout import MAX_PIXELS, Gap, Layout, Run
from ...engine.model.pixel_map import PixelMap
from ...engine.model.shapes import Corner, Direction, Matrix, Wiring
from ...engine.model.space import matrix_space
from ...engine.parsing.pixels import runs_of
from .grid import Cells, Grid

type Parts = tuple[Run | Gap, ...]

_WIRINGS = tuple(Wiring(*each) for each in product(Corner, Direction, (False, True)))
_MOST_PANELS = 8
"""Across, and down."""


def turned(cells: Cells, turn: Turn) -> Cells:
    """Return a line's cells in the order in which WLED runs an effect over them."""
    at = turn.offset % len(cells)
    return (cells[at:] + cells[:at])[:: -1 if turn.backwards else 1]


def line_parts(cells: Cells, grid: Grid) -> Parts:
    """List a line's pixels. A gap of the ledmap becomes a gap that effects cross."""
    leds, room = grid.table.leds, MAX_PIXELS
    listed: list[Gap | tuple[str, int]] = [grid.pixels[cells[0]]]
    for before, cell in pairwise(cells):
        between = range(min(before, cell) + 1, max(before, cell))
        if 0 < len(between) <= room and all(at < len(leds) and leds[at] is None for at in between):
            listed.append(Gap(len(between)))
            room -= len(between)
        listed.append(grid.pixels[cell])
    parts: list[Run | Gap] = []
    for _, group in groupby(listed, type):
        some = list(group)
        parts += [each for each in some if isinstance(each, Gap)]
        parts += runs_of(each for each in some if not isinstance(each, Gap))
    return tuple(parts)


def plane_parts(cells: Cells, turn: Turn, grid: Grid, layout: Layout) -> tuple[Parts, Matrix | PixelMap]:
    """List some cells of a matrix along the wire, and say where each is: as a matrix, or else as a map."""

    def on_wire(cell: int) -> tuple[int, int]:
        chain_id, pixel = grid.pixels[cell]
        return layout.chains[chain_id].output, pixel

    wired = sorted(cells, key=on_wire)
    box = grid.box(cells)
    width, height = box.stop - box.start, box.bottom - box.top
    rows, columns = np.divmod(wired, grid.table.columns)
    columns = box.stop - 1 - columns if turn.backwards else columns - box.start
    rows = box.bottom - 1 - rows if turn.upside_down else rows - box.top
    if turn.transposed:
        columns, rows, width, height = rows, columns, height, width
    parts = tuple(runs_of(grid.pixels[cell] for cell in wired))
    if len(cells) == width * height:
        places = np.array([columns, rows])
        for matrix in _matrices(places, width, height):
            if np.array_equal(matrix_space(matrix).cells, places):
                return parts, matrix
    points = np.array([columns, height - 1 - rows, np.zeros(len(cells))], np.float64).T
    return parts, PixelMap.of(points, (width, height))


def _matrices(places: Indices, width: int, height: int) -> Iterator[Matrix]:
    """Yield the matrices whose first panel is right, those of the fewest panels first."""
    counts = product(range(1, _MOST_PANELS + 1), repeat=2)
    for across, down in sorted(counts, key=lambda count: count[0] * count[1]):
        if width % across or height % down:
            continue
        size = width // across, height // down
        first = places[:, : size[0] * size[1]]
        first = first - first.min(axis=1, keepdims=True)
        for wiring in _WIRINGS:
            if np.array_equal(matrix_space(Matrix(*size, wiring)).cells, first):
                for joining, is_turned in product(_WIRINGS, (False, True)):
                    yield Matrix(width, height, wiring, (across, down), joining, is_turned)
