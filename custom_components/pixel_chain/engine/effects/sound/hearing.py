"""From what a sound input measures to what effects read: automatic gain, smoothing, beats and history."""

from collections import deque
from heapq import heappop, heappush
from itertools import count
from math import exp, floor, inf
from typing import NamedTuple

import numpy as np

from ...model.arrays import Doubles
from ..signals import BANDS, PAST_S, PAST_STEPS, SILENCE, Sound

_BASS, _MID, _TREBLE = slice(0, 3), slice(3, 11), slice(11, BANDS)
_LEVEL, _FIRST_BAND = 0, 4
"""The model works on one row of values: the level, bass, mid, treble, and then the bands."""

_GATE = 0.01
"""A level below this is silence, so that the gain makes no show of a microphone's hiss."""
_MOST_GAIN = 12
_MOST_BAND_GAIN = 3
"""A band gets at most this many times the gain of the strongest, so that an empty one stays dark."""
_GAIN_RECOVERS_S = 6.0

_FALL_PER_S, _PEAK_FALL_PER_S = 3.0, 0.35
_READING_HOLDS_S = 0.1
_PITCH_GLIDES_S = 0.1
_PAUSE_S, _FADE_S = 2.0, 1.5

_BEAT_GAP_S = 1 / 3
"""More than three flashes in a second can bring on a seizure."""
_BEAT_FALLS_S = 0.4
_USUAL_SETTLES_S = 0.15
_ONSET, _ONSET_AT_PEAK = 0.3, 0.1
"""How far the bass must jump above the usual to be a beat, without and with the sender's peak flag."""

_MOST_AHEAD_S, _MOST_WAITING = 30.0, 4096
_SAME_MOMENT_S = 0.005
"""The effects of one frame ask within this time, and all get the answer that the first got."""


class Reading(NamedTuple):
    """One measurement, on the sender's own scale from 0 to 1."""

    level: float
    bands: Doubles
    is_peak: bool = False


class Hearing:
    """One input's sound. It may be told what is yet to sound, and takes that in when its time has come."""

    def __init__(self, *, finds_beats: bool) -> None:
        self._finds_beats = finds_beats
        self._waiting: list[tuple[float, int, Reading | None]] = []
        self._order = count()
        self._loudest = self._target = self._values = np.zeros(_FIRST_BAND + BANDS)
        self._read_s = self._audible_s = self._active_until_s = -inf
        self._peak = self._pitch = self._travel = self._usual = 0.0
        self._beats, self._beats_s = 0, deque[float](maxlen=6)
        self._past, self._past_step = SILENCE.past, 0
        self._answer, self._answered_s = SILENCE, -inf

    def is_active(self, now_s: float) -> bool:
        """Tell whether there is sound, or some is still to come or to fade."""
        return now_s < self._active_until_s

    def add(self, reading: Reading | None, time_s: float, now_s: float) -> bool:
        """Take a reading, or None for a beat, that sounds at `time_s`. Return False if it can't be kept."""
        self._catch_up(now_s)
        if time_s > now_s + _MOST_AHEAD_S or len(self._waiting) >= _MOST_WAITING:
            return False
        if reading is None or reading.level >= _GATE:
            self._active_until_s = max(self._active_until_s, time_s + _PAUSE_S + _FADE_S)
        heappush(self._waiting, (time_s, next(self._order), reading))
        return True

    def forget_future(self, now_s: float) -> None:
        """Drop what has not sounded yet, as after a pause or a skip."""
        self._catch_up(now_s)
        self._waiting.clear()
        self._active_until_s = self._audible_s + _PAUSE_S + _FADE_S

    def at(self, now_s: float) -> Sound:
        """Return the sound of this moment. The time must not run backwards."""
        if not self.is_active(now_s):
            return SILENCE
        self._catch_up(now_s)
        if now_s - self._answered_s >= _SAME_MOMENT_S:
            self._answer, self._answered_s = self._sound_at(now_s), now_s
        return self._answer

    def _sound_at(self, now_s: float) -> Sound:
        values, age_s = self._values_at(now_s), now_s - self._read_s
        self._record(now_s, values)
        level, bass, mid, treble = values[:_FIRST_BAND].tolist()
        ages_s = tuple(now_s - beat_s for beat_s in self._beats_s)
        return Sound(
            level=level,
            bass=bass,
            mid=mid,
            treble=treble,
            beat=max(1 - ages_s[0] / _BEAT_FALLS_S, 0.0) if ages_s else 0.0,
            pitch=self._pitch,
            peak=max(self._peak - _PEAK_FALL_PER_S * age_s, level),
            bands=values[_FIRST_BAND:].astype(np.float32),
            past=self._past,
            beats=self._beats,
            beat_ages_s=ages_s,
            travel=self._travel_at(now_s),
            presence=min(max(1 - (now_s - self._audible_s - _PAUSE_S) / _FADE_S, 0.0), 1.0),
            is_active=True,
        )

    def _catch_up(self, now_s: float) -> None:
        while self._waiting and self._waiting[0][0] <= now_s:
            time_s, _, reading = heappop(self._waiting)
            self._answered_s = -inf
            if reading is None:
                self._beat(time_s)
            elif time_s >= self._read_s:
                self._read(reading, time_s)

    def _read(self, reading: Reading, time_s: float) -> None:
        passed_s, before = time_s - self._read_s, self._values_at(time_s)
        self._record(time_s, before)
        self._travel = self._travel_at(time_s)
        self._loudest = self._loudest * exp(-passed_s / _GAIN_RECOVERS_S)
        if reading.level < _GATE:
            target = np.zeros_like(before)
        else:
            target, self._audible_s = self._gained(reading), max(self._audible_s, time_s)
            self._pitch += (_pitch_of(target[_FIRST_BAND:]) - self._pitch) * _share(passed_s, _PITCH_GLIDES_S)
        self._target, self._values, self._read_s = target, np.maximum(before, target), time_s
        self._peak = max(self._peak - _PEAK_FALL_PER_S * passed_s, float(target[_LEVEL]))

        if self._finds_beats:
            thump = float(target[_LEVEL] + 2 * target[_LEVEL + 1]) / 3
            usual = self._usual if passed_s < _PAUSE_S else 0.0
            if thump - usual > (_ONSET_AT_PEAK if reading.is_peak else _ONSET):
                self._beat(time_s)
            self._usual = usual + (thump - usual) * _share(passed_s, _USUAL_SETTLES_S)

    def _gained(self, reading: Reading) -> Doubles:
        """Scale each value by the loudest that it has been of late."""
        bands = reading.bands
        raw = np.array([reading.level, bands[_BASS].max(), bands[_MID].max(), bands[_TREBLE].max(), *bands])
        self._loudest = np.maximum(self._loudest, raw)
        full = np.maximum(self._loudest, 1 / _MOST_GAIN)
        full[1:] = np.maximum(full[1:], full[1:].max() / _MOST_BAND_GAIN)
        gained: Doubles = raw / full
        return gained

    def _beat(self, time_s: float) -> None:
        if not self._beats_s or time_s - self._beats_s[0] >= _BEAT_GAP_S:
            self._beats += 1
            self._beats_s.appendleft(time_s)
            self._audible_s = max(self._audible_s, time_s)

    def _values_at(self, time_s: float) -> Doubles:
        """A value rises at once and falls slowly. If readings stop, it falls to 0."""
        age_s = time_s - self._read_s
        held = self._target - _FALL_PER_S * max(age_s - _READING_HOLDS_S, 0)
        values: Doubles = np.maximum(np.maximum(self._values - _FALL_PER_S * age_s, held), 0)
        return values

    def _travel_at(self, time_s: float) -> float:
        return self._travel + float(self._values[_LEVEL]) ** 2 * min(time_s - self._read_s, _READING_HOLDS_S)

    def _record(self, time_s: float, values: Doubles) -> None:
        step = floor(time_s * PAST_STEPS / PAST_S)
        if (new := min(step - self._past_step, PAST_STEPS)) > 0:
            newest = np.array([[values[_LEVEL]], [self._pitch]], np.float32).repeat(new, axis=1)
            self._past, self._past_step = np.hstack((newest, self._past[:, :-new])), step


def _share(passed_s: float, settles_s: float) -> float:
    """Return how far a smoothed value moves towards a new one in this time."""
    return 1 - exp(-passed_s / settles_s)


_PLACES = np.linspace(-0.15, 1.15, BANDS)
"""A little beyond both ends, because a mean seldom reaches them."""


def _pitch_of(bands: Doubles) -> float:
    weights = bands**4
    return min(max(float(weights @ _PLACES / (weights.sum() + 1e-9)), 0.0), 1.0)
