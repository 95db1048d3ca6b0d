"""Time for a Home Assistant in this process: it stands still, and then jumps from timer to timer."""

import asyncio
from contextlib import ExitStack
import time
from unittest.mock import patch


class TimeMachine(ExitStack):
    def __init__(self, hass):
        super().__init__()
        self._hass = hass
        self._loop_s = self._start_s = float(round(hass.loop.time()) + 1)
        self._jobs = set()
        self._real_run_in_executor = hass.loop.run_in_executor
        self.unix_offset_s = round(time.time()) - self._loop_s

    def __enter__(self):
        super().__enter__()
        self.enter_context(patch.object(self._hass.loop, "time", lambda: self._loop_s))
        self.enter_context(patch.object(time, "time", lambda: self._loop_s + self.unix_offset_s))
        # Home Assistant holds the real function here, and by it would drop every context after 5 s of a test.
        self.enter_context(patch("homeassistant.helpers.entity.timer", time.time))
        # Frames cost no time, however busy this machine is.
        for module in ("frame_loop", "lookahead", "playhead", "inputs.ports"):
            self.enter_context(
                patch(f"custom_components.pixel_chain.runtime.{module}.perf_counter", lambda: self._loop_s)
            )
        for module in ("ports", "streams"):
            self.enter_context(
                patch(
                    f"custom_components.pixel_chain.runtime.inputs.{module}.thread_time", lambda: self._loop_s
                )
            )
        self.enter_context(patch.object(self._hass.loop, "run_in_executor", self._run_in_executor))
        # Debug mode records a stack for every callback, and hours hold many.
        self.callback(self._hass.loop.set_debug, self._hass.loop.get_debug())
        self._hass.loop.set_debug(False)
        return self

    @property
    def elapsed_s(self):
        return self._loop_s - self._start_s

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
