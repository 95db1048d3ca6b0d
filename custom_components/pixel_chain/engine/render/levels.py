"""Each piece's plain light: at rest, or on its way there."""

from typing import NamedTuple

import numpy as np

from ..model.arrays import Doubles, Indices, as_slice
from ..output.calibration import resting_light
from ..output.canvas import Canvas
from ..state.segment_state import SegmentState
from .fades import Fade, Fades


class _Fading(NamedTuple):
    """A segment's fades, one for each of its pieces."""

    ends_s: float
    fades: list[Fade]


class Levels:
    """Turns the segments' states into drive levels, one column for each piece."""

    def __init__(self, canvas: Canvas, previous: Levels | None) -> None:
        """With `previous`, a change of layout leaves the fades of untouched segments exactly as they were."""
        self._canvas = canvas
        self._resting: Doubles = np.zeros((canvas.rows + 1, len(canvas.pieces)))
        self.fading: dict[str, _Fading] = {}
        if previous:
            for segment_id, fading in previous.fading.items():
                if previous.calibrations(segment_id) == self.calibrations(segment_id):
                    self.fading[segment_id] = fading

    def calibrations(self, segment_id: str) -> list[object]:
        return [piece.calibration for piece in self._canvas.pieces_of.get(segment_id, ())]

    def set(self, segment_id: str, state: SegmentState, now_s: float, *, afresh: bool) -> None:
        """Go on from the exact light that a running fade has reached, unless told to start afresh."""
        pieces = self._canvas.pieces_of[segment_id]
        brightness, colour = state.look.lit_brightness, state.look.colour
        for piece in pieces:
            self._resting[:, piece.number] = resting_light(piece.calibration, brightness, colour)
        before = self.fading.pop(segment_id, None)
        if now_s < (ends_s := state.settles_s):
            running = before.fades if before and now_s < before.ends_s and not afresh else None
            fades = [
                Fade.towards(state, piece.calibration, running[at] if running else None, now_s)
                for at, piece in enumerate(pieces)
            ]
            self.fading[segment_id] = _Fading(ends_s, fades)

    def from_time(self, time_s: float) -> LevelCurves:
        """Return the levels from this time until the next fade ends."""
        going = {item: fading.fades for item, fading in self.fading.items() if time_s < fading.ends_s}
        pieces = [piece.number for item in going for piece in self._canvas.pieces_of[item]]
        fades = Fades([fade for fades in going.values() for fade in fades]) if going else None
        return LevelCurves(self._resting, as_slice(np.array(pieces, np.intp)), fades)


class LevelCurves(NamedTuple):
    """The resting light of all pieces, and the fades of some."""

    resting: Doubles
    fading_pieces: slice | Indices
    fades: Fades | None

    def at(self, time_s: float) -> Doubles:
        """Return a column like `Light` for each piece."""
        light = self.resting.copy()
        if self.fades:
            light[:, self.fading_pieces] = self.fades.light(time_s)
        return light
