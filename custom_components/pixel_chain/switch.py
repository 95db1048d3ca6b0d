"""The switch of each input."""

from typing import Any, override

from homeassistant.components.switch import SwitchEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import InputEntity
from .home import get_home
from .hubs.hub import PixelChainConfigEntry

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: PixelChainConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    hub = entry.runtime_data
    await hub.async_keep_entities(
        lambda layout: layout.inputs, lambda item: [InputSwitch(hub, item, "input")]
    )


class InputSwitch(InputEntity, SwitchEntity):
    """While it is off, the input takes nothing and holds no port."""

    _attr_name = None

    @property
    @override
    def is_on(self) -> bool:
        return self.receiver.is_on

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        get_home(self.hass).inputs.switch(self.item_id, on=True)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        get_home(self.hass).inputs.switch(self.item_id, on=False)
