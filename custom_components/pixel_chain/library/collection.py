"""What all kinds of the library share: reading, listing, naming and limiting their items."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Set
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from homeassistant.core import HomeAssistant

from ..core.store import Json, Migration
from ..engine.effects import Library
from ..engine.model.errors import InputError
from ..engine.model.layout import Layout
from ..engine.parsing.spelling import Named, find, fold, suggestion
from ..engine.parsing.typed import parse_flag, parse_name, short_repr
from .former_names import MAX_FORMER_NAMES as MAX_FORMER_NAMES
from .former_names import Saved, SavedItems, named, with_added, with_renamed
from .known_lights import KnownLights

FORMER_NAMES = "former_names"
OMITTED = "omitted"
"""Marks an item that a layout document only names, because it is too large."""
_OUTDATED = "outdated"
"""Marks an item of a backup that would be refused as a typing mistake if it were new."""


class SaveField(NamedTuple):
    """A field of a kind's save action, beside the name."""

    name: str
    required: bool = False
    is_text: bool = False


class Kind[T](ABC):
    """What is special about one kind of saved thing. `formulas.py` is a short example.

    Items are immutable, and all methods but `async_prepare` may run in the executor.
    """

    key: ClassVar[str]
    """Names its list in a document, and its file in `.storage`."""
    singular: ClassVar[str]
    """Ends the names of its actions: `save_preset`, `rename_preset`, `delete_preset`."""
    version: ClassVar[int]
    """Of its file, which lists the items as `to_fields` gives them."""
    migrations: ClassVar[Mapping[int, Migration]] = {}
    """For each earlier version, the function that turns one item's fields into the next version's."""
    fields: ClassVar[tuple[SaveField, ...]]
    limit: ClassVar[int]
    is_for_admins: ClassVar[bool] = True
    """Whether only admins may change its items, which may read sensors or files."""

    @abstractmethod
    def parse(self, fields: Mapping[str, object], library: Library) -> T:
        """Read an item from all its fields but the name, as an action or a document gives them."""

    @abstractmethod
    def to_fields(self, item: T) -> Json:
        """Return the fields that `parse` turns back into this item."""

    def put_in(self, library: Library, items: Named[T]) -> Library:
        """Return a library that holds `items`, or `items.added_to(…)`. A copy would lose the former names."""
        return library

    def sample(self, name: str) -> str:
        """Return the text of an effect that shows this item, for its thumbnail in the card."""
        return name

    def effect_texts(self, name: str, item: T) -> Iterable[str]:
        """Return the effects that an item shows. It gives away the entities that they read."""
        return [self.sample(name)]

    def light_ids(self, name: str, items: Named[T], layouts: Iterable[Layout]) -> Iterable[str]:
        """Return the segments and groups whose looks or places an item gives away."""
        return ()

    def check_new_name(self, name: str, library: Library) -> None:
        """Refuse a name that would be read as something else."""
        return

    def check_together(self, items: Named[T], new: Set[str], library: Library) -> None:
        """Refuse what shows only among all the items that there would be, such as a circle."""
        return

    async def async_prepare(self, hass: HomeAssistant, fields: Mapping[str, object]) -> Mapping[str, object]:
        """Read the file that a save action names, and return the fields for `parse`."""
        return fields

    def added(self, items: SavedItems[T], new: SavedItems[T]) -> SavedItems[T]:
        return with_added(items, new)

    # For a kind whose items name other items. `library` holds the kinds before it.

    def renewed(self, items: Named[T], library: Library) -> Mapping[str, T]:
        """Return the items after a change of what they name, such as a new name for a palette."""
        return items

    def broken(self, items: Named[T], library: Library) -> set[str]:
        """Return the items that name something which the library lacks."""
        return set()

    def outdated(self, items: SavedItems[T], library: Library) -> set[str]:
        """Return the items that would be refused if they were saved today, or be misread."""
        return self.broken(named(items), library)

    def parse_outdated(self, fields: Mapping[str, object], library: Library) -> T:
        """Like `parse`, for an item that is stored or outdated: keep what can't be found."""
        return self.parse(fields, library)

    def check_outdated_name(self, name: str, library: Library) -> None:
        """Like `check_new_name`, for an outdated item."""
        self.check_new_name(name, library)

    # For a kind whose items name lights.

    def with_light_ids(self, item: T, lights: KnownLights, items: Named[T], *, is_new: bool) -> T:
        """Look up the lights that a parsed item names. `items` are those that the home has."""
        return item

    def with_entity_ids(self, item: T, lights: KnownLights) -> T:
        """Return an item as a document gives it."""
        return item

    # For a kind whose items are named by layouts.

    def check_layouts(self, layouts: Iterable[Layout], items: Named[T], name: str, item: T | None) -> None:
        """Refuse to replace an item, or to delete it if `item` is None, where a layout would suffer."""
        return

    def followed(self, layout: Layout, items: Named[T]) -> Layout:
        """Return a layout that calls the items by their present names."""
        return layout


@dataclass(frozen=True, eq=False)
class Collection[T]:
    """A home's items of one kind at one moment. Names match whatever their case and spacing."""

    kind: Kind[T]
    saved: SavedItems[T]
    library: Library
    """The whole library that they are part of."""

    @cached_property
    def items(self) -> Named[T]:
        return named(self.saved)

    def document(self, lights: KnownLights | None = None, names: Iterable[str] | None = None) -> list[Json]:
        """Return the list that `parse` reads, of all items or some. Without `lights`, it has their ids."""
        return [self._listed(name, lights) for name in (self.saved if names is None else names)]

    def backup(self, lights: KnownLights | None = None, names: Iterable[str] | None = None) -> list[Json]:
        """Like `document`, but with outdated items marked."""
        items = self.saved if names is None else {name: self.saved[name] for name in names}
        outdated = self.kind.outdated(items, self.library)
        return [
            self._listed(name, lights) | ({_OUTDATED: True} if name in outdated else {}) for name in items
        ]

    def _listed(self, name: str, lights: KnownLights | None) -> Json:
        saved = self.saved[name]
        item = self.kind.with_entity_ids(saved.item, lights) if lights else saved.item
        former = {FORMER_NAMES: list(saved.former_names)} if saved.former_names else {}
        return {"name": name, **self.kind.to_fields(item), **former}

    def differing_from(self, other: Collection[T]) -> list[str]:
        """Return the items that the other lacks, or has with other fields."""
        fields, others = self.kind.to_fields, other.items
        return [
            name
            for name, item in self.items.items()
            if name not in others or (item is not others[name] and fields(item) != fields(others[name]))
        ]

    def parse(self, listed: object, lights: KnownLights | None = None) -> SavedItems[T]:
        """Check a list of items that are to be added, and return them."""
        kind = self.kind
        if not isinstance(listed, list):
            raise InputError("not_a_list", field=kind.key, value=short_repr(listed))
        self._check_count(len(listed))
        parsed: dict[str, Saved[T]] = {}
        new, spellings = set(), set()
        for fields in listed:
            name, saved, is_new = self._parse_one(fields, lights or KnownLights())
            if fold(name) in spellings:
                raise InputError("library_item_twice", name=name)
            spellings.add(fold(name))
            parsed[name] = saved
            new |= {name} if is_new else set()
        together = kind.added(self.saved, parsed)
        self._check_count(len(together))
        kind.check_together(named(together), new, self.library)
        return parsed

    def _check_count(self, count: int) -> None:
        if count > self.kind.limit:
            raise InputError("library_full", limit=self.kind.limit)

    def _parse_one(self, given: object, lights: KnownLights) -> tuple[str, Saved[T], bool]:
        """Return an item's name, the item, and whether it is new: neither outdated nor unchanged."""
        kind, library = self.kind, self.library
        if not isinstance(given, Mapping):
            raise InputError("not_a_mapping", field=kind.key, value=short_repr(given))
        fields = {short_repr(key): value for key, value in given.items()}

        def take(key: str) -> Any:
            return fields.pop(find(key, fields) or key, None)

        is_outdated, is_omitted = (parse_flag(take(key) or False, key) for key in (_OUTDATED, OMITTED))
        typed = parse_name(take("name") or "", "name")
        name = self._present_name(typed) or typed
        former_names = _read_former_names(name, take(FORMER_NAMES) or [])
        for each in (name, *former_names):
            if not find(each, self.items):
                (kind.check_outdated_name if is_outdated else kind.check_new_name)(each, library)
        if is_omitted:
            if not (holder := find(name, self.items)):
                raise InputError("library_item_omitted", name=name)
            return holder, Saved(self.items[holder]), False
        # A layout document has no marks, and may hand back what the home already holds.
        if name in self.saved and fields == kind.to_fields(kind.with_entity_ids(self.items[name], lights)):
            return name, Saved(self.items[name], former_names), False
        item = (kind.parse_outdated if is_outdated else kind.parse)(fields, library)
        item = kind.with_light_ids(item, lights, self.items, is_new=not is_outdated)
        return name, Saved(item, former_names), not is_outdated

    def _present_name(self, typed: str) -> str | None:
        name = find(typed, self.items)
        return name if name and fold(name) == fold(typed) else None

    def name_for(self, typed: object) -> str:
        """Return the name under which an item would be saved, or refuse it."""
        name = parse_name(typed, "name")
        if not find(name, self.items):
            self.kind.check_new_name(name, self.library)
        # An item that is saved again keeps its spelling. Only renaming changes that.
        return self._present_name(name) or name

    def existing(self, typed: str, readable: Callable[[], Iterable[str]] | None = None) -> str:
        """Return the item that has this name, or had it. An error suggests only one that is `readable`."""
        if name := find(typed, self.items):
            return name
        raise InputError(
            "library_item_unknown",
            name=short_repr(typed),
            **suggestion(typed, readable() if readable else self.items),
        )

    def renamed(self, typed: str, typed_new: str) -> SavedItems[T]:
        """Return the items as they would be after a rename, or refuse it."""
        name, new_name = self.existing(typed), parse_name(typed_new, "name")
        if (holder := self.name_for(new_name)) in self.saved and holder != name:
            raise InputError("library_name_in_use", name=new_name, other=holder)
        return with_renamed(self.saved, name, new_name)


def _read_former_names(name: str, listed: object) -> tuple[str, ...]:
    if not isinstance(listed, list):
        raise InputError("not_a_list", field=FORMER_NAMES, value=short_repr(listed))
    if len(listed) > MAX_FORMER_NAMES:
        raise InputError("library_too_many_former_names", name=name, limit=MAX_FORMER_NAMES)
    return tuple(parse_name(each, FORMER_NAMES) for each in listed)
