"""What a home has saved. A new kind is a module like `formulas.py`, and a line in `KINDS`."""

import asyncio
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers.json import json_bytes

from ..core.listeners import Listeners
from ..core.store import Json
from ..engine.effects import BUILT_IN, EffectCall
from ..engine.effects.preset import Preset
from ..engine.effects.recall import recall_effect
from ..engine.effects.signals import Signals
from ..engine.parsing.spelling import find
from .bin import Binned, still_kept
from .collection import OMITTED, Collection, Kind
from .contents import Contents, LibraryChange, change_between
from .formulas import FormulaKind
from .images import ImageKind
from .known_lights import KnownLights, known_lights
from .maps import MapKind
from .paintings import PaintingKind
from .palettes import PaletteKind
from .playlists import PlaylistKind
from .presets import PresetKind
from .scenes import Scene, SceneKind, inherited
from .store import LibraryStore, StoredKind

KINDS: tuple[Kind[Any], ...] = (
    PaletteKind(),
    ImageKind(),
    FormulaKind(),
    PaintingKind(),
    PresetKind(),
    PlaylistKind(),
    SceneKind(),
    MapKind(),
)
"""A kind may name items of the kinds before it."""

MAX_DOCUMENT_BYTES = 2_000_000
"""Of the library's part of a layout document. Home Assistant takes no message of more than 4 MiB."""


class HomeLibrary:
    """Holds and stores the present contents, and tells when they are replaced."""

    def __init__(self, hass: HomeAssistant, signals: Signals) -> None:
        self._hass = hass
        self._changing = asyncio.Lock()
        self.on_change = Listeners[()]()
        empty = replace(BUILT_IN, signals=signals)
        self._bins: dict[str, tuple[Binned, ...]] = {kind.key: () for kind in KINDS}
        self._stores = {kind.key: LibraryStore(hass, kind, partial(self._saved, kind.key)) for kind in KINDS}
        collections = [Collection(kind, {}, empty) for kind in KINDS]
        self._hold(Contents(collections, [empty] * (len(KINDS) + 1)))

    def _hold(self, contents: Contents) -> None:
        self.contents = contents
        self.current = contents.library
        """What the engine is handed."""
        self.effect_list = contents.effect_list
        self.collections = list(contents.collections.values())
        self.presets: Collection[Preset] = self.collection(PresetKind.key)
        self.scenes: Collection[Scene] = self.collection(SceneKind.key)
        # Many segments run the same effect, so its text is read once.
        self._recall = lru_cache(maxsize=256)(partial(recall_effect, library=self.current))

    def _saved(self, key: str) -> StoredKind[Any]:
        return StoredKind(self.collection(key).saved, self._bins[key])

    def bin_of(self, key: str) -> tuple[Binned, ...]:
        """Return a kind's items that can be brought back, the newest first."""
        return still_kept(self._bins[key])

    def take_from_bin(self, key: str, binned: Binned) -> None:
        self._bins[key] = tuple(each for each in self._bins[key] if each is not binned)
        self._stores[key].save_soon()

    def collection(self, key: str) -> Collection[Any]:
        return self.contents.collections[key]

    @property
    def keys(self) -> list[str]:
        """The keys under which a layout document or a backup may list items."""
        return list(self._stores)

    async def async_load(self) -> None:
        files = {key: await store.async_load() or StoredKind({}) for key, store in self._stores.items()}
        self._bins = {key: still_kept(each.bin) for key, each in files.items()}
        stored = {key: each.items for key, each in files.items()}
        self._hold(await self._hass.async_add_executor_job(self.contents.with_items, stored))
        for key, (items, binned) in files.items():
            # After a power cut, an item may still call another by a former name.
            is_renewed = self.collection(key).differing_from(replace(self.collection(key), saved=items))
            if is_renewed or len(binned) > len(self._bins[key]):
                self._stores[key].save_soon()

    async def async_save(self) -> bool:
        """Write what is unsaved now, and tell whether all that may be written is on disk."""
        unsaved = [store for store in self._stores.values() if store.has_unsaved_changes]
        return all([await store.async_save() or store.is_read_only for store in unsaved])

    def is_unreadable(self, key: str) -> bool:
        """Tell whether a kind's file may hold items that we can't read, as after going back a release."""
        return self._stores[key].is_read_only

    def look_up(self, preset: str | None, text: str) -> tuple[str | None, EffectCall]:
        """Return the present name of a running effect's preset, if it still has one, and what it shows."""
        if preset and (name := find(preset, self.current.presets)):
            # A light never reports a preset that is just a colour.
            return name if self.current.whole_presets[name].call else None, self.current.presets[name]
        return None, self._recall(text)

    def prepare(
        self,
        lists: Mapping[str, object],
        lights: KnownLights | None = None,
        heirs: Mapping[str, Sequence[str]] | None = None,
    ) -> LibraryChange:
        """Check a document's lists, and work out what they would change. Call it in the executor.

        `heirs` gives the segments that take over a segment's pixels, and with them its looks in scenes.
        """
        before = start = self.contents
        if heirs and (scenes := inherited(before.collections[SceneKind.key].saved, heirs)):
            start = before.with_added(SceneKind.key, scenes)
        change = change_between(before, start.with_lists(lists, lights))
        if start is not before:
            change = replace(change, replaced=change_between(start, change.after).replaced)
        return change.keeping_replaced()

    def is_current(self, change: LibraryChange) -> bool:
        """Tell whether the library is still as it was when this change was prepared."""
        return change.before is self.contents

    def apply(self, change: LibraryChange) -> bool:
        """Make a prepared change. Return False, with nothing done, if it must be prepared again."""
        if not self.is_current(change):
            return False
        if change.items:
            self._hold(change.after)
            for key, binned in change.binned.items():
                self._bins[key] = still_kept((*binned, *self._bins[key]))
            for key in change.items:
                self._stores[key].save_soon()
            self.on_change.notify()
        return True

    async def async_edit(
        self,
        edit: Callable[[Contents], Contents],
        check: Callable[[LibraryChange], object] | None = None,
        *,
        loses_nothing: bool = False,
    ) -> None:
        """Work out an edit in the executor, and apply it unless `check` raises. Edits keep their order.

        `loses_nothing` is for an edit such as a rename, whose items need no place in the bin.
        """

        def prepare(before: Contents) -> LibraryChange:
            change = change_between(before, edit(before))
            return change if loses_nothing else change.keeping_replaced()

        async with self._changing:
            while not self.is_current(
                change := await self._hass.async_add_executor_job(prepare, self.contents)
            ):
                pass
            if check:
                check(change)
            self.apply(change)

    def document(
        self,
        lights: KnownLights | None = None,
        names_of: Callable[[Collection[Any]], Iterable[str]] | None = None,
    ) -> dict[str, list[Json]]:
        """Return the library's part of a layout document: a list for each kind that has items.

        So that it can be sent back, the largest items may be only named. With `lights`, any thread will do.
        """
        lights = lights or known_lights(self._hass)
        lists = {
            each.kind.key: listed
            for each in self.collections
            if (listed := each.document(lights, names_of(each) if names_of else None))
        }
        room = MAX_DOCUMENT_BYTES
        sizes = [(len(json_bytes(fields)), fields) for listed in lists.values() for fields in listed]
        for size, fields in sorted(sizes, key=lambda each: each[0]):
            if (room := room - size) < 0:
                name = fields["name"]
                fields.clear()
                fields.update({"name": name, OMITTED: True})
        return lists

    def backup(self, lights: KnownLights | None = None) -> dict[str, list[Json]]:
        """Like `document`, but whole, and any home can read it, whatever its items name."""
        lights = lights or known_lights(self._hass)
        return {each.kind.key: each.backup(lights) for each in self.collections if each.items}
