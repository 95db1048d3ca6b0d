"""A made-up piece of music, for thumbnails, the manual's pictures and the test track."""

from functools import cache
from typing import override

import numpy as np

from ..signals import BANDS, NO_SIGNALS, Signals, Sound
from .hearing import Hearing, Reading

_BEAT_S = 0.5
_TUNE = (5, 7, 9, 12, 14, 11, 8, 6)
"""The band of the note that follows each beat."""
_STRENGTHS = (1.0, 0.6, 0.8, 0.55, 0.95, 0.5, 0.7, 0.45)
_LOOP_S = _BEAT_S * len(_TUNE)
_STEPS = 120
"""The moments of one loop that are kept. They are few, because the first use works them all out."""


def _reading(time_s: float) -> Reading:
    """A drum on each beat, a note between the beats, and a cymbal on every other."""
    number, since_s = divmod(time_s % _LOOP_S + 1e-9, _BEAT_S)
    note, strength, band = _TUNE[int(number)], _STRENGTHS[int(number)], np.arange(BANDS)
    drum = strength * np.exp(-since_s / 0.09 - (band / 2.5) ** 2)
    tune = 0.55 * np.exp(-(((since_s - 0.3) / 0.14) ** 2) - ((band - note) / 1.3) ** 2)
    cymbal = 0.4 * (number % 2) * np.exp(-since_s / 0.12 - ((band - 15) / 3) ** 2)
    bands = np.minimum(drum + tune + cymbal + 0.03, 1)
    return Reading(float(bands.max()), bands)


@cache
def _loop() -> tuple[list[Sound], float]:
    """Return the second time through, when the gain has settled, and how far `travel` runs in a loop."""
    hearing, sounds = Hearing(finds_beats=True), []
    for step in range(2 * _STEPS + 1):
        time_s = step * _LOOP_S / _STEPS
        hearing.add(_reading(time_s), time_s, time_s)
        if step >= _STEPS:
            sounds.append(hearing.at(time_s))
    return sounds, sounds[-1].travel - sounds[0].travel


def track_at(time_s: float) -> Sound:
    sounds, loop_travel = _loop()
    loops, step = divmod(int(time_s // (_LOOP_S / _STEPS)), _STEPS)
    sound = sounds[step]
    return sound._replace(beats=sound.beats + loops * len(_TUNE), travel=sound.travel + loops * loop_travel)


class PreviewSignals(Signals):
    """The made-up track and no album art, so that a preview gives away neither. States are the real ones."""

    def __init__(self, real: Signals = NO_SIGNALS) -> None:
        self._real = real

    @override
    def sound(self, source: str | None, time_s: float) -> Sound:
        return track_at(time_s)

    @override
    def state(self, entity_id: str) -> str | None:
        return self._real.state(entity_id)
