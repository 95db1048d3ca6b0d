"""Whether the maps that a layout names exist, and fit."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from ..model.errors import InputError
from ..model.layout import Layout
from ..model.pixel_map import PixelMap
from ..model.shapes import Mapped
from ..parsing.spelling import find, suggestion
from .names import is_awaiting


class MapUser(NamedTuple):
    """A segment or a group whose shape is a map."""

    id: str
    name: str
    pixels: int
    map_name: str
    """What it calls the map, which may be a former name."""
    is_awaiting: bool = False


def map_users(layouts: Iterable[Layout]) -> Iterator[MapUser]:
    every = list(layouts)
    segments = {key: segment for layout in every for key, segment in layout.segments.items()}
    for segment in segments.values():
        if isinstance(segment.shape, Mapped):
            yield MapUser(segment.id, segment.name, segment.pixels, segment.shape.name)
    for group in (group for layout in every for group in layout.groups.values()):
        if isinstance(group.shape, Mapped):
            pixels = sum(segments[key].pixels for key in set(group.segments) if key in segments)
            yield MapUser(group.id, group.name, pixels, group.shape.name, is_awaiting(group))


def maps_in_use(layouts: Iterable[Layout], maps: Mapping[str, PixelMap]) -> dict[str, PixelMap]:
    """Return the maps by the names that lights call them."""
    names = {user.map_name for user in map_users(layouts)}
    return {name: maps[found] for name in names if (found := find(name, maps))}


def check_maps(before: Iterable[Layout], after: Iterable[Layout], maps: Mapping[str, PixelMap]) -> None:
    """Check the lights whose map is new, or whose pixels have changed other than by a member's arrival."""
    formers = {(user.id, find(user.map_name, maps) or user.map_name): user for user in map_users(before)}
    for user in map_users(after):
        name = find(typed := user.map_name, maps)
        former = formers.get((user.id, name or typed))
        if not (former and (former.pixels == user.pixels or former.is_awaiting)):
            if not name:
                raise InputError("map_unknown", name=typed, **suggestion(typed, maps))
            check_fit(user, name, maps[name])


def check_replaced_maps(
    layouts: Iterable[Layout], before: Mapping[str, PixelMap], after: Mapping[str, PixelMap]
) -> None:
    """Refuse a document's map if it takes the place of one that a light fits, and doesn't fit itself."""
    for user in map_users(layouts):
        old, new = find(user.map_name, before), find(user.map_name, after)
        if old and new and before[old].fits(user.pixels):
            check_fit(user, new, after[new])


def check_fit(user: MapUser, name: str, pixel_map: PixelMap) -> None:
    if not (user.is_awaiting or pixel_map.fits(user.pixels)):
        points = len(pixel_map.points)
        raise InputError("map_does_not_fit", item=user.name, count=user.pixels, name=name, points=points)
