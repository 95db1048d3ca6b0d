"""`pixel_chain.formulas`: each formula's names, and its text."""

from typing import override

from ..core.store import Json
from ..engine.effects.formula import Formula, compile_formula
from .store import LibraryStore


class FormulasStore(LibraryStore[Formula]):
    """Keeps the home's formulas, by name."""

    key = "formulas"
    version = 1

    @override
    def encode_item(self, item: Formula) -> Json:
        return {"formula": item.source}

    @override
    def decode_item(self, data: Json) -> Formula:
        return compile_formula(data["formula"])
