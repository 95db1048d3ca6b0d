"""What Home Assistant's registries know about a layout's items: entity ids, areas, and what is hidden."""

from dataclasses import replace

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, valid_entity_id
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN, SUBENTRY_SEGMENT
from ..engine.model.errors import InputError
from ..engine.model.layout import Group, Layout, Segment, Supply


def segment_lights(hass: HomeAssistant) -> dict[str, str]:
    """Return the entity id of every segment in the home, or its own id while it has no entity."""
    entities = er.async_get(hass)
    return {
        segment_id: entities.async_get_entity_id(Platform.LIGHT, DOMAIN, segment_id) or segment_id
        for entry in hass.config_entries.async_entries(DOMAIN)
        for segment_id, subentry in entry.subentries.items()
        if subentry.subentry_type == SUBENTRY_SEGMENT
    }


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


def _device(hass: HomeAssistant, entry: ConfigEntry, item_id: str) -> dr.DeviceEntry | None:
    return dr.async_get(hass).async_get_device_by_identifier((DOMAIN, item_id), entry.entry_id)


def _light(hass: HomeAssistant, item_id: str) -> er.RegistryEntry | None:
    entities = er.async_get(hass)
    return entities.async_get(entities.async_get_entity_id(Platform.LIGHT, DOMAIN, item_id) or "")


def as_placed(hass: HomeAssistant, entry: ConfigEntry, layout: Layout) -> Layout:
    """Return a layout for a backup: with today's areas, hidden lights and relays' entity ids."""

    def area(item: Segment | Group) -> str | None:
        device = _device(hass, entry, item.id)
        return area_name(hass, device.area_id) if device else item.area

    def hidden(segment: Segment) -> bool:
        light = _light(hass, segment.id)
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


def update_placing(hass: HomeAssistant, entry: ConfigEntry, layout: Layout) -> None:
    """Move, hide or show the lights that exist already, where a document says so."""
    items: list[Segment | Group] = [*layout.segments.values(), *layout.groups.values()]
    for item in items:
        if item.area and (device := _device(hass, entry, item.id)):
            area = ar.async_get(hass).async_get_or_create(item.area)
            dr.async_get(hass).async_update_device(device.id, area_id=area.id)
        if isinstance(item, Segment) and (light := _light(hass, item.id)) and light.hidden != item.hidden:
            hider = er.RegistryEntryHider.USER if item.hidden else None
            er.async_get(hass).async_update_entity(light.entity_id, hidden_by=hider)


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
