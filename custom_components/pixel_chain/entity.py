"""The base of every entity."""

from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import Entity

from .const import DOMAIN
from .runtime.devices import MANUFACTURER
from .runtime.hub import Hub


class PixelChainEntity(Entity):
    """An entity of a segment, a group or a supply, or else of the bridge itself."""

    _attr_has_entity_name = True
    _attr_should_poll = False

    def __init__(self, hub: Hub, item_id: str | None, key: str | None = None) -> None:
        self.hub = hub
        self.item_id = item_id or hub.entry.entry_id
        self._attr_unique_id = f"{self.item_id}_{key}" if key else self.item_id
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, self.item_id)})
        if item_id:
            subentry = hub.entry.subentries[item_id]
            placed = hub.layout.segments.get(item_id) or hub.layout.groups.get(item_id)
            self._attr_device_info = DeviceInfo(
                identifiers={(DOMAIN, item_id)},
                manufacturer=MANUFACTURER,
                model=subentry.subentry_type.capitalize(),
                name=subentry.title,
                suggested_area=placed.area if placed else None,
                via_device_id=hub.device.id,
            )
