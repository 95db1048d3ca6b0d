"""`pixel_chain.blueprints`: which blueprints have been copied to the user's folder."""

from collections.abc import Callable
from typing import override

from homeassistant.core import HomeAssistant

from ..core.store import Json, VersionedStore


class BlueprintsStore(VersionedStore[dict[str, str]]):
    """Keeps the SHA-256 of each copy that we wrote, by its file name."""

    version = 1

    def __init__(self, hass: HomeAssistant, current: Callable[[], dict[str, str]]) -> None:
        super().__init__(hass, "blueprints", current)

    @override
    def encode(self, value: dict[str, str]) -> Json:
        return {"written": value}

    @override
    def decode(self, data: Json) -> tuple[dict[str, str], bool]:
        return dict(data["written"]), True
