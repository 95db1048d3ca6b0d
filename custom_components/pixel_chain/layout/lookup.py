"""From the id of a segment or a group to its entries in Home Assistant's registries."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN


def light_entity_id(hass: HomeAssistant, item_id: str) -> str | None:
    """Return the entity id of a segment or a group, whether or not its bridge is loaded."""
    return er.async_get(hass).async_get_entity_id(Platform.LIGHT, DOMAIN, item_id)


def registered_light(hass: HomeAssistant, item_id: str) -> er.RegistryEntry | None:
    return er.async_get(hass).async_get(light_entity_id(hass, item_id) or "")


def registered_device(hass: HomeAssistant, entry_id: str, item_id: str) -> dr.DeviceEntry | None:
    return dr.async_get(hass).async_get_device_by_identifier((DOMAIN, item_id), entry_id)
