"""Changes that arrive in one turn of the event loop are one batch: one frame for each bridge."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from homeassistant.core import Context

from ..core.clock import Clock
from ..core.listeners import Listeners

_MOST_TURNS_HELD = 32
"""An announcement takes about six turns. If another integration delays it more, the frame goes without."""


@dataclass(slots=True)
class _Request:
    """One change that waits for its batch to close."""

    context_id: str | None
    rank: int
    """Within a context, the lowest goes first."""
    apply: Callable[[float], Any]
    closed: asyncio.Future[Any] | None


class Batch:
    """Applies changes together, at one time: contexts in order of arrival, and in each by rank."""

    def __init__(self, loop: asyncio.AbstractEventLoop, clock: Clock) -> None:
        self._loop, self._clock = loop, clock
        self._requests: list[_Request] = []
        self._held_for: list[asyncio.Future[None]] = []
        self.number = 0
        """Counts the batches that have closed."""
        self.on_close = Listeners[float]()
        """Told the batch's time, once all its changes are made."""

    def submit[T](self, apply: Callable[[float], T], context: Context | None, rank: int) -> asyncio.Future[T]:
        """Call `apply` with the batch's time. Its result arrives when the batch has been shown."""
        closed: asyncio.Future[T] = self._loop.create_future()
        self._add(_Request(context.id if context else None, rank, apply, closed))
        return closed

    def soon(self, apply: Callable[[float], object]) -> None:
        """Add a change that nobody waits for."""
        self._add(_Request(None, 0, apply, None))

    def redraw(self) -> None:
        """Close a batch soon, to show a change that has already been made."""
        self.soon(lambda _: None)

    def hold_for(self, work: asyncio.Future[None]) -> None:
        """Keep this batch open until some work is done, for a few turns of the event loop at most."""
        self._held_for.append(work)

    def _add(self, request: _Request) -> None:
        if not self._requests:
            self._loop.call_soon(self._close_unless_held, _MOST_TURNS_HELD)
        self._requests.append(request)

    def _close_unless_held(self, turns_left: int) -> None:
        if turns_left and not all(work.done() for work in self._held_for):
            self._loop.call_soon(self._close_unless_held, turns_left - 1)
        else:
            self._close()

    def _close(self) -> None:
        self._held_for.clear()
        self.number += 1
        requests, self._requests = self._requests, []
        if len(requests) > 1:
            arrival: dict[str | None, int] = {}
            requests.sort(key=lambda each: (arrival.setdefault(each.context_id, len(arrival)), each.rank))
        now_s = self._clock.now()
        try:
            results = [request.apply(now_s) for request in requests]
            self.on_close.notify(now_s)
        except Exception as error:
            waiting = [request.closed for request in requests if request.closed and not request.closed.done()]
            for closed in waiting:
                closed.set_exception(error)
            if not waiting:
                raise
            return
        for request, result in zip(requests, results, strict=True):
            if request.closed and not request.closed.done():
                request.closed.set_result(result)
