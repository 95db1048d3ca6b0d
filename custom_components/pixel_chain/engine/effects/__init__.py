"""Effects: pictures that depend on position, time and settings, and on nothing else.

To add one, write a function in the module of its category; `catalogue.effect` says how.
"""

from .call import EffectCall
from .catalogue import Category, Effect, Ending
from .library import BUILT_IN, EFFECTS, Library
from .painter import Painter
from .palettes import PALETTES, Palette
from .quoting import split_group
from .setting_types import MAX_TEXT, Setting
from .stage import Placement
from .text import make_call, parse_effect, with_settings

__all__ = [
    "BUILT_IN",
    "EFFECTS",
    "MAX_TEXT",
    "PALETTES",
    "Category",
    "Effect",
    "EffectCall",
    "Ending",
    "Library",
    "Painter",
    "Palette",
    "Placement",
    "Setting",
    "make_call",
    "parse_effect",
    "split_group",
    "with_settings",
]
