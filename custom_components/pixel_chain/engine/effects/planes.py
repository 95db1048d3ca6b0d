"""Effects made for matrices and trees. A line shows a cut through each."""

from math import cos, sin, tau

import numpy as np

from ..model.arrays import Floats
from .brushes import within_turn
from .catalogue import Category, Paint, effect, runs
from .course import Course
from .fields import centred, distances, half_sides, mist, polar
from .plane_forms import streaks
from .settings import INTENSITY
from .stage import Stage
from .tables import STEPS, chances, curve, hill, look_up, noise, scroll, slope


@effect("Blobs", Category.PLANE, palette="Coral", gaps=True)
def blobs(stage: Stage) -> Paint:
    """Three drops of light wander, and run together where they meet."""
    squared_distances, (long, wide) = distances(stage), half_sides(stage)
    skin = stage.palette.ramp * curve((0, 0), (0.2, 0.05), (0.32, 1), (1, 1))

    def paint(t: float, _: Floats) -> Floats:
        drops = [
            (0.8 * long * sin(t * one), 0.7 * wide * cos(t * other))
            for one, other in ((0.31, 0.43), (0.47, 0.29), (0.23, 0.53))
        ]
        one, other, third = 0.055 / (squared_distances(drops) + 0.06)
        return look_up(skin, one + other + third)

    return paint


@runs(Course.UP)
@effect("Bubbles", Category.PLANE, palette="Pastel", size=14, gaps=True)
def bubbles(stage: Stage) -> Paint:
    """Soap bubbles drift upwards."""
    size = stage.scaled(14, 6)
    lane, aside = np.divmod((stage.aside + 0.5) / size, 1)
    count, steps = 8, STEPS // 4
    # Each of 16 cuts through a column of bubbles is a row of the table. A line needs only the middle one.
    cuts = np.arange(16) if stage.is_plane else np.array([8])
    bubble, ahead = np.divmod(np.arange(count * steps) / steps, 1)
    radius = 0.2 + 0.2 * chances(bubble.astype(np.int64), 1)
    distance = np.hypot(ahead - 0.5, (cuts[:, None] + 0.5) / 16 - 0.5)
    film = np.clip(1.1 - np.abs(distance - radius) / 0.13, 0.2 * (distance < radius), 1).astype(np.float32)
    table = np.tile(film * stage.palette.pick(bubble.astype(np.int64))[:, None], 2).reshape(3, -1)
    rise = (stage.position / (size * count) + stage.random(1, lane.astype(np.int64))) % 1
    cut = (aside * 16).astype(np.int64) if stage.is_plane else 0
    index = cut * 2 * count * steps + (rise * count * steps).astype(np.int64)
    return lambda t, _: table.take(index + int(-t / 19 % 1 * count * steps), axis=1)


@effect("Chessboard", Category.PLANE, palette="Berry", gaps=True)
def chessboard(stage: Stage) -> Paint:
    """A chequered floor turns, comes nearer and draws back."""
    ahead, aside = centred(stage)
    edge = curve((0, 0), (0.44, 0), (0.56, 1), (1, 1))
    colours = scroll(stage.palette.loop, stage.outwards * 0.4)

    def paint(t: float, _: Floats) -> Floats:
        zoom = 4.5 + 1.5 * sin(t * 0.37)
        along, across = zoom * cos(t * 0.2), zoom * sin(t * 0.2)
        squares = np.sin(ahead * along + aside * across + t % tau) * np.cos(aside * along - ahead * across)
        return look_up(edge, squares * 0.5 + 0.5) * colours(t / 15)

    return paint


@runs(Course.DOWN)
@effect("Falling Code", Category.PLANE, palette="Forest", size=30, gaps=True, settings=[INTENSITY])
def falling_code(stage: Stage) -> Paint:
    """Columns of green signs run down, each behind a bright head."""
    tail = curve((0, 0), (0.03, 1), (0.1, 1), (0.14, 0.9), (0.8, 0), (1, 0))
    colours = look_up(stage.palette.ramp, curve((0, 1), (0.08, 1), (0.16, 0.4), (0.6, 0), (1, 0))) * tail
    columns = streaks(stage, colours, pixels=30, share=stage.amount(0.15, 0.55, 1), salt=1)
    signs = noise(stage.random(2) * 61)
    return lambda t, colour: columns(t * 0.45, colour) * (signs(t * 0.7) * 0.4 + 0.6)


@effect("Helix", Category.PLANE, palette="Neon", size=40, gaps=True)
def helix(stage: Stage) -> Paint:
    """Two strands wind round each other, the nearer one brighter."""
    turns, strand = stage.across(40, 10), curve((0, 1), (0.4, 0.7), (1, 0))
    colours = scroll(stage.palette.loop, turns), scroll(stage.palette.loop, turns + 0.5)
    if stage.is_volume or not stage.is_plane:
        wound = turns + (polar(stage)[0] if stage.is_volume else 0)
        one, other = (scroll(hill() ** 5, wound + half) for half in (0, 0.5))
        return lambda t, _: np.maximum(
            one(t / -4) * colours[0](t / 11), other(t / -4) * colours[1](t / 9) * 0.6
        )
    swing, near = scroll(hill() * 0.8 - 0.4, turns), scroll(hill(0.35), turns + 0.25)
    side, sharp = ((stage.aside + 0.5) / stage.breadth - 0.5).astype(np.float32), min(stage.breadth / 1.8, 8)

    def paint(t: float, _: Floats) -> Floats:
        out, bright = swing(t / -4), near(t / -4)
        front = look_up(strand, np.abs(side - out) * sharp) * bright
        back = look_up(strand, np.abs(side + out) * sharp) * np.minimum(1.35 - bright, 1)
        picture: Floats = np.maximum(front * colours[0](t / 11), back * colours[1](t / 11))
        return picture

    return paint


@runs(Course.ACROSS)
@effect("Hills", Category.PLANE, palette="Sunset", size=20)
def hills(stage: Stage) -> Paint:
    """Two ridges pass an evening sky, the nearer one faster."""
    height = (stage.aside + 0.5) / stage.breadth
    sky = look_up(stage.palette.ramp, 1.25 - height * 0.9 if stage.is_plane else 0.3 + 0.7 * stage.outwards)
    far_colour, near_colour = stage.palette.swatches[:, :1] * 0.8, stage.palette.swatches[:, :1] * 0.25
    far, near = (mist(stage, pixels, 4, start=stage.own * pixels, stretch=0) for pixels in (14, 20))
    rows, edge = max(stage.breadth, 8), slope()
    # A line cuts through both ridges.
    far_foot, near_foot = (
        ((height - foot if stage.is_plane else height * share) * rows).astype(np.float32)
        for foot, share in ((0.25, 0.45), (-0.05, 0.55))
    )

    def paint(t: float, _: Floats) -> Floats:
        picture = sky + (far_colour - sky) * look_up(edge, far(t * 0.2) * (0.5 * rows) - far_foot)
        picture += (near_colour - picture) * look_up(edge, near(t * 0.45) * (0.45 * rows) - near_foot)
        return np.maximum(picture, 0)

    return paint


@effect("Interference", Category.PLANE, palette="Ocean", gaps=True)
def interference(stage: Stage) -> Paint:
    """Rings spread from two wandering points, and add up or cancel out."""
    squared_distances, (long, wide) = distances(stage), half_sides(stage)
    water = stage.palette.ramp * curve((0, 0), (0.35, 0.1), (0.7, 1), (1, 1))

    def paint(t: float, _: Floats) -> Floats:
        sources = [
            (0.6 * sin(t * 0.21) * long, 0.5 * cos(t * 0.33) * wide),
            (0.7 * cos(t * 0.17) * long, 0.5 * sin(t * 0.27) * wide),
        ]
        one, other = np.sin(np.sqrt(squared_distances(sources)) * 9 - t * 2.5 % tau)
        return look_up(water, (one + other) * 0.25 + 0.5)

    return paint


@effect("Kaleidoscope", Category.PLANE, palette="Peacock", reversible=False, gaps=True)
def kaleidoscope(stage: Stage) -> Paint:
    """Splinters of colour unfold in eight mirrors."""
    turn, distance = polar(stage)
    wedge = np.abs(turn * 4 % 1 - 0.5) * distance
    one, other = (
        noise(distance * 2 + wedge * 4 + stage.own),
        noise(distance * 2.5 - wedge * 5 + stage.own * 2),
    )
    glass = stage.palette.loop * np.tile(curve((0, 0.1), (0.25, 1), (0.75, 1), (1, 0.1))[::2], 2)
    return lambda t, _: within_turn(
        glass, ((one(t * -0.3) + other(t * 0.23)) * (0.7 * STEPS) + t / 20 % 1 * STEPS).astype(np.int64)
    )


@effect("Orbits", Category.PLANE, palette="Fairground", gaps=True)
def orbits(stage: Stage) -> Paint:
    """Planets circle the middle with long trails, the inner ones faster."""
    turn, distance = polar(stage)
    orbit, where = np.divmod(distance * 3 + 0.4, 1)
    colours = stage.palette.pick(orbit.astype(np.int64)) * look_up(hill(0.25), where)
    trail = curve((0, 0), (0.05, 1), (0.12, 1), (0.55, 0), (1, 0))
    pace, start = STEPS / (2.5 + 1.3 * orbit), (orbit * 0.37 + turn * np.where(orbit % 2, 1, -1)) * STEPS
    return lambda t, _: within_turn(trail, (pace * t + start).astype(np.int64)) * colours


@effect("Pinwheel", Category.PLANE, palette="Fairground", gaps=True)
def pinwheel(stage: Stage) -> Paint:
    """Sails of every colour turn round the middle, or round a tree's trunk."""
    turn, distance = polar(stage)
    sail = curve((0, 0.1), (0.15, 1), (0.5, 1), (1, 0.1))[::4]
    sails = scroll((stage.palette.swatches[:, :, None] * sail).reshape(3, -1), turn + distance * 0.06)
    return lambda t, _: sails(t / -max(len(stage.palette.colours), 4))


@effect("Radar", Category.PLANE, palette="Forest", gaps=True)
def radar(stage: Stage) -> Paint:
    """A beam sweeps round, and the echoes that it finds glow on."""
    turn, _distance = polar(stage)
    beam = curve((0, 0.12), (0.02, 1), (0.05, 0.8), (0.3, 0.2), (1, 0.12))
    sweep = scroll(look_up(stage.palette.ramp, beam * 0.6) * beam, -turn)
    echoes = stage.palette.swatches[:, -1:] * (stage.random(1) < 0.04)
    fading = scroll(curve((0, 0), (0.02, 1), (0.9, 0), (1, 0)), -turn)
    return lambda t, _: np.maximum(sweep(t / 4), fading(t / 4) * echoes)


@effect("Slices", Category.PLANE, palette="Halloween")
def slices(stage: Stage) -> Paint:
    """A tumbling sheet cuts the whole into layers of colour."""
    ahead, aside = centred(stage)
    back = (stage.xyz[2] - 0.5).astype(np.float32) * (1.5 if stage.is_volume else 0)
    layers = stage.palette.bands

    def paint(t: float, _: Floats) -> Floats:
        flat = 0.4 * STEPS * cos(sin(t * 0.29))
        height = (
            ahead * (flat * cos(t * 0.5))
            + aside * (flat * sin(t * 0.5))
            + back * (STEPS * 0.4 * sin(t * 0.29))
        )
        return within_turn(layers, (height + (t / 12 % 1 + 64) * STEPS).astype(np.int64))

    return paint


@effect("Spiral", Category.PLANE, palette="Galaxy", gaps=True)
def spiral(stage: Stage) -> Paint:
    """Two arms wind out from the middle, or down a tree."""
    turn, distance = polar(stage)
    arms = scroll(curve((0, 0), (0.3, 1), (0.5, 1), (0.85, 0), (1, 0)), turn * 2 + distance * 1.3)
    colours = scroll(stage.palette.loop, distance * 0.5)
    return lambda t, _: arms(t / -2.2) * colours(t / -14)


@effect("Starfield", Category.PLANE, palette="Ice", reversible=False, gaps=True)
def starfield(stage: Stage) -> Paint:
    """Stars stream out from the middle, faster as they pass."""
    turn, distance = polar(stage)
    rays = np.clip(np.sqrt(stage.length * stage.breadth) * 2, 16, 96) if stage.is_plane else 8
    star = np.arange(STEPS * 2) / (STEPS / 4)
    glow = look_up(curve((0, 0), (0.04, 1), (0.08, 1), (0.25, 0), (1, 0)), star % 1)
    ray = stage.random(1, (turn * rays).astype(np.int64))
    stars = scroll(glow * stage.palette.pick(star.astype(np.int64)), ray - np.sqrt(distance) / 8)
    nearness = np.clip(0.35 + distance, 0, 1).astype(np.float32)
    return lambda t, _: stars(t / 18) * nearness


@effect("Tunnel", Category.PLANE, palette="Tropical", gaps=True)
def tunnel(stage: Stage) -> Paint:
    """Frames of colour rush out from the middle; reversed, they sink away."""
    (ahead, aside), (long, wide) = centred(stage), half_sides(stage)
    near = np.maximum(np.abs(ahead) / long, np.abs(aside) / wide).astype(np.float64)
    frame, count = curve((0, 0), (0.2, 1), (0.45, 1), (0.7, 0), (1, 0))[::4], len(stage.palette.colours)
    frames = scroll(
        (stage.palette.swatches[:, :, None] * frame).reshape(3, -1), np.log(near + 0.45) * 2 / count
    )
    far = np.clip(0.55 + near, 0, 1).astype(np.float32)
    return lambda t, _: frames(t * (0.7 if stage.reversed else -0.7) / count) * far
