"""The effect `Clock`."""

from collections.abc import Callable
from functools import lru_cache, partial
from math import floor

import numpy as np

from ...model.arrays import Floats
from ..catalogue import Stepped
from ..settings import BACKGROUND, COLORS, PALETTE
from ..stage import Stage
from .font import FULL_ROWS, LEAST_ROWS, font_of
from .lettering import Scrolling, Standing, block, centred, holds_letters, lay_out
from .settings import TWELVE_HOUR
from .sign import sign

_MINUTE_S, _HOUR_S, _HALF_DAY_S = 60, 3600, 12 * 3600
_MARK, _SECOND_HAND, _BLINK = 0.3, 0.6, 0.45
_COLON = {5: 0b01010, 6: 0b01010, 7: 0b0010010, 8: 0b00100100}
"""A colon of one column, by font height. The fonts' own are too wide for 16 columns, or sit too low."""


def _hours_and_minutes(stage: Stage, local_s: int) -> tuple[str, str]:
    hour = local_s // _HOUR_S % 24
    hours = str((hour - 1) % 12 + 1) if stage.setting(TWELVE_HOUR) else f"{hour:02}"
    return hours, f"{local_s // _MINUTE_S % 60:02}"


def _digits(stage: Stage, rows: int, is_stacked: bool, scale: int, local_s: int) -> Floats:
    font = font_of(rows)
    lines = [font.columns(part) for part in _hours_and_minutes(stage, local_s)]
    dots = block(font, lines if is_stacked else [bytes((_COLON[rows], 0)).join(lines)])
    return centred(stage, dots, scale)


def _largest_digits(stage: Stage) -> Callable[[int], Floats] | None:
    """Return how to draw the time as large as it fits: in one line, or the hours above the minutes."""
    fitting = []
    for rows in range(LEAST_ROWS, FULL_ROWS + 1):
        pair = len(font_of(rows).columns("00"))
        for is_stacked, width, height in ((False, 2 * pair + 1, rows), (True, pair - 1, 2 * rows)):
            # Five rows leave no gap between two lines.
            scale = min(stage.columns // width, stage.rows // height)
            if scale and not (is_stacked and rows == LEAST_ROWS):
                fitting.append((scale * pair, not is_stacked, rows, scale))
    if not fitting:
        return None
    _, is_one_line, rows, scale = max(fitting)
    return partial(_digits, stage, rows, not is_one_line, scale)


def _dial(stage: Stage, local_s: int) -> Floats:
    """Twelve faint marks, a wide hour hand, a dim second hand, and a minute hand that blinks."""

    def distance(lap_s: int) -> Floats:
        at = np.floor(local_s % lap_s / lap_s * stage.length)
        apart: Floats = np.minimum((stage.place - at) % stage.length, (at - stage.place) % stage.length)
        return apart

    is_mark = (stage.place * 12 % stage.length < 12) & (stage.length >= 36)
    levels = np.where(is_mark, _MARK, 0).astype(np.float32)
    levels[distance(_MINUTE_S) == 0] = _SECOND_HAND
    levels[distance(_HALF_DAY_S) <= stage.length // 36] = 1
    levels[distance(_HOUR_S) == 0] = _BLINK if local_s % 2 else 1
    return levels


def _local_s(stage: Stage, age_s: float) -> float:
    return stage.signals.local_s(stage.started_s + age_s)


def _scrolling(stage: Stage) -> Stepped:
    """For a panel that is too small for four digits."""
    laid_out = lru_cache(maxsize=1)(partial(lay_out, stage))

    def line(age_s: float) -> Standing | Scrolling:
        return laid_out(":".join(_hours_and_minutes(stage, floor(_local_s(stage, age_s)))))

    return Stepped(
        lambda age_s, colour: line(age_s).levels(age_s) * colour,
        lambda age_s: min(line(age_s).next_change(age_s), age_s + 1),
    )


@sign("Clock", PALETTE, COLORS, BACKGROUND, TWELVE_HOUR, reads_states=True)
def clock(stage: Stage) -> Stepped:
    """The time: digits on a matrix, and hands on a ring or a strip."""
    digits = _largest_digits(stage) if holds_letters(stage) else None
    if holds_letters(stage) and digits is None:
        return _scrolling(stage)
    tick_s = _MINUTE_S if digits else 1
    face = lru_cache(maxsize=1)(digits or partial(_dial, stage))
    local_s = partial(_local_s, stage)
    return Stepped(
        lambda age_s, colour: face(floor(local_s(age_s) / tick_s) * tick_s) * colour,
        lambda age_s: age_s + tick_s - local_s(age_s) % tick_s,
    )
