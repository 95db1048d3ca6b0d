"""The base of the library's stores: a list of items, each with its name and the names that it has had."""

from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar, override

from homeassistant.core import HomeAssistant

from ..core.store import DAMAGE, Json, VersionedStore
from ..engine.parsing.typed import parse_name


@dataclass(frozen=True, slots=True)
class Saved[T]:
    """An item of the library, with its former names, oldest first."""

    item: T
    former_names: tuple[str, ...] = ()


type SavedItems[T] = dict[str, Saved[T]]


class LibraryStore[T](VersionedStore[SavedItems[T]]):
    """Keeps the items of one kind. A subclass gives the version, and the keys that only its kind has."""

    key: ClassVar[str]
    """Names the file, and the list in it."""

    def __init__(self, hass: HomeAssistant, current: Callable[[], SavedItems[T]]) -> None:
        super().__init__(hass, self.key, current)

    @abstractmethod
    def encode_item(self, item: T) -> Json:
        """Return all of an item's keys but its names."""

    @abstractmethod
    def decode_item(self, data: Json) -> T:
        """Read one item. Raises one of `DAMAGE` if it can't."""

    @override
    def encode(self, value: SavedItems[T]) -> Json:
        return {
            self.key: [
                {"name": name, "former_names": list(saved.former_names), **self.encode_item(saved.item)}
                for name, saved in value.items()
            ]
        }

    @override
    def decode(self, data: Json) -> tuple[SavedItems[T], bool]:
        items, is_whole = {}, isinstance(data[self.key], list)
        for each in data[self.key]:
            try:
                former_names = tuple(parse_name(name, "name") for name in each.get("former_names", ()))
                items[parse_name(each["name"], "name")] = Saved(self.decode_item(each), former_names)
            except DAMAGE:
                is_whole = False
        return items, is_whole
