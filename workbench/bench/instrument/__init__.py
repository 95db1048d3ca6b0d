"""An integration that takes the benchmark's readings from inside Home Assistant."""

import asyncio
from collections import defaultdict
from collections.abc import Awaitable, Callable
from contextlib import ExitStack
from functools import partial
import gc
from mmap import PAGESIZE
from pathlib import Path
from statistics import median
import time
import tracemalloc
from unittest.mock import patch

from homeassistant.const import EVENT_STATE_CHANGED, EVENT_STATE_REPORTED
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse, callback
from homeassistant.helpers.typing import ConfigType

from custom_components.pixel_chain.bridge.link import Frame
from custom_components.pixel_chain.home import get_home
from custom_components.pixel_chain.hubs.hub import Hub

from .holds import longest_hold
from .stream_delay import time_stream

_LONGEST_BURST_S = 10
_PAUSE_S = 0.05
"""Lets the link fall idle, and the caches cool, between two actions."""


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    readings = watch, watch_frames, time_actions, traced_memory, longest_hold, time_stream
    for action in (*readings, trace_memory, spin):
        hass.services.async_register(
            "pixel_chain_bench", action.__name__, action, supports_response=SupportsResponse.ONLY
        )
    return True


async def watch(call: ServiceCall) -> ServiceResponse:
    """Count all the process's CPU time, the acknowledged frames and the state writes."""
    return await _watch(call, asyncio.sleep)


async def watch_frames(call: ServiceCall) -> ServiceResponse:
    """Watch one bridge from the end of one burst of frames to the end of another, so that none is cut."""
    (hub,) = get_home(call.hass).hubs.values()

    async def sleep(seconds: float) -> None:
        await asyncio.sleep(seconds)
        drawn = asyncio.Event()

        def noting(method: Callable[..., None]) -> Callable[..., None]:
            def call_and_note(*arguments: object) -> None:
                method(*arguments)
                drawn.set()

            return call_and_note

        # Not `patch`, whose own CPU time would be counted.
        link = hub.connection
        vars(link).update(show=noting(link.show), flush_queue=noting(link.flush_queue))
        await asyncio.wait_for(drawn.wait(), _LONGEST_BURST_S)
        del link.show, link.flush_queue

    return await _watch(call, sleep)


async def _watch(call: ServiceCall, sleep: Callable[[float], Awaitable[None]]) -> ServiceResponse:
    counts = dict.fromkeys(("frames", "limited_frames", "state_writes"), 0)

    def acknowledged(hub: Hub) -> None:
        counts["frames"] += 1
        for meter in hub.player.meters.values():
            counts["limited_frames"] += meter.limiting

    def catch_up() -> None:
        """Acknowledgements are read in bunches, so read those that wait at both ends of the reading."""
        for hub in get_home(call.hass).hubs.values():
            hub.player.playhead.catch_up()

    @callback
    def written(_: object) -> bool:
        counts["state_writes"] += 1
        return False

    await sleep(call.data.get("after_s", 0))
    catch_up()
    with ExitStack() as listeners:
        for hub in get_home(call.hass).hubs.values():
            listeners.callback(hub.on_frame(partial(acknowledged, hub)))
        listeners.callback(call.hass.bus.async_listen(EVENT_STATE_CHANGED, lambda _: None, written))
        listeners.callback(call.hass.bus.async_listen(EVENT_STATE_REPORTED, lambda _: None, written))
        cpu_s, wall_s = time.process_time(), time.perf_counter()
        await sleep(call.data["seconds"])
        catch_up()
        return {"cpu_s": time.process_time() - cpu_s, "wall_s": time.perf_counter() - wall_s, **counts}


async def time_actions(call: ServiceCall) -> ServiceResponse:
    """Turn our lights and plain ones on by turns. Return the median seconds, and those of the loop's CPU."""
    (hub,) = get_home(call.hass).hubs.values()
    show, written = hub.connection.show, _clocks()
    times: defaultdict[str, list[float]] = defaultdict(list)

    def timed_show(frame: Frame) -> None:
        nonlocal written
        # On an idle link, this writes to the port before it returns.
        show(frame)
        written = _clocks()

    async def turn_on(lights: list[str], red: int) -> tuple[float, float]:
        await asyncio.sleep(_PAUSE_S)
        started = _clocks()
        await call.hass.services.async_call(
            "light", "turn_on", {"entity_id": lights, "rgb_color": [red, 0, 9]}, True
        )
        return started

    def note(name: str, started: tuple[float, float], ended: tuple[float, float]) -> None:
        times[name].append(ended[0] - started[0])
        times[f"{name}_cpu"].append(ended[1] - started[1])

    with patch.object(hub.connection, "show", timed_show):
        for number in range(call.data["rounds"]):
            started = await turn_on(call.data["ours"], 255 - number % 100)
            note("returned", started, _clocks())
            note("written", started, written)
            started = await turn_on(call.data["plain"], 255 - number % 100)
            note("state_only", started, _clocks())
    return {name: median(values) for name, values in times.items()}


def _clocks() -> tuple[float, float]:
    return time.perf_counter(), time.thread_time()


async def trace_memory(_: ServiceCall) -> ServiceResponse:
    tracemalloc.start()
    return {}


async def traced_memory(_: ServiceCall) -> ServiceResponse:
    """Return what has been allocated since tracing began and is still held, NumPy's arrays included."""
    gc.collect()
    held, _peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return {"bytes": held}


async def spin(call: ServiceCall) -> ServiceResponse:
    """Draw, send and acknowledge frames as fast as can be."""
    home = get_home(call.hass)
    (hub,) = home.hubs.values()
    goal = hub.connection.stats.frames_sent + call.data["frames"]
    while hub.connection.stats.frames_sent < goal:
        hub.player.draw_now(home.clock.now())
        await hub.connection.delivered()
        await asyncio.sleep(0)
    gc.collect()
    pages = await call.hass.async_add_executor_job(Path("/proc/self/statm").read_text)
    return {"resident_bytes": int(pages.split()[1]) * PAGESIZE}
