"""From colours as the eye sees them to shares of full light."""

from functools import lru_cache

import numpy as np

from ..model.arrays import Floats, Indices
from .calibration import FULL
from .canvas import Canvas

_CURVE_TOP = FULL * 16
"""A multiple of 255, so that every 8-bit colour has an entry of its own."""


@lru_cache(maxsize=16)
def _curves(gammas: tuple[float, ...]) -> Floats:
    ramp = np.linspace(0, 1, _CURVE_TOP + 1)
    return np.concatenate([ramp**gamma for gamma in gammas]).astype(np.float32)


class Gamma:
    """Applies each chain's gamma to some pixels of a canvas. It uses a table, which is quicker than `pow`."""

    def __init__(self, canvas: Canvas, pieces: Indices) -> None:
        """`pieces` has the number of each pixel's piece."""
        self._curves = _curves(canvas.gammas)
        self._offsets: Floats | np.float32 = np.float32(0.5)
        if len(canvas.gammas) > 1:
            self._offsets = (canvas.gamma_numbers[pieces] * (_CURVE_TOP + 1) + 0.5).astype(np.float32)
        self._single = np.flatnonzero(canvas.single_colour[pieces])

    def __call__(self, colours: Floats) -> Floats:
        entries = colours * np.float32(_CURVE_TOP)
        if len(self._single):
            entries[:, self._single] = entries[:, self._single].max(axis=0)
        entries += self._offsets
        # Few processors can turn many floats into 64-bit integers at once.
        return self._curves.take(entries.astype(np.int32), mode="clip")
