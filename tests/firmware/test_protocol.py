"""The Python codec and the C core against the same bytes, and against noise."""

from collections import Counter
import random
import re
import tracemalloc

import pytest

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge.protocol import (
    Parser,
    encode,
    encode_frame,
    encode_resting,
    is_after,
)
from custom_components.pixel_chain.bridge.update_messages import UpdateStatus
from custom_components.pixel_chain.engine.model.chips import FAST, SLOW, Timing
from workbench.paths import ROOT

from .host_port import run_core
from .packets import crc, packet
from .vectors import OTHERS, REPLIES, REQUESTS

VECTORS = [*REQUESTS, *REPLIES, *OTHERS]


def test_the_crc_of_the_vectors_is_the_standard_one():
    assert crc(b"123456789") == 0xCBF43926


@pytest.mark.parametrize(("message", "wire"), VECTORS, ids=[type(each).__name__ for each, _ in VECTORS])
def test_python_reads_and_writes_the_vectors(message, wire):
    assert encode(message) == wire
    assert Parser().feed(wire) == [message]


def test_c_answers_the_vectors(tmp_path):
    replies, frames = run_core(b"".join(wire for _, wire in REQUESTS), tmp_path, board="fixed")
    assert replies == b"".join(wire for _, wire in REPLIES)
    assert frames.history(1) == [bytes(900), b"123456789" + bytes(891)]


def test_the_example_in_the_docs_is_right():
    example = (ROOT / "docs/dev/protocol.md").read_text().partition("## Example")[2]
    wire = bytes.fromhex(" ".join(re.findall(r"\b[0-9A-F]{2}\b", example.split("```")[1])))
    assert Parser().feed(wire) == [
        m.Hello(1),
        m.Configure(2, 1, FAST, 3),
        m.Chunk(3, 1, 0, b"\xff\xc0\x00"),
        m.Commit(3, {1: crc(b"\xff\xc0\x00")}),
        m.Shown(3),
    ]


def test_a_frame_is_cut_into_chunks_of_4_kib():
    long, short = random.Random(1).randbytes(8193), b"\xc0\xdb\xdc"
    assert Parser().feed(encode_frame(9, {3: long, 1: short})) == [
        m.Chunk(9, 3, 0, long[:4096]),
        m.Chunk(9, 3, 4096, long[4096:8192]),
        m.Chunk(9, 3, 8192, long[8192:]),
        m.Chunk(9, 1, 0, short),
        m.Commit(9, {3: crc(long), 1: crc(short)}),
    ]


@pytest.mark.parametrize(("message", "wire"), [each for each in VECTORS if type(each[0]) is not m.Chunk])
def test_fields_of_a_later_version_are_ignored(message, wire):
    body = wire[1:-1].replace(b"\xdb\xdc", b"\xc0").replace(b"\xdb\xdd", b"\xdb")
    assert Parser().feed(packet(body[0], message.sequence, body[5:-4] + b"later")) == [message]


@pytest.mark.parametrize(
    "payload",
    [
        "",
        "01 00000000 00000000 01 00 00 00 0300" + "00" * 17,  # no id
        "01 00000000 00000000 00 0141 00 00",  # no outputs
        "01 00000000 00000000 09 0141 00 00" + ("0300" + "00" * 17) * 9,
        "01 00000000 00000000 01 ff41",  # a text that runs past the end
    ],
)
def test_an_impossible_identity_is_unreadable(payload):
    messages = Parser().feed(packet(0x81, 1, bytes.fromhex(payload)))
    assert messages == [m.Unreadable(1, 0x81, m.Reason.MALFORMED)]


@pytest.mark.parametrize(
    ("sequence", "other", "expected"),
    [
        (2, 1, True),
        (1, 1, False),
        (1, 2, False),
        (0, 2**32 - 1, True),
        (2**31 - 1, 0, True),
        (2**31, 0, False),
    ],
)
def test_sequence_numbers_wrap(sequence, other, expected):
    assert is_after(sequence, other) is expected


def test_a_flood_without_delimiters_does_not_grow_the_parser():
    parser, flood = Parser(), b"\xdb\xdd" * 2048
    tracemalloc.start()
    for _ in range(2000):
        assert parser.feed(flood) == []
    _, peak_bytes = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak_bytes < 100_000
    assert parser.feed(encode(m.Shown(1))) == [m.Shown(1)]
    assert parser.damaged == 1


def _damaged(generator, wire):
    place = generator.randrange(len(wire))
    special = generator.choice([b"\xc0", b"\xdb", b"\xdb\xdc", b"\xdb\xdb\xdd", generator.randbytes(1)])
    return generator.choice(
        [
            wire[:place] + special + wire[place + 1 :],
            wire[:place] + special + wire[place:],
            wire[:place],
            wire + wire[:place],
            generator.randbytes(generator.choice([1, 40, 5000])),
            wire[:place] + bytes(generator.randrange(4090, 4120)) + wire[place:],
        ]
    )


def _nonsense(generator, sequence):
    """An intact packet, with the small numbers that get past the first checks."""
    size = generator.choice([0, 1, 4, 6, 17, 20, 41, 46, generator.randrange(60)])
    payload = bytes(generator.choice([0, 0, 0, 1, 1, 2, 3, 4, 8, 9, 255]) for _ in range(size))
    kind = generator.choice([*range(12), *range(0x20, 0x25), 0x81, 0x82, 0x87, 0x88, 0xA0, 0xFF])
    if kind in (0x00, 0x82) and sequence % 7:  # for the most part, an update's kinds in their place
        kind = (0x10, 0x11, 0x12, 0x13, 0x14, 0x90)[sequence % 7 - 1]
    return packet(kind, sequence, payload)


def _hostile_session(generator, sent, step_us):
    """Yields requests, of which many are damaged or senseless. Notes each output's bytes in `sent`."""
    lengths = dict.fromkeys(range(1, 9), 3)
    follows = written_bytes = 0
    for sequence in range(1, 4000):
        output, roll = generator.randint(1, 8), generator.random()
        if roll < 0.05:
            wire = encode(m.Hello(sequence))
        elif roll < 0.2:
            lengths[output] = generator.choice([0, 12, 12, 24, 120, 8184])
            timing = generator.choice([FAST, SLOW, Timing(1, 2, 3, 1000)])
            wire = encode(m.Configure(sequence, output, timing, lengths[output], generator.choice([3, 3, 4])))
        elif roll < 0.55:
            outputs = generator.sample(range(1, 9), generator.randint(1, 2))
            # No byte is 0, so that the black which the bridge may add can be told apart.
            frame = {n: generator.randbytes(lengths[n]).replace(b"\0", b"\xc0") for n in outputs}
            for n, data in frame.items():
                sent.setdefault(n, []).append(data)
            wire = encode_frame(sequence, frame)
            if sequence % 11 == 0:
                wire = encode_resting(sequence, frame)
            elif generator.random() < 0.5:
                follows = sequence
            else:
                ahead_us = generator.choice([-2_000_000, 0, 0, 0, 0, 0, 1000, 50_000, 3_000_000, 2**63])
                due_us = max(written_bytes // 61 * step_us + ahead_us, 0)
                wire = encode_frame(sequence, frame, due_us, follows)
        elif roll < 0.555:
            wire = encode_frame(sequence, {output: bytes(30_000)})
        elif roll < 0.65:
            offset = generator.choice([0, 8191, 8192, 65535])
            wire = encode(m.Chunk(sequence, output, offset, bytes(generator.choice([0, 1, 4096, 4097]))))
        else:
            wire = _nonsense(generator, sequence)
        wire = _damaged(generator, wire) if generator.random() < 0.25 else wire
        written_bytes += len(wire)
        yield wire


@pytest.mark.parametrize("seed", range(4))
def test_both_parsers_survive_noise_and_agree(seed, tmp_path):
    generator, sent, step_us = random.Random(seed), {}, [30, 300, 1000, 3000][seed]
    stream = b"".join(_hostile_session(generator, sent, step_us))
    stream += encode(m.Hello(5000)) + encode(m.SetSilence(5001, 0)) + encode(m.GetStatus(5002))

    whole, in_pieces, messages, position = Parser(), Parser(), [], 0
    while position < len(stream):
        size = generator.choice([1, 7, 300, 9000])
        messages += in_pieces.feed(stream[position : position + size])
        position += size
    assert messages == whole.feed(stream)
    assert in_pieces.damaged == whole.damaged > 500

    wire, frames = run_core(stream, tmp_path, step_us=step_us)
    replies = (parser := Parser()).feed(wire)
    assert parser.damaged == 0
    status = next(reply for reply in replies if reply.sequence == 5002)
    assert status.crc_errors == whole.damaged
    assert status.frames_shown > 5

    unanswered = (
        m.Chunk,
        m.Identity,
        m.OtherVersion,
        m.TimingMade,
        m.Status,
        m.Clock,
        m.Report,
        m.Refused,
        UpdateStatus,
    )
    asked = [
        message.sequence
        for message in messages
        if not isinstance(message, unanswered)
        and not (isinstance(message, m.Unreadable) and (message.kind == 0x05 or message.kind >= 0x80))
    ]
    # A queued frame that is replaced or passed over gets no answer. All else gets exactly one.
    answered = Counter(reply.sequence for reply in replies)
    queued = Counter(message.sequence for message in messages if isinstance(message, m.Queue))
    assert Counter(asked) - queued <= answered <= Counter(asked)
    if step_us > 30:  # at that pace the next Commit comes before any queued frame's turn
        assert any(isinstance(reply, m.Shown) and reply.sequence in queued for reply in replies)
    for output, candidates in sent.items():
        for latched in frames.history(output):
            assert any(data.startswith(latched.rstrip(b"\0")) for data in candidates)


def test_the_core_reports_a_long_quiet(tmp_path):
    stream = encode(m.Hello(1)) + bytes(61) + encode(m.GetStatus(2))
    wire, _ = run_core(stream, tmp_path, board="fixed", step_us=34_000)
    status = Parser().feed(wire)[-1]
    # The port polls at 0 and 34 ms, and 900 bytes take 9 ms.
    assert status.longest_quiet_us == pytest.approx(25_000, abs=2)
    assert (status.long_quiets, status.uptime_ms) == (1, 34)


def test_outputs_switch_at_their_own_boundaries_and_the_acknowledgement_waits_for_all(tmp_path):
    wait_10_ms = b"\xc0" * 6100
    long, short = b"\x01" * 3000, b"\x02" * 3
    stream = encode(m.Hello(1)) + encode(m.Configure(2, 1, SLOW, 3000)) + encode(m.Configure(3, 2, FAST, 3))
    stream += wait_10_ms * 7 + encode_frame(4, {1: long, 2: short}) + wait_10_ms + encode(m.GetStatus(5))
    wire, frames = run_core(stream, tmp_path)
    *_, status, shown = Parser().feed(wire)
    assert (status.frames_waiting, shown) == (1, m.Shown(4))
    # The black of power-up lasts 61.74 ms, and a frame of output 1 another 60.3.
    assert frames.timed(2)[-1] == (pytest.approx(0.0752, abs=0.0005), short)
    assert frames.timed(1)[-1] == (pytest.approx(0.1221, abs=0.0003), long)
