"""Tracks which resting picture a bridge has, and which it still needs. No I/O."""

import asyncio

from . import messages as m
from .link import Frame
from .protocol import encode_resting, is_after


class RestingPicture:
    """One is under way at a time, with only the outputs that have changed. A newer one waits its turn."""

    def __init__(self) -> None:
        self.size_bytes = 0
        """How much of it may still be on the link."""
        self.is_due = False
        self.settled = asyncio.Event()
        """Set while the bridge has the newest, or can't have it."""
        self._wanted: Frame = {}
        self._held: dict[int, bytes] = {}
        self._sent: Frame = {}
        self._sequence: int | None = None
        self._has_room = True
        self._pauses = False
        self._review()

    def want(self, frame: Frame) -> None:
        self._wanted = frame
        self._review()

    def outputs_changed(self) -> None:
        """Note a Configure, which may drop the bridge's picture."""
        self._wanted, self._held, self._sequence = {}, {}, None
        self._has_room, self._pauses = True, False
        self._review()

    def give_up(self) -> None:
        self._has_room, self._sequence = False, None
        self._review()

    def encode(self, sequence: int) -> bytes:
        """Record what is due as sent, and return its bytes."""
        self._sequence, self._sent = sequence, self._lacking()
        # Until the answer comes, we can't tell which of the two these outputs have.
        self._held = {n: data for n, data in self._held.items() if n not in self._sent}
        data = encode_resting(sequence, self._sent)
        self.size_bytes = len(data)
        self._review()
        return data

    def take_reply(self, reply: m.Message) -> bool:
        """Act on a reply, and tell whether it was the picture's. A refused one waits for a heartbeat."""
        if reply.sequence != self._sequence or not isinstance(reply, m.Done | m.Refused):
            return False
        if isinstance(reply, m.Refused):
            self._has_room, self._pauses = reply.reason != m.Reason.POOL_FULL, True
        else:
            self._held |= self._sent
        self._sequence = None
        self._review()
        return True

    def take_status(self, status: m.Status) -> None:
        """A bridge answers in order, so a picture that was sent before a heartbeat has been lost."""
        if self._sequence is not None and is_after(status.sequence, self._sequence):
            self._sequence = None
        self._pauses = False
        self._review()

    def _lacking(self) -> Frame:
        return {n: data for n, data in self._wanted.items() if data != self._held.get(n)}

    def _review(self) -> None:
        is_needed = self._has_room and bool(self._lacking())
        if self._sequence is None:
            self.size_bytes = 0
        self.is_due = is_needed and self._sequence is None and not self._pauses
        (self.settled.clear if is_needed else self.settled.set)()
