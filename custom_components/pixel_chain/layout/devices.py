"""Devices. None of their ids depends on the board, so that a board can be replaced."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr

from ..bridge.link import BridgeInfo
from ..const import DOMAIN
from .lookup import registered_device
from .names import forget_other_name

MANUFACTURER = "Pixel Chain"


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


def rename_devices(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Give the devices the titles of the entry and its subentries."""
    titles = {entry.entry_id: entry.title} | {key: each.title for key, each in entry.subentries.items()}
    for item_id, title in titles.items():
        if device := registered_device(hass, entry.entry_id, item_id):
            rename_device(hass, device, item_id, title)


def rename_device(hass: HomeAssistant, device: dr.DeviceEntry, item_id: str, title: str) -> None:
    """A new title also replaces the name that the user has given a light in Home Assistant."""
    if device.name != title:
        dr.async_get(hass).async_update_device(device.id, name=title)
        forget_other_name(hass, item_id, title)
