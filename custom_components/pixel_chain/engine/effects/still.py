"""Effects that stand still, and so cost nothing once they are shown."""

import numpy as np

from .catalogue import Category, Paint, effect, runs
from .course import Course
from .settings import SIZE, SPEED
from .stage import Stage
from .tables import curve, hill, look_up, scroll


@effect("Flag", Category.STILL, palette="Rainbow")
def flag(stage: Stage) -> Paint:
    """Each colour once, in equal blocks."""
    picture = look_up(stage.palette.swatches, stage.along)
    return lambda t, _: picture


@runs(Course.OPEN)
@effect("Gradient", Category.STILL, palette="Sunset")
def gradient(stage: Stage) -> Paint:
    """A blend from the first colour to the last."""
    picture = look_up(stage.palette.ramp, stage.end_to_end)
    return lambda t, _: picture


@effect("Mosaic", Category.STILL, palette="Peacock", reversible=False, size=3)
def mosaic(stage: Stage) -> Paint:
    """Small panes of stained glass, in no order."""
    pane, _where = stage.tiles(3)
    picture = stage.palette.draw(stage.random(1, pane)) * look_up(
        curve((0, 0.55), (1, 1)), stage.random(2, pane)
    )
    return lambda t, _: picture


@runs(Course.OPEN)
@effect("Ombre", Category.STILL)
def ombre(stage: Stage) -> Paint:
    """Full at the start of the strip, and faint at its end."""
    level = look_up(curve((0, 1), (1, 0.15)), stage.end_to_end)
    return lambda t, colour: level * colour


@effect("Pattern", Category.STILL, palette="Candy", settings=[SPEED.with_default(None), SIZE.with_default(1)])
def pattern(stage: Stage) -> Paint:
    """Exactly these colours, `size` pixels each, over and over. Given a speed, it steps along."""
    tile = stage.palette.swatches.repeat(round(stage.setting(SIZE)), axis=1)
    pixels, steps_per_s = tile.shape[1], 4 if stage.setting(SPEED) else 0
    # The halves keep rounding errors from moving a colour to its neighbour.
    colours = scroll(tile, (stage.place + 0.5) / pixels)
    return lambda t, _: colours((-int(t * steps_per_s) % pixels + 0.5) / pixels)


@effect("Spotlights", Category.STILL, reversible=False, size=14)
def spotlights(stage: Stage) -> Paint:
    """Evenly spaced pools of light, as from a row of lamps."""
    level = look_up(hill(0.05), stage.tiles(14)[1])
    return lambda t, colour: level * colour


@effect("Stars", Category.STILL, reversible=False, scatters=True, settings=[SIZE])
def stars(stage: Stage) -> Paint:
    """A night sky: a few bright points among many faint ones."""
    # One star in every few pixels, so that the shortest strip has one too.
    apart = round(stage.size or 6)
    patch, where = np.divmod(stage.place, apart)
    star = np.floor(stage.random(1, patch) * np.minimum(stage.length - patch * apart, apart))
    is_star = where == star
    if stage.is_plane:
        # Chance alone could leave a small matrix with none.
        is_middle = (stage.place == stage.length // 2) & (stage.sideways[0] == stage.breadth // 2)
        is_star = is_middle | (stage.random(1) < 0.5 / apart)
    level = np.where(is_star, 0.35 + 0.65 * stage.random(2) ** 2, 0).astype(np.float32)
    return lambda t, colour: level * colour


@effect("Stripes", Category.STILL, palette="Christmas", settings=[SIZE])
def stripes(stage: Stage) -> Paint:
    """The colours in turn, over and over."""
    stripe = (stage.place / (stage.size or np.ceil(stage.zoom * 2))).astype(np.int64)
    picture = stage.palette.pick(stripe)
    return lambda t, _: picture
