"""Applying checked changes of one or more bridges, all in one turn of the event loop."""

import asyncio
from collections.abc import Sequence
from types import MappingProxyType

from homeassistant.config_entries import SOURCE_IMPORT, ConfigEntry, ConfigEntryDisabler
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import async_get_platforms

from ..const import DOMAIN, SUBENTRY_SEGMENT
from ..home import get_home
from ..layout.members import awaited_lights, link_awaited_members
from ..layout.registries import update_lights
from ..layout.subentries import SubentryChanges, apply_changes, layout_of
from .journal import BridgeSettings, LayoutChange


def apply_all(hass: HomeAssistant, changes: Sequence[LayoutChange]) -> list[asyncio.Task[None]]:
    """Apply changes, and return the tasks that set up new bridges. Applying them twice does no harm."""
    home = get_home(hass)
    # The library goes first, since only it can still refuse: it may have filled up meanwhile.
    for parsed in [home.library.parse(change.library) for change in changes]:
        home.library.add(parsed)
    if any(change.bridge for change in changes):
        # A bridge that was deleted while we weren't running has left its looks. They must not light it again.
        home.states.renew()
    restored = [change.bridge for change in changes if change.bridge]
    # Before the inputs exist, so that none of these opens its port for a moment.
    home.inputs.keep_off(key for bridge in restored for key in bridge.inputs_off)
    set_ups = [
        task for each in changes if each.bridge and (task := _put_bridge(hass, each.entry_id, each.bridge))
    ]
    found = [
        (entry, each) for each in changes if (entry := hass.config_entries.async_get_entry(each.entry_id))
    ]
    # Remove last: Home Assistant would delete the entities of a segment that moves to another bridge.
    for entry, change in found:
        arriving = [each for each in change.subentries.written if each["subentry_type"] == SUBENTRY_SEGMENT]
        apply_changes(hass, entry, SubentryChanges(change.subentries.written, []))
        for subentry in arriving:
            _take_over(hass, entry, subentry["subentry_id"])
    for entry, change in found:
        apply_changes(hass, entry, SubentryChanges([], change.subentries.removed))
    awaited = set().union(*(awaited_lights(layout_of(e)) for e in hass.config_entries.async_entries(DOMAIN)))
    for entry, change in found:
        update_lights(hass, entry, change.lights, awaited)
    link_awaited_members(hass)
    # After the items exist, since the names of unknown items are forgotten.
    for bridge in restored:
        home.layouts.add_former_names(bridge.former_group_names)
        home.inputs.add_former_names(bridge.former_input_names)
    return set_ups


def _put_bridge(hass: HomeAssistant, entry_id: str, bridge: BridgeSettings) -> asyncio.Task[None] | None:
    """Give an entry its name and options, or add it. An entry that exists keeps its board and its port."""
    entries = hass.config_entries
    if entry := entries.async_get_entry(entry_id):
        entries.async_update_entry(entry, title=bridge.name, options=bridge.options)
        return None
    if entries.async_entry_for_domain_unique_id(DOMAIN, bridge.board):
        return None
    for flow in entries.flow.async_progress_by_handler(DOMAIN, match_context={"unique_id": bridge.board}):
        entries.flow.async_abort(flow["flow_id"])
    # A flow could make only one entry, and not with the id that the journal knows it by.
    entry = ConfigEntry(
        entry_id=entry_id,
        domain=DOMAIN,
        title=bridge.name,
        unique_id=bridge.board,
        data={CONF_DEVICE: bridge.device},
        options=bridge.options,
        disabled_by=ConfigEntryDisabler.USER if bridge.disabled else None,
        source=SOURCE_IMPORT,
        discovery_keys=MappingProxyType({}),
        subentries_data=(),
        version=1,
        minor_version=1,
    )
    # The task starts at once, so the entry exists when this returns. Its set-up goes on later.
    return hass.async_create_task(entries.async_add(entry), eager_start=True)


def _take_over(hass: HomeAssistant, entry: ConfigEntry, segment_id: str) -> None:
    """If another bridge has a segment's device and entities, move them to this one, whose hub adds them."""
    devices, entities = dr.async_get(hass), er.async_get(hass)
    for other in hass.config_entries.async_entries(DOMAIN):
        device = devices.async_get_device_by_identifier((DOMAIN, segment_id), other.entry_id)
        if other is entry or not (device or segment_id in other.subentries):
            continue
        if former := other.subentries.get(segment_id):
            # Keep the keys that a later release has added.
            subentry = entry.subentries[segment_id]
            hass.config_entries.async_update_subentry(entry, subentry, data={**former.data, **subentry.data})
        for entity in er.async_entries_for_config_entry(entities, other.entry_id):
            if entity.config_subentry_id == segment_id:
                _release(hass, entity.entity_id)
                entities.async_update_entity(
                    entity.entity_id, config_entry_id=entry.entry_id, config_subentry_id=segment_id
                )
        if device:
            bridge = devices.async_get_device_by_identifier((DOMAIN, entry.entry_id), entry.entry_id)
            devices.async_update_device(
                device.id,
                new_config_entry_id=entry.entry_id,
                new_config_subentry_id=segment_id,
                via_device_id=bridge.id if bridge else None,
            )


def _release(hass: HomeAssistant, entity_id: str) -> None:
    """Take a running entity from its old bridge. It stays in the registry."""
    for platform in async_get_platforms(hass, DOMAIN):
        if entity_id in platform.entities:
            hass.async_create_task(platform.async_remove_entity(entity_id), eager_start=True)
