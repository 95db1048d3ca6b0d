"""WLED's segments may overlap, and differ from preset to preset. Ours can't, so cut them into pieces.

Each piece becomes one of our segments, and a WLED segment of several pieces becomes a group.
"""

from collections.abc import Callable, Iterable, Sequence, Set
from itertools import groupby

from .grid import Cells

_MOST_CUTS = 8
"""For one segment. One that needs more is woven through others, and would make a light of every pixel."""


class Division:
    """Pieces that don't overlap, each a stretch of every segment that holds it."""

    def __init__(
        self, pieces: Iterable[Cells], fixed: Set[Cells], most: int, is_allowed: Callable[[Cells], bool]
    ) -> None:
        """Begin with these pieces. Those that are `fixed` are never cut."""
        self.pieces = list(pieces)
        self._fixed, self._most, self._is_allowed = fixed, most, is_allowed

    def take(self, wanted: Sequence[Cells]) -> list[Cells]:
        """Cut for each of these segments in turn, and return those for which that was possible."""
        taken: set[Cells] = set()
        # One segment's cuts may be what another lacked. Go on, or a second import would find more to do.
        while newly := [cells for cells in wanted if cells not in taken and self._take(cells)]:
            taken.update(newly)
        return [cells for cells in wanted if cells in taken]

    def _take(self, cells: Cells) -> bool:
        places = {cell: place for place, cell in enumerate(cells)}
        pieces: list[Cells] = []
        new: list[Cells] = []
        for piece in self.pieces:
            parts = [piece] if places.keys().isdisjoint(piece) else _cut(piece, places)
            if len(parts) > 1:
                if piece in self._fixed:
                    return False
                new += parts
            pieces += parts
        if len(pieces) - len(self.pieces) > _MOST_CUTS:
            return False
        covered = {cell for piece in pieces for cell in piece}
        rest = [tuple(run) for is_covered, run in groupby(cells, covered.__contains__) if not is_covered]
        if len(pieces) + len(rest) > self._most or not all(map(self._is_allowed, (*new, *rest))):
            return False
        self.pieces = pieces + rest
        return True


def _cut(piece: Cells, places: dict[int, int]) -> list[Cells]:
    """Cut a piece wherever it enters or leaves a segment, or jumps within it."""
    parts = [[piece[0]]]
    for cell in piece[1:]:
        before, here = places.get(parts[-1][-1]), places.get(cell)
        if before == here or (before is not None and here is not None and abs(here - before) == 1):
            parts[-1].append(cell)
        else:
            parts.append([cell])
    return list(map(tuple, parts))
