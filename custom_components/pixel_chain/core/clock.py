"""The one clock of all bridges."""

import asyncio
from collections.abc import Callable, Hashable
from math import inf
import time


class Clock:
    """Starts as Unix time, but never jumps. Its timers have keys, so that setting one again moves it."""

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        self._loop = loop
        self._offset_s = time.time() - loop.time()
        self._timers: dict[Hashable, asyncio.TimerHandle] = {}
        self._stopped = False

    def now(self) -> float:
        return self._loop.time() + self._offset_s

    def loop_time(self, time_s: float) -> float:
        """Return one of our times on the event loop's clock."""
        return time_s - self._offset_s

    def set(self, key: Hashable, when_s: float, action: Callable[[], object]) -> None:
        """Call `action` then, or never if the time is infinite."""
        self.cancel(key)
        if when_s != inf and not self._stopped:
            self._timers[key] = self._loop.call_at(self.loop_time(when_s), self._fire, key, action)

    def cancel(self, key: Hashable) -> None:
        if timer := self._timers.pop(key, None):
            timer.cancel()

    def stop(self) -> None:
        self._stopped = True
        for key in list(self._timers):
            self.cancel(key)

    def _fire(self, key: Hashable, action: Callable[[], object]) -> None:
        del self._timers[key]
        action()
