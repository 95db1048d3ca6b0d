"""Which packets the decoders of pixels drop, and that no packet breaks them."""

from random import Random
import tracemalloc

import pytest

from custom_components.pixel_chain.engine.document.kinds import INPUTS
from custom_components.pixel_chain.engine.inputs.protocol import Drop, Goodbye, Pixels
from custom_components.pixel_chain.engine.inputs.protocols import INPUT_PROTOCOLS
from tests.support.udp import ddp, e131

A, B = b"aaaAAA", b"bbbBBB"
OTHER = b"B" * 16


def reader(protocol, pixels=2, **keys):
    settings = INPUTS.make("id", "TV", INPUTS.read({"protocol": protocol, **keys})).settings
    decoder = INPUT_PROTOCOLS[protocol].decoder(settings, pixels)

    def read(packet, now_s=0.0):
        result = decoder.read(packet, ("127.0.0.1", 1), now_s)
        return bytes(result.data) if isinstance(result, Pixels) and result.is_whole else result

    return read


@pytest.mark.parametrize(
    ("protocol", "packet", "result"),
    [
        ("ddp", ddp(A)[:9], Drop.SHORT),
        ("ddp", ddp(A)[:-1], Drop.SHORT),
        ("ddp", ddp(A) + b"x", Drop.OVERSIZED),
        ("ddp", ddp(bytes(1441)), Drop.OVERSIZED),
        ("ddp", ddp(A, flags=0x81), Drop.FOREIGN),
        ("ddp", ddp(A, flags=0x42), Drop.FOREIGN),
        ("ddp", ddp(A, device=250), Drop.FOREIGN),
        ("ddp", ddp(A, data_type=0x0C), Drop.FOREIGN),
        ("ddp", ddp(A, data_type=0x13), Drop.FOREIGN),
        ("ddp", e131(A), Drop.FOREIGN),
        ("ddp", ddp(A, offset=2**32 - 1), Drop.OTHER_CHANNELS),
        ("ddp", ddp(A, flags=0x51)[:10] + b"time" + A, A),
        ("ddp", ddp(A + B, device=255), A),
        ("e131", e131(A)[:125], Drop.SHORT),
        ("e131", e131(A)[:-1], Drop.SHORT),
        ("e131", e131(bytes(513)), Drop.OVERSIZED),
        ("e131", ddp(bytes(200)), Drop.FOREIGN),
        ("e131", e131(A, options=0x80), Drop.FOREIGN),
        ("e131", e131(A, start_code=0xDD), Drop.FOREIGN),
        ("e131", e131(A, universe=2), Drop.OTHER_CHANNELS),
        ("e131", e131(A + B), A),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else None,
)
def test_one_packet(protocol, packet, result):
    assert reader(protocol)(packet) == result


@pytest.mark.parametrize(("protocol", "make", "last"), [("ddp", ddp, 15), ("e131", e131, 255)])
def test_repeated_and_late_packets_are_dropped_across_the_wrap(protocol, make, last):
    read = reader(protocol)
    assert [read(make(data, number=n)) for data, n in ((A, last), (B, 1), (B, 1), (A, last), (A, 2))] == [
        A,
        B,
        Drop.REPEATED,
        Drop.REORDERED,
        A,
    ]
    assert read(make(B, number=1), now_s=1.0) == B, "The sender has restarted"


def test_ddp_waits_for_the_push_once_it_has_seen_one():
    read = reader("ddp")
    assert [read(ddp(A)), read(ddp(B, flags=0x40)), read(ddp())] == [A, None, B]


def test_e131_takes_the_highest_priority_until_that_is_lost():
    read = reader("e131")
    assert read(e131(A)) == A
    assert read(e131(B, cid=OTHER)) == Drop.OTHER_SENDER
    assert read(e131(B, cid=OTHER, priority=150, options=0x40)) == Drop.OTHER_SENDER
    assert read(e131(B, cid=OTHER, priority=150)) == B
    assert read(e131(A, number=1), now_s=2.4) == Drop.OTHER_SENDER
    assert read(e131(A, number=2), now_s=2.6) == A
    assert isinstance(read(e131(A, number=3, options=0x40), now_s=2.6), Goodbye)


def test_an_e131_light_may_begin_anywhere_and_span_universes():
    read = reader("e131", universe=3, start_channel=5, universe_size=6, channels="RGBW")
    read(e131(A + b"unused", universe=3))
    assert read(e131(B, universe=4)) == b"AA" + B


@pytest.mark.parametrize("protocol", ["ddp", "e131"])
def test_fuzzed_packets_raise_nothing_and_hold_no_memory(protocol):
    random, read, kinds = Random(protocol), reader(protocol, 400), set()
    tracemalloc.start()
    for step in range(10_000):
        data, number = random.randbytes(random.choice((0, 1, 6, 510, 512))), random.randrange(256)
        if protocol == "ddp":
            packet = bytearray(ddp(data, offset=random.randrange(1500), number=number))
        else:
            packet = bytearray(e131(data, universe=random.randrange(5), number=number))
        for _ in range(random.randrange(3)):
            packet[random.randrange(len(packet) - len(data))] = random.randrange(256)
        result = read(bytes(packet[: random.choice((None, None, random.randrange(140)))]), step / 20)
        assert not isinstance(result, bytes) or len(result) in (1200, 1600)
        kinds.add(result if isinstance(result, Drop) else type(result))
    held, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert kinds >= {bytes, Drop.SHORT, Drop.FOREIGN, Drop.REORDERED, Drop.OTHER_CHANNELS}
    assert held < 200_000
