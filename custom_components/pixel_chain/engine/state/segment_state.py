"""A look, and the way to it: brightness, colour and effect each fade on a schedule of their own."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from math import inf
from typing import NamedTuple

import numpy as np

from ..model.arrays import Doubles
from ..model.colour import WHITE, Colour, between_kelvins
from .look import Command, Look, RunningEffect

MAX_LEAVING = 3
"""How many effects may still be fading out. Each costs as much as one that shows."""
_SHORTEST_S = 0.001
"""A moved ramp lasts at least this long. A Unix time in a float could round a shorter one to nothing."""
_WHITE = Colour((1.0, 1.0, 1.0))

type EffectShares = tuple[tuple[RunningEffect | None, float], ...]
"""How much of the picture each effect makes. None is the plain colour."""


class Ramp(NamedTuple):
    """The time that a fade takes."""

    start_s: float
    end_s: float

    def progress(self, now_s: float) -> float:
        return min(max((now_s - self.start_s) / (self.end_s - self.start_s), 0.0), 1.0)


class Ramps:
    """Many ramps, read at once. None counts as a ramp that has ended."""

    def __init__(self, ramps: Sequence[Ramp | None]) -> None:
        start_s, end_s = np.array([ramp or (-2.0, -1.0) for ramp in ramps]).reshape(-1, 2).T
        self._start_s: Doubles = start_s
        self._per_s: Doubles = 1 / (end_s - start_s)

    def progress(self, now_s: float) -> Doubles:
        progress: Doubles = np.minimum(np.maximum((now_s - self._start_s) * self._per_s, 0.0), 1.0)
        return progress


def is_running(ramp: Ramp | None, now_s: float) -> bool:
    """Tell whether there is a fade that has not ended. It may still wait for its start."""
    return ramp is not None and now_s < ramp.end_s


def _left(ramp: Ramp | None, now_s: float) -> float:
    return 1 - ramp.progress(now_s) if ramp else 0.0


def _between(one: Sequence[float], other: Sequence[float], share: float) -> tuple[float, ...]:
    return tuple(start + (end - start) * share for start, end in zip(one, other, strict=True))


def _rest_of(ramp: Ramp | None, now_s: float) -> Ramp | None:
    return Ramp(max(now_s, ramp.start_s), ramp.end_s) if ramp and now_s < ramp.end_s else None


@dataclass(frozen=True, slots=True)
class SegmentState:
    """A segment's look and the fades that lead to it. This is what is stored."""

    look: Look = field(default_factory=Look)
    showing: RunningEffect | None = None
    """The effect that is drawn: the look's, or the last one while the light fades out."""
    brightness_from: float = 0.0
    brightness_ramp: Ramp | None = None
    colour_from: Colour = _WHITE
    tint_ramp: Ramp | None = None
    leaving: EffectShares = ()
    effect_ramp: Ramp | None = None

    @property
    def ramps(self) -> list[Ramp]:
        return [ramp for ramp in (self.brightness_ramp, self.tint_ramp, self.effect_ramp) if ramp]

    @property
    def effects(self) -> list[RunningEffect]:
        """The effect that shows, and those that fade out."""
        return [effect for effect in (self.showing, *(each for each, _ in self.leaving)) if effect]

    @property
    def settles_s(self) -> float:
        """When its last fade ends."""
        if self.brightness_ramp or self.tint_ramp or self.effect_ramp:
            return max(ramp.end_s for ramp in self.ramps)
        return -inf

    def shows_effect(self, now_s: float) -> bool:
        return (self.showing is not None or is_running(self.effect_ramp, now_s)) and not self.is_dark(now_s)

    def is_dark(self, now_s: float) -> bool:
        return not self.look.on and not _left(self.brightness_ramp, now_s)

    def brightness(self, now_s: float) -> float:
        target = self.look.lit_brightness
        return target + (self.brightness_from - target) * _left(self.brightness_ramp, now_s)

    def colour(self, now_s: float) -> Colour:
        start, end = self.colour_from, self.look.colour
        if not (left := _left(self.tint_ramp, now_s)):
            return end
        red, green, blue = _between(end.tint, start.tint, left)
        kelvin = between_kelvins(end.kelvin, start.kelvin, left) if start.kelvin and end.kelvin else None
        channels = None
        if start.channels and end.channels and len(start.channels) == len(end.channels):
            channels = _between(end.channels, start.channels, left)
        return Colour((red, green, blue), kelvin, channels)

    def shares(self, now_s: float) -> EffectShares:
        left = _left(self.effect_ramp, now_s)
        leaving = tuple((running, share * left) for running, share in self.leaving) if left else ()
        return (*leaving, (self.showing, 1 - sum(share for _, share in leaving)))

    def after(self, command: Command, now_s: float) -> SegmentState:
        """Go on from what shows now. What the command leaves out keeps its schedule."""
        look = self.look.after(command, now_s)
        end_s = now_s + (command.transition_s or 0.0)
        ramp = Ramp(now_s, end_s) if end_s > now_s else None
        if self.is_dark(now_s):
            if look.effect and look.effect.phase_s:
                look = replace(look, effect=replace(look.effect, phase_s=0.0))
            # Nothing shows that could fade, so the new colour and effect are there from the first glimmer.
            return SegmentState(look, look.effect, 0.0, ramp) if look.on else SegmentState(look)

        sets_brightness = command.brightness is not None or not (command.on and self.look.on)
        brightness_ramp = ramp if sets_brightness else _rest_of(self.brightness_ramp, now_s)
        if not look.on and brightness_ramp is None:
            return SegmentState(look)
        brightness = self.brightness(now_s)
        if look.on and self.brightness_ramp is None and brightness == look.brightness:
            brightness_ramp = None

        colour = self.colour(now_s)
        tint_ramp = ramp if command.sets_colour else _rest_of(self.tint_ramp, now_s)

        showing = look.effect if look.on else self.showing
        sets_effect = command.sets_effect or showing != self.showing
        effect_ramp = ramp if sets_effect else _rest_of(self.effect_ramp, now_s)
        ends_leaving = command.asks_for_white or (command.sets_colour and self._hides_colour())
        if ends_leaving and effect_ramp and end_s < effect_ramp.end_s:
            effect_ramp = ramp
        leaving = self._leaving_for(showing, now_s) if effect_ramp else ()
        return SegmentState(
            look,
            showing,
            brightness,
            brightness_ramp,
            colour,
            None if (colour.tint, colour.channels) == (look.tint, look.channels) else tint_ramp,
            leaving,
            effect_ramp if leaving else None,
        )

    def _hides_colour(self) -> bool:
        """Tell whether an effect with colours of its own is fading out. It must not outlast a new colour."""
        return any(running and running.call.yields_to_colour for running, _ in self.leaving)

    def _leaving_for(self, showing: RunningEffect | None, now_s: float) -> EffectShares:
        others = [(running, share) for running, share in self.shares(now_s) if running != showing and share]
        others.sort(key=lambda other: -other[1])
        if dropped := sum(share for _, share in others[MAX_LEAVING:]):
            others[0] = (others[0][0], others[0][1] + dropped)
        return tuple(others[:MAX_LEAVING])

    def with_effects(self, change: Callable[[RunningEffect], RunningEffect]) -> SegmentState:
        """Replace each effect that takes part, and leave all else."""

        def changed(running: RunningEffect | None) -> RunningEffect | None:
            return running and change(running)

        earlier = self.look.earlier and replace(self.look.earlier, effect=changed(self.look.earlier.effect))
        return replace(
            self,
            look=replace(self.look, effect=changed(self.look.effect), earlier=earlier),
            showing=changed(self.showing),
            leaving=tuple((changed(running), share) for running, share in self.leaving),
        )

    def in_phase(self, phase_s: float) -> SegmentState:
        """Give the look's effect this phase."""
        own = self.look.effect
        return self.with_effects(lambda each: replace(each, phase_s=phase_s) if each == own else each)

    def started_at(self, started_s: float) -> SegmentState:
        """Give the look's effect this start."""
        own = self.look.effect
        return self.with_effects(lambda each: replace(each, started_s=started_s) if each == own else each)

    def ends_dark_s(self) -> float:
        """Return when a fade to off or an effect leaves it dark with no further command, if ever."""
        if not self.look.on:
            return self.brightness_ramp.end_s if self.brightness_ramp else -inf
        ending = self.look.ending()
        return self.look.ends_s if ending and not ending.on else inf

    def darkened(self) -> SegmentState:
        """Return it switched off, with no fade."""
        return SegmentState(self.look.switched_off())

    def steadied(self) -> SegmentState:
        """Return it with the plain colour in place of an effect that flashes fast, and with no cross-fade."""

        def steady(running: RunningEffect | None) -> RunningEffect | None:
            return None if running and running.call.flashes_fast else running

        look = replace(self.look, effect=steady(self.look.effect))
        return replace(self, look=look, showing=steady(self.showing), leaving=(), effect_ramp=None)

    def without_black(self) -> SegmentState:
        """Return a black state as a strip with no colours holds it: white, and off if it was dark."""
        effect = self.look.effect
        state = replace(self, look=replace(self.look, rgb=WHITE, channels=None), tint_ramp=None)
        return state if effect and not effect.call.uses_colour else state.darkened()

    def retimed(self, change: Callable[[float], float]) -> SegmentState:
        """Move the start of each fade, and of each effect that has one. They keep their lengths."""

        def moved(ramp: Ramp | None) -> Ramp | None:
            if ramp is None:
                return None
            start_s = change(ramp.start_s)
            return Ramp(start_s, start_s + max(ramp.end_s - ramp.start_s, _SHORTEST_S))

        def restarted(running: RunningEffect) -> RunningEffect:
            # A playlist that has just been read from the store is still a stand-in, but has its start.
            if not (running.call.has_start or running.started_s):
                return running
            return replace(running, started_s=change(running.started_s))

        return replace(
            self.with_effects(restarted),
            brightness_ramp=moved(self.brightness_ramp),
            tint_ramp=moved(self.tint_ramp),
            effect_ramp=moved(self.effect_ramp),
        )
