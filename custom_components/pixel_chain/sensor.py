"""What each supply delivers, and how the link to the bridge is doing."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import override

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import EntityCategory, UnitOfElectricCurrent, UnitOfPower, UnitOfTime
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .bridge.link import LinkStats
from .energy_sensor import EnergySensor
from .engine.output.power import Meter
from .entity import PixelChainEntity
from .runtime.hub import Hub, PixelChainConfigEntry
from .supply_entity import INTERVAL_S, SETTLE_S, SupplyEntity

PARALLEL_UPDATES = 0
SCAN_INTERVAL = timedelta(seconds=30)


@dataclass(frozen=True, kw_only=True)
class LoadDescription(SensorEntityDescription):
    value: Callable[[Meter], float]
    hours_total: Callable[[Meter, float], float]
    """The value, summed over the hours up to a time."""


@dataclass(frozen=True, kw_only=True)
class LinkDescription(SensorEntityDescription):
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
        lambda layout: layout.supplies,
        lambda supply: [*(LoadSensor(hub, supply, each) for each in LOAD_SENSORS), EnergySensor(hub, supply)],
    )


class LoadSensor(SupplyEntity, SensorEntity):
    """Gives a moving picture's mean: single frames could fall in step with an effect, and mislead."""

    entity_description: LoadDescription
    _since_s = _total = 0.0

    @override
    def read(self) -> None:
        now_s, value = self.clock.now(), self.entity_description.value(self.meter)
        total = self.entity_description.hours_total(self.meter, now_s)
        if not self.is_steady and SETTLE_S < now_s - self._since_s < INTERVAL_S + SETTLE_S:
            value = (total - self._total) * 3600 / (now_s - self._since_s)
            self.read_soon()
        self._since_s, self._total = now_s, total
        self._attr_native_value = round(value, 3)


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
