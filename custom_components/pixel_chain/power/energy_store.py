"""`pixel_chain.energy.ID`: the energy that one supply has delivered."""

from math import isfinite
from typing import override

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..core.store import Json, VersionedStore


class EnergyStore(VersionedStore[float]):
    """Keeps a supply's total. Get one from `async_open_energy`."""

    version = 1

    def __init__(self, hass: HomeAssistant, supply_id: str) -> None:
        super().__init__(hass, f"energy.{supply_id}", lambda: self.total_wh)
        self.total_wh = 0.0
        self.saved_wh: float | None = None
        """The total that is known to be on disk. None if the file can't be used."""

    @override
    def encode(self, value: float) -> Json:
        return {"wh": value}

    @override
    def decode(self, data: Json) -> tuple[float, bool]:
        total_wh = float(data["wh"])
        if not isfinite(total_wh) or total_wh < 0:
            raise ValueError(f"{total_wh} is no amount of energy")
        return total_wh, True

    @override
    async def async_save(self) -> bool:
        total_wh = self.total_wh
        if is_saved := await super().async_save():
            self.saved_wh = total_wh
        return is_saved


# A store outlives a reload of its bridge: two stores of one file could overwrite each other's totals.
_STORES: HassKey[dict[str, EnergyStore]] = HassKey(f"{DOMAIN}_energy")


async def async_open_energy(hass: HomeAssistant, supply_id: str) -> EnergyStore:
    """Return a supply's store, with its total loaded."""
    store = hass.data.setdefault(_STORES, {}).setdefault(supply_id, EnergyStore(hass, supply_id))
    if not store.has_unsaved_changes:
        store.total_wh = await store.async_load() or 0.0
        store.saved_wh = None if store.is_read_only else store.total_wh
    return store


async def async_remove_energy(hass: HomeAssistant, supply_id: str) -> None:
    store = hass.data.get(_STORES, {}).pop(supply_id, None) or EnergyStore(hass, supply_id)
    await store.async_remove()
