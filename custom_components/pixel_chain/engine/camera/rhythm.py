"""When the pattern's steps fall in a video. It goes by the frames' own times, so their rate may vary."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import ceil, tau

import numpy as np

from ..model.arrays import Doubles
from ..model.errors import InputError
from .code import STEP_S, STEPS
from .pictures import Grey, brightest_around
from .steadying import laid_on

SIDE = 640
"""In pixels: enough of a frame's longer side to find the rhythm."""
ADVISED_S = 15
_NOISE = 12
_SETTLED_S = 0.045
"""Frames this near a step's middle show only that step, despite a rolling shutter and a slow wire."""
_SHAKY = 0.04
"""The usual speed of the picture, in longer sides a second."""
_CHANCE = 3
"""A rhythm must be this many times what the same changes would give at random times."""


@dataclass(frozen=True, slots=True)
class Rhythm:
    """The stretch of a video in which the pattern is clearest."""

    frames: list[list[int]]
    """For each of `STEPS` steps, the numbers of its frames. The one nearest its middle is first."""
    is_whole: bool
    """False if the pattern seems to be missing from a part of the stretch."""
    is_shaky: bool


def find_rhythm(frames: Iterable[tuple[float, Grey]]) -> Rhythm:
    times, changes, moves = _changes(frames)
    if len(times) < 2 or times[-1] - times[0] < (STEPS - 1) * STEP_S:
        raise InputError("camera_too_short", seconds=ADVISED_S)
    between, speeds = (times[1:] + times[:-1]) / 2, moves / np.maximum(np.diff(times), 1e-3)
    # The user may have walked about before or after, so each stretch is judged by itself.
    stretches = (
        np.flatnonzero((between >= from_s) & (between < from_s + STEPS * STEP_S))
        for from_s in np.arange(times[0], times[-1] - (STEPS - 3) * STEP_S, 0.5)
    )
    best = max(stretches, key=lambda each: abs(_beat(between[each], changes[each])))
    beat = _beat(between[best], changes[best])
    is_shaky = bool(len(best) and np.median(speeds[best]) > _SHAKY)
    if abs(beat) <= _CHANCE:
        raise InputError("camera_too_shaky" if is_shaky else "camera_not_seen")

    change_s = np.angle(beat) / tau * STEP_S
    middles = np.arange(times[0] + (change_s + STEP_S / 2 - times[0]) % STEP_S, times[-1], STEP_S)
    if len(middles) < STEPS:
        raise InputError("camera_too_short", seconds=ADVISED_S)
    # How clearly each step gives way to the next.
    on_beat = (changes - np.median(changes[best])) * np.cos(tau * (between - change_s) / STEP_S)
    clearness = np.histogram(between, middles, weights=on_beat)[0]
    usual = np.median(clearness[(middles[1:] > between[best[0]]) & (middles[:-1] < between[best[-1]])])
    clearness = np.minimum(clearness, usual)
    start = int(np.convolve(clearness, np.ones(STEPS - 1), "valid").argmax())
    each_second = np.convolve(clearness[start : start + STEPS - 1], np.ones(4) / 4, "valid")
    return Rhythm(
        [_frames_near(times, middle) for middle in middles[start : start + STEPS]],
        is_whole=bool(each_second.min() > 0.1 * usual),
        is_shaky=is_shaky,
    )


def _beat(times: Doubles, changes: Doubles) -> complex:
    """Return how many times more than by chance the changes come once a step. The angle tells when."""
    if len(changes) < STEPS:
        return 0
    # A jolt must not outweigh the steps.
    changes = np.minimum(changes, np.sort(changes)[-STEPS // 4])
    beats = (changes - changes.mean()) * np.exp(1j * tau * times / STEP_S)
    return complex(beats.sum() / (np.linalg.norm(beats) + 1e-9))


def _changes(frames: Iterable[tuple[float, Grey]]) -> tuple[Doubles, Doubles, Doubles]:
    """Return the frames' times, and from each to the next, how much lights up or goes out, and the move."""
    times, changes, moves = [], [], []
    before = None
    for time_s, frame in frames:
        if before is not None:
            after, move = laid_on(before, frame)
            # What has only moved by a pixel is no brighter than its surroundings were.
            on, off = (
                after - brightest_around(before).astype(np.int16),
                before - brightest_around(after).astype(np.int16),
            )
            edge = ceil(move) + 1
            change = np.maximum(on, off)[edge:-edge, edge:-edge]
            changes.append(np.linalg.norm(change[change > _NOISE] - float(_NOISE)))
            moves.append(move / max(frame.shape))
        times.append(time_s)
        before = frame
    return np.array(times), np.array(changes), np.array(moves)


def _frames_near(times: Doubles, middle_s: float) -> list[int]:
    away = np.abs(times - middle_s)
    nearest, *others = np.argsort(away)[:3].tolist()
    return [nearest, *(each for each in others if away[each] <= _SETTLED_S)]
