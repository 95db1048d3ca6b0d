"""The sound inputs that are switched on, and which of them an effect hears."""

from collections.abc import Callable
from math import inf
from typing import override

from ..core.clock import Clock
from ..engine.effects.signals import SILENCE, Sound
from ..engine.effects.sound.hearing import Hearing, Reading
from ..engine.effects.sound.track import track_at
from ..engine.inputs.protocol import Drop
from ..engine.parsing.spelling import fold
from .receiver import Handler, Receiver


class Sounds:
    """The home's sources of sound."""

    def __init__(self, clock: Clock, on_start: Callable[[], None]) -> None:
        self.clock = clock
        self.wake = on_start
        """Draws the effects that wait for a sound."""
        self.sources: list[SoundSource] = []

    def heard(self, name: str | None) -> Sound:
        """Return what the input of this name hears, or else the best of those that hear something."""
        now_s = self.clock.now()
        active = [source for source in self.sources if source.is_active(now_s)]
        if name is not None:
            active = [source for source in active if fold(name) in source.receiver.folded_names]
        return min(active, key=lambda source: source.rank).at(now_s) if active else SILENCE


class SoundSource(Handler):
    """A sound input whose readings are of the moment at which they arrive, as a microphone's are."""

    rank = 1
    """Of several that hear something, the lowest is taken."""
    finds_beats = True

    def __init__(self, sounds: Sounds, receiver: Receiver) -> None:
        self.sounds, self.receiver = sounds, receiver
        self.hearing = Hearing(finds_beats=self.finds_beats)
        sounds.sources.append(self)

    def is_active(self, now_s: float) -> bool:
        return self.hearing.is_active(now_s)

    def at(self, now_s: float) -> Sound:
        return self.hearing.at(now_s)

    def hear(self, reading: Reading | None, time_s: float, now_s: float) -> bool:
        was_active = self.is_active(now_s)
        if not (is_kept := self.hearing.add(reading, time_s, now_s)):
            self.receiver.dropped[Drop.OVERSIZED] += 1
        elif not was_active and self.is_active(now_s):
            self.sounds.wake()
        return is_kept

    @override
    def take(self, item: Reading, now_s: float) -> None:
        self.hear(item, now_s, now_s)

    @override
    def stop(self) -> None:
        self.sounds.sources.remove(self)


class DemoTrack(SoundSource):
    """The made-up track. It follows from the time, so it costs nothing until an effect reads it."""

    rank = 2

    def __init__(self, sounds: Sounds, receiver: Receiver) -> None:
        super().__init__(sounds, receiver)
        receiver.heard(inf)  # So that it never times out.
        sounds.wake()

    @override
    def is_active(self, now_s: float) -> bool:
        return True

    @override
    def at(self, now_s: float) -> Sound:
        return track_at(now_s)
