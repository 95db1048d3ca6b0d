"""Restoring a backup of the whole home, as one change. Bridges that it doesn't hold stay as they are."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
import re

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant
from homeassistant.util.ulid import ulid_now

from ..bridge.foreign import PROTOCOLS
from ..bridge.link import LinkError, without_secrets
from ..bridge.links import clean_device
from ..const import DOMAIN
from ..engine.document.backup import Backup, SavedBridge, named_ids, read_backup
from ..engine.document.names import LightNames
from ..engine.document.read import read_document
from ..engine.document.text import load_text
from ..engine.model.errors import InputError
from ..engine.model.layout import Item, Layout
from ..engine.parsing.spelling import find
from ..engine.parsing.typed import tidy
from ..home import get_home
from ..hubs.port_claims import async_check_unclaimed
from ..layout.registries import segment_lights, with_area_names, with_registry_values
from ..layout.registry_settings import USUAL_DEVICE, USUAL_ENTITY, RegistrySettings
from ..layout.subentries import layout_of
from .change import BridgeSettings, Change, NewBridge
from .commit import naming_bridge
from .documents import add_light_settings, unreadable_items

NO_PORT = "/dev/no-port-chosen"
"""The port of a restored bridge whose own belongs to something else here. Opening that could disturb it."""

_ULID = re.compile("[0-9A-Z]{26}")


@dataclass(slots=True)
class _Bridge:
    """A bridge of the backup, on its way to a change."""

    saved: SavedBridge
    entry: ConfigEntry | None = None
    """The bridge of this home that it replaces."""
    current: Layout = field(default_factory=Layout)
    layout: Layout = field(default_factory=Layout)
    names: dict[str, LightNames] = field(default_factory=dict)
    new_id: str = field(default_factory=ulid_now)

    @property
    def id(self) -> str:
        return self.entry.entry_id if self.entry else self.new_id


async def async_read_backup(hass: HomeAssistant, document: object) -> Backup:
    """Read a backup that is given as an object or as text."""
    if isinstance(document, str):
        document = await hass.async_add_executor_job(load_text, document)
    return await hass.async_add_executor_job(read_backup, document, get_home(hass).library.keys)


async def async_restoring(hass: HomeAssistant, backup: Backup) -> Change:
    """Return the change that restores a backup."""
    bridges = _matched(hass, backup)
    _take_current(hass, bridges)
    if backup.devices:
        _forget_areas(bridges)
    await _async_read_layouts(hass, bridges)
    _link_members(bridges)
    inputs_off, former_names = list[str](), dict[str, list[str]]()
    for bridge in bridges:
        saved, layout = bridge.saved, bridge.layout
        inputs_off += [key for key, item in layout.inputs.items() if item.name in saved.inputs_off]
        for items, had in (
            (layout.groups, saved.former_group_names),
            (layout.inputs, saved.former_input_names),
        ):
            former_names |= {key: had[item.name] for key, item in items.items() if item.name in had}
    return Change(
        {bridge.id: bridge.layout for bridge in bridges},
        {bridge.id: await _async_settings(hass, bridge) for bridge in bridges},
        backup.library,
        _registry_settings(hass, backup, bridges),
        is_restore=True,
        inputs_off=inputs_off,
        former_names=former_names,
    )


def _matched(hass: HomeAssistant, backup: Backup) -> list[_Bridge]:
    """Find each bridge in this home: by its id, else by its board's, else by a foreign board's address."""
    bridges = [_Bridge(saved) for saved in backup.bridges]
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


def _forget_areas(bridges: list[_Bridge]) -> None:
    """A layout that names no area keeps the present one. A backup's devices say that there was none."""
    for bridge in bridges:
        bridge.current = replace(
            bridge.current,
            segments={key: replace(each, area=None) for key, each in bridge.current.segments.items()},
            groups={key: replace(each, area=None) for key, each in bridge.current.groups.items()},
        )


async def _async_read_layouts(hass: HomeAssistant, bridges: list[_Bridge]) -> None:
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
        with naming_bridge(bridge.saved.name):
            layout, extras = await hass.async_add_executor_job(read)
        bridge.layout, bridge.names = with_area_names(hass, layout), extras.names


def _link_members(bridges: list[_Bridge]) -> None:
    """Find the members on other bridges by the backup's entity ids, which may be taken in this home."""
    ids = {bridge.names[key].entity_id: key for bridge in bridges for key in bridge.layout.segments}
    for bridge in bridges:
        groups = {
            key: replace(group, segments=tuple(dict.fromkeys(ids.get(each, each) for each in group.segments)))
            for key, group in bridge.layout.groups.items()
        }
        bridge.layout = replace(bridge.layout, groups=groups).with_lights(lambda light: ids.get(light, light))


async def _async_settings(hass: HomeAssistant, bridge: _Bridge) -> BridgeSettings:
    """A bridge that is set up already keeps its port and its board."""
    saved = bridge.saved
    if bridge.entry:
        return BridgeSettings(saved.name, saved.options)
    try:
        await async_check_unclaimed(hass, device := clean_device(saved.device))
    except LinkError:
        device = NO_PORT
    return BridgeSettings(saved.name, saved.options, NewBridge(saved.board, device, saved.disabled))


def _registry_settings(hass: HomeAssistant, backup: Backup, bridges: list[_Bridge]) -> RegistrySettings:
    ids = dict(_ids_here(hass, backup, bridges))
    registry = RegistrySettings(
        {key: USUAL_ENTITY | each for key, each in backup.entities.items() if key.partition("_")[0] in ids},
        {key: USUAL_DEVICE | each for key, each in backup.devices.items() if key in ids},
    ).with_ids(ids)
    # The layouts come last, since they are what people edit by hand.
    for bridge in bridges:
        add_light_settings(registry, bridge.layout, bridge.names)
    return registry


def _ids_here(hass: HomeAssistant, backup: Backup, bridges: list[_Bridge]) -> Iterator[tuple[str, str]]:
    """Pair each id of the backup with the one that its item has here. This home's own item keeps its own."""
    for bridge in bridges:
        yield bridge.saved.id, bridge.id
        for section in ("supplies", "segments", "groups", "inputs", "buttons"):
            items: Mapping[str, Item] = getattr(bridge.layout, section)
            by_id = {key.upper(): key for key in items}
            by_name = {tidy(item.name): key for key, item in items.items()}
            for given, name in named_ids(bridge.saved.layout, section):
                if key := by_id.get(given) or by_name.get(tidy(name)):
                    yield given, key
    scenes = get_home(hass).library.scenes.items
    for given, name in named_ids(backup.library, "scenes"):
        yield given, scenes[here].id if (here := find(name, scenes)) else given
