"""On a tree or a map, a painting has a cell for each place on the wire, and so fits only that length."""

from collections.abc import Mapping

import numpy as np

from ..effects.painting import MAX_PAINTED_PIXELS, Painting
from ..model.layout import Group, Layout, Segment
from ..model.pixel_map import PixelMap
from ..model.shapes import Mapped, Tree
from ..parsing.spelling import find
from .centres import AllLights
from .splice import Splice, cells_of


def spliced_paintings(
    before: Mapping[str, Layout],
    after: Mapping[str, Layout],
    splice: Splice,
    maps: Mapping[str, PixelMap],
    paintings: Mapping[str, Painting],
) -> dict[str, Painting]:
    """Return the paintings that change, so that each LED keeps its colour.

    A painting belongs to no light, so one that also fits another light stays as it is.
    """
    old, new, changed = AllLights(before), AllLights(after), {}
    for key, names in _outgrown(old, new, maps, paintings).items():
        span, members = old.span(key), old.members(key)
        is_shared = any(old.span(other) == span and old.members(other) != members for other in old.items)
        if is_shared or new.span(key) > MAX_PAINTED_PIXELS:
            continue
        had = (cell and splice.moved(cell) for member in members for cell in cells_of(member))
        numbers = {pixel: number for number, pixel in enumerate(had) if pixel}
        taken = [0]
        for cell in (cell for member in new.members(key) for cell in cells_of(member)):
            # A new LED gets the colour of the one before it.
            taken.append(numbers[cell] if cell in numbers else taken[-1])
        for name in names:
            colours = np.frombuffer(paintings[name].rgb, np.uint8).reshape(-1, 3)
            changed[name] = Painting(colours[taken[1:]].tobytes())
    return changed


def spoilt_paintings(
    before: Mapping[str, Layout],
    after: Mapping[str, Layout],
    maps: Mapping[str, PixelMap],
    paintings: Mapping[str, Painting],
) -> list[str]:
    """Return the paintings that fit a tree or a map before a change, and not after it."""
    outgrown = _outgrown(AllLights(before), AllLights(after), maps, paintings)
    return list(dict.fromkeys(name for names in outgrown.values() for name in names))


def _outgrown(
    old: AllLights, new: AllLights, maps: Mapping[str, PixelMap], paintings: Mapping[str, Painting]
) -> dict[str, list[str]]:
    """For each tree or map whose length changes, return the paintings of its former length."""
    return {
        key: [name for name, each in paintings.items() if not each.columns and each.count == span]
        for key, light in new.items.items()
        if key in old.items
        and _is_painted_along_wire(light, maps)
        and (span := old.span(key)) != new.span(key)
    }


def _is_painted_along_wire(light: Segment | Group, maps: Mapping[str, PixelMap]) -> bool:
    if isinstance(light.shape, Mapped) and (name := find(light.shape.name, maps)):
        # A map may also describe a matrix, or a line.
        return not maps[name].grid and bool(np.nansum(maps[name].points[:, 1:]))
    return isinstance(light.shape, Tree)
