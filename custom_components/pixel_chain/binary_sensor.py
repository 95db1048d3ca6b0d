"""Whether the bridge is connected, a supply is dimming, an input is receiving, and a pin is active."""

from functools import partial
from typing import override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .bridge.messages import Gesture
from .engine.model.layout import ButtonKind
from .entity import (
    ButtonEntity,
    InputEntity,
    PixelChainEntity,
    SupplyEntity,
    buttons_of_kind,
    readable_supplies,
)
from .hubs.hub import Hub, PixelChainConfigEntry

PARALLEL_UPDATES = 0

LIMITING = BinarySensorEntityDescription(key="limiting", translation_key="limiting")


async def async_setup_entry(
    hass: HomeAssistant, entry: PixelChainConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    hub = entry.runtime_data
    async_add_entities([ConnectivitySensor(hub)])
    await hub.async_keep_entities(
        partial(readable_supplies, hub),
        lambda supply: [LimitingSensor(hub, supply, LIMITING)],
    )
    await hub.async_keep_entities(
        lambda layout: layout.inputs, lambda item: [ReceivingSensor(hub, item, "receiving")]
    )
    await hub.async_keep_entities(
        buttons_of_kind(ButtonKind.SWITCH, ButtonKind.MOTION), lambda item: [PinSensor(hub, item)]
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


class PinSensor(ButtonEntity, BinarySensorEntity):
    """On while a toggle switch is closed, or a sensor sees motion."""

    @override
    def read(self) -> None:
        super().read()
        is_motion = self.button.kind is ButtonKind.MOTION
        self._attr_device_class = BinarySensorDeviceClass.MOTION if is_motion else None
        self._attr_is_on = self.button.pin in self.hub.connection.standalone.active

    @override
    def take(self, gesture: Gesture) -> None:
        if gesture in (Gesture.ACTIVE, Gesture.INACTIVE):
            self._attr_is_on = gesture is Gesture.ACTIVE


class ReceivingSensor(InputEntity, BinarySensorEntity):
    """On from an input's first packet until its timeout. Unavailable while its port can't be opened."""

    @property
    @override
    def available(self) -> bool:
        return self.receiver.error is None

    @property
    @override
    def is_on(self) -> bool:
        return self.receiver.is_receiving
