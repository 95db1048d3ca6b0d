"""Match the names of effects, presets, palettes and colours however they are typed."""

from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import lru_cache
import re

from .typed import shown, tidy

_LEAST_LIKENESS = 0.6
"""The share of letters that two names must have in common for one to be a slip for the other."""


@lru_cache(maxsize=512)
def fold(name: str) -> str:
    """Return what is left of a name without case, spaces, dashes and the spelling of "colour"."""
    return re.sub(r"[ _-]", "", tidy(name)).replace("colour", "color")


def find(typed: str, names: Iterable[str]) -> str | None:
    """Return the name that was meant, if the two differ in nothing that matters."""
    wanted = fold(typed)
    return next((name for name in names if fold(name) == wanted), None)


def nearest(typed: object, names: Iterable[str]) -> str | None:
    """Return the name that was probably meant, or None if no name is close."""
    wanted = fold(shown(typed))
    matcher = SequenceMatcher(b=wanted)

    def likeness(name: str) -> tuple[float, bool]:
        folded = fold(name)
        matcher.set_seq1(folded)
        return matcher.ratio(), folded[:1] == wanted[:1]

    best = max(names, key=likeness, default=None)
    return best if best is not None and likeness(best)[0] >= _LEAST_LIKENESS else None


def suggestion(typed: object, names: Iterable[str]) -> dict[str, str]:
    """Return the placeholders for a message that ends in `{suggestion}`: empty if no name is close."""
    name = nearest(typed, names)
    return {"suggestion": f" Did you mean {name}?", "nearest": name} if name else {"suggestion": ""}
