"""Paint one effect on all the strips that show it."""

from collections.abc import Sequence

import numpy as np

from ..model.arrays import Doubles, Floats
from .call import EffectCall
from .palettes import Palette
from .settings import COLORS, PALETTE, SPEED
from .stage import Placement, Stage
from .tables import look_up


class Painter:
    """Holds what an effect can work out before the first frame."""

    def __init__(self, call: EffectCall, strips: Sequence[Placement]) -> None:
        chosen = Palette(colours) if (colours := call.get(COLORS)) else call.get(PALETTE)
        values = {name: call.get(setting) for name, setting in call.effect.settings.items()}
        stage = Stage(strips, chosen or call.effect.palette, values, call.signals)
        self._paint = call.effect.build(stage)
        self._count = len(stage.place)
        self._speed = call.get(SPEED) or 1.0
        self._run_s = call.run_s
        self._ink: Floats | None = None
        if chosen and not call.effect.palette:
            scatters = call.effect.scatters
            self._ink = chosen.draw(stage.random(0)) if scatters else look_up(chosen.ramp, stage.end_to_end)

    def paint(self, time_s: float, colour: Floats, started_s: Doubles) -> Floats:
        """Return (3, N) values from 0 to 1, which the caller must neither keep nor change.

        `colour` is the light's, (3, 1) or (3, N). `started_s`, of 1 or N entries, matters only to an
        effect that runs once.
        """
        moment: float | Floats
        if self._run_s is None:
            moment = time_s * self._speed
        elif len(started_s) == 1:
            moment = min(max((time_s - started_s.item()) / self._run_s, 0.0), 1.0)
        else:
            moment = np.minimum(np.maximum((time_s - started_s) / self._run_s, 0), 1).astype(np.float32)
        picture = self._paint(moment, colour if self._ink is None else self._ink)
        return picture if picture.shape[1] == self._count else picture.repeat(self._count, axis=1)
