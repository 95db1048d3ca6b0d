"""Effects that travel."""

from math import cos, sin, tau

import numpy as np

from ..model.arrays import Floats
from .brushes import balls, clocks, dots, happenings, spots, within_turn
from .catalogue import Category, Paint, effect, runs
from .course import Course
from .fields import lane_lots, mist, polar
from .settings import INTENSITY, SIZE
from .stage import Stage
from .tables import STEPS, chance, curve, hill, look_up, scroll, slope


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


@runs(Course.UP)
@effect("Bounce", Category.MOVING, palette="Fairground", size=7, gaps=True)
def bounce(stage: Stage) -> Paint:
    """Two balls are thrown in turn from the start of the strip, and bounce lower each time."""
    thrown, colours = balls(stage, 7), stage.palette.swatches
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
        sides = [abs(one % 2 - 1), 1 - abs(other % 2 - 1)]
        picture: Floats = np.minimum(pair @ thrown([height(one), height(other)], sides), 1)
        return picture

    return paint


@effect("Chase", Category.MOVING, size=14, settings=[INTENSITY])
def chase(stage: Stage) -> Paint:
    """Blocks of light follow one another; with a palette, each in its own colour."""
    gap = stage.amount(0.39, 0.25, 0.02)
    block = curve((0, 0), (gap, 0), (gap + 0.1, 1), (0.9 - gap, 1), (1 - gap, 0), (1, 0))
    if not stage.has_palette:
        level = scroll(block, stage.across(14, 6))
        return lambda t, colour: level(-t) * colour
    count = len(stage.palette.colours)
    blocks = stage.across(14, 6, sets_of=count)
    train = scroll((stage.palette.swatches[:, :, None] * block[::4]).reshape(3, -1), blocks / count)
    return lambda t, _: train(-t / count)


@runs(Course.OPEN)
@effect("Colour Waves", Category.MOVING, palette="Sunset", size=22, settings=[INTENSITY])
def colour_waves(stage: Stage) -> Paint:
    """Waves of light roll over bands of colour, and both slowly stretch and shrink."""
    hues, crest = stage.palette.loop, hill(stage.amount(0.05, 0.3, 0.85))
    ticks = stage.across(22, 6) * STEPS
    # Swaying by place, not stretching from the start: the far end of a long strip would race.
    sway = np.sin(ticks * (1.3 / STEPS)) * STEPS

    def paint(t: float, _: Floats) -> Floats:
        hue = ticks * 0.4 + sway * (0.25 * sin(t * 0.23)) + (t / 13 + 0.2 * sin(t * 0.31)) % 1 * STEPS
        wave = ticks + sway * (0.6 * sin(t * 0.17)) - (t / 2.6 + 0.5 * sin(t * 0.37)) % 1 * STEPS
        return within_turn(hues, hue.astype(np.int64)) * within_turn(crest, wave.astype(np.int64))

    return paint


@effect("Comet", Category.MOVING, size=55)
def comet(stage: Stage) -> Paint:
    """A bright head with a long tail."""
    level = scroll(curve((0, 0), (0.05, 1), (0.2, 0.55), (0.65, 0), (1, 0)), -stage.across(55))
    return lambda t, colour: level(t / 3) * colour


def _running_drop(age: Floats, distance: Floats) -> Floats:
    drop = np.exp(-(((distance + 0.27 - 0.5 * age) / (0.045 + 0.04 * age)) ** 2))
    level: Floats = 1.3 * drop * np.minimum(age * 20, 1) * (1 - age) ** 0.7
    return level


@runs(Course.DOWN)
@effect("Drizzle", Category.MOVING, palette="Ice", size=14, gaps=True, settings=[INTENSITY])
def drizzle(stage: Stage) -> Paint:
    """Drops land on a window, run a little way, spread and fade."""
    return happenings(stage, _running_drop, pixels=14, turn_s=1.6, share=stage.amount(0.1, 0.7, 1))


@runs(Course.OPEN)
@effect("Flock", Category.MOVING, palette="Rainbow", size=3, gaps=True, settings=[INTENSITY])
def flock(stage: Stage) -> Paint:
    """A line of birds follows its leader to and fro, and bunches up at each turn."""
    count = round(stage.amount(2, 6, 12))
    birds, colours = balls(stage, 3), stage.palette.draw((np.arange(count) + 0.5) / count)
    lags = np.arange(count) * 0.33

    def paint(t: float, _: Floats) -> Floats:
        turned = t * 0.4 - lags
        places, sides = 0.5 + 0.5 * np.sin(turned), 0.5 + 0.4 * np.sin(turned * 1.5)
        picture: Floats = np.minimum(colours @ birds(places.tolist(), sides.tolist()), 1)
        return picture

    return paint


@runs(Course.OPEN)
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


@effect("Lighthouse", Category.MOVING, settings=[SIZE])
def lighthouse(stage: Stage) -> Paint:
    """One beam goes round and round, whatever the length, and leaves a short afterglow."""
    beam = curve((0, 0), (0.03, 1), (0.06, 1), (0.12, 0.5), (0.35, 0), (1, 0))
    level = scroll(beam, -polar(stage)[0] if stage.is_plane and not stage.size else -stage.laps)
    return lambda t, colour: level(t / 5) * colour


@runs(Course.OPEN)
@effect("Meteor", Category.MOVING)
def meteor(stage: Stage) -> Paint:
    """A streak crosses the strip, and its trail crumbles into sparks."""
    age = scroll(slope(), stage.along * -0.3 + lane_lots(stage, 2))
    burn = curve((0, 0), (0.045, 1), (0.085, 0.95), (0.15, 0.65), (0.95, 0), (1, 0))
    head, cooling = np.float32(0.08), (7 * stage.random(1) ** 1.5).astype(np.float32)

    def paint(t: float, colour: Floats) -> Floats:
        since = age(t / 4.5)
        return look_up(burn, since + np.maximum(since - head, 0) * cooling) * colour

    return paint


@runs(Course.OPEN)
@effect("Paintbrush", Category.MOVING, palette="Tropical")
def paintbrush(stage: Stage) -> Paint:
    """Each colour is brushed over the last, there and back."""
    count, bands = len(stage.palette.colours), stage.palette.bands
    strokes = [scroll(bands, (0.88 - 0.76 * along) / count) for along in (stage.along, 1 - stage.along)]
    return lambda t, _: strokes[int(t / 2.5) % 2](t / 2.5 / count)


@runs(Course.OPEN)
@effect("Pendulums", Category.MOVING)
def pendulums(stage: Stage) -> Paint:
    """Each part swings a little faster than the last: they fall out of step, and every 30 s into step."""
    swings = 8 + np.floor(stage.along * np.minimum(stage.length, 20))
    clock, swing = clocks(30 / swings, swings * 0), hill() ** 2
    return lambda t, colour: within_turn(swing, clock(t)) * colour


@runs(Course.OPEN)
@effect("Phases", Category.MOVING, palette="Aurora", size=9, gaps=True)
def phases(stage: Stage) -> Paint:
    """Two trains of fine waves slide through each other, and add up or cancel out."""
    waves, crests = stage.across(9, 5), curve((0, 0), (0.3, 0), (0.95, 1), (1, 1))
    one, other = scroll(hill() * 0.5, waves), scroll(hill() * 0.5, waves * 0.79)
    hues = scroll(stage.palette.loop, waves / 7)
    return lambda t, _: look_up(crests, one(t / -1.7) + other(t / -4.3 + 0.8 * sin(t * 0.4))) * hues(t / 19)


@effect("Plasma", Category.MOVING, palette="Neon", size=20)
def plasma(stage: Stage) -> Paint:
    """Pools of colour well up and fold into one another."""
    colours = stage.palette.loop
    left, right = mist(stage, 20, start=stage.own), mist(stage, 14, start=stage.own * 2)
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


@runs(Course.OPEN)
@effect("Scanner", Category.MOVING)
def scanner(stage: Stage) -> Paint:
    """An eye sweeps from end to end and back, with an afterglow."""
    glow = curve((0, 0), (0.04, 1), (0.075, 1), (0.13, 0.45), (0.28, 0), (1, 0))
    # When the eye passes each pixel, as a share of its round. It slows towards the ends.
    passing = 0.25 + 0.223 * np.arcsin(1.8 * stage.along - 0.9)
    there, back = scroll(glow, -passing), scroll(glow, passing)
    return lambda t, colour: np.maximum(there(t / 3.5), back(t / 3.5)) * colour


@runs(Course.OPEN)
@effect("Searchlights", Category.MOVING, palette="Fairground", size=12, gaps=True, settings=[INTENSITY])
def searchlights(stage: Stage) -> Paint:
    """Beams of several widths cross from both sides, each at its own pace, and mix where they meet."""
    road, swatches = stage.across(12, 5) + stage.own, stage.palette.swatches
    lanes = []
    for lane in range(round(stage.amount(1, 4, 8))):
        stretch, pace = 8 + 7 * chance(lane, 1), (0.4 + 0.6 * chance(lane, 2)) * (-1) ** lane
        colours = swatches.take((np.arange(STEPS) * 3 // STEPS * 2 + lane) % swatches.shape[1], axis=1)
        lanes.append((scroll(colours * dots(3, 0.3, lane) ** 0.5, road / stretch), pace / stretch))
    (first, first_pace), *others = lanes

    def paint(t: float, _: Floats) -> Floats:
        picture = first(t * first_pace)
        for beams, pace in others:
            np.maximum(picture, beams(t * pace), out=picture)
        return picture

    return paint


@runs(Course.OPEN)
@effect("Swell", Category.MOVING, palette="Peacock", size=16, gaps=True)
def swell(stage: Stage) -> Paint:
    """Even waves of light roll one way, while their colours swing to and fro across them."""
    waves, colours = stage.across(16, 5), stage.palette.ramp
    level, hue = scroll(hill(0.1), waves), scroll(hill(), waves * 0.3)
    return lambda t, _: look_up(colours, hue(0.4 * sin(t * 0.4))) * level(t / -2)


@runs(Course.OPEN)
@effect("Traffic", Category.MOVING, palette="Candy", size=22, gaps=True)
def traffic(stage: Stage) -> Paint:
    """A road at night from afar: tail lights one way, headlights the other."""
    cars = np.arange(STEPS) * 8 // STEPS * 2
    road = stage.across(8 * 22, 8 * 13) + stage.own + lane_lots(stage, 1)
    leaving = scroll(stage.palette.pick(cars) * dots(8, 0.35, 1), road)
    coming = scroll(stage.palette.pick(cars + 1) * dots(8, 0.35, 2), road)
    return lambda t, _: np.maximum(leaving(t / -15), coming(t / 19))


@effect("Washing Machine", Category.MOVING, palette="Neon", size=24)
def washing_machine(stage: Stage) -> Paint:
    """Bands of colour spin up, slow down, rest, and spin back."""
    bands = scroll(stage.palette.loop, stage.across(24, 8))

    def paint(t: float, _: Floats) -> Floats:
        spin, age = divmod(t / 6, 1)
        turned = cos(min(age * 1.2, 1) * tau / 2)
        return bands(turned * (-1.25 if spin % 2 else 1.25))

    return paint


@effect("Wave", Category.MOVING, size=30)
def wave(stage: Stage) -> Paint:
    """A smooth swell of brightness rolls along."""
    level = scroll(hill(0.2), stage.across(30))
    return lambda t, colour: level(t / -4) * colour


@runs(Course.OPEN)
@effect("Weave", Category.MOVING, palette="Neon", size=16, gaps=True)
def weave(stage: Stage) -> Paint:
    """Three beams swing through one another, and mix where they cross."""
    beams, colours = spots(stage, 16), stage.palette.draw(np.array([0, 0.5, 0.99]))
    return lambda t, _: np.minimum(
        colours @ beams([0.5 + 0.5 * sin(t * pace) for pace in (0.6, 0.83, 1.1)]), 1
    )
