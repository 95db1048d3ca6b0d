"""An effect on a short strip, or a small shape, that exists only in the card."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..engine.effects import EffectCall, Painter, Placement
from ..engine.effects.sound.track import PreviewSignals

PIXELS = 40
# An effect that runs once is squeezed into this time and repeated, however long it really takes.
_RUN_S = 4.0
_PAUSE_S = 1.0
_STILL_AT_S = 2.3


class Thumbnail:
    """Paints one effect at full brightness."""

    def __init__(self, call: EffectCall, rgb_color: Sequence[int], shape: Placement | None = None) -> None:
        call = replace(call, signals=PreviewSignals(call.signals))
        self.moves = call.moves
        self._run_s = call.run_s
        self._first_s: float | None = None
        self._painter = Painter(call, [shape or Placement(np.arange(PIXELS), PIXELS, seed=0)])
        self._colour = np.array(rgb_color, np.float32)[:, None] / np.float32(255)

    def paint(self, time_s: float | None) -> bytes:
        """Return the RGB of each pixel at that time, or at a typical moment if the time is None."""
        if self._first_s is None:
            self._first_s = time_s or 0.0
        time_s = _STILL_AT_S if time_s is None else time_s
        progress = time_s % (_RUN_S + _PAUSE_S) / _RUN_S
        started_s = np.array([time_s - progress * self._run_s if self._run_s else self._first_s])
        picture = self._painter.paint(time_s, self._colour, started_s)
        return np.rint(picture.T * 255).astype(np.uint8).tobytes()
