"""Presets: short names for effects with settings, and for colours."""

from collections.abc import Mapping
from dataclasses import replace
from types import MappingProxyType
from typing import Any, override

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_BRIGHTNESS_PCT,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_RGB_COLOR,
)

from ..core.store import Json
from ..engine.effects import BUILT_IN, MAX_TEXT, Library, make_call
from ..engine.effects.preset import KELVIN_RANGE, Preset
from ..engine.effects.recall import is_missing, recall_effect
from ..engine.effects.text import preset_in
from ..engine.model.colour import MAX_BRIGHTNESS
from ..engine.model.errors import InputError
from ..engine.parsing.colour import parse_colour
from ..engine.parsing.spelling import Named, find, fold, suggestion
from ..engine.parsing.typed import is_blank, parse_number, parse_whole, short_repr
from .collection import Kind, SaveField
from .effect_names import NO_EFFECT, RESERVED_NAMES
from .former_names import SavedItems

_LOOK = (ATTR_BRIGHTNESS, ATTR_BRIGHTNESS_PCT, ATTR_RGB_COLOR, ATTR_COLOR_TEMP_KELVIN)


def _with_fields_of_the_action(stored: Json) -> Json:
    keys = {"rgb": ATTR_RGB_COLOR, "kelvin": ATTR_COLOR_TEMP_KELVIN}
    return {keys.get(key, key): value for key, value in stored.items() if value is not None}


class PresetKind(Kind[Preset]):
    """A preset has the fields of `set_effect`, a brightness and a colour. It appears among the effects."""

    key = "presets"
    singular = "preset"
    version = 4
    # Version 2 added former names, and version 3 a brightness and a colour. None of them is required.
    migrations = MappingProxyType({1: dict, 2: dict, 3: _with_fields_of_the_action})
    fields = (SaveField(ATTR_EFFECT, is_text=True), *map(SaveField, (*_LOOK, *BUILT_IN.settings)))
    limit = 1000
    # A preset only combines what a user can set on a light anyway.
    is_for_admins = False

    @override
    def check_new_name(self, name: str, library: Library) -> None:
        if find(name, RESERVED_NAMES) or find(name, library.effects):
            raise InputError("preset_name_taken", name=name)
        if not fold(name) or "@" in name or "=" in name or find(name.partition("(")[0], library.effects):
            raise InputError("preset_name_invalid", name=name)

    @override
    def parse(self, fields: Mapping[str, object], library: Library) -> Preset:
        known = (ATTR_EFFECT, *_LOOK, *library.settings)
        values = {}
        for key, value in fields.items():
            if (field := find(key, known)) is None:
                raise InputError("effect_setting_unknown", name=key, **suggestion(key, known))
            values[field] = value
        look = {key: value for key in _LOOK if not is_blank(value := values.pop(key, None))}
        effect = values.pop(ATTR_EFFECT, None) or ""
        if not isinstance(effect, str):
            raise InputError("not_text", field=ATTR_EFFECT, value=short_repr(effect))
        # A preset that is made from another begins with that one's brightness and colour.
        source = preset_in(effect[:MAX_TEXT], library)
        preset = _with_look(library.whole_presets[source] if source else Preset(None), look)
        is_plain = preset.call is None if source else fold(effect[:MAX_TEXT]) in ("", *NO_EFFECT)
        if is_plain and preset.colour and all(value is None for value in values.values()):
            return preset
        call = make_call(effect, library, **values)
        if call.effect.timeline:
            raise InputError("preset_of_playlist", name=call.name)
        return replace(preset, call=call)

    @override
    def to_fields(self, item: Preset) -> dict[str, Any]:
        fields = {
            ATTR_EFFECT: item.call and item.call.text,
            ATTR_BRIGHTNESS: item.brightness,
            ATTR_RGB_COLOR: item.rgb and list(item.rgb),
            ATTR_COLOR_TEMP_KELVIN: item.kelvin,
        }
        return {key: value for key, value in fields.items() if value is not None}

    @override
    def outdated(self, items: SavedItems[Preset], library: Library) -> set[str]:
        # A later release may have added an effect that has a preset's name.
        built_in = set(map(fold, BUILT_IN.effects))
        return {
            name
            for name, saved in items.items()
            if not built_in.isdisjoint(map(fold, (name, *saved.former_names)))
            or ((call := saved.item.call) and (is_missing(call) or find(call.name, library.presets)))
        }

    @override
    def check_outdated_name(self, name: str, library: Library) -> None:
        own = {key: effect for key, effect in library.effects.items() if key not in BUILT_IN.effects}
        self.check_new_name(name, replace(library, effects=own))

    @override
    def parse_outdated(self, fields: Mapping[str, object], library: Library) -> Preset:
        look = {key: value for key, value in fields.items() if key != ATTR_EFFECT}
        text = fields.get(ATTR_EFFECT)
        if look.keys() - _LOOK or not isinstance(text, str) or not 0 < len(text) <= MAX_TEXT:
            return self.parse(fields, library.without_presets)
        # Not `parse`, which would take the name of a missing item for one of WLED's.
        return _with_look(Preset(recall_effect(text, library)), look)

    @override
    def renewed(self, items: Named[Preset], library: Library) -> Mapping[str, Preset]:
        return items.mapped(
            lambda _, item: replace(item, call=item.call and recall_effect(item.call.text, library))
        )

    @override
    def broken(self, items: Named[Preset], library: Library) -> set[str]:
        return {
            name for name, item in self.renewed(items, library).items() if item.call and is_missing(item.call)
        }

    @override
    def put_in(self, library: Library, items: Named[Preset]) -> Library:
        calls = items.mapped(lambda _, preset: preset.call or make_call("Gradient", colors=[preset.colour]))
        return replace(library, presets=calls, whole_presets=items)


def _with_look(preset: Preset, look: Mapping[str, object]) -> Preset:
    for first, second in ((ATTR_BRIGHTNESS, ATTR_BRIGHTNESS_PCT), (ATTR_RGB_COLOR, ATTR_COLOR_TEMP_KELVIN)):
        if first in look and second in look:
            raise InputError("action_fields_conflict", first=first, second=second)
    if (key := ATTR_BRIGHTNESS) in look:
        preset = replace(preset, brightness=parse_whole(look[key], key, 1, MAX_BRIGHTNESS))
    if (key := ATTR_BRIGHTNESS_PCT) in look:
        percent = parse_number(look[key], key, 1, 100, {"%": 1})
        preset = replace(preset, brightness=round(MAX_BRIGHTNESS * percent / 100))
    if (key := ATTR_RGB_COLOR) in look:
        preset = replace(preset, rgb=parse_colour(look[key]), kelvin=None)
    if (key := ATTR_COLOR_TEMP_KELVIN) in look:
        preset = replace(preset, rgb=None, kelvin=parse_whole(look[key], key, *KELVIN_RANGE, {"k": 1}))
    return preset
