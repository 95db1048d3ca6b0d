"""All that can be worked out once for the frames between two ends of fades."""

from collections.abc import Iterator, Mapping
from math import inf
from typing import NamedTuple

import numpy as np

from ..model.arrays import Doubles, Floats
from ..output.canvas import Canvas
from ..output.limiter import LoadSource
from ..state.segment_state import SegmentState
from ..state.topology import Topology
from .levels import LevelCurves
from .paint import FRAMES_PER_RUN, Effects


class _Cover(NamedTuple):
    """How the picture is shared between the effects and the plain light."""

    shares: Doubles
    """For each of `Effects.pieces`."""
    left: Doubles | None
    """For each piece of the canvas, or None if the effects cover them all."""


class Plan:
    """Paints the lights at any time from `from_s` until `until_s`, when a fade or a playlist's step ends."""

    def __init__(
        self,
        canvas: Canvas,
        topology: Topology,
        states: Mapping[str, SegmentState],
        levels: LevelCurves,
        time_s: float,
        previous: Plan | None,
    ) -> None:
        """`states` needs only those that fade or have an effect. `previous` lends what it has prepared."""
        self._canvas, self._levels = canvas, levels
        self.from_s, self.until_s = time_s, inf
        self.fades = levels.fades is not None
        self._step_s = levels.fades.step_s if levels.fades else inf
        """How long a frame may stand before the next is worth drawing."""
        self.with_effects: dict[str, tuple[SegmentState, int]] = {}
        """Each state whose effect shows, and how many of its fades are still running."""
        for segment_id, state in states.items():
            running = [ramp for ramp in state.ramps if time_s < ramp.end_s]
            for ramp in running:
                self.until_s = min(self.until_s, ramp.end_s)
            if state.shows_effect(time_s):
                self.with_effects[segment_id] = state, len(running)
                # An effect's pixels may be brighter than the plain colour, so its fade needs finer steps.
                for ramp in running:
                    self._step_s = min(self._step_s, (ramp.end_s - ramp.start_s) / FRAMES_PER_RUN)

        self.effects: Effects | None = previous.effects if previous else None
        if not self.with_effects:
            self.effects = None
        elif previous is None or previous.with_effects != self.with_effects:
            showing = {segment_id: state for segment_id, (state, _) in self.with_effects.items()}
            self.effects = Effects(canvas, topology, showing, time_s, self.effects)
        self._steady_cover: _Cover | None = None
        if self.effects:
            step_s, until_s = self.effects.pace(time_s)
            self._step_s, self.until_s = min(self._step_s, step_s), min(self.until_s, until_s)
            if not self.effects.cross_fades:
                self._steady_cover = self._cover(self.effects, time_s)
        self._at_rest = None if self.fades else self._light_at(time_s)

    @property
    def is_live(self) -> bool:
        """Whether the frame that was just painted follows a sound."""
        return self.effects is not None and self.effects.is_live

    def next_s(self, time_s: float) -> float:
        """Return when the frame that was just painted for this time may next look different."""
        if not self._step_s:
            return time_s
        change_s = self.effects.next_change_s(time_s) if self.effects else inf
        return min(time_s + self._step_s, self.until_s, change_s)

    def sources(self) -> Iterator[LoadSource]:
        for segment_id, (state, _) in self.with_effects.items():
            for effect, _ in state.shares(self.from_s):
                if effect:
                    loops = effect.call.stretch(self.from_s - effect.started_s).change_s == 0
                    yield LoadSource(segment_id, effect, loops)

    def paint(self, time_s: float) -> tuple[Floats, Doubles]:
        """Return every pixel's light in bytes, and each piece's plain light. Neither may be changed."""
        plain, base, gains = self._at_rest or self._light_at(time_s)
        if self.effects and gains is not None:
            return self.effects.add_to(base, gains, time_s), plain
        return np.zeros((len(plain), self._canvas.size), np.float32) if base is None else base, plain

    def _cover(self, effects: Effects, time_s: float) -> _Cover:
        shares = effects.shares(time_s)
        left = np.maximum(1 - np.bincount(effects.pieces, shares, len(self._canvas.pieces)), 0)
        return _Cover(shares, left if left.any() else None)

    def _light_at(self, time_s: float) -> tuple[Doubles, Floats | None, Floats | None]:
        """Return the plain light of each piece and of each pixel, and how bright the effects are."""
        canvas, effects, light = self._canvas, self.effects, self._levels.at(time_s)
        lit: Floats | None = None
        level, may_be_low = light[-1], self.fades or canvas.has_night_light
        if may_be_low and (below_floor := (level < canvas.floors) & (level > 0)).any():
            # A few steps can't hold a hue below the floor, so whole pixels go out instead.
            part = np.where(below_floor, level / canvas.floors, 1.0)
            light /= part
            lit = (canvas.thresholds < part.repeat(canvas.counts)).astype(np.float32)

        uncovered = plain = light[:-1]
        gains: Floats | None = None
        if effects:
            shares, left = self._steady_cover or self._cover(effects, time_s)
            per_piece = (canvas.balances * light[-1]).take(effects.pieces, axis=1) * shares
            gains = per_piece.astype(np.float32).repeat(effects.counts, axis=1)
            if lit is not None:
                gains *= lit[effects.pixels]
            if left is None or not (uncovered := plain * left).any():
                return plain, None, gains
        base = uncovered.astype(np.float32).repeat(canvas.counts, axis=1)
        if lit is not None:
            base *= lit
        return plain, base, gains
