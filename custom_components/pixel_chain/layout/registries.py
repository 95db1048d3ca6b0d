"""What Home Assistant's registries know about a layout's items: entity ids, names, areas, what is hidden."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, valid_entity_id
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import slugify

from ..const import DOMAIN, SUBENTRY_SEGMENT
from ..engine.document.names import LightNames
from ..engine.model.errors import InputError
from ..engine.model.layout import Group, Layout, Segment, Supply
from .lookup import light_entity_id, registered_device, registered_light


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
