"""Ways of painting that fill a plane, close round a ring, and on a line are those of `tables.py`."""

from collections.abc import Callable, Sequence
from math import tau

import numpy as np

from ..model.arrays import Doubles, Floats
from .stage import Stage
from .tables import chances, noise

type Field = Callable[[float], Floats]


def haze(stage: Stage, bumps: Doubles, bumps_aside: Doubles) -> Field:
    """Like `noise`, but on a plane it also changes sideways, with a new value at each of `bumps_aside`."""
    if not stage.is_plane:
        return noise(bumps)
    # Two rows of the same noise, each from a start of its own, are blended.
    row, part = np.divmod(bumps_aside, 1)
    one, other = (noise(bumps + chances(row.astype(np.int64) + step, 5) * 61) for step in (0, 1))
    return _blended(one, other, part * part * (3 - 2 * part))


def _blended(one: Field, other: Field, share: Doubles) -> Field:
    weight = share.astype(np.float32)
    rest = 1 - weight
    return lambda shift: one(shift) * rest + other(shift) * weight


def mist(stage: Stage, pixels: float, least: float = 1, *, start: Doubles, stretch: float = 1) -> Field:
    """Noise with bumps of `pixels`, as `Stage.across` counts them, and `stretch` times as long as wide."""
    size = stage.scaled(pixels, least)
    bumps = (stage.position + 0.5) / size + start
    if stage.wraps:
        # The end of the ring fades into what lies just before its start.
        return _blended(noise(bumps), noise(bumps - stage.length / size), stage.along)
    if not stage.is_plane:
        return noise(bumps)
    return haze(
        stage, bumps + stage.depth / size * 0.5, (stage.aside + stage.depth * 0.7) * stretch / size + start
    )


def lane_lots(stage: Stage, salt: int) -> Doubles:
    """Return a fixed number from 0 up to 1 for each lane of a plane. Anything else is one lane, with 0."""
    return stage.random(salt, stage.lane) if stage.is_plane else np.zeros(len(stage.place))


def centred(stage: Stage) -> tuple[Floats, Floats]:
    """Return how far ahead of the middle each pixel is, and how far aside. A square runs from -1 to 1.

    A line cuts through the middle, and a ring circles it.
    """
    if stage.wraps:
        ahead, aside = np.sin(stage.along * tau) * 0.7, np.cos(stage.along * tau) * 0.7
    elif stage.is_plane:
        (position, length), (side, breadth) = stage.centred, stage.centred_aside
        radius = np.sqrt(length * breadth) / 2
        ahead, aside = (position + 0.5 - length / 2) / radius, (side + 0.5 - breadth / 2) / radius
    else:
        ahead, aside = stage.centred.along * 2 - 1, stage.along * 0
    return ahead.astype(np.float32), aside.astype(np.float32)


def distances(stage: Stage) -> Callable[[Sequence[tuple[float, float]]], Floats]:
    """Return a measure from M points, placed as in `centred`, to their (M, N) squared distances."""
    places = np.array(centred(stage))

    def squared(points: Sequence[tuple[float, float]]) -> Floats:
        apart = np.square(places - np.array(points, np.float32)[:, :, None])
        summed: Floats = apart[:, 0] + apart[:, 1]
        return summed

    return squared


def half_sides(stage: Stage) -> tuple[float, float]:
    """Return how far ahead and how far aside of the middle `centred` reaches."""
    if not stage.is_plane:
        return 1, 1 if stage.wraps else 0.25
    ratio = float(np.sqrt(stage.centred.length.max(initial=1) / stage.centred_aside.length.item()))
    return ratio, 1 / ratio


def polar(stage: Stage) -> tuple[Doubles, Doubles]:
    """Return each pixel's share of a turn round the middle, and its distance from there, about 0 to 1.

    A tree is seen from above: the turn is round its trunk, and the distance is from its tip.
    """
    if stage.is_volume:
        x, y, z = stage.xyz
        return np.arctan2(z - 0.5, x - 0.5) / (-tau if stage.reversed else tau) % 1, (1 - y) * 1.4
    if not stage.is_plane:
        return stage.centred.along, stage.along * 0 + 0.7 if stage.wraps else stage.outwards
    ahead, aside = (each.astype(np.float64) for each in centred(stage))
    return np.arctan2(ahead, aside) / tau % 1, np.hypot(ahead, aside)
