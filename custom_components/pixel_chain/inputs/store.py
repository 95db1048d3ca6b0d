"""`pixel_chain.inputs`: the inputs that are switched off."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import override

from homeassistant.core import HomeAssistant

from ..core.store import Json, VersionedStore


@dataclass(slots=True)
class StoredInputs:
    """What is kept of the inputs beside their subentries, by their ids."""

    switched_off: set[str] = field(default_factory=set)
    former_names: dict[str, list[str]] = field(default_factory=dict)
    """Only release 1.1.0 wrote these here. They are now in the looks' store, with those of groups."""


class InputsStore(VersionedStore[StoredInputs]):
    """Keeps the switches. Home Assistant's restore state would not outlast a power cut."""

    version = 1

    def __init__(self, hass: HomeAssistant, current: Callable[[], StoredInputs]) -> None:
        super().__init__(hass, "inputs", current)

    @override
    def encode(self, value: StoredInputs) -> Json:
        return {"switched_off": sorted(value.switched_off)}

    @override
    def decode(self, data: Json) -> tuple[StoredInputs, bool]:
        names = {key: [str(name) for name in each] for key, each in data.get("former_names", {}).items()}
        return StoredInputs({str(input_id) for input_id in data["switched_off"]}, names), True
