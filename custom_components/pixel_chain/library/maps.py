"""Maps as a kind of the library."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, override

from homeassistant.core import HomeAssistant

from ..engine.document.maps import MapUser, check_fit, map_users
from ..engine.effects import Library
from ..engine.model.errors import InputError
from ..engine.model.layout import Group, Layout, Segment
from ..engine.model.pixel_map import PixelMap
from ..engine.model.shapes import Mapped
from ..engine.parsing.fields import given_fields
from ..engine.parsing.pixel_map import MAX_MAP_BYTES, pack_map, read_map, unpack_map
from ..engine.parsing.spelling import Named, find
from .collection import Kind, SaveField
from .media import DATA, MEDIA, async_read_file

_CONTENT_KEYS = (DATA, "packed", "grid")


class MapKind(Kind[PixelMap]):
    """A map gives each pixel of a light a place. It is read from a file once, and kept as its places."""

    key = "maps"
    singular = "map"
    version = 1
    fields = (SaveField(DATA), SaveField(MEDIA))
    limit = 100

    @override
    async def async_prepare(self, hass: HomeAssistant, fields: Mapping[str, object]) -> Mapping[str, object]:
        pixel_map = await async_read_file(
            hass, fields, read_map, read_map, max_bytes=MAX_MAP_BYTES, error_key="map_needs_one_source"
        )
        return {"name": fields["name"], **pack_map(pixel_map)}

    @override
    def parse(self, fields: Mapping[str, object], library: Library) -> PixelMap:
        given = given_fields(fields, _CONTENT_KEYS, self.key)
        return read_map(given[DATA]) if DATA in given else unpack_map(given)

    @override
    def check_layouts(
        self, layouts: Iterable[Layout], items: Named[PixelMap], name: str, item: PixelMap | None
    ) -> None:
        users = _users(layouts, items, name)
        for user in users:
            if item is None:
                raise InputError("map_in_use", name=name, users=", ".join(each.name for each in users))
            check_fit(user, name, item)

    @override
    def light_ids(self, name: str, items: Named[PixelMap], layouts: Iterable[Layout]) -> Iterable[str]:
        return [user.id for user in _users(layouts, items, name)]

    @override
    def followed(self, layout: Layout, items: Named[PixelMap]) -> Layout:
        """A light that kept a map's former name would get the next map that is saved under it."""

        def renamed[T: (Segment, Group)](lights: dict[str, T]) -> dict[str, T]:
            return lights | {
                key: replace(light, shape=Mapped(name))
                for key, light in lights.items()
                if isinstance(light.shape, Mapped) and (name := find(light.shape.name, items))
            }

        return replace(layout, segments=renamed(layout.segments), groups=renamed(layout.groups))

    @override
    def to_fields(self, item: PixelMap) -> dict[str, Any]:
        return pack_map(item)

    @override
    def sample(self, name: str) -> str:
        return "Rainbow"

    @override
    def put_in(self, library: Library, items: Named[PixelMap]) -> Library:
        return replace(library, maps=items)


def _users(layouts: Iterable[Layout], items: Named[PixelMap], name: str) -> list[MapUser]:
    return [user for user in map_users(layouts) if find(user.map_name, items) == name]
