"""The one place where light becomes bytes: gamma, the white LED, the current limit and channel order."""

from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from ..model.arrays import Floats, Indices
from ..model.layout import SINGLE_COLOUR_ORDERS
from .calibration import FULL
from .canvas import Canvas
from .power import Limiter, Load, Meter

_CURVE_TOP = FULL * 16
"""A multiple of 255, so that every 8-bit colour has an entry of its own."""
_ROWS = "rgbw"


@lru_cache(maxsize=16)
def _curves(gammas: tuple[float, ...]) -> Floats:
    ramp = np.linspace(0, 1, _CURVE_TOP + 1)
    return np.concatenate([ramp**gamma for gamma in gammas]).astype(np.float32)


class Gamma:
    """Turns drawn colours into shares of full light, for some pixels of a canvas. A table beats `pow`."""

    def __init__(self, canvas: Canvas, pieces: Indices) -> None:
        """`pieces` has the number of each pixel's piece."""
        calibrations = [piece.calibration for piece in canvas.pieces]
        gammas = tuple(sorted({calibration.gamma for calibration in calibrations}))
        self._curves = _curves(gammas)
        offsets = [gammas.index(calibration.gamma) * (_CURVE_TOP + 1) + 0.5 for calibration in calibrations]
        self._offsets = np.array(offsets, np.float32)[pieces] if len(gammas) > 1 else np.float32(0.5)
        self._single = np.flatnonzero(np.array([each.single_colour for each in calibrations], bool)[pieces])

    def __call__(self, colours: Floats) -> Floats:
        entries = colours * np.float32(_CURVE_TOP)
        if len(self._single):
            entries[:, self._single] = entries[:, self._single].max(axis=0)
        entries += self._offsets
        return self._curves.take(entries.astype(np.intp), mode="clip")


class Encoder:
    def __init__(self, canvas: Canvas, meters: dict[str, Meter]) -> None:
        self._canvas = canvas
        self.limiter = Limiter(canvas, meters) if canvas.layout.supplies and canvas.size else None
        has_white = np.array([piece.chain.bytes_per_pixel == 4 for piece in canvas.pieces], np.float32)
        self._has_white = has_white.repeat(canvas.counts) if has_white.any() else None

        self._spans: dict[int, slice] = {}
        end = 0
        for chain in canvas.layout.chains.values():
            self._spans[chain.output] = slice(end, end := end + chain.length_bytes)
        self._sources = np.zeros(end, np.intp)
        """For each byte on the wires, its place in the canvas's rows laid end to end."""
        for piece in canvas.pieces:
            order = "rgb" if piece.order in SINGLE_COLOUR_ORDERS else piece.order
            width = piece.chain.bytes_per_pixel
            wire = self._sources[self._spans[piece.chain.output]].reshape(-1, width)
            rows = np.array([_ROWS.index(channel) for channel in (order + "w")[:width]])
            if self._has_white is None:
                rows = np.minimum(rows, 2)
            wire[piece.on_chain] = np.arange(piece.start, piece.span.stop)[:, None] + rows * canvas.size

    def encode(self, light: Floats, now_s: float) -> tuple[dict[int, bytes], list[Load]]:
        """Return each output's bytes and each supply's load.

        `light` is in bytes, with its thresholds added: fractions are cut.
        """
        loads = []
        if self._has_white is not None or self.limiter:
            light = np.floor(light)
            if self._has_white is not None:
                white = light.min(axis=0) * self._has_white
                light = np.vstack((light - white, white))
            if self.limiter:
                loads = self.limiter.limit(light, now_s)
        wires = light.astype(np.uint8).take(self._sources, mode="wrap").tobytes()
        return {output: wires[span] for output, span in self._spans.items()}, loads

    def decode(self, frame: Mapping[int, bytes]) -> dict[int, bytes]:
        """Return each output's pixels as the eye sees them, in RGB."""
        canvas = self._canvas
        wires = b"".join(
            frame.get(output, b"")[: span.stop - span.start].ljust(span.stop - span.start, b"\0")
            for output, span in self._spans.items()
        )
        channels = np.zeros(4 * canvas.size, np.float32)
        channels[self._sources] = np.frombuffer(wires, np.uint8)
        rows = channels.reshape(4, -1)
        light = rows[:3] + rows[3]
        for piece in canvas.pieces:
            if piece.calibration.single_colour:
                light[:, piece.span] = light[:, piece.span].mean(axis=0)
        full = (np.maximum(canvas.balances, 1 / FULL) * FULL).astype(np.float32)
        exponents = np.array([1 / piece.calibration.gamma for piece in canvas.pieces], np.float32)
        shares = np.minimum(light / full.repeat(canvas.counts, axis=1), 1)
        seen = (shares ** exponents.repeat(canvas.counts) * FULL + 0.5).astype(np.uint8)
        return {
            chain.output: seen.take(canvas.from_chain[chain.id], axis=1).T.tobytes()
            for chain in canvas.layout.chains.values()
        }
