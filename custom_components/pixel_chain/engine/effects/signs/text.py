"""The effect `Text`."""

from functools import lru_cache
from math import floor

import numpy as np

from ...model.arrays import Floats
from ..catalogue import Stepped
from ..settings import BACKGROUND, COLORS, PALETTE, SIZE, SPEED
from ..stage import Stage
from .lettering import Scrolling, Standing, holds_letters, lay_out
from .settings import ENTITY, TEXT, one_line
from .sign import sign

_GREETING = "Hello"
_NO_STATE = "--"
_LETTERS_PER_S = 3


class _Bars:
    """Where no letter fits, each word passes as a bar of its length, so that a notice is still noticed."""

    def __init__(self, stage: Stage, text: str) -> None:
        self._is_lit = np.array([letter != " " for letter in f"{text}   "], np.float32)
        self._letter = (stage.place // (stage.size or 1)).astype(np.int64) % len(self._is_lit)

    def levels(self, age_s: float) -> Floats:
        step = floor(age_s * _LETTERS_PER_S) % len(self._is_lit)
        levels: Floats = self._is_lit.take(self._letter + step, mode="wrap")
        return levels

    def next_change(self, age_s: float) -> float:
        return (floor(age_s * _LETTERS_PER_S) + 1) / _LETTERS_PER_S


@sign("Text", SPEED, PALETTE, COLORS, SIZE, BACKGROUND, TEXT, ENTITY, reads_states=True)
def text(stage: Stage) -> Stepped:
    """Words, or an entity's state, on a matrix. They scroll only if they don't fit."""
    entity_id = stage.setting(ENTITY)
    # Only a text that is left out greets. An empty one, as a template may give, shows nothing.
    words: str | None = stage.setting(TEXT)
    if words is None:
        words = "" if entity_id else _GREETING

    @lru_cache(maxsize=1)
    def laid_out(state: str | None) -> Standing | Scrolling | _Bars:
        whole = one_line(f"{words} {state or _NO_STATE}") if entity_id else words
        return lay_out(stage, whole) if holds_letters(stage) else _Bars(stage, whole)

    def present() -> Standing | Scrolling | _Bars:
        return laid_out(stage.signals.reading(entity_id) if entity_id else None)

    return Stepped(
        lambda age_s, colour: present().levels(age_s) * colour, lambda age_s: present().next_change(age_s)
    )
