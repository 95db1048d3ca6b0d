"""An event for each push button."""

from typing import override

from homeassistant.components.event import ButtonEventType, EventDeviceClass, EventEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .bridge.messages import Gesture
from .engine.model.layout import ButtonKind
from .entity import ButtonEntity, buttons_of_kind
from .hubs.hub import PixelChainConfigEntry

PARALLEL_UPDATES = 0

_EVENT_TYPES = {
    Gesture.PRESS: ButtonEventType.PRESS_START,
    Gesture.CLICK: ButtonEventType.PRESS_END,
    Gesture.HOLD: ButtonEventType.LONG_PRESS_START,
    Gesture.RELEASE: ButtonEventType.LONG_PRESS_END,
}


async def async_setup_entry(
    hass: HomeAssistant, entry: PixelChainConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    hub = entry.runtime_data
    await hub.async_keep_entities(buttons_of_kind(ButtonKind.PUSH), lambda item: [PushButton(hub, item)])


class PushButton(ButtonEntity, EventEntity):
    """Reports a press and a hold, at their start and at their end."""

    _attr_device_class = EventDeviceClass.BUTTON
    _attr_event_types = list(_EVENT_TYPES.values())  # noqa: RUF012

    @override
    def take(self, gesture: Gesture) -> None:
        if gesture in _EVENT_TYPES:
            self._trigger_event(_EVENT_TYPES[gesture])
