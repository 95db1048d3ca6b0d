"""Who has a port already. Asked before it is opened, since opening alone can restart or cut off a device."""

from collections.abc import Hashable, Iterable
import os

from homeassistant.components import usb
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant

from ..bridge.link import LinkError
from ..bridge.links import VIRTUAL, clean_device
from ..bridge.ports import address_key
from ..const import DOMAIN
from ..engine.model.errors import InputError


def typed_device(typed: str) -> str:
    """Return a port or a URL as it is stored."""
    if not (device := clean_device(typed)):
        raise InputError("missing_value", field=CONF_DEVICE)
    return device


def _identity(device: str) -> Hashable:
    """Return the same for every spelling of a port. It reads links, so it blocks."""
    _, separator, rest = device.partition("://")
    try:
        if not separator:
            return os.path.realpath(device)
        if "://" in rest.partition("?")[0]:  # A protocol over another URL.
            return _identity(rest)
        if rest.startswith(("/", "dev/")):
            return os.path.realpath(f"/{rest.partition('?')[0].lstrip('/')}")
        return address_key(device)
    except ValueError:
        return device


async def async_same_ports(hass: HomeAssistant, device: str, others: Iterable[str]) -> set[str]:
    """Return those of the others that are this port."""
    listed = list(others)
    return await hass.async_add_executor_job(
        lambda: {other for other in listed if _identity(other) == _identity(device)}
    )


async def async_check_unclaimed(hass: HomeAssistant, device: str, own: ConfigEntry | None = None) -> None:
    """Refuse a port that another bridge, integration or app is set to use."""
    if device == VIRTUAL:
        return
    bridges = {
        entry.data[CONF_DEVICE]: entry.title
        for entry in hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        if entry is not own
    }
    for port in await async_same_ports(hass, device, bridges):
        raise LinkError("port_has_bridge", device, user=bridges[port])
    consumers = await usb.async_get_serial_port_consumers(hass, await usb.async_scan_serial_ports(hass))
    for port in await async_same_ports(hass, device, consumers):
        for consumer in consumers[port]:
            entry = hass.config_entries.async_get_entry(consumer.config_entry_id or "")
            if consumer.domain != DOMAIN and (consumer.active or (entry and not entry.disabled_by)):
                raise LinkError("port_configured", device, user=consumer.title)
