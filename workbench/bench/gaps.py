"""The longest gap between two frames on an output, while Home Assistant stalls or the network jitters."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import pairwise
import json
from pathlib import Path
from random import Random
from runpy import run_path
import signal
import socket
from threading import Thread
from time import sleep
from urllib.parse import urlsplit

from custom_components.pixel_chain.engine.model.chips import FAST

from ..emulators.emulate_esphome import URL, build_node
from ..paths import FIRMWARE
from .measure import MOVING_GRADIENT, Row
from .rig import Rig

_PIXELS = 1024
_FRAME_S = FAST.frame_s(_PIXELS * 3)
_STALL_S = 0.5
_STALLS = 5
_JITTER_S = 0.2
_WARM_UP_S = 8
"""Time for frames to be sent fully ahead, and for the host to learn the bridge's clock."""
_HOST = "127.0.0.1"


def _times_s(frames: Path) -> list[float]:
    return [json.loads(line)["t"] for line in frames.read_text().split("\n")[:-1]]


def _row(work: str, times_s: list[float]) -> Row:
    gap_s = max(after - before for before, after in pairwise(times_s))
    # An output changes only at its frame boundaries, so a gap is a whole number of frames.
    gap_frames, rate = round(gap_s / _FRAME_S), (len(times_s) - 1) / (times_s[-1] - times_s[0])
    return Row(
        work,
        f"the longest gap is {gap_s * 1000:.0f} ms, or {gap_frames} frame{'s' * (gap_frames > 1)}, "
        f"at {rate:.1f} frames/s",
        "no gap over two frames",
        gap_frames <= 2,
        {"longest_gap_ms": round(gap_s * 1000), "frames_per_s": round(rate, 1)},
    )


@contextmanager
def _moving(rig: Rig, device: str, frames: Path) -> Iterator[list[float]]:
    """Yield a list, which afterwards has the time of each change on the output meanwhile."""
    times_s: list[float] = []
    with rig.bridge(_PIXELS, 1, device=device) as lights:
        rig.home.call("light.turn_on", entity_id=lights, effect=MOVING_GRADIENT)
        sleep(_WARM_UP_S)
        before = len(_times_s(frames))
        yield times_s
        times_s += _times_s(frames)[before - 1 :]


class _Path:
    """One direction of the network: things arrive in order, each after a delay of its own."""

    def __init__(self, seed: int) -> None:
        self._chance, self._due_s = Random(seed), 0.0

    def send[*Arguments](self, arrive: Callable[[*Arguments], object], *arguments: *Arguments) -> None:
        loop = asyncio.get_running_loop()
        self._due_s = max(loop.time() + self._chance.uniform(0, _JITTER_S), self._due_s + 1e-6)
        loop.call_at(self._due_s, arrive, *arguments)


async def _carry(
    source: asyncio.StreamReader, target: asyncio.StreamWriter, there: _Path, back: _Path
) -> None:
    """Pass bytes on as TCP does: with no more than the node's window of them unacknowledged."""
    room_bytes: int = run_path(str(FIRMWARE / "pixel_chain" / "ram.py"))["TCP_WINDOW_BYTES"]
    has_room = asyncio.Event()

    def acknowledge(count: int) -> None:
        nonlocal room_bytes
        room_bytes += count
        has_room.set()

    def deliver(data: bytes) -> None:
        target.write(data)
        back.send(acknowledge, len(data))

    with suppress(OSError):
        while data := await source.read(room_bytes):
            there.send(deliver, data)
            room_bytes -= len(data)
            if not room_bytes:
                has_room.clear()
                await has_room.wait()
    there.send(target.close)


@contextmanager
def _with_jitter(url: str) -> Iterator[str]:
    """Yield a URL that reaches the same node over a jittery link."""
    listener, loop, stop = socket.create_server((_HOST, 0)), asyncio.new_event_loop(), asyncio.Event()

    async def relay(near_reader: asyncio.StreamReader, near_writer: asyncio.StreamWriter) -> None:
        far_reader, far_writer = await asyncio.open_connection(_HOST, urlsplit(url).port)
        there, back = _Path(1), _Path(2)
        await asyncio.gather(
            _carry(near_reader, far_writer, there, back), _carry(far_reader, near_writer, back, there)
        )

    async def serve() -> None:
        server = await asyncio.start_server(relay, sock=listener)
        await stop.wait()
        server.close()

    thread = Thread(target=lambda: asyncio.run(serve(), loop_factory=lambda: loop))
    thread.start()
    try:
        yield URL.format(port=listener.getsockname()[1])
    finally:
        loop.call_soon_threadsafe(stop.set)
        thread.join()


def gaps(rig: Rig) -> Iterator[Row]:
    process, frames = rig.home.process, rig.folder / "stalled.jsonl"
    assert process
    with _moving(rig, str(rig.emulate("virtual", "stalled", "--frames", str(frames))), frames) as times_s:
        for number in range(_STALLS):
            process.send_signal(signal.SIGSTOP)
            try:
                sleep(_STALL_S)
            finally:
                process.send_signal(signal.SIGCONT)
            sleep(1 + number / 10)  # so that the stalls fall at different times between two wake-ups
    yield _row(f"Home Assistant stopped {_STALLS} times for {_STALL_S} s, {_PIXELS} moving pixels", times_s)

    build_node()
    frames = rig.folder / "jittery.jsonl"
    node = rig.emulate("esphome", "jittery", "--frames", str(frames)).read_text()
    with _with_jitter(node) as url, _moving(rig, url, frames) as times_s:
        sleep(5 * rig.seconds)
    yield _row(
        f"{_JITTER_S * 1000:.0f} ms of jitter each way in an ESP32's TCP window, {_PIXELS} moving pixels",
        times_s,
    )
