"""WLED's segments become our segments and groups. The lights that a bridge has already all stay.

WLED's segments may overlap, and differ from preset to preset. Ours can't, so they are cut into pieces. Each
piece becomes one of our segments, and a WLED segment of several pieces becomes a group.
"""

from collections.abc import Callable, Iterable, Sequence, Set
from dataclasses import replace
from itertools import groupby, pairwise

from ...engine.document.checks import MAX_GROUPS
from ...engine.model.layout import MAX_SEGMENTS, Group, Layout, Segment
from ...engine.model.pixel_map import PixelMap
from ...engine.model.shapes import Direction, Mapped, Wiring
from ...engine.parsing.pixel_map import pack_map
from ...engine.parsing.typed import free_name
from .chains import covers
from .grid import Cells, Grid, Turn, line_parts, plane_parts, turned
from .places import Places, group_of, pieces_of
from .report import Report, Thing
from .shelf import Shelf
from .wishes import Wish, name_of

_MOST_CUTS = 8
"""For one segment. One that needs more is woven through others, and would make a light of every pixel."""


class Lights:
    """Divides a board's pixels into lights."""

    def __init__(
        self, layout: Layout, grid: Grid, board: str, new_id: Callable[[], str], shelf: Shelf, report: Report
    ) -> None:
        self.layout = replace(layout, segments=dict(layout.segments), groups=dict(layout.groups))
        self.heirs: dict[str, str] = {}
        """For each group that takes the place of a segment, that segment's id."""
        self._grid, self._board, self._new_id = grid, board, new_id
        self._shelf, self._report = shelf, report
        self._own = grid.by_cells(layout.segments.values())
        """The segments that the bridge has on the board's pixels."""
        self._own_names = [segment.name for segment in layout.segments.values()]
        """They stay taken while a segment is out of the layout, to be rewired or to become a group."""
        self._wishes: dict[Cells, Wish] = {}
        self._ids: dict[Cells, str] = {}
        self._turns: dict[str, Turn] = {}

    def divide(self, wishes: Sequence[Wish], used_elsewhere: Set[str], *, is_wiring_known: bool) -> Places:
        """Make the lights. Where not all wishes can be met, the earlier ones are."""
        self._wishes = {wish.cells: wish for wish in wishes}
        fixed = {cells for cells, each in self._own.items() if not self._may_be_cut(each, used_elsewhere)}
        first_light = self._take_first_light() if is_wiring_known and not fixed else None
        room = MAX_SEGMENTS - len(self.layout.segments) + len(self._own)
        division = Division(self._own, fixed, room, self._is_allowed)
        met, pieces = division.take(list(self._wishes)), division.pieces
        used = sorted({piece for cells in self._wishes for piece in pieces_of(cells, pieces)})
        whole = self._grid.in_order(cell for piece in used for cell in piece)
        if main := self._wishes.get(whole):
            main.usual_name, main.name = self._board, main.name if len(used) == 1 else None

        formers = self._take_divided(pieces)
        groups = {cells: pieces_of(cells, pieces) for cells in (*formers, *met) if cells not in pieces}
        if first_light:
            (self._own if whole in pieces else formers)[whole] = first_light
        members = {piece for listed in groups.values() for piece in listed}
        origins = {cell: segment for cells, segment in formers.items() for cell in cells}
        for piece in sorted(pieces):
            own = self._own.get(piece)
            rewires = not own or own is first_light or (is_wiring_known and self._is_untouched(own))
            segment = own or self._new_segment(piece, origins.get(piece[0]))
            self._put_segment(segment, piece, rewires=rewires, is_member=piece in members)
        if len(used) > 1:
            # Like WLED's own main light, one group switches and dims them all.
            groups.setdefault(whole, used)
        for cells, listed in groups.items():
            self._group(cells, listed, formers.get(cells))
        return Places(self.layout, self._grid, self._ids, self._turns, (self._ids[piece] for piece in used))

    def _take_first_light(self) -> Segment | None:
        """Take out the light that came with a bridge's first chain, to become the board's main light."""
        if len(self._own) != 1 or not self._wishes:
            return None
        ((cells, segment),) = self._own.items()
        if cells in self._wishes or not self._is_untouched(segment):
            return None
        del self._own[cells]
        return self.layout.segments.pop(segment.id)

    def _take_divided(self, pieces: Sequence[Cells]) -> dict[Cells, Segment]:
        """Take out the bridge's segments that have been cut. Each will be a group."""
        divided = {cells: segment for cells, segment in self._own.items() if cells not in pieces}
        for segment in divided.values():
            del self.layout.segments[segment.id]
        return divided

    def _put_segment(self, segment: Segment, piece: Cells, *, rewires: bool, is_member: bool) -> None:
        # A group's effect runs through its members, so they must all point one way.
        turn = self._wishes[piece].turn if piece in self._wishes and not is_member else Turn()
        self.layout.segments[segment.id] = self._wired(segment, piece, turn) if rewires else segment
        self._ids[piece], self._turns[segment.id] = segment.id, turn

    def _is_untouched(self, segment: Segment) -> bool:
        """Tell whether a segment is as its chain brought it."""
        return segment.shape is None and any(covers(segment, chain) for chain in self.layout.chains.values())

    def _may_be_cut(self, segment: Segment, used_elsewhere: Set[str]) -> bool:
        """A group can take a segment's place, unless something needs it to be a segment."""
        is_used = (
            segment.id in used_elsewhere
            or any(segment.id in group.segments for group in self.layout.groups.values())
            or any(item.light == segment.id for item in self.layout.light_users.values())
        )
        is_all_known = len(self._grid.along(segment)) == segment.span or self._is_untouched(segment)
        return is_all_known and not is_used and segment.shape is None and "@" not in segment.name

    def _is_allowed(self, piece: Cells) -> bool:
        """A piece of a matrix must be a rectangle."""
        inside = [cell for cell in piece if self._grid.is_in_matrix(cell)]
        return not inside or self._grid.within(self._grid.box(inside)) == piece

    def _new_segment(self, piece: Cells, origin: Segment | None) -> Segment:
        """Return a segment that has no pixels yet. One that is cut from `origin` has its settings."""
        wish = self._wishes.get(piece)
        name = (wish.name or wish.usual_name) if wish else name_of(piece, self._grid, self._board)
        blank = origin or Segment(id="", name="", parts=())
        name = free_name(name, self._names())
        return replace(blank, id=self._new_id(), name=name, centre=None, hidden=wish is None)

    def _wired(self, segment: Segment, piece: Cells, turn: Turn) -> Segment:
        if not all(map(self._grid.is_in_matrix, piece)) or len(piece) == 1:
            return replace(segment, parts=line_parts(turned(piece, turn), self._grid))
        parts, shape = plane_parts(piece, turn, self._grid, self.layout)
        if not isinstance(shape, PixelMap):
            return replace(segment, parts=parts, shape=shape)
        name = self._shelf.put(Thing.MAP, segment.name[:80], pack_map(shape))
        return replace(segment, parts=parts, shape=Mapped(name) if name else None)

    def _names(self) -> list[str]:
        kinds = self.layout.segments, self.layout.groups
        return [*self._own_names, *(item.name for items in kinds for item in items.values())]

    def _group(self, cells: Cells, pieces: list[Cells], former: Segment | None) -> None:
        members = tuple(self._ids[piece] for piece in pieces)
        if not former and group_of(self.layout, members):
            return
        wish = self._wishes.get(cells)
        name = (wish.name or wish.usual_name) if wish else self._board
        name = (
            former.name if former else free_name(" ".join(name.replace("@", " at ").split()), self._names())
        )
        if len(self.layout.groups) >= MAX_GROUPS and not former:
            self._report.left_out(Thing.GROUP, name, "wled_groups_full", limit=MAX_GROUPS)
            return
        group = Group(id=self._new_id(), name=name, segments=members, shape=self._stacking(pieces))
        if former:
            name = free_name(name, (each.name for each in self.layout.groups.values()))
            group = replace(
                group, name=name, centre=former.centre, area=former.area, keep_effect=former.keep_effect
            )
            self.heirs[group.id] = former.id
        self.layout.groups[group.id] = group

    def _stacking(self, pieces: list[Cells]) -> Wiring | None:
        """Return how the rectangles of a matrix lie side by side, if they do."""
        if not all(self._grid.is_in_matrix(cell) for piece in pieces for cell in piece):
            return None
        boxes = list(map(self._grid.box, pieces))
        if all(upper.bottom <= lower.top for upper, lower in pairwise(boxes)):
            return Wiring()
        if all(left.stop <= right.start for left, right in pairwise(boxes)):
            return Wiring(direction=Direction.COLUMNS)
        return None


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
