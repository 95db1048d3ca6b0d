"""Images as a kind of the library."""

from collections.abc import Mapping, Set
from dataclasses import replace
from typing import Any, override

from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant

from ..engine.effects import Library
from ..engine.effects.quoting import in_quotes
from ..engine.effects.signs.settings import IMAGE
from ..engine.model.animation import Animation
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import Named, fold
from .collection import Kind, SaveField
from .image_files import MAX_FILE_BYTES, read_base64_image, read_image
from .media import DATA, MEDIA, async_read_file

_MAX_NAME = 50
MAX_PIXELS_IN_ALL = 32_000_000
"""In all the frames of all images. Each takes three bytes of memory."""
MAX_PACKED_IN_ALL = 55_000_000
"""The characters that all images take in a backup, which must stay small enough to be restored."""


class ImageKind(Kind[Animation]):
    """An image is saved from a file, and kept as the frames that the effect `Image` shows."""

    key = "images"
    singular = "image"
    version = 1
    fields = (SaveField(DATA), SaveField(MEDIA))
    limit = 50

    @override
    def check_new_name(self, name: str, library: Library) -> None:
        if len(name) > _MAX_NAME:
            raise InputError("text_too_long", field=CONF_NAME, limit=_MAX_NAME)
        if not fold(name):
            raise InputError("image_name_invalid", name=name)

    @override
    async def async_prepare(self, hass: HomeAssistant, fields: Mapping[str, object]) -> Mapping[str, object]:
        image = await async_read_file(
            hass,
            fields,
            read_base64_image,
            read_image,
            max_bytes=MAX_FILE_BYTES,
            error_key="image_needs_one_file",
        )
        return {CONF_NAME: fields.get(CONF_NAME), **image.to_fields()}

    @override
    def parse(self, fields: Mapping[str, object], library: Library) -> Animation:
        try:
            return Animation.from_fields(fields)
        except ValueError:
            raise InputError("image_fields_invalid") from None

    @override
    def check_together(self, items: Named[Animation], new: Set[str], library: Library) -> None:
        pixels = sum(image.frames[..., 0].size for image in items.values())
        if pixels > MAX_PIXELS_IN_ALL or sum(len(each.packed) for each in items.values()) > MAX_PACKED_IN_ALL:
            raise InputError(
                "images_too_large", millions=MAX_PIXELS_IN_ALL // 10**6, megabytes=MAX_PACKED_IN_ALL // 10**6
            )

    @override
    def to_fields(self, item: Animation) -> dict[str, Any]:
        return item.to_fields()

    @override
    def sample(self, name: str) -> str:
        return f"Image({IMAGE.name}={in_quotes(name)})"

    @override
    def put_in(self, library: Library, items: Named[Animation]) -> Library:
        return replace(library, images=items.mapped(lambda name, image: replace(image, name=name)))
