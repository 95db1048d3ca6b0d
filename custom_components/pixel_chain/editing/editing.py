"""Changing a bridge's layout: checked first, and then applied whole."""

import asyncio
from collections.abc import AsyncIterator, Callable, Mapping, Sequence
from contextlib import AsyncExitStack, asynccontextmanager
import logging
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.ulid import ulid_now

from ..const import DOMAIN, SUBENTRY_CHAIN, SUBENTRY_GROUP, SUBENTRY_INPUT, SUBENTRY_SEGMENT, SUBENTRY_SUPPLY
from ..core.store import VersionedStore
from ..engine.document.checks import check_layout
from ..engine.document.maps import check_maps, check_replaced_maps
from ..engine.document.read import Extras, Unreadable, is_from_wled, read_document
from ..engine.document.text import load_text
from ..engine.document.write import write_document
from ..engine.model.errors import InputError
from ..engine.model.layout import Group, Layout, Segment
from ..home import get_home
from ..hubs.fitting import async_check_change
from ..hubs.hub import PixelChainConfigEntry
from ..layout.registries import (
    light_entity_ids,
    light_names,
    light_settings,
    segment_lights,
    with_area_names,
    with_entry_ids,
    with_registry_values,
)
from ..layout.subentries import apply_changes, changes_for, layout_of, unreadable_subentries
from ..library.maps import async_pack_maps
from .applying import apply_all
from .journal import Journal, LayoutChange
from .removal import async_remove_lights

_LOGGER = logging.getLogger(__name__)

type Edit = Callable[[Layout], Layout]

_EDIT_LOCKS: WeakKeyDictionary[ConfigEntry, asyncio.Lock] = WeakKeyDictionary()
_JOURNAL: HassKey[Journal] = HassKey(f"{DOMAIN}_journal")
_SECTIONS = {
    SUBENTRY_CHAIN: "chains",
    SUBENTRY_SUPPLY: "supplies",
    SUBENTRY_SEGMENT: "segments",
    SUBENTRY_GROUP: "groups",
    SUBENTRY_INPUT: "inputs",
}


async def async_open_journal(hass: HomeAssistant) -> None:
    """At start, before any bridge is set up: finish a change that a power cut has interrupted."""

    async def save_library() -> bool:
        home = get_home(hass)
        stores: list[VersionedStore[Any]] = [each.store for each in home.library.collections if each.items]
        # If a power cut left a restored input without its switch, the input would be on.
        stores += [home.inputs.store] if home.inputs.switched_off else []
        return all([await store.async_save() or store.is_read_only for store in stores])

    def replay(changes: list[LayoutChange]) -> None:
        try:
            apply_all(hass, changes)
        except InputError as error:
            _LOGGER.error("Could not finish the last change of a layout: %s", error)

    journal = hass.data[_JOURNAL] = Journal(hass, save_library)
    await journal.async_replay(replay)


def layout_document(hass: HomeAssistant, entry: ConfigEntry) -> dict[str, Any]:
    """Return the layout as a document, without the library."""
    layout = with_registry_values(hass, entry, layout_of(entry))
    return write_document(layout, segment_lights(hass), light_names(hass, entry, layout))


def unreadable_items(entry: ConfigEntry) -> list[Unreadable]:
    return [
        Unreadable(_SECTIONS[subentry.subentry_type], item_id, subentry.title)
        for item_id, subentry in unreadable_subentries(entry).items()
    ]


class Replaced(NamedTuple):
    """What `async_set_layout` has done."""

    deleted_lights: list[dict[str, str | None]]
    """The name and the entity id of each."""
    by_wled_state: bool


async def async_set_layout(hass: HomeAssistant, entry: PixelChainConfigEntry, document: object) -> Replaced:
    """Apply a document, given as an object or as text, or take WLED's segments.

    It is all or nothing, also through a power cut, and it is on disk when this returns.
    """
    extras = Extras({}, {})
    library = get_home(hass).library

    def read(current: Layout) -> Layout:
        nonlocal extras
        current = with_registry_values(hass, entry, current)
        layout, extras = read_document(
            document,
            current,
            ulid_now,
            segment_lights(hass),
            unreadable_items(entry),
            library_keys=library.keys,
            group_lights=light_entity_ids(hass, current.groups),
        )
        return with_area_names(hass, layout)

    async with _edit_lock(entry):
        if isinstance(document, str):
            document = await hass.async_add_executor_job(load_text, document)
        document = await async_pack_maps(hass, document)
        while True:
            layout = await async_checked(hass, entry, read)
            maps = library.including(library.parse(extras.library)).maps
            check_maps(layout, layout_of(entry), maps)
            layouts = get_home(hass).topology.layouts | {entry.entry_id: layout}
            check_replaced_maps(layouts.values(), library.current.maps, maps)
            change = LayoutChange(
                entry.entry_id,
                changes_for(entry, layout),
                light_settings(layout, extras.names),
                library.checked(extras.library),
            )
            before = layout_of(entry)
            lights: dict[str, Segment | Group] = {**before.segments, **before.groups}
            entity_ids = light_entity_ids(
                hass, gone := [key for key in change.subentries.removed if key in lights]
            )
            if await async_commit(hass, [change], {entry: before}):
                deleted = [{"name": lights[key].name, "entity_id": entity_ids.get(key)} for key in gone]
                return Replaced(deleted, isinstance(document, Mapping) and is_from_wled(document))


async def async_commit(
    hass: HomeAssistant, changes: Sequence[LayoutChange], checked_against: Mapping[ConfigEntry, Layout]
) -> bool:
    """Apply changes through the journal. Return False, with nothing done, if they need a new check."""
    async with hass.data[_JOURNAL].recorded(changes):
        # An entry may have changed while the journal was being written.
        for entry, layout in checked_against.items():
            if hass.config_entries.async_get_entry(entry.entry_id) is None or layout_of(entry) != layout:
                return False
        await _async_remove_ahead(hass, changes)
        set_ups = apply_all(hass, changes)
        get_home(hass).layouts.refresh(by_document=True)
        for entry in checked_against:
            if entry.state is ConfigEntryState.LOADED:
                await entry.runtime_data.async_reconcile()
    if set_ups:
        await asyncio.wait(set_ups)
    for hub in filter(None, (get_home(hass).hubs.get(change.entry_id) for change in changes)):
        await hub.async_settle()
    return True


async def _async_remove_ahead(hass: HomeAssistant, changes: Sequence[LayoutChange]) -> None:
    # A segment that is also written is moving to another bridge, and keeps its entities.
    written = {subentry["subentry_id"] for change in changes for subentry in change.subentries.written}
    if any(change.subentries.removed for change in changes):
        # The library may have filled up since the check. Let it refuse while nothing has been removed.
        for change in changes:
            get_home(hass).library.parse(change.library)
    for change in changes:
        if entry := hass.config_entries.async_get_entry(change.entry_id):
            removed = [item_id for item_id in change.subentries.removed if item_id not in written]
            await async_remove_lights(hass, entry, removed)


async def async_edit_layout(hass: HomeAssistant, entry: PixelChainConfigEntry, edit: Edit) -> None:
    """Apply a change to whatever the layout is once earlier changes are done. All or nothing."""
    async with checked_edit(hass, entry, edit) as layout:
        changes = changes_for(entry, layout)
        await async_remove_lights(hass, entry, changes.removed)
        apply_changes(hass, entry, changes)
        await entry.runtime_data.async_reconcile()


@asynccontextmanager
async def checked_edit(
    hass: HomeAssistant, entry: PixelChainConfigEntry, edit: Edit
) -> AsyncIterator[Layout]:
    """Give the checked result of an edit, for the caller to write. Other edits wait meanwhile."""
    async with _edit_lock(entry):
        layout = await async_checked(hass, entry, edit)
        check_maps(layout, layout_of(entry), get_home(hass).library.current.maps)
        yield layout


@asynccontextmanager
async def edit_locks(*entries: ConfigEntry) -> AsyncIterator[None]:
    """Make other edits of these bridges wait. Locks are taken in one order, or two callers could stall."""
    async with AsyncExitStack() as stack:
        for entry in sorted(entries, key=lambda each: each.entry_id):
            await stack.enter_async_context(_edit_lock(entry))
        yield


def is_being_edited(entry: ConfigEntry) -> bool:
    """Tell whether a change comes from one of our edits, and not from Home Assistant's own menu."""
    return _edit_lock(entry).locked()


def _edit_lock(entry: ConfigEntry) -> asyncio.Lock:
    return _EDIT_LOCKS.setdefault(entry, asyncio.Lock())


async def async_checked(hass: HomeAssistant, entry: PixelChainConfigEntry, edit: Edit) -> Layout:
    others = [other for other in hass.config_entries.async_entries(DOMAIN) if other is not entry]
    while True:
        current = layout_of(entry)
        layout = with_entry_ids(hass, edit(current), current)
        check_layout(
            layout, current, (group for other in others for group in layout_of(other).groups.values())
        )
        check_loaded(entry)
        await async_check_change(entry.runtime_data.connection, layout, current)
        check_loaded(entry)
        # Home Assistant may have deleted or renamed a subentry while the bridge was answering.
        if layout_of(entry) == current:
            return layout


def check_loaded(entry: ConfigEntry) -> None:
    if entry.state is not ConfigEntryState.LOADED:
        raise InputError("bridge_not_loaded", item=entry.title)
