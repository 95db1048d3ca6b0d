"""The frames that a session has sent ahead of their time, and how many more it may send."""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from math import inf

from .clock_sync import BridgeClock
from .link import Frame
from .messages import Clock, GetClock, Reason, Status
from .ports import Port
from .protocol import encode, encode_frame, is_after
from .window import SendWindow

_FEWEST_FRAMES = 3
_NETWORK_BURST_BYTES = 6000
"""A much longer burst overruns an ESP32's TCP window, and its end then waits for a whole round trip."""
_LINK_SHARE = 0.5
"""A link that needs more of a frame's time to carry it can't get ahead without holding up a command."""
_MEASUREMENTS = 8
"""The best of so many counts as the link's speed, since jitter makes about half of them look slow."""
_ROUND_TRIPS = 8
_MOST_JITTER_S = 0.3
"""If two bursts in a row take longer, the link has become slow. One may be held up by our own stall."""
_FREE_AFTER_FRAMES = 1.5
"""A frame leaves the pool at the first boundary after its time."""
_LOST_AFTER_S = 0.25
_MOST_QUESTIONS = 256
_UPTIME_STEP_S = 0.001


@dataclass(slots=True)
class TimedFrame:
    """A queued frame that has not been acknowledged."""

    follows: int
    frame: Frame
    due_s: float
    pool_bytes: int


@dataclass(slots=True)
class _Question:
    """A GetClock. One that comes after some frames measures the link, with the one before them."""

    asked_s: float
    after_bytes: int = 0
    opened_by: int | None = None


class Schedule:
    """Queues frames after the last Commit, and writes them in bursts. Times are the event loop's."""

    def __init__(self, window: SendWindow, port: Port, next_sequence: Callable[[], int]) -> None:
        self.newest: Frame | None = None
        """The last frame that was queued since the last Commit."""
        self._window, self._port, self._next_sequence = window, port, next_sequence
        self._clock = BridgeClock()
        self._frames: dict[int, TimedFrame] = {}
        self._questions: dict[int, _Question] = {}
        self._last_answer: Clock | None = None
        self._pool_bytes = self._pool_frames = 0
        self._follows: int | None = None
        self._committed: Frame = {}
        self._moved: set[int] = set()
        self._last_due_us, self._frame_bytes = 0, 1
        self._burst: list[bytes] = []
        self._free_bytes = self._free_frames = 0
        self._measurements: deque[float] = deque(maxlen=_MEASUREMENTS)
        self._round_trips_s: deque[float] = deque(maxlen=_ROUND_TRIPS)
        self._s_per_byte = self._link_free_s = self._last_took_s = self._usual_trip_s = 0.0
        self._measure_next = self._could_not_queue = False

    @property
    def is_waiting(self) -> bool:
        """Whether the pool may still hold frames."""
        return any(each.follows == self._follows for each in self._frames.values())

    def depth(self, interval_s: float) -> int:
        """Return how many frames like the last the pool holds, or 0 if each should be sent in its turn."""
        depth = min(self._pool_bytes // self._frame_bytes, self._pool_frames)
        self._could_not_queue = not (
            self._follows is not None
            and depth >= _FEWEST_FRAMES
            and self._clock.is_known
            and self._is_quick(min(self._measurements, default=inf), interval_s)
        )
        return 0 if self._could_not_queue else depth

    def take_status(self, status: Status, asked_s: float, now_s: float, wire_s: float) -> bool:
        """Keep the clocks in step by a heartbeat. Return whether it shows that a queued frame is lost."""
        self._clock.note(asked_s - _UPTIME_STEP_S, status.uptime_ms * 1000, now_s + _UPTIME_STEP_S)
        self._round_trips_s.append(now_s - asked_s)
        self._forget_questions(status.sequence)
        # The link may have become quicker, or the pool larger.
        self._measure_next |= self._could_not_queue
        self._could_not_queue = False
        lost = [n for n, each in self._frames.items() if each.due_s + wire_s + _LOST_AFTER_S < asked_s]
        counts = any(self._frames[sequence].follows == self._follows for sequence in lost)
        for sequence in lost:
            self.refuse(sequence)
        return counts

    def outputs_changed(self) -> None:
        """Note a Configure, which empties the pool and changes its size."""
        self._follows = self.newest = None
        self._pool_bytes, self._measure_next = 0, True

    def commit(self, sequence: int, frame: Frame, data: bytes, now_s: float) -> None:
        """Write a frame that replaces all that is queued."""
        self._follows, self._committed, self._moved = sequence, frame, set()
        self.newest, self._last_due_us, self._frame_bytes = None, 0, len(data)
        if self._measure_next:
            self._measure_next = False
            self._write_measured(data, now_s)
        else:
            self._port.write(data)

    def add(self, frame: Frame, due_s: float, interval_s: float, now_s: float) -> bool:
        """Add a frame to the burst that `flush` writes, unless the pool or the link has no room for it."""
        if self._follows is None or not (self._burst or self._begin_burst(interval_s, now_s)):
            return False
        part = self._part_to_send(frame)
        size_bytes = sum(map(len, part.values()))
        if size_bytes > self._free_bytes or self._free_frames < 1:
            return False
        # Two frames go in any case, or the bridge could never get ahead.
        if (
            len(self._burst) >= 2
            and self._port.is_remote
            and sum(map(len, self._burst)) > _NETWORK_BURST_BYTES
        ):
            return False
        # A command can't overtake these bytes, so keep no more on the link than it carries in a frame's time.
        if (
            backlog_s := self._link_free_s - now_s
        ) > 0 and backlog_s + size_bytes * self._s_per_byte > interval_s:
            return False
        self._free_bytes -= size_bytes
        self._free_frames -= 1
        sequence = self._next_sequence()
        self._last_due_us = max(self._clock.bridge_us(due_s), self._last_due_us)
        self._burst.append(data := encode_frame(sequence, part, self._last_due_us, self._follows))
        self._frames[sequence] = TimedFrame(self._follows, frame, max(due_s, now_s), size_bytes)
        self.newest, self._frame_bytes = frame, len(data)
        self._link_free_s = max(self._link_free_s, now_s) + len(data) * self._s_per_byte
        return True

    def flush(self, now_s: float) -> None:
        if self._burst:
            burst, self._burst = self._burst, []
            self._window.outputs_moved(self._moved)
            self._write_measured(b"".join(burst), now_s)

    def acknowledge(self, sequence: int) -> TimedFrame | None:
        """Record a queued frame as shown. Return None if there is no such frame."""
        if timed := self._frames.get(sequence):
            self.forget_through(sequence)
            self._window.queued_frame_shown(sequence, timed.follows)
        return timed

    def forget_through(self, sequence: int) -> None:
        """Frames are acknowledged in order, so those before one that has been shown never will be."""
        frames = self._frames
        while frames and not is_after(oldest := next(iter(frames)), sequence):
            del frames[oldest]

    def refuse(self, sequence: int, reason: int = 0) -> bool:
        """Record a frame as refused, and tell whether it was one of these."""
        timed = self._frames.pop(sequence, None)
        if timed and reason in (Reason.TOO_EARLY, Reason.TOO_LATE):
            self._clock.distrust()
        self._window.must_resend |= timed is not None and timed.follows == self._follows
        return timed is not None

    def take_answer(self, answer: Clock, now_s: float) -> bool:
        """Act on a Clock, and tell whether we were waiting for it."""
        if (question := self._questions.get(answer.sequence)) is None:
            return False
        self._forget_questions(answer.sequence)
        self._clock.note(question.asked_s, answer.now_us, now_s)
        self._pool_bytes, self._pool_frames = answer.pool_bytes, answer.pool_frames
        if not self._round_trips_s:
            self._round_trips_s.append(now_s - question.asked_s)
        before, self._last_answer = self._last_answer, answer
        if before and before.sequence == question.opened_by:
            took_s = max(answer.now_us - before.now_us, 0) / 1e6
            if min(took_s, self._last_took_s) > _MOST_JITTER_S:
                self._measurements.clear()
            self._last_took_s = took_s
            self._measurements.append(took_s / question.after_bytes)
            self._s_per_byte = min(self._measurements)
        return True

    def _forget_questions(self, through: int) -> None:
        self._questions = {n: each for n, each in self._questions.items() if is_after(n, through)}

    def _is_quick(self, s_per_byte: float, interval_s: float) -> bool:
        return self._frame_bytes * s_per_byte <= _LINK_SHARE * interval_s

    def _begin_burst(self, interval_s: float, now_s: float) -> bool:
        # On a link that has turned slow, heartbeats wait behind our own frames. To take that for a long
        # round trip would let still more frames in.
        if self._measurements and self._is_quick(self._measurements[-1], interval_s):
            self._usual_trip_s = max(self._round_trips_s, default=0.0)
        # While the link is later than usual, more frames would only stand in a command's way.
        patience_s = min(self._usual_trip_s + 2 * interval_s, 2 * _MOST_JITTER_S)
        if any(each.asked_s < now_s - patience_s for each in self._questions.values()):
            return False
        # Count by time, since the acknowledgement of a frame that has left the pool may be slow to come.
        gone_s = now_s - _FREE_AFTER_FRAMES * interval_s
        held = [
            each.pool_bytes
            for each in self._frames.values()
            if each.due_s > gone_s and each.follows == self._follows
        ]
        self._free_bytes, self._free_frames = self._pool_bytes - sum(held), self._pool_frames - len(held)
        return True

    def _part_to_send(self, frame: Frame) -> Frame:
        """Return every output that has moved since the Commit, so that no frame depends on another."""
        moved = self._moved
        if len(moved) < len(frame):
            moved.update(n for n, data in frame.items() if data != self._committed.get(n))
        return {n: frame[n] for n in moved} if 0 < len(moved) < len(frame) else frame

    def _write_measured(self, data: bytes, now_s: float) -> None:
        """Write between two GetClocks. The bridge's own times then tell how long the link took."""
        opening, before = self._question(_Question(now_s))
        _, after = self._question(_Question(now_s, len(data), opening))
        if self._port.is_local:
            self._port.write(b"".join((before, data, after)))
        else:
            # ESPHome hands over a write only when all of it has come.
            self._port.write(before)
            self._port.write(data + after)

    def _question(self, question: _Question) -> tuple[int, bytes]:
        if len(self._questions) >= _MOST_QUESTIONS:
            del self._questions[next(iter(self._questions))]
        sequence = self._next_sequence()
        self._questions[sequence] = question
        return sequence, encode(GetClock(sequence))
