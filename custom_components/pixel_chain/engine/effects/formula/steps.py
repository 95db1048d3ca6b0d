"""What a formula is compiled to: a list of steps, each of which works on the results of earlier ones."""

from collections.abc import Callable
from enum import Flag, auto
from typing import Any, NamedTuple

from ...model.arrays import Floats
from ..palettes import Palette
from ..stage import Stage

type Value = Any
"""A number, a number for each pixel, or a colour of (3, 1) or (3, N)."""


class Varies(Flag):
    """What a value depends on. One that no frame changes is worked out only once."""

    NEVER = 0
    PIXEL = auto()
    TIME = auto()
    SOUND = auto()
    STATES = auto()
    LIGHT = auto()
    """The light's own colour."""
    FRAME = TIME | SOUND | STATES | LIGHT


class Moment(NamedTuple):
    """All that a formula can read."""

    stage: Stage
    palette: Palette
    t: float
    colour: Floats


MOMENT = 0
"""The number of the result that holds the `Moment`. The steps' results follow it."""


class Step(NamedTuple):
    """One operation, and the numbers of the results that it takes."""

    run: Callable[..., Value]
    takes: tuple[int, ...]
    varies: Varies
    is_colour: bool
