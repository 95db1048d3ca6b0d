"""Drawing a few frames of a moving picture in one go.

Between two frames the processor's caches go cold, and a cold frame costs many times a warm one. A picture
follows from the time alone, so its next frames can be drawn now. Any command throws them away.
"""

from collections import deque
from math import inf
from time import perf_counter

from ..engine.render.renderer import Renderer, Shot

_MOST_FRAMES = 16
_MOST_S = 0.005
"""No further frame is begun once the event loop has been held for this long."""
_ON_TIME = 0.25
"""A frame serves for times within this part of an interval of its own."""


class Lookahead:
    def __init__(self, renderer: Renderer) -> None:
        self._renderer = renderer
        self._shots: deque[Shot] = deque()
        self._length = 1
        self._expected_s = -inf

    def forget(self) -> None:
        self._expected_s = -inf

    def shot(self, now_s: float, interval_s: float) -> Shot:
        """Return the frame for now, given that the next is wanted after this interval."""
        shots, tolerance_s = self._shots, interval_s * _ON_TIME
        steady = abs(now_s - self._expected_s) <= tolerance_s
        self._expected_s = now_s + interval_s
        if steady and shots and abs(now_s - shots[0].time_s) <= tolerance_s:
            return shots.popleft()
        # It looks further ahead only while that has paid, so that an unsteady picture wastes little.
        self._length = min(self._length * 2, _MOST_FRAMES) if steady and not shots else 1
        shots.clear()
        until_s = perf_counter() + _MOST_S
        first = last = self._renderer.shot(now_s)
        while len(shots) + 1 < self._length and perf_counter() < until_s:
            time_s = last.time_s + interval_s
            # The renderer can't go back to before the end of a fade.
            if last.next_s > time_s or time_s + tolerance_s >= self._renderer.plan_until_s:
                break
            shots.append(last := self._renderer.shot(time_s))
        return first
