"""The quantise stage: from light in fractions of a byte to whole steps of each chip."""

import numpy as np

from ..model.arrays import Floats, Indices
from .calibration import FULL
from .canvas import Canvas

_APART = 1e-4
"""Keeps the two whites' thresholds from adding up to 1, by more than float32's error in a byte."""


class Quantiser:
    """Ordered dithering: each pixel rounds up at its own threshold, so a fade's steps are spread out."""

    def __init__(self, canvas: Canvas) -> None:
        self._per_byte = canvas.steps_per_byte
        halves = np.full(canvas.size, 0.5, np.float32)
        dithers = np.array([piece.calibration.dithers for piece in canvas.pieces], bool)[canvas.piece_at]
        self._dither = _for_channels(canvas, np.where(dithers, canvas.thresholds, halves))
        self._halves = _for_channels(canvas, halves)

    def dither(self, light: Floats) -> Floats:
        """Return the light in whole steps. Over a segment they average to what was wanted."""
        if self._per_byte is None:
            steps = light + self._dither
        else:
            steps = light * self._per_byte
            steps += self._dither
        np.floor(steps, out=steps)
        return steps

    def round(self, light: Floats, pixels: Indices | slice) -> Floats:
        """Return these pixels' light, still in bytes, at the nearest steps: equal colours stay equal."""
        per_byte = 1 if self._per_byte is None else self._per_byte[pixels]
        rounded: Floats = np.floor(light * per_byte + self._halves[:, pixels]) / per_byte
        return rounded


def _for_channels(canvas: Canvas, thresholds: Floats) -> Floats:
    channels = np.tile(thresholds, (canvas.rows, 1))
    # The cold white rounds down where the warm one rounds up, so that together they never pass one at full.
    channels[4:] = 1 - _APART - thresholds
    for piece in canvas.pieces:
        if not piece.calibration.dithers:
            channels[4:, piece.span] -= _APART * FULL
        elif piece.calibration.steps_per_byte == 3:
            # Three tied outputs drive one LED. They step one after another, each at a third of a byte.
            channels[:3, piece.span] = (thresholds[piece.span] + [[2], [1], [0]]) / 3
    return channels
