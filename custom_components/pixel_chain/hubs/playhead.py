"""When one bridge's frames are drawn: each in its turn, or up to 1.8 s ahead if it can keep them."""

from collections import deque
from collections.abc import Callable
from math import inf
from time import perf_counter

from ..bridge.connection import Connection
from ..bridge.link import Frame
from ..core.clock import Clock
from ..engine.render.renderer import RenderedFrame, Renderer
from .frame_loop import EARLY_S, FASTEST_S, FrameLoop, turn_after
from .lookahead import MOST_DRAWING_S, Lookahead

_AWAY_INTERVAL_S = 1.0
"""While a bridge is away its frame is redrawn this often, so that it never returns to an old one."""
_MOST_AHEAD_S = 1.8
"""The fewer the wake-ups, the cheaper a frame. The protocol allows 2 s, less the doubt about the clocks."""
_REFILL_AT = 0.6
"""More frames are drawn when this part of the lead is left. Home Assistant may stall for as long."""
_MOST_LEFT_S = 0.55
_JUST_AFTER_S = 1e-6
"""A frame drawn for the very time of a change could round to before it."""
_WATCHED_S = 1.0


class Playhead:
    """Draws a renderer's frames and hands them to a connection. `on_due` gets each when its time has come."""

    def __init__(
        self,
        connection: Connection,
        clock: Clock,
        frames: FrameLoop,
        renderer: Renderer,
        on_due: Callable[[RenderedFrame, float], None],
    ) -> None:
        self.fixed_outputs: Frame = {}
        """Bytes that take the place of the renderer's on some outputs."""
        self._connection, self._clock, self._frames, self._on_due = connection, clock, frames, on_due
        self._renderer, self._lookahead = renderer, Lookahead(renderer)
        self._queued: deque[RenderedFrame] = deque()
        """Frames that the bridge has been given, and whose time has not come."""
        self._last: RenderedFrame | None = None
        """The last frame that the bridge has been given."""
        self._unsent: RenderedFrame | None = None
        """The one after it, if that has been drawn and there was no room for it."""
        self._replaced_s = self._live_from_s = self._watched_s = -inf
        self._must_draw = self._is_leaving = False
        connection.on_outdated = lambda: self.draw_now(clock.now())

    @property
    def depth(self) -> int:
        """How many frames the bridge could keep for later; 0 if each is sent in its turn."""
        return self._connection.frames_ahead(self._ahead_interval_s)

    @property
    def _ahead_interval_s(self) -> float:
        """A long round trip doesn't slow frames that are sent ahead, so only the wire counts."""
        return max(self._connection.wire_s, FASTEST_S)

    def set_renderer(self, renderer: Renderer) -> None:
        """Draw another layout, from the next `draw_now`."""
        self._note_due(self._clock.now())
        self._queued.clear()
        self._renderer, self._lookahead = renderer, Lookahead(renderer)

    def draw_now(self, now_s: float) -> None:
        """Show a frame at once, in place of all that has been drawn ahead."""
        self._must_draw = True
        self._lookahead.forget()
        self._frames.draw_now(self._draw, now_s)

    def catch_up(self) -> None:
        """Take in what has been shown since the last wake-up."""
        self._connection.collect_replies()
        self._note_due(self._clock.now())

    def watch(self) -> None:
        """Read each acknowledgement as it comes for a while, because somebody is looking."""
        self._watched_s = self._clock.now()
        self._connection.collect_replies()
        self._connection.defer_replies(False)

    def wind_down(self) -> None:
        """Take back the queued frames and queue no more, so that the bridge is left with the present one."""
        self._is_leaving = True
        if self._queued:
            self.draw_now(self._clock.now())

    def stop(self) -> None:
        self._connection.on_outdated = lambda: None
        self._frames.remove(self._draw)

    def _note_due(self, now_s: float) -> None:
        while self._queued and self._queued[0].time_s <= now_s:
            frame = self._queued.popleft()
            self._lookahead.loads = frame.loads
            self._on_due(frame, frame.time_s)

    def _draw(self, now_s: float) -> tuple[float, float]:
        connection, in_turn = self._connection, not self._must_draw
        self._must_draw = False
        self._note_due(now_s)
        if in_turn:
            last = self._last
            connection.collect_replies()
            if last is not self._last:
                return now_s, 0.0  # A reply told of a loss, and `draw_now` has mended it.
            may_queue = now_s + EARLY_S < self._live_from_s and not self._is_leaving
            if last and may_queue and (depth := self.depth):
                interval_s = self._ahead_interval_s
                return self._queue_after(last, now_s, interval_s, depth), interval_s
            if connection.available and connection.busy:
                # The link is still sending, so skip this frame before any work is spent on it.
                connection.defer_replies(False)
                return now_s, 0.0
        interval_s = max(connection.frame_interval_s, FASTEST_S) if connection.available else _AWAY_INTERVAL_S
        self._queued.clear()
        self._last = frame = self._lookahead.frame(now_s, interval_s)
        self._unsent, self._replaced_s, self._live_from_s = None, now_s, -inf if frame.live else inf
        connection.show(self._outputs(frame))
        connection.defer_replies(in_turn and frame.next_s <= now_s + interval_s)
        self._on_due(frame, now_s)
        return frame.next_s, interval_s

    def _outputs(self, frame: RenderedFrame) -> Frame:
        return {**frame.outputs, **self.fixed_outputs} if self.fixed_outputs else frame.outputs

    def _queue_after(self, last: RenderedFrame, now_s: float, interval_s: float, depth: int) -> float:
        """Queue as many frames as there is time and room for. Return when to come back."""
        connection, until_s = self._connection, perf_counter() + MOST_DRAWING_S
        # Go no further ahead than the picture has stood, so that frequent commands throw little work away.
        lead_s = min(now_s - self._replaced_s + interval_s + connection.stats.round_trip_s, _MOST_AHEAD_S)
        frame, self._unsent = self._unsent, None
        while True:
            time_s = max(last.next_s + _JUST_AFTER_S, turn_after(last.time_s, interval_s))
            if time_s < now_s - interval_s / 2:
                time_s, frame = now_s, None
            if time_s > now_s + lead_s or time_s >= self._live_from_s or perf_counter() > until_s:
                break
            frame = frame or self._renderer.render(time_s, last.loads)
            if frame.live:
                self._live_from_s = time_s
                break
            if not connection.queue(self._outputs(frame), self._clock.loop_time(frame.time_s), interval_s):
                self._unsent = frame
                break
            self._queued.append(frame)
            last, frame = frame, None
        self._last = last
        connection.flush_queue()
        self._note_due(now_s)

        is_watched = now_s < self._watched_s + _WATCHED_S
        connection.defer_replies(bool(self._queued) and not is_watched)
        if time_s < self._live_from_s:
            wake_s = time_s - min(_REFILL_AT * min(lead_s, (depth - 1) * interval_s), _MOST_LEFT_S)
        else:
            wake_s = self._live_from_s
        # The last frame before a pause must reach the meters, and its acknowledgement must be read.
        return min(wake_s, self._queued[-1].time_s) if self._queued else wake_s
