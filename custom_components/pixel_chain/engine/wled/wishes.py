"""Which lights a board has. WLED keeps no list of segments: each preset brings its own."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from ..model.layout import MAX_SEGMENTS
from .grid import Bounds, Cells, Grid
from .lights import Wish, name_of
from .presets import NOW, Part, WledPreset

_MOST_WISHES = 2 * MAX_SEGMENTS


class Segments:
    """Finds the cells of each segment of a board's presets."""

    def __init__(self, presets: Sequence[WledPreset], grid: Grid, boot_preset: int) -> None:
        self._presets, self._grid = presets, grid
        self._within = cache(grid.within)
        uses = Counter(part.bounds for preset in presets for part in preset.parts if part.bounds)
        self._common = {bounds for bounds, _ in uses.most_common(_MOST_WISHES)}
        placing = [preset for preset in presets if preset.places_all]
        layouts = Counter(map(_layout_of, placing))
        usual = max(
            placing,
            key=lambda each: (each.number == NOW, each.number == boot_preset, layouts[_layout_of(each)]),
            default=None,
        )
        self._usual = usual.parts if usual else ()
        """The segments that the board most likely has when a preset leaves them where they are."""

    def parts_of(self, preset: WledPreset) -> list[tuple[Part, Cells]]:
        """Return each segment with its cells, which are none if it lies nowhere on our bridge."""
        usual = {part.slot or 0: part.bounds for part in self._usual} or {0: Bounds()}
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

    def wishes(self, board: str) -> list[Wish]:
        """Return the usual segments, and then the others, the most used first."""
        wishes: dict[Bounds | None, Wish] = {}
        by_cells: dict[Cells, Wish] = {}
        for preset in sorted(self._presets, key=lambda each: each.parts is not self._usual):
            for part, cells in self.parts_of(preset):
                if not cells:
                    continue
                if part.bounds not in wishes:
                    is_usual = preset.parts is self._usual
                    name = (
                        f"{board} Segment {part.slot or 0}" if is_usual else name_of(cells, self._grid, board)
                    )
                    wishes[part.bounds] = by_cells.setdefault(cells, Wish(cells, name))
                wish = wishes[part.bounds]
                wish.name = wish.name or part.name
                wish.turns[part.turn._replace(offset=0) if part.is_woven else part.turn] += 1
        usual = {id(wishes[part.bounds]) for part in self._usual if part.bounds in wishes}
        found = sorted(by_cells.values(), key=lambda wish: (id(wish) not in usual, -wish.turns.total()))
        whole = self._within(Bounds())
        return found or ([Wish(whole, board)] if whole else [])


def _layout_of(preset: WledPreset) -> tuple[Bounds | None, ...]:
    return tuple(part.bounds for part in preset.parts)


def stand_side_by_side(presets: Sequence[WledPreset], columns: int, rows: int) -> bool:
    """Tell whether a matrix's segments divide its width more often than its height."""
    all_bounds = [part.bounds for preset in presets for part in preset.parts if part.bounds]
    narrow = sum(each.start > 0 or each.stop < columns for each in all_bounds)
    return rows > 1 and narrow > sum(each.top > 0 or each.bottom < rows for each in all_bounds)
