"""The mix stage: from red, green and blue to the LEDs that a strip has."""

import numpy as np

from ..model.arrays import Floats, Indices, as_slice
from .canvas import Canvas
from .whites import WhiteMix, light_of, white_mix


class Mixer:
    """Gives some pixels of a canvas a row for each LED. Whatever draws colours goes through one."""

    def __init__(self, canvas: Canvas, pieces: Indices) -> None:
        """`pieces` has the number of each pixel's piece."""
        self._rows = canvas.rows
        numbers: dict[WhiteMix | None, list[int]] = {}
        for piece in canvas.pieces if canvas.rows > 3 else ():
            leds, gamma = piece.calibration.leds, piece.calibration.gamma
            numbers.setdefault(white_mix(leds, gamma) if leds.whites else None, []).append(piece.number)
        self._mixes = [
            (mix, as_slice(pixels))
            for mix, its_pieces in numbers.items()
            if len(pixels := np.flatnonzero(np.isin(pieces, its_pieces)))
        ]

    def __call__(self, colours: Floats) -> Floats:
        """Take shares of full light, after gamma. On a canvas of three rows they are returned as they are."""
        if self._rows == 3:
            return colours
        channels = np.empty((self._rows, colours.shape[1]), np.float32)
        for mix, pixels in self._mixes:
            if mix is None:
                channels[:3, pixels], channels[3:, pixels] = colours[:, pixels], 0
            elif isinstance(pixels, slice):
                mix(colours[:, pixels], channels[:, pixels])
            else:
                mix(colours.take(pixels, axis=1), part := np.empty((self._rows, len(pixels)), np.float32))
                channels[:, pixels] = part
        return channels


class UnnamedWhite:
    """Gives a white LED of unknown temperature the whole steps that red, green and blue have in common."""

    def __init__(self, canvas: Canvas) -> None:
        unnamed = np.array([piece.has_unnamed_white for piece in canvas.pieces], np.float32)
        self._unnamed = unnamed.repeat(canvas.counts) if unnamed.any() else None

    def mix(self, steps: Floats) -> Floats:
        if self._unnamed is None:
            return steps
        white = steps[:3].min(axis=0) * self._unnamed
        if len(steps) == 3:
            return np.vstack((steps - white, white))
        return np.vstack((steps[:3] - white, steps[3] + white, steps[4:]))


class Unmixer:
    """Tells what a canvas's LEDs look like together."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._whites = np.ones((2, 3, len(canvas.pieces)), np.float32)
        """What the warm and the cold white of each piece add to red, green and blue."""
        for piece in canvas.pieces:
            calibration = piece.calibration
            for row, kelvin in enumerate(calibration.leds.whites):
                # The balance tames red, green and blue alone, and the encoder divides by it.
                light = light_of(kelvin, calibration.gamma) * calibration.balance
                self._whites[row, :, piece.number] = light

    def __call__(self, channels: Floats) -> Floats:
        """Return red, green and blue in bytes, given a row for each of `CHANNELS`."""
        canvas = self._canvas
        if canvas.rows == 3:
            light: Floats = channels[:3] + channels[3]
        else:
            warm, cold = self._whites.repeat(canvas.counts, axis=2)
            light = channels[:3] + warm * channels[3] + cold * channels[4]
        for piece in canvas.pieces:
            if piece.calibration.single_colour:
                whites = piece.chain.white_kelvin
                colour = light_of(whites[0], piece.calibration.gamma)[:, None] if whites else 1
                light[:, piece.span] = light[:, piece.span].mean(axis=0) * colour
        return light
