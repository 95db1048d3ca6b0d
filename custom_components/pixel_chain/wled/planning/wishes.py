"""Which lights a board has. WLED keeps no list of segments: each preset brings its own."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache

from ...engine.model.layout import MAX_SEGMENTS
from ...engine.parsing.typed import tidy
from ...engine.parsing.wled_values import Json, flag, mapping, whole
from .grid import Bounds, Cells, Grid, Turn
from .outputs import Output
from .presets import NOW, Part, WledPreset

_MOST_WISHES = 2 * MAX_SEGMENTS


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


class Segments:
    """Finds the cells of each segment of a board's presets."""

    def __init__(
        self, presets: Sequence[WledPreset], grid: Grid, config: Json | None, outputs: Sequence[Output]
    ) -> None:
        boot_preset = whole(mapping(config, "def").get("ps"), 0)
        self._presets, self._grid = presets, grid
        self._within = cache(grid.within)
        uses = Counter(part.bounds for preset in presets for part in preset.parts if part.bounds)
        self._common = {bounds for bounds, _ in uses.most_common(_MOST_WISHES)}
        placing = [preset for preset in presets if preset.places_all]
        layouts = Counter(map(_layout_of, placing))
        usual = max(
            placing,
            key=lambda each: (
                each.number == NOW,
                each.deletes_others,
                each.number == boot_preset,
                layouts[_layout_of(each)],
            ),
            default=None,
        )
        # The segments that the board most likely has when a preset leaves them where they are.
        if usual:
            self._usual = usual.parts
        elif flag(mapping(config, "light").get("aseg")) and outputs:  # "Make a segment for each output".
            spans = (Bounds(output.start, output.start + output.length) for output in outputs)
            self._usual = tuple(Part(slot, bounds, {}) for slot, bounds in enumerate(spans))
        else:
            self._usual = (Part(0, Bounds(), {}),)

    def parts_of(self, preset: WledPreset) -> list[tuple[Part, Cells]]:
        """Return each segment with its cells, which are none if it lies nowhere on our bridge."""
        usual = {part.slot or 0: part.bounds for part in self._usual}
        parts = []
        for part in preset.parts:
            if part.bounds:
                parts.append(part)
            elif part.slot is None:
                parts += [replace(part, slot=slot, bounds=bounds) for slot, bounds in usual.items()]
            else:
                parts.append(replace(part, bounds=usual.get(part.slot)))
        known = self._common | {*usual.values()}
        return [
            (part, self._within(part.bounds) if part.bounds and part.bounds in known else ())
            for part in parts
        ]

    def left_alone(self, preset: WledPreset) -> list[Cells]:
        """Return the usual segments that a preset neither sets nor deletes."""
        slots = {part.slot for part in preset.parts}
        if preset.deletes_others or None in slots:
            return []
        return [self._within(part.bounds) for part in self._usual if part.bounds and part.slot not in slots]

    def wishes(self, board: str) -> list[Wish]:
        """Return the usual segments, and then the others, the most used first."""
        by_bounds: dict[Bounds | None, Wish] = {}
        by_cells: dict[Cells, Wish] = {}
        for part in self._usual:
            if part.bounds and (cells := self._within(part.bounds)):
                wish = Wish(cells, f"{board} Segment {part.slot or 0}", part.name)
                by_bounds[part.bounds] = by_cells.setdefault(cells, wish)
        usual = list(by_cells.values())
        for preset in self._presets:
            for part, cells in self.parts_of(preset):
                if cells and part.bounds not in by_bounds:
                    by_bounds[part.bounds] = by_cells.setdefault(
                        cells, Wish(cells, name_of(cells, self._grid, board))
                    )
                if cells:
                    wish = by_bounds[part.bounds]
                    wish.name = wish.name or part.name
                    wish.turns[part.turn._replace(offset=0) if part.is_woven else part.turn] += 1
        wishes = usual + sorted(list(by_cells.values())[len(usual) :], key=lambda wish: -wish.turns.total())
        # A segment keeps its name in WLED when it is resized, so only its first size is called that.
        named: dict[str, Wish] = {}
        for wish in wishes:
            if wish.name and named.setdefault(tidy(wish.name), wish) is not wish:
                wish.name = None
        return wishes


def name_of(cells: Cells, grid: Grid, board: str) -> str:
    """Name a light after its pixels, as WLED's page counts them but from 1."""
    if all(map(grid.is_in_matrix, cells)):
        box = grid.box(cells)
        return f"{board[:70]} {box.stop - box.start}x{box.bottom - box.top} at {box.start + 1},{box.top + 1}"
    first, last = min(cells) + 1, max(cells) + 1
    return f"{board} {first}" if first == last else f"{board} {first}-{last}"


def _layout_of(preset: WledPreset) -> tuple[Bounds | None, ...]:
    return tuple(part.bounds for part in preset.parts)


def stand_side_by_side(presets: Sequence[WledPreset], columns: int, rows: int) -> bool:
    """Tell whether a matrix's segments divide its width more often than its height."""
    all_bounds = [part.bounds for preset in presets for part in preset.parts if part.bounds]
    narrow = sum(each.start > 0 or each.stop < columns for each in all_bounds)
    return rows > 1 and narrow > sum(each.top > 0 or each.bottom < rows for each in all_bounds)
