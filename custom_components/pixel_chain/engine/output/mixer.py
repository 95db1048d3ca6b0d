"""The mix stage: from red, green and blue to the LEDs that a strip has."""

import numpy as np

from ..model.arrays import Floats
from .canvas import Canvas

CHANNELS = "rgbw"
"""The rows of mixed light. The last is left out if no chain has a white LED."""


class Mixer:
    """Gives the white LED what red, green and blue have in common."""

    def __init__(self, canvas: Canvas) -> None:
        has_white = np.array([piece.chain.bytes_per_pixel == 4 for piece in canvas.pieces], np.float32)
        self._has_white = has_white.repeat(canvas.counts) if has_white.any() else None

    def mix(self, light: Floats) -> Floats:
        if self._has_white is None:
            return light
        white = light.min(axis=0) * self._has_white
        return np.vstack((light - white, white))

    def unmix(self, channels: Floats) -> Floats:
        """Return the red, green and blue that a row for each of `CHANNELS` gives together."""
        light: Floats = channels[:3] + channels[3]
        return light
