"""Paintings as a kind of the library."""

from base64 import b64decode, b64encode
from collections.abc import Mapping, Set
from dataclasses import replace
from typing import override

from ..core.store import Json
from ..engine.effects import Library
from ..engine.effects.painting import MAX_PAINTED_PIXELS, Painting, painting_effect
from ..engine.model.errors import InputError
from ..engine.parsing.colour import parse_colours
from ..engine.parsing.fields import given_fields
from ..engine.parsing.spelling import Named
from ..engine.parsing.typed import parse_whole
from .collection import Kind, SaveField
from .effect_names import check_effect_name

MAX_PIXELS_IN_ALL = 1_000_000
_COLOURS, _PIXELS, _COLUMNS = "colors", "pixels", "columns"


class PaintingKind(Kind[Painting]):
    """A painting is typed as `colors`, and kept as `pixels`: the same colours in Base64."""

    key = "paintings"
    singular = "painting"
    version = 1
    fields = (SaveField(_COLOURS, required=True), SaveField(_COLUMNS))
    limit = 200
    is_for_admins = False

    @override
    def check_new_name(self, name: str, library: Library) -> None:
        check_effect_name(name, library)

    @override
    def parse(self, fields: Mapping[str, object], library: Library) -> Painting:
        given = given_fields(fields, (_COLOURS, _PIXELS, _COLUMNS), self.key)
        if _COLOURS in given:
            colours = parse_colours(given[_COLOURS], _COLOURS, MAX_PAINTED_PIXELS, _wrong_count)
            rgb = b"".join(map(bytes, colours))
        elif _PIXELS in given:
            rgb = _unpacked(given[_PIXELS])
        else:
            raise InputError("missing_value", field=_COLOURS)
        if _COLUMNS not in given:
            return Painting(rgb)
        painting = Painting(rgb, columns := parse_whole(given[_COLUMNS], _COLUMNS, 1, MAX_PAINTED_PIXELS))
        if painting.count % columns:
            raise InputError("painting_row_unfinished", count=painting.count, columns=columns)
        return painting

    @override
    def check_together(self, items: Named[Painting], new: Set[str], library: Library) -> None:
        if sum(each.count for each in items.values()) > MAX_PIXELS_IN_ALL:
            raise InputError("paintings_too_large", limit=MAX_PIXELS_IN_ALL)

    @override
    def to_fields(self, item: Painting) -> Json:
        return {_PIXELS: b64encode(item.rgb).decode()} | ({_COLUMNS: item.columns} if item.columns else {})

    @override
    def put_in(self, library: Library, items: Named[Painting]) -> Library:
        return replace(library, effects=items.mapped(painting_effect).added_to(library.effects))


def _wrong_count(count: int) -> InputError:
    return InputError("painting_colours_count", count=count, most=MAX_PAINTED_PIXELS)


def _unpacked(packed: object) -> bytes:
    try:
        rgb = b64decode("".join(packed.split()), validate=True) if isinstance(packed, str) else b""
    except ValueError:
        rgb = b""
    if not rgb or len(rgb) % 3:
        raise InputError("painting_damaged")
    if len(rgb) > 3 * MAX_PAINTED_PIXELS:
        raise _wrong_count(len(rgb) // 3)
    return rgb
