"""Formulas as a kind of the library."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, override

from ..engine.effects import Library
from ..engine.effects.formula import Formula, compile_formula, formula_effect
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import Named, fold
from ..engine.parsing.typed import short_repr
from .collection import Kind, SaveField
from .effect_names import check_effect_name

_FIELD = "formula"


class FormulaKind(Kind[Formula]):
    """A formula is a text, and appears among the effects of every light."""

    key = "formulas"
    singular = "formula"
    version = 1
    fields = (SaveField(_FIELD, required=True, is_text=True),)
    limit = 100

    @override
    def check_new_name(self, name: str, library: Library) -> None:
        check_effect_name(name, library)

    @override
    def parse(self, fields: Mapping[str, object], library: Library) -> Formula:
        text: object = ""
        for key, text in fields.items():
            if fold(key) != _FIELD:
                raise InputError("unknown_key", field=self.key, key=key, choices=f"name, {_FIELD}")
            if not isinstance(text, str):
                raise InputError("not_text", field=_FIELD, value=short_repr(text))
        return compile_formula(str(text))

    @override
    def to_fields(self, item: Formula) -> dict[str, Any]:
        return {_FIELD: item.source}

    @override
    def put_in(self, library: Library, items: Named[Formula]) -> Library:
        return replace(library, effects=items.mapped(formula_effect).added_to(library.effects))
