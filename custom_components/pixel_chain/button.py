"""An Identify button on each segment."""

from typing import override

from homeassistant.components.button import ENTITY_ID_FORMAT, ButtonDeviceClass, ButtonEntity
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import slugify

from .core.errors import translated
from .engine.model.colour import MAX_BRIGHTNESS, WHITE
from .engine.state.look import Command
from .entity import PixelChainEntity
from .home import get_home
from .hubs.hub import Hub, PixelChainConfigEntry

PARALLEL_UPDATES = 0

_BLINKS = 3
_HALF_WHITE = Command(rgb=WHITE, brightness=MAX_BRIGHTNESS // 2)


async def async_setup_entry(
    hass: HomeAssistant, entry: PixelChainConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    hub = entry.runtime_data
    await hub.async_keep_entities(
        lambda layout: layout.segments, lambda segment: [IdentifyButton(hub, segment)]
    )


class IdentifyButton(PixelChainEntity, ButtonEntity):
    """Blinks its segment. The segment's look stays as it is."""

    _attr_device_class = ButtonDeviceClass.IDENTIFY
    _attr_entity_category = EntityCategory.DIAGNOSTIC

    def __init__(self, hub: Hub, segment_id: str) -> None:
        super().__init__(hub, segment_id, "identify")
        self._home = get_home(hub.hass)
        # Suggest an id without the area, as its light does.
        self.entity_id = ENTITY_ID_FORMAT.format(
            slugify(f"{hub.entry.subentries[segment_id].title} identify")
        )

    @override
    async def async_added_to_hass(self) -> None:
        self._attr_available = self._home.hubs.is_connected(self.item_id)
        self.async_on_remove(self.hub.on_change(self._hub_changed))

    def _hub_changed(self) -> None:
        if self.available != self._home.hubs.is_connected(self.item_id):
            self._attr_available = not self.available
            self.async_write_ha_state()

    @override
    async def async_press(self) -> None:
        with translated():
            await self._home.lights.async_flash(self.item_id, _HALF_WHITE, _BLINKS, None)
