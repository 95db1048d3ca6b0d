"""Saving, listing, renaming, deleting and limiting, for every kind of thing that a home's library holds."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Set
from dataclasses import replace
from typing import Any, ClassVar, NamedTuple

from homeassistant.core import HomeAssistant

from ..engine.effects import Library
from ..engine.model.errors import InputError
from ..engine.model.layout import Layout
from ..engine.parsing.spelling import Named, find, fold, suggestion
from ..engine.parsing.typed import parse_flag, parse_name, shown
from .store import LibraryStore, Saved, SavedItems

MAX_FORMER_NAMES = 20
"""For each item. The oldest are forgotten."""
_FORMER_NAMES = "former_names"
_OUTDATED = "outdated"


class ErrorKeys(NamedTuple):
    """A kind's messages. Each kind has its own, because a translation can't fit a noun into a sentence."""

    too_many: str
    listed_twice: str
    unknown: str
    none_saved: str


class SaveField(NamedTuple):
    """A field of a kind's save action, beside the name."""

    name: str
    required: bool = False
    is_text: bool = False


class Kind[T](ABC):
    """What is special about one kind of saved thing. `presets.py` is an example."""

    key: ClassVar[str]
    """The key of its list in a layout document."""
    singular: ClassVar[str]
    """Ends the names of its actions: `save_preset`, `rename_preset`, `delete_preset`."""
    store: type[LibraryStore[T]]
    fields: ClassVar[tuple[SaveField, ...]]
    limit: ClassVar[int]
    errors: ClassVar[ErrorKeys]
    is_for_admins: ClassVar[bool] = True
    """Whether only admins may change its items, which may read sensors or files."""
    names_its_own_kind: ClassVar[bool] = False
    """Whether an item may name another of the same kind."""

    @abstractmethod
    def check_new_name(self, name: str, library: Library) -> None:
        """Refuse a name that would be read as something else."""

    @abstractmethod
    def parse(self, fields: Mapping[str, object], library: Library) -> T:
        """Read an item from all its fields but the name, as an action or a document gives them."""

    def check_together(self, items: Named[T], new: Set[str], library: Library) -> None:
        """Refuse what shows only among all the items that there would be, such as a circle."""
        return

    async def async_prepare(self, hass: HomeAssistant, fields: Mapping[str, object]) -> Mapping[str, object]:
        """Do what is slow about saving, such as reading a file, and return the fields for `parse`."""
        return fields

    async def async_renamed(self, hass: HomeAssistant, collection: Collection[T]) -> None:
        """After a rename, bring up to date what names an item from outside the library."""
        return

    def check_layouts(self, layouts: Iterable[Layout], items: Named[T], name: str, item: T | None) -> None:
        """Refuse to replace an item, or to delete it if `item` is None, where a layout would suffer."""
        return

    @abstractmethod
    def to_fields(self, item: T) -> dict[str, Any]:
        """Return the fields that `parse` turns back into this item."""

    def is_outdated(self, names: Iterable[str], item: T, library: Library) -> bool:
        """Tell whether an item that is kept would be refused if it were saved today, or be misread."""
        return False

    def parse_outdated(self, fields: Mapping[str, object], library: Library) -> T:
        """Like `parse`, for an outdated item: keep what can't be found."""
        return self.parse(fields, library)

    def check_outdated_name(self, name: str, library: Library) -> None:
        """Like `check_new_name`, for an outdated item."""
        self.check_new_name(name, library)

    def renewed(self, item: T, library: Library) -> T:
        """Return an item as it reads in a library of the kinds before it, if it can name their items."""
        return item

    def is_whole(self, item: T, library: Library) -> bool:
        """Tell whether a library has all that an item names. What another item needs can't be deleted."""
        return True

    @abstractmethod
    def sample(self, name: str) -> str:
        """Return the text of an effect that shows this item, for its thumbnail in the card."""

    @abstractmethod
    def put_in(self, library: Library, items: Named[T]) -> Library:
        """Return a library that holds `items`, or `items.added_to(…)`. A copy would lose the former names."""


class Collection[T]:
    """A home's items of one kind, by name. Names match whatever their case and spacing."""

    def __init__(
        self, hass: HomeAssistant, kind: Kind[T], library: Callable[[], Library], changed: Callable[[], None]
    ) -> None:
        self.kind = kind
        self.saved: SavedItems[T] = {}
        """The items with their former names. The dictionary is replaced, never changed."""
        self.items = named(self.saved)
        self.store = kind.store(hass, lambda: self.saved)
        self._library = library
        self._changed = changed

    async def async_load(self) -> None:
        self._hold(await self.store.async_load() or {})

    def renew(self, library: Library) -> None:
        """Follow a change of the kinds before this one, such as a new name for a palette."""
        before = self.document()
        self._hold(renewed(self.kind, self.saved, library))
        if self.document() != before:
            self.store.save_soon()

    def document(self, items: SavedItems[T] | None = None) -> list[dict[str, Any]]:
        """Return the list that `parse` reads: of the given items, or else of all that are saved."""
        return [
            {"name": name, **self.kind.to_fields(saved.item)}
            | ({_FORMER_NAMES: list(saved.former_names)} if saved.former_names else {})
            for name, saved in (self.saved if items is None else items).items()
        ]

    def backup(self, items: SavedItems[T] | None = None) -> list[dict[str, Any]]:
        """Like `document`, but mark outdated items, which `parse` would else take for typing mistakes."""
        items = self.saved if items is None else items
        listed = self.document(items)
        for fields, (name, saved) in zip(listed, items.items(), strict=True):
            if self.kind.is_outdated((name, *saved.former_names), saved.item, self._library()):
                fields[_OUTDATED] = True
        return listed

    def parse(self, listed: object, library: Library | None = None) -> SavedItems[T]:
        """Check a list of items against the home's library, or against this one. Nothing changes."""
        kind = self.kind
        if not isinstance(listed, list):
            raise InputError("not_a_list", field=kind.key, value=shown(listed))
        self._check_count(len(listed))
        parsed: SavedItems[T] = {}
        new = set()
        for fields in listed:
            name, saved, is_new = self._parse_one(fields, library or self._library())
            if find(name, parsed):
                raise InputError(kind.errors.listed_twice, name=name)
            parsed[name] = saved
            new |= {name} if is_new else set()
        self._check_count(len({fold(name) for name in (*self.saved, *parsed)}))
        together = named(_with_unique_names(self.including(parsed)))
        kind.check_together(together, new, library or self._library())
        return parsed

    def _check_count(self, count: int) -> None:
        if count > self.kind.limit:
            raise InputError(self.kind.errors.too_many, limit=self.kind.limit)

    def _parse_one(self, given: object, library: Library) -> tuple[str, Saved[T], bool]:
        """Return an item's name, the item, and whether it is new: neither outdated nor unchanged."""
        if not isinstance(given, Mapping):
            raise InputError("not_a_mapping", field=self.kind.key, value=shown(given))
        fields = {shown(key): value for key, value in given.items()}
        is_outdated = parse_flag(fields.pop(find(_OUTDATED, fields) or _OUTDATED, False), _OUTDATED)
        typed = parse_name(fields.pop(find("name", fields) or "name", None) or "", "name")
        name = find(typed, self.saved) or typed
        former = fields.pop(find(_FORMER_NAMES, fields) or _FORMER_NAMES, None) or []
        if not isinstance(former, list):
            raise InputError("not_a_list", field=_FORMER_NAMES, value=shown(former))
        if len(former) > MAX_FORMER_NAMES:
            raise InputError("library_too_many_former_names", name=name, limit=MAX_FORMER_NAMES)
        former_names = tuple(parse_name(each, _FORMER_NAMES) for each in former)
        for each in (name, *former_names):
            if not find(each, self.items):
                (self.kind.check_outdated_name if is_outdated else self.kind.check_new_name)(each, library)
        # A layout document has no marks, and may hand back what the home already holds.
        is_unchanged = name in self.saved and fields == self.kind.to_fields(self.saved[name].item)
        is_new = not (is_outdated or is_unchanged)
        parse = self.kind.parse if is_new else self.kind.parse_outdated
        return name, Saved(parse(fields, library), former_names), is_new

    def name_for(self, typed: object) -> str:
        """Return the name under which an item would be saved, or refuse it."""
        name = parse_name(typed, "name")
        # An item that is saved again keeps its spelling. Only renaming changes that.
        if saved_name := find(name, self.saved):
            return saved_name
        if not find(name, self.items):
            self.kind.check_new_name(name, self._library())
        return name

    def existing(self, typed: str) -> str:
        """Return the name of the item that has this name, or had it."""
        if name := find(typed, self.items):
            return name
        if not self.saved:
            raise InputError(self.kind.errors.none_saved, name=shown(typed))
        raise InputError(self.kind.errors.unknown, name=shown(typed), **suggestion(typed, self.items))

    def add(self, parsed: SavedItems[T]) -> None:
        """Save what `parse` has returned."""
        self._replace(self.including(parsed))

    def including(self, parsed: SavedItems[T]) -> SavedItems[T]:
        """Return the items with these added. Each replaces the one of its name, whose former names stay."""
        items = dict(self.saved)
        for name, saved in parsed.items():
            earlier = items[name].former_names if name in items else ()
            items[name] = replace(saved, former_names=(*earlier, *saved.former_names))
        return items

    def rename(self, typed: str, typed_new: str) -> None:
        name, new_name = self.existing(typed), parse_name(typed_new, "name")
        if (holder := self.name_for(new_name)) in self.saved and holder != name:
            raise InputError("library_name_in_use", name=new_name, other=holder)
        renamed = replace(self.saved[name], former_names=(*self.saved[name].former_names, name))
        self._replace(dict((new_name, renamed) if each[0] == name else each for each in self.saved.items()))

    def delete(self, typed: str) -> None:
        self._replace(self.without(self.existing(typed)))

    def without(self, name: str) -> SavedItems[T]:
        """Return the items as they would be if this name, a present or a former one, meant nothing."""
        return {
            other: Saved(saved.item, tuple(each for each in saved.former_names if fold(each) != fold(name)))
            for other, saved in self.saved.items()
            if other != name
        }

    def _replace(self, items: SavedItems[T]) -> None:
        if (items := _with_unique_names(items)) != self.saved:
            self._hold(items)
            self.store.save_soon()
            self._changed()

    def _hold(self, items: SavedItems[T]) -> None:
        self.saved, self.items = items, named(items)


def named[T](items: SavedItems[T]) -> Named[T]:
    """Return the items as the engine is handed them."""
    renamed = {former: name for name, saved in items.items() for former in saved.former_names}
    return Named({name: saved.item for name, saved in items.items()}, renamed)


def renewed[T](kind: Kind[T], items: SavedItems[T], library: Library) -> SavedItems[T]:
    if kind.names_its_own_kind:
        library = kind.put_in(library, named(items))
    return {name: replace(saved, item=kind.renewed(saved.item, library)) for name, saved in items.items()}


def _with_unique_names[T](items: SavedItems[T]) -> SavedItems[T]:
    """Drop the former names that are in use again, so that every name means one item."""
    taken = {fold(name) for name in items}
    unique = {}
    for name, saved in items.items():
        free = {folded: former for former in saved.former_names if (folded := fold(former)) not in taken}
        taken.update(free)
        unique[name] = Saved(saved.item, tuple(free.values())[-MAX_FORMER_NAMES:])
    return unique
