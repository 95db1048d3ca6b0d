"""The virtual bridge's pool: frames that wait for their time, in as much memory as a Pico has."""

from collections import deque
from dataclasses import dataclass, field

from ..link import Frame
from ..messages import Queue, Reason
from ..protocol import MOST_AHEAD_US, MOST_BEHIND_US

MAX_FRAMES = 64


@dataclass(slots=True)
class QueuedFrame:
    """A frame in the pool."""

    sequence: int
    due_us: int
    frame: Frame
    not_begun: set[int] = field(default_factory=set)
    was_sent: bool = False
    """False while every output that has come to it has passed it over."""


class Pool:
    """The queued frames, oldest first. Times are the bridge's own, in µs."""

    def __init__(self) -> None:
        self.follows: int | None = None
        """The Commit that frames may follow, if there is one."""
        self.frames: deque[QueuedFrame] = deque()

    def add(self, request: Queue, frame: Frame, now_us: int, size_bytes: int) -> Reason | None:
        """Queue a frame, or return why not."""
        if request.due_us > now_us + MOST_AHEAD_US:
            return Reason.TOO_EARLY
        if request.due_us < now_us - MOST_BEHIND_US:
            return Reason.TOO_LATE
        if request.follows != self.follows or (self.frames and request.due_us < self.frames[-1].due_us):
            return Reason.OUT_OF_ORDER
        frames = [frame, *(each.frame for each in self.frames)]
        if len(frames) > MAX_FRAMES or sum(sum(map(len, each.values())) for each in frames) > size_bytes:
            return Reason.POOL_FULL
        self.frames.append(QueuedFrame(request.sequence, request.due_us, frame, set(frame)))
        return None

    def next_due_us(self, output: int) -> int | None:
        return next((each.due_us for each in self.frames if output in each.not_begun), None)

    def take(self, output: int, now_us: int) -> QueuedFrame | None:
        """Return the newest of an output's frames that are due, and pass the others over."""
        newest = None
        for each in self.frames:
            if each.due_us > now_us:
                break
            if output in each.not_begun:
                each.not_begun.remove(output)
                newest = each
        return newest

    def take_shown(self) -> list[int]:
        """Remove the frames that no output needs any more, and return the numbers of those that were sent."""
        shown = []
        while self.frames and not self.frames[0].not_begun:
            if (finished := self.frames.popleft()).was_sent:
                shown.append(finished.sequence)
        return shown
