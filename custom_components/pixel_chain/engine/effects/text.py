"""Read an effect's text: `Comet(speed=2, palette=Ocean)`.

A scene keeps nothing of an effect but this text. So the text holds every setting, and every later release
must read it.
"""

from collections.abc import Mapping
from dataclasses import replace
import re
from types import MappingProxyType
from typing import Any

from ..model.errors import InputError
from ..parsing import words
from ..parsing.spelling import find, suggestion
from ..parsing.typed import bare, short_repr
from .call import EffectCall
from .holidays import HOLIDAYS
from .library import BUILT_IN, Library
from .quoting import masked, unquoted
from .setting_types import MAX_TEXT, Colours, Flag, Setting
from .settings import COLORS, PALETTE
from .wled.names import our_effect, with_our_palette

_LONE_WORD = re.compile(r"[,;]\s*([^\W\d]+)$")
_SEVERAL_WORDS = re.compile(r"(?<=[(,;]) *([^\W\d]+(?:[ '\u2019-]\w+)+) *[=:]")
_FULL_WIDTH = dict(zip("\uff08\uff09\uff0c\uff1a\uff1b\uff1d", "(),:;=", strict=True))
_FILLER = " \t\r\n,;"
# Both give the effect its colours, so a call holds one of them at most.
_COLOUR_SOURCES = {PALETTE.name, COLORS.name}


def parse_effect(text: str, library: Library = BUILT_IN) -> EffectCall:
    """Read the name of an effect or a preset, with or without settings in brackets.

    It knows no name of WLED's or of another language: a stored text that names a deleted item must not
    come to mean another.
    """
    return _parse(text, library, takes_other_names=False)


def make_call(effect: str, library: Library = BUILT_IN, /, **settings: object) -> EffectCall:
    """Read what a user asks for, by any of its names, with these settings in place of its own."""
    given = {_setting_named(name, library).name: value for name, value in settings.items()}
    call = _parse(effect, library, takes_other_names=True)
    return _with_values(call, _without_none(with_our_palette(given, call, library)), library)


def _parse(text: str, library: Library, *, takes_other_names: bool) -> EffectCall:
    if len(text) > MAX_TEXT:
        raise InputError("effect_text_too_long", most=MAX_TEXT)
    text = text.strip()
    if call := _named(text, library):
        return call
    if takes_other_names:
        text = _with_labels_joined(_with_plain_marks(text), library)
    name, settings = _split(text, library)
    call = _named(name, library)
    if call is None and takes_other_names and (ours := our_effect(name) or words.EFFECTS.get(bare(name))):
        call = replace(parse_effect(ours), signals=library.signals)
    if call is None:
        names = [*library.effects, *library.presets, *HOLIDAYS]
        guess = suggestion(name, [*names, *words.EFFECTS] if takes_other_names else names)
        if (near := guess.get("nearest")) and near not in names:
            guess["nearest"] = words.EFFECTS[near]
        raise InputError("effect_unknown", name=short_repr(name), **guess)
    given: Mapping[str, object] = _typed_settings(settings, text, library)
    if takes_other_names:
        given = _without_none(with_our_palette(given, call, library))
    return _with_values(call, given, library)


def _with_plain_marks(text: str) -> str:
    """Chinese keyboards type brackets and commas at full width. Within quotes they stay."""
    return "".join(_FULL_WIDTH.get(mask, char) for char, mask in zip(text, masked(text), strict=True))


def _with_labels_joined(text: str, library: Library) -> str:
    """Put a setting's name in place of a label of several words, as in `Clock(Twelve hours=yes)`."""
    for label in reversed(list(_SEVERAL_WORDS.finditer(masked(text)))):
        if name := _name_of_label(label[1], library):
            text = text[: label.start(1)] + name + text[label.end(1) :]
    return text


def _name_of_label(label: str, library: Library) -> str | None:
    english = (name for name, setting in library.settings.items() if bare(setting.label) == bare(label))
    return next(english, words.SETTINGS.get(bare(label)))


def _without_none(given: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in given.items() if value is not None}


def preset_in(text: str, library: Library) -> str | None:
    """Return the present name of the preset that a text names, with or without settings in brackets."""
    return find(text, library.presets) or (
        find(text[: masked(text).rfind("(")], library.presets) if "(" in text else None
    )


def _named(name: str, library: Library) -> EffectCall | None:
    # Presets first: one that a user saved keeps its meaning when we add an effect of that name.
    if name in library.presets:
        return library.presets[name]
    if name in library.effects:
        return EffectCall(library.effects[name], signals=library.signals)
    if preset := find(name, library.presets):
        return library.presets[preset]
    for effects in (library.effects, HOLIDAYS):
        if effect := find(name, effects):
            return EffectCall(effects[effect], signals=library.signals)
    return None


def _split(text: str, library: Library) -> tuple[str, str]:
    """Return the name and what stands in the brackets."""
    name, bracket, rest = text.partition("(")
    outside = masked(text)
    if bracket and (not rest.endswith(")") or outside.count("(") != outside.count(")")):
        raise InputError("effect_text_invalid", text=short_repr(text))
    if not bracket and "=" in text:
        raise InputError("effect_text_invalid", text=short_repr(text))
    if not name:
        raise InputError("effect_missing")
    # A preset's own name may end in brackets.
    longer_name = text[: outside.rfind("(")]
    if bracket and longer_name != name and find(longer_name, library.presets):
        return longer_name, text[len(longer_name) + 1 : -1]
    return name, rest[:-1]


def _setting_starts(library: Library) -> re.Pattern[str]:
    """Match where a setting starts: at a word before `=` or `:`, or at a flag's name that stands alone."""
    flags = (setting for setting in library.settings.values() if isinstance(setting, Flag))
    names = "|".join(name for flag in flags for name in (flag.name, *flag.other_names))
    return re.compile(rf"(?<![^\s,;])(?:([^\W\d]\w*)\s*[=:]|({names})(?![^\s,;]))", re.IGNORECASE)


def _typed_settings(inside: str, text: str, library: Library) -> dict[str, object]:
    """Return the unread value of each setting in `speed=2, reverse`."""
    found = list(_setting_starts(library).finditer(masked(inside)))
    ends = [*(match.start() for match in found), len(inside)]
    if stray := inside[: ends[0]].strip(_FILLER):
        if find(stray, library.palettes) is None and stray.isalpha():
            _setting_named(stray, library)
        raise InputError("effect_text_invalid", text=short_repr(text))
    values: dict[str, object] = {}
    for match, end in zip(found, ends[1:], strict=True):
        typed, flag = match.groups()
        value = inside[match.end() : end].rstrip(_FILLER).strip()
        setting = _setting_named(typed or flag, library)
        if not isinstance(setting, Colours) and (lone := _LONE_WORD.search(value)):
            # A word after a comma is probably a mistyped flag, so report it as that.
            _setting_named(lone[1], library)
        if setting.name in values:
            raise InputError("effect_setting_twice", setting=setting.name)
        values[setting.name] = value or "true" if flag else unquoted(value)
    return values


def _setting_named(typed: str, library: Library) -> Setting[Any]:
    for setting in library.settings.values():
        if find(typed, (setting.name, *setting.other_names)):
            return setting
    if name := _name_of_label(typed, library):
        return library.settings[name]
    raise InputError("effect_setting_unknown", name=short_repr(typed), **suggestion(typed, library.settings))


def with_settings(call: EffectCall, given: Mapping[str, object], library: Library) -> EffectCall:
    """Return a call with these unread values, by their settings' names, in place of its own."""
    return _with_values(call, with_our_palette(given, call, library), library)


def _with_values(call: EffectCall, given: Mapping[str, object], library: Library) -> EffectCall:
    """A value of None takes the setting away."""
    if not given:
        return call
    if _without_none(given).keys() >= _COLOUR_SOURCES:
        raise InputError("effect_palette_and_colours")
    replaced = given.keys() | (_COLOUR_SOURCES if given.keys() & _COLOUR_SOURCES else set())
    values = {name: value for name, value in call.values.items() if name not in replaced}
    takes = call.effect.settings
    for name, typed in _without_none(given).items():
        setting = takes.get(name, library.settings[name])
        # A default or an empty text asks for nothing, so even an effect without that setting accepts it.
        value = setting.read(typed, library)
        if value == setting.default or (value == "" and name not in takes):
            continue
        if call.effect.timeline:
            raise InputError("playlist_has_no_settings", name=call.name)
        if name not in takes:
            listed = ", ".join(takes)
            raise InputError("effect_setting_unused", effect=call.name, setting=name, settings=listed)
        values[name] = value
    call = replace(call, values=MappingProxyType({name: values[name] for name in takes if name in values}))
    if len(call.text) > MAX_TEXT:
        raise InputError("effect_text_too_long", most=MAX_TEXT)
    return call
