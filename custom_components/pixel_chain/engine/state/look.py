"""What a segment shows, and the commands that change it."""

from dataclasses import dataclass, field, replace
from math import inf

from ..effects import EffectCall
from ..effects.settings import SPEED
from ..model.colour import MAX_BRIGHTNESS, WHITE, Colour, Rgb, Tint, tint_of, white_of


@dataclass(frozen=True, slots=True)
class RunningEffect:
    """An effect on a segment. Two that are equal draw the same picture."""

    call: EffectCall
    group: str | None = None
    """The group across which it runs."""
    started_s: float = 0.0
    """Only playlists, signs and effects that run once have a start; the others follow the clock."""
    preset: str | None = field(default=None, compare=False)
    phase_s: float = 0.0
    """How far ahead of the clock it runs since its speed was changed. It is neither reported nor stored."""

    @property
    def label(self) -> str:
        return self.preset or self.call.text

    @property
    def ends_s(self) -> float:
        return self.started_s + self.call.length_s if self.call.ending else inf

    def is_like(self, other: RunningEffect | None) -> bool:
        """Tell whether the two differ in their start and phase at most."""
        return other is not None and (self.call, self.group) == (other.call, other.group)

    def going_on_from(self, former: RunningEffect | None, now_s: float) -> RunningEffect:
        """Return this effect at the point that the same one has reached with other settings."""
        if former is None or (former.call.name, former.group) != (self.call.name, self.group):
            return self
        ratio = (former.call.get(SPEED) or 1.0) / (self.call.get(SPEED) or 1.0)
        phase_s = former.phase_s if ratio == 1 else (now_s + former.phase_s) * ratio - now_s
        return self if phase_s == self.phase_s else replace(self, phase_s=phase_s)


@dataclass(frozen=True, slots=True, kw_only=True)
class Command:
    """A change of look. What is None stays as it is."""

    on: bool = True
    brightness: int | None = None
    default_brightness: int | None = None
    """The brightness if none is given, here or by another integration on the way."""
    rgb: Rgb | None = None
    kelvin: int | None = None
    channels: tuple[int, ...] | None = None
    """A byte for each LED, as in `Colour`. `rgb` must say what they look like."""
    asks_for_white: bool = False
    """Whether somebody wants a white lamp. That ends any effect, unless the command names one."""
    keeps_effect: bool = False
    """Whether its colour temperature leaves a running effect alone."""
    sets_effect: bool = False
    effect: RunningEffect | None = None
    restarts_effect: bool = False
    seek_s: float | None = None
    """How far from its start a playlist is to go on."""
    transition_s: float | None = None

    @property
    def sets_colour(self) -> bool:
        return self.rgb is not None or self.kelvin is not None


@dataclass(frozen=True, slots=True)
class Look:
    """A light's state. One that is off remembers the rest for the next time."""

    on: bool = False
    brightness: int = MAX_BRIGHTNESS
    rgb: Rgb = WHITE
    kelvin: int | None = None
    """If set, it is the colour, and `rgb` follows from it."""
    effect: RunningEffect | None = None
    channels: tuple[int, ...] | None = None
    """If set, they are the colour, and `rgb` is what they look like."""
    earlier: Look | None = None
    """The look that returns when its playlist ends."""

    @property
    def lit_brightness(self) -> int:
        return self.brightness if self.on else 0

    @property
    def tint(self) -> Tint:
        return tint_of(self.rgb)

    @property
    def colour(self) -> Colour:
        return Colour(self.tint, self.kelvin, self.channels)

    @property
    def ends_s(self) -> float:
        """When its effect ends. That is never, unless it runs once or is a playlist with an end."""
        return self.effect.ends_s if self.effect else inf

    def runs(self, effect: RunningEffect) -> bool:
        """Tell whether it is on and shows this effect, wherever that has got to."""
        return self.on and effect.is_like(self.effect)

    def switched_off(self) -> Look:
        if self.earlier:
            return self.earlier.switched_off()
        # Whoever switches on next wants light: no fast flashing, nor the dark start of a sunrise.
        effect = self.effect
        if effect is not None and (effect.call.length_s != inf or effect.call.flashes_fast):
            effect = None
        return Look(False, self.brightness, self.rgb, self.kelvin, effect, self.channels)

    def after(self, command: Command, now_s: float) -> Look:
        if not command.on:
            return self.switched_off()
        rgb, kelvin, channels = self.rgb, self.kelvin, self.channels
        if command.kelvin is not None:
            if not (command.keeps_effect and not command.sets_effect and self._effect_shows_a_colour):
                rgb, kelvin, channels = white_of(command.kelvin), command.kelvin, None
        elif command.rgb is not None:
            rgb, kelvin, channels = command.rgb, None, command.channels
        brightness = command.brightness or self.brightness
        effect, earlier = self._effect_after(command, now_s), None
        if effect and (ending := effect.call.ending) and ending.restores:
            earlier = self.earlier or replace(self.switched_off(), on=self.on)
        return Look(True, brightness, rgb, kelvin, effect, channels, earlier)

    @property
    def _effect_shows_a_colour(self) -> bool:
        """Whether its effect is drawn in the light's colour, and that colour is not a white."""
        is_white = self.kelvin is not None or self.rgb == WHITE
        return self.effect is not None and self.effect.call.uses_colour and not is_white

    def _effect_after(self, command: Command, now_s: float) -> RunningEffect | None:
        current, wanted = self.effect, command.effect
        if not command.sets_effect:
            if command.asks_for_white:
                return None
            hides_new_colour = command.sets_colour and current is not None and current.call.yields_to_colour
            return None if hides_new_colour and not command.keeps_effect else current
        if wanted is None:
            return None
        if not wanted.call.has_start:
            return wanted.going_on_from(current, now_s)
        if command.seek_s is not None:
            return replace(wanted, started_s=now_s - command.seek_s)
        if current is not None and self.runs(wanted) and not command.restarts_effect:
            if wanted.call.effect.timeline and now_s >= current.started_s + wanted.call.length_s:
                return replace(wanted, started_s=now_s)
            return replace(wanted, started_s=current.started_s)
        return replace(wanted, started_s=now_s)

    def ending(self) -> Command | None:
        """Return the command that follows an effect that has run once, or a playlist with an end."""
        if self.effect is None or (ending := self.effect.call.ending) is None:
            return None
        if (earlier := self.earlier) is None:
            return Command(on=ending.on, kelvin=ending.kelvin, sets_effect=True, transition_s=0)
        return Command(
            on=ending.on and earlier.on,
            brightness=earlier.brightness,
            rgb=earlier.rgb,
            kelvin=earlier.kelvin,
            channels=earlier.channels,
            sets_effect=True,
            effect=earlier.effect,
            transition_s=0,
        )
