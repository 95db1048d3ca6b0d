"""A map: the place of each LED of a string."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .arrays import Doubles

MAX_POINTS = 16_384
"""As many as a segment can have pixels."""


@dataclass(frozen=True)
class PixelMap:
    """Places in pixel pitches: to the right, upwards and to the back, each from 0."""

    packed: bytes
    """Three float32 for each LED, so that maps can be compared. An LED without a place has NaN."""
    grid: tuple[int, int] | None = None
    """Its columns and rows, if it describes a matrix."""

    @classmethod
    def of(cls, points: Doubles, grid: tuple[int, int] | None = None) -> PixelMap:
        """Make a map of (N, 3) places."""
        return cls(np.round(points, 2).astype("<f4").tobytes(), grid)

    @cached_property
    def points(self) -> Doubles:
        return np.frombuffer(self.packed, "<f4").reshape(-1, 3).astype(np.float64).round(2)

    def fits(self, pixels: int) -> bool:
        """A map that leaves some LEDs out may have left out the last ones too."""
        count = len(self.points)
        return count == pixels or (count < pixels and bool(np.isnan(self.points).any()))

    def filled(self, pixels: int) -> Doubles:
        """Return (3, pixels) places. An LED without one lies between its neighbours on the wire."""
        known = np.flatnonzero(~np.isnan(self.points[:, 0]))
        return np.array([np.interp(np.arange(pixels), known, axis[known]) for axis in self.points.T])
