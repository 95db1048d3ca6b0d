"""Values from outside that an effect may read. The runtime provides them, already smoothed."""

from typing import NamedTuple

import numpy as np

from ..model.arrays import Floats
from ..model.colour import Rgb
from .tables import frozen

BANDS = 16
"""From 43 Hz to 9.3 kHz, as WLED divides them."""
PAST_S, PAST_STEPS = 3.0, 150


class Sound(NamedTuple):
    """What is heard at one moment. Each part is from 0 to 1 unless it says otherwise. Silence is all 0."""

    level: float = 0.0
    bass: float = 0.0
    mid: float = 0.0
    treble: float = 0.0
    beat: float = 0.0
    """1 at a beat, and falling until the next."""
    pitch: float = 0.0
    """Where among the bands the sound is strongest."""
    peak: float = 0.0
    """The highest level of late."""
    bands: Floats = frozen(np.zeros(BANDS))
    """Low notes first."""
    past: Floats = frozen(np.zeros((2, PAST_STEPS)))
    """The level and the pitch of the last `PAST_S`, newest first."""
    beats: int = 0
    """How many there have been."""
    beat_ages_s: tuple[float, ...] = ()
    """Of the last few, newest first."""
    travel: float = 0.0
    """A clock that runs faster the louder it is: by 1 in a second at the full level."""
    presence: float = 0.0
    """1 while there is sound. It fades after a pause that is longer than those within music."""
    is_active: bool = False
    """False if nothing will change until the runtime says so."""


SILENCE = Sound()


class Signals:
    """A house in which nothing is heard and nothing is known. The runtime's subclass reads the real one."""

    def sound(self, source: str | None, time_s: float) -> Sound:
        """Return what a sound input hears. Without a name, any input may answer.

        Real sound is always that of the present: only a made-up track can go by the effect's time.
        """
        return SILENCE

    def state(self, entity_id: str) -> str | None:
        """Return an entity's state. Whatever has read it is drawn again when it changes."""
        return None

    def album_colours(self, entity_id: str) -> tuple[Rgb, ...]:
        """Return the colours of a media player's picture, if it has one. Readers are drawn again likewise."""
        return ()

    def reading(self, entity_id: str) -> str | None:
        """Like `state`, for people: rounded, with its unit, and None while it is unknown."""
        return None

    def local_s(self, time_s: float) -> float:
        """Return one of the engine's times as the seconds since 1970 on the home's wall clock."""
        return time_s


NO_SIGNALS = Signals()
