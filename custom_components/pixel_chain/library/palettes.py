"""Palettes as a kind of the library."""

from collections.abc import Mapping
from dataclasses import replace
from types import MappingProxyType
from typing import Any, override

from ..engine.effects import Library, Palette, parse_effect
from ..engine.effects.own_palette import read_palette
from ..engine.effects.settings import PALETTE
from ..engine.model.errors import InputError
from ..engine.parsing.fields import given_fields
from ..engine.parsing.spelling import Named, find, fold
from .collection import Kind, SaveField

_COLOURS, _POSITIONS = "colors", "positions"
_MAX_NAME = 50


class PaletteKind(Kind[Palette]):
    """A palette of the home's own can stand wherever a built-in one can."""

    key = "palettes"
    singular = "palette"
    version = 2
    # Version 1 had colours as three numbers, which are still read, and always had positions.
    migrations = MappingProxyType({1: dict})
    fields = (SaveField(_COLOURS, required=True), SaveField(_POSITIONS))
    limit = 500

    @override
    def check_new_name(self, name: str, library: Library) -> None:
        if find(name, library.palettes):
            raise InputError("palette_name_taken", name=name)
        if len(name) > _MAX_NAME:
            raise InputError("text_too_long", field="name", limit=_MAX_NAME)
        if not fold(name) or set(name) & set('@=():,;"') or not self._can_be_read_back(name, library):
            raise InputError("palette_name_invalid", name=name)

    def _can_be_read_back(self, name: str, library: Library) -> bool:
        """Tell whether the name survives in an effect's text, where a word like "reverse" is a setting."""
        palette = Palette(((0, 0, 0),), name)
        try:
            call = parse_effect(self.sample(name), replace(library, palettes={name: palette}))
        except InputError:
            return False
        return call.get(PALETTE) == palette

    @override
    def parse(self, fields: Mapping[str, object], library: Library) -> Palette:
        given = given_fields(fields, (_COLOURS, _POSITIONS), self.key)
        return read_palette(given.get(_COLOURS, ()), given.get(_POSITIONS))

    @override
    def to_fields(self, item: Palette) -> dict[str, Any]:
        colours = {_COLOURS: [f"#{bytes(colour).hex()}" for colour in item.colours]}
        return colours | ({_POSITIONS: list(item.positions)} if item.positions else {})

    @override
    def sample(self, name: str) -> str:
        return f"Gradient(palette={PALETTE.write(Palette((), name))})"

    @override
    def put_in(self, library: Library, items: Named[Palette]) -> Library:
        named = items.mapped(lambda name, palette: replace(palette, name=name))
        return replace(library, palettes=named.added_to(library.palettes))
