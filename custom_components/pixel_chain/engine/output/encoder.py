"""The one place where light becomes bytes: quantise, limit and pack."""

from collections.abc import Mapping, Sequence

import numpy as np

from ..model.arrays import Floats
from .calibration import FULL
from .canvas import Canvas
from .limiter import Demand, Limiter, Load
from .mixer import Unmixer, UnnamedWhite
from .packer import Packer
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

    def encode(
        self, light: Floats, demands: Sequence[Demand], before: Sequence[Load], now_s: float
    ) -> tuple[dict[int, bytes], list[Load]]:
        """Return each output's bytes and each supply's load. `light` is in bytes, and stays as it is."""
        channels = self._unnamed_white.mix(self.quantiser.dither(light))
        loads = self.limiter.limit(channels, demands, before, now_s) if demands else []
        return self._packer.pack(channels), loads

    def decode(self, frame: Mapping[int, bytes]) -> dict[int, bytes]:
        """Return each output's pixels as the eye sees them, in RGB."""
        canvas = self._canvas
        light = self._unmix(self._packer.unpack(frame))
        full = (np.maximum(canvas.balances[:3], 1 / FULL) * FULL).astype(np.float32)
        exponents = np.array([1 / piece.calibration.gamma for piece in canvas.pieces], np.float32)
        shares = np.minimum(light / full.repeat(canvas.counts, axis=1), 1)
        seen = (shares ** exponents.repeat(canvas.counts) * FULL + 0.5).astype(np.uint8)
        return {
            chain.output: seen.take(canvas.from_chain[chain.id], axis=1).T.tobytes()
            for chain in canvas.layout.chains.values()
        }
