"""Presets: short names for effects with settings."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, override

from homeassistant.components.light import ATTR_EFFECT

from ..engine.effects import BUILT_IN, EffectCall, Library, make_call
from ..engine.effects.recall import recall_effect
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import Named, find, fold, suggestion
from ..engine.parsing.typed import shown
from ..storage.presets import PresetsStore
from .collection import ErrorKeys, Kind, SaveField
from .effect_names import RESERVED_NAMES


class PresetKind(Kind[EffectCall]):
    """A preset has the fields of `set_effect`, and appears among the effects of every light."""

    key = "presets"
    singular = "preset"
    store = PresetsStore
    fields = (SaveField(ATTR_EFFECT, required=True, is_text=True), *map(SaveField, BUILT_IN.settings))
    limit = 200
    # A preset only combines what a user can set on a light anyway.
    is_for_admins = False
    errors = ErrorKeys("presets_too_many", "preset_twice", "preset_unknown", "presets_none")

    @override
    def check_new_name(self, name: str, library: Library) -> None:
        if find(name, RESERVED_NAMES) or find(name, library.effects):
            raise InputError("preset_name_taken", name=name)
        if not fold(name) or "@" in name or "=" in name or find(name.partition("(")[0], library.effects):
            raise InputError("preset_name_invalid", name=name)

    @override
    def parse(self, fields: Mapping[str, object], library: Library) -> EffectCall:
        known = (ATTR_EFFECT, *library.settings)
        values = {}
        for key, value in fields.items():
            if (field := find(key, known)) is None:
                raise InputError("effect_setting_unknown", name=key, **suggestion(key, known))
            values[field] = value
        effect = values.pop(ATTR_EFFECT, None) or ""
        if not isinstance(effect, str):
            raise InputError("not_text", field=ATTR_EFFECT, value=shown(effect))
        return make_call(effect, library, **values)

    @override
    def to_fields(self, item: EffectCall) -> dict[str, Any]:
        return {ATTR_EFFECT: item.text}

    @override
    def renewed(self, item: EffectCall, library: Library) -> EffectCall:
        return recall_effect(item.text, library)

    @override
    def sample(self, name: str) -> str:
        return name

    @override
    def put_in(self, library: Library, items: Named[EffectCall]) -> Library:
        return replace(library, presets=items)
