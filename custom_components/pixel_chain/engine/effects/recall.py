"""Read the text of an effect that was valid once, and may name what the library no longer has."""

from functools import lru_cache

from ..model.errors import InputError
from .call import EffectCall
from .catalogue import Category, Effect, Paint
from .library import BUILT_IN, Library
from .stage import Stage
from .text import parse_effect


def recall_effect(text: str, library: Library = BUILT_IN) -> EffectCall:
    """Read a call's own `text` again. If that fails, the result keeps it and shows the plain colour."""
    if not isinstance(text, str) or not text:
        raise TypeError("an effect is not named by text")
    try:
        # A call's text never names a preset, though a preset may have the name of a newer effect.
        return parse_effect(text, library.without_presets)
    except InputError:
        return _stand_in(text)


def is_missing(call: EffectCall) -> bool:
    """Tell whether a call only stands in for an effect that can't be found."""
    return call.effect.build is _plain_colour


@lru_cache(maxsize=256)
def _stand_in(text: str) -> EffectCall:
    return EffectCall(
        Effect(
            name=text, category=Category.STILL, description="", settings={}, build=_plain_colour, moves=False
        )
    )


def _plain_colour(_stage: Stage) -> Paint:
    return lambda _t, colour: colour


PLAIN = _stand_in("off")
"""The light's plain colour, as a step of a playlist."""
