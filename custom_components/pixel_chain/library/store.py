"""A kind's file in `.storage`: a list of items, each with its names and its fields."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple, override

from homeassistant.core import HomeAssistant

from ..core.store import DAMAGE, Json, Migration, VersionedStore
from ..engine.effects import BUILT_IN
from ..engine.parsing.typed import parse_name
from .bin import Binned, still_kept
from .collection import FORMER_NAMES, Kind
from .former_names import Saved, SavedItems

_BIN = "bin"


class StoredKind[T](NamedTuple):
    """What a kind's file holds."""

    items: SavedItems[T]
    bin: tuple[Binned, ...] = ()


class LibraryStore[T](VersionedStore[StoredKind[T]]):
    """Keeps the items of one kind, and its bin."""

    is_large = True

    def __init__(self, hass: HomeAssistant, kind: Kind[T], current: Callable[[], StoredKind[T]]) -> None:
        self._kind = kind
        self.version = kind.version
        self.migrations = {old: partial(self._migrate, each) for old, each in kind.migrations.items()}
        super().__init__(hass, kind.key, current)

    def _migrate(self, migrate_item: Migration, data: Json) -> Json:
        # Damage is left for `decode`, which keeps a copy and uses what it can.
        if not isinstance(listed := data.get(self._kind.key), list):
            return data
        binned = [each | {"item": migrate_item(each["item"])} for each in data.get(_BIN, ())]
        listed = [migrate_item(each) if isinstance(each, dict) else each for each in listed]
        return {self._kind.key: listed} | ({_BIN: binned} if binned else {})

    @override
    def encode(self, value: StoredKind[T]) -> Json:
        listed = [
            {"name": name, FORMER_NAMES: list(saved.former_names), **self._kind.to_fields(saved.item)}
            for name, saved in value.items.items()
        ]
        binned = [each.to_json() for each in still_kept(value.bin)]
        return {self._kind.key: listed} | ({_BIN: binned} if binned else {})

    @override
    def decode(self, data: Json) -> tuple[StoredKind[T], bool]:
        items, is_whole = {}, isinstance(data[self._kind.key], list)
        for each in data[self._kind.key]:
            try:
                fields = dict(each)
                name = parse_name(fields.pop("name"), "name")
                former_names = tuple(parse_name(former, "name") for former in fields.pop(FORMER_NAMES, ()))
                items[name] = Saved(self._kind.parse_outdated(fields, BUILT_IN), former_names)
            except DAMAGE:
                is_whole = False
        try:
            return StoredKind(items, tuple(map(Binned.from_json, data.get(_BIN, ())))), is_whole
        except DAMAGE:
            return StoredKind(items), False
