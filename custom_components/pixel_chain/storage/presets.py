"""`pixel_chain.presets`: each preset's name, and its effect as text."""

from collections.abc import Callable
from typing import override

from homeassistant.core import HomeAssistant

from ..engine.effects import EffectCall, parse_effect
from ..engine.parsing.typed import parse_name
from .store import DAMAGE, Json, VersionedStore


class PresetsStore(VersionedStore[dict[str, EffectCall]]):
    """Keeps the home's presets, by name."""

    version = 1

    def __init__(self, hass: HomeAssistant, current: Callable[[], dict[str, EffectCall]]) -> None:
        super().__init__(hass, "presets", current)

    @override
    def encode(self, value: dict[str, EffectCall]) -> Json:
        return {"presets": [{"name": name, "effect": call.text} for name, call in value.items()]}

    @override
    def decode(self, data: Json) -> tuple[dict[str, EffectCall], bool]:
        presets, is_whole = {}, isinstance(data["presets"], list)
        for item in data["presets"]:
            try:
                presets[parse_name(item["name"], "name")] = parse_effect(item["effect"])
            except DAMAGE:
                is_whole = False
        return presets, is_whole
