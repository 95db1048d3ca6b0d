"""Everything that an effect's text can name."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from types import MappingProxyType, ModuleType
from typing import Any

from ..model.animation import Animation
from ..model.pixel_map import PixelMap
from . import calm, festive, moving, once, planes, still
from .call import EffectCall
from .catalogue import Effect
from .palettes import PALETTES, Palette
from .preset import Preset
from .setting_types import Setting
from .settings import COMMON
from .signals import NO_SIGNALS, Signals
from .signs import clock, image, text
from .sound import beats, levels


def _effects_in(*modules: ModuleType) -> Mapping[str, Effect]:
    found = {value for module in modules for value in vars(module).values() if isinstance(value, Effect)}
    effects: dict[str, Effect] = {}
    for effect in sorted(found, key=lambda effect: effect.name):
        if effects.setdefault(effect.name, effect) is not effect:
            raise ValueError(f"Two effects are named {effect.name}")
    return MappingProxyType(effects)


EFFECTS = _effects_in(beats, levels, calm, festive, moving, once, planes, still, clock, image, text)
"""The built-in effects, by name."""


@dataclass(frozen=True, kw_only=True)
class Library:
    """What is built in and what a home has saved, each by name. A change makes a new library."""

    effects: Mapping[str, Effect] = EFFECTS
    palettes: Mapping[str, Palette] = PALETTES
    images: Mapping[str, Animation] = field(default_factory=lambda: MappingProxyType({}))
    presets: Mapping[str, EffectCall] = field(default_factory=lambda: MappingProxyType({}))
    """What each preset shows, as an effect. For one that is just a colour, this is a still effect in it."""
    whole_presets: Mapping[str, Preset] = field(default_factory=lambda: MappingProxyType({}))
    """The same presets as they were saved, with their brightness and colour."""
    maps: Mapping[str, PixelMap] = field(default_factory=lambda: MappingProxyType({}))
    signals: Signals = NO_SIGNALS

    @cached_property
    def without_presets(self) -> Library:
        return replace(self, presets={}, whole_presets={})

    @cached_property
    def settings(self) -> Mapping[str, Setting[Any]]:
        """Every setting that some effect takes. Effects that share one may differ in its default only."""
        settings: dict[str, Setting[Any]] = {setting.name: setting for setting in COMMON}
        for effect in self.effects.values():
            for name, setting in effect.settings.items():
                settings.setdefault(name, setting)
        return MappingProxyType(settings)


BUILT_IN = Library()
"""The library of a home that has saved nothing."""
