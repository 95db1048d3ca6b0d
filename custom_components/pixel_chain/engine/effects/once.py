"""Effects that run once, and end as a plain look."""

import numpy as np

from ..model.arrays import Doubles, Floats
from ..model.colour import kelvin_to_rgb
from .catalogue import Ending, PaintOnce, runs_once
from .settings import SIZE
from .stage import Stage
from .tables import curve, look_up, slope

_MORNING_KELVIN = 4000


def _fade_in_turn(order: Doubles, share: Doubles | float, edge: Floats) -> PaintOnce:
    """Take each pixel through `edge` in `share` of the time, those of order 0 first and of 1 last."""
    pace = np.asarray(1 / share, np.float32)
    wait = (order * (pace - 1)).astype(np.float32)
    return lambda progress, colour: look_up(edge, progress * pace - wait) * colour


def _soft_edge(pixels: Doubles) -> Doubles:
    """Return the share of a run that one pixel's fade takes: no less than its own turn."""
    return np.clip(1 / pixels, 0.06, 1)


@runs_once("Curtain", 3, Ending(on=True))
def curtain(stage: Stage) -> PaintOnce:
    """Opens from the middle to both ends; reversed, closes in from the ends."""
    order = 1 - stage.outwards if stage.reversed else stage.outwards
    return _fade_in_turn(order, _soft_edge(stage.length / 3), slope())


@runs_once("Dissolve", 4, Ending(on=True), reversible=False, settings=[SIZE])
def dissolve(stage: Stage) -> PaintOnce:
    """Lights the pixels one by one, in no order."""
    return _fade_in_turn(stage.random(1, stage.grain), 0.15, slope())


@runs_once("Stack", 8, Ending(on=True), settings=[SIZE])
def stack(stage: Stage) -> PaintOnce:
    """Blocks slide in from the end of the strip, and pile up at its start."""
    size = np.ceil(np.minimum(stage.size or stage.length / 8, stage.length)).astype(np.float32)
    count = np.ceil(stage.length / size).astype(np.float32)
    place, reach = stage.place.astype(np.float32), (size + 1) / 2
    # Undoes the gamma, so that a block between two pixels gives as much light as on one.
    edge = slope() ** 0.45
    from_middle = place + 1 - reach

    def paint(progress: float | Floats, colour: Floats) -> Floats:
        thrown = progress * count
        landed = np.floor(thrown)
        flying = (count - (thrown - landed) * (count - landed)) * size
        return look_up(edge, np.maximum(landed * size - place, reach - np.abs(from_middle - flying))) * colour

    return paint


@runs_once("Sunrise", 600, Ending(on=True, kelvin=_MORNING_KELVIN), palette="Dawn", reversible=False)
def sunrise(stage: Stage) -> PaintOnce:
    """From dark through red and gold to daylight, the middle first."""
    day = curve((0, 0), (0.7, 0), (1, 1))
    white = np.array(kelvin_to_rgb(_MORNING_KELVIN), np.float32)[:, None]
    sky = np.minimum(stage.palette.ramp * (1 - day) + white * day, 1) * slope()
    late = (stage.outwards**2 * 0.2).astype(np.float32)
    return lambda progress, _: look_up(sky, progress * 1.2 - late)


@runs_once("Sunset", 600, Ending(on=False), palette="Dawn", reversible=False)
def sunset(stage: Stage) -> PaintOnce:
    """From warm light through red to dark, the middle last."""
    sky = stage.palette.ramp * slope()
    early = (stage.outwards**2 * 0.2).astype(np.float32)
    return lambda progress, _: look_up(sky, (1 - progress) * 1.2 - early)


@runs_once("Wipe", 2, Ending(on=True))
def wipe(stage: Stage) -> PaintOnce:
    """Lights the strip from its start to its end."""
    return _fade_in_turn(stage.end_to_end, _soft_edge(stage.length / 1), slope())


@runs_once("Wipe Off", 2, Ending(on=False))
def wipe_off(stage: Stage) -> PaintOnce:
    """Puts the strip out from its start to its end. Reversed and slow, it is a countdown."""
    return _fade_in_turn(stage.end_to_end, _soft_edge(stage.length / 1), curve((0, 1), (1, 0)))
