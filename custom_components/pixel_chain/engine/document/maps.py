"""Whether the maps that a layout names exist, and fit."""

from collections.abc import Iterable, Mapping

from ..model.errors import InputError
from ..model.layout import Layout, Segment
from ..model.pixel_map import PixelMap
from ..model.shapes import Mapped
from ..parsing.spelling import find, suggestion


def maps_in_use(layouts: Iterable[Layout], maps: Mapping[str, PixelMap]) -> dict[str, PixelMap]:
    """Return the maps by the names that segments call them, which may be former ones."""
    shapes = (segment.shape for layout in layouts for segment in layout.segments.values())
    names = {shape.name for shape in shapes if isinstance(shape, Mapped)}
    return {name: maps[found] for name in names if (found := find(name, maps))}


def check_maps(layout: Layout, current: Layout, maps: Mapping[str, PixelMap]) -> None:
    """Check the segments whose map or whose number of pixels is new."""
    for segment in layout.segments.values():
        former = current.segments.get(segment.id)
        is_unchanged = former and (former.shape, former.pixels) == (segment.shape, segment.pixels)
        if isinstance(segment.shape, Mapped) and not is_unchanged:
            typed = segment.shape.name
            if not maps:
                raise InputError("maps_none", name=typed)
            if not (name := find(typed, maps)):
                raise InputError("map_unknown", name=typed, **suggestion(typed, maps))
            check_fit(segment, name, maps[name])


def check_replaced_maps(
    layouts: Iterable[Layout], before: Mapping[str, PixelMap], after: Mapping[str, PixelMap]
) -> None:
    """Refuse a document's map if it takes the place of one that a segment fits, and doesn't fit itself."""
    for segment in (segment for layout in layouts for segment in layout.segments.values()):
        if isinstance(segment.shape, Mapped):
            old, new = find(segment.shape.name, before), find(segment.shape.name, after)
            if old and new and before[old].fits(segment.pixels):
                check_fit(segment, new, after[new])


def check_fit(segment: Segment, name: str, pixel_map: PixelMap) -> None:
    if not pixel_map.fits(segment.pixels):
        points = len(pixel_map.points)
        raise InputError(
            "map_does_not_fit", item=segment.name, count=segment.pixels, name=name, points=points
        )
