"""The way that an effect takes over a shape, so that one written for a line suits them all."""

from collections.abc import Sequence
from enum import Enum, auto
from math import cos, radians, sin
from typing import NamedTuple

import numpy as np

from ..model.arrays import Doubles, Integers
from ..model.space import DOWNWARDS, RIGHTWARDS, UPWARDS, Space


class Course(Enum):
    """Which way an effect runs unless it is given an angle. A line has only one way."""

    ALONG = auto()
    """The long way over a plane, and round a ring."""
    OPEN = auto()
    """The same, but its ends don't meet, so it runs down both sides of a ring."""
    ACROSS = auto()
    """To the right over a plane, however tall that is."""
    UP = auto()
    DOWN = auto()

    @property
    def folds_rings(self) -> bool:
        return self in (Course.OPEN, Course.UP, Course.DOWN)


_HEADINGS = {Course.ACROSS: RIGHTWARDS, Course.UP: UPWARDS, Course.DOWN: DOWNWARDS}


class Projection(NamedTuple):
    """A plane's pixels, measured in pixels from 0 along a heading, and at right angles to it."""

    ahead: Doubles
    length: int
    aside: Doubles
    breadth: int


def project(points: Doubles, space: Space, course: Course, angle: float | None) -> Projection:
    """`angle` is in degrees: 0 runs to the right, and 90 upwards."""
    heading = radians(_HEADINGS.get(course, space.heading) if angle is None else angle)
    right, up = round(cos(heading), 12), round(sin(heading), 12)
    # Whichever way it runs, `aside` counts from the bottom or the left.
    side = (-up, right) if right - up > 0 else (up, -right)
    return Projection(*_measure(points, space, (right, up)), *_measure(points, space, side))


def _measure(points: Doubles, space: Space, way: Sequence[float]) -> tuple[Doubles, int]:
    reaches = np.multiply(way, space.extent[:2])
    span = float(np.abs(reaches).sum())
    distance = way[0] * points[0] + way[1] * points[1] - np.minimum(reaches, 0).sum()
    # Stretched to a whole number of pixels, so that the last lies exactly at the end.
    return np.clip(distance * (round(span) / (span or 1)), 0, round(span)), round(span) + 1


def turn_ring(index: Integers, length: Integers, course: Course, angle: float | None) -> Integers:
    """Count a ring's places from another start: `angle` degrees clockwise from its top."""
    start = (180 if course is Course.UP else 0) if angle is None else angle
    turned: Integers = (index - np.rint(length * start / 360).astype(np.int64)) % length
    return turned
