"""Match the names of effects, presets, palettes and colours however they are typed."""

from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import lru_cache
import re

from .typed import shown, tidy


@lru_cache(maxsize=512)
def fold(name: str) -> str:
    """Return what is left of a name without case, spaces, dashes and the spelling of "colour"."""
    return re.sub(r"[ _-]", "", tidy(name)).replace("colour", "color")


def find(typed: str, names: Iterable[str]) -> str | None:
    """Return the name that was meant, if the two differ in nothing that matters."""
    wanted = fold(typed)
    return next((name for name in names if fold(name) == wanted), None)


def nearest(typed: str, names: Iterable[str]) -> str:
    """Return the name that is most like a mistyped one, however far off that is."""
    wanted = fold(shown(typed))
    matcher = SequenceMatcher(b=wanted)

    def likeness(name: str) -> tuple[float, bool]:
        folded = fold(name)
        matcher.set_seq1(folded)
        return matcher.ratio(), folded[:1] == wanted[:1]

    return max(names, key=likeness)
