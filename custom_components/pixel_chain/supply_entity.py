"""The base of a supply's sensors. They read its meter after it has changed, and otherwise rest."""

from math import inf
from typing import override

from homeassistant.core import callback
from homeassistant.helpers.entity import EntityDescription

from .entity import PixelChainEntity
from .runtime.hub import Hub

INTERVAL_S = 10.0
SETTLE_S = 1.0
"""A reading waits this long after a change, so that it misses the first frames of a short fade."""


class SupplyEntity(PixelChainEntity):
    def __init__(self, hub: Hub, supply_id: str, description: EntityDescription) -> None:
        super().__init__(hub, supply_id, description.key)
        self.entity_description = description
        self.meter = hub.picture.meters[supply_id]
        self.clock = hub.home.clock
        self._read_s = -inf

    def read(self) -> None:
        """Take the attributes from the meter."""
        raise NotImplementedError

    @property
    def is_steady(self) -> bool:
        return self.clock.now() - self.meter.changed_s > SETTLE_S / 2

    @override
    async def async_added_to_hass(self) -> None:
        self.async_on_remove(self.hub.on_change(self._hub_changed))
        self.async_on_remove(self._rest)
        # Nobody knows what the strips show while their bridge is away.
        self._attr_available = self.hub.connection.available
        self._read_and_wait()

    @callback
    def _rest(self) -> None:
        self.meter.waiting.discard(self.read_soon)
        self.clock.cancel((self, "read"))

    def read_soon(self) -> None:
        due_s = max(self.clock.now() + SETTLE_S, self._read_s + INTERVAL_S)
        self.meter.waiting.discard(self.read_soon)
        self.clock.set((self, "read"), due_s, self._publish)

    def _read_and_wait(self) -> None:
        self._rest()
        self._read_s = self.clock.now()
        self.meter.waiting.add(self.read_soon)
        self.read()

    def _publish(self) -> None:
        self._read_and_wait()
        self.async_write_ha_state()

    def _hub_changed(self) -> None:
        if self.hub.closed:
            self._rest()
        elif self.item_id in self.hub.layout.supplies:
            if not self.hub.layout.chains:
                self.meter.record(self.clock.now(), 0.0, 0.0, False)  # No frame is left to say so.
            if self.available != self.hub.connection.available:
                self._attr_available = self.hub.connection.available
                self._publish()
