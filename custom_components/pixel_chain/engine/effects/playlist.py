"""A playlist as an effect: a pure function of the time since its start.

So it needs no timer and writes no state, and every bridge shows the same step, also after a restart.
Times are whole milliseconds, because a Unix time in a float is too coarse to tell on which side of a step's
start it lies.
"""

from bisect import bisect_right
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from itertools import accumulate
from math import inf
from typing import NamedTuple

import numpy as np

from ..model.arrays import Floats
from ..model.colour import MAX_BRIGHTNESS, Rgb
from ..model.layout import USUAL_FLOOR, USUAL_GAMMA
from .call import EffectCall
from .catalogue import Category, Effect, Ending, Paint, Stretch
from .flash_guard import MOST_TURNS, WINDOW_S
from .painter import Painter
from .stage import Stage
from .tables import chances

_KEPT_PAINTERS = 4
"""A cross-fade between steps needs two. `next_effect` may fade between two such cross-fades."""
_SHUFFLES = 64
"""A shuffled playlist repeats its orders after this many rounds."""


@dataclass(frozen=True, slots=True)
class Step:
    """What a playlist shows for a while. Its fade, from the step before, is the first part of its length."""

    call: EffectCall
    length_ms: int
    fade_ms: int
    rgb: Rgb | None = None
    """In place of the light's colour."""
    brightness: int | None = None
    """A share of the light's own brightness, where 255 is all of it."""


class Turn(NamedTuple):
    """One showing of a step. `number` counts them from the playlist's start, over all rounds."""

    number: int
    step: Step
    start_ms: int


@dataclass(frozen=True)
class Schedule:
    """Which step shows when. If it doesn't repeat, its last step stays, unless it has an ending."""

    steps: tuple[Step, ...]
    shuffles: bool
    repeats: bool
    brightness: int | None = None
    ending: Ending | None = None

    @cached_property
    def round_ms(self) -> int:
        return sum(step.length_ms for step in self.steps)

    @property
    def length_s(self) -> float:
        return inf if self.repeats else self.round_ms / 1000

    @cached_property
    def lifts_flash_limit(self) -> bool:
        """Whether a step does, or the steps change often enough to make more than three flashes a second."""
        lengths_ms = [step.length_ms for step in self.steps]
        lengths_ms = sorted(lengths_ms) if self.shuffles else lengths_ms
        # Without repeats, the first step has no change before it and the last none after it.
        run = lengths_ms * (MOST_TURNS + 1) if self.repeats else lengths_ms[1:-1]
        spans_ms = (sum(run[at : at + MOST_TURNS]) for at in range(len(run) - MOST_TURNS + 1))
        is_hectic = len(self.steps) > 1 and min(spans_ms, default=inf) < WINDOW_S * 1000
        return is_hectic or any(step.call.lifts_flash_limit for step in self.steps)

    @cached_property
    def sound_sources(self) -> frozenset[str | None]:
        return frozenset[str | None]().union(*(step.call.sound_sources for step in self.steps))

    @cached_property
    def _rounds(self) -> dict[int, tuple[list[Step], list[int]]]:
        return {}

    def _round(self, number: int) -> tuple[list[Step], list[int]]:
        """Return a round's steps in their order, and when each starts within it."""
        # No step follows itself, so two steps have only one order.
        shuffles = self.shuffles and len(self.steps) > 2
        number = number % _SHUFFLES if shuffles else 0
        if number not in self._rounds:
            steps = [self.steps[at] for at in _shuffled(len(self.steps), number)] if shuffles else self.steps
            starts_ms = accumulate((step.length_ms for step in steps[:-1]), initial=0)
            self._rounds[number] = list(steps), list(starts_ms)
        return self._rounds[number]

    def turn(self, number: int) -> Turn:
        rounds, place = divmod(number, len(self.steps))
        steps, starts_ms = self._round(rounds)
        return Turn(number, steps[place], rounds * self.round_ms + starts_ms[place])

    def turn_at(self, age_s: float) -> Turn:
        age_ms = _ms(age_s)
        rounds = age_ms // self.round_ms if self.repeats else 0
        place = bisect_right(self._round(rounds)[1], age_ms - rounds * self.round_ms) - 1
        return self.turn(rounds * len(self.steps) + place)

    def turn_after(self, age_s: float, count: int) -> Turn:
        """Return the turn that is so many steps ahead, or back. The first step follows the last."""
        rounds = _SHUFFLES if self.shuffles and self.repeats else 1
        return self.turn((self.turn_at(age_s).number + count) % (rounds * len(self.steps)))

    def fading_from(self, turn: Turn, age_s: float) -> Turn | None:
        """Return the turn before this one, as long as it is fading out."""
        fades = turn.number > 0 and _ms(age_s) < turn.start_ms + turn.step.fade_ms
        return self.turn(turn.number - 1) if fades else None

    def stretch(self, age_s: float) -> Stretch:
        turn = self.turn_at(age_s)
        stays = not self.repeats and turn.number == len(self.steps) - 1
        ends_s = inf if stays else (turn.start_ms + turn.step.length_ms) / 1000
        parts = [Stretch(inf, ends_s), _stretch_of(turn, age_s)]
        if before := self.fading_from(turn, age_s):
            fade_ms = turn.step.fade_ms
            parts += Stretch(fade_ms / 1000, (turn.start_ms + fade_ms) / 1000), _stretch_of(before, age_s)
        return Stretch(min(part.change_s for part in parts), min(part.until_s for part in parts))


def _ms(age_s: float) -> int:
    return max(round(age_s * 1000), 0)


def _shuffled(count: int, number: int) -> list[int]:
    """Return the order of a round. It never begins with the step that ended the round before."""
    order, before = (
        np.argsort(chances(np.arange(count), each % _SHUFFLES + 1)).tolist() for each in (number, number - 1)
    )
    return [order[1], order[0], *order[2:]] if order[0] == before[-1] else list(order)


def _stretch_of(turn: Turn, age_s: float) -> Stretch:
    call, start_s = turn.step.call, turn.start_ms / 1000
    if inner := call.effect.timeline:
        change_s, until_s = inner.stretch(age_s - start_s)
        return Stretch(change_s, start_s + until_s)
    if call.run_s is None:
        return Stretch(0.0 if call.moves else inf, inf)
    is_over = _ms(age_s) >= turn.start_ms + _ms(call.run_s)
    return Stretch(inf, inf) if is_over else Stretch(call.run_s, start_s + call.run_s)


# Effects compare by identity. Without the cache, any change to the library would rebuild each that shows.
@lru_cache(maxsize=2048)
def playlist_effect(name: str, schedule: Schedule) -> Effect:
    effects = [step.call.effect for step in schedule.steps]
    return Effect(
        name=name,
        category=Category.OWN,
        description="",
        settings={},
        build=partial(_build, schedule),
        timeline=schedule,
        ending=schedule.ending,
        is_alarm=any(step.call.flashes_fast for step in schedule.steps),
        listens=any(effect.listens for effect in effects),
        reads_states=any(step.call.reads_signals for step in schedule.steps),
        entities=frozenset[str]().union(*(step.call.entities for step in schedule.steps)),
    )


def _dimming(brightness: int) -> np.float32:
    """Return the factor that makes a picture as bright as a light at this brightness, on a usual chain.

    A light's brightness starts from the chain's floor. A plain share would leave a night light dark.
    """
    floor = USUAL_FLOOR / 255
    light = floor + (1 - floor) * ((brightness - 1) / (MAX_BRIGHTNESS - 1)) ** USUAL_GAMMA
    return np.float32(light ** (1 / USUAL_GAMMA))


def _build(schedule: Schedule, stage: Stage) -> Paint:
    @lru_cache(maxsize=_KEPT_PAINTERS)
    def painter(call: EffectCall) -> Painter:
        is_guarded = not schedule.lifts_flash_limit
        return Painter(replace(call, signals=stage.signals), stage.strips, is_guarded=is_guarded)

    def paint_turn(turn: Turn, age_s: float, colour: Floats) -> Floats:
        step = turn.step
        if step.rgb is not None:
            colour = np.array(step.rgb, np.float32)[:, None] / np.float32(255)
        # A clock needs the real time, also within a playlist of a playlist.
        since_s = stage.started_s if step.call.effect.is_sign or step.call.effect.timeline else 0.0
        picture = painter(step.call).paint(
            since_s + age_s, colour, np.array([since_s + turn.start_ms / 1000])
        )
        return picture * _dimming(step.brightness) if step.brightness else picture

    def paint(age_s: float, colour: Floats) -> Floats:
        age_s = _ms(age_s) / 1000
        turn = schedule.turn_at(age_s)
        if (before := schedule.fading_from(turn, age_s)) is None:
            return paint_turn(turn, age_s, colour)
        share = (_ms(age_s) - turn.start_ms) / turn.step.fade_ms
        # Squares are close to amounts of light. A plain mix would sag in the middle of the fade.
        light = np.square(paint_turn(before, age_s, colour)) * (1 - share)
        light += np.square(paint_turn(turn, age_s, colour)) * share
        mixed: Floats = np.sqrt(light, out=light)
        return mixed

    return paint
