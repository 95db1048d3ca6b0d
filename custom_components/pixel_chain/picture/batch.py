"""Changes that arrive in one turn of the event loop are one batch: one frame for each bridge."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
import logging
from typing import Any

from homeassistant.core import Context

from ..core.listeners import Listeners

_LOGGER = logging.getLogger(__name__)


@dataclass(slots=True)
class _Change:
    """One change that waits for its batch to close."""

    context_id: str | None
    rank: int
    """Within a context, the lowest goes first."""
    apply: Callable[[float], Any]
    result: asyncio.Future[Any] | None

    def fail(self, error: Exception) -> None:
        if self.result and not self.result.done():
            self.result.set_exception(error)
        else:
            _LOGGER.error("Could not change a light", exc_info=error)


class Batch:
    """The changes that wait to be made together. `Lights` closes the batch, and has the bridges show it."""

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        self._loop = loop
        self._changes: list[_Change] = []
        self.number = 0
        """Counts the batches that have closed."""
        self.on_own_change = Listeners[()]()
        """Told of a change that is no command, such as the end of an overlay."""

    def submit[T](self, apply: Callable[[float], T], context: Context | None, rank: int) -> asyncio.Future[T]:
        """Call `apply` with the batch's time. Its result arrives when the batch has been shown."""
        result: asyncio.Future[T] = self._loop.create_future()
        self._changes.append(_Change(context.id if context else None, rank, apply, result))
        return result

    def soon(self, apply: Callable[[float], object]) -> None:
        """Add a change that nobody waits for."""
        self._changes.append(_Change(None, 0, apply, None))
        self.on_own_change.notify()

    def redraw(self) -> None:
        """Close a batch soon, to show a change that has already been made."""
        self.soon(lambda _: None)

    @contextmanager
    def closing(self, now_s: float) -> Iterator[None]:
        """Make the changes: contexts in order of arrival, and in each by rank. The block is to show them.

        A change that raises fails alone. If the block raises, all fail.
        """
        self.number += 1
        changes, self._changes = self._changes, []
        arrival: dict[str | None, int] = {}
        changes.sort(key=lambda each: (arrival.setdefault(each.context_id, len(arrival)), each.rank))
        made = []
        for change in changes:
            try:
                made.append((change, change.apply(now_s)))
            except Exception as error:
                change.fail(error)
        try:
            yield
        except Exception as error:
            for change, _ in made:
                change.fail(error)
        else:
            for change, result in made:
                if change.result and not change.result.done():
                    change.result.set_result(result)
