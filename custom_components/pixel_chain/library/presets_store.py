"""`pixel_chain.presets`: each preset's names, its effect as text, its brightness and its colour."""

from functools import partial
from types import MappingProxyType
from typing import override

from ..core.store import Json
from ..engine.effects.preset import KELVIN_RANGE, Preset
from ..engine.effects.recall import recall_effect
from ..engine.model.colour import MAX_BRIGHTNESS
from ..engine.parsing.colour import parse_colour
from ..engine.parsing.typed import parse_whole
from .store import LibraryStore


def _add_keys(keys: Json, data: Json) -> Json:
    if not isinstance(presets := data.get("presets"), list):
        # Damage is left for `decode`, which keeps a copy and uses what it can.
        return data
    return {"presets": [each | keys if isinstance(each, dict) else each for each in presets]}


class PresetsStore(LibraryStore[Preset]):
    """Keeps the home's presets, by name."""

    key = "presets"
    version = 3
    migrations = MappingProxyType(
        {
            1: partial(_add_keys, {"former_names": []}),
            2: partial(_add_keys, {"brightness": None, "rgb": None, "kelvin": None}),
        }
    )

    @override
    def encode_item(self, item: Preset) -> Json:
        return {
            "effect": item.call and item.call.text,
            "brightness": item.brightness,
            "rgb": item.rgb and list(item.rgb),
            "kelvin": item.kelvin,
        }

    @override
    def decode_item(self, data: Json) -> Preset:
        text, brightness, rgb, kelvin = data["effect"], *map(data.get, ("brightness", "rgb", "kelvin"))
        is_just_a_colour = text is None and (rgb, kelvin) != (None, None)
        return Preset(
            None if is_just_a_colour else recall_effect(text),
            None if brightness is None else parse_whole(brightness, "brightness", 1, MAX_BRIGHTNESS),
            None if rgb is None else parse_colour(rgb),
            None if kelvin is None else parse_whole(kelvin, "kelvin", *KELVIN_RANGE),
        )
