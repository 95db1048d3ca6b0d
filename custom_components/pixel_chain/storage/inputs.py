"""`pixel_chain.inputs`: the inputs that are switched off."""

from collections.abc import Callable
from typing import override

from homeassistant.core import HomeAssistant

from .store import Json, VersionedStore


class InputsStore(VersionedStore[set[str]]):
    """Keeps their ids. Home Assistant's restore state is written too seldom to outlast a power cut."""

    version = 1

    def __init__(self, hass: HomeAssistant, current: Callable[[], set[str]]) -> None:
        super().__init__(hass, "inputs", current)

    @override
    def encode(self, value: set[str]) -> Json:
        return {"switched_off": sorted(value)}

    @override
    def decode(self, data: Json) -> tuple[set[str], bool]:
        return {str(input_id) for input_id in data["switched_off"]}, True
