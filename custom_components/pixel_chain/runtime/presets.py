"""Presets: short names for effects with settings."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, override

from homeassistant.components.light import ATTR_EFFECT, EFFECT_OFF
from homeassistant.core import HomeAssistant

from ..const import EFFECT_MIXED
from ..engine.effects import EffectCall, Library, make_call
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import find, fold, suggestion
from ..engine.parsing.typed import shown
from ..storage.presets import PresetsStore
from .collection import ErrorKeys, Kind

# YAML reads a bare `off` as false, which reaches us as "False".
_RESERVED_NAMES = (EFFECT_OFF, "False", EFFECT_MIXED)


class PresetKind(Kind[EffectCall]):
    """A preset has the fields of `set_effect`, and appears among the effects of every light."""

    key = "presets"
    limit = 200
    errors = ErrorKeys("presets_too_many", "preset_twice", "preset_unknown", "presets_none")

    @override
    def make_store(self, hass: HomeAssistant, current: Callable[[], dict[str, EffectCall]]) -> PresetsStore:
        return PresetsStore(hass, current)

    @override
    def check_new_name(self, name: str, library: Library) -> None:
        if find(name, (*_RESERVED_NAMES, *library.effects)):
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
    def put_in(self, library: Library, items: Mapping[str, EffectCall]) -> Library:
        return replace(library, presets=items)
