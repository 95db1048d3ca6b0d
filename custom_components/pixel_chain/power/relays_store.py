"""`pixel_chain.relays`: the relays that are open for a reason which no light's state shows."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import override

from homeassistant.core import HomeAssistant

from ..core.store import Json, VersionedStore


@dataclass(slots=True)
class StoredRelays:
    """Switches, each named by its registry id, or by its entity id if it has none."""

    opened_by_hand: set[str] = field(default_factory=set)
    left_open: dict[str, list[str]] = field(default_factory=dict)
    """Those whose supply was deleted while they were open, with the ids of the chains behind each."""


class RelaysStore(VersionedStore[StoredRelays]):
    """Keeps them, so that after a restart they aren't taken for plugs that have booted into off."""

    version = 1

    def __init__(self, hass: HomeAssistant, current: Callable[[], StoredRelays]) -> None:
        super().__init__(hass, "relays", current)

    @override
    def encode(self, value: StoredRelays) -> Json:
        return {"opened_by_hand": sorted(value.opened_by_hand), "left_open": dict(value.left_open)}

    @override
    def decode(self, data: Json) -> tuple[StoredRelays, bool]:
        left_open = {switch: [str(chain) for chain in chains] for switch, chains in data["left_open"].items()}
        return StoredRelays({str(switch) for switch in data["opened_by_hand"]}, left_open), True
