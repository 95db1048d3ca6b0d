"""The frame loop of all bridges. It has a timer only while something moves."""

from collections.abc import Callable
from math import floor, inf
from time import perf_counter

from ..core.clock import Clock

FASTEST_S = 1 / 60
_LOOP_SHARE = 1 / 5
"""The event loop belongs to the whole house: past this share of it, the frame rate falls."""
EARLY_S = 0.001
"""Bridges that are due within this time are drawn together."""

type Draw = Callable[[float], tuple[float, float]]
"""Draws a bridge's frame for a time. Returns when it is next needed, and its least frame interval."""


def turn_after(time_s: float, interval_s: float) -> float:
    """Return the time of the frame after this one. The fastest are on a grid, which all bridges share."""
    if interval_s <= FASTEST_S:
        return (floor((time_s + EARLY_S) / FASTEST_S) + 1) * FASTEST_S
    return time_s + interval_s


class FrameLoop:
    """Wakes once for all the bridges whose next frame is due."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._due_s: dict[Draw, float] = {}
        self._timer_s = inf
        self._cost_s = 0.0

    def draw_now(self, draw: Draw, now_s: float) -> None:
        """Draw a frame out of turn, and go on from there."""
        self._draw(draw, now_s, now_s)
        self._set_timer(0.0)

    def remove(self, draw: Draw) -> None:
        self._due_s.pop(draw, None)
        self._set_timer(0.0)

    def _draw(self, draw: Draw, now_s: float, due_s: float) -> None:
        # Unschedule it first: if drawing raises, it is then not tried again on every tick.
        self._due_s.pop(draw, None)
        changes_s, interval_s = draw(now_s)
        if changes_s == inf:
            return
        if interval_s <= FASTEST_S:
            earliest_s = turn_after(now_s, interval_s)
        else:
            earliest_s = max(due_s + interval_s, now_s + interval_s / 2)
        self._due_s[draw] = max(changes_s, earliest_s)

    def _set_timer(self, not_before_s: float) -> None:
        timer_s = max(min(self._due_s.values(), default=inf), not_before_s)
        if timer_s != self._timer_s:
            self._timer_s = timer_s
            self._clock.set(self, timer_s, self._tick)

    def _tick(self) -> None:
        self._timer_s = inf
        now_s, started_s = self._clock.now(), perf_counter()
        try:
            for draw, due_s in list(self._due_s.items()):
                if due_s <= now_s + EARLY_S:
                    self._draw(draw, now_s, due_s)
        finally:
            self._cost_s += (perf_counter() - started_s - self._cost_s) / 8
            self._set_timer(now_s + self._cost_s / _LOOP_SHARE)
