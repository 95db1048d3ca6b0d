"""Look-up tables. At these sizes a NumPy call costs more than its arithmetic, so effects make few."""

from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.typing import NDArray

from ..model.arrays import Doubles, Floats, Integers

STEPS = 1024
"""The entries of a curve or a palette."""


def frozen(values: NDArray[np.floating]) -> Floats:
    """Return a table that is safe to share."""
    table = np.ascontiguousarray(values, np.float32)
    table.flags.writeable = False
    return table


@cache
def curve(*points: tuple[float, float], smooth: bool = False) -> Floats:
    """Return a table through (position, value) points between 0 and 1, by straight lines or by S-bends."""
    positions, values = zip(*points, strict=True)
    along = np.interp(np.linspace(0, 1, STEPS), positions, np.arange(len(points)))
    if smooth:
        along -= np.sin(2 * np.pi * along) / (2 * np.pi)
    return frozen(np.interp(along, np.arange(len(points)), values))


def hill(low: float = 0) -> Floats:
    """Return a curve that swells from `low` to 1 in its middle, and back."""
    return curve((0, low), (0.5, 1), (1, low), smooth=True)


def slope() -> Floats:
    """Return the straight line from 0 to 1. Looking a value up in it holds the value between the two."""
    return curve((0, 0), (1, 1))


def scroll(table: Floats, turns: Doubles) -> Callable[[float], Floats]:
    """Return a reader of a table that repeats: each pixel reads it at its own `turns`, plus the argument.

    The table is a curve, or (3, K) colours. One `take` does it all: the table is laid down twice, and
    the slice that is read from moves instead of the indices.
    """
    size = table.shape[-1]
    index = np.floor(turns * size).astype(np.int64) % size
    if table.ndim == 2:
        index = index + np.arange(0, 6 * size, 2 * size)[:, None]
    twice = np.concatenate((table, table), axis=-1).ravel()
    # "clip" spares NumPy a slower check of each index.
    return lambda shift: twice[int(shift * size) % size :].take(index, mode="clip")


def look_up(table: Floats, fraction: NDArray[np.floating]) -> Floats:
    """Read a curve or (3, K) colours between 0 and 1. Beyond them, the ends hold."""
    values: Floats = table.take((fraction * table.shape[-1]).astype(np.int64), axis=-1, mode="clip")
    return values


def clamp(values: NDArray[np.floating]) -> Floats:
    """Hold values between 0 and 1, in half the time that `np.clip` takes on a short strip."""
    clamped: Floats = np.minimum(np.maximum(values, 0), 1).astype(np.float32, copy=False)
    return clamped


def chance(number: int, salt: int = 0) -> float:
    """Return a number from 0 up to 1 that looks random, and is always the same for these arguments."""
    mixed = (number + salt * 0x632BE5AB) * 0x9E3779B1 & 0xFFFFFFFF
    mixed = (mixed ^ mixed >> 16) * 0x85EBCA6B & 0xFFFFFFFF
    mixed = (mixed ^ mixed >> 13) * 0xC2B2AE35 & 0xFFFFFFFF
    return mixed / 2**32


def chances(numbers: Integers, salt: int = 0) -> Doubles:
    """Return `chance` of many numbers."""
    mixed = (numbers + salt * 0x632BE5AB).astype(np.uint32) * np.uint32(0x9E3779B1)
    mixed = (mixed ^ mixed >> 16) * np.uint32(0x85EBCA6B)
    mixed = (mixed ^ mixed >> 13) * np.uint32(0xC2B2AE35)
    fractions: Doubles = np.divide(mixed, 2**32, dtype=np.float64)
    return fractions


# The noise table is fine: where two coarse ones slide past each other, a steep edge would tremble.
_KNOTS, _NOISE_STEPS = 61, 32 * STEPS


@cache
def _noise() -> Floats:
    knots = np.argsort(chances(np.arange(_KNOTS), 1)) / (_KNOTS - 1)
    along = np.linspace(0, _KNOTS, _NOISE_STEPS, endpoint=False)
    along -= np.sin(2 * np.pi * along) / (2 * np.pi)
    return frozen(np.tile(np.interp(along, np.arange(_KNOTS), knots, period=_KNOTS), 2))


def noise(bumps: Doubles) -> Callable[[float], Floats]:
    """Like `scroll`, over smooth random values from 0 to 1, with a new one at each whole number."""
    twice = _noise()
    size = len(twice) // 2
    per_bump = size / _KNOTS
    index = np.floor(bumps * per_bump).astype(np.int64) % size
    return lambda shift: twice[int(shift * per_bump) % size :].take(index, mode="clip")
