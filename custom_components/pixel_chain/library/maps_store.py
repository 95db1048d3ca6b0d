"""`pixel_chain.maps`: each map's names, and its places."""

from typing import override

from ..core.store import Json
from ..engine.model.pixel_map import PixelMap
from ..engine.parsing.pixel_map import pack_map, unpack_map
from .store import LibraryStore


class MapsStore(LibraryStore[PixelMap]):
    """Keeps the home's maps, by name."""

    key = "maps"
    version = 1

    @override
    def encode_item(self, item: PixelMap) -> Json:
        return pack_map(item)

    @override
    def decode_item(self, data: Json) -> PixelMap:
        return unpack_map(data)
