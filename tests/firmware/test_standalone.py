"""The C core without a host, on a stepped clock: against the virtual bridge, and through cuts of power."""

from dataclasses import replace
from itertools import pairwise
import random

import pytest

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge.fallback import Button, ButtonKind, Fallback, PowerOn, Span, Zone
from custom_components.pixel_chain.bridge.link import OutputConfig
from custom_components.pixel_chain.bridge.messages import Gesture
from custom_components.pixel_chain.bridge.protocol import Parser, encode, encode_frame, encode_resting
from custom_components.pixel_chain.bridge.virtual.core import VirtualBridge
from custom_components.pixel_chain.engine.model.chips import FAST, Framing, Line

from .conformance_standalone import FALLBACK, GREEN, WARM
from .host_port import run_core

STEP_US, PIECE = 5000, 61
OUTPUTS = {
    1: OutputConfig(FAST, 12),
    2: OutputConfig(FAST, 16, 4, Framing(Line.IDLE_HIGH, b"head", b"end", 16, 0xE0)),
}


def stream_of(*requests, seconds=0):
    return b"".join(requests).ljust(seconds * 1_000_000 // STEP_US * PIECE, b"\xc0")


def random_fallback(chance):
    zones = [
        Zone(
            key,
            chance.choice(list(PowerOn)),
            frozenset(chance.sample([1, 2, 3], chance.randint(0, 2))),
            tuple(Span(n, first, 1, chance.randbytes(each.bytes_per_pixel)) for n, each in OUTPUTS.items()),
        )
        for first, key in enumerate(chance.sample("abcd", 3))
    ]
    kinds = [*ButtonKind] if chance.random() < 0.8 else chance.choices([*ButtonKind], k=3)
    data = Fallback(OUTPUTS, tuple(zones), {n: Button(kind, 2) for n, kind in enumerate(kinds, 1)}).encode()
    if chance.random() < 0.3:
        at = chance.randrange(len(data))
        data = (
            data[:at] + bytes([chance.choice([0, 1, 2, 3, 9, 255])]) * chance.randint(0, 2) + data[at + 1 :]
        )
    return data


class Day:
    """A fickle host and busy hands at the virtual bridge, recorded so that the core can have the same."""

    def __init__(self, seed):
        self.chance = random.Random(seed)
        self.bridge = VirtualBridge("host")
        self.stream, self.buttons, self.replies = bytearray(), [], []
        self.latched = {n: [] for n in OUTPUTS}
        self.bridge.on_sending = self._latch
        self._parser, self._sequence, self._events = Parser(), 0, 0
        self._levels = dict.fromkeys((1, 2, 3, 4), False)

    def _latch(self, output, _timing, data, time_s):
        if output in OUTPUTS:
            self.latched[output].append((time_s, data))

    def _now_s(self):
        # Of two things in one step, the earlier must come first whatever the rounding.
        self._events += 1
        return len(self.stream) // PIECE * STEP_US / 1e6 + self._events * 1e-9

    def write(self, data):
        for start in range(0, len(data), PIECE):
            piece = data[start : start + PIECE].ljust(PIECE, b"\xc0")
            self.replies += self._parser.feed(self.bridge.receive(piece, self._now_s()))
            self.stream += piece

    def wait(self, steps):
        self.stream += b"\xc0" * PIECE * steps

    def next(self):
        self._sequence += 1
        return self._sequence

    def ask(self, kind, *fields):
        self.write(encode(kind(self.next(), *fields)))
        return next(reply for reply in reversed(self.replies) if reply.sequence == self._sequence)

    def flip(self, pin):
        self._levels[pin] = level = not self._levels[pin]
        self.buttons.append((len(self.stream) // PIECE * STEP_US, pin, level))
        self.replies += self._parser.feed(self.bridge.set_button(pin, level, self._now_s()))

    def live(self):
        chance, roll = self.chance, self.chance.random()
        frame = {
            n: chance.randbytes(OUTPUTS[n].length_bytes) for n in chance.sample([1, 2], chance.randint(1, 2))
        }
        if roll < 0.4:
            pin, pace = chance.randint(1, 4), chance.choice([[1, 3], [9, 13], [23, 47, 131], [23, 47, 131]])
            for _ in range(chance.choice([1, 2, 2, 4, 23] if len(pace) == 2 else [1, 2])):
                self.flip(pin)
                self.wait(chance.choice(pace))
        elif isinstance(report := self.ask(m.GetReport), m.Refused) or roll < 0.43:
            self.ask(m.Hello)
        elif roll < 0.65:
            zones = bytes(chance.choice([0, 0, 1, 3, 255]) for _ in report.zones)
            self.ask(m.Attend, max(report.changes - chance.choice([0, 0, 0, 1]), 0), zones)
        elif roll < 0.75:
            self.write(encode_frame(self.next(), frame))
        elif roll < 0.85:
            self.write(encode_resting(self.next(), frame))
        elif roll < 0.93:
            self.ask(m.SetFallback, random_fallback(chance))
        elif roll < 0.95:
            self.ask(m.Leave)
        elif roll < 0.97:
            self.ask(m.SetSilence, chance.choice([0, 0, 3000]))
        else:
            self.wait(chance.choice([601, 3101]))
        self.wait(chance.choice([3, 7, 37]))


def comparable(replies):
    """The answer to each request. The virtual bridge saves and shows in no time, and has its own name."""
    answers = {each.sequence: each for each in reversed(replies)}
    return [
        replace(each, saving=0, switched_ago_ms=()) if isinstance(each, m.Report) else each
        for _, each in sorted(answers.items())
        if not isinstance(each, m.Identity | m.Shown)
    ]


def lasting(changes):
    """What an output has sent for longer than a step or two."""
    changes = [
        change
        for before, change in zip([(0, b""), *changes], changes, strict=False)
        if change[1] != before[1]
    ]
    ends_s = [time_s for time_s, _ in changes[1:]] + [1e9]
    kept = [data for (time_s, data), end_s in zip(changes, ends_s, strict=True) if end_s - time_s > 0.0125]
    return [
        data for before, data in zip([b"", *kept], kept, strict=False) if data != before and len(data) < 99
    ]


@pytest.mark.parametrize("seed", range(2))
def test_the_core_and_the_virtual_bridge_agree_through_a_random_day(seed, tmp_path):
    day = Day(seed)
    day.ask(m.Hello)
    for output, each in OUTPUTS.items():
        day.ask(m.Configure, output, each.timing, each.length_bytes, each.bytes_per_pixel, each.framing)
    day.wait(20)
    day.ask(m.SetFallback, random_fallback(random.Random(1)))
    for _ in range(400):
        day.live()
    day.wait(4000)
    day.write(b"\xc0")

    wire, frames = run_core(bytes(day.stream), tmp_path, step_us=STEP_US, buttons=day.buttons)
    replies = Parser().feed(wire)
    assert comparable(replies) == comparable(day.replies)
    for output in OUTPUTS:
        assert lasting(frames.timed(output)) == lasting(day.latched[output])
    reports = [each for each in replies if isinstance(each, m.Report)]
    assert {gesture for each in reports for _, gesture in each.events} == set(range(Gesture.TURN_ON))
    assert any(each.faulty for each in reports)
    assert m.Saving.SAVED in {each.saving for each in reports}


def test_commands_switch_at_once_but_flash_under_three_times_a_second(tmp_path):
    requests = m.Hello(1), m.Configure(2, 1, FAST, 6), m.SetFallback(3, FALLBACK.encode())
    toggles = [(500_000 + 15_000 * n, 1, 2) for n in range(101)]
    buttons = [*toggles, (3_000_000, 1, 3), (3_500_000, 1, 4), (4_000_000, 1, 4), (4_500_000, 1, 3)]
    stream = stream_of(*map(encode, requests), seconds=5)
    changes = run_core(stream, tmp_path, step_us=STEP_US, buttons=buttons)[1].timed(1)[2:]
    assert min(later - earlier for (earlier, _), (later, _) in pairwise(changes)) > 1 / 6
    assert changes[0] == (0.5, WARM + bytes(3))
    assert changes[-2:] == [(3.5, bytes(6)), (4.5, WARM + bytes(3))]


@pytest.mark.parametrize("after_us", [-20_000, 0, 10_000, 25_000])
def test_a_press_counts_at_the_moment_when_its_pin_becomes_a_button(after_us, tmp_path):
    push = replace(FALLBACK, buttons={1: Button(ButtonKind.PUSH)})
    start = stream_of(encode(m.Hello(1)), encode(m.Configure(2, 1, FAST, 6)), seconds=1)
    stream = stream_of(start, encode(m.SetFallback(3, push.encode())), seconds=2)
    buttons = [(1_000_000 + after_us, 1, True), (1_150_000, 1, False)]
    assert run_core(stream, tmp_path, step_us=STEP_US, buttons=buttons)[1].history(1)[-1] == WARM + bytes(3)


def test_a_session_that_has_stalled_before_its_first_frame_still_rests(tmp_path):
    start = stream_of(encode(m.Hello(1)), encode(m.Configure(2, 1, FAST, 3)), seconds=11)
    stream = stream_of(start, encode_frame(3, {1: GREEN}), encode_resting(4, {1: WARM}), seconds=22)
    assert run_core(stream, tmp_path, step_us=STEP_US)[1].history(1)[-2:] == [GREEN, WARM]


def test_an_output_that_repeats_seldom_still_shows_each_frame_on_time(tmp_path):
    start = stream_of(encode(m.Hello(1)), encode(m.Configure(2, 1, FAST, 3)), seconds=1)[: -PIECE * 60]
    stream = start + encode_frame(3, {1: WARM}) + encode_frame(4, {1: GREEN}, 1_300_000, 3)
    stream = stream_of(stream, seconds=3) + encode(m.GetStatus(5))
    wire, frames = run_core(stream, tmp_path, board="seldom", step_us=STEP_US)
    assert [(time_s, data[:3]) for time_s, data in frames.timed(1)[1:]] == [(0.705, WARM), (1.3, GREEN)]
    assert Parser().feed(wire)[-1].long_quiets == 0
