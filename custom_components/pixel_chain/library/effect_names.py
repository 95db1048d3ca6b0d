"""The names under which a home's own effects appear among the others."""

from homeassistant.components.light import EFFECT_OFF

from ..const import EFFECT_MIXED
from ..engine.effects import Library
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import find, fold

RESERVED_NAMES = (EFFECT_OFF, "False", EFFECT_MIXED)
"""YAML reads a bare `off` as false, which reaches us as "False"."""
NO_EFFECT = (EFFECT_OFF, "false", "none", "solid")
"""What asks for the plain colour, folded. Solid is WLED's word."""


def check_effect_name(name: str, library: Library) -> None:
    """Refuse a new effect's name if an effect's text could mean something else by it."""
    taken = ((*RESERVED_NAMES, *NO_EFFECT), library.effects, library.presets)
    if any(find(name, names) for names in taken):
        raise InputError("effect_name_taken", name=name)
    if not fold(name) or set(name) & set("@=()"):
        raise InputError("effect_name_invalid", name=name)
