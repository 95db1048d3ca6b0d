"""An item that is renamed keeps its former names, because scenes and automations may still hold them."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..engine.parsing.spelling import Named, fold

MAX_FORMER_NAMES = 20
"""For each item. The oldest are forgotten."""


@dataclass(frozen=True, slots=True)
class Saved[T]:
    """An item, with its former names, oldest first."""

    item: T
    former_names: tuple[str, ...] = ()


type SavedItems[T] = Mapping[str, Saved[T]]
"""By their present names."""


def named[T](items: SavedItems[T]) -> Named[T]:
    """Return the items, to be found by a present or a former name."""
    present = {former: name for name, saved in items.items() for former in saved.former_names}
    return Named({name: saved.item for name, saved in items.items()}, present)


def with_added[T](items: SavedItems[T], added: SavedItems[T]) -> SavedItems[T]:
    """Each added item replaces the one of its name, whose former names stay."""
    together = dict(items)
    for name, saved in added.items():
        earlier = items[name].former_names if name in items else ()
        together[name] = Saved(saved.item, (*earlier, *saved.former_names))
    return _with_unique_names(together)


def with_renamed[T](items: SavedItems[T], name: str, new_name: str) -> SavedItems[T]:
    renamed = Saved(items[name].item, (*items[name].former_names, name))
    return _with_unique_names(
        dict((new_name, renamed) if each[0] == name else each for each in items.items())
    )


def without_name[T](items: SavedItems[T], name: str) -> SavedItems[T]:
    """Return the items as they would be if this name, a present or a former one, meant nothing."""
    return {
        other: Saved(saved.item, tuple(each for each in saved.former_names if fold(each) != fold(name)))
        for other, saved in items.items()
        if other != name
    }


def _with_unique_names[T](items: SavedItems[T]) -> SavedItems[T]:
    """Drop the former names that are in use again, so that every name means one item."""
    taken = {fold(name) for name in items}
    unique = {}
    for name, saved in items.items():
        free = {folded: former for former in saved.former_names if (folded := fold(former)) not in taken}
        taken.update(free)
        unique[name] = Saved(saved.item, tuple(free.values())[-MAX_FORMER_NAMES:])
    return unique
