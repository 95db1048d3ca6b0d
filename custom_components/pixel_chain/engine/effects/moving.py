"""Effects that travel."""

from math import cos, sin, tau

import numpy as np

from ..model.arrays import Floats
from .brushes import clocks, dots, spots, within_turn
from .catalogue import Category, Paint, effect
from .settings import INTENSITY, SIZE
from .stage import Stage
from .tables import STEPS, curve, hill, look_up, noise, scroll, slope


@effect("Accordion", Category.MOVING, palette="Peacock", reversible=False)
def accordion(stage: Stage) -> Paint:
    """Bands of colour stretch from the middle, and squeeze together again."""
    bands = stage.palette.loop
    folds = stage.outwards * (0.4 + 0.6 * stage.zoom**0.5) * STEPS
    return lambda t, _: within_turn(
        bands, (folds * (1.3 + 0.9 * cos(t * tau / 7)) + t / 28 % 1 * STEPS).astype(np.int64)
    )


@effect("Blinds", Category.MOVING, size=12)
def blinds(stage: Stage) -> Paint:
    """Slats of light open and close, one a little after the other."""
    cell, where = stage.cells(12)
    opening, edge = scroll(hill() * 5, cell * np.float64(-0.06)), slope()
    slat = (where * 4).astype(np.float32)
    return lambda t, colour: look_up(edge, opening(t / 5) - slat) * colour


@effect("Bounce", Category.MOVING, palette="Fairground", size=7, gaps=True)
def bounce(stage: Stage) -> Paint:
    """Two balls are thrown in turn from the start of the strip, and bounce lower each time."""
    balls, colours = spots(stage, 7), stage.palette.swatches
    flights_s = (4.4, 3.6, 3.0, 2.4)
    round_s = sum(flights_s)

    def height(throws: float) -> float:
        seconds = throws % 1 * round_s
        for flight_s in flights_s:
            if seconds < flight_s:
                break
            seconds -= flight_s
        return 4 * seconds * (flight_s - seconds) / flights_s[0] ** 2

    def paint(t: float, _: Floats) -> Floats:
        # This delay keeps the two balls from landing in the same second, which would flash too fast.
        one, other = t / round_s, (t - 1.2) / round_s
        count = colours.shape[1]
        pair = colours.take((2 * int(one) % count, (2 * int(other) + 1) % count), axis=1)
        picture: Floats = np.minimum(pair @ balls([height(one), height(other)]), 1)
        return picture

    return paint


@effect("Chase", Category.MOVING, size=14, settings=[INTENSITY])
def chase(stage: Stage) -> Paint:
    """Blocks of light follow one another; with a palette, each in its own colour."""
    gap = stage.amount(0.39, 0.25, 0.02)
    block = curve((0, 0), (gap, 0), (gap + 0.1, 1), (0.9 - gap, 1), (1 - gap, 0), (1, 0))
    blocks = stage.across(14, 6)
    if not stage.has_palette:
        level = scroll(block, blocks)
        return lambda t, colour: level(-t) * colour
    count = len(stage.palette.colours)
    train = scroll((stage.palette.swatches[:, :, None] * block[::4]).reshape(3, -1), blocks / count)
    return lambda t, _: train(-t / count)


@effect("Comet", Category.MOVING, size=55)
def comet(stage: Stage) -> Paint:
    """A bright head with a long tail."""
    level = scroll(curve((0, 0), (0.05, 1), (0.2, 0.55), (0.65, 0), (1, 0)), -stage.across(55))
    return lambda t, colour: level(t / 3) * colour


@effect("Flow", Category.MOVING, palette="Sunset", size=36)
def flow(stage: Stage) -> Paint:
    """A moving gradient, which hurries and lingers like a stream."""
    bands = stage.across(36)
    colours = scroll(stage.palette.loop, bands + 0.13 * np.sin(bands * 4.4))
    return lambda t, _: colours(t / -6)


@effect("Inchworm", Category.MOVING, size=40)
def inchworm(stage: Stage) -> Paint:
    """Worms of light stretch forward, then draw up their tails."""
    body = scroll(curve((0, 0), (0.04, 1), (0.48, 1), (0.52, 0), (1, 0)), stage.across(40))

    def crawl(steps: float) -> float:
        whole, part = divmod(steps, 1)
        return (whole + 0.5 - 0.5 * cos(min(part * 2, 1) * tau / 2)) * -0.3

    return lambda t, colour: body(crawl(t / 2)) * body(crawl(t / 2 - 0.5) - 0.37) * colour


@effect("Meteor", Category.MOVING)
def meteor(stage: Stage) -> Paint:
    """A streak crosses the strip, and its trail crumbles into sparks."""
    age = scroll(slope(), stage.along * -0.3)
    burn = curve((0, 0), (0.045, 1), (0.085, 0.95), (0.15, 0.65), (0.95, 0), (1, 0))
    head, cooling = np.float32(0.08), (7 * stage.random(1) ** 1.5).astype(np.float32)

    def paint(t: float, colour: Floats) -> Floats:
        since = age(t / 4.5)
        return look_up(burn, since + np.maximum(since - head, 0) * cooling) * colour

    return paint


@effect("Paintbrush", Category.MOVING, palette="Tropical")
def paintbrush(stage: Stage) -> Paint:
    """Each colour is brushed over the last, there and back."""
    count, bands = len(stage.palette.colours), stage.palette.bands
    strokes = [scroll(bands, (0.88 - 0.76 * along) / count) for along in (stage.along, 1 - stage.along)]
    return lambda t, _: strokes[int(t / 2.5) % 2](t / 2.5 / count)


@effect("Pendulums", Category.MOVING)
def pendulums(stage: Stage) -> Paint:
    """Each part swings a little faster than the last: they fall out of step, and every 30 s into step."""
    swings = 8 + np.floor(stage.along * np.minimum(stage.length, 20))
    clock, swing = clocks(30 / swings, swings * 0), hill() ** 2
    return lambda t, colour: within_turn(swing, clock(t)) * colour


@effect("Plasma", Category.MOVING, palette="Neon", size=20)
def plasma(stage: Stage) -> Paint:
    """Pools of colour well up and fold into one another."""
    colours = stage.palette.loop
    left, right = noise(stage.across(20) + stage.own), noise(stage.across(14) + stage.own * 2)
    return lambda t, _: within_turn(
        colours, ((left(t * 0.27) + right(t * -0.21) + t / 9 % 1) * STEPS).astype(np.int64)
    )


@effect("Rainbow", Category.MOVING, palette="Rainbow", settings=[SIZE])
def rainbow(stage: Stage) -> Paint:
    """Every hue, once along the strip, moving on."""
    hues = scroll(stage.palette.loop, stage.laps)
    return lambda t, _: hues(t / -8)


@effect("Ripple", Category.MOVING)
def ripple(stage: Stage) -> Paint:
    """Three rings spread from the middle to both ends; reversed, they close in."""
    rings = curve(
        (0, 0), (0.09, 1), (0.2, 0.1), (0.29, 0.7), (0.4, 0.07), (0.49, 0.4), (0.62, 0), (1, 0), smooth=True
    )
    level = scroll(rings, stage.outwards * (0.5 if stage.reversed else -0.5))
    return lambda t, colour: level(t / 4) * colour


@effect("Scanner", Category.MOVING)
def scanner(stage: Stage) -> Paint:
    """An eye sweeps from end to end and back, with an afterglow."""
    glow = curve((0, 0), (0.04, 1), (0.075, 1), (0.13, 0.45), (0.28, 0), (1, 0))
    # When the eye passes each pixel, as a share of its round. It slows towards the ends.
    passing = 0.25 + 0.223 * np.arcsin(1.8 * stage.along - 0.9)
    there, back = scroll(glow, -passing), scroll(glow, passing)
    return lambda t, colour: np.maximum(there(t / 3.5), back(t / 3.5)) * colour


@effect("Traffic", Category.MOVING, palette="Candy", size=22, gaps=True)
def traffic(stage: Stage) -> Paint:
    """A road at night from afar: tail lights one way, headlights the other."""
    cars = np.arange(STEPS) * 8 // STEPS * 2
    road = stage.across(8 * 22, 8 * 13) + stage.own
    leaving = scroll(stage.palette.pick(cars) * dots(8, 0.35, 1), road)
    coming = scroll(stage.palette.pick(cars + 1) * dots(8, 0.35, 2), road)
    return lambda t, _: np.maximum(leaving(t / -15), coming(t / 19))


@effect("Wave", Category.MOVING, size=30)
def wave(stage: Stage) -> Paint:
    """A smooth swell of brightness rolls along."""
    level = scroll(hill(0.2), stage.across(30))
    return lambda t, colour: level(t / -4) * colour


@effect("Weave", Category.MOVING, palette="Neon", size=16, gaps=True)
def weave(stage: Stage) -> Paint:
    """Three beams swing through one another, and mix where they cross."""
    beams, colours = spots(stage, 16), stage.palette.draw(np.array([0, 0.5, 0.99]))
    return lambda t, _: np.minimum(
        colours @ beams([0.5 + 0.5 * sin(t * pace) for pace in (0.6, 0.83, 1.1)]), 1
    )
