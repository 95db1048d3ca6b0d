"""Time for a Home Assistant in this process: it stands still, and then jumps from timer to timer."""

import asyncio
from contextlib import ExitStack
from datetime import UTC, datetime
import time
from types import SimpleNamespace
from unittest.mock import patch

from homeassistant.util import dt as dt_util

START_UNIX_S = datetime(2025, 6, 11, 19, 10, tzinfo=UTC).timestamp()
"""Ten past noon in the tests' time zone, far from midnight and from a change of the clocks."""
START_LOOP_S = 100_000.0
_STEP_S = 0.0005
_STOPWATCHES = (
    "hubs.frame_loop.perf_counter",
    "hubs.lookahead.perf_counter",
    "hubs.playhead.perf_counter",
    "inputs.ports.perf_counter",
    "inputs.ports.thread_time",
    "inputs.streams.thread_time",
    "websocket.stream.perf_counter",
)


class TimeMachine(ExitStack):
    """Every run starts at the same date and the same time of the loop, so even rounding is alike."""

    def __init__(self, hass):
        super().__init__()
        self._hass = hass
        self._loop_s = START_LOOP_S
        self._jobs = set()
        self._real_run_in_executor = hass.loop.run_in_executor
        self.unix_offset_s = START_UNIX_S - START_LOOP_S

    def __enter__(self):
        super().__enter__()
        self._take_the_loops_clock()
        self._take_the_calendar()
        # Work costs no time, however busy this machine is.
        for name in _STOPWATCHES:
            self.enter_context(patch(f"custom_components.pixel_chain.{name}", lambda: self._loop_s))
        self.enter_context(patch.object(self._hass.loop, "run_in_executor", self._run_in_executor))
        # Debug mode records a stack for every callback, and hours hold many.
        self.callback(self._hass.loop.set_debug, self._hass.loop.get_debug())
        self._hass.loop.set_debug(False)
        return self

    @property
    def elapsed_s(self):
        return self._loop_s - START_LOOP_S

    @property
    def timers(self):
        return [timer for timer in self._hass.loop._scheduled if not timer.cancelled()]

    def stall(self, seconds):
        """Let time pass as if something blocked the loop."""
        self._loop_s += seconds

    async def advance(self, seconds):
        """Let time pass, running each timer at its own moment."""
        end_s = self._loop_s + seconds
        while True:
            await self._settle()
            next_s = min((timer.when() for timer in self.timers), default=end_s + 1)
            if next_s > end_s and self._loop_s >= end_s:
                break
            self._loop_s = max(self._loop_s, min(next_s, end_s) + 1e-6 * (next_s <= end_s))
            # asyncio runs a timer up to a nanosecond early, and a store would then set it again for ever.
            while any(0 < timer.when() - self._loop_s < 1e-8 for timer in self.timers):
                self._loop_s += 1e-8
        await self._hass.async_block_till_done()

    async def finish(self, work):
        """Let time pass until a coroutine has ended, and return how long that took."""
        task, started_s = asyncio.create_task(work), self._loop_s
        await self._settle()
        while not task.done():
            self._loop_s += _STEP_S
            await asyncio.sleep(0)
            await self._settle()
        task.result()
        return self._loop_s - started_s

    def _take_the_loops_clock(self):
        loop = self._hass.loop
        real_s, loop.time = loop.time, lambda: self._loop_s
        shift_s = self._loop_s - real_s()
        for timer in loop._scheduled:
            timer._when += shift_s

        def run_on():
            """The loop ends with the test. Until then its time must not jump back."""
            ahead_s = self._loop_s - real_s()
            loop.time = lambda: real_s() + ahead_s

        self.callback(run_on)

    def _take_the_calendar(self):
        def unix_s():
            return self._loop_s + self.unix_offset_s

        def now(time_zone=None):
            return datetime.fromtimestamp(unix_s(), time_zone or dt_util.get_default_time_zone())

        replacements = {
            # Access tokens are checked against the real date, so they must be issued by it.
            "homeassistant.auth.time": SimpleNamespace(time=time.time),
            "time.time": unix_s,
            "homeassistant.util.dt.now": now,
            "homeassistant.util.dt.utcnow": lambda: now(UTC),
            # Home Assistant holds the real functions under these names.
            "homeassistant.helpers.entity.timer": unix_s,
            "homeassistant.helpers.event.time_tracker_timestamp": unix_s,
            "homeassistant.helpers.event.time_tracker_utcnow": lambda: now(UTC),
        }
        for name, replacement in replacements.items():
            self.enter_context(patch(name, replacement))

    def _run_in_executor(self, *arguments):
        job = self._real_run_in_executor(*arguments)
        self._jobs.add(job)
        job.add_done_callback(self._jobs.discard)
        return job

    async def _settle(self):
        """Let all that is under way finish. Work in a thread takes no time either."""
        await asyncio.sleep(0)
        while self._hass.loop._ready or self._jobs:
            await (asyncio.wait(self._jobs) if self._jobs else asyncio.sleep(0))
