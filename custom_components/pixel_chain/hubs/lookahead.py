"""Drawing a few frames of a moving picture in one go, for a bridge that is sent each in its turn.

Between two frames the processor's caches go cold, and a cold frame costs many times a warm one. A picture
follows from the time alone, so its next frames can be drawn now. Any command throws them away.
"""

from collections import deque
from math import inf
from time import perf_counter

from ..engine.output.limiter import Load
from ..engine.render.renderer import RenderedFrame, Renderer

_MOST_FRAMES = 16
MOST_DRAWING_S = 0.01
"""No further frame is begun once the event loop has been held for this long."""
_ON_TIME = 0.25
"""A frame serves for times within this part of an interval of its own."""


class Lookahead:
    """Hands out one renderer's frames in order. Only a frame that is handed out affects the next."""

    def __init__(self, renderer: Renderer) -> None:
        self._renderer = renderer
        self._ahead: deque[RenderedFrame] = deque()
        self.loads: list[Load] = []
        """Those of the frame before the next."""
        self._length = 1
        self._expected_s = -inf

    def forget(self) -> None:
        self._expected_s = -inf

    def frame(self, now_s: float, interval_s: float) -> RenderedFrame:
        """Return the frame for now, given that the next is wanted after this interval."""
        ahead, tolerance_s = self._ahead, interval_s * _ON_TIME
        steady = abs(now_s - self._expected_s) <= tolerance_s
        self._expected_s = now_s + interval_s
        if not (steady and ahead and abs(now_s - ahead[0].time_s) <= tolerance_s):
            # Look further ahead only while all frames get used, so that an unsteady picture wastes little.
            self._length = min(self._length * 2, _MOST_FRAMES) if steady and not ahead else 1
            self._draw_from(now_s, interval_s)
        frame = ahead.popleft()
        self.loads = frame.loads
        return frame

    def _draw_from(self, now_s: float, interval_s: float) -> None:
        ahead, until_s = self._ahead, perf_counter() + MOST_DRAWING_S
        ahead.clear()
        ahead.append(last := self._renderer.render(now_s, self.loads))
        while len(ahead) < self._length and perf_counter() < until_s:
            if last.live or (time_s := last.time_s + interval_s) < last.next_s:
                break
            if not (last := self._renderer.render(time_s, last.loads)).live:
                ahead.append(last)
