"""Which of our lights show each of WLED's segments."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise

from ...engine.model.layout import Group, Layout
from .grid import Cells, Grid, Turn


@dataclass(frozen=True, slots=True)
class Place:
    """Where a segment of WLED is shown."""

    segments: tuple[str, ...]
    group: str | None = None
    """The id of the group across which its effect runs."""
    turn: Turn = field(default_factory=Turn)
    """How our light is reversed, flipped or shifted already, so that a look doesn't do it again."""
    is_exact: bool = True
    is_most: bool = True
    """Whether it holds more than half of the pixels that are in use."""


class Places:
    """Finds the place of any cells in a finished layout."""

    def __init__(
        self,
        layout: Layout,
        grid: Grid,
        ids: Mapping[Cells, str],
        turns: Mapping[str, Turn],
        in_use: Iterable[str],
    ) -> None:
        """`ids` holds our segments by their cells, and `turns` how the import has turned each."""
        self.all = tuple(in_use)
        """The segments that show some segment of WLED."""
        self._layout, self._grid, self.ids, self._turns = layout, grid, ids, turns
        self._count = sum(layout.segments[segment].pixels for segment in self.all)
        self.of = cache(self._of)

    def _of(self, cells: Cells) -> Place | None:
        if not (pieces := pieces_of(cells, list(self.ids))):
            return None
        members = tuple(self.ids[piece] for piece in pieces)
        group = group_of(self._layout, members) if len(members) > 1 else None
        is_exact = {cell for piece in pieces for cell in piece} == set(cells)
        if group and not group.shape and self._grid.is_in_matrix(cells[0]):
            is_exact = False  # Its members lie end to end, and not as on the matrix.
        turn = self._turn_of(group.segments if group else members)
        is_most = 2 * sum(map(len, pieces)) > self._count
        return Place(members, group.id if group else None, turn, is_exact, is_most)

    def _turn_of(self, members: Sequence[str]) -> Turn:
        """Return how a light runs over the board's cells."""
        cells = [cell for member in members for cell in self._grid.along(self._layout.segments[member])]
        if self._grid.is_in_matrix(cells[0]):
            return self._turns.get(members[0], Turn())._replace(offset=0) if len(members) == 1 else Turn()
        backwards = 2 * sum(before > cell for before, cell in pairwise(cells)) >= len(cells)
        return Turn(backwards, offset=sorted(cells).index(cells[-1 if backwards else 0]))


def present_places(layout: Layout, grid: Grid) -> Places:
    """For files that say nothing of segments: the bridge's own lights show everything."""
    ids = {cells: segment.id for cells, segment in grid.by_cells(layout.segments.values()).items()}
    return Places(layout, grid, ids, {}, ids.values())


def pieces_of(cells: Cells, pieces: Sequence[Cells]) -> list[Cells]:
    """Return the pieces that lie mostly in a segment, in its order. Failing that, the nearest one."""
    piece_at = {cell: number for number, piece in enumerate(pieces) for cell in piece}
    shared = Counter(piece_at[cell] for cell in cells if cell in piece_at)
    mostly = [number for number, count in shared.items() if 2 * count > len(pieces[number])]
    return [pieces[number] for number in mostly or [each for each, _ in shared.most_common(1)]]


def group_of(layout: Layout, members: Iterable[str]) -> Group | None:
    """Return the group of exactly these segments, in any order."""
    wanted = set(members)
    return next((group for group in layout.groups.values() if set(group.segments) == wanted), None)
