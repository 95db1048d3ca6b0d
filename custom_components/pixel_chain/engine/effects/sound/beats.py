"""Effects that move with the beat."""

import numpy as np

from ...model.arrays import Floats, Integers
from ..brushes import lots, spots
from ..signals import Sound
from ..stage import Stage
from ..tables import STEPS, chance, hill, look_up
from .listening import PaintSound, sound_effect


def _recent(sound: Sound, lasts_s: float) -> tuple[Integers, Floats]:
    """Return the numbers of the beats that still show, and their ages from 0 to 1."""
    ages = np.array([age_s / lasts_s for age_s in sound.beat_ages_s if age_s < lasts_s], np.float32)
    return sound.beats - np.arange(len(ages)), ages


@sound_effect("Beat", palette="Fairground", reversible=False, mirrors=False)
def beat(stage: Stage) -> PaintSound:
    """The whole light flashes on each beat, in the next colour."""
    colours = stage.palette.swatches
    return lambda sound, _: colours[:, sound.beats % colours.shape[1], None] * sound.beat


@sound_effect("Shockwave", palette="Neon", reversible=False, mirrors=False)
def shockwave(stage: Stage) -> PaintSound:
    """Each beat sends a wave from the middle to both ends, or a ring across a matrix."""
    outwards = stage.outwards.astype(np.float32)
    width = np.maximum(6 / stage.length, 0.35).astype(np.float32)

    def paint(sound: Sound, _: Floats) -> Floats:
        numbers, ages = _recent(sound, 1.0)
        age = ages[:, None]
        waves = look_up(hill(), (outwards - age * 1.2) / width + 0.5) * (1 - age**3)
        return stage.palette.pick(numbers) @ waves

    return paint


@sound_effect("Splash", palette="Berry", reversible=False, size=20)
def splash(stage: Stage) -> PaintSound:
    """Each beat throws a blot of colour somewhere, which slowly fades."""
    spot = spots(stage, 20)

    def paint(sound: Sound, _: Floats) -> Floats:
        numbers, ages = _recent(sound, 1.8)
        # Steps of the golden ratio keep each blot away from the last few.
        blots = spot([(number * 0.618 + chance(number) * 0.2) % 1 for number in numbers.tolist()])
        return (stage.palette.pick(numbers) * (1 - ages)) @ blots

    return paint


@sound_effect("Dance Floor", palette="Fairground", reversible=False, size=6)
def dance_floor(stage: Stage) -> PaintSound:
    """Tiles change their colours on each beat, and every other one lights up."""
    tile, _ = stage.tiles(6)
    colours, first = stage.palette.draw(lots(1)), (stage.random(1, tile) * STEPS).astype(np.int64)

    def paint(sound: Sound, _: Floats) -> Floats:
        levels = np.array([0.6 + 0.4 * sound.beat, 0.15], np.float32).take((tile + sound.beats) % 2)
        picture: Floats = colours.take((first + sound.beats) % STEPS, axis=1) * levels
        return picture

    return paint
