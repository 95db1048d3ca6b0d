"""Keeps lights to three flashes a second, by holding back the frames that would make more.

A flash is a rise and a fall of a tenth of full light, as in WCAG 2.2's success criterion 2.3.1. It is counted
over a light as a whole, in four measures: each channel, and luminance. Frames within the limit pass as they
are. A *turn* is a rise after a fall, or a fall after a rise.
"""

from collections import deque
from collections.abc import Callable, Sequence
from math import inf
from typing import NamedTuple

import numpy as np

from ..model.arrays import Floats
from .stage import Placement

MOST_TURNS = 6
WINDOW_S = 1.02
"""A second, and a frame to spare."""

_MAYBE_A_TURN, _SURELY_A_TURN = 0.09, 0.11
"""Either side of a tenth, since the light is yet to be rounded to bytes."""
_MEASURES = np.array([[1, 0, 0], [0, 1, 0], [0, 0, 1], [0.2126, 0.7152, 0.0722]])
# 0.74 x² + 0.26 x³ is within 0.006 of the usual gamma's x^2.2, and many times quicker.
_FROM_SUMS = np.hstack((0.74 * _MEASURES, 0.26 * _MEASURES))
_MOST_AHEAD_S = 2.0
"""Frames are drawn up to this far ahead, and a change throws those away."""
_SPACING_S = 0.45
"""The least time between the rises of a light that has been too fast. The limit alone would give bursts."""
_SPACED_FOR_S = 2.0
_ON_BEAT_S = 0.1
_NO_BEAT_S = 0.7
"""After this long without a beat, no rise waits for one."""


def lights_of(strips: Sequence[Placement]) -> list[list[int]]:
    """Return the numbers of each light's strips. Those of an effect across a group are one light."""
    lights: dict[object, list[int]] = {}
    for number, strip in enumerate(strips):
        if len(strip.index):
            lights.setdefault((strip.seed, strip.length, strip.kind), []).append(number)
    return list(lights.values())


class _Swing(NamedTuple):
    """How one measure of one light has moved since its last turn."""

    heading: int
    """1 after a rise, -1 after a fall, and 0 before either."""
    low: float
    high: float
    turns_s: tuple[float, ...] = (-inf,) * MOST_TURNS
    """The times of the last turns, oldest first."""

    def after(self, level: float, time_s: float) -> _Swing:
        heading, low, high, turns_s = self
        if heading <= 0 and level - low >= _MAYBE_A_TURN:
            return _Swing(1, low, level, (*turns_s[1:], time_s))
        if heading >= 0 and high - level >= _MAYBE_A_TURN:
            return _Swing(-1, level, high, (*turns_s[1:], time_s))
        if low <= level <= high:
            return self
        # A turn counts from the last moment at which it may have reached a tenth.
        if heading and high - low < _SURELY_A_TURN:
            turns_s = (*turns_s[:-1], time_s)
        return _Swing(heading, min(low, level), max(high, level), turns_s)


class _Count(NamedTuple):
    """The flashes of one light so far."""

    swings: list[_Swing]
    spaced_until_s: float = -inf


class _Frame(NamedTuple):
    """A frame that was let through, and each light's count up to it."""

    time_s: float
    picture: Floats
    counts: list[_Count]


class FlashGuard:
    """Watches the frames of one painter."""

    def __init__(self, strips: Sequence[Placement], beat_age_s: Callable[[float], float]) -> None:
        """A light that is too fast rises only on beats. That keeps all those that hear one sound in step."""
        lights, pixels = lights_of(strips), np.array([len(strip.index) for strip in strips], np.intp)
        shares, light_of_strip = np.zeros((len(strips), len(lights))), np.zeros(len(strips), np.intp)
        for light, numbers in enumerate(lights):
            shares[numbers, light], light_of_strip[numbers] = 1 / pixels[numbers].sum(), light
        self._starts, self._shares = (np.cumsum(pixels) - pixels)[pixels > 0], shares[pixels > 0]
        self._light_of_pixel = light_of_strip.repeat(pixels)
        self._beat_age_s = beat_age_s
        self._past = deque[_Frame]()
        self.is_holding = False
        """Whether the last frame was held back, so that another must follow even if nothing moves."""

    def __call__(self, picture: Floats, time_s: float) -> Floats:
        """Return the picture, with the one before in place of each light that would flash too often."""
        past, levels = self._past, self._measure(picture)
        while past and past[-1].time_s >= time_s:
            past.pop()
        while len(past) > 1 and past[1].time_s < time_s - _MOST_AHEAD_S:
            past.popleft()
        if not past:
            counts = [_Count([_Swing(0, level, level) for level in light]) for light in levels]
            past.append(_Frame(time_s, picture, counts))
        counts, held = [], []
        for count, light in zip(past[-1].counts, levels, strict=True):
            counted, is_held = self._count(count, light, time_s)
            counts.append(counted)
            held.append(is_held)
        self.is_holding = any(held)
        if self.is_holding:
            picture = np.where(np.take(held, self._light_of_pixel), past[-1].picture, picture)
        past.append(_Frame(time_s, picture, counts))
        return picture

    def _measure(self, picture: Floats) -> list[list[float]]:
        """Return the four measures of each light."""
        squares = np.square(picture)
        if self._shares.shape[1] == 1:
            sums = np.concatenate((np.vecdot(picture, picture), np.vecdot(squares, picture)))
            return [(_FROM_SUMS @ sums / picture.shape[1]).tolist()]
        sums = np.add.reduceat(np.concatenate((squares, squares * picture)), self._starts, axis=1)
        levels: list[list[float]] = (_FROM_SUMS @ sums @ self._shares).T.tolist()
        return levels

    def _count(self, count: _Count, levels: list[float], time_s: float) -> tuple[_Count, bool]:
        """Return a light's count after this frame, and whether the frame must wait."""
        swings, since_rise_s = [], inf
        for swing, level in zip(count.swings, levels, strict=True):
            swings.append(moved := swing.after(level, time_s))
            if moved.heading == swing.heading:
                continue
            if time_s - swing.turns_s[0] < WINDOW_S:
                return _Count(count.swings, time_s + _SPACED_FOR_S), True
            if moved.heading > 0:
                since_rise_s = min(since_rise_s, time_s - swing.turns_s[-2])
        if since_rise_s != inf and time_s < count.spaced_until_s and self._must_wait(since_rise_s, time_s):
            is_still_too_fast = since_rise_s < WINDOW_S / 3
            return _Count(count.swings, time_s + _SPACED_FOR_S) if is_still_too_fast else count, True
        return _Count(swings, count.spaced_until_s), False

    def _must_wait(self, since_rise_s: float, time_s: float) -> bool:
        age_s = self._beat_age_s(time_s)
        return age_s >= _ON_BEAT_S if age_s < _NO_BEAT_S else since_rise_s < _SPACING_S
