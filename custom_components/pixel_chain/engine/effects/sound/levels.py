"""Effects that show how loud a sound is, and how high."""

import numpy as np

from ...model.arrays import Floats, Integers
from ..brushes import spots
from ..catalogue import runs
from ..course import Course
from ..signals import BANDS, PAST_STEPS, Sound
from ..stage import Stage
from ..tables import clamp, curve, hill, look_up, scroll
from .listening import PaintSound, sound_effect


def _band_counts(room: Integers) -> Integers:
    """Return into how many bands to divide the sound: 16, 8, 4, 2 or 1, and no more than `room`."""
    counts: Integers = 2 ** np.log2(np.clip(room, 1, BANDS)).astype(np.int64)
    return counts


def _merged(bands: Floats) -> Floats:
    """Return the bands at each such count. Band `k` of `count` is at `count - 1 + k`."""
    rows = [bands]
    while len(rows[0]) > 1:
        rows.insert(0, np.maximum(rows[0][::2], rows[0][1::2]))
    return np.concatenate(rows)


@runs(Course.ACROSS)
@sound_effect("Spectrum", palette="Rainbow")
def spectrum(stage: Stage) -> PaintSound:
    """Each stretch glows with its own notes, low notes first. A matrix shows them as bars."""
    count = _band_counts(stage.length)
    band = (stage.along * count).astype(np.int64)
    colours, index = look_up(stage.palette.ramp, (band + 0.5) / count), count - 1 + band
    row, rows = stage.sideways
    below = row.astype(np.float32)
    return lambda sound, _: colours * clamp(_merged(sound.bands).take(index) * rows - below)


@sound_effect("Equaliser", palette="Tropical")
def equaliser(stage: Stage) -> PaintSound:
    """A row of small bars, one for each range of notes."""
    count = _band_counts(stage.length // 6)
    band, height = np.divmod(stage.along * count, 1)
    colours, index = look_up(stage.palette.ramp, height), count - 1 + band.astype(np.int64)
    pixels = (stage.length / count).astype(np.float32)
    below = np.maximum(height * pixels - 0.5, 0).astype(np.float32)
    return lambda sound, _: colours * clamp(_merged(sound.bands).take(index) * pixels - below)


@sound_effect("Meter", palette="Tropical")
def meter(stage: Stage) -> PaintSound:
    """A bar as long as the sound is loud, and a dot that sinks from its last peak."""
    colours, dot = look_up(stage.palette.ramp, stage.along), spots(stage, 2)
    length, place = stage.length.astype(np.float32), stage.place.astype(np.float32)

    def paint(sound: Sound, _: Floats) -> Floats:
        bar = clamp(sound.level * length - place)
        picture: Floats = colours * np.maximum(bar, dot([sound.peak])[0] * min(sound.peak * 5, 1))
        return picture

    return paint


@sound_effect("Pulse", reversible=False, mirrors=False)
def pulse(stage: Stage) -> PaintSound:
    """The whole light is as bright as the sound is loud."""
    return lambda sound, colour: colour * sound.level


@sound_effect("Colour Organ", palette="Neon", size=45)
def colour_organ(stage: Stage) -> PaintSound:
    """Three lamps take turns along the strip: one for the bass, one for the middle and one for the treble."""
    lamp, where = np.divmod(stage.across(15), 1)
    part = lamp.astype(np.int64) % 3
    colours = look_up(stage.palette.ramp, part / 2) * look_up(hill(0.25), where)
    return lambda sound, _: colours * np.array([sound.bass, sound.mid, sound.treble], np.float32).take(part)


@sound_effect("Echo", palette="Sunset")
def echo(stage: Stage) -> PaintSound:
    """The last three seconds travel along the strip, coloured by their pitch."""
    ramp, age = stage.palette.ramp, stage.place * PAST_STEPS // stage.length
    return lambda sound, _: (look_up(ramp, sound.past[1]) * sound.past[0]).take(age, axis=1)


@sound_effect("Melody", palette="Aurora", size=16)
def melody(stage: Stage) -> PaintSound:
    """A spot slides up for high notes and down for low ones."""
    colours, spot = look_up(stage.palette.ramp, stage.along), spots(stage, 16)
    return lambda sound, _: colours * spot([sound.pitch]) * min(sound.level * 2, 1)


@sound_effect("Sizzle", palette="Gold", reversible=False, mirrors=False)
def sizzle(stage: Stage) -> PaintSound:
    """High notes strike sparks over a glow that follows the bass."""
    glow, sparks = stage.palette.swatches[:, :1], look_up(stage.palette.ramp, 0.4 + 0.6 * stage.random(1))
    lot = scroll(curve((0, 1), (0.5, 0), (1, 1)), stage.random(2))

    def paint(sound: Sound, _: Floats) -> Floats:
        spark = clamp((sound.treble * 0.45 + sound.mid * 0.1 - lot(sound.travel * 1.7)) * 8)
        picture: Floats = sparks * spark + glow * (sound.bass * 0.55) * (1 - spark)
        return picture

    return paint


@runs(Course.OPEN)
@sound_effect("Conveyor", palette="Peacock", size=12)
def conveyor(stage: Stage) -> PaintSound:
    """Blocks of colour roll along, the faster the louder it is."""
    blocks = stage.across(12, least=3)
    colours, shape = scroll(stage.palette.loop, blocks / 5), scroll(hill(0.1), blocks)
    return lambda sound, _: colours(-sound.travel * 0.8) * shape(-sound.travel * 4)
