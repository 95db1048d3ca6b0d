"""What Home Assistant's registries know about a layout's items: entity ids, names, areas, what is hidden.

A light has one name: the one that it was last given, in Home Assistant or in its layout. Home Assistant keeps
a name that the user gives an entity or a device apart from ours, and shows it instead. So the forms and the
card show that name too, and a rename of ours removes it. It is not copied into the layout, whose documents
may still refer to the segment by its name there.

No id depends on the board, so that a board can be replaced.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, valid_entity_id
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import slugify

from ..bridge.link import BridgeInfo
from ..const import DOMAIN, SUBENTRY_SEGMENT
from ..engine.document.names import LightNames
from ..engine.model.errors import InputError
from ..engine.model.layout import Group, Layout, Segment, Supply
from ..engine.parsing.typed import parse_name

MANUFACTURER = "Pixel Chain"


def light_entity_id(hass: HomeAssistant, item_id: str) -> str | None:
    """Return the entity id of a segment or a group, whether or not its bridge is loaded."""
    return er.async_get(hass).async_get_entity_id(Platform.LIGHT, DOMAIN, item_id)


def registered_light(hass: HomeAssistant, item_id: str) -> er.RegistryEntry | None:
    return er.async_get(hass).async_get(light_entity_id(hass, item_id) or "")


def registered_device(hass: HomeAssistant, entry_id: str, item_id: str) -> dr.DeviceEntry | None:
    return dr.async_get(hass).async_get_device_by_identifier((DOMAIN, item_id), entry_id)


def segment_lights(hass: HomeAssistant) -> dict[str, str]:
    """Return the entity id of every segment in the home, or its own id while it has no entity."""
    return {
        segment_id: light_entity_id(hass, segment_id) or segment_id
        for entry in hass.config_entries.async_entries(DOMAIN)
        for segment_id, subentry in entry.subentries.items()
        if subentry.subentry_type == SUBENTRY_SEGMENT
    }


def light_entity_ids(hass: HomeAssistant, item_ids: Iterable[str]) -> dict[str, str]:
    """Return the entity ids of those of these segments and groups that have one."""
    return {item_id: light for item_id in item_ids if (light := light_entity_id(hass, item_id))}


def area_name(hass: HomeAssistant, area: str | None) -> str | None:
    """Return the name of an area that may be given by its id."""
    known = ar.async_get(hass).async_get_area(area) if area else None
    return known.name if known else area


def with_area_names(hass: HomeAssistant, layout: Layout) -> Layout:
    """Let a document give an area by its id, as the rest of Home Assistant's YAML does."""

    def named[T: (Segment, Group)](items: dict[str, T]) -> dict[str, T]:
        return {
            key: item
            if ar.async_get(hass).async_get_area_by_name(item.area or "")
            else replace(item, area=area_name(hass, item.area))
            for key, item in items.items()
        }

    return replace(layout, segments=named(layout.segments), groups=named(layout.groups))


def with_registry_values(hass: HomeAssistant, entry: ConfigEntry, layout: Layout) -> Layout:
    """Return a layout with the areas, hidden flags and relays' entity ids that the registries hold now."""

    def area(item: Segment | Group) -> str | None:
        device = registered_device(hass, entry.entry_id, item.id)
        return area_name(hass, device.area_id) if device else item.area

    def hidden(segment: Segment) -> bool:
        light = registered_light(hass, segment.id)
        return light.hidden if light else segment.hidden

    return replace(
        layout,
        supplies={
            key: replace(item, relay=relay_entity_id(hass, item)) for key, item in layout.supplies.items()
        },
        segments={
            key: replace(item, area=area(item), hidden=hidden(item)) for key, item in layout.segments.items()
        },
        groups={key: replace(item, area=area(item)) for key, item in layout.groups.items()},
    )


def with_places(
    hass: HomeAssistant, entry: ConfigEntry, layout: Layout, origins: Mapping[str, str]
) -> Layout:
    """Give each new segment the area and the hidden flag that the one it is split from has by now."""
    segments = dict(layout.segments)
    for segment_id, origin in origins.items():
        if light := registered_light(hass, origin):
            device = registered_device(hass, entry.entry_id, origin)
            area = area_name(hass, light.area_id or (device.area_id if device else None))
            segments[segment_id] = replace(segments[segment_id], area=area, hidden=light.hidden)
    return replace(layout, segments=segments)


def _usual_entity_id(name: str) -> str:
    return f"{Platform.LIGHT}.{slugify(name)}"


def light_names(
    hass: HomeAssistant, entry: ConfigEntry, layout: Layout, *, always_entity_id: bool = False
) -> dict[str, LightNames]:
    """Return the entity ids and names that a new bridge would not give these lights by itself."""
    names = {}
    items: list[Segment | Group] = [*layout.segments.values(), *layout.groups.values()]
    for item in items:
        light, device = registered_light(hass, item.id), registered_device(hass, entry.entry_id, item.id)
        names[item.id] = LightNames(
            light.entity_id
            if light and (always_entity_id or light.entity_id != _usual_entity_id(item.name))
            else None,
            (light.name or None) if light else None,
            (device.name_by_user or None) if device else None,
        )
    return names


def remove_orphans(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Remove the devices and entities of deleted subentries.

    Home Assistant saves its registries later than its entries, so a power cut can bring these back.
    """
    devices, entities = dr.async_get(hass), er.async_get(hass)
    for entity in er.async_entries_for_config_entry(entities, entry.entry_id):
        if entity.config_subentry_id and entity.config_subentry_id not in entry.subentries:
            entities.async_remove(entity.entity_id)
    for device in dr.async_entries_for_config_entry(devices, entry.entry_id):
        if device.config_subentry_id and device.config_subentry_id not in entry.subentries:
            devices.async_remove_device(device.id)


def relay_entity_id(hass: HomeAssistant, supply: Supply) -> str | None:
    return supply.relay and (er.async_resolve_entity_id(er.async_get(hass), supply.relay) or supply.relay)


def with_entry_ids(hass: HomeAssistant, layout: Layout, current: Layout) -> Layout:
    """Name each relay by its registry entry where it has one, so that it can be renamed."""
    supplies = dict(layout.supplies)
    for supply in layout.supplies.values():
        if not supply.relay:
            continue
        former = current.supplies.get(supply.id)
        if registered := er.async_get(hass).async_get(supply.relay):
            supplies[supply.id] = replace(supply, relay=registered.id)
        elif not (former and former.relay == supply.relay) and not (
            valid_entity_id(supply.relay) and hass.states.get(supply.relay)
        ):
            raise InputError("unknown_relay", field=f"{supply.name}: relay", value=supply.relay)
    return replace(layout, supplies=supplies)


def running_lights(hass: HomeAssistant) -> list[er.RegistryEntry]:
    """Return the lights of the loaded bridges, except those that are disabled."""
    return [
        light
        for entry in hass.config_entries.async_entries(DOMAIN)
        if entry.state in (ConfigEntryState.LOADED, ConfigEntryState.SETUP_IN_PROGRESS)
        for light in er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
        if light.domain == Platform.LIGHT and not light.disabled
    ]


def _entries(hass: HomeAssistant, item_id: str) -> tuple[er.RegistryEntry | None, dr.DeviceEntry | None]:
    light = registered_light(hass, item_id)
    if light is None or light.config_entry_id is None:
        return None, None
    return light, registered_device(hass, light.config_entry_id, item_id)


def name_by_user(hass: HomeAssistant, item_id: str) -> str | None:
    """Return the name that the user has given a light, or its device, in Home Assistant."""
    light, device = _entries(hass, item_id)
    return (light.name if light else None) or (device.name_by_user if device else None)


def present_name(hass: HomeAssistant, item: Segment | Group) -> str:
    return name_by_user(hass, item.id) or item.name


def name_to_store(hass: HomeAssistant, former: Segment | Group | None, typed: object) -> str:
    """Read the name that comes back from a form or the card. One that is left as shown changes nothing."""
    if former and typed == present_name(hass, former):
        return former.name
    return parse_name(typed, "name")


def forget_other_name(hass: HomeAssistant, item_id: str, name: object) -> None:
    """Remove the names that the user has given a light in Home Assistant, if they would hide this one."""
    if name_by_user(hass, item_id) in (None, name):
        return
    light, device = _entries(hass, item_id)
    if light and light.name:
        er.async_get(hass).async_update_entity(light.entity_id, name=None)
    if device and device.name_by_user:
        dr.async_get(hass).async_update_device(device.id, name_by_user=None)


def register_bridge(hass: HomeAssistant, entry: ConfigEntry, info: BridgeInfo | None) -> dr.DeviceEntry:
    devices = dr.async_get(hass)
    device = devices.async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={(DOMAIN, entry.entry_id)},
        manufacturer=MANUFACTURER,
        name=entry.title,
    )
    if info:
        devices.async_update_device(
            device.id, model=info.model, serial_number=info.id, sw_version=info.firmware or None
        )
    return device


def rename_devices(hass: HomeAssistant, entry: ConfigEntry, *, keep_users_names: bool = False) -> None:
    """Give the devices the titles of the entry and its subentries. A new one replaces the user's name too."""
    titles = {entry.entry_id: entry.title} | {key: each.title for key, each in entry.subentries.items()}
    for item_id, title in titles.items():
        if (device := registered_device(hass, entry.entry_id, item_id)) and device.name != title:
            dr.async_get(hass).async_update_device(device.id, name=title)
            if not keep_users_names:
                forget_other_name(hass, item_id, title)
