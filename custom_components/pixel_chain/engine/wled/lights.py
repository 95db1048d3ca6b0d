"""WLED's segments become our segments and groups. The lights that a bridge has already all stay."""

from collections import Counter
from collections.abc import Callable, Sequence, Set
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import pairwise

from ..document.checks import MAX_GROUPS
from ..model.layout import MAX_SEGMENTS, Group, Layout, Segment
from ..model.pixel_map import PixelMap
from ..model.shapes import Direction, Mapped, Wiring
from ..parsing.pixel_map import pack_map
from ..parsing.pixels import pixels_of
from ..parsing.typed import free_name
from .chains import Pixel, covers
from .division import Division
from .grid import Cells, Grid
from .presets import Turn
from .report import Report, Thing
from .shapes import line_parts, plane_parts, turned
from .shelf import Shelf


@dataclass(slots=True)
class Wish:
    """A light that the board has, in one preset or in many."""

    cells: Cells
    usual_name: str
    name: str | None = None
    """The one that the user gave it in WLED."""
    turns: Counter[Turn] = field(default_factory=Counter)

    @property
    def turn(self) -> Turn:
        return max(self.turns, key=self.turns.__getitem__, default=Turn())


@dataclass(frozen=True, slots=True)
class Place:
    """Where a segment of WLED is shown."""

    segments: tuple[str, ...]
    group: str | None = None
    """The name of the group across which its effect runs."""
    turn: Turn = field(default_factory=Turn)
    """What our light already does of that."""
    is_exact: bool = True


class Lights:
    """Divides a board's pixels into lights, and says where each of WLED's segments is shown."""

    def __init__(
        self, layout: Layout, grid: Grid, board: str, new_id: Callable[[], str], shelf: Shelf, report: Report
    ) -> None:
        self.layout = replace(layout, segments=dict(layout.segments), groups=dict(layout.groups))
        self.heirs: dict[str, str] = {}
        """For each group that takes the place of a segment, that segment's id."""
        self.all: tuple[str, ...] = ()
        """The segments that show some segment of WLED."""
        self._grid, self._board, self._new_id = grid, board, new_id
        self._shelf, self._report = shelf, report
        self._wishes: dict[Cells, Wish] = {}
        self._ids: dict[Cells, str] = {}
        self._turns: dict[str, Turn] = {}
        self._division = Division((), set(), 0, bool)
        self.place = cache(self._place)

    def divide(self, wishes: Sequence[Wish], used_elsewhere: Set[str], *, is_wiring_known: bool) -> None:
        """Make the lights. Where not all wishes can be met, the earlier ones are."""
        self._wishes = {wish.cells: wish for wish in wishes}
        own = {cells: each for each in self.layout.segments.values() if (cells := self._cells_of(each))}
        fixed = {cells for cells, segment in own.items() if not self._may_be_cut(segment, used_elsewhere)}
        first_light = None
        if is_wiring_known and wishes and len(own) == 1 and not fixed and own.keys().isdisjoint(self._wishes):
            first_light = self._take_first_light(own)
        self._division = Division(
            own, fixed, MAX_SEGMENTS - len(self.layout.segments) + len(own), self._is_allowed
        )
        met = self._division.take(list(self._wishes))
        used = sorted({piece for cells in self._wishes for piece in self._division.pieces_of(cells)})
        whole = self._grid.in_order(cell for piece in used for cell in piece)
        if main := self._wishes.get(whole):
            main.usual_name, main.name = self._board, main.name if len(used) == 1 else None

        pieces = set(self._division.pieces)
        formers = {cells: self.layout.segments.pop(own[cells].id) for cells in own if cells not in pieces}
        groups = {cells: self._division.pieces_of(cells) for cells in (*formers, *met) if cells not in pieces}
        members = {piece for listed in groups.values() for piece in listed}
        if first_light and whole in pieces:
            own[whole] = first_light
        elif first_light:
            formers[whole] = first_light
        origins = {cell: segment for cells, segment in formers.items() for cell in cells}
        for piece in sorted(pieces):
            # A group's effect runs through its members, so they must all point one way.
            turn = self._wishes[piece].turn if piece in self._wishes and piece not in members else Turn()
            segment = own.get(piece) or self._new_segment(piece, origins.get(piece[0]))
            if (
                piece not in own
                or segment is first_light
                or (is_wiring_known and self._is_untouched(segment))
            ):
                segment = self._wired(segment, piece, turn)
            self.layout.segments[segment.id] = segment
            self._ids[piece], self._turns[segment.id] = segment.id, turn
        # Like WLED's own main light, one group switches and dims them all.
        for cells, listed in (groups | ({whole: groups.get(whole, used)} if len(used) > 1 else {})).items():
            self._group(cells, listed, formers.get(cells))
        self.all = tuple(self._ids[piece] for piece in used)

    def _take_first_light(self, own: dict[Cells, Segment]) -> Segment | None:
        """The light that came with a bridge's first chain becomes the main light, on any pixels."""
        ((cells, segment),) = own.items()
        if not self._is_untouched(segment):
            return None
        del own[cells]
        return self.layout.segments.pop(segment.id)

    def take_present(self) -> bool:
        """For files that say nothing of segments: use the bridge's own, and tell whether it has any."""
        self._ids = {
            cells: key for key, each in self.layout.segments.items() if (cells := self._cells_of(each))
        }
        self._division.pieces, self.all = list(self._ids), tuple(self._ids.values())
        return bool(self.all)

    def _pixels_of(self, segment: Segment) -> list[Pixel]:
        return [(run.chain, pixel) for run in segment.runs for pixel in pixels_of(run)]

    def _cells_of(self, segment: Segment) -> Cells:
        cells = self._grid.cells
        return self._grid.in_order(cells[pixel] for pixel in self._pixels_of(segment) if pixel in cells)

    def _is_untouched(self, segment: Segment) -> bool:
        """Tell whether a segment is as its chain brought it."""
        return segment.shape is None and any(covers(segment, chain) for chain in self.layout.chains.values())

    def _may_be_cut(self, segment: Segment, used_elsewhere: Set[str]) -> bool:
        """A group can take a segment's place, unless something needs it to be a segment."""
        is_used = (
            segment.id in used_elsewhere
            or any(segment.id in group.segments for group in self.layout.groups.values())
            or any(item.light == segment.id for item in self.layout.inputs.values())
        )
        is_all_known = len(self._cells_of(segment)) == segment.span or self._is_untouched(segment)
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
        return replace(blank, id=self._new_id(), name=free_name(name, self._names()), hidden=wish is None)

    def _wired(self, segment: Segment, piece: Cells, turn: Turn) -> Segment:
        if not all(map(self._grid.is_in_matrix, piece)) or len(piece) == 1:
            return replace(segment, parts=line_parts(turned(piece, turn), self._grid))
        parts, shape = plane_parts(piece, turn, self._grid, self.layout)
        if not isinstance(shape, PixelMap):
            return replace(segment, parts=parts, shape=shape)
        name = self._shelf.put(Thing.MAP, segment.name[:80], pack_map(shape))
        return replace(segment, parts=parts, shape=Mapped(name) if name else None)

    def _names(self) -> list[str]:
        return [item.name for items in (self.layout.segments, self.layout.groups) for item in items.values()]

    def _group(self, cells: Cells, pieces: list[Cells], former: Segment | None) -> None:
        members = tuple(self._ids[piece] for piece in pieces)
        if not former and self._group_of(members):
            return
        wish = self._wishes.get(cells)
        name = (wish.name or wish.usual_name) if wish else self._board
        name = former.name if former else free_name(name.replace("@", " at ").strip(), self._names())
        if len(self.layout.groups) >= MAX_GROUPS and not former:
            self._report.left_out(Thing.GROUP, name, "wled_groups_full", limit=MAX_GROUPS)
            return
        group = Group(id=self._new_id(), name=name, segments=members, shape=self._stacking(pieces))
        if former:
            name = free_name(name, (each.name for each in self.layout.groups.values()))
            group = replace(group, name=name, area=former.area, keep_effect=former.keep_effect)
            self.heirs[group.id] = former.id
        self.layout.groups[group.id] = group

    def _group_of(self, members: Sequence[str]) -> Group | None:
        return next(
            (each for each in self.layout.groups.values() if set(each.segments) == set(members)), None
        )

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

    def _place(self, cells: Cells) -> Place | None:
        if not (pieces := self._division.pieces_of(cells)):
            return None
        members = tuple(self._ids[piece] for piece in pieces)
        group = self._group_of(members) if len(members) > 1 else None
        is_exact = {cell for piece in pieces for cell in piece} == set(cells)
        if group and not group.shape and self._grid.is_in_matrix(cells[0]):
            is_exact = False  # Its members lie end to end, and not as on the matrix.
        return Place(
            members,
            group.name if group else None,
            self._turn_of(group.segments if group else members),
            is_exact,
        )

    def _turn_of(self, members: Sequence[str]) -> Turn:
        """Return how a light runs over the board's cells."""
        segments = [self.layout.segments[member] for member in members]
        pixels = (pixel for segment in segments for pixel in self._pixels_of(segment))
        cells = [self._grid.cells[pixel] for pixel in pixels if pixel in self._grid.cells]
        if self._grid.is_in_matrix(cells[0]):
            return self._turns.get(members[0], Turn())._replace(offset=0) if len(members) == 1 else Turn()
        backwards = 2 * sum(before > cell for before, cell in pairwise(cells)) >= len(cells)
        return Turn(backwards, offset=sorted(cells).index(cells[-1 if backwards else 0]))


def name_of(cells: Cells, grid: Grid, board: str) -> str:
    """Name a light after its pixels, as WLED's page counts them but from 1."""
    if all(map(grid.is_in_matrix, cells)):
        box = grid.box(cells)
        return f"{board[:70]} {box.stop - box.start}x{box.bottom - box.top} at {box.start + 1},{box.top + 1}"
    first, last = min(cells) + 1, max(cells) + 1
    return f"{board} {first}" if first == last else f"{board} {first}-{last}"
