"""The one way to put off what has a schedule: fades, effects that run once, layers and sweeps."""

from collections.abc import Set
from typing import NamedTuple, Protocol


class Delay(NamedTuple):
    """Whatever starts on these segments at `since_s` or later starts at `until_s` instead."""

    segments: Set[str]
    since_s: float
    until_s: float

    def moved(self, start_s: float) -> float:
        return self.until_s if start_s >= self.since_s else start_s


class Scheduled(Protocol):
    """Whatever holds fades, layers or sweeps, and can put off their starts."""

    def delay(self, delay: Delay) -> None: ...
