"""Presets: short names for effects with settings. They belong to the whole home."""

from collections.abc import Mapping
from typing import Any

from homeassistant.components.light import EFFECT_OFF
from homeassistant.core import HomeAssistant

from ..const import EFFECT_MIXED
from ..engine.effects import EFFECTS, EffectCall, make_call
from ..engine.effects.settings import SETTINGS
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import find, fold, nearest
from ..engine.parsing.typed import parse_name, shown
from ..storage.presets import PresetsStore
from .listeners import Listeners

MAX_PRESETS = 200


class Presets:
    def __init__(self, hass: HomeAssistant) -> None:
        self.calls: dict[str, EffectCall] = {}
        self.effect_list = [EFFECT_OFF, *EFFECTS]
        self.on_change = Listeners[()]()
        self.store = PresetsStore(hass, lambda: self.calls)

    async def async_load(self) -> None:
        self.calls = await self.store.async_load() or {}
        self._list()

    def document(self) -> list[dict[str, str]]:
        return [{"name": name, "effect": call.text} for name, call in self.calls.items()]

    def parse(self, items: object) -> dict[str, EffectCall]:
        """Check a list of presets, each with a name and the fields of `set_effect`. Nothing changes."""
        if not isinstance(items, list):
            raise InputError("not_a_list", field="presets", value=shown(items))
        if len(items) > MAX_PRESETS:
            raise InputError("presets_too_many", limit=MAX_PRESETS)
        parsed: dict[str, EffectCall] = {}
        for item in items:
            name, call = self._parse_one(item)
            if find(name, parsed):
                raise InputError("preset_twice", name=name)
            parsed[name] = call
        if len({fold(name) for name in (*self.calls, *parsed)}) > MAX_PRESETS:
            raise InputError("presets_too_many", limit=MAX_PRESETS)
        return parsed

    def _parse_one(self, item: object) -> tuple[str, EffectCall]:
        if not isinstance(item, Mapping):
            raise InputError("not_a_mapping", field="presets", value=shown(item))
        fields: dict[str, Any] = {}
        known = ("name", "effect", *SETTINGS)
        for key, value in item.items():
            if (field := find(shown(key), known)) is None:
                raise InputError(
                    "effect_setting_unknown", name=shown(key), nearest=nearest(shown(key), known)
                )
            fields[field] = value
        name = parse_name(fields.pop("name", None) or "", "name")
        effect = fields.pop("effect", None) or ""
        if not isinstance(effect, str):
            raise InputError("not_text", field="effect", value=shown(effect))
        # Saving again under another spelling replaces the preset, and scenes still find it.
        if saved := find(name, self.calls):
            return saved, make_call(effect, self.calls, **fields)
        if find(name, (EFFECT_OFF, str(False), EFFECT_MIXED, *EFFECTS)):
            raise InputError("preset_name_taken", name=name)
        if not fold(name) or "@" in name or "=" in name or find(name.partition("(")[0], EFFECTS):
            raise InputError("preset_name_invalid", name=name)
        return name, make_call(effect, self.calls, **fields)

    def add(self, presets: Mapping[str, EffectCall]) -> None:
        """Store what `parse` has returned."""
        self._replace({**self.calls, **presets})

    def delete(self, typed: str) -> None:
        if (name := find(typed, self.calls)) is None:
            if not self.calls:
                raise InputError("presets_none", name=shown(typed))
            raise InputError("preset_unknown", name=shown(typed), nearest=nearest(typed, self.calls))
        self._replace({other: call for other, call in self.calls.items() if other != name})

    def _replace(self, calls: dict[str, EffectCall]) -> None:
        if calls != self.calls:
            self.calls = calls
            self._list()
            self.store.save_soon()
            self.on_change.notify()

    def _list(self) -> None:
        self.effect_list = list(dict.fromkeys((EFFECT_OFF, *sorted(self.calls, key=str.casefold), *EFFECTS)))
