"""`pixel_chain.images`: each image's names, and its frames as they are shown."""

from typing import override

from ..core.store import Json
from ..engine.model.animation import Animation
from .store import LibraryStore


class ImagesStore(LibraryStore[Animation]):
    """Keeps the home's images, by name."""

    key = "images"
    version = 1

    @override
    def encode_item(self, item: Animation) -> Json:
        return item.to_fields()

    @override
    def decode_item(self, data: Json) -> Animation:
        return Animation.from_fields(data)
