"""Fades in drive levels.

A fade runs between rounded ends, so that it starts and stops without a step. Brightness moves evenly to the
eye, and colours mix as light does, without a dip between them. As the two may have different schedules, a
fade has four corners: each end of the one with each end of the other.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..model.arrays import Doubles
from ..output.calibration import Calibration, Light, Shares, resting_light
from ..state.segment_state import Ramp, Ramps, SegmentState

_FRAMES_PER_STEP = 64
"""So many frames spread one step of a byte over a segment's pixels. More would go unseen."""
_FRAMES_PER_FINE_BYTE = 256
"""A chip with finer steps gets a frame for each of 16 bits' steps."""


def _lit(level: float, shares: Shares) -> Light:
    return *(level * share for share in shares), level


@dataclass(frozen=True, slots=True)
class Fade:
    """One piece's way from the light that it had to the light of its look."""

    gamma: float
    corners: tuple[tuple[Light, Light], tuple[Light, Light]]
    """`corners[b][c]` has the first (0) or the last (1) brightness `b`, and likewise the colour `c`."""
    shares: tuple[Shares, Shares]
    brightness_ramp: Ramp | None
    tint_ramp: Ramp | None
    frames_per_byte: int

    @classmethod
    def towards(
        cls, state: SegmentState, calibration: Calibration, running: Fade | None, now_s: float
    ) -> Fade:
        """Plan the way to a look: from the exact point that a running fade has reached, if there is one."""
        dims, mixes = state.brightness_ramp, state.tint_ramp
        if running is None:
            start = resting_light(calibration, state.brightness_from, state.colour_from)
            start_shares = calibration.shares(state.colour_from)
        elif (running.brightness_ramp, running.tint_ramp) == (dims, mixes) and running.ends_at(
            state, calibration
        ):
            return running
        else:
            start, start_shares = running.at(now_s)

        end = resting_light(calibration, state.look.lit_brightness, state.look.colour)
        end_shares = calibration.shares(state.look.colour)
        level, shares = start[-1] if dims else end[-1], start_shares if mixes else end_shares
        if not np.allclose((level, *shares), (start[-1], *start_shares)):
            # One of the two has changed at once, while the other goes on fading.
            start = _lit(level, shares)
        if dims and mixes:
            corners = ((start, _lit(level, end_shares)), (_lit(end[-1], shares), end))
        else:
            corners = ((start, start), (end, end)) if dims else ((start, end), (start, end))
        frames = _FRAMES_PER_FINE_BYTE if calibration.is_fine else _FRAMES_PER_STEP
        return cls(calibration.gamma, corners, (shares, end_shares), dims, mixes, frames)

    def ends_at(self, state: SegmentState, calibration: Calibration) -> bool:
        return self.corners[1][1] == resting_light(calibration, state.look.lit_brightness, state.look.colour)

    def at(self, now_s: float) -> tuple[Light, Shares]:
        light = Fades([self]).light(now_s)[:, 0].tolist()
        mixed = self.tint_ramp.progress(now_s) if self.tint_ramp else 1.0
        shares = [start + (end - start) * mixed for start, end in zip(*self.shares, strict=True)]
        return tuple(light), tuple(shares)


class Fades:
    """Many fades, read at once."""

    def __init__(self, fades: Sequence[Fade]) -> None:
        corners = np.array([fade.corners for fade in fades]).transpose(1, 2, 3, 0)
        self._gamma = np.array([fade.gamma for fade in fades])
        self._from, to = corners ** (1 / self._gamma)
        self._by = to - self._from
        ramps = [fade.brightness_ramp for fade in fades] + [fade.tint_ramp for fade in fades]
        self._ramps = Ramps(ramps)

        dims_s, mixes_s = np.array([r.end_s - r.start_s if r else np.inf for r in ramps]).reshape(2, -1)
        # A power curve is steepest at one end, by about its exponent.
        dimming = abs(corners[1] - corners[0]) * np.maximum(self._gamma, 1 / self._gamma) / dims_s
        mixing = abs(corners[:, 1] - corners[:, 0]) / mixes_s
        frames_per_byte = max(fade.frames_per_byte for fade in fades)
        self.step_s = 1 / (frames_per_byte * max(float(dimming.max() + mixing.max()), 1e-9))
        """How long a frame may stand before the next is worth drawing."""

    def light(self, now_s: float) -> Doubles:
        """Return a column like `Light` for each fade."""
        dimmed, mixed = self._ramps.progress(now_s).reshape(2, -1)
        start, end = np.maximum(self._from + self._by * dimmed, 0) ** self._gamma
        light: Doubles = start + (end - start) * mixed
        return light
