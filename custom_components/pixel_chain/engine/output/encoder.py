"""The one place where light becomes bytes: quantise, limit and pack."""

from collections.abc import Mapping, Sequence

import numpy as np

from ..model.arrays import Doubles, Floats
from .calibration import FULL
from .canvas import Canvas
from .limiter import Demand, Limiter, Load
from .mixer import Unmixer, UnnamedWhite
from .packer import Packer
from .power import ma_per_step
from .quantiser import Quantiser


class Encoder:
    """The last stages of one canvas.

    Quantising comes first, so that the limiter counts the very bytes that are sent.
    """

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self.quantiser = Quantiser(canvas)
        self._unnamed_white = UnnamedWhite(canvas)
        self._unmix = Unmixer(canvas)
        self.limiter = Limiter(canvas)
        self._packer = Packer(canvas)
        self._full_steps = None if canvas.steps_per_byte is None else canvas.steps_per_byte * FULL

    def encode(
        self, light: Floats, demands: Sequence[Demand], before: Sequence[Load], now_s: float
    ) -> tuple[dict[int, bytes], list[Load]]:
        """Return each output's pixels and each supply's load. `light` is in bytes, and stays as it is."""
        channels = self._unnamed_white.mix(self.quantiser.dither(light))
        if self._full_steps is not None:
            # Rounding errors can take full light a step past 16 bits, which would wrap round to black.
            np.minimum(channels, self._full_steps, out=channels)
        loads = self.limiter.limit(channels, demands, before, now_s) if demands else []
        return self._packer.pack(channels), loads

    def pixel_ma(self, frame: Mapping[int, bytes]) -> Doubles:
        """Return what each pixel of the canvas draws in this frame, beyond what it draws when dark."""
        canvas = self._canvas
        each_ma: Doubles = self._packer.unpack(frame).sum(axis=0) * ma_per_step(canvas).repeat(canvas.counts)
        return each_ma

    def decode(self, frame: Mapping[int, bytes]) -> dict[int, bytes]:
        """Return each output's pixels as the eye sees them, in RGB."""
        canvas = self._canvas
        light = self._unmix(self._packer.unpack(frame))
        if canvas.steps_per_byte is not None:
            light /= canvas.steps_per_byte
        full = (np.maximum(canvas.balances[:3], 1 / FULL) * FULL).astype(np.float32)
        exponents = np.array([1 / piece.calibration.gamma for piece in canvas.pieces], np.float32)
        shares = np.minimum(light / full.repeat(canvas.counts, axis=1), 1)
        seen = (shares ** exponents.repeat(canvas.counts) * FULL + 0.5).astype(np.uint8)
        return {
            chain.output: seen.take(canvas.from_chain[chain.id], axis=1).T.tobytes()
            for chain in canvas.layout.chains.values()
        }
