"""Boards that are some way off: behind a slow or faulty link, or on a real pseudo-terminal."""

import asyncio
from collections import deque
from functools import partial
from math import inf
from random import Random

from workbench.emulators.emulation import PseudoTerminal

from .board import Board


class Pipe:
    """One direction of a link. It keeps bytes in order, takes time, and lets `mangle` at them."""

    def __init__(self, deliver, delay_s, bytes_per_s):
        self.mangle = lambda data: data
        self.delay_s = delay_s
        self.bytes_per_s = bytes_per_s
        self.most_bytes = 0
        """The most that it has held at once."""
        self._deliver = deliver
        self._parcels = deque()
        self._free_s = 0.0
        self._timer = None

    def put(self, data):
        if data and (data := self.mangle(data)):
            now_s = asyncio.get_running_loop().time()
            self._free_s = max(self._free_s, now_s) + len(data) / self.bytes_per_s
            self._parcels.append((self._free_s + self.delay_s, data))
            self.most_bytes = max(self.most_bytes, sum(len(each) for _, each in self._parcels))
            self._arm()

    def stall(self, seconds):
        self._free_s = max(self._free_s, asyncio.get_running_loop().time()) + seconds

    def clear(self):
        self._parcels.clear()
        self._free_s = 0.0
        if self._timer:
            self._timer.cancel()
            self._timer = None

    def _arm(self):
        if self._parcels and self._timer is None:
            self._timer = asyncio.get_running_loop().call_at(self._parcels[0][0], self._arrive)

    def _arrive(self):
        self._timer = None
        self._deliver(self._parcels.popleft()[1])
        self._arm()


class FarBoard(Board):
    """A board whose wire and link take time. Bytes under way outlast a session, as with a frozen node.

    With a `slowness` its own clock runs so many times slower, as an emulator's does.
    """

    def __init__(self, *, delay_s=0.0005, bytes_per_s=500_000, slowness=1, **options):
        self.to_board = Pipe(self._turn, delay_s, bytes_per_s)
        self.to_host = Pipe(self._reply, delay_s, bytes_per_s)
        self._slowness = slowness
        self._timer = None
        super().__init__(wire_takes_time=True, **options)

    def now_s(self):
        return super().now_s() / self._slowness

    def receive(self, data):
        self.to_board.put(data)
        return b""

    def close(self):
        super().close()
        self.to_board.clear()
        self.to_host.clear()
        if self._timer:
            self._timer.cancel()

    def catch_up(self):
        self._turn(b"")

    def _turn(self, data):
        self.to_host.put(self.bridge.receive(data, self.now_s()))
        if self._timer:
            self._timer.cancel()
        if self.bridge.due_s < inf:
            due_s = self.bridge.due_s * self._slowness + 1e-6
            self._timer = asyncio.get_running_loop().call_at(due_s, self.catch_up)


class WifiBoard(FarBoard):
    """A board behind TCP, with each piece of each direction delayed at random by up to `jitter_s`."""

    def __init__(self, window_bytes, jitter_s, seed, **options):
        super().__init__(device="socket://127.0.0.1:1", bytes_per_s=1_000_000, **options)
        self._room_bytes, self._unsent = window_bytes, b""
        self._acknowledgements = Pipe(self._make_room, 0, inf)
        self.to_board = Pipe(self._arrive, 0, 1_000_000)
        chance = Random(seed)
        for pipe in (self.to_board, self.to_host, self._acknowledgements):
            pipe.mangle = partial(self._delay, pipe, lambda: chance.uniform(0, jitter_s))

    def receive(self, data):
        data = self._unsent + data
        piece, self._unsent = data[: self._room_bytes], data[self._room_bytes :]
        self._room_bytes -= len(piece)
        return super().receive(piece)

    def close(self):
        super().close()
        self._acknowledgements.clear()

    @staticmethod
    def _delay(pipe, next_delay_s, data):
        pipe.delay_s = next_delay_s()
        return data

    def _arrive(self, data):
        self._acknowledgements.put(data)
        self._turn(data)

    def _make_room(self, data):
        self._room_bytes += len(data)
        self.receive(b"")


class SerialDevice:
    """A real pseudo-terminal at `device`. `answer` gets what is written to it, and returns the reply."""

    def __init__(self, link, answer=lambda _: b"", *, reads=True):
        self.device = str(link)
        self.received = bytearray()
        self.answer = answer
        self.terminal = PseudoTerminal(link)
        self.terminal.publish()
        self._plugged = True
        if isinstance(board := getattr(answer, "__self__", None), Board):
            board.reply_elsewhere = self.write
        if reads:
            asyncio.get_running_loop().add_reader(self.terminal.fd, self._read)

    def unplug(self):
        if self._plugged:
            self._plugged = False
            asyncio.get_running_loop().remove_reader(self.terminal.fd)
            asyncio.get_running_loop().remove_writer(self.terminal.fd)
            self.terminal.close()

    def write(self, data):
        if data and self._plugged:
            self.terminal.write(data)

    def _read(self):
        data = self.terminal.read()
        self.received += data
        self.write(self.answer(data))

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.unplug()
