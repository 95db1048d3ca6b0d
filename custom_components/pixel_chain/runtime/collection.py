"""Saving, listing, deleting and limiting, for every kind of thing that a home's library holds."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import Any, ClassVar, NamedTuple

from homeassistant.core import HomeAssistant

from ..engine.effects import Library
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import find, fold, suggestion
from ..engine.parsing.typed import parse_name, shown
from ..storage.store import VersionedStore


class ErrorKeys(NamedTuple):
    """A kind's messages. Each kind has its own, because a translation can't fit a noun into a sentence."""

    too_many: str
    listed_twice: str
    unknown: str
    none_saved: str


class Kind[T](ABC):
    """What is special about one kind of saved thing. `presets.py` is an example."""

    key: ClassVar[str]
    """The key of its list in a layout document."""
    limit: ClassVar[int]
    errors: ClassVar[ErrorKeys]

    @abstractmethod
    def make_store(
        self, hass: HomeAssistant, current: Callable[[], dict[str, T]]
    ) -> VersionedStore[dict[str, T]]:
        """Return the store that keeps the items, by name."""

    @abstractmethod
    def check_new_name(self, name: str, library: Library) -> None:
        """Refuse a name that would be read as something else."""

    @abstractmethod
    def parse(self, fields: Mapping[str, object], library: Library) -> T:
        """Read an item from all its fields but the name, as an action or a document gives them."""

    @abstractmethod
    def to_fields(self, item: T) -> dict[str, Any]:
        """Return the fields that `parse` turns back into this item."""

    @abstractmethod
    def put_in(self, library: Library, items: Mapping[str, T]) -> Library:
        """Return a library that holds these items."""


class Collection[T]:
    """A home's items of one kind, by name. Names match whatever their case and spacing."""

    def __init__(
        self, hass: HomeAssistant, kind: Kind[T], library: Callable[[], Library], changed: Callable[[], None]
    ) -> None:
        self.kind = kind
        self.items: Mapping[str, T] = MappingProxyType({})
        self.store = kind.make_store(hass, lambda: dict(self.items))
        self._library = library
        self._changed = changed

    async def async_load(self) -> None:
        self.items = MappingProxyType(await self.store.async_load() or {})

    def document(self) -> list[dict[str, Any]]:
        """Return the list that `parse` reads."""
        return [{"name": name, **self.kind.to_fields(item)} for name, item in self.items.items()]

    def parse(self, listed: object, library: Library | None = None) -> dict[str, T]:
        """Check a list of items against the home's library, or against this one. Nothing changes."""
        kind = self.kind
        if not isinstance(listed, list):
            raise InputError("not_a_list", field=kind.key, value=shown(listed))
        self._check_count(len(listed))
        parsed: dict[str, T] = {}
        for fields in listed:
            name, item = self._parse_one(fields, library or self._library())
            if find(name, parsed):
                raise InputError(kind.errors.listed_twice, name=name)
            parsed[name] = item
        self._check_count(len({fold(name) for name in (*self.items, *parsed)}))
        return parsed

    def _check_count(self, count: int) -> None:
        if count > self.kind.limit:
            raise InputError(self.kind.errors.too_many, limit=self.kind.limit)

    def _parse_one(self, given: object, library: Library) -> tuple[str, T]:
        if not isinstance(given, Mapping):
            raise InputError("not_a_mapping", field=self.kind.key, value=shown(given))
        fields = {shown(key): value for key, value in given.items()}
        name = parse_name(fields.pop(find("name", fields) or "name", None) or "", "name")
        # An item that is saved again keeps its first spelling, which scenes and running lights hold.
        saved_name = find(name, self.items)
        if saved_name is None:
            self.kind.check_new_name(name, library)
        return saved_name or name, self.kind.parse(fields, library)

    def add(self, parsed: Mapping[str, T]) -> None:
        """Save what `parse` has returned. An item replaces the one of its name."""
        self._replace({**self.items, **parsed})

    def delete(self, typed: str) -> None:
        if (name := find(typed, self.items)) is None:
            if not self.items:
                raise InputError(self.kind.errors.none_saved, name=shown(typed))
            raise InputError(self.kind.errors.unknown, name=shown(typed), **suggestion(typed, self.items))
        self._replace({other: item for other, item in self.items.items() if other != name})

    def _replace(self, items: dict[str, T]) -> None:
        if items != self.items:
            self.items = MappingProxyType(items)
            self.store.save_soon()
            self._changed()
