"""An effect with its settings."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import inf
from typing import Any, override

from .catalogue import Effect, Ending, Stretch
from .palettes import Palette
from .setting_types import Setting
from .settings import COLORS, DURATION, FLASHING, PALETTE, SOURCE, SPEED
from .signals import NO_SIGNALS, Signals
from .signs.settings import ENTITY, IMAGE


@dataclass(frozen=True)
class EffectCall:
    """An effect with its settings. Get one from `parse_effect` or `make_call`, which check them."""

    effect: Effect
    values: Mapping[str, Any] = field(default_factory=dict)
    """The settings that differ from the effect's defaults, by name, in the effect's order."""
    signals: Signals = field(default=NO_SIGNALS, compare=False, repr=False)

    @override
    def __hash__(self) -> int:
        return hash(self.text)

    @property
    def name(self) -> str:
        return self.effect.name

    def get[T](self, setting: Setting[T]) -> T | None:
        """Return the value that was given, or else the default."""
        default = self.effect.settings.get(setting.name, setting).default
        value: T | None = self.values.get(setting.name, default)
        return value

    @cached_property
    def text(self) -> str:
        """The one spelling that `parse_effect` turns back into this call."""
        declared = self.effect.settings
        parts = [f"{name}={declared[name].write(value)}" for name, value in self.values.items()]
        return f"{self.name}({', '.join(parts)})" if parts else self.name

    @property
    def settings(self) -> dict[str, Any]:
        """The same values as JSON, in the form that `make_call` and the actions take."""
        return {name: self.effect.settings[name].to_json(value) for name, value in self.values.items()}

    @cached_property
    def uses_colour(self) -> bool:
        """Whether the light's colour shows in the picture."""
        return not (self.get(PALETTE) or self.get(COLORS) or self.effect.palette or self.get(IMAGE))

    @cached_property
    def entities(self) -> frozenset[str]:
        """Every entity that it reads, and so gives away, also in the steps of a playlist."""
        return self.effect.entities.union(filter(None, [self.get(ENTITY), self.media_player]))

    @cached_property
    def lifts_flash_limit(self) -> bool:
        """Whether its settings ask for more than three flashes a second. If not, the painter limits it."""
        if self.effect.timeline:
            return self.effect.timeline.lifts_flash_limit
        return bool(self.get(FLASHING)) or (self.get(SPEED) or 0) > self.effect.top_calm_speed

    @property
    def flashes_fast(self) -> bool:
        """Whether it must start only when chosen: it lifts the limit, or is a warning light at full pace."""
        return self.lifts_flash_limit or (self.effect.is_alarm and (self.get(SPEED) or 1) >= 1)

    @property
    def yields_to_colour(self) -> bool:
        """Whether a new colour ends it, because it would hide that colour. Any playlist might."""
        return not self.uses_colour or self.effect.timeline is not None

    @property
    def has_start(self) -> bool:
        """Whether its picture depends on when it was started."""
        return self.run_s is not None or self.effect.timeline is not None or self.effect.is_sign

    @property
    def length_s(self) -> float:
        """How long it takes to reach its last picture. Infinite if it has none."""
        return self.effect.timeline.length_s if self.effect.timeline else self.run_s or inf

    @property
    def moves(self) -> bool:
        """An effect with no speed of its own, such as Pattern, moves once it is given one."""
        is_driven = SPEED.name in self.values and self.effect.settings[SPEED.name].default is None
        return self.effect.moves or is_driven

    @cached_property
    def media_player(self) -> str | None:
        """The player whose album art gives the colours."""
        palette = self.get(PALETTE)
        return palette.name if palette and palette.follows_player else None

    @property
    def reads_signals(self) -> bool:
        """Whether its picture may change by something other than the time."""
        return self.effect.reads_states or self.effect.listens or self.media_player is not None

    @cached_property
    def sound_sources(self) -> frozenset[str | None]:
        """The inputs that it listens to, also in the steps of a playlist. None stands for any input."""
        if self.effect.timeline:
            return self.effect.timeline.sound_sources
        return frozenset([self.get(SOURCE)] if self.effect.listens else [])

    def hears(self, time_s: float) -> bool:
        """Tell whether any input that it listens to has sound."""
        return any(self.signals.sound(source, time_s).is_active for source in self.sound_sources)

    def with_album_art(self) -> EffectCall:
        """Return it in the present colours of its media player. With no picture, it has its own colours."""
        if self.media_player is None:
            return self
        values = {name: value for name, value in self.values.items() if name != PALETTE.name}
        if colours := self.signals.album_colours(self.media_player):
            values[PALETTE.name] = Palette(colours)
        return replace(self, values=values)

    @cached_property
    def run_s(self) -> float | None:
        """How long it takes, if it runs once."""
        return self.get(DURATION) or self.effect.run_s

    def stretch(self, age_s: float) -> Stretch:
        """Return how its picture changes at this time after its start."""
        if self.effect.timeline:
            return self.effect.timeline.stretch(age_s)
        return Stretch((self.run_s or 0.0) if self.moves else inf, inf)

    @property
    def ending(self) -> Ending | None:
        return self.effect.ending
