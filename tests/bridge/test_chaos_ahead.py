"""The chaos test's faults, and false clocks, while frames are sent ahead and commands replace them."""

import asyncio
from contextlib import asynccontextmanager, suppress
from dataclasses import replace
from itertools import count
from math import inf
from random import Random
import struct

import pytest

from custom_components.pixel_chain.bridge import client
from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge.link import LinkError
from custom_components.pixel_chain.core.clock import Clock
from custom_components.pixel_chain.engine.render.renderer import RenderedFrame
from custom_components.pixel_chain.hubs.frame_loop import FrameLoop
from custom_components.pixel_chain.hubs.playhead import Playhead
from tests.support.board import Board
from tests.support.fake_clock import on_fake_clock, until

from .owner import connected
from .test_bad_bridges import instead_of, lie
from .test_chaos import FAULTS, PIXELS, Chaos

STAMP = struct.Struct("<HI")
"""A command's number, and the frame's time in ms."""


@pytest.fixture(autouse=True)
def _drawing_takes_no_time(monkeypatch):
    for module in ("frame_loop", "lookahead", "playhead"):
        monkeypatch.setattr(f"custom_components.pixel_chain.hubs.{module}.perf_counter", lambda: 0.0)


class Film:
    """A renderer whose pixels tell which command and which time they were drawn for."""

    def __init__(self, clock):
        self._clock = clock
        self.command, self._moving, self._ends_s = 0, (), 0.0

    def start(self, moving, seconds):
        self.command += 1
        self._moving, self._ends_s = moving, self._clock.now() + seconds

    def render(self, time_s, _loads=()):
        time_ms = round(self._clock.loop_time(min(time_s, self._ends_s)) * 1000) if self.command else 0
        outputs = {
            output: STAMP.pack(self.command, time_ms * (output in self._moving)) * (pixels // 2)
            for output, pixels in PIXELS.items()
        }
        return RenderedFrame(time_s, outputs, [], time_s if time_s < self._ends_s else inf)

    @property
    def last_frame(self):
        return self.render(inf).outputs


@asynccontextmanager
async def playing(board):
    """Yield a connection, its film, and what gives a command and waits for it."""
    clock = Clock(asyncio.get_running_loop())
    film = Film(clock)
    async with connected(board, film.last_frame) as owner:
        playhead = Playhead(owner, clock, FrameLoop(clock), film, lambda *_: None)

        async def command(moving, seconds):
            film.start(moving, seconds)
            playhead.draw_now(clock.now())
            await owner.delivered()

        yield owner, film, command
        playhead.stop()


class ChaosAhead(Chaos):
    def __init__(self, seed):
        self.delivered = self.queued = 0
        self._newest = dict.fromkeys(PIXELS, (0, 0))
        super().__init__(seed, bytes_per_s=2_000_000)

    def _commit(self, _frame):
        self.queued += bool(self.board.bridge.pool.frames)

    def _latch(self, output, timing, data, time_s):
        self._drive(output, timing, data, time_s)
        if output not in PIXELS or not any(data):
            return
        (command, time_ms), (newest, newest_ms) = STAMP.unpack_from(data), self._newest[output]
        self._newest[output] = command, time_ms
        for is_wrong, what in (
            (data != data[: STAMP.size] * (PIXELS[output] // 2), "a frame that was never sent"),
            (command < max(newest, self.delivered), "a frame from before a command"),
            (command == newest and time_ms < newest_ms - 17, "a step back"),
            (time_ms > time_s * 1000 + 43, "a frame before its time"),  # of the longest output
        ):
            if is_wrong:
                self.wrongs.append(f"{what} on output {output} at {time_s} s")


@pytest.mark.parametrize("seed", range(2))
@on_fake_clock
async def test_nothing_stale_shows_after_a_command_and_the_last_frame_always_does(seed, monkeypatch):
    monkeypatch.setattr(client, "_sequences", count(2**32 - 3000 * (seed + 1)))  # so that they wrap
    chaos = ChaosAhead(seed)
    chance = chaos.random

    async def give_command():
        number = film.command + 1
        with suppress(LinkError):
            await command(chance.choice([(), (2,), (1, 2), (1, 2, 3)]), chance.choice([0.1, 1, 2]))
            chaos.delivered = max(chaos.delivered, number)

    def has_ended():
        chaos.frame = film.last_frame
        return owner.available and owner.acknowledged == chaos.frame and chaos.shows_last_frame()

    async with playing(chaos.board) as (owner, film, command):
        while chaos.faults.total() < 500:
            async with asyncio.TaskGroup() as actions:
                for step in range(chance.randint(1, 8)):
                    if not step or chance.random() < 0.3:
                        actions.create_task(give_command())
                    await asyncio.sleep(chance.uniform(0, 0.5))
                    await chaos.inject()
            await until(has_ended, within_s=60, every_s=0.25)
            assert chaos.wrongs == []
    assert chaos.faults.keys() == FAULTS.keys()
    assert chaos.queued > 1000, "the frames were sent ahead"


@pytest.mark.parametrize(
    "false_clock",
    [
        lambda clock, _: replace(clock, now_us=0),
        lambda clock, _: replace(clock, now_us=2**64 - 1),
        lambda clock, _: replace(clock, now_us=clock.now_us + 60_000_000),
        lambda clock, _: replace(clock, now_us=clock.now_us * 2),
        lambda clock, _: replace(clock, pool_bytes=0),
        lambda clock, _: replace(clock, pool_bytes=2**32 - 1, pool_frames=255),
        lambda clock, _: m.Refused(clock.sequence, m.Reason.UNKNOWN_MESSAGE),
        lambda clock, chance: m.Clock(
            clock.sequence, *map(chance.getrandbits, (chance.randint(1, 64), 32, 8))
        ),
        lambda *_: None,
    ],
    ids=[
        "stopped",
        "at its end",
        "ahead",
        "fast",
        "no pool",
        "endless pool",
        "refused",
        "noise",
        "no answer",
    ],
)
@on_fake_clock
async def test_with_a_false_clock_the_picture_still_moves_and_ends_right(false_clock):
    board, chance = Board(), Random(1)
    lie(board, instead_of(m.Clock, lambda clock: false_clock(clock, chance)))
    async with playing(board) as (owner, film, command):
        await command((1, 2, 3), 8)
        await asyncio.sleep(10)
        assert {output: board.shown(output) for output in PIXELS} == film.last_frame
        assert (owner.changes, board.opens) == ([], 1)
        wire_rate = 1 / owner.wire_s
        assert len(board.frames) > 4 * wire_rate
        assert owner.stats.frames_sent < 4 * 8 * wire_rate
