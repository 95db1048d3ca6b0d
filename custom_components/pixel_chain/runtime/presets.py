"""Presets: short names for effects with settings."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, override

from homeassistant.components.light import ATTR_EFFECT

from ..engine.effects import BUILT_IN, EffectCall, Library, make_call
from ..engine.effects.recall import is_missing, recall_effect
from ..engine.effects.setting_types import MAX_TEXT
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
    def is_outdated(self, names: Iterable[str], item: EffectCall, library: Library) -> bool:
        # A later release may have added an effect that has a preset's name.
        is_name_shared = any(find(name, BUILT_IN.effects) for name in names)
        return is_missing(item) or is_name_shared or bool(find(item.name, library.presets))

    @override
    def check_outdated_name(self, name: str, library: Library) -> None:
        own = {key: effect for key, effect in library.effects.items() if key not in BUILT_IN.effects}
        self.check_new_name(name, replace(library, effects=own))

    @override
    def parse_outdated(self, fields: Mapping[str, object], library: Library) -> EffectCall:
        try:
            return self.parse(fields, library.without_presets)
        except InputError:
            text = fields.get(ATTR_EFFECT)
            if len(fields) > 1 or not isinstance(text, str) or not 0 < len(text) <= MAX_TEXT:
                raise
            return recall_effect(text, library)

    @override
    def renewed(self, item: EffectCall, library: Library) -> EffectCall:
        return recall_effect(item.text, library)

    @override
    def sample(self, name: str) -> str:
        return name

    @override
    def put_in(self, library: Library, items: Named[EffectCall]) -> Library:
        return replace(library, presets=items)
