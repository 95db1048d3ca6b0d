"""Whether the bridge is connected, and whether a supply's limit is dimming its lights."""

from typing import override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import PixelChainEntity, SupplyEntity
from .runtime.hub import Hub, PixelChainConfigEntry
from .storage.subentries import unreadable_subentries

PARALLEL_UPDATES = 0

LIMITING = BinarySensorEntityDescription(key="limiting", translation_key="limiting")


async def async_setup_entry(
    hass: HomeAssistant, entry: PixelChainConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    hub = entry.runtime_data
    async_add_entities([ConnectivitySensor(hub)])
    await hub.async_keep_entities(
        lambda layout: [supply for supply in layout.supplies if supply not in unreadable_subentries(entry)],
        lambda supply: [LimitingSensor(hub, supply, LIMITING)],
    )


class ConnectivitySensor(PixelChainEntity, BinarySensorEntity):
    """On while the bridge is connected."""

    _attr_device_class = BinarySensorDeviceClass.CONNECTIVITY
    _attr_entity_category = EntityCategory.DIAGNOSTIC

    def __init__(self, hub: Hub) -> None:
        super().__init__(hub, None, "connectivity")

    @property
    @override
    def is_on(self) -> bool:
        return self.hub.connection.available

    @override
    async def async_added_to_hass(self) -> None:
        self.async_on_remove(self.hub.on_availability(self.async_write_ha_state))


class LimitingSensor(SupplyEntity, BinarySensorEntity):
    """On while the supply's limit dims its lights."""

    @override
    def read(self) -> None:
        self._attr_is_on = self.meter.limiting
