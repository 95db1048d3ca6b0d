"""Carrying a commit out through the journal, and finishing at a start what a power cut has interrupted."""

import asyncio
from collections.abc import Callable, Mapping
from contextlib import AsyncExitStack
from dataclasses import replace
from itertools import batched
import logging
from math import inf
from types import MappingProxyType
from typing import Any

from homeassistant.config_entries import SOURCE_IMPORT, ConfigEntry, ConfigEntryDisabler, ConfigSubentry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant

from ..const import DOMAIN, SUBENTRY_GROUP, SUBENTRY_SEGMENT
from ..core.store import DAMAGE, RETRY_DELAYS_S, VersionedStore
from ..engine.model.errors import PixelChainError
from ..home import Home
from ..layout.registries import rename_devices
from ..layout.registry_settings import Registries
from .change import NewBridge
from .journal import REVISION, BridgeRecord, Journal, Record

_LOGGER = logging.getLogger(__name__)

_IN_A_TURN = 32
"""Home Assistant needs about 1 ms to remove or register a light, so hundreds would hold the event loop."""


def is_unfinished(entry: ConfigEntry) -> bool:
    """Tell whether a commit has added this bridge, and has yet to give it its layout."""
    return entry.data.get(REVISION) == 0


class Applier:
    """Applies records. Call its methods only while holding `lock`."""

    def __init__(self, hass: HomeAssistant, home: Home, journal: Journal, lock: asyncio.Lock) -> None:
        self._hass, self._home, self._lock = hass, home, lock
        self._journal = journal
        self.is_applying = False

    @property
    def lacks_a_bridge(self) -> bool:
        return any(
            each.new and not self._entry(key, each) for key, each in self._journal.record.bridges.items()
        )

    async def async_replay(self) -> dict[str, ConfigEntry]:
        """Apply the parts of the journal that are not on disk, and drop the others."""
        library = self._home.library
        try:
            for lists in (each.library for each in self._journal.record.stores if each.library):
                library.apply(await self._hass.async_add_executor_job(library.prepare, lists))
            self._journal.record = self._lost_parts(self._journal.record)
            return await self.async_apply(self._journal.record, {})
        except DAMAGE:
            _LOGGER.exception("Could not finish the last change of a layout")
            return {}

    def _lost_parts(self, record: Record) -> Record:
        bridges = {}
        for key, bridge in record.bridges.items():
            entry = self._entry(key, bridge)
            if (entry and entry.data.get(REVISION, 0) < bridge.revision) or (bridge.new and not entry):
                bridges[key] = bridge
        coming = {key for bridge in bridges.values() for key in bridge.subentries} | bridges.keys()
        scenes = {scene.id for scene in self._home.library.scenes.items.values()}
        registries = Registries(self._hass)
        successors = {
            old: new
            for old, new in record.successors.items()
            if new in coming or registries.needs_hand_over(old, new)
        }
        return Record(bridges, registries.lost(record.registry, coming | scenes), successors, record.stores)

    async def async_write_ahead(self, record: Record, begin: Callable[[], bool]) -> bool:
        """Put a record on disk, and then call `begin`. If that returns False, take the record back."""
        # The record may name an item of the library that was saved a moment ago.
        await self._home.library.async_save()
        earlier, self._journal.record = self._journal.record, self._journal.record.followed_by(record)
        is_saved = await self._journal.async_save() or self._journal.is_read_only
        if is_saved and begin():
            return True
        self._journal.record = earlier
        await self._journal.async_save()
        if not is_saved:
            raise PixelChainError("layout_not_saved")
        return False

    async def async_apply(self, record: Record, split_from: Mapping[str, str]) -> dict[str, ConfigEntry]:
        """Apply all of a record but its library, and return its bridges by the ids that it had for them."""
        entries = {}
        for key, bridge in record.bridges.items():
            if entry := await self._async_entry(key, bridge):
                entries[key] = entry
        ids = {key: entry.entry_id for key, entry in entries.items()}
        record, self._journal.record = record.with_entry_ids(ids), self._journal.record.with_entry_ids(ids)
        hubs = list(filter(None, map(self._home.hubs.get, ids.values())))
        async with AsyncExitStack() as paused:
            for hub in hubs:
                await paused.enter_async_context(hub.reconciling)
            self.is_applying = True
            try:
                await self._async_remove_lights_ahead(record)
                self._switch_over(record, split_from)
            finally:
                self.is_applying = False
            # The record says which of the user's names go. A hub would drop them all.
            for entry in entries.values():
                rename_devices(self._hass, entry, keep_users_names=True)
            for _ in batched(Registries(self._hass).apply(record.registry), _IN_A_TURN, strict=False):
                await asyncio.sleep(0)
        for hub in hubs:
            await hub.async_reconcile()
        await self._async_save_stores()
        return entries

    def _entry(self, key: str, bridge: BridgeRecord) -> ConfigEntry | None:
        entries = self._hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        with_its_board = (each for each in entries if bridge.new and each.unique_id == bridge.new.board)
        return self._hass.config_entries.async_get_entry(key) or next(with_its_board, None)

    async def _async_entry(self, key: str, bridge: BridgeRecord) -> ConfigEntry | None:
        entry = self._entry(key, bridge)
        if bridge.new is None:
            return entry
        entry = entry or await self._async_add_bridge(bridge.name, bridge.new)
        if bridge.new.disabled and is_unfinished(entry):
            await self._hass.config_entries.async_set_disabled_by(entry.entry_id, ConfigEntryDisabler.USER)
        return entry

    async def _async_add_bridge(self, name: str, new: NewBridge) -> ConfigEntry:
        """Add an empty bridge, which doesn't open its port until it has its layout."""
        given = {"name": name, "board": new.board, "data": {CONF_DEVICE: new.device, REVISION: 0}}
        flows = self._hass.config_entries.flow
        return (await flows.async_init(DOMAIN, context={"source": SOURCE_IMPORT}, data=given))["result"]

    def _present(self, record: Record) -> list[tuple[ConfigEntry, BridgeRecord]]:
        """A bridge may be deleted at any moment."""
        entries = self._hass.config_entries
        return [
            (entry, each) for key, each in record.bridges.items() if (entry := entries.async_get_entry(key))
        ]

    async def _async_remove_lights_ahead(self, record: Record) -> None:
        """Remove many lights over several turns. The bridges go on with their old layouts meanwhile."""
        lights = [
            (entry, key)
            for entry, bridge in self._present(record)
            for key, each in entry.subentries.items()
            if each.subentry_type in (SUBENTRY_SEGMENT, SUBENTRY_GROUP)
            and key not in bridge.subentries
            and key not in record.successors
        ]
        for some in batched(lights[_IN_A_TURN:], _IN_A_TURN, strict=False):
            for entry, key in some:
                if key in entry.subentries and self._hass.config_entries.async_get_entry(entry.entry_id):
                    self._hass.config_entries.async_remove_subentry(entry, key)
            await asyncio.sleep(0)

    def _switch_over(self, record: Record, split_from: Mapping[str, str]) -> None:
        """Change the entries and the picture, in one turn of the event loop."""
        hass, home, bridges = self._hass, self._home, self._present(record)
        home.states.inherit(split_from)
        for stores in record.stores:
            home.overlays.clear([key for key in stores.dark if key in home.topology.segments])
            home.states.darken(stores.dark)
            # Before the inputs exist, so that none of these opens its port for a moment.
            home.inputs.keep_off(stores.inputs_off)
            home.layouts.add_former_names(stores.former_names)
        for entry, bridge in bridges:
            _write_subentries(hass, entry, bridge)
        # Before anything is removed, since Home Assistant deletes a subentry's entities with it.
        if record.successors:
            registries = Registries(hass)
            for old_id, new_id in record.successors.items():
                registries.hand_over(old_id, new_id)
        for entry, bridge in bridges:
            for key in entry.subentries.keys() - bridge.subentries.keys():
                hass.config_entries.async_remove_subentry(entry, key)
            data = {**entry.data, REVISION: bridge.revision}
            hass.config_entries.async_update_entry(
                entry, title=bridge.name, options=bridge.options, data=data
            )
        home.layouts.refresh()

    async def _async_save_stores(self) -> None:
        """Write our own files. Until that succeeds, the journal keeps what they lack."""
        home, due_s = self._home, inf
        if changes := self._journal.record.stores:
            stores: list[VersionedStore[Any]] = [home.states.store, home.inputs.store]
            saved = [await each.async_save() or each.is_read_only for each in stores]
            if await home.library.async_save():
                # A start would put the library's items back over those that are saved later.
                changes = [] if all(saved) else [replace(each, library={}) for each in changes]
                self._journal.record = replace(self._journal.record, stores=changes)
            if changes:
                due_s = home.clock.now() + RETRY_DELAYS_S[-1]
        home.clock.set(self, due_s, self._try_stores_again)
        await self._journal.async_save()

    def _try_stores_again(self) -> None:
        async def save() -> None:
            async with self._lock:
                await self._async_save_stores()

        self._hass.async_create_task(save())


def _write_subentries(hass: HomeAssistant, entry: ConfigEntry, bridge: BridgeRecord) -> None:
    for key, each in bridge.subentries.items():
        title, data = each["title"], MappingProxyType(each["data"])
        if (stored := entry.subentries.get(key)) is None:
            new = ConfigSubentry(
                subentry_id=key, subentry_type=each["type"], title=title, data=data, unique_id=None
            )
            hass.config_entries.async_add_subentry(entry, new)
        elif (stored.title, stored.data) != (title, data):
            hass.config_entries.async_update_subentry(entry, stored, title=title, data=data)
