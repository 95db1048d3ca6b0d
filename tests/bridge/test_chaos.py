"""Ten thousand seeded faults on a fake clock, under a running animation."""

import asyncio
from collections import Counter, deque
from itertools import count
from random import Random

import pytest

from custom_components.pixel_chain.bridge import client
from custom_components.pixel_chain.bridge.link import LinkError
from tests.support.fake_clock import on_fake_clock, until
from tests.support.far_board import FarBoard

from .owner import connected

SEEDS = range(4)
FAULTS_A_SEED = 2500
FAULTS = {"drop": 25, "flip": 25, "repeat": 20, "delay": 20, "reboot": 5, "cut": 5}
CHIPS = {1: "tm1804b", 2: "tc1903", 3: "tm1923"}
PIXELS = {1: 4, 2: 30, 3: 1400}  # the last takes two chunks


class Chaos:
    """Shows frames, injects faults, and holds all that the chips latch against what was shown."""

    def __init__(self, seed, **board):
        self.random = Random(seed)
        self.board = FarBoard(**board)
        self.frame = {output: bytes(3 * pixels) for output, pixels in PIXELS.items()}
        self.numbers = {tuple(self.frame.values()): 0}
        self.sent = {output: {data} for output, data in self.frame.items()}
        self.faults, self.wrongs, self.committed = Counter(), [], {}
        self._pictures = deque(maxlen=4)
        self.number = self.latches = 0
        self._armed = {self.board.to_board: [], self.board.to_host: []}
        self._history = dict.fromkeys(self._armed, b"")
        for pipe in self._armed:
            pipe.mangle = lambda data, pipe=pipe: self._mangle(pipe, data)
        for output, chip in CHIPS.items():
            self.board.wire(output, chip, PIXELS[output])
        self._drive, self.board.bridge.on_sending = self.board.bridge.on_sending, self._latch
        self.board.bridge.on_commit = self._commit

    def next_frame(self):
        """Change some outputs. Half the time one goes back to a plain colour that it has had before."""
        before = self.frame
        for output in self.random.choices(list(PIXELS), weights=(10, 10, 1), k=2):
            plain = self.random.choice((b"\xc0", b"\xdb")) * 3 * PIXELS[output]
            data = self.random.randbytes(len(plain)) if self.random.random() < 0.5 else plain
            self.frame = self.frame | {output: data}
            self.sent[output].add(data)
        if self.frame != before:
            self.number += 1
            self.numbers[tuple(self.frame.values())] = self.number
        return self.frame

    async def inject(self):
        (fault,) = self.random.choices(list(FAULTS), list(FAULTS.values()))
        pipe = self.random.choice(list(self._armed))
        if fault == "delay":
            pipe.stall(self.random.choice((0.01, 0.05, 0.3, 0.3, 2, 8) if self._seldom() else (0.02,)))
        elif fault == "reboot":
            self.board.reboot()
        elif fault == "cut":
            self.board.unplug()
            if self.random.random() < 0.5:
                pipe.clear()
            await asyncio.sleep(self.random.uniform(0, 2))
            self.board.plug()
        else:
            self._armed[pipe].append(fault)
            return
        self.faults[fault] += 1

    @property
    def is_armed(self):
        return any(self._armed.values())

    def has_committed(self, number):
        """Tell whether the bridge has lately taken that frame, or a later one."""
        return any(self.numbers.get(picture, 0) >= number for picture in self._pictures)

    def shows_last_frame(self):
        return all(self.board.shown(output) == data for output, data in self.frame.items())

    def _seldom(self):
        return self.random.random() < 0.3

    def _mangle(self, pipe, data):
        history = self._history[pipe] = (self._history[pipe] + data)[-400:]
        while self._armed[pipe] and data:
            fault, at = self._armed[pipe].pop(), self.random.randrange(len(data))
            self.faults[fault] += 1
            if fault == "flip":
                data = data[:at] + bytes([data[at] ^ 1 << self.random.randrange(8)]) + data[at + 1 :]
            elif fault == "drop":
                data = b"" if self._seldom() else data[:at] + data[at + self.random.randint(1, 40) :]
            elif self._seldom():
                data += history  # whole packets, old ones too
            else:
                data = data[: at + 1] + data[self.random.randint(0, at) :]
        return data

    def _latch(self, output, timing, data, time_s):
        self._drive(output, timing, data, time_s)
        if output in PIXELS:
            self.latches += 1
            if data[: 3 * PIXELS[output]] not in self.sent[output]:
                self.wrongs.append(f"output {output} latched bytes that were never sent")

    def _commit(self, frame):
        self.committed |= frame
        picture = tuple(self.committed.get(output) for output in PIXELS)
        if picture not in self.numbers:
            self.wrongs.append("the outputs together make a picture that was never sent")
        self._pictures.append(picture)


@pytest.mark.parametrize("seed", SEEDS)
@on_fake_clock
async def test_the_chips_latch_only_what_was_sent_and_end_on_the_last_frame(seed, monkeypatch):
    monkeypatch.setattr(client, "_sequences", count(2**32 - 3000 * (seed + 1)))  # so that they wrap
    chaos = Chaos(seed, plays_ahead=seed > 0)

    async def deliver(owner):
        frame, number = chaos.next_frame(), chaos.number
        try:
            async with asyncio.timeout(120):
                await owner.deliver(frame)
        except LinkError:
            return
        assert chaos.has_committed(number), "reported as delivered, but it wasn't"

    async with connected(chaos.board, chaos.frame) as owner:
        while chaos.faults.total() < FAULTS_A_SEED:
            async with asyncio.TaskGroup() as actions:
                for _ in range(chaos.random.randint(1, 12)):
                    await chaos.inject()
                    for _ in range(chaos.random.randint(0, 2)):
                        actions.create_task(deliver(owner))
                        await asyncio.sleep(chaos.random.uniform(0, 0.06))
            # No further frame comes to mend things: the connection has to do it alone.
            await until(
                lambda: owner.available and owner.acknowledged == chaos.frame and chaos.shows_last_frame(),
                within_s=60,
                every_s=0.25,
            )
            assert chaos.wrongs == []
        await asyncio.sleep(60)
        assert (chaos.is_armed, chaos.shows_last_frame(), owner.available) == (False, True, True)
    assert chaos.faults.keys() == FAULTS.keys()
    assert chaos.latches > 1000
    assert min(owner.stats.crc_errors, owner.stats.reconnects) > 100, "the faults did their work"
