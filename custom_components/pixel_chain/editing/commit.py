"""The one way to change layouts: check a change, work out its consequences, and have it applied."""

import asyncio
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, replace
from functools import partial
import logging
from typing import NamedTuple

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..core.errors import sentence
from ..engine.document.checks import check_layout
from ..engine.document.maps import check_maps, check_replaced_maps
from ..engine.model.errors import InputError, PixelChainError
from ..engine.model.layout import Layout
from ..home import Home
from ..hubs.fitting import async_check_change
from ..hubs.standby import check_standby
from ..layout.layouts import TopologyChange
from ..layout.registries import segment_lights, with_entry_ids
from ..layout.registry_settings import Registries
from ..layout.subentries import layout_of
from ..library.contents import LibraryChange
from ..library.known_lights import known_lights
from .applying import Applier
from .change import Change, MakeChange
from .consequences import Consequences, consequences_of, gained_pixels
from .journal import BridgeRecord, Journal, Record, StoreChanges
from .references import (
    awaited_lights,
    keep_centres_of_shortened_groups,
    show_members_of_deleted_groups,
    with_references_followed,
)

_LOGGER = logging.getLogger(__name__)

_EDITOR: HassKey[Editor] = HassKey(f"{DOMAIN}_editor")


def get_editor(hass: HomeAssistant) -> Editor:
    return hass.data[_EDITOR]


def check_loaded(entry: ConfigEntry) -> None:
    if entry.state is not ConfigEntryState.LOADED:
        raise InputError("bridge_not_loaded", item=entry.title)


def is_connected(entry: ConfigEntry) -> bool:
    return entry.state is ConfigEntryState.LOADED and entry.runtime_data.connection.available


@contextmanager
def naming_bridge(name: str) -> Iterator[None]:
    """Let an error of a restore say which bridge it is about."""
    try:
        yield
    except PixelChainError as error:
        raise InputError("backup_bridge_refused", bridge=name, reason=sentence(error)) from error


class UnconfirmedError(Exception):
    """A change has consequences that the user has not seen. Nothing has changed."""

    def __init__(self, consequences: Consequences) -> None:
        super().__init__()
        self.consequences = consequences


class Committed(NamedTuple):
    """What a commit has done."""

    consequences: Consequences
    entries: list[ConfigEntry]
    """Those of the change's `bridges`."""


@dataclass(frozen=True, slots=True)
class _Checked:
    """A change that can be applied, as long as the layouts are still as `before`."""

    change: Change
    before: dict[str, Layout]
    after: dict[str, Layout]
    library: LibraryChange
    dark: list[str]
    consequences: Consequences


class Editor:
    """Commits changes one after another. Each is all or nothing, also through a power cut."""

    def __init__(self, hass: HomeAssistant, home: Home) -> None:
        self._hass, self._home = hass, home
        self._lock = asyncio.Lock()
        self._journal = Journal(hass)
        self._applier = Applier(hass, home, self._journal, self._lock)
        self._linking_waits = False

    async def async_start(self) -> None:
        """Before any bridge is set up: finish what a power cut has interrupted."""
        hass = self._hass
        hass.data[_EDITOR] = self
        self._home.layouts.on_change(self._layouts_changed)
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._link_soon, _gives_a_light_an_id)
        await self._journal.async_open()
        if self._journal.record != Record():
            if self._applier.lacks_a_bridge:
                # Adding a bridge waits until the integration has started.
                hass.async_create_task(self._async_replay())
            else:
                await self._async_replay()
        self._link_soon()

    async def _async_replay(self) -> None:
        async with self._lock:
            entries = await self._applier.async_replay()
        await self._async_wait_for(entries.values())

    async def async_preview(self, make: MakeChange) -> Consequences:
        """Return what a commit would do, or raise what it would. Nothing changes."""
        async with self._lock:
            return (await self._async_checked(make)).consequences

    async def async_commit(self, make: MakeChange, accepted: Collection[str] | None = None) -> Committed:
        """Make a change. If `accepted` lacks a sentence of its consequences, raise `UnconfirmedError`."""
        # A caller that is cancelled must not leave it half applied.
        return await asyncio.shield(self._hass.async_create_task(self._async_commit(make, accepted)))

    async def async_follow_renames(self) -> None:
        """Commit only what every commit does: follow renamed maps, and link lights that were awaited."""

        async def nothing_else() -> Change:
            return Change()

        await self.async_commit(nothing_else)

    async def async_forget_bridge(self, entry_id: str) -> None:
        async with self._lock:
            await self._journal.async_forget_bridge(entry_id)

    async def _async_commit(self, make: MakeChange, accepted: Collection[str] | None) -> Committed:
        async with self._lock:
            while True:
                checked = await self._async_checked(make)
                if accepted is not None and not set(accepted).issuperset(checked.consequences.sentences()):
                    raise UnconfirmedError(checked.consequences)
                if (record := self._as_record(checked)) == Record():
                    return Committed(checked.consequences, [])
                if await self._applier.async_write_ahead(record, partial(self._begin, checked)):
                    break
            entries = await self._applier.async_apply(record, checked.change.split_from)
        await self._async_wait_for(entries.values())
        return Committed(
            checked.consequences, [entries[key] for key in checked.change.bridges if key in entries]
        )

    def _layouts(self) -> dict[str, Layout]:
        entries = self._hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        return {entry.entry_id: layout_of(entry) for entry in entries}

    def _begin(self, checked: _Checked) -> bool:
        """Home Assistant's own menu, or a save to the library, may have changed something meanwhile."""
        return self._layouts() == checked.before and self._home.library.apply(checked.library)

    async def _async_checked(self, make: MakeChange) -> _Checked:
        hass, library, before = self._hass, self._home.library, self._layouts()
        change = await make()
        wanted = {
            # A restore may bring a supply before its relay's own integration is there.
            key: with_entry_ids(hass, layout, layout if change.is_restore else before.get(key, Layout()))
            for key, layout in change.layouts.items()
        }
        change = replace(change, layouts=wanted)
        given_ids = {
            key: each["entity_id"] for key, each in change.registry.entities.items() if "entity_id" in each
        }
        lights = known_lights(hass, wanted.values(), given_ids)
        saved = await hass.async_add_executor_job(library.prepare, change.library, lights, change.heirs)
        after = await hass.async_add_executor_job(_layouts_after, change, before, segment_lights(hass), saved)
        for key in wanted:
            with naming_bridge(change.bridges[key].name) if change.is_restore else nullcontext():
                await self._async_check_bridge(key, change, before.get(key, Layout()), after)
        if not change.is_restore:
            check_maps(before.values(), after.values(), saved.library.maps)
        gains = await hass.async_add_executor_job(gained_pixels, before, after, change.splice)
        # No edit lights a pixel: a light goes off if it gets any that were dark.
        look = self._home.states.look
        dark = [key for key, owners in gains.items() if not all(each and look(each).on for each in owners)]
        lit = [key for key in dark if look(key).on]
        return _Checked(
            change, before, after, saved, dark, consequences_of(hass, change, before, after, lit, saved)
        )

    async def _async_check_bridge(
        self, key: str, change: Change, former: Layout, after: Mapping[str, Layout]
    ) -> None:
        layout, entry = after[key], self._hass.config_entries.async_get_entry(key)
        others = (group for other, each in after.items() if other != key for group in each.groups.values())
        await self._hass.async_add_executor_job(
            check_layout, layout, former, () if change.is_restore else others
        )
        if entry and (is_connected(entry) or not change.is_restore):
            check_loaded(entry)
            await async_check_change(entry.runtime_data.connection, layout, former)
            if info := entry.runtime_data.connection.info:
                await self._hass.async_add_executor_job(check_standby, layout, former, info)

    def _as_record(self, checked: _Checked) -> Record:
        change, entries = checked.change, self._hass.config_entries
        bridges, successors, registry = {}, dict(change.successors), change.registry.with_ids({})
        held = {
            key: (entry, each)
            for entry in entries.async_entries(DOMAIN)
            for key, each in entry.subentries.items()
        }
        for key, layout in checked.after.items():
            if layout == checked.before.get(key) and key not in change.bridges:
                continue
            entry = entries.async_get_entry(key)
            bridges[key] = BridgeRecord.of(entry, layout, change.bridges.get(key))
            for item_id in held.keys() & (layout.segments.keys() | layout.groups.keys()):
                (former_entry, former), stored = held[item_id], bridges[key].subentries[item_id]
                if former_entry is not entry:
                    successors[item_id] = item_id
                    # Keep the keys that a later release has added.
                    stored["data"] = {**former.data, **stored["data"]}
                if former.title != stored["title"]:
                    registry.drop_other_names(item_id)
        stores = StoreChanges(checked.library.lists, checked.dark, change.inputs_off, change.former_names)
        changed_stores = [] if stores == StoreChanges({}, [], [], {}) else [stores]
        return Record(bridges, Registries(self._hass).changes(registry), successors, changed_stores)

    async def _async_wait_for(self, entries: Collection[ConfigEntry]) -> None:
        """Start the bridges that are new, and wait until all show their picture."""
        new = [each for each in entries if each.state is ConfigEntryState.SETUP_RETRY]
        await asyncio.gather(*(self._hass.config_entries.async_reload(entry.entry_id) for entry in new))
        for hub in filter(None, (self._home.hubs.get(entry.entry_id) for entry in entries)):
            await hub.async_settle()

    def _layouts_changed(self, change: TopologyChange) -> None:
        # Only for what Home Assistant's own menu has deleted: a commit sees to both itself.
        if not self._applier.is_applying:
            show_members_of_deleted_groups(self._hass, change.before, self._home.topology)
            keep_centres_of_shortened_groups(self._hass, change.before, self._home.topology)

    @callback
    def _link_soon(self, _: Event[er.EventEntityRegistryUpdatedData] | None = None) -> None:
        if not self._linking_waits:
            self._linking_waits = True
            self._hass.async_create_task(self._async_link(), eager_start=False)

    async def _async_link(self) -> None:
        async with self._lock:
            self._linking_waits = False
            awaited = set().union(*map(awaited_lights, self._layouts().values()))
        if not awaited.isdisjoint(segment_lights(self._hass).values()):
            try:
                await self.async_follow_renames()
            except PixelChainError as error:
                _LOGGER.warning("Could not link a light that a group waits for: %s", sentence(error))


@callback
def _gives_a_light_an_id(data: er.EventEntityRegistryUpdatedData) -> bool:
    return data["entity_id"].startswith("light.") and (data["action"] == "create" or "old_entity_id" in data)


def _layouts_after(
    change: Change, before: Mapping[str, Layout], lights: Mapping[str, str], saved: LibraryChange
) -> dict[str, Layout]:
    """Return every bridge's layout as the change leaves it. This runs in the executor."""
    after = with_references_followed(before, change, lights)
    for key in after:
        # A document may bring an item of its own under a name that is another's former name here.
        is_written = key in change.layouts and (change.is_document or change.is_restore)
        for collection in (saved.after if is_written else saved.before).collections.values():
            after[key] = collection.kind.followed(after[key], collection.items)
    restored = change.layouts if change.is_restore else ()
    others = (layout for key, layout in after.items() if key not in restored)
    check_replaced_maps(others, saved.before.library.maps, saved.library.maps)
    return after
