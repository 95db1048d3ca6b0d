"""Whether a supply's limit is dimming its lights."""

from typing import override

from homeassistant.components.binary_sensor import BinarySensorEntity, BinarySensorEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import SupplyEntity
from .runtime.hub import PixelChainConfigEntry
from .storage.subentries import unreadable_subentries

PARALLEL_UPDATES = 0

LIMITING = BinarySensorEntityDescription(key="limiting", translation_key="limiting")


async def async_setup_entry(
    hass: HomeAssistant, entry: PixelChainConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    hub = entry.runtime_data
    await hub.async_keep_entities(
        lambda layout: [supply for supply in layout.supplies if supply not in unreadable_subentries(entry)],
        lambda supply: [LimitingSensor(hub, supply, LIMITING)],
    )


class LimitingSensor(SupplyEntity, BinarySensorEntity):
    """On while the supply's limit dims its lights."""

    @override
    def read(self) -> None:
        self._attr_is_on = self.meter.limiting
