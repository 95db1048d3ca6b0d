"""`pixel_chain.presets`: each preset's names, and its effect as text."""

from types import MappingProxyType
from typing import override

from ..engine.effects import EffectCall
from ..engine.effects.recall import recall_effect
from .library import LibraryStore
from .store import Json


def _add_former_names(data: Json) -> Json:
    if not isinstance(presets := data.get("presets"), list):
        # Damage is left for `decode`, which keeps a copy and uses what it can.
        return data
    return {"presets": [each | {"former_names": []} if isinstance(each, dict) else each for each in presets]}


class PresetsStore(LibraryStore[EffectCall]):
    """Keeps the home's presets, by name."""

    key = "presets"
    version = 2
    migrations = MappingProxyType({1: _add_former_names})

    @override
    def encode_item(self, item: EffectCall) -> Json:
        return {"effect": item.text}

    @override
    def decode_item(self, data: Json) -> EffectCall:
        return recall_effect(data["effect"])
