"""A kind's file in `.storage`: a list of items, each with its names and its fields."""

from collections.abc import Callable
from functools import partial
from typing import override

from homeassistant.core import HomeAssistant

from ..core.store import DAMAGE, Json, Migration, VersionedStore
from ..engine.effects import BUILT_IN
from ..engine.parsing.typed import parse_name
from .collection import FORMER_NAMES, Kind
from .former_names import Saved, SavedItems


class LibraryStore[T](VersionedStore[SavedItems[T]]):
    """Keeps the items of one kind."""

    is_large = True

    def __init__(self, hass: HomeAssistant, kind: Kind[T], current: Callable[[], SavedItems[T]]) -> None:
        self._kind = kind
        self.version = kind.version
        self.migrations = {old: partial(self._migrate, each) for old, each in kind.migrations.items()}
        super().__init__(hass, kind.key, current)

    def _migrate(self, migrate_item: Migration, data: Json) -> Json:
        # Damage is left for `decode`, which keeps a copy and uses what it can.
        if not isinstance(listed := data.get(self._kind.key), list):
            return data
        return {self._kind.key: [migrate_item(each) if isinstance(each, dict) else each for each in listed]}

    @override
    def encode(self, value: SavedItems[T]) -> Json:
        return {
            self._kind.key: [
                {"name": name, FORMER_NAMES: list(saved.former_names), **self._kind.to_fields(saved.item)}
                for name, saved in value.items()
            ]
        }

    @override
    def decode(self, data: Json) -> tuple[SavedItems[T], bool]:
        items, is_whole = {}, isinstance(data[self._kind.key], list)
        for each in data[self._kind.key]:
            try:
                fields = dict(each)
                name = parse_name(fields.pop("name"), "name")
                former_names = tuple(parse_name(former, "name") for former in fields.pop(FORMER_NAMES, ()))
                items[name] = Saved(self._kind.parse_outdated(fields, BUILT_IN), former_names)
            except DAMAGE:
                is_whole = False
        return items, is_whole
