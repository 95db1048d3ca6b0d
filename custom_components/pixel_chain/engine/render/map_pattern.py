"""The overlay that a light plays to be filmed."""

from dataclasses import dataclass
from math import floor
from typing import override

import numpy as np

from ..camera.code import STEP_S, light_words, lit_in_step
from ..model.arrays import Floats, Indices
from ..model.colour import WHITE
from ..output.canvas import Canvas
from ..output.quantiser import Quantiser
from ..state.topology import Topology
from .layers import Drawing
from .overlay import Overlay

NAME = "map pattern"
_PRIORITY = 1e6
"""Above every overlay of an automation, and below a flash."""


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class MapPattern(Overlay):
    """As an overlay, it is under the current limit, waits for a relay, and ends when its light goes off."""

    words: Indices
    every: int
    """Only one of so many LEDs takes part, for a camera that can't tell neighbours apart."""

    @classmethod
    def on(
        cls, topology: Topology, item_id: str, brightness: int, every: int, duration_s: float
    ) -> MapPattern:
        words, white = light_words(topology, item_id), Overlay.over(topology, item_id, NAME, colour=WHITE)
        return cls(
            name=NAME,
            offsets=white.offsets,
            size=white.size,
            selected=white.selected,
            colours=white.colours,
            brightness=brightness,
            priority=_PRIORITY,
            duration_s=duration_s,
            words=words,
            every=every,
        )

    @override
    def drawing(self, canvas: Canvas, quantiser: Quantiser) -> Drawing:
        return _PatternDrawing(self, canvas, super().drawing(canvas, quantiser))


class _PatternDrawing:
    """Steps go by the clock, not from the start, so asking again neither spoils a video nor adds a flash."""

    moves, is_live, reads_states = True, False, False

    def __init__(self, pattern: MapPattern, canvas: Canvas, white: Drawing) -> None:
        leds = np.full(canvas.size, -1, np.intp)
        for segment_id, offset in pattern.offsets.items():
            if segment_id in canvas.pieces_of:
                span = canvas.span_of(segment_id)
                leds[span] = np.arange(offset, offset + span.stop - span.start)
        self._white, self._pixels = white, np.flatnonzero(leds >= 0)
        self._words = pattern.words[leds[self._pixels]]
        self._takes_part = leds[self._pixels] % pattern.every == 0

    def draw(self, light: Floats, time_s: float) -> None:
        self._white.draw(light, time_s)
        is_lit = lit_in_step(self._words, floor(time_s / STEP_S)) & self._takes_part
        light[:, self._pixels[~is_lit]] = 0

    def next_s(self, time_s: float) -> float:
        return (floor(time_s / STEP_S) + 1) * STEP_S
