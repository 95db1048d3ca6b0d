"""How an overlay shows a level: as a bar, as a soft dot, or as one colour by thresholds."""

from bisect import bisect_right
from dataclasses import dataclass
from enum import StrEnum
from math import inf
from typing import NamedTuple

import numpy as np

from ..model.arrays import Doubles

_FRAMES_PER_PIXEL = 64
"""A bar's end or a dot is redrawn so many times as it moves by one pixel. More would go unseen."""


class Style(StrEnum):
    """The forms that a level can take."""

    BAR = "bar"
    DOT = "dot"
    FILL = "fill"
    """All pixels, in the colour that the thresholds choose."""


class Glide(NamedTuple):
    """A level that moves evenly from one value to another, and then stays."""

    start: float
    end: float
    start_s: float = 0.0
    end_s: float = 0.0

    def at(self, time_s: float) -> float:
        if time_s >= self.end_s:
            return self.end
        progress = max(time_s - self.start_s, 0.0) / (self.end_s - self.start_s)
        return self.start + (self.end - self.start) * progress


@dataclass(frozen=True, slots=True, kw_only=True)
class Gauge:
    """A level, and the way to show it."""

    style: Style = Style.BAR
    minimum: float = 0.0
    maximum: float = 100.0
    dot_pixels: float = 5.0
    thresholds: tuple[float, ...] = ()
    """Rising. The first colour shows below the first, and each further colour from its threshold on."""
    glide: Glide | None = None
    """None while there is no level. Nothing shows then."""

    @property
    def shows_anything(self) -> bool:
        if self.glide is None:
            return False
        return self.style is not Style.BAR or max(map(self.share, self.glide[:2])) > 0

    @property
    def moves(self) -> bool:
        return self.glide is not None and self.glide.start != self.glide.end

    def share(self, level: float) -> float:
        """Return how far a level is from the minimum to the maximum."""
        return min(max((level - self.minimum) / (self.maximum - self.minimum), 0.0), 1.0)

    def coverage(self, count: int, time_s: float) -> Doubles:
        """Return how much of each of so many pixels it covers."""
        if self.glide is None or self.style is Style.FILL:
            return np.full(count, 0.0 if self.glide is None else 1.0)
        share, places = self.share(self.glide.at(time_s)), np.arange(count)
        if self.style is Style.BAR:
            return np.clip(share * count - places, 0, 1)
        # A raised cosine that is half covered at the dot's nominal edge.
        away = np.minimum(abs(places - share * (count - 1)) / self.dot_pixels, 1)
        covered: Doubles = (1 + np.cos(away * np.pi)) / 2
        return covered

    def colour_number(self, time_s: float) -> int:
        return bisect_right(self.thresholds, self.glide.at(time_s)) if self.glide else 0

    def next_s(self, count: int, time_s: float) -> float:
        """Return when it may next look different."""
        if self.glide is None or not self.moves or time_s >= self.glide.end_s:
            return inf
        start, end, start_s, end_s = self.glide
        per_unit_s = (end_s - start_s) / (end - start)
        # A millisecond late, so that the level is surely past the threshold.
        due_s = [start_s + (threshold - start) * per_unit_s + 0.001 for threshold in self.thresholds]
        if self.style is not Style.FILL:
            step = (self.maximum - self.minimum) / (count * _FRAMES_PER_PIXEL)
            due_s.append(time_s + abs(step * per_unit_s))
        return min([end_s, *(each for each in due_s if each > time_s)])
