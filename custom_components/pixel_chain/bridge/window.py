"""Tracks the frames that a bridge has not yet acknowledged. No I/O; time is an argument."""

from collections.abc import Set
from dataclasses import dataclass

from .link import Frame
from .messages import Status
from .protocol import encode_frame, is_after

_UNKNOWN: Frame = {}


@dataclass(slots=True)
class SentFrame:
    """A frame that has been written and not yet acknowledged."""

    sequence: int
    frame: Frame
    size_bytes: int
    sent_s: float
    is_reliable: bool = True
    """Whether the outputs show exactly `frame` once it is acknowledged. A loss or a `Configure` ends that."""


class SendWindow:
    """The frames in flight to a bridge: which have arrived, which are lost, and what the next must hold."""

    def __init__(self) -> None:
        self.in_flight: list[SentFrame] = []
        self.newest: Frame | None = None
        self.must_resend = False
        """Whether the newest frame has been lost."""
        self._showing = _UNKNOWN
        self._last_shown: int | None = None

    @property
    def size_bytes(self) -> int:
        """How much may still be on the link."""
        return sum(sent.size_bytes for sent in self.in_flight)

    def add_frame(self, sequence: int, frame: Frame, now_s: float) -> bytes:
        """Record a frame as sent, and return its bytes.

        An output is left out only if it matches both the frame that shows and the last one in flight, since
        that one may still be lost.
        """
        part = frame
        if len(frame) > 1:
            showing = self._showing
            ahead = self.in_flight[-1].frame if self.in_flight else showing
            part = {n: data for n, data in frame.items() if data != ahead.get(n) or data != showing.get(n)}
        encoded = encode_frame(sequence, part or frame)
        self.in_flight.append(SentFrame(sequence, frame, len(encoded), now_s))
        self.newest, self.must_resend = frame, False
        return encoded

    def acknowledge(self, sequence: int) -> SentFrame | None:
        """Record a frame as shown, and forget those before it. Return None if it is not in flight."""
        for index, sent in enumerate(self.in_flight):
            if sent.sequence == sequence:
                del self.in_flight[: index + 1]
                self._showing = sent.frame if sent.is_reliable else _UNKNOWN
                self._last_shown = sequence
                return sent
        return None

    def queued_frame_shown(self, sequence: int, follows: int) -> None:
        """Record a frame from the pool as shown, and so also the Commit that it follows."""
        self.acknowledge(follows)
        self._last_shown = sequence

    def outputs_moved(self, outputs: Set[int]) -> None:
        """Note that queued frames change these outputs, so that the next Commit holds them."""
        showing = {n: data for n, data in self._showing.items() if n not in outputs}
        self._forget_showing()
        self._showing = showing

    def refuse(self, sequence: int) -> bool:
        """Record a frame as refused, and tell whether it was in flight."""
        for sent in self.in_flight:
            if sent.sequence == sequence:
                self.must_resend |= sent.frame is self.newest and sent is self.in_flight[-1]
                self.in_flight.remove(sent)
                return True
        return False

    def drop_lost(self, status: Status) -> bool:
        """Give up the frames that a status shows to be lost, and tell whether there were any.

        It also counts as a loss if the bridge last showed another frame than we thought.
        """
        if status.frames_waiting:
            return False
        later = [sent for sent in self.in_flight if is_after(sent.sequence, status.sequence)]
        if len(later) == len(self.in_flight) and self._last_shown in (None, status.last_shown):
            return False
        self.in_flight, self._last_shown = later, None
        self._forget_showing()
        self.must_resend = self.newest is not None
        return True

    def outputs_changed(self) -> None:
        """Note a new configuration, which the frames so far may not fit."""
        self._forget_showing()
        self.newest, self.must_resend = None, False

    def _forget_showing(self) -> None:
        self._showing = _UNKNOWN
        for sent in self.in_flight:
            sent.is_reliable = False
