"""`pixel_chain.palettes`: each palette's names, its colours, and their positions."""

from typing import override

from ..core.store import Json
from ..engine.effects import Palette
from ..engine.effects.own_palette import read_palette
from .store import LibraryStore


class PalettesStore(LibraryStore[Palette]):
    """Keeps the home's palettes, by name."""

    key = "palettes"
    version = 1

    @override
    def encode_item(self, item: Palette) -> Json:
        return {"colors": [list(colour) for colour in item.colours], "positions": list(item.positions)}

    @override
    def decode_item(self, data: Json) -> Palette:
        return read_palette(data["colors"], data["positions"])
