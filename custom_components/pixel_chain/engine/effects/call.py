"""An effect with its settings, and its text: `Comet(speed=2, palette=Ocean)`.

The text is the only thing that a scene keeps of an effect, so it must hold everything, for ever.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
import re
from types import MappingProxyType
from typing import Any

from ..model.colour import Rgb
from ..model.errors import InputError
from ..parsing.spelling import find, fold, nearest
from ..parsing.typed import shown
from .catalogue import CATALOGUE, Effect, Ending
from .palettes import PALETTES
from .settings import MAX_TEXT, SETTINGS

_NO_PRESETS: Mapping[str, EffectCall] = MappingProxyType({})
_OTHER_SPELLINGS = {"color": "colors", "reversed": "reverse"}
# A word before "=" or ":" starts a setting, and "reverse" may stand alone.
_SETTING_NAME = re.compile(r"(?<![^\s,;])(?:([^\W\d]\w*)\s*[=:]|(reversed?)(?![^\s,;]))", re.IGNORECASE)
_LONE_WORD = re.compile(r"[,;]\s*([^\W\d]+)$")
_FILLER = " \t\r\n,;"


@dataclass(frozen=True)
class EffectCall:
    """An effect with its settings. Get one from `parse_effect` or `make_call`, which check them."""

    name: str
    speed: float | None = None
    palette: str | None = None
    colors: tuple[Rgb, ...] | None = None
    reverse: bool | None = None
    duration: float | None = None

    @cached_property
    def effect(self) -> Effect:
        return CATALOGUE[self.name]

    @cached_property
    def text(self) -> str:
        """The one spelling that `parse_effect` turns back into this call."""
        parts = [f"{name}={SETTINGS[name].write(value)}" for name, value in self.settings.items()]
        return f"{self.name}({', '.join(parts)})" if parts else self.name

    @property
    def settings(self) -> dict[str, Any]:
        """Those that were given, as `make_call` takes them and as JSON holds them."""
        given = {name: value for name in SETTINGS if (value := getattr(self, name)) is not None}
        if self.colors:
            given["colors"] = [list(colour) for colour in self.colors]
        return given

    @property
    def uses_colour(self) -> bool:
        """Whether the light's colour shows in the picture."""
        return not (self.palette or self.colors or self.effect.palette)

    @property
    def moves(self) -> bool:
        return self.effect.moves

    @property
    def run_s(self) -> float | None:
        return self.duration or self.effect.run_s

    @property
    def ending(self) -> Ending | None:
        return self.effect.ending


def parse_effect(text: str, presets: Mapping[str, EffectCall] = _NO_PRESETS) -> EffectCall:
    """Read the name of an effect or a preset, with or without settings in brackets."""
    if len(text) > MAX_TEXT:
        raise InputError("effect_text_too_long", most=MAX_TEXT)
    text = text.strip()
    if call := _named(text, presets):
        return call
    name, settings = _split(text, presets)
    call = _named(name, presets)
    if call is None:
        raise InputError("effect_unknown", name=shown(name), nearest=nearest(name, [*CATALOGUE, *presets]))
    return _with_settings(call, _read_settings(settings, text))


def make_call(
    effect: str,
    presets: Mapping[str, EffectCall] = _NO_PRESETS,
    *,
    speed: object = None,
    palette: object = None,
    colors: object = None,
    reverse: object = None,
    duration: object = None,
) -> EffectCall:
    """Return an effect, a preset or a whole text, with these settings in place of its own."""
    given = {"speed": speed, "palette": palette, "colors": colors, "reverse": reverse, "duration": duration}
    settings = {name: value for name, value in given.items() if value is not None}
    return _with_settings(parse_effect(effect, presets), settings)


def _named(name: str, presets: Mapping[str, EffectCall]) -> EffectCall | None:
    # Presets first: one that a user saved keeps its meaning when we add an effect of that name.
    if name in presets:
        return presets[name]
    if name in CATALOGUE:
        return EffectCall(name)
    if preset := find(name, presets):
        return presets[preset]
    effect = find(name, CATALOGUE)
    return EffectCall(effect) if effect else None


def _split(text: str, presets: Mapping[str, EffectCall]) -> tuple[str, str]:
    """Return the name and what stands in the brackets."""
    name, bracket, rest = text.partition("(")
    if bracket and (not rest.endswith(")") or text.count("(") != text.count(")")):
        raise InputError("effect_text_invalid", text=shown(text))
    if not bracket and "=" in text:
        raise InputError("effect_text_invalid", text=shown(text))
    if not name:
        raise InputError("effect_missing")
    # A preset's own name may end in brackets.
    longer_name, _, last = text.rpartition("(")
    if bracket and longer_name != name and find(longer_name, presets):
        return longer_name, last[:-1]
    return name, rest[:-1]


def _read_settings(inside: str, text: str) -> dict[str, object]:
    """Return the unread value of each setting in `speed=2, reverse`."""
    before, *found = _SETTING_NAME.split(inside)
    if stray := before.strip(_FILLER):
        if find(stray, PALETTES) is None and stray.isalpha():
            _setting_named(stray)
        raise InputError("effect_text_invalid", text=shown(text))
    settings: dict[str, object] = {}
    for typed, flag, after in zip(found[::3], found[1::3], found[2::3], strict=True):
        value = after.rstrip(_FILLER).strip()
        name = _setting_named(typed or flag)
        if name != "colors" and (lone := _LONE_WORD.search(value)):
            _setting_named(lone[1])  # such as a mistyped "reverse"
        if name in settings:
            raise InputError("effect_setting_twice", setting=name)
        settings[name] = value or "true" if flag else value
    return settings


def _setting_named(typed: str) -> str:
    name = _OTHER_SPELLINGS.get(fold(typed), fold(typed))
    if name not in SETTINGS:
        raise InputError("effect_setting_unknown", name=shown(typed), nearest=nearest(typed, SETTINGS))
    return name


def _with_settings(call: EffectCall, given: Mapping[str, object]) -> EffectCall:
    if not given:
        return call
    settings = {name: getattr(call, name) for name in SETTINGS}
    if "palette" in given and "colors" in given:
        raise InputError("effect_palette_and_colours")
    if "palette" in given or "colors" in given:
        settings["palette"] = settings["colors"] = None
    for name, typed in given.items():
        value = SETTINGS[name].read(typed)
        if value == SETTINGS[name].neutral:
            value = None
        elif name not in call.effect.settings:
            takes = ", ".join(call.effect.settings)
            raise InputError("effect_setting_unused", effect=call.name, setting=name, settings=takes)
        settings[name] = value
    return EffectCall(call.name, **settings)
