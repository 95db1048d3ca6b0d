"""Writes Home Assistant's own files at once: its config entries and its registries.

Home Assistant saves each after its own delay, of up to three minutes, and only logs a failure. It has no
public way to save sooner, so this module uses private names. The end-to-end tests fail if they change.
"""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.storage import get_internal_store_manager


async def async_write_core_files(hass: HomeAssistant) -> None:
    """Write every file that a layout can change. Raises one of `WRITE_ERRORS` if a write fails."""
    for owner in (hass.config_entries, ar.async_get(hass), dr.async_get(hass), er.async_get(hass)):
        store = owner._store
        async with store._write_lock:
            get_internal_store_manager(hass).async_invalidate(store.key)
            await store._async_write_data(
                {
                    "version": store.version,
                    "minor_version": store.minor_version,
                    "key": store.key,
                    "data_func": owner._data_to_save,
                }
            )
