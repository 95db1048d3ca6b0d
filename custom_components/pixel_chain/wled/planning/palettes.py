"""A board's custom palettes, from `palette0.json` and the files after it."""

from dataclasses import replace
from itertools import batched
import re

from ...engine.effects import Library
from ...engine.effects.own_palette import read_palette
from ...engine.model.errors import InputError
from ...engine.parsing.spelling import Named
from .files import WledFiles
from .report import Report, Thing
from .shelf import Shelf
from .values import listed, whole

_LAST_POSITION = 255
_MOST_STOPS = 18
"""WLED reads no more."""
_HEX_COLOUR = re.compile(r"#?([0-9a-f]{6})(?:[0-9a-f]{2})?")


def take_palettes(
    files: WledFiles, board: str, shelf: Shelf, report: Report
) -> tuple[dict[int, str], Library]:
    """Return the palettes' names by their files' numbers, and the library as it would be with them."""
    names, palettes = {}, {}
    prefix = " ".join(re.findall(r"\w+", board))[:25].strip()
    if not shelf.saved[Thing.PALETTE].is_free(f"{prefix} palette"):
        prefix = "WLED"
    for number, file in sorted(files.palettes.items()):
        wanted = f"{prefix} palette {number}".strip()
        stops = _stops(listed(file.get("palette")))
        colours = [colour for _, colour in stops]
        try:
            palette = read_palette(colours, [round(place / _LAST_POSITION, 4) for place, _ in stops])
        except InputError:
            report.left_out(Thing.PALETTE, wanted, "wled_palette_unreadable")
            continue
        if name := shelf.put(
            Thing.PALETTE, wanted, {"colors": colours, "positions": list(palette.positions)}
        ):
            names[number], palettes[name] = name, replace(palette, name=name)
    return names, replace(shelf.library, palettes=Named(palettes).added_to(shelf.library.palettes))


def _stops(values: list[object]) -> list[tuple[int, str]]:
    """Read positions that are each followed by a colour: as hex digits, or as three numbers."""
    is_hex = len(values) > 1 and isinstance(values[1], str)
    size = 2 if is_hex else 4
    stops = []
    for place, *colour in batched(values[: _MOST_STOPS * size], size, strict=False):
        if len(colour) < size - 1:
            break
        if not is_hex:
            digits = bytes(whole(channel, 0, high=255) for channel in colour).hex()
        elif found := _HEX_COLOUR.fullmatch(str(colour[0]).strip().lower()):
            digits = found[1]
        else:
            return []
        stops.append((whole(place, 0, high=_LAST_POSITION), f"#{digits}"))
    return sorted(stops, key=lambda stop: stop[0])
