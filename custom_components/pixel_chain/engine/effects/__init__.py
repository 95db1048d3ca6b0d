"""Effects: pictures that follow from position, time and settings, and from nothing else.

To add one, write a function in the module of its kind; `catalogue.effect` says how.
"""

from collections.abc import Mapping
from types import MappingProxyType

from . import calm, festive, moving, once, still  # noqa: F401  (they fill the catalogue)
from .call import EffectCall, make_call, parse_effect
from .catalogue import CATALOGUE, Effect, Ending
from .painter import Painter
from .palettes import PALETTES, Palette
from .stage import Placement
from .tables import Floats

EFFECTS: Mapping[str, Effect] = MappingProxyType(dict(sorted(CATALOGUE.items())))

__all__ = [
    "EFFECTS",
    "PALETTES",
    "Effect",
    "EffectCall",
    "Ending",
    "Floats",
    "Painter",
    "Palette",
    "Placement",
    "make_call",
    "parse_effect",
]
