"""Match the names of effects, presets, palettes and colours however they are typed."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from difflib import SequenceMatcher
from functools import lru_cache
import re
from typing import override

from .typed import short_repr, tidy

_LEAST_LIKENESS = 0.6
"""The share of letters that two names must have in common for one to be a slip for the other."""


@lru_cache(maxsize=512)
def fold(name: str) -> str:
    """Return what is left of a name without case, spaces, dashes and the spelling of "colour"."""
    return re.sub(r"[ _-]", "", tidy(name)).replace("colour", "color")


class Named[T](Mapping[str, T]):
    """Things by name. `find` also knows them by their former names, which are not among the keys."""

    def __init__(self, items: Mapping[str, T], renamed: Mapping[str, str] | None = None) -> None:
        """`renamed` leads from each former name to the present one."""
        self._items = dict(items)
        self.renamed = renamed or {}
        self._meant = {fold(former): name for former, name in self.renamed.items()}
        self._meant |= {fold(name): name for name in items}

    @override
    def __getitem__(self, name: str) -> T:
        return self._items[name]

    @override
    def __iter__(self) -> Iterator[str]:
        return iter(self._items)

    @override
    def __len__(self) -> int:
        return len(self._items)

    def meant_by(self, typed: str) -> str | None:
        return self._meant.get(fold(typed))

    def mapped[U](self, make: Callable[[str, T], U]) -> Named[U]:
        """Return what is made of each thing and its name, under the same present and former names."""
        return Named({name: make(name, item) for name, item in self._items.items()}, self.renamed)

    def added_to(self, others: Mapping[str, T]) -> Named[T]:
        """Return these together with others, such as those that are built in."""
        renamed = others.renamed if isinstance(others, Named) else {}
        return Named({**others, **self._items}, {**renamed, **self.renamed})


def find(typed: str, names: Iterable[str]) -> str | None:
    """Return the name that was meant, if the two differ in nothing that matters."""
    if isinstance(names, Named):
        return names.meant_by(typed)
    wanted = fold(typed)
    return next((name for name in names if fold(name) == wanted), None)


def nearest(typed: object, names: Iterable[str]) -> str | None:
    """Return the name that was probably meant, or None if no name is close."""
    wanted = fold(short_repr(typed))
    matcher = SequenceMatcher(b=wanted)

    def likeness(name: str) -> tuple[float, bool]:
        folded = fold(name)
        matcher.set_seq1(folded)
        return matcher.ratio(), folded[:1] == wanted[:1]

    best = max(names, key=likeness, default=None)
    return best if best is not None and likeness(best)[0] >= _LEAST_LIKENESS else None


def suggestion(typed: object, names: Iterable[str]) -> dict[str, str]:
    """Return the placeholders for a message that ends in `{suggestion}`.

    That is empty here. Whoever shows the message words it from `nearest`, which is there if a name is close.
    """
    name = nearest(typed, names)
    return {"suggestion": ""} | ({"nearest": name} if name else {})
