"""Read a palette that a user has made."""

import re

from ..model.errors import InputError
from ..parsing.colour import MAX_COLOURS_TEXT, parse_colours
from ..parsing.typed import SHARE, parse_number, short_repr, tidy
from .palettes import Palette

MAX_COLOURS = 32
_POSITIONS = "positions"


def read_palette(colours: object, positions: object = None) -> Palette:
    """Return a palette with no name. Each argument is a list, or a text as people type it."""
    parsed = parse_colours(colours, "colors", MAX_COLOURS, _wrong_count)
    if not (typed := _split_positions(positions, len(parsed))):
        return Palette(parsed)
    if len(typed) != len(parsed):
        raise InputError("palette_positions_count", colours=len(parsed), positions=len(typed))
    places = tuple(map(_read_position, typed))
    if list(places) != sorted(places):
        raise InputError("palette_positions_order", value=short_repr(positions))
    return Palette(parsed, positions=places)


def _wrong_count(count: int) -> InputError:
    return InputError("palette_colours_count", count=count, most=MAX_COLOURS)


def _split_positions(value: object, count: int) -> list[object]:
    if value is None:
        return []
    if isinstance(value, list | tuple):
        return list(value)
    if not isinstance(value, str):
        return [value]
    if len(value) > MAX_COLOURS_TEXT:
        raise InputError("text_too_long", field=_POSITIONS, limit=MAX_COLOURS_TEXT)
    text = tidy(value).strip("[]() ,;\"'").replace(" %", "%")
    # A comma between digits is a decimal one, unless it takes the commas to give each colour a position.
    parts = re.findall(r"[^ ,;]+(?:,[0-9]+%?)?", text)
    return list(parts if len(parts) == count else re.findall(r"[^ ,;]+", text))


def _read_position(value: object) -> float:
    try:
        return round(parse_number(value, _POSITIONS, 0, 1, SHARE), 4)
    except InputError:
        raise InputError("palette_position_invalid", value=short_repr(value)) from None
