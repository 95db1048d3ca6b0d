"""From where LEDs are in pictures to where they are in the room. The cameras' own places are fitted too."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from math import radians

import numpy as np

from ..model.arrays import Doubles, Flags
from ..model.errors import InputError
from .view import without_strays

MAX_VIEWS = 8
_FOCAL = 0.85
"""Of a phone's main camera while it films, in longer sides of the picture."""
_NOISE = 0.001
"""By how much a found LED is usually off, likewise."""
_BAD_FIT, _STRAY = 0.004, 0.012
"""Errors that are too large: the usual one of a view, and that of a single LED."""
_FEWEST_SHARED = 10
_SAMPLE = 60
"""How many of each view's LEDs the cameras are fitted to."""
_LEAST_SPREAD = 1 - np.cos(radians(12))
"""An LED's depth is known if two of its rays cross at this angle or more."""
_LEEWAY = np.array([30, 0.4, 0.05, 0.3, 0.3, 0.5])
"""A camera has a bearing, a tilt, a roll, two shifts and the log of its distance. People hold it about level.

This is how far each may be expected to lie from 0. It also settles which way is up.
"""


@dataclass(frozen=True, slots=True)
class Camera:
    """It shows a place at `focal` times x and y over z, of `rotation @ place + shift`."""

    rotation: Doubles
    shift: Doubles
    focal: float


@dataclass(frozen=True, slots=True)
class Places:
    """Where a light's LEDs are, as seen from the first video: to the right, upwards and to the back."""

    points: Doubles
    """(LEDs, 3). An LED that no video shows has NaN."""
    is_found: Flags
    """False too if only one of several videos shows it, so that its depth is a guess."""
    cameras: list[Camera]


def check_view_count(count: int) -> None:
    if count != 1 and not 3 <= count <= MAX_VIEWS:
        raise InputError("camera_video_count", limit=MAX_VIEWS)


def find_places(views: Sequence[Doubles], progress: Callable[[float], None]) -> Places:
    """Take each `View.points`. One gives a flat map."""
    check_view_count(len(views))
    seen = np.stack(views, axis=1)
    if len(views) == 1:
        is_found = ~np.isnan(seen[:, 0, 0])
        points = np.c_[seen[:, 0], np.where(is_found, 0, np.nan)]
        return Places(points, is_found, [Camera(np.eye(3), np.array([0.0, 0, 1]), 1)])

    if all(_are_alike(*pair) for pair in combinations(views, 2)):
        raise InputError("camera_views_alike")
    rig = _fit_cameras(seen, progress)
    rig[1::6] -= rig[1]
    errors = np.linalg.norm(_errors(rig[None], seen)[0], axis=-1)
    is_seen = ~np.isnan(seen[..., 0])
    is_shared = is_seen & (is_seen.sum(axis=1) > 1)[:, None]
    for view in range(len(views)):
        if np.median(errors[is_shared[:, view], view]) > _BAD_FIT:
            raise InputError("camera_views_disagree")
    seen[(errors * is_shared).max(axis=1) > _STRAY] = np.nan

    across, towards = (each[0] for each in _ray_sums(rig[None], seen))
    is_found = np.linalg.eigvalsh(across)[:, 0] > _LEAST_SPREAD
    if is_found.sum() < max(_FEWEST_SHARED, 0.3 * is_shared.any(axis=1).sum()):
        raise InputError("camera_views_alike")
    points = np.full((len(seen), 3), np.nan)
    points[is_found] = np.linalg.solve(across[is_found], towards[is_found])[..., 0]
    points = without_strays(points)
    is_found = ~np.isnan(points[:, 0])
    # An LED on a single ray lies where that passes nearest to the wire.
    found, on_ray = np.flatnonzero(is_found), np.flatnonzero(~is_found & (is_seen.sum(axis=1) == 1))
    on_wire = np.array([np.interp(on_ray, found, axis[found]) for axis in points.T]).T[..., None]
    points[on_ray] = np.linalg.solve(across[on_ray] + 1e-3 * np.eye(3), towards[on_ray] + 1e-3 * on_wire)[
        ..., 0
    ]
    rotations, shifts, focals = _cameras(rig[None])
    cameras = [Camera(*each, focals.item()) for each in zip(rotations[0], shifts[0], strict=True)]
    return Places(points, is_found, cameras)


def within_wires(places: Places, sizes: Sequence[int]) -> Places:
    """Keep hidden LEDs on their own wire: at a member's end, they stay by its nearest known LED."""
    if len(sizes) == 1:
        return places
    points = places.points.copy()
    for member in np.split(points, np.cumsum(sizes)[:-1]):
        if len(known := np.flatnonzero(~np.isnan(member[:, 0]))):
            member[[0, -1]] = member[known[[0, -1]]]
    return replace(places, points=points)


def _are_alike(one: Doubles, other: Doubles) -> bool:
    """Tell whether one view is only the other moved and stretched. Such a pair says nothing of depth."""
    is_shared = ~np.isnan(one[:, 0] + other[:, 0])
    if is_shared.sum() < _FEWEST_SHARED:
        return False
    given, wanted = np.c_[one[is_shared], np.ones(is_shared.sum())], other[is_shared]
    misses = np.linalg.norm(given @ np.linalg.lstsq(given, wanted)[0] - wanted, axis=1)
    return bool(np.median(misses) < 0.04 * np.linalg.norm(wanted.std(axis=0)))


# A rig is the log of the focal length over `_FOCAL`, and then six numbers for each camera. Functions take
# many rigs at once, so that one call gives all the slopes.


def _cameras(rigs: Doubles) -> tuple[Doubles, Doubles, Doubles]:
    each = rigs[:, 1:].reshape(len(rigs), -1, 6)
    rotations = np.eye(3)
    for number, (one, other) in enumerate(((0, 2), (1, 2), (0, 1))):
        turn = np.tile(np.eye(3), (*each.shape[:2], 1, 1))
        turn[..., one, one] = turn[..., other, other] = np.cos(each[..., number])
        turn[..., one, other], turn[..., other, one] = np.sin(each[..., number]), -np.sin(each[..., number])
        rotations = turn @ rotations
    shifts = np.stack([each[..., 3], each[..., 4], np.ones(each.shape[:2])], axis=-1) * np.exp(each[..., 5:])
    return rotations, shifts, _FOCAL * np.exp(rigs[:, 0]).reshape(-1, 1, 1, 1)


def _ray_sums(rigs: Doubles, seen: Doubles) -> tuple[Doubles, Doubles]:
    """Return for each LED the two sides of the equation whose solution lies nearest to all its rays."""
    rotations, shifts, focals = _cameras(rigs)
    is_seen = ~np.isnan(seen[..., 0])
    flat = np.nan_to_num(seen).swapaxes(0, 1) / focals
    rays = (np.concatenate([flat, np.ones_like(flat[..., :1])], axis=-1) @ rotations).swapaxes(1, 2)
    rays *= is_seen[..., None] / np.linalg.norm(rays, axis=-1, keepdims=True)
    origins = -(shifts[..., None, :] @ rotations)[..., 0, :]
    across = is_seen.sum(axis=1)[:, None, None] * np.eye(3) - rays.swapaxes(2, 3) @ rays
    along = (rays * origins[:, None]).sum(axis=-1, keepdims=True)
    return across, (is_seen @ origins)[..., None] - rays.swapaxes(2, 3) @ along


def _errors(rigs: Doubles, seen: Doubles) -> Doubles:
    """Return (rigs, LEDs, views, 2): how far from where it was seen each camera would show each LED."""
    rotations, shifts, focals = _cameras(rigs)
    across, towards = _ray_sums(rigs, seen)
    points = np.linalg.solve(across + 1e-6 * np.eye(3), towards)[..., 0]
    before = (points[:, None] @ rotations.swapaxes(2, 3)).swapaxes(1, 2) + shifts[:, None]
    errors: Doubles = np.nan_to_num(focals * before[..., :2] / np.maximum(before[..., 2:], 0.05) - seen)
    return errors


def _refined(rig: Doubles, seen: Doubles, rounds: int, first_free: int = 0) -> tuple[float, Doubles]:
    """Improve a rig by Levenberg and Marquardt's method. Return its cost too."""
    is_seen, leeway = ~np.isnan(seen[..., 0]), np.r_[0.25, np.tile(_LEEWAY, seen.shape[1])]

    def misfits(rigs: Doubles) -> Doubles:
        errors = _errors(rigs, seen)[:, is_seen] / _NOISE
        # A large error counts by its size and not its square, so a few reflections don't bend the rig.
        errors /= (1 + (errors**2).sum(axis=-1, keepdims=True) / 4) ** 0.25
        return np.concatenate([errors.reshape(len(rigs), -1), rigs / leeway], axis=1)

    free = np.eye(len(rig))[first_free:]
    cost, dampings = np.inf, np.array([1e-7, 1e-5, 1e-3, 1e-1, 10])[:, None, None]
    for _ in range(rounds):
        here, *nudged = misfits(np.r_[rig[None], rig + 1e-6 * free])
        slopes = (np.array(nudged) - here) / 1e-6
        normal = slopes @ slopes.T
        moves = np.linalg.solve(normal + dampings * np.diag(normal.diagonal()), (slopes @ here)[:, None])
        tried = np.r_[rig[None], rig - moves[..., 0].clip(-0.5, 0.5) @ free]
        costs = (misfits(tried) ** 2).sum(axis=1)
        before, cost, rig = cost, costs.min(), tried[costs.argmin()]
        if cost > 0.998 * before:
            break
    return float(cost), rig


def _sample(seen: Doubles) -> Doubles:
    """Return some LEDs that several views show, from all along the wire."""
    is_seen = ~np.isnan(seen[..., 0])
    shared = [np.flatnonzero(each & (is_seen.sum(axis=1) > 1)) for each in is_seen.T]
    picks = (np.random.default_rng(0).permutation(each)[:_SAMPLE] for each in shared)
    return np.asarray(seen[np.unique(np.concatenate(list(picks)))])


def _fit_cameras(seen: Doubles, progress: Callable[[float], None]) -> Doubles:
    """Add the views one by one, each from the bearing that fits best: they may come in any order."""
    is_seen, count = ~np.isnan(seen[..., 0]), seen.shape[1]
    shared = is_seen.T.astype(int) @ is_seen
    order, rig = [0], np.r_[0, 0, 0, 0, np.nanmedian(seen[:, 0], axis=0) / _FOCAL, 0]
    while len(order) < count:
        pairs = ((view, at) for view in range(count) if view not in order for at in range(len(order)))
        view, at = max(pairs, key=lambda pair: shared[pair[0], order[pair[1]]])
        if shared[view, order[at]] < _FEWEST_SHARED:
            raise InputError("camera_views_apart")
        order.append(view)
        sample, (bearing, *_, distance) = _sample(seen[:, order]), rig[1 + 6 * at : 7 + 6 * at]
        centre = np.nanmedian(seen[:, view], axis=0) / _FOCAL
        tries: list[tuple[float, Doubles]] = []
        for turn in np.radians([-150, -90, -30, 30, 90, 150]):
            progress((len(order) - 2 + len(tries) / 6) / (count - 1))
            tries.append(_refined(np.r_[rig, bearing + turn, 0, 0, centre, distance], sample, 12, len(rig)))
        best = sorted(tries, key=lambda each: each[0])[:2]
        _, rig = min((_refined(each, sample, 25) for _, each in best), key=lambda each: each[0])
    return np.asarray(np.r_[rig[0], rig[1:].reshape(-1, 6)[np.argsort(order)].ravel()])
