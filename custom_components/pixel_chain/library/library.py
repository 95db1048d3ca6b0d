"""What a home has saved. A new kind is a module like `presets.py`, and a line in `KINDS`."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

from homeassistant.components.light import EFFECT_OFF
from homeassistant.core import HomeAssistant

from ..core.listeners import Listeners
from ..engine.effects import BUILT_IN, EffectCall, Library
from ..engine.effects.preset import Preset
from ..engine.effects.recall import recall_effect
from ..engine.effects.signals import Signals
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import find
from .collection import Collection, Kind, named, renewed
from .formulas import FormulaKind
from .images import ImageKind
from .maps import MapKind
from .palettes import PaletteKind
from .playlists import PlaylistKind
from .presets import PresetKind
from .store import SavedItems

type Parsed = dict[str, SavedItems[Any]]
"""Items by name, under the key of their kind."""

KINDS: tuple[Kind[Any], ...] = (
    PaletteKind(),
    ImageKind(),
    FormulaKind(),
    PresetKind(),
    PlaylistKind(),
    MapKind(),
)
"""A kind may name items of the kinds before it."""


class HomeLibrary:
    """Holds a collection for each kind, and makes the engine's `Library` of them after every change."""

    def __init__(self, hass: HomeAssistant, signals: Signals) -> None:
        self._empty = self.current = replace(BUILT_IN, signals=signals)
        """What the engine is handed. It is replaced, never changed."""
        self.effect_list = _effect_list(self.current)
        """The effects that every light offers."""
        self.on_change = Listeners[()]()
        self.collections = [Collection(hass, kind, lambda: self.current, self._changed) for kind in KINDS]
        self.presets: Collection[Preset] = self.collection(PresetKind.key)
        self._rebuild()

    def collection(self, key: str) -> Collection[Any]:
        return next(each for each in self.collections if each.kind.key == key)

    async def async_load(self) -> None:
        for collection in self.collections:
            await collection.async_load()
        self._rebuild()

    def look_up(self, preset: str | None, text: str) -> tuple[str | None, EffectCall]:
        """Return the present name of a running effect's preset, if it still has one, and what it shows."""
        if preset and (name := find(preset, self.current.presets)):
            # A light never reports a preset that is just a colour.
            return name if self.current.whole_presets[name].call else None, self.current.presets[name]
        return None, self._recall(text)

    def without(self, collection: Collection[Any], name: str) -> Library:
        """Return the library as it would be if this name meant nothing. Nothing changes."""
        library = self._empty
        for each in self.collections:
            items = each.without(name) if each is collection else each.saved
            library = each.kind.put_in(library, named(renewed(each.kind, items, library)))
        return library

    def check_unused(self, collection: Collection[Any], name: str) -> None:
        """Refuse to delete what other items name: they would break, and a backup could not restore them."""
        without = self.without(collection, name)
        users = [
            other
            for each in self.collections
            for other, item in each.items.items()
            if not each.kind.is_whole(item, without) and each.kind.is_whole(item, self.current)
        ]
        if users:
            raise InputError("library_item_in_use", name=name, users=", ".join(users))

    def document(self) -> dict[str, list[dict[str, Any]]]:
        """Return the library's part of a layout document: a list for each kind that has items."""
        return {each.kind.key: each.document() for each in self.collections if each.items}

    def backup(self) -> dict[str, list[dict[str, Any]]]:
        """Like `document`, but any home can read it, whatever its items name."""
        return {each.kind.key: each.backup() for each in self.collections if each.items}

    @property
    def keys(self) -> list[str]:
        """The keys under which a layout document or a backup may list items."""
        return [each.kind.key for each in self.collections]

    def parse(self, lists: Mapping[str, object]) -> Parsed:
        """Check a document's lists. An item may name those of the kinds before its own. Nothing changes."""
        parsed: Parsed = {}
        for each in self.collections:
            if listed := lists.get(each.kind.key):
                parsed[each.kind.key] = each.parse(listed, self.including(parsed))
        return parsed

    def checked(self, lists: Mapping[str, object]) -> dict[str, list[dict[str, Any]]]:
        """Check a document's lists, and return them as `backup` would write them."""
        parsed = self.parse(lists)
        return {key: self.collection(key).backup(items) for key, items in parsed.items()}

    def add(self, parsed: Parsed) -> None:
        """Save what `parse` has returned."""
        for each in self.collections:
            if each.kind.key in parsed:
                each.add(parsed[each.kind.key])

    def _changed(self) -> None:
        self._rebuild()
        self.on_change.notify()

    def _rebuild(self) -> None:
        library = self._empty
        for collection in self.collections:
            collection.renew(library)
            library = collection.kind.put_in(library, collection.items)
        self.current, self.effect_list = library, _effect_list(library)
        # Many segments run the same effect, so its text is read once.
        self._recall = lru_cache(maxsize=256)(partial(recall_effect, library=library))

    def including(self, more: Parsed, last_kind: str | None = None) -> Library:
        """Return the library as it would be with these items, perhaps only as far as one kind."""
        library = self._empty
        for each in self.collections:
            library = each.kind.put_in(library, named(each.including(more.get(each.kind.key, {}))))
            if each.kind.key == last_kind:
                break
        return library


def _effect_list(library: Library) -> list[str]:
    """List what the home has made first, and then what is built in."""
    own = [*library.presets, *(name for name in library.effects if name not in BUILT_IN.effects)]
    return list(dict.fromkeys((EFFECT_OFF, *sorted(own, key=str.casefold), *library.effects)))
