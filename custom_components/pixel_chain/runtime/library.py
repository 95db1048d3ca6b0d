"""What a home has saved. A new kind is a module like `presets.py`, and a line in `HomeLibrary`."""

from collections.abc import Mapping
from typing import Any

from homeassistant.components.light import EFFECT_OFF
from homeassistant.core import HomeAssistant

from ..engine.effects import BUILT_IN, Library
from .collection import Collection, Kind
from .listeners import Listeners
from .presets import PresetKind

type Parsed = dict[str, dict[str, Any]]
"""Items by name, under the key of their kind."""


class HomeLibrary:
    """Holds a collection for each kind, and makes the engine's `Library` of them after every change."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self.current = BUILT_IN
        """What the engine is handed. It is replaced, never changed."""
        self.effect_list = _effect_list(self.current)
        """The effects that every light offers."""
        self.on_change = Listeners[()]()
        self.collections: list[Collection[Any]] = []
        self.presets = self._collect(PresetKind())

    def _collect[T](self, kind: Kind[T]) -> Collection[T]:
        collection = Collection(self._hass, kind, lambda: self.current, self._changed)
        self.collections.append(collection)
        return collection

    async def async_load(self) -> None:
        for collection in self.collections:
            await collection.async_load()
            # A kind may name items of the kinds before it.
            self._rebuild()

    def document(self) -> dict[str, list[dict[str, Any]]]:
        """Return the library's part of a layout document: a list for each kind that has items."""
        return {each.kind.key: each.document() for each in self.collections if each.items}

    @property
    def keys(self) -> list[str]:
        """The keys under which a layout document or a backup may list items."""
        return [each.kind.key for each in self.collections]

    def parse(self, lists: Mapping[str, object]) -> Parsed:
        """Check a document's lists. An item may name those of the kinds before its own. Nothing changes."""
        parsed: Parsed = {}
        for each in self.collections:
            if listed := lists.get(each.kind.key):
                parsed[each.kind.key] = each.parse(listed, self._library_with(parsed))
        return parsed

    def checked(self, lists: Mapping[str, object]) -> dict[str, list[dict[str, Any]]]:
        """Check a document's lists, and return them as `document` would write them."""
        parsed = self.parse(lists)
        return {
            kind.key: [{"name": name, **kind.to_fields(item)} for name, item in parsed[kind.key].items()]
            for kind in (each.kind for each in self.collections)
            if kind.key in parsed
        }

    def add(self, parsed: Parsed) -> None:
        """Save what `parse` has returned."""
        for each in self.collections:
            if each.kind.key in parsed:
                each.add(parsed[each.kind.key])

    def _changed(self) -> None:
        self._rebuild()
        self.on_change.notify()

    def _rebuild(self) -> None:
        library = self._library_with({})
        self.current, self.effect_list = library, _effect_list(library)

    def _library_with(self, more: Parsed) -> Library:
        library = BUILT_IN
        for each in self.collections:
            library = each.kind.put_in(library, {**each.items, **more.get(each.kind.key, {})})
        return library


def _effect_list(library: Library) -> list[str]:
    return list(dict.fromkeys((EFFECT_OFF, *sorted(library.presets, key=str.casefold), *library.effects)))
