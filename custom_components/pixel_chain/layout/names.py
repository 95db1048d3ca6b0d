"""A light has one name: the one that it was last given, in Home Assistant or in its layout.

Home Assistant keeps a name that the user gives an entity or a device apart from ours, and shows it instead.
So the forms and the card show that name too, and a rename of ours removes it. It is not copied into the
layout, whose documents may still refer to the segment by its name there.
"""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..engine.model.layout import Group, Segment
from ..engine.parsing.typed import parse_name
from .lookup import registered_device, registered_light


def _entries(hass: HomeAssistant, item_id: str) -> tuple[er.RegistryEntry | None, dr.DeviceEntry | None]:
    light = registered_light(hass, item_id)
    if light is None or light.config_entry_id is None:
        return None, None
    return light, registered_device(hass, light.config_entry_id, item_id)


def name_by_user(hass: HomeAssistant, item_id: str) -> str | None:
    """Return the name that the user has given a light, or its device, in Home Assistant."""
    light, device = _entries(hass, item_id)
    return (light.name if light else None) or (device.name_by_user if device else None)


def shown_name(hass: HomeAssistant, item: Segment | Group) -> str:
    return name_by_user(hass, item.id) or item.name


def name_to_store(hass: HomeAssistant, former: Segment | Group | None, typed: object) -> str:
    """Read the name that comes back from a form or the card. One that is left as shown changes nothing."""
    if former and typed == shown_name(hass, former):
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
