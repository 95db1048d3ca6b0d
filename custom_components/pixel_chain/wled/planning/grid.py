"""WLED's segments name cells of a row or a matrix. This leads from cells to our pixels and shapes."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise, product
from typing import NamedTuple

import numpy as np

from ...engine.model.arrays import Indices
from ...engine.model.errors import InputError
from ...engine.model.layout import MAX_PIXELS, Gap, Layout, Run, Segment
from ...engine.model.pixel_map import MAX_POINTS, PixelMap
from ...engine.model.shapes import MAX_SIDE, Corner, Direction, Matrix, Wiring
from ...engine.model.space import matrix_space
from ...engine.parsing.map_formats import panel_places
from ...engine.parsing.pixels import pixels_along, runs_of
from ...engine.parsing.wled_values import MAX_NUMBER, Json, listed, mapping, whole
from .chains import Pixel

type Cells = tuple[int, ...]
type Parts = tuple[Run | Gap, ...]

_WIRINGS = tuple(Wiring(*each) for each in product(Corner, Direction, (False, True)))
_MOST_PANELS = 8
"""Across, and down."""


class Spacing(NamedTuple):
    """Which pixels a segment lights, where another one lights those in between."""

    lit: int
    dark: int
    offset: int
    backwards: bool

    def lit_places(self, length: int) -> Iterator[int]:
        """Yield the places that WLED lights in a segment of this length."""
        for place in range(length):
            if place % (self.lit + self.dark) < self.lit:
                yield ((length - 1 - place if self.backwards else place) + self.offset) % length


class Bounds(NamedTuple):
    """Where a segment of WLED lies. It counts from 0, and leaves out `stop` and `bottom`."""

    start: int = 0
    stop: int = MAX_NUMBER
    top: int = 0
    bottom: int = MAX_NUMBER
    spacing: Spacing | None = None


class Turn(NamedTuple):
    """How a segment's effect is laid over its pixels."""

    backwards: bool = False
    upside_down: bool = False
    transposed: bool = False
    offset: int = 0


class Table(NamedTuple):
    """The LED of each cell, row by row, or None for a gap. A cell past its end is the LED of that number."""

    leds: Sequence[int | None] = ()
    columns: int = 0
    rows: int = 1
    """Above 1 only for a matrix."""

    def leds_by_cell(self, leds: Iterable[int]) -> dict[int, int]:
        """Return which of these LEDs each cell has. An LED that several cells name belongs to the first."""
        known = set(leds)
        first = max(len(self.leds), self.columns * self.rows)
        cells: dict[int, int] = {}
        for cell, led in (*enumerate(self.leds), *((led, led) for led in sorted(known) if led >= first)):
            if led is not None and led in known:
                cells.setdefault(led, cell)
        return {cell: led for led, cell in cells.items()}


def read_table(config: Json | None, ledmap: Json | None, gaps: Sequence[object] | None) -> Table:
    """A ledmap takes the place of the panels' wiring, and of their size if it has one."""
    table = _panel_table(mapping(config, "hw", "led", "matrix"), gaps or ())
    if ledmap is None:
        return table
    numbers = (whole(led, -1, low=-1) for led in listed(ledmap.get("map"))[:MAX_NUMBER])
    leds = [None if led < 0 else led for led in numbers]
    columns, rows = (whole(ledmap.get(key), 0, high=MAX_SIDE) for key in ("width", "height"))
    if columns or rows:
        columns = columns or -(-len(leds) // rows)
        table = Table((), columns, min(rows or MAX_SIDE, -(-len(leds) // max(columns, 1))))
    if table.rows < 2 or not 0 < table.columns <= MAX_SIDE:
        return Table(leds)
    return Table(leds, table.columns, table.rows)


def _panel_table(matrix: Json, gaps: Sequence[object]) -> Table:
    try:
        places = panel_places(matrix)
    except InputError, TypeError, AttributeError, LookupError:
        raise InputError("wled_panels_unreadable", limit=MAX_POINTS) from None
    if places is None or places.grid is None:
        return Table()
    columns, rows = places.grid
    if columns * rows > MAX_NUMBER:
        raise InputError("wled_panels_unreadable", limit=MAX_POINTS)
    leds: list[int | None] = [None] * (columns * rows)
    led = 0
    for _, (x, y, _) in places.leds:
        cell = (rows - 1 - int(y)) * columns + int(x)
        # WLED ignores a list of gaps that is too short.
        use = gaps[cell] if len(gaps) >= len(leds) else 1
        leds[cell] = led if use == 1 else None
        led += use != -1
    return Table(leds, columns, rows) if rows > 1 else Table(leds)


@dataclass(slots=True)
class Grid:
    """A board's cells, and the pixel that each has on our bridge."""

    pixels: Mapping[int, Pixel]
    table: Table
    by_columns: bool = False
    """Whether a matrix's segments stand side by side. Its cells are then listed column by column."""
    cells: dict[Pixel, int] = field(init=False)

    def __post_init__(self) -> None:
        self.cells = {pixel: cell for cell, pixel in self.pixels.items()}

    def is_in_matrix(self, cell: int) -> bool:
        return self.table.rows > 1 and cell < self.table.columns * self.table.rows

    def in_order(self, cells: Iterable[int]) -> Cells:
        columns = self.table.columns

        def rank(cell: int) -> tuple[int, int]:
            return (cell % columns if self.is_in_matrix(cell) else columns), cell

        return tuple(sorted(cells, key=rank if self.by_columns else None))

    def along(self, segment: Segment) -> list[int]:
        """Return the cells of one of our segments, in its own order."""
        pixels = pixels_along(segment)
        return [self.cells[pixel] for pixel in pixels if pixel in self.cells]

    def by_cells(self, segments: Iterable[Segment]) -> dict[Cells, Segment]:
        """Return those of our segments that lie on the board, by their cells."""
        return {cells: segment for segment in segments if (cells := self.in_order(self.along(segment)))}

    def within(self, bounds: Bounds) -> Cells:
        """Return the cells of a segment that have a pixel. As WLED does, cut off what lies outside."""
        start, stop, top, bottom, spacing = bounds
        columns, rows = self.table.columns, self.table.rows
        cells: Iterable[int] = range(start, stop)
        if self.is_in_matrix(start):
            across = range(start, min(stop, columns))
            cells = (row * columns + column for row in range(top, min(bottom, rows)) for column in across)
        elif spacing:
            cells = (start + place for place in spacing.lit_places(stop - start))
        return self.in_order(self.pixels.keys() & cells)

    def box(self, cells: Iterable[int]) -> Bounds:
        """Return the smallest rectangle round some cells of the matrix."""
        rows, columns = zip(*(divmod(cell, self.table.columns) for cell in cells), strict=True)
        return Bounds(min(columns), max(columns) + 1, min(rows), max(rows) + 1)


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
