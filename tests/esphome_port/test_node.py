"""The component in a real node, reached by its direct URL: bytes, pacing and a slow network."""

import asyncio
from contextlib import asynccontextmanager
from itertools import pairwise
from random import Random
import signal
import time

import pytest

from custom_components.pixel_chain.bridge.connection import Connection
from custom_components.pixel_chain.bridge.link import LinkError, OutputConfig
from custom_components.pixel_chain.bridge.links import open_link
from custom_components.pixel_chain.engine.model.chips import CHIPS, FAST, Timing

from .network import delayed
from .node import MIXED_OUTPUTS, Node

pytestmark = pytest.mark.usefixtures("socket_enabled")

FULL_LENGTH = {
    1: OutputConfig(FAST, 1024 * 3),
    2: OutputConfig(FAST, 30 * 3),
    3: OutputConfig(FAST, 40 * 4, 4),
}


@pytest.fixture
def node(tmp_path):
    with Node(tmp_path, MIXED_OUTPUTS, of_pins=True) as node:
        yield node


@asynccontextmanager
async def session(node, configs=FULL_LENGTH):
    link = await open_link(node.url)
    try:
        for output, config in configs.items():
            await link.configure(output, config)
        yield link
    finally:
        await link.close()


async def until(condition):
    while not condition():  # noqa: ASYNC110 - it is another process that we wait for
        await asyncio.sleep(0.02)


async def test_hello_tells_what_the_yaml_fixes(node):
    async with session(node, {}) as link:
        outputs = link.info.outputs

        assert link.info.id == "esphome-983569abf679"  # the `host` platform's default MAC address
        assert [output.max_bytes for output in outputs.values()] == [3072, 90, 160, 12, 20, 68]
        assert outputs[1].fixed_timing == Timing(350, 725, 1250, 300_000)
        assert await link.try_timing(1, Timing(700, 1800, 2500)) == outputs[1].fixed_timing


async def test_black_repeats_from_boot_with_nobody_connected(node):
    await until(lambda: len(node.bursts(1)) >= 5)

    assert [node.frames(output) for output in (1, 2, 3)] == [[bytes(3072)], [bytes(90)], [bytes(160)]]


async def test_every_byte_value_reaches_every_channel_untouched(node):
    # The lights have ESPHome's default gamma of 2.8, and are off as far as ESPHome knows.
    ramp = bytes(range(256)) * 12
    async with session(node) as link:
        for start in range(0, 256, 37):
            frame = {1: ramp, 2: ramp[start : start + 90], 3: ramp[start : start + 160]}
            await link.show(frame)

            assert {output: node.shown(output) for output in frame} == frame


async def test_framed_chips_are_dark_in_their_own_terms_from_the_first_burst_and_past_a_chains_end(node):
    # 18 mA is step 23 of a TM1814. An APA102's frame ends with a byte for every 16 pixels, after four more.
    frames = {
        4: ("tm1814", "17171717 e8e8e8e8", "00000000", 3, ""),
        5: ("sm16825", "", "00" * 10, 2, "0000001f"),
        6: ("apa102", "00000000", "e0000000", 17, "00000000 0000"),
    }
    async with session(node, {}) as link:
        for output, (chip_id, header, dark, pixels, trailer) in frames.items():
            chip = CHIPS[chip_id]
            size, lit = chip.bytes_per_pixel, bytes(range(241, 251))[: chip.bytes_per_pixel]
            await link.configure(output, OutputConfig(chip.timing, size, size, chip.framing))
            await link.show({output: lit})

            wanted = (dark * pixels, lit.hex() + dark * (pixels - 1))
            assert node.frames(output) == [bytes.fromhex(header + each + trailer) for each in wanted]


async def test_the_loop_sleeps_while_no_burst_is_due(tmp_path):
    with Node(tmp_path, of_pins=True) as node:
        await until(lambda: len(node.bursts(1)) >= 20)

        # A pass takes at least 0.2 ms. Of a frame's 31 ms, the loop sleeps for 16.
        assert node.loop_passes() / len(node.bursts(1)) < 85


async def test_a_shorter_chain_is_followed_by_black(node):
    async with session(node) as link:
        await link.show({2: b"\xff" * 90})
        await link.configure(2, OutputConfig(FAST, 6))
        await link.show({2: b"\x01\x02\x03\x04\x05\x06"})

    assert node.shown(2) == b"\x01\x02\x03\x04\x05\x06" + bytes(84)


async def test_a_long_output_and_a_short_one_keep_their_reset_and_their_own_pace(node):
    random = Random(3)
    async with session(node) as link:
        for _ in range(20):
            await link.show({1: random.randbytes(3072), 2: random.randbytes(90)})
    sent = len(node.bursts(1))
    await until(lambda: len(node.bursts(1)) >= sent + 10)  # with the link closed

    long, short = node.bursts(1), node.bursts(2)
    assert len(node.frames(1)) == len(node.frames(2)) == 21
    for bursts, wire_ns in ((long, 1024 * 24 * 1250), (short, 30 * 24 * 1250)):
        assert {burst.ends_ns - burst.begins_ns for burst in bursts} == {wire_ns}
        # Counted to the call, so the light has never had to block either.
        assert min(after.called_ns - before.ends_ns for before, after in pairwise(bursts)) >= 300_000
    # Were the loop held up by the long one, the short one could begin once at most during each of its frames.
    meanwhile = [sum(each.begins_ns < burst.begins_ns < each.ends_ns for burst in short) for each in long]
    assert max(meanwhile) >= 3


async def test_a_still_picture_is_repeated_once_a_second_unless_the_chip_may_start_a_demo(node):
    async with session(node) as link:
        await link.show({3: b"\x01" * 160})
    assert node.shown(3) == b"\x01" * 160
    sent = len(node.bursts(3))
    await until(lambda: len(node.bursts(3)) > sent)

    before, after = node.bursts(3)[sent - 1 : sent + 1]
    assert after.begins_ns - before.begins_ns > 0.9e9
    assert sum(before.begins_ns < burst.begins_ns < after.begins_ns for burst in node.bursts(2)) > 20


async def test_a_stopped_loop_is_reported_as_the_longest_quiet(node):
    await until(lambda: len(node.bursts(1)) >= 3)
    node.process.send_signal(signal.SIGSTOP)
    await asyncio.sleep(0.4)
    node.process.send_signal(signal.SIGCONT)

    async with session(node, {}) as link:
        assert link.stats.longest_quiet_s > 0.2
        assert link.stats.long_quiets >= 1


async def test_a_second_client_is_told_that_the_port_is_busy(node):
    async with session(node) as link:
        # Another spelling, which only the node can know for the same port.
        with pytest.raises(LinkError) as refusal:
            await open_link(f"esphome://127.0.0.1:{node.port}/0")
        await link.show({2: b"\x07" * 90})

    assert refusal.value.key == "port_busy"
    assert node.shown(2) == b"\x07" * 90


async def test_200_ms_of_delay_lowers_the_rate_and_builds_no_lag(node):
    offered = 0
    offered_at_acknowledgement = []

    def numbered(number):
        return number.to_bytes(3) * 30

    with delayed(node, 0.2) as url:
        connection = Connection(
            url,
            "esphome-983569abf679",
            on_change=lambda: None,
            on_acknowledged=lambda: offered_at_acknowledgement.append(offered),
        )
        connection.configure({2: FULL_LENGTH[2]}, 0)
        connection.show({2: numbered(0)})
        await connection.start()
        try:
            await connection.delivered()
            offered_at_acknowledgement.clear()
            began_s = time.monotonic()
            while len(offered_at_acknowledgement) < 24:
                offered += 1
                connection.show({2: numbered(offered)})
                await asyncio.sleep(1 / 60)
            await connection.delivered()
            taken_s, interval_s = time.monotonic() - began_s, connection.frame_interval_s
        finally:
            await connection.stop()

    latched = [int.from_bytes(frame[:3]) for frame in node.frames(2)[1:]]
    assert latched == sorted(latched)
    assert latched[-1] == offered
    assert len(latched) <= 2 * taken_s / 0.2
    # Each frame was the newest when the one two before it was acknowledged. So however long this runs,
    # a picture waits for one round trip at most.
    assert all(
        later >= newest for later, newest in zip(latched[2:], offered_at_acknowledgement, strict=False)
    )
    assert interval_s >= 0.1
