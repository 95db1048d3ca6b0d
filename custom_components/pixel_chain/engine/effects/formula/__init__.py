"""Formulas: a user's own effect in a few lines of arithmetic."""

from .compiler import MAX_COST, MAX_LENGTH, Formula, compile_formula
from .effect import formula_effect
from .examples import EXAMPLES
from .functions import FUNCTIONS
from .inputs import INPUTS

__all__ = [
    "EXAMPLES",
    "FUNCTIONS",
    "INPUTS",
    "MAX_COST",
    "MAX_LENGTH",
    "Formula",
    "compile_formula",
    "formula_effect",
]
