"""The bases of our entities."""

from collections.abc import Callable
from math import inf
from typing import override

from homeassistant.core import Context, callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import Entity, EntityDescription

from .bridge.messages import Gesture
from .const import DOMAIN
from .core.errors import find_label
from .engine.model.layout import ButtonKind, Layout
from .home import get_home
from .hubs.hub import Hub
from .layout.registries import MANUFACTURER
from .layout.subentries import unreadable_subentries

INTERVAL_S = 10.0
"""The least time between two readings of a supply."""
SETTLE_S = 1.0
"""A reading waits this long after a change, so that it misses the first frames of a short fade."""


def readable_supplies(hub: Hub, layout: Layout) -> list[str]:
    """Return the supplies that get sensors. The layout holds only a stand-in for one that can't be read."""
    unreadable = unreadable_subentries(hub.entry)
    return [supply_id for supply_id in layout.supplies if supply_id not in unreadable]


class PixelChainEntity(Entity):
    """An entity of a segment, a group, a supply, an input or a button, or else of the bridge."""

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
                model=find_label(hub.hass, f"device.{subentry.subentry_type}.name"),
                name=subentry.title,
                suggested_area=placed.area if placed else None,
                via_device_id=hub.device.id,
            )


class InputEntity(PixelChainEntity):
    """An entity of an input. It works while the bridge is away, since the input does."""

    def __init__(self, hub: Hub, input_id: str, key: str) -> None:
        super().__init__(hub, input_id, key)
        self._attr_translation_key = key
        self.receiver = get_home(hub.hass).inputs.receivers[input_id]

    @override
    async def async_added_to_hass(self) -> None:
        self.async_on_remove(self.receiver.on_change(self.async_write_ha_state))


def buttons_of_kind(*kinds: ButtonKind) -> Callable[[Layout], list[str]]:
    return lambda layout: [key for key, button in layout.buttons.items() if button.kind in kinds]


class ButtonEntity(PixelChainEntity):
    """The entity of a button. It is unavailable while the bridge can't read its pin."""

    _attr_name = None

    def __init__(self, hub: Hub, button_id: str) -> None:
        super().__init__(hub, button_id)
        self.button = hub.layout.buttons[button_id]
        self.read()

    def read(self) -> None:
        """Take the attributes from the layout and the pin."""
        connection = self.hub.connection
        self.button = self.hub.layout.buttons.get(self.item_id, self.button)
        pins = connection.info.buttons if connection.info and connection.available else {}
        self._attr_available = self.button.pin in pins.keys() - connection.standalone.faulty

    def take(self, gesture: Gesture) -> None:
        raise NotImplementedError

    @override
    async def async_added_to_hass(self) -> None:
        self.async_on_remove(self.hub.on_change(self._changed))
        self.async_on_remove(self.hub.on_pins(self._changed))
        self.async_on_remove(self.hub.on_gesture(self._gesture))
        self.read()

    def _changed(self) -> None:
        self.read()
        self.async_write_ha_state()

    def _gesture(self, button_id: str, gesture: Gesture, context: Context) -> None:
        if button_id == self.item_id:
            self.take(gesture)
            self.async_set_context(context)
            self.async_write_ha_state()


class SupplyEntity(PixelChainEntity):
    """A sensor of a supply. It reads the supply's meter after that has changed, and never polls."""

    def __init__(self, hub: Hub, supply_id: str, description: EntityDescription) -> None:
        super().__init__(hub, supply_id, description.key)
        self.entity_description = description
        self.meter = hub.player.meters[supply_id]
        self.clock = hub.clock
        self._read_s = -inf

    def read(self) -> None:
        """Take the attributes from the meter."""
        raise NotImplementedError

    @property
    def _is_known(self) -> bool:
        """Nobody knows what the strips show while their bridge is away, unless it has no power."""
        return self.hub.connection.available or self.hub.player.is_unplugged

    @property
    def is_steady(self) -> bool:
        return self.clock.now() - self.meter.changed_s > SETTLE_S / 2

    @override
    async def async_added_to_hass(self) -> None:
        self.async_on_remove(self.hub.on_change(self._hub_changed))
        self.async_on_remove(self._stop_waiting)
        self._attr_available = self._is_known
        self._read_and_wait()

    @callback
    def _stop_waiting(self) -> None:
        self.meter.waiting.discard(self.read_soon)
        self.clock.cancel((self, "read"))

    def read_soon(self) -> None:
        due_s = max(self.clock.now() + SETTLE_S, self._read_s + INTERVAL_S)
        self.meter.waiting.discard(self.read_soon)
        self.clock.set((self, "read"), due_s, self._publish)

    def _read_and_wait(self) -> None:
        self.hub.player.playhead.catch_up()
        self._stop_waiting()
        self._read_s = self.clock.now()
        self.meter.waiting.add(self.read_soon)
        self.read()

    def _publish(self) -> None:
        self._read_and_wait()
        self.async_write_ha_state()

    def _hub_changed(self) -> None:
        if self.hub.closed:
            self._stop_waiting()
        elif self.item_id in self.hub.layout.supplies:
            if not self.hub.layout.chains:
                # Frames update the meter, and a bridge without chains draws none.
                self.meter.record(self.clock.now(), 0.0, 0.0, False)
            if self.available != self._is_known:
                self._attr_available = self._is_known
                self._publish()
