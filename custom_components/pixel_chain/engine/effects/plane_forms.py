"""How some effects of a line paint a plane, where bands would not do."""

from math import exp

import numpy as np

from ..model.arrays import Floats
from .catalogue import Paint
from .fields import lane_lots
from .stage import Stage
from .tables import STEPS, chance, chances, curve, look_up, scroll


def streaks(stage: Stage, tail: Floats, *, pixels: float, share: float, salt: int) -> Paint:
    """Return a painter of streaks that run down each lane, one in `pixels`. Only `share` of them show.

    `tail` is a streak's levels or colours from its head back. It moves by its own length in a unit of time.
    """
    count = 16
    shown = (np.argsort(chances(np.arange(count), salt)) < share * count).astype(np.float32)
    train = (shown[:, None] * tail[..., None, :: STEPS // 256]).reshape(*tail.shape[:-1], -1)
    read = scroll(
        train, lane_lots(stage, salt) + stage.own - stage.position / (stage.scaled(pixels, 5) * count)
    )
    return lambda t, _: read(t / count)


def falling_rain(stage: Stage) -> Paint:
    drop = curve((0, 0), (0.06, 1), (0.14, 0.7), (0.45, 0), (1, 0))
    colours, share = look_up(stage.palette.ramp, drop * 0.8) * drop, stage.amount(0.07, 0.3, 0.9)
    near = streaks(stage, colours, pixels=22, share=share, salt=1)
    far = streaks(stage, colours * 0.4, pixels=16, share=share, salt=2)
    night = stage.palette.swatches[:, :1] * 0.15
    return lambda t, colour: np.maximum(np.maximum(near(t * 1.3, colour), far(t * 0.9, colour)), night)


def bursting_rockets(stage: Stage) -> Paint:
    """The stage runs upwards. A wide plane has more rockets at a time."""
    height, width = float(stage.length.max(initial=1)), float(stage.breadth)
    reach = (stage.size or min(height, width) * 0.9) / 2
    rockets, share = min(2 + round(width / height), 4), stage.amount(0.15, 0.85, 1)
    up, right = stage.position.astype(np.float32), stage.aside.astype(np.float32)
    spark = (0.3 + 1.1 * (stage.random(1) < 0.5)).astype(np.float32)
    shell, swatches = curve((0, 0), (0.3, 0.1), (0.68, 1), (0.85, 0), (1, 0)), stage.palette.swatches

    def paint(t: float, _: Floats) -> Floats:
        levels, colours = np.zeros((rockets, len(up)), np.float32), []
        for rocket in range(rockets):
            turn, age = divmod(t / 3.2 + rocket / rockets, 1)
            shot = int(turn) * rockets + rocket
            colours.append(int(chance(shot, 1) * swatches.shape[1]))
            if chance(shot, 2) >= share:
                continue
            aside = (right - round((0.15 + 0.7 * chance(shot, 3)) * (width - 1))) ** 2
            apex = (0.5 + 0.25 * chance(shot, 4)) * (height - 1)
            if age < 0.25:
                ahead = up - apex * (1 - (1 - age * 4) ** 1.7)
                levels[rocket] = np.maximum(0.8 - (aside + ahead * ahead * 0.3) * (10 / max(height, 12)), 0)
                continue
            since = (age - 0.25) / 0.75
            ahead, radius = up - (apex - reach * 0.4 * since**2), 1.4 * reach * (1.1 - exp(-5 * since))
            levels[rocket] = look_up(shell, np.sqrt(aside + ahead * ahead) / radius) * spark * (1 - since**2)
        picture: Floats = np.minimum(swatches.take(colours, axis=1) @ levels, 1)
        return picture

    return paint
