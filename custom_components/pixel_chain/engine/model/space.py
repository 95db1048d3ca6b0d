"""Where the pixels of a shape are."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import sqrt, tau

import numpy as np

from .arrays import Doubles, Indices
from .layout import Segment
from .pixel_map import PixelMap
from .places import places_of
from .shapes import Direction, Mapped, Matrix, Ring, Tree, Wiring

RIGHTWARDS, UPWARDS, LEFTWARDS, DOWNWARDS = 0.0, 90.0, 180.0, 270.0
_TAPER = 0.9
"""By how much a wound tree's top turn is narrower than its lowest."""


@dataclass(frozen=True, eq=False)
class Space:
    """The places of a light that is not a line, gaps included, in the order of its wire."""

    points: Doubles
    """(3, places), in pixel pitches from 0: to the right, upwards and to the back."""
    extent: tuple[float, float, float]
    """The largest that each of the three can be."""
    heading: float = RIGHTWARDS
    """Which way effects run if they are given no angle, in degrees."""
    is_grid: bool = False
    """Whether it is a matrix, which a stream fills row by row."""
    is_ring: bool = False

    @property
    def columns(self) -> int:
        return round(self.extent[0]) + 1

    @property
    def rows(self) -> int:
        return round(self.extent[1]) + 1

    @cached_property
    def cells(self) -> Indices:
        """(2, places): each place's column and row, from 0 at the top left."""
        x, y, _ = np.rint(self.points).astype(np.intp)
        return np.array([x, self.rows - 1 - y])

    @property
    def is_line(self) -> bool:
        """Whether it only puts the pixels of one row in another order."""
        return not self.is_ring and self.extent[1] == self.extent[2] == 0


def walk(columns: int, rows: int, wiring: Wiring) -> Indices:
    """Return the column and row, from the top left, of each step of a way through a grid."""
    along_rows = wiring.direction is Direction.ROWS
    length = columns if along_rows else rows
    line, step = np.divmod(np.arange(columns * rows), length)
    if wiring.zigzag:
        step = np.where(line % 2, length - 1 - step, step)
    column, row = (step, line) if along_rows else (line, step)
    return _from_corner(np.array([column, row]), columns, rows, wiring)


def _from_corner(cells: Indices, columns: int, rows: int, wiring: Wiring) -> Indices:
    column, row = cells
    start = wiring.start
    return np.array(
        [columns - 1 - column if start.is_right else column, rows - 1 - row if start.is_bottom else row]
    )


def _grid(cells: Indices, columns: int, rows: int, heading: float | None = None) -> Space:
    points = np.array([cells[0], rows - 1 - cells[1], np.zeros(cells.shape[1])], np.float64)
    extent = (columns - 1, rows - 1, 0)
    return Space(points, extent, _longest_way(extent) if heading is None else heading, is_grid=True)


def _longest_way(extent: tuple[float, float, float]) -> float:
    width, height, depth = extent
    return UPWARDS if height > width or (depth and height > width / 2) else RIGHTWARDS


def matrix_space(matrix: Matrix) -> Space:
    across, down = matrix.panels
    size = np.array([[matrix.columns // across], [matrix.rows // down]])
    within = np.tile(walk(matrix.columns // across, matrix.rows // down, matrix.wiring), across * down)
    each = int(size.prod())
    if matrix.panel_turned:
        line = across if matrix.panel_wiring.direction is Direction.ROWS else down
        within = np.where(np.arange(within.shape[1]) // (each * line) % 2, size - 1 - within, within)
    corners = walk(across, down, matrix.panel_wiring) * size
    return _grid(corners.repeat(each, axis=1) + within, matrix.columns, matrix.rows)


def ring_space(places: int) -> Space:
    radius, turn = places / tau, np.arange(places) * tau / places
    points = np.array([1 + np.sin(turn), 1 + np.cos(turn), np.zeros(places)]) * radius
    return Space(points, (2 * radius, 2 * radius, 0), is_ring=True)


def tree_heights(tree: Tree, places: int) -> Doubles:
    """Return how far up each place is, from 0 to 1. The turns are evenly spaced, so low ones hold more."""
    along = np.linspace(0, 1, places)[:: -1 if tree.starts_at_top else 1]
    heights: Doubles = (1 - np.sqrt(1 - _TAPER * (2 - _TAPER) * along)) / _TAPER
    return heights.clip(0, 1)


def tree_space(tree: Tree, places: int) -> Space:
    """The tree is half as high again as it is wide, and so large that its LEDs are about a pixel apart."""
    height, radius = tree_heights(tree, places), max(0.6 * sqrt(places), 1)
    turn, reach = height * tree.turns * tau, 1 - _TAPER * height
    points = np.array([1 + reach * np.sin(turn), 3 * height, 1 - reach * np.cos(turn)]) * radius
    return Space(points, (2 * radius, 3 * radius, 2 * radius), UPWARDS)


def map_space(pixel_map: PixelMap, places: Indices, span: int) -> Space:
    """`places` tells where among `span` places the LEDs are: a map knows nothing of a segment's gaps."""
    points = np.zeros((3, span))
    points[:, places] = pixel_map.filled(len(places))
    width, height, depth = map(float, points.max(axis=1))
    if pixel_map.grid:
        width, height = (side - 1 for side in pixel_map.grid)
    extent = (width, height, depth)
    return Space(points, extent, _longest_way(extent), is_grid=pixel_map.grid is not None)


def segment_space(segment: Segment, maps: Mapping[str, PixelMap]) -> Space | None:
    """Return None for a line, and for a shape that no longer fits, such as a map that was deleted."""
    match segment.shape:
        case Matrix() as matrix if matrix.columns * matrix.rows == segment.span:
            return matrix_space(matrix)
        case Ring():
            return ring_space(segment.span)
        case Tree() as tree:
            return tree_space(tree, segment.span)
        case Mapped(name) if name in maps and maps[name].fits(segment.pixels):
            return map_space(maps[name], places_of(segment), segment.span)
        case _:
            return None


def stacked_space(members: Sequence[tuple[int, Space | None]], wiring: Wiring) -> Space:
    """Lay a group's members, each a span and its space, side by side. One with a shape keeps it.

    Shorter rows are centred, as the steps of a stair are. Shorter columns begin where the others do.
    """
    as_rows = wiring.direction is Direction.ROWS
    blocks: list[tuple[Indices, int, int]] = []
    for number, (span, space) in enumerate(members):
        if space and not space.is_ring:
            # Mirrored here, so that mirroring the whole leaves the member as it is.
            cells, size = (
                _from_corner(space.cells, space.columns, space.rows, wiring),
                (space.columns, space.rows),
            )
        else:
            size = (span, 1) if as_rows else (1, span)
            cells = walk(*size, Wiring())[:, :: -1 if wiring.zigzag and number % 2 else 1]
        blocks.append((cells, *size))
    widest, tallest = max(block[1] for block in blocks), max(block[2] for block in blocks)
    placed, end = [], 0
    for cells, width, height in blocks:
        placed.append(cells + np.array([[(widest - width) // 2], [end]] if as_rows else [[end], [0]]))
        end += height if as_rows else width
    if as_rows:
        columns, rows, heading = widest, end, UPWARDS if wiring.start.is_bottom else DOWNWARDS
    else:
        columns, rows, heading = end, tallest, LEFTWARDS if wiring.start.is_right else RIGHTWARDS
    return _grid(_from_corner(np.concatenate(placed, axis=1), columns, rows, wiring), columns, rows, heading)


def line_through(members: Sequence[tuple[int, Space | None]]) -> tuple[Indices, int]:
    """Lay a group's members end to end: return where on that line each place is, and its length.

    The line crosses a matrix or a map from side to side. Along the wire, an effect would be scrambled.
    """
    places, end = [], 0
    for span, space in members:
        if space is None or space.is_ring:
            own, length = np.arange(span), span
        elif space.heading == UPWARDS:
            own, length = space.rows - 1 - space.cells[1], space.rows
        else:
            own, length = space.cells[0], space.columns
        places.append(own + end)
        end += length
    return np.concatenate(places), end
