"""Restoring a backup of the whole home: everything is checked first, and then applied in one step."""

import asyncio
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
import re

from homeassistant.config_entries import SOURCE_IGNORE, ConfigEntry, ConfigEntryState
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.ulid import ulid_now

from ..bridge.foreign import PROTOCOLS
from ..bridge.link import LinkError, without_secrets
from ..bridge.links import clean_device
from ..const import DOMAIN
from ..core.errors import sentence
from ..engine.document.backup import Backup, SavedBridge, read_backup
from ..engine.document.checks import check_layout
from ..engine.document.maps import check_replaced_maps
from ..engine.document.names import LightNames
from ..engine.document.read import read_document
from ..engine.document.text import load_text
from ..engine.model.errors import InputError, PixelChainError
from ..engine.model.layout import Group, Input, Layout
from ..home import get_home
from ..hubs.fitting import async_check_change
from ..hubs.port_claims import async_check_unclaimed
from ..layout.registries import (
    light_settings,
    segment_lights,
    with_area_names,
    with_entry_ids,
    with_registry_values,
)
from ..layout.subentries import SubentryChanges, changes_for, layout_of, subentries_of
from ..library.maps import MapKind, async_pack_maps
from .editing import async_commit, edit_locks, unreadable_items
from .journal import BridgeSettings, LayoutChange

NO_PORT = "/dev/no-port-chosen"
"""The port of a restored bridge whose own belongs to something else here. Opening that could disturb it."""

_ULID = re.compile("[0-9A-Z]{26}")
_RESTORING: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_restoring")


@dataclass(slots=True)
class _Bridge:
    """A bridge of the backup, on its way to a change."""

    saved: SavedBridge
    entry: ConfigEntry | None
    """The bridge of this home that it replaces."""
    current: Layout = field(default_factory=Layout)
    layout: Layout = field(default_factory=Layout)
    names: dict[str, LightNames] = field(default_factory=dict)


async def async_read_backup(hass: HomeAssistant, document: object) -> Backup:
    """Read a backup that is given as an object or as text."""
    if isinstance(document, str):
        document = await hass.async_add_executor_job(load_text, document)
    backup = read_backup(document, get_home(hass).library.keys)
    return replace(backup, library=await async_pack_maps(hass, backup.library))


def replaced_entries(hass: HomeAssistant, backup: Backup) -> list[ConfigEntry]:
    """Return the bridges of this home whose layouts the backup would replace."""
    return [bridge.entry for bridge in _matched(hass, backup) if bridge.entry]


async def async_restore(hass: HomeAssistant, backup: Backup) -> list[ConfigEntry]:
    """Restore a backup, and return its bridges once each has been looked for.

    It is all or nothing, also through a power cut. Bridges that the backup doesn't hold stay as they are.
    """
    async with hass.data.setdefault(_RESTORING, asyncio.Lock()):
        while True:
            bridges = _matched(hass, backup)
            async with edit_locks(*(bridge.entry for bridge in bridges if bridge.entry)):
                before = {bridge.entry: layout_of(bridge.entry) for bridge in bridges if bridge.entry}
                changes = await _async_changes(hass, bridges)
                _check_maps(hass, backup, bridges)
                # No bridge has an empty id, so this change is of the library alone.
                library = get_home(hass).library.checked(backup.library)
                of_library = LayoutChange("", SubentryChanges([], []), {}, library)
                for bridge in bridges:
                    if not bridge.entry:
                        await async_stop_ignoring(hass, bridge.saved.board)
                if await async_commit(hass, [of_library, *changes], before):
                    return [
                        e for each in changes if (e := hass.config_entries.async_get_entry(each.entry_id))
                    ]


def _check_maps(hass: HomeAssistant, backup: Backup, bridges: list[_Bridge]) -> None:
    """The backup's maps replace those of their names, also on the bridges that it doesn't hold."""
    home, replaced = get_home(hass), {bridge.entry.entry_id for bridge in bridges if bridge.entry}
    others = [layout for key, layout in home.topology.layouts.items() if key not in replaced]
    parsed = home.library.parse({MapKind.key: backup.library.get(MapKind.key)})
    check_replaced_maps(others, home.library.current.maps, home.library.including(parsed, MapKind.key).maps)


def is_connected(entry: ConfigEntry) -> bool:
    return entry.state is ConfigEntryState.LOADED and entry.runtime_data.connection.available


def _matched(hass: HomeAssistant, backup: Backup) -> list[_Bridge]:
    """Find each bridge in this home: by its id, else by its board's, else by a foreign board's address."""
    bridges = [_Bridge(saved, None) for saved in backup.bridges]
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    unmatched = list(entries)
    for is_same in (_has_same_id, _has_same_board, _has_same_foreign_address):
        for bridge in bridges:
            if not bridge.entry and (entry := next((e for e in unmatched if is_same(bridge.saved, e)), None)):
                bridge.entry = entry
                unmatched.remove(entry)
    for bridge in bridges:
        if not bridge.entry and (
            other := next((e for e in entries if _has_same_board(bridge.saved, e)), None)
        ):
            raise InputError("backup_board_taken", bridge=bridge.saved.name, other=other.title)
    return bridges


def _has_same_id(saved: SavedBridge, entry: ConfigEntry) -> bool:
    return saved.id == entry.entry_id.upper()


def _has_same_board(saved: SavedBridge, entry: ConfigEntry) -> bool:
    return saved.board == entry.unique_id


def _has_same_foreign_address(saved: SavedBridge, entry: ConfigEntry) -> bool:
    """A board with other firmware has no id of its own: it gets a new one whenever it is added."""
    device = without_secrets(clean_device(saved.device))
    return device.partition("://")[0] in PROTOCOLS and device == without_secrets(entry.data[CONF_DEVICE])


@contextmanager
def _naming(bridge: _Bridge) -> Iterator[None]:
    """Let an error say which bridge it is about."""
    try:
        yield
    except PixelChainError as error:
        raise InputError("backup_bridge_refused", bridge=bridge.saved.name, reason=sentence(error)) from error


async def _async_changes(hass: HomeAssistant, bridges: list[_Bridge]) -> list[LayoutChange]:
    _take_current(hass, bridges)
    entries = hass.config_entries.async_entries(DOMAIN)
    taken = {item_id for entry in entries for item_id in (entry.entry_id, *entry.subentries)}

    def claim_id(given: str) -> bool:
        is_free = bool(_ULID.fullmatch(given)) and given not in taken
        taken.add(given)
        return is_free

    lights = segment_lights(hass)
    for bridge in bridges:
        read = partial(
            read_document,
            bridge.saved.layout,
            bridge.current,
            ulid_now,
            # The lights of other bridges are looked up later, when all have been read.
            {key: lights[key] for key in bridge.current.segments if key in lights},
            unreadable_items(bridge.entry) if bridge.entry else (),
            library_keys=(),
            claim_id=claim_id,
        )
        with _naming(bridge):
            layout, extras = await hass.async_add_executor_job(read)
        # A relay may be missing: its own integration may be restored after this one.
        bridge.layout, bridge.names = (
            with_entry_ids(hass, with_area_names(hass, layout), layout),
            extras.names,
        )
    _link_members(bridges)
    changes = []
    for bridge in bridges:
        with _naming(bridge):
            await hass.async_add_executor_job(check_layout, bridge.layout, bridge.current)
            if bridge.entry and is_connected(bridge.entry):
                await async_check_change(bridge.entry.runtime_data.connection, bridge.layout, bridge.current)
        if bridge.entry:
            entry_id = bridge.entry.entry_id
        else:
            is_free = claim_id(bridge.saved.id) and not hass.config_entries.async_get_entry(bridge.saved.id)
            entry_id = bridge.saved.id if is_free else ulid_now()
        changes.append(await _async_change(hass, bridge, entry_id))
    return changes


def _take_current(hass: HomeAssistant, bridges: list[_Bridge]) -> None:
    """Take each bridge's present layout. A segment that has moved since counts to its old bridge."""
    for bridge in bridges:
        if bridge.entry:
            current = with_registry_values(hass, bridge.entry, layout_of(bridge.entry))
            bridge.current = replace(current, segments=dict(current.segments))
    saved_on = {segment_id: bridge for bridge in bridges for segment_id in bridge.saved.segment_ids}
    for bridge in bridges:
        for segment_id in bridge.current.segments.keys() & saved_on.keys() - bridge.saved.segment_ids:
            saved_on[segment_id].current.segments[segment_id] = bridge.current.segments.pop(segment_id)


def _link_members(bridges: list[_Bridge]) -> None:
    """Find the members on other bridges by the backup's entity ids, which may be taken in this home."""
    ids = {bridge.names[key].entity_id: key for bridge in bridges for key in bridge.layout.segments}
    for bridge in bridges:
        groups = {
            key: replace(group, segments=tuple(dict.fromkeys(ids.get(each, each) for each in group.segments)))
            for key, group in bridge.layout.groups.items()
        }
        inputs = {
            key: replace(item, light=item.light and ids.get(item.light, item.light))
            for key, item in bridge.layout.inputs.items()
        }
        bridge.layout = replace(bridge.layout, groups=groups, inputs=inputs)


async def _async_change(hass: HomeAssistant, bridge: _Bridge, entry_id: str) -> LayoutChange:
    saved = bridge.saved
    if bridge.entry:
        device, subentries = NO_PORT, changes_for(bridge.entry, bridge.layout)
    else:
        device, subentries = (
            clean_device(saved.device),
            SubentryChanges(list(subentries_of(bridge.layout)), []),
        )
        try:
            await async_check_unclaimed(hass, device)
        except LinkError:
            device = NO_PORT
    settings = BridgeSettings(
        saved.name,
        saved.board,
        device,
        saved.options,
        saved.disabled,
        [key for key, item in bridge.layout.inputs.items() if item.name in saved.inputs_off],
        _by_id(saved.former_group_names, bridge.layout.groups),
        _by_id(saved.former_input_names, bridge.layout.inputs),
    )
    return LayoutChange(entry_id, subentries, light_settings(bridge.layout, bridge.names), {}, settings)


def _by_id(by_name: Mapping[str, list[str]], items: Mapping[str, Group | Input]) -> dict[str, list[str]]:
    return {key: by_name[item.name] for key, item in items.items() if item.name in by_name}


async def async_stop_ignoring(hass: HomeAssistant, board_id: str) -> None:
    """Home Assistant has usually discovered a new board by now, and the user may have ignored it."""
    ignored = hass.config_entries.async_entry_for_domain_unique_id(DOMAIN, board_id)
    if ignored and ignored.source == SOURCE_IGNORE:
        await hass.config_entries.async_remove(ignored.entry_id)
