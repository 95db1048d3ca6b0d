"""The names that a formula can read."""

from collections.abc import Callable, Mapping
from math import nan, pi
from typing import NamedTuple

import numpy as np

from ..settings import INTENSITY, SIZE, SOURCE
from .steps import Moment, Value, Varies

_SWITCH_STATES = {"on": 1.0, "open": 1.0, "home": 1.0, "off": 0.0, "closed": 0.0, "not_home": 0.0}


class Input(NamedTuple):
    """A name's value, and what that depends on."""

    read: Callable[[Moment], Value]
    varies: Varies
    is_colour: bool = False


def _heard(part: str) -> Input:
    def read(moment: Moment) -> Value:
        return getattr(moment.stage.signals.sound(moment.stage.setting(SOURCE), moment.t), part)

    return Input(read, Varies.SOUND)


def state_of(entity_id: str) -> Input:
    """An entity's state as a number. One that has none draws black."""

    def read(moment: Moment) -> float:
        state = moment.stage.signals.state(entity_id) or ""
        try:
            return np.float64(float(state))
        except ValueError:
            return _SWITCH_STATES.get(state, nan)

    return Input(read, Varies.STATES)


_LIGHT = Input(lambda moment: moment.colour, Varies.LIGHT | Varies.PIXEL, is_colour=True)

INPUTS: Mapping[str, Input] = {
    "i": Input(lambda moment: moment.stage.wire[0] + 1.0, Varies.PIXEL),
    "n": Input(lambda moment: moment.stage.wire[1] * 1.0, Varies.PIXEL),
    "x": Input(lambda moment: moment.stage.turned_xyz[0], Varies.PIXEL),
    "y": Input(lambda moment: moment.stage.turned_xyz[1], Varies.PIXEL),
    "z": Input(lambda moment: moment.stage.turned_xyz[2], Varies.PIXEL),
    "outwards": Input(lambda moment: moment.stage.outwards, Varies.PIXEL),
    # NumPy would round a plain float to float32 where it meets a colour.
    "t": Input(lambda moment: np.float64(moment.t), Varies.TIME),
    "size": Input(lambda moment: float(moment.stage.setting(SIZE)), Varies.NEVER),
    "intensity": Input(lambda moment: float(moment.stage.setting(INTENSITY)), Varies.NEVER),
    "pi": Input(lambda _: pi, Varies.NEVER),
    "color": _LIGHT,
    "colour": _LIGHT,
    **{part: _heard(part) for part in ("level", "bass", "mid", "treble", "beat")},
}
