"""A supply's energy. A total is saved before it is shown, so that no power cut can make it fall."""

from math import inf, isfinite
import time
from typing import override

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import UnitOfEnergy
from homeassistant.core import HomeAssistant

from .runtime.hub import Hub
from .storage.store import Json, KeptStore
from .supply_entity import SupplyEntity

_MOVING_INTERVAL_S = 300.0
"""While the load moves, one write for each of the recorder's short-term statistics spares an SD card."""
_HOUR_S = 3600
_BEFORE_THE_HOUR_S = 20
"""The Energy dashboard has a bar for each hour, so a steady load needs one total, just before its end."""

_DESCRIPTION = SensorEntityDescription(
    key="energy",
    device_class=SensorDeviceClass.ENERGY,
    state_class=SensorStateClass.TOTAL_INCREASING,
    native_unit_of_measurement=UnitOfEnergy.KILO_WATT_HOUR,
    suggested_display_precision=3,
)


class EnergyStore(KeptStore):
    def __init__(self, hass: HomeAssistant, supply_id: str) -> None:
        super().__init__(hass, f"energy.{supply_id}", lambda: {"wh": self.total_wh})
        self.total_wh = 0.0

    def read(self, data: Json) -> bool:
        total_wh = float(data["wh"])
        self.total_wh = total_wh if isfinite(total_wh) and total_wh >= 0 else 0.0
        return self.total_wh == total_wh

    async def async_save(self) -> None:
        await self._store.async_save(self._data())

    async def async_remove(self) -> None:
        await self._store.async_remove()


class EnergySensor(SupplyEntity, SensorEntity):
    def __init__(self, hub: Hub, supply_id: str) -> None:
        super().__init__(hub, supply_id, _DESCRIPTION)
        self._store = EnergyStore(hub.hass, supply_id)
        self._counted_wh: float | None = None
        """The meter's energy when it was last added to the total. None while that would be a guess."""
        self._due_s = -inf

    @override
    async def async_added_to_hass(self) -> None:
        await self._store.async_load(self._store.read)
        self._attr_native_value = round(self._store.total_wh / 1000, 6)
        self._counted_wh = None
        await super().async_added_to_hass()

    @override
    async def async_will_remove_from_hass(self) -> None:
        self.clock.cancel((self, "hour"))
        if self.item_id not in self.hub.entry.subentries:
            await self._store.async_remove()
        elif self._count():
            await self._store.async_save()

    def _count(self) -> bool:
        """Bring the total up to now, and tell whether it is ahead of the state."""
        energy_wh = self.meter.energy_wh(self.clock.now())
        if self._counted_wh is not None:
            self._store.total_wh += energy_wh - self._counted_wh
        self._counted_wh = energy_wh if self.available and not self.hub.closed else None
        return round(self._store.total_wh / 1000, 6) != self._attr_native_value

    @override
    def read(self) -> None:
        now_s = self.clock.now()
        if self._count() and (self.is_steady or now_s >= self._due_s or not self.available):
            self._due_s = now_s + _MOVING_INTERVAL_S
            self.hub.entry.async_create_task(self.hass, self._async_save_and_show(), "save the energy")
        wait_s = _HOUR_S - (time.time() + _BEFORE_THE_HOUR_S) % _HOUR_S
        uses_power = self.available and self.meter.power_w
        self.clock.set((self, "hour"), now_s + wait_s if uses_power else inf, self._hour_ends)

    def _hour_ends(self) -> None:
        self._due_s = -inf
        self.read_soon()

    async def _async_save_and_show(self) -> None:
        total_kwh = round(self._store.total_wh / 1000, 6)
        await self._store.async_save()
        self._attr_native_value = total_kwh
        self.async_write_ha_state()

    @override
    def _hub_changed(self) -> None:
        # Entities are not removed when Home Assistant stops.
        if self.hub.closed and self._count():
            self._store.save_soon()
        super()._hub_changed()
