"""A formula as an effect."""

from functools import lru_cache, partial

import numpy as np

from ...model.arrays import Floats
from ..catalogue import Category, Effect, Paint
from ..palettes import PALETTES
from ..settings import (
    ANGLE,
    BACKGROUND,
    COLORS,
    FLASHING,
    INTENSITY,
    MIRROR,
    PALETTE,
    REVERSE,
    SIZE,
    SOURCE,
    SPEED,
)
from ..stage import Stage
from ..tables import clamp
from .compiler import Formula
from .steps import MOMENT, Moment, Value, Varies

_USUAL_PALETTE = PALETTES["Rainbow"]
_SIZE = SIZE.with_default(10)
_SETTINGS = {
    setting.name: setting
    for setting in (SPEED, PALETTE, COLORS, REVERSE, _SIZE, INTENSITY, BACKGROUND, MIRROR, ANGLE, FLASHING)
}


# Effects compare by identity. Without the cache, any change to the library would rebuild each that shows.
@lru_cache(maxsize=256)
def formula_effect(name: str, formula: Formula) -> Effect:
    varies = formula.varies
    return Effect(
        name=name,
        category=Category.OWN,
        description="",
        settings=_SETTINGS | {SOURCE.name: SOURCE} if Varies.SOUND in varies else _SETTINGS,
        build=partial(_build, formula),
        palette=None if Varies.LIGHT in varies else formula.palette or _USUAL_PALETTE,
        moves=bool(varies & (Varies.TIME | Varies.SOUND)),
        listens=Varies.SOUND in varies,
        rests_in_silence=Varies.SOUND in varies and Varies.TIME not in varies,
        reads_states=Varies.STATES in varies,
        entities=formula.entities,
    )


def _build(formula: Formula, stage: Stage) -> Paint:
    palette = stage.palette if stage.has_palette else formula.palette or _USUAL_PALETTE
    fixed: list[Value] = [Moment(stage, palette, 0.0, np.zeros((3, 1), np.float32))]
    each_frame = []
    with np.errstate(all="ignore"):
        for number, step in enumerate(formula.steps, 1):
            if step.varies & Varies.FRAME:
                each_frame.append((number, step.run, step.takes))
            fixed.append(None if step.varies & Varies.FRAME else step.run(*(fixed[at] for at in step.takes)))
    last_use = {at: number for number, _, takes in each_frame for at in takes} | {formula.result: -1}
    fixed = [value if number in last_use else None for number, value in enumerate(fixed)]

    def paint(t: float, colour: Floats) -> Floats:
        results = fixed.copy()
        results[MOMENT] = Moment(stage, palette, t, colour)
        with np.errstate(all="ignore"):
            for number, run, takes in each_frame:
                results[number] = run(*[results[at] for at in takes])
                # Let go of what is done with: its memory is then used again while it is in the cache.
                for at in takes:
                    if last_use[at] == number:
                        results[at] = None
            return _drawable(results[formula.result])

    return paint


def _drawable(colours: Value) -> Floats:
    """Hold colours between 0 and 1. A pixel with a part that is not a finite number is black."""
    if not np.isfinite(colours.sum()):
        colours = np.where(np.isfinite(colours).all(axis=0), colours, 0)
    return clamp(colours)
