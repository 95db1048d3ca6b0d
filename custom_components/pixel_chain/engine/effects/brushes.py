"""Ways of painting that several effects share."""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from ..model.arrays import Doubles, Floats, Integers
from .catalogue import Paint
from .stage import Stage
from .tables import STEPS, chances, hill

type Scene = Callable[[Floats, Floats], NDArray[np.floating]]
"""The level of a small event, from its age (0 to 1) and the distance from its middle (-0.5 to 0.5)."""

# As arrays: NumPy would convert a plain number at each use, which on a short strip doubles the time.
_STEP_BITS: Integers = np.array(STEPS.bit_length() - 1)
_LAST_STEP: Integers = np.array(STEPS - 1)
_FILM_COLUMNS = 256
_FILM_REACH = 0.65
_FILM_ROW_AT = np.arange(STEPS) // 4 * _FILM_COLUMNS
"""Where the row for each tick of a turn begins in a film."""


def lots(salt: int) -> Doubles:
    """Return a table of random numbers, for `each_turn`."""
    return chances(np.arange(STEPS), salt)


def clocks(turn_s: Doubles, lot: Doubles) -> Callable[[float], Integers]:
    """Give each pixel a clock of its own, set by a random number. It ticks STEPS times in a turn."""
    rate, start = STEPS / turn_s, lot * STEPS * STEPS
    return lambda t: (rate * t + start).astype(np.int64)


def within_turn(table: Floats, ticks: Integers) -> Floats:
    """Read through a table once in each turn."""
    return table.take(ticks & _LAST_STEP, axis=-1, mode="clip")


def each_turn(table: Floats, ticks: Integers) -> Floats:
    """Read a table's next entry in each turn."""
    return table.take(ticks >> _STEP_BITS & _LAST_STEP, axis=-1, mode="clip")


def spots(stage: Stage, pixels: float) -> Callable[[Sequence[float]], Floats]:
    """Return a painter of soft spots: from M places between 0 and 1, to (M, N) levels."""
    # A long strip has no more spots than a short one, so they grow faster than `zoom`. A spot of under
    # three pixels would flicker as it moved from pixel to pixel.
    gain = STEPS / np.maximum(stage.zoom ** (1 if stage.size else 1.7) * pixels, 3)
    first, travel, shape = stage.position * gain + STEPS / 2, np.maximum(stage.length - 1, 1.5) * gain, hill()
    return lambda places: shape.take(
        (first - np.array(places)[:, None] * travel).astype(np.int64), mode="clip"
    )


def balls(stage: Stage, pixels: float) -> Callable[[Sequence[float], Sequence[float]], Floats]:
    """Like `spots`, but round on a plane: it also takes how far aside each is, from 0 to 1."""
    # A ball could miss a tree, which fills little of its box.
    if stage.is_volume or not stage.is_plane:
        bands = spots(stage, pixels)
        return lambda places, _: bands(places)
    gain = 2 / stage.scaled(pixels * 1.3, 4)
    ahead, aside = ((each * gain).astype(np.float32) for each in (stage.position, stage.aside))
    reach = float(gain.max(initial=0))
    long, wide = (float(stage.length.max(initial=1)) - 1) * reach, (stage.breadth - 1) * reach

    def paint(places: Sequence[float], sides: Sequence[float]) -> Floats:
        dx = ahead - np.array(places, np.float32)[:, None] * long
        dy = aside - np.array(sides, np.float32)[:, None] * wide
        levels: Floats = np.maximum(1 - dx * dx - dy * dy, 0)
        return levels

    return paint


def dots(count: int, width: float, salt: int) -> Floats:
    """Return a curve with one soft dot somewhere in each of `count` equal stretches."""
    stretch, where = np.divmod(np.arange(STEPS) * count / STEPS, 1)
    start = chances(stretch.astype(np.int64), salt) * (1 - width)
    table: Floats = np.sin(np.clip((where - start) / width, 0, 1) * np.pi).astype(np.float32) ** 2
    return table


@cache
def _film(scene: Scene) -> NDArray[np.uint8]:
    age = np.linspace(0, 1, STEPS // 4, dtype=np.float32)[:, None]
    distance = np.linspace(-_FILM_REACH, _FILM_REACH, _FILM_COLUMNS, dtype=np.float32)
    return (np.clip(scene(age, distance), 0, 1) * 255).astype(np.uint8).ravel()


def happenings(
    stage: Stage, scene: Scene, *, pixels: float, turn_s: float, share: float = 1, crowding: float = 0.5
) -> Paint:
    """Play a scene again and again in each stretch of `pixels`, in the palette's colours.

    Each stretch keeps its own time, and each showing has its own place and colour; only `share` of
    them take place. The scene is filmed once, so however much it computes, a frame costs the same.
    A plane has many lanes, so there only `crowding` of that share do.
    """
    film = _film(scene)
    cell, where = stage.cells(pixels)
    if stage.is_plane:
        # Each lane has stretches of its own, which begin elsewhere than its neighbours' do.
        count, where = np.divmod(stage.across(pixels, 6) + stage.random(6, stage.lane), 1)
        cell, share = count.astype(np.int64) + stage.lane * STEPS, share * crowding
    clock = clocks(turn_s * (0.8 + 0.4 * stage.random(1, cell)), stage.random(2, cell))
    columns = (_FILM_COLUMNS - 1) / (2 * _FILM_REACH)
    column = (where * columns).astype(np.int64)
    nudges = (lots(3) * (_FILM_COLUMNS - 1 - columns)).astype(np.int64)
    colours = stage.palette.draw(lots(4)) * (lots(5) < share) / np.float32(255.001)

    def paint(t: float, _: Floats) -> Floats:
        ticks = clock(t)
        turn = ticks >> _STEP_BITS & _LAST_STEP
        level = film.take(_FILM_ROW_AT.take(ticks & _LAST_STEP) + column + nudges.take(turn))
        picture: Floats = level.astype(np.float32) * colours.take(turn, axis=1, mode="clip")
        return picture

    return paint
