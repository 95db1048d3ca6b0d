"""What each supply delivers, and how the link to the bridge is doing."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial
from math import inf
import time
from typing import override

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import EntityCategory, UnitOfElectricCurrent, UnitOfEnergy, UnitOfPower, UnitOfTime
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .bridge.link import LinkStats
from .entity import INTERVAL_S, SETTLE_S, PixelChainEntity, SupplyEntity, readable_supplies
from .hubs.hub import Hub, PixelChainConfigEntry
from .power.energy_store import EnergyStore, async_open_energy, async_remove_energy
from .power.meter import Meter

PARALLEL_UPDATES = 0
SCAN_INTERVAL = timedelta(seconds=30)

_ENERGY_INTERVAL_S = 300.0
"""While the load changes, save the energy once for each of the recorder's short-term statistics."""
_HOUR_S = 3600
_BEFORE_THE_HOUR_S = 20
"""The Energy dashboard has a bar for each hour, so a steady load needs one total, just before its end."""


@dataclass(frozen=True, kw_only=True)
class LoadDescription(SensorEntityDescription):
    """A figure of a supply's meter."""

    value: Callable[[Meter], float]
    hours_total: Callable[[Meter, float], float]
    """The value, summed over the hours up to a time."""


@dataclass(frozen=True, kw_only=True)
class LinkDescription(SensorEntityDescription):
    """A figure of the link to a bridge."""

    value: Callable[[LinkStats], float | datetime]
    from_the_board: bool = True
    """A board with other firmware reports nothing."""


LOAD_SENSORS = (
    LoadDescription(
        key="current",
        device_class=SensorDeviceClass.CURRENT,
        state_class=SensorStateClass.MEASUREMENT,
        native_unit_of_measurement=UnitOfElectricCurrent.AMPERE,
        suggested_display_precision=2,
        value=lambda meter: meter.current_ma / 1000,
        hours_total=lambda meter, now_s: meter.charge_mah(now_s) / 1000,
    ),
    LoadDescription(
        key="power",
        device_class=SensorDeviceClass.POWER,
        state_class=SensorStateClass.MEASUREMENT,
        native_unit_of_measurement=UnitOfPower.WATT,
        suggested_display_precision=1,
        value=lambda meter: meter.power_w,
        hours_total=Meter.energy_wh,
    ),
)
ENERGY = SensorEntityDescription(
    key="energy",
    device_class=SensorDeviceClass.ENERGY,
    state_class=SensorStateClass.TOTAL_INCREASING,
    native_unit_of_measurement=UnitOfEnergy.KILO_WATT_HOUR,
    suggested_display_precision=3,
)


def _counter(key: str, *, from_the_board: bool = True) -> LinkDescription:
    return LinkDescription(
        key=key,
        translation_key=key,
        state_class=SensorStateClass.TOTAL_INCREASING,
        from_the_board=from_the_board,
        value=lambda stats: getattr(stats, key),
    )


def _duration(key: str) -> LinkDescription:
    return LinkDescription(
        key=key,
        translation_key=key,
        device_class=SensorDeviceClass.DURATION,
        state_class=SensorStateClass.MEASUREMENT,
        native_unit_of_measurement=UnitOfTime.MILLISECONDS,
        suggested_display_precision=1,
        value=lambda stats: round(getattr(stats, f"{key}_s") * 1000, 1),
    )


LINK_SENSORS = (
    _counter("frames_sent", from_the_board=False),
    _counter("reconnects", from_the_board=False),
    _counter("frames_shown"),
    _counter("crc_errors"),
    _counter("long_quiets"),
    _duration("longest_quiet"),
    _duration("round_trip"),
    LinkDescription(
        key="uptime",
        device_class=SensorDeviceClass.UPTIME,
        value=lambda stats: dt_util.utcnow() - timedelta(seconds=stats.uptime_s),
    ),
)


async def async_setup_entry(
    hass: HomeAssistant, entry: PixelChainConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    hub = entry.runtime_data
    async_add_entities(LinkSensor(hub, description) for description in LINK_SENSORS)
    await hub.async_keep_entities(
        partial(readable_supplies, hub),
        lambda supply: [*(LoadSensor(hub, supply, each) for each in LOAD_SENSORS), EnergySensor(hub, supply)],
    )


class LoadSensor(SupplyEntity, SensorEntity):
    """A supply's current or power. While an effect runs it gives the mean, since one frame could mislead."""

    entity_description: LoadDescription
    _since_s = _total = 0.0

    @override
    def read(self) -> None:
        now_s, value = self.clock.now(), self.entity_description.value(self.meter)
        total = self.entity_description.hours_total(self.meter, now_s)
        if not self.is_steady and SETTLE_S < now_s - self._since_s < INTERVAL_S + SETTLE_S:
            value = (total - self._total) * _HOUR_S / (now_s - self._since_s)
            self.read_soon()
        self._since_s, self._total = now_s, total
        self._attr_native_value = round(value, 3)


class EnergySensor(SupplyEntity, SensorEntity):
    """A supply's energy. A total is saved before it is shown, so that no power cut can make it fall."""

    _store: EnergyStore

    def __init__(self, hub: Hub, supply_id: str) -> None:
        super().__init__(hub, supply_id, ENERGY)
        self._counted_wh: float | None = None
        """The meter's energy when it was last added to the total. None while the bridge is away."""
        self._due_s = -inf

    @property
    @override
    def native_value(self) -> float | None:
        return None if self._store.saved_wh is None else _kwh(self._store.saved_wh)

    @override
    async def async_added_to_hass(self) -> None:
        self._store = await async_open_energy(self.hass, self.item_id)
        self._counted_wh = None
        await super().async_added_to_hass()

    @override
    async def async_will_remove_from_hass(self) -> None:
        self.clock.cancel((self, "hour"))
        if self.item_id not in self.hub.entry.subentries:
            await async_remove_energy(self.hass, self.item_id)
        elif self._count():
            await self._store.async_save()

    def _count(self) -> bool:
        """Bring the total up to now, and tell whether it is ahead of the state."""
        energy_wh = self.meter.energy_wh(self.clock.now())
        if self._counted_wh is not None:
            self._store.total_wh += energy_wh - self._counted_wh
        self._counted_wh = energy_wh if self.available and not self.hub.closed else None
        return _kwh(self._store.total_wh) != self.native_value

    @override
    def read(self) -> None:
        now_s = self.clock.now()
        if self._count() and (self.is_steady or now_s >= self._due_s or not self.available):
            self._due_s = now_s + _ENERGY_INTERVAL_S
            self.hub.entry.async_create_task(self.hass, self._async_save_and_show(), "save the energy")
        wait_s = _HOUR_S - (time.time() + _BEFORE_THE_HOUR_S) % _HOUR_S
        uses_power = self.available and self.meter.power_w
        self.clock.set((self, "hour"), now_s + wait_s if uses_power else inf, self._hour_ends)

    def _hour_ends(self) -> None:
        self._due_s = -inf
        self.read_soon()

    async def _async_save_and_show(self) -> None:
        if await self._store.async_save():
            self.async_write_ha_state()

    @override
    def _hub_changed(self) -> None:
        # Home Assistant doesn't remove entities when it stops, so save the last total here.
        if self.hub.closed and self._count():
            self._store.save_soon()
        super()._hub_changed()


def _kwh(energy_wh: float) -> float:
    return round(energy_wh / 1000, 6)


class LinkSensor(PixelChainEntity, SensorEntity):
    """Polls what the heartbeat has already brought, so it costs the link nothing."""

    _attr_should_poll = True
    _attr_entity_category = EntityCategory.DIAGNOSTIC
    _attr_entity_registry_enabled_default = False
    entity_description: LinkDescription

    def __init__(self, hub: Hub, description: LinkDescription) -> None:
        super().__init__(hub, None, description.key)
        self.entity_description = description

    @override
    async def async_added_to_hass(self) -> None:
        self.async_on_remove(self.hub.on_change(self.async_write_ha_state))

    @property
    @override
    def available(self) -> bool:
        connection = self.hub.connection
        reports = connection.info is not None and connection.info.acknowledges
        return connection.available and (reports or not self.entity_description.from_the_board)

    @property
    @override
    def native_value(self) -> float | datetime:
        return self.entity_description.value(self.hub.connection.stats)
