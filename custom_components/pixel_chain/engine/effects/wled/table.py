"""Find one of WLED's effects by its id, or by any name that it has had."""

from ...parsing.spelling import Named
from .matrix_effects import FOR_MATRICES
from .row import Row
from .segment import NEWEST_RELEASE
from .sound_effects import FOR_SOUND
from .strip_effects import FOR_STRIPS, RETIRED

_PRESENT = {row.id: row for row in (*FOR_STRIPS, *FOR_MATRICES, *FOR_SOUND)}
_RENAMED = {
    "Colortwinkle": "Colortwinkles",
    "Dark Sparkle": "Sparkle Dark",
    "Dual Scan": "Scan Dual",
    "Dual Scanner": "Scanner Dual",
    "Mega Strobe": "Strobe Mega",
    "Running 2": "Chase 2",
    "Smooth Meteor": "Meteor Smooth",
    "Tri Chase": "Chase 3",
}

ROWS = Named({row.name: row for row in (*_PRESENT.values(), *RETIRED)}, _RENAMED)

# Other ids changed hands before 0.13, and nothing in a preset tells those releases apart.
_UNTIL_13 = {row.id: row for row in (ROWS["Police"], ROWS["Candy Cane"])}
_UNTIL_15 = {row.id: row for row in (ROWS["Halloween"], ROWS["Meteor Smooth"])}


def row_of(effect_id: int, release: int | None) -> Row | None:
    """Return what an id meant in a release of WLED, which may not be known."""
    if release == 13 and effect_id in _UNTIL_13:
        return _UNTIL_13[effect_id]
    if release != NEWEST_RELEASE and effect_id in _UNTIL_15:
        return _UNTIL_15[effect_id]
    return _PRESENT.get(effect_id)
