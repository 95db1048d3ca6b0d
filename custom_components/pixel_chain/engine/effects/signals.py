"""Values from outside that an effect may read. The runtime provides them, already smoothed."""

from typing import NamedTuple


class Sound(NamedTuple):
    """What is heard at one moment. Each part is from 0 to 1, and silence is all 0."""

    level: float = 0.0
    bass: float = 0.0
    mid: float = 0.0
    treble: float = 0.0
    beat: float = 0.0
    """1 at a beat, and falling until the next."""


class Signals:
    """A house in which nothing is heard and nothing is known. The runtime's subclass reads the real one."""

    def sound(self, source: str | None) -> Sound:
        """Return what a sound input hears now. Without a name, any input may answer."""
        return Sound()

    def state(self, entity_id: str) -> str | None:
        """Return an entity's state. Whatever has read it is drawn again when it changes."""
        return None


NO_SIGNALS = Signals()
