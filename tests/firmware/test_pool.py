"""The pool's memory, in the C core under the sanitizers and in the virtual bridge, on a stepped clock."""

import random

import pytest

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge.fallback import Fallback, Zone
from custom_components.pixel_chain.bridge.protocol import Parser, encode, encode_frame, encode_resting
from custom_components.pixel_chain.bridge.virtual.core import VirtualBridge
from custom_components.pixel_chain.engine.model.chips import FAST

from .host_port import run_core

STEP_US = 100
"""For each 61 bytes."""


class Session:
    """A stream of requests, which knows when the core will come to its end."""

    def __init__(self):
        self.stream, self.sequence, self.follows = bytearray(encode(m.Hello(0))), 0, 0

    @property
    def now_us(self):
        return len(self.stream) // 61 * STEP_US

    def ask(self, kind, *fields):
        self.sequence += 1
        self.stream += encode(kind(self.sequence, *fields))

    def frame(self, frame, due_us=None):
        self.sequence += 1
        self.stream += encode_frame(self.sequence, frame, due_us, self.follows)
        if due_us is None:
            self.follows = self.sequence

    def wait_until(self, time_us):
        self.stream += b"\xc0" * max((time_us - self.now_us) // STEP_US * 61, 0)


@pytest.mark.parametrize(("outputs", "frames"), [(1, 60), (8, 4)])
def test_a_picos_memory_holds_so_many_frames_of_1024_pixels_an_output(tmp_path, outputs, frames):
    session, frame = Session(), dict.fromkeys(range(1, outputs + 1), b"\1" * 3072)
    for output in frame:
        session.ask(m.Configure, output, FAST, 3072)
    session.wait_until(70_000)  # for the black of power-up to end
    session.frame(frame)
    session.ask(m.GetClock)
    for _ in range(frames + 1):
        session.frame(frame, 1_900_000)

    stream = bytes(session.stream)
    for wire in (run_core(stream, tmp_path, step_us=STEP_US)[0], VirtualBridge("v").receive(stream, 0)):
        replies = Parser().feed(wire)
        # Eight outputs have three buffers of 8192 bytes each, and a configured one keeps its length of each.
        # The resting picture takes that once more.
        assert [each.pool_bytes for each in replies if type(each) is m.Clock] == [
            196_608 - outputs * 4 * 3072
        ]
        refusals = [each for each in replies if type(each) is m.Refused]
        assert refusals == [m.Refused(session.sequence, m.Reason.POOL_FULL)]


@pytest.mark.parametrize("seed", range(2))
def test_frames_come_out_of_the_pool_whole_and_on_time_through_changes_of_length(tmp_path, seed):
    chance, session, expected = random.Random(seed), Session(), {1: [], 2: [], 5: []}
    for _ in range(4):
        lengths = {output: chance.choice([3, 300, 2997, 5001]) for output in expected}
        for output, length in lengths.items():
            session.ask(m.Configure, output, FAST, length)
        session.wait_until(session.now_us + 130_000)
        session.frame({1: bytes(lengths[1])})
        resting = {
            output: chance.randbytes(length).replace(b"\0", b"\1") for output, length in lengths.items()
        }
        session.sequence += 1
        session.stream += encode_resting(session.sequence, resting)
        due_us = session.now_us + 100_000
        for _ in range(45):  # enough to go round the ring
            named = chance.sample(sorted(expected), chance.choice([1, 3, 3]))
            frame = {output: chance.randbytes(lengths[output]).replace(b"\0", b"\1") for output in named}
            session.wait_until((due_us := due_us + 52_000) - 500_000)
            session.frame(frame, due_us)
            for output, data in frame.items():
                expected[output].append((due_us / 1e6, data))
        session.wait_until(due_us + 60_000)

    # A button's command brings out the resting picture, which has shared the memory all along.
    session.ask(m.SetFallback, Fallback(zones=(Zone("any", buttons=frozenset({1})),)).encode())
    session.wait_until((due_us := session.now_us + 1000) + 1000)
    for output, data in resting.items():
        expected[output].append((due_us / 1e6, data))

    wire, frames = run_core(bytes(session.stream), tmp_path, step_us=STEP_US, buttons=[(due_us, 1, 2)])
    assert not [reply for reply in Parser().feed(wire) if type(reply) is m.Refused]
    for output, wanted in expected.items():
        shown, before = [], b""
        for time_s, data in frames.timed(output):
            # A change of length cuts the last frame short, or adds black to it.
            if not before.startswith(data.rstrip(b"\0")):
                shown.append((time_s, before := data))
        assert [data for _, data in shown] == [data for _, data in wanted]
        for (time_s, data), (due_s, _) in zip(shown, wanted, strict=True):
            assert 0 <= time_s - due_s + 1e-6 < FAST.frame_s(len(data)) + 2 * STEP_US / 1e6
