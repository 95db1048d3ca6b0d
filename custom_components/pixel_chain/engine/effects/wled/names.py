"""WLED's names of effects and palettes, as other names for our nearest."""

from collections.abc import Mapping

from ...model.errors import InputError
from ...parsing.spelling import Named, find
from ...parsing.typed import short_repr
from ..call import EffectCall
from ..library import Library
from ..settings import PALETTE
from .palettes import DEFAULT, FIRST_COLOUR, NEAREST, OF_COLOURS
from .table import ROWS

# The star only sorts them first in WLED's list, and people leave it out.
_PALETTE_IDS = Named(
    {"Default": DEFAULT}
    | {name.lstrip("* "): id_ for id_, (name, _) in (*NEAREST.items(), *OF_COLOURS.items())}
)


def our_effect(name: str) -> str | None:
    """Return the text of our nearest to one of WLED's effects."""
    return ROWS[found].ours if (found := find(name, ROWS)) else None


def is_wled_palette(typed: object) -> bool:
    return find(short_repr(typed).strip(" \"'*"), _PALETTE_IDS) is not None


def with_our_palette(given: Mapping[str, object], call: EffectCall, library: Library) -> Mapping[str, object]:
    """Return unread settings with our palette in place of WLED's. It is None if that asks for no palette."""
    typed = short_repr(given.get(PALETTE.name, "")).strip(" \"'")
    if find(typed, library.palettes) or (name := find(typed.lstrip("* "), _PALETTE_IDS)) is None:
        return given
    palette_id = _PALETTE_IDS[name]
    if palette_id in NEAREST:
        return {**given, PALETTE.name: NEAREST[palette_id][1]}
    if palette_id == DEFAULT or (palette_id == FIRST_COLOUR and call.uses_colour):
        return {**given, PALETTE.name: None}
    raise InputError("wled_palette_of_colours", name=typed)
