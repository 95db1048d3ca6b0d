"""Effects to sit beside."""

from math import cos, exp, sin, tau

import numpy as np

from ..model.arrays import Doubles, Floats
from .brushes import clocks, each_turn, happenings, lots, spots, within_turn
from .catalogue import Category, Paint, effect, runs
from .course import Course
from .fields import haze, mist
from .plane_forms import falling_rain
from .settings import INTENSITY, SIZE
from .stage import Stage
from .tables import STEPS, chance, curve, hill, look_up, noise, scroll, slope


@runs(Course.ACROSS)
@effect("Aurora", Category.CALM, palette="Aurora", size=16, gaps=True)
def aurora(stage: Stage) -> Paint:
    """Curtains of northern light that drift, fold and fade."""
    hues = look_up(stage.palette.ramp, slope() ** 1.7)
    glow = curve((0, 0.15), (0.12, 0.35), (0.55, 1), (1, 1))
    hue = mist(stage, 19, start=stage.own * 4)
    curtains, folds = (
        mist(stage, 16, start=stage.own * 2, stretch=0.5),
        mist(stage, 6, 2, start=stage.own * 3, stretch=0.15),
    )
    return lambda t, _: (
        look_up(hues, hue(t * 0.2)) * look_up(glow, curtains(t * -0.17) * (folds(t * 0.4) * 0.6 + 0.4))
    )


@effect("Blend", Category.CALM, palette="Tropical", reversible=False, size=7)
def blend(stage: Stage) -> Paint:
    """Soft patches of colour stay where they are, and melt into other colours."""
    hues = stage.palette.loop
    here = mist(stage, 7, 3, start=stage.own)(0) - 0.5
    there = mist(stage, 8.75, 3.75, start=stage.own * 0.8 + 30)(0) - 0.5
    return lambda t, _: within_turn(
        hues, ((here * cos(t * 0.31) + there * sin(t * 0.23) + t / 17 % 1 + 1) * STEPS).astype(np.int64)
    )


@effect("Breathe", Category.CALM, reversible=False, mirrors=False)
def breathe(stage: Stage) -> Paint:
    """The whole light swells and sinks, twelve times a minute."""
    return lambda t, colour: colour * (0.12 + 0.32 * exp(-cos(t * tau / 5)))


@effect("Candle", Category.CALM, palette="Candle", reversible=False, size=20, settings=[INTENSITY])
def candle(stage: Stage) -> Paint:
    """A row of warm flames, each wavering by itself, whose glows run together."""
    cell, where = stage.tiles(20)
    flames = stage.palette.ramp * curve((0, 0.45), (1, 1))
    # Each flame's share falls to nothing where the next begins, so that no edge shows between them.
    halo, gutter = look_up(hill(), where) ** 0.7, stage.amount(0.15, 0.6, 1)
    draught, flicker = noise(stage.random(1, cell) * 100), noise(stage.random(2, cell) * 100)
    room = mist(stage, 25, start=stage.own)
    return lambda t, _: look_up(
        flames,
        0.1 + room(t * 0.9) * 0.25 + halo * (0.7 - (draught(t * 0.83) + 0.3) * flicker(t * 4.7) * gutter),
    )


@runs(Course.ACROSS)
@effect("Clouds", Category.CALM, palette="Sky", size=18, settings=[INTENSITY])
def clouds(stage: Stage) -> Paint:
    """White clouds cross a blue sky."""
    edge = stage.amount(0.7, 0.42, 0.15)
    sky = look_up(stage.palette.ramp, curve((0, 0), (edge, 0.05), (edge + 0.2, 0.7), (1, 1)))
    banks, wisps = mist(stage, 18, start=stage.own), mist(stage, 5, 2, start=stage.own)
    return lambda t, _: look_up(sky, banks(t * -0.16) * 0.75 + wisps(t * -0.37) * 0.25)


@effect("Colour Cycle", Category.CALM, palette="Rainbow", mirrors=False)
def colour_cycle(stage: Stage) -> Paint:
    """The whole light passes through every colour, twice a minute."""
    hues = stage.palette.loop
    steps = hues.shape[1]
    # It has no direction along the strip, so `reverse` turns the order of the colours.
    pace = steps / (-30 if stage.reversed else 30)
    return lambda t, _: hues[:, int(t * pace) % steps, None]


@effect("Embers", Category.CALM, palette="Fire", reversible=False, size=1.5, gaps=True)
def embers(stage: Stage) -> Paint:
    """A bed of coals, glowing up where the air reaches them."""
    heat = look_up(stage.palette.ramp, curve((0, 0), (0.5, 0.3), (1, 1))) * curve(
        (0, 0.28), (0.6, 0.9), (1, 1)
    )
    coal, _where = stage.tiles(1.5)
    coals, air = noise(stage.random(1, coal) * 100), mist(stage, 20, start=stage.own)
    return lambda t, _: look_up(heat, coals(t * 0.6) * air(t * 0.23))


def _climb(stage: Stage, steepest: float, usual: float, gentlest: float) -> Doubles:
    """Return how hard each pixel is to reach from the start. A low `intensity` makes the way steeper."""
    steepness = stage.amount(steepest, usual, gentlest)
    # Most of what it adds begins after the first pixel, or a very short strip would stay dark.
    spared = 0.45 * max(steepness - usual, 0) / stage.length
    climb: Doubles = steepness * stage.along - spared
    return climb


@runs(Course.UP)
@effect("Fire", Category.CALM, palette="Fire", gaps=True, settings=[INTENSITY])
def fire(stage: Stage) -> Paint:
    """Flames leap from the start of the strip, or from the bottom of any other shape."""
    heat = stage.palette.ramp * curve((0, 0), (0.25, 0.85), (0.6, 1), (1, 1))
    height = stage.along
    base, reach = (
        (0.85 - _climb(stage, 4, 1.45, 0.7)).astype(np.float32),
        (0.2 + 0.3 * height).astype(np.float32),
    )
    # Flames gather speed as they rise, so they are drawn out towards the top.
    risen = height**0.7 * (1 + stage.zoom)
    aside = (stage.aside + stage.depth * 0.7) / stage.scaled(6, 2.5)
    tongues, licks = (
        haze(stage, risen * 1.2 + stage.own, aside),
        haze(stage, risen * 3 + stage.own * 2, aside * 1.7),
    )
    return lambda t, _: look_up(heat, base + reach * (tongues(t * -2.1) + licks(t * -3.5)))


def _firefly(age: Floats, distance: Floats) -> Floats:
    path = 0.2 * np.sin(age * 7) * (1 - 0.4 * age)
    glow = curve((0, 0), (0.2, 1), (0.4, 0.15), (0.6, 1), (0.85, 0), (1, 0), smooth=True)
    level: Floats = look_up(glow, age) * np.exp(-(((distance - path) / 0.075) ** 2))
    return level


@effect(
    "Fireflies", Category.CALM, palette="Citrus", reversible=False, size=18, gaps=True, settings=[INTENSITY]
)
def fireflies(stage: Stage) -> Paint:
    """Small lights wander in the dark, glow twice and vanish."""
    return happenings(stage, _firefly, pixels=18, turn_s=4.5, share=stage.amount(0.15, 0.8, 1), crowding=0.3)


@effect(
    "Glimmer", Category.CALM, palette="Fairground", reversible=False, gaps=True, settings=[SIZE, INTENSITY]
)
def glimmer(stage: Stage) -> Paint:
    """Pixels swell out of the dark and sink again, each time in another colour."""
    clock = clocks(3 + 2.5 * stage.random(3, stage.grain), stage.random(4, stage.grain))
    swell = curve((0, 0), (0.35, 1), (1, 0), smooth=True) ** 0.6
    colours = stage.palette.draw(lots(1)) * (lots(2) < stage.amount(0.06, 0.6, 1))

    def paint(t: float, _: Floats) -> Floats:
        ticks = clock(t)
        return within_turn(swell, ticks) * each_turn(colours, ticks)

    return paint


@effect("Heartbeat", Category.CALM, reversible=False)
def heartbeat(stage: Stage) -> Paint:
    """A double beat spreads from the middle, fifty times a minute."""
    beats = curve((0, 0.15), (0.07, 1), (0.2, 0.35), (0.28, 0.8), (0.65, 0.15), (1, 0.15), smooth=True)
    level = scroll(beats, stage.outwards * -0.15)
    return lambda t, colour: level(t / 1.2) * colour


@effect("Lava Lamp", Category.CALM, palette="Lava", size=11, settings=[INTENSITY])
def lava_lamp(stage: Stage) -> Paint:
    """Slow, hot blobs that meet, merge and part."""
    melts = stage.amount(0.7, 0.48, 0.25)
    edge = curve((0, 0), (melts, 0.06), (melts + 0.12, 0.62), (1, 1))
    wax = look_up(stage.palette.ramp * curve((0, 0.4), (0.5, 1), (1, 1)), edge)
    rising, sinking = mist(stage, 11, start=stage.own), mist(stage, 14, start=stage.own * 2)
    return lambda t, _: look_up(wax, (rising(t * -0.21) + sinking(t * 0.16)) * 0.5)


@effect("Ocean", Category.CALM, palette="Ocean", size=33, settings=[INTENSITY])
def ocean(stage: Stage) -> Paint:
    """Swells roll through deep water, and whiten where they meet."""
    water = look_up(stage.palette.ramp, curve((0, 0), (0.6, 0.42), (0.85, 0.75), (1, 1)))
    swell = scroll(hill() * stage.amount(0.15, 0.4, 0.6), stage.across(33) + stage.aside / stage.scaled(90))
    chop = scroll(hill() * 0.25, stage.across(12.7, 4) - stage.aside / stage.scaled(20))
    current = mist(stage, 13, start=stage.own)
    return lambda t, _: look_up(
        water, swell(-t / 5.3 + 0.12 * sin(t * 0.7)) + chop(-t / 3.7) + current(t * 0.31) * 0.35
    )


def _raindrop(age: Floats, distance: Floats) -> Floats:
    ring = np.exp(-(((np.abs(distance) - 0.34 * age**0.7) / 0.05) ** 2))
    level: Floats = ring * np.minimum(age * 25, 1) * (1 - age) ** 0.8
    return level


@runs(Course.DOWN)
@effect("Rain", Category.CALM, palette="Ice", reversible=False, size=20, gaps=True, settings=[INTENSITY])
def rain(stage: Stage) -> Paint:
    """Drops fall on a pond, and each sends out a ring. On a plane they are seen to fall."""
    if stage.is_plane:
        return falling_rain(stage)
    drops = happenings(stage, _raindrop, pixels=20, turn_s=1.7, share=stage.amount(0.1, 0.75, 1))
    pond = stage.palette.swatches[:, :1] * 0.25
    return lambda t, colour: np.maximum(drops(t, colour), pond)


@effect("Shimmer", Category.CALM, reversible=False, size=7)
def shimmer(stage: Stage) -> Paint:
    """Sunlight on the floor of a pool: bright enough to read by."""
    veins = curve((0, 0.5), (0.33, 0.6), (0.5, 1), (0.67, 0.6), (1, 0.5))
    left, right = mist(stage, 7, 2, start=stage.own), mist(stage, 9, 3, start=stage.own * 2)
    return lambda t, colour: look_up(veins, (left(t * 0.47) + right(t * -0.39)) * 0.5) * colour


@runs(Course.OPEN)
@effect("Storm", Category.CALM, palette="Ice", reversible=False, size=12, gaps=True, settings=[INTENSITY])
def storm(stage: Stage) -> Paint:
    """Dark clouds, lit now and then by lightning."""
    sky = stage.palette.ramp * curve((0, 0.1), (0.25, 0.4), (1, 1))
    cloud, bolt = mist(stage, 12, start=stage.own), spots(stage, 80)
    strikes = stage.amount(0.1, 0.7, 1)

    def paint(t: float, _: Floats) -> Floats:
        level = cloud(t * -0.4) * 0.2
        strike, since_s = int(t // 2.5), t % 2.5
        since_s -= chance(strike, 1)
        if since_s > 0 and chance(strike, 2) < strikes:
            flash = exp(-9 * since_s) * 0.7 if since_s < 0.3 else exp(-4 * (since_s - 0.3))
            level += bolt([chance(strike, 3)])[0] * flash
        return look_up(sky, level)

    return paint


@runs(Course.OPEN)
@effect("Television", Category.CALM, palette="Cinema", reversible=False)
def television(stage: Stage) -> Paint:
    """The changing glow of a screen, to make a house look lived in."""
    tints = stage.palette.ramp
    picture = haze(stage, stage.along * 1.2 + stage.own, stage.aside / stage.breadth)

    def paint(t: float, _: Floats) -> Floats:
        now = int(t / 0.8)
        shot = next((slot for slot in range(now, now - 7, -1) if chance(slot, 1) < 0.35), now // 7)
        pan = chance(shot, 2) * 100 + t * 0.25
        return look_up(tints, picture(pan)) * (0.3 + 0.62 * chance(shot, 3) + 0.04 * sin(t * 2.9))

    return paint


@runs(Course.UP)
@effect("Tide", Category.CALM, palette="Ocean", gaps=True, settings=[INTENSITY])
def tide(stage: Stage) -> Paint:
    """Water runs up the strip behind a line of foam, and draws back."""
    depth = curve((0, 1), (0.1, 1), (0.22, 0.65), (0.5, 0.3), (1, 0))
    water = look_up(stage.palette.ramp, depth) * curve((0, 0), (0.08, 1), (1, 0.75))
    bays = 0.06 * np.sin(stage.aside / stage.scaled(5))
    shore = (_climb(stage, 2.5, 1, 0.7) + bays).astype(np.float32)

    def paint(t: float, _: Floats) -> Floats:
        wave, age = divmod(t / 7, 1)
        reach = (0.55 + 0.3 * chance(int(wave))) * (0.5 - 0.5 * cos(tau * age**0.7))
        return look_up(water, 0.25 + reach - shore)

    return paint


@effect("Twinkle", Category.CALM, reversible=False, scatters=True, settings=[SIZE, INTENSITY])
def twinkle(stage: Stage) -> Paint:
    """Pixels brighten and fade, each in its own time."""
    clock = clocks(2 + 2.5 * stage.random(1, stage.grain), stage.random(2, stage.grain))
    swell = curve((0, 0), (0.3, 1), (0.85, 0), (1, 0), smooth=True)
    resting = stage.amount(0.95, 0.3, -0.5)
    heights = (0.87 * np.clip((lots(1) - resting) / min(1 - resting, 0.5), 0, 1)).astype(np.float32)

    def paint(t: float, colour: Floats) -> Floats:
        ticks = clock(t)
        return (within_turn(swell, ticks) * each_turn(heights, ticks) + 0.12) * colour

    return paint
