"""All that a home has saved, as an immutable value. Working out a change is slow: use the executor."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from homeassistant.components.light import EFFECT_OFF

from ..core.store import Json
from ..engine.effects import BUILT_IN, Library
from ..engine.parsing.spelling import find
from .bin import Binned
from .collection import Collection
from .former_names import Saved, SavedItems, named, without_name
from .known_lights import KnownLights

type ItemsByKind = Mapping[str, SavedItems[Any]]


class Contents:
    """A collection for each kind, and the engine's `Library` that is made of them."""

    def __init__(self, collections: Iterable[Collection[Any]], stages: list[Library]) -> None:
        """`stages` has the library as it is before each kind is put in, and then the whole."""
        self._stages = stages
        self.library = stages[-1]
        self.collections = {each.kind.key: replace(each, library=self.library) for each in collections}
        own = [
            *self.library.presets,
            *(name for name in self.library.effects if name not in BUILT_IN.effects),
        ]
        self.effect_list = list(
            dict.fromkeys((EFFECT_OFF, *sorted(own, key=str.casefold), *self.library.effects))
        )
        """The effects that every light offers: first the home's own, and then those that are built in."""

    def with_items(self, changed: ItemsByKind, last_kind: str | None = None) -> Contents:
        """Replace all the items of some kinds. The kinds after them follow, as far as `last_kind`."""
        collections, stages = list(self.collections.values()), self._stages.copy()
        keys = list(self.collections)
        first = min(map(keys.index, changed), default=len(keys))
        end = keys.index(last_kind) + 1 if last_kind else len(keys)
        for number, each in enumerate(collections[first:end], first):
            saved = changed.get(each.kind.key, each.saved)
            renewed = each.kind.renewed(named(saved), stages[number])
            saved = {name: Saved(item, saved[name].former_names) for name, item in renewed.items()}
            collections[number] = replace(each, saved=saved)
            stages[number + 1] = each.kind.put_in(stages[number], named(saved))
        return Contents(collections, stages[: end + 1])

    def with_added(self, key: str, new: SavedItems[Any], last_kind: str | None = None) -> Contents:
        collection = self.collections[key]
        return self.with_items({key: collection.kind.added(collection.saved, new)}, last_kind)

    def with_lists(self, lists: Mapping[str, object], lights: KnownLights | None) -> Contents:
        """Check and add a document's lists. An item may name those of the kinds before its own."""
        contents = self
        for key in self.collections:
            if listed := lists.get(key):
                contents = contents.with_added(key, contents.collections[key].parse(listed, lights))
        return contents

    def without_name(self, key: str, name: str) -> Contents:
        return self.with_items({key: without_name(self.collections[key].saved, name)})

    def with_renamed(self, key: str, typed: str, new_name: str) -> Contents:
        return self.with_items({key: self.collections[key].renamed(typed, new_name)})

    def broken_by(self, after: Contents) -> dict[str, list[str]]:
        """Return the items that name something which is gone after a change, by kind."""
        users = {}
        for key, each in self.collections.items():
            broken = each.kind.broken(each.items, after.library)
            if broken and (broken := broken - each.kind.broken(each.items, self.library)):
                users[key] = [name for name in each.items if name in broken]
        return users


@dataclass(frozen=True, slots=True, eq=False)
class LibraryChange:
    """A checked change of the library, which is quick to apply."""

    before: Contents
    after: Contents
    items: ItemsByKind
    """What is new or different, in its fields or its former names. A kind that only loses items has none."""
    replaced: Mapping[str, list[str]]
    """The present items that give way to something different, by kind."""
    lists: dict[str, list[Json]]
    """`items` as a journal keeps them. Unless something is renamed or deleted, they are the whole change."""
    binned: Mapping[str, list[Binned]] = field(default_factory=dict)
    """What goes into the bin, by kind."""

    @property
    def library(self) -> Library:
        return self.after.library

    def keeping_replaced(self) -> LibraryChange:
        """Return the same change, which also puts all that it deletes or replaces into the bin."""
        binned = {
            key: [
                Binned.now(fields, is_deleted=not find(fields["name"], self.after.collections[key].items))
                for fields in self.before.collections[key].backup(names=names)
            ]
            for key, names in self.replaced.items()
        }
        return replace(self, binned=binned)


def change_between(before: Contents, after: Contents) -> LibraryChange:
    items, replaced, lists = {}, {}, {}
    for key, new in after.collections.items():
        old = before.collections[key]
        differing = set(new.differing_from(old))
        changed = {
            name: saved
            for name, saved in new.saved.items()
            if name in differing or saved.former_names != old.saved[name].former_names
        }
        if gone := [name for name in old.saved if name in differing or name not in new.saved]:
            replaced[key] = gone
        if changed or gone:
            items[key] = changed
        if changed:
            lists[key] = new.backup(names=changed)
    return LibraryChange(before, after, items, replaced, lists)
