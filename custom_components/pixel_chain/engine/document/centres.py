"""A light's centre is a number along it. When the light's pixels change, it must stay on its LED."""

from collections.abc import Mapping, Sequence

from ..model.layout import Group, Layout, Segment
from ..parsing.pixels import pixels_along

type Pixel = tuple[str, int]
"""A chain's id, and a number on that chain."""


class AllLights:
    """The segments and groups of all bridges."""

    def __init__(self, layouts: Mapping[str, Layout]) -> None:
        self._segments = {key: each for layout in layouts.values() for key, each in layout.segments.items()}
        groups = {key: each for layout in layouts.values() for key, each in layout.groups.items()}
        self.items: dict[str, Segment | Group] = {**self._segments, **groups}

    def members(self, key: str) -> list[Segment]:
        light = self.items[key]
        keys = light.segments if isinstance(light, Group) else (key,)
        return [self._segments[each] for each in keys if each in self._segments]

    def count(self, key: str) -> int:
        return sum(member.pixels for member in self.members(key))

    def span(self, key: str) -> int:
        return sum(member.span for member in self.members(key))

    def pixels(self, key: str) -> list[Pixel]:
        return [pixel for member in self.members(key) for pixel in pixels_along(member)]


def followed_centre(centre: int | None, had: Sequence[Pixel | None], has: Sequence[Pixel]) -> int | None:
    """Return the centre's new number, or None if its LED has left the light.

    In `had`, a pixel that is cut out of the chain is None. The nearest that stays takes its place.
    A light that gets as many other pixels has only been plugged in elsewhere, and keeps the number.
    """
    if centre is None or centre > len(had):
        return None
    staying = (number for number, pixel in enumerate(had) if pixel)
    nearest = min(staying, key=lambda number: abs(number + 1 - centre), default=None)
    if nearest is not None and had[nearest] in has:
        return has.index(had[nearest]) + 1
    return centre if len(has) == len(had) else None
