"""Saving, renaming, deleting and bringing back the library's items, with the checks that each needs."""

from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from hashlib import sha256
from typing import Any

from homeassistant.const import CONF_NAME
from homeassistant.helpers.json import json_bytes

from ..engine.model.errors import InputError
from ..engine.parsing.spelling import find
from ..layout.layouts import Layouts
from ..library.collection import FORMER_NAMES, Collection
from ..library.contents import Contents, LibraryChange
from ..library.known_lights import KnownLights
from ..library.library import HomeLibrary
from ..library.scenes import Scene, SceneKind
from .permissions import Caller


def revision_of(collection: Collection[Any], name: str) -> str:
    """Return what changes whenever an item does. A new name leaves it as it is."""
    return sha256(json_bytes(collection.kind.to_fields(collection.items[name]))).hexdigest()[:16]


class LibraryEdits:
    """What one user does to the items of one kind. Making it raises unless they may change that kind."""

    def __init__(self, library: HomeLibrary, layouts: Layouts, caller: Caller, key: str) -> None:
        self._library, self._layouts = library, layouts
        self.caller, self.kind = caller, library.collection(key).kind
        caller.require_right_to_change(self.kind)

    @property
    def collection(self) -> Collection[Any]:
        return self._library.collection(self.kind.key)

    def readable(self, typed: str) -> str:
        """Return the present name of an item that the user may read."""
        name = self.collection.existing(typed, partial(self.caller.readable_names, self.collection))
        self.caller.require_read_of_item(self.collection, name)
        return name

    def changeable(self, typed: str) -> str:
        """Return the present name of an item that the user may change."""
        self._require_control(self.collection.items[name := self.readable(typed)])
        return name

    def _require_control(self, item: object) -> None:
        if isinstance(item, Scene):
            self.caller.require_control_of_scene(item)

    async def async_save(
        self, fields: Mapping[str, object], lights: KnownLights | None = None, revision: str | None = None
    ) -> None:
        """Add or replace an item. With `revision`, refuse unless the item is still as the user saw it."""
        key, typed = self.kind.key, str(fields[CONF_NAME])

        def check(change: LibraryChange) -> None:
            if holder := find(typed, self.collection.items):
                self.changeable(holder)
            after = change.after.collections[key]
            self.caller.require_read_of_item(after, name := after.name_for(typed))
            self._require_control(after.items[name])
            if name not in change.items.get(key, ()):
                return
            if revision and not (holder and revision == revision_of(self.collection, holder)):
                raise InputError("library_item_changed", name=name)
            layouts = self._layouts.topology.layouts.values()
            self.kind.check_layouts(layouts, self.collection.items, name, after.items[name])

        await self._library.async_edit(lambda now: now.with_lists({key: [fields]}, lights), check)

    async def async_rename(self, typed: str, new_name: str) -> None:
        await self._library.async_edit(
            lambda now: now.with_renamed(self.kind.key, typed, new_name),
            lambda _: self.changeable(typed),
            loses_nothing=True,
        )

    def without(self, typed: str, now: Contents) -> Contents:
        """Return the library without an item, or refuse because others use it. Call it in the executor."""
        caller, name = self.caller, now.collections[self.kind.key].existing(typed)
        after = now.without_name(self.kind.key, name)
        # The items that use it would break, and a backup could not restore them.
        if users := now.broken_by(after):
            if not (caller.is_admin or (caller.may_read_all and SceneKind.key not in users)):
                raise InputError("library_item_in_use_unnamed", name=name)
            listed = ", ".join(user for names in users.values() for user in names)
            raise InputError("library_item_in_use", name=name, users=listed)
        return after

    def check_deletion(self, typed: str) -> None:
        """Refuse to delete an item that isn't the user's to change, or that a layout needs."""
        layouts = self._layouts.topology.layouts.values()
        self.kind.check_layouts(layouts, self.collection.items, self.changeable(typed), None)

    async def async_delete(self, typed: str) -> None:
        await self._library.async_edit(partial(self.without, typed), lambda _: self.check_deletion(typed))

    async def async_bring_back(self, binned_id: str, lights: KnownLights) -> str:
        """Save an item of the bin again, and return its name. What that replaces goes into the bin."""
        self.caller.require_read_of_all()
        binned = next((each for each in self._library.bin_of(self.kind.key) if each.id == binned_id), None)
        if binned is None:
            raise InputError("library_bin_item_gone")
        # An earlier version belongs to its item, which may have been renamed since.
        name = (not binned.is_deleted and find(binned.name, self.collection.items)) or binned.name
        free = []
        for former in binned.fields.get(FORMER_NAMES, ()):
            with suppress(InputError):
                self.kind.check_new_name(former, self._library.current)
                free += [] if find(former, self.collection.items) else [former]
        await self.async_save(binned.fields | {CONF_NAME: name, FORMER_NAMES: free}, lights)
        self._library.take_from_bin(self.kind.key, binned)
        return name
