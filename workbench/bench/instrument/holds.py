"""Times each turn of the event loop: from the end of one wait for input to the start of the next."""

import asyncio
import time
from typing import Any
from unittest.mock import patch

from homeassistant.core import ServiceCall, ServiceResponse

_SETTLE_S = 1.5
"""Long enough for what an action leaves for later, such as saving the looks."""


async def longest_hold(call: ServiceCall) -> ServiceResponse:
    """Make a request, and return the longest turn that follows, by the clock and in the loop's CPU time."""
    hass, data = call.hass, call.data
    selector = vars(hass.loop)["_selector"]
    select, longest = selector.select, {"wall_s": 0.0, "cpu_s": 0.0, "total_cpu_s": 0.0}
    woke: tuple[float, float] | None = None

    def timed_select(timeout: float | None) -> Any:
        nonlocal woke
        if woke:
            cpu_s = time.thread_time() - woke[1]
            longest["wall_s"] = max(longest["wall_s"], time.perf_counter() - woke[0])
            longest["cpu_s"] = max(longest["cpu_s"], cpu_s)
            longest["total_cpu_s"] += cpu_s
        events = select(timeout)
        woke = time.perf_counter(), time.thread_time()
        return events

    with patch.object(selector, "select", timed_select):
        # Start in a turn of our own, so that reading this request is not counted.
        await asyncio.sleep(0)
        if "state" in data:
            hass.states.async_set(data["entity_id"], data["state"])
        else:
            domain, action = data["action"].split(".")
            await hass.services.async_call(domain, action, dict(data["data"]), blocking=True)
        await asyncio.sleep(_SETTLE_S)
    return dict(longest)
