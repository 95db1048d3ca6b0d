"""Raw bytes for a whole output, to find out what is wired to it."""

from dataclasses import dataclass

from ..model.chips import PLAIN, Framing, Timing


@dataclass(frozen=True, slots=True)
class Probe:
    """What an output sends in place of its chain's pixels."""

    timing: Timing
    data: bytes
    bytes_per_pixel: int = 3
    framing: Framing = PLAIN
