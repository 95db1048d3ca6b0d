"""Effects for parties and holidays."""

from math import sin

import numpy as np

from ..model.arrays import Floats
from .brushes import clocks, dots, each_turn, happenings, lots, within_turn
from .catalogue import Category, Paint, effect, runs
from .course import Course
from .fields import lane_lots, mist
from .plane_forms import bursting_rockets
from .settings import INTENSITY, SIZE
from .stage import Stage
from .tables import STEPS, curve, hill, look_up, scroll

_STROBE_PER_S = 2.5


@effect("Blink", Category.FESTIVE, reversible=False, mirrors=False, settings=[INTENSITY])
def blink(stage: Stage) -> Paint:
    """The whole light goes on and off, once a second; with a palette, each time in the next colour."""
    lit = stage.amount(0.1, 0.5, 0.9)
    if not stage.has_palette:
        return lambda t, colour: colour * float(t % 1 < lit)
    colours = stage.palette.swatches
    return lambda t, _: colours[:, int(t) % colours.shape[1], None] * float(t % 1 < lit)


@effect("Candy Cane", Category.FESTIVE, palette="Candy", size=6)
def candy_cane(stage: Stage) -> Paint:
    """Stripes of colour turn like a barber's pole."""
    count = len(stage.palette.colours)
    stripes = scroll(
        stage.palette.bands, (stage.across(6, 3, sets_of=count) + stage.aside / stage.scaled(6, 3)) / count
    )
    return lambda t, _: stripes(-t / count)


@effect(
    "Confetti",
    Category.FESTIVE,
    palette="Fairground",
    reversible=False,
    size=1,
    gaps=True,
    settings=[INTENSITY],
)
def confetti(stage: Stage) -> Paint:
    """Specks of every colour pop up and fade."""
    speck, _where = stage.tiles(1)
    clock = clocks(1.2 + 1.3 * stage.random(1, speck), stage.random(2, speck))
    pop = curve((0, 0), (0.03, 1), (0.3, 0.8), (0.9, 0), (1, 0))
    colours = stage.palette.draw(lots(1)) * (lots(2) < stage.amount(0.05, 0.6, 1))

    def paint(t: float, _: Floats) -> Floats:
        ticks = clock(t)
        return within_turn(pop, ticks) * each_turn(colours, ticks)

    return paint


@effect("Disco", Category.FESTIVE, palette="Tropical", reversible=False, size=8)
def disco(stage: Stage) -> Paint:
    """Tiles of a dance floor change colour on the beat, 120 times a minute."""
    tile, _where = stage.tiles(8)
    colours = scroll(stage.palette.draw(lots(1)), stage.random(1, tile))
    return lambda t, _: colours(int(t * 2) / STEPS) * (1 - 0.55 * (t * 2 % 1))


def _eyes(age: Floats, distance: Floats) -> Floats:
    lids = curve((0, 0), (0.15, 1), (0.42, 1), (0.44, 0), (0.47, 0), (0.49, 1), (0.75, 1), (0.8, 0), (1, 0))
    level: Floats = look_up(lids, age) * 1.5 * np.exp(-(((np.abs(distance) - 0.14) / 0.055) ** 2))
    return level


@runs(Course.ACROSS)
@effect(
    "Eyes", Category.FESTIVE, palette="Halloween", reversible=False, size=22, gaps=True, settings=[INTENSITY]
)
def eyes(stage: Stage) -> Paint:
    """Pairs of eyes open in the dark, blink, and are gone."""
    return happenings(stage, _eyes, pixels=22, turn_s=5, share=stage.amount(0.15, 0.7, 1), crowding=0.25)


@effect("Fairy Lights", Category.FESTIVE, palette="Fairground", gaps=True, settings=[SIZE])
def fairy_lights(stage: Stage) -> Paint:
    """A string of coloured bulbs, in which each colour takes its turn to glow."""
    bulbs = stage.palette.pick(stage.grain)
    glow = scroll(hill(0.35), stage.grain / -max(len(stage.palette.colours), 2))
    return lambda t, _: glow(t / 4) * bulbs


def _burst(age: Floats, distance: Floats) -> Floats:
    radius = np.abs(distance) / (0.35 * (1 - np.exp(-6 * age)) + 0.02)
    sparks = np.abs(np.cos(radius * 3 * np.pi)) ** (1 + 6 * age)
    shell = np.clip((1.15 - radius) * 8, 0, 1) * np.clip(radius + 1 - 2.2 * age, 0, 1)
    level: Floats = 1.6 * shell * (sparks + np.maximum(1 - age * 4, 0)) * np.minimum(age * 50, 1) * (1 - age)
    return level


def _rocket(age: Floats, distance: Floats) -> Floats:
    climb_share, apex = 0.3, 0.04
    climbed = np.minimum(age / climb_share, 1)
    behind = apex - 0.6 * (1 - climbed) ** 1.7 - distance
    trail = np.clip(1 + behind / 0.03, 0, 1) * np.exp(-np.maximum(behind, 0) / (0.015 + 0.08 * (1 - climbed)))
    since = np.maximum(age - climb_share, 0) / (1 - climb_share)
    # The sparks sink back as they die.
    burst = _burst(since**1.25, (distance - apex + 0.07 * since**2) * 1.05)
    level: Floats = np.maximum(trail * 0.8 * np.clip(1 - since * 12, 0, 1) * np.minimum(age * 30, 1), burst)
    return level


@runs(Course.UP)
@effect(
    "Fireworks",
    Category.FESTIVE,
    palette="Fairground",
    size=50,
    gaps=True,
    settings=[INTENSITY],
)
def fireworks(stage: Stage) -> Paint:
    """Rockets climb, and burst into sparks that slow down, sink and die."""
    if stage.is_plane:
        return bursting_rockets(stage)
    return happenings(stage, _rocket, pixels=50, turn_s=3.2, share=stage.amount(0.15, 0.85, 1))


@effect("Glitter", Category.FESTIVE, reversible=False, settings=[SIZE, INTENSITY])
def glitter(stage: Stage) -> Paint:
    """White glints on a rich ground of colour."""
    clock = clocks(1.8 + 1.5 * stage.random(1, stage.grain), stage.random(2, stage.grain))
    glint = curve((0, 0), (0.012, 1), (0.045, 1), (0.14, 0), (1, 0))
    sheen = mist(stage, 9, 3, start=stage.own)
    chosen = (lots(1) < stage.amount(0.04, 0.35, 1)).astype(np.float32)

    def paint(t: float, colour: Floats) -> Floats:
        ticks = clock(t)
        # Only a pale ground is dimmed: on it, a white glint would not show.
        ground = colour * (1 - 0.4 * colour.min(axis=0)) * (0.85 + 0.15 * sheen(t * 0.5))
        picture: Floats = np.maximum(ground, within_turn(glint, ticks) * each_turn(chosen, ticks))
        return picture

    return paint


def _drip(age: Floats, distance: Floats) -> Floats:
    below = distance + 0.33
    icicle = np.clip(below * 30, 0, 1) * np.clip(1 - below / 0.3, 0, 1) * np.sin(age * np.pi)
    fallen = 0.1 + 0.1 * np.minimum(age * 2, 1) + 4 * np.maximum(age - 0.55, 0) ** 2
    drop = (
        np.exp(-(((below - fallen) / 0.05) ** 2)) * np.minimum(age * 2, 1) * np.clip((0.68 - below) * 9, 0, 1)
    )
    level: Floats = 0.6 * icicle + drop
    return level


@runs(Course.DOWN)
@effect("Icicles", Category.FESTIVE, palette="Ice", size=24, gaps=True)
def icicles(stage: Stage) -> Paint:
    """Drops gather at the tips of icicles, and fall."""
    return happenings(stage, _drip, pixels=24, turn_s=3)


@effect("Marquee", Category.FESTIVE, settings=[SIZE])
def marquee(stage: Stage) -> Paint:
    """Every third bulb is lit, stepping on like a theatre's sign."""
    bulb = stage.grain if stage.size else stage.place // np.ceil(stage.zoom / 2)
    steps = [np.where(bulb % 3 == step, 1, 0.1).astype(np.float32) for step in range(3)]
    return lambda t, colour: steps[int(t * 4) % 3] * colour


@effect("Siren", Category.FESTIVE, palette="Police", is_alarm=True, gaps=True)
def siren(stage: Stage) -> Paint:
    """The two halves take turns to flash twice, red and blue."""
    parts = max(len(stage.palette.colours), 2)
    part = (stage.centred.along * parts).astype(np.int64)
    twice = curve((0, 0), (0.02, 1), (0.14, 1), (0.17, 0), (0.22, 0), (0.24, 1), (0.4, 1), (0.45, 0), (1, 0))
    level, colours = scroll(twice, part % 2 / 2), stage.palette.pick(part)
    return lambda t, _: level(t / 1.6) * colours


@runs(Course.DOWN)
@effect("Snowfall", Category.FESTIVE, palette="Ice", size=15, gaps=True)
def snowfall(stage: Stage) -> Paint:
    """Flakes sway down the strip, the near ones brighter and faster."""
    air = stage.across(8 * 15, 8 * 8) + stage.own + lane_lots(stage, 1)
    colours, flake = stage.palette.swatches, np.arange(STEPS) * 8 // STEPS
    # The first colour is the night and the far flakes; the others go to the near ones.
    width = 0.14 if stage.is_plane else 0.3
    near = scroll(dots(8, width, 1) * stage.palette.pick(-1 - flake % max(colours.shape[1] - 1, 1)), air)
    far = scroll(np.maximum(dots(11, width + 0.1, 2) * 0.5, 0.12) * colours[:, :1], air)
    return lambda t, _: np.maximum(near(0.009 * sin(t * 1.7) - t / 33), far(0.006 * sin(t * 1.1) - t / 71))


@effect("Strobe", Category.FESTIVE, reversible=False, is_alarm=True, mirrors=False, settings=[INTENSITY])
def strobe(stage: Stage) -> Paint:
    """Five hard flashes in two seconds; with a palette, each in the next colour."""
    lit = stage.amount(0.15, 0.35, 0.8)
    if not stage.has_palette:
        return lambda t, colour: colour * float(t * _STROBE_PER_S % 1 < lit)
    colours = stage.palette.swatches
    return lambda t, _: (
        colours[:, int(t * _STROBE_PER_S) % colours.shape[1], None] * float(t * _STROBE_PER_S % 1 < lit)
    )
