"""Other people's sender libraries, each program's dialect, and a flood: what reaches the bridge."""

from itertools import count
import logging
from random import Random
from unittest.mock import patch

from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.pixel_chain.diagnostics import async_get_config_entry_diagnostics
from custom_components.pixel_chain.engine.inputs.protocols.ddp import DdpDecoder
from tests.bridge.peers import ask_peer
from tests.support.lights import layout
from tests.support.udp import arrived, ddp, e131

PIXELS = 1000
LEDFX_DDP = """
import sys
from ledfx_senders import DDPSender
sender = DDPSender(3000, destination="127.0.0.1", port=int(sys.argv[1]))
for frame in sys.argv[2:]:
    sender.send(bytes.fromhex(frame))
print("null")
"""
# Both libraries' senders also multicast, so only their packets are used.
E131_PACKETS = """
import json, sys
from ledfx_senders.e131_packet import PAYLOAD_OFFSET, data_template
from sacn.messages.data_packet import DataPacket
from sacn.messages.sync_packet import SyncPacket
frames = [bytes.fromhex(each) for each in sys.argv[1:]]
parts = [[(7 + n, frame[510 * n : 510 * (n + 1)]) for n in range(6)] for frame in frames]
cid = tuple(range(16))
sacn = [bytes(DataPacket(cid, "sacn", universe, tuple(data)).getBytes()) for universe, data in parts[0]]
sacn.append(bytes(SyncPacket(cid, 63999).getBytes()))
ledfx = []
for universe, data in parts[1]:
    ledfx.append(data_template(universe, cid=bytes(16), source_name="", priority=100, sync_universe=63999))
    ledfx[-1][PAYLOAD_OFFSET : PAYLOAD_OFFSET + len(data)] = data
print(json.dumps([[packet.hex() for packet in each] for each in (sacn, ledfx)]))
"""


def roof(port, protocol, chain=(), **keys):
    document = layout({"Roof": f"1-{PIXELS}"}, pixels=PIXELS, **dict(chain))
    return document | {
        "inputs": [{"name": "Show", "protocol": protocol, "light": "Roof", "port": port, **keys}]
    }


def pictures(number, channels=3):
    random = Random(number)
    return [random.randbytes(channels * PIXELS) for _ in range(number)]


def pieces(frame, size):
    return [(start, frame[start : start + size]) for start in range(0, len(frame), size)]


def dialect(data_type, numbers, *, per_packet=False, push="last", first=0):
    """Return what makes a frame's packets as one program does."""
    sequence = (numbers[n % len(numbers)] for n in count())

    def packets(frame):
        number, made = None if per_packet else next(sequence), []
        for start, data in pieces(frame, 1440):
            pushes = push == "every" or (push == "last" and start + 1440 >= len(frame))
            its_number = next(sequence) if per_packet else number
            made.append(
                ddp(data, offset=first + start, number=its_number, flags=0x40 | pushes, data_type=data_type)
            )
        return [*made, ddp(data_type=0)] if push == "apart" else made

    return packets


async def play(clock, sender, board, frames, packets, name):
    for frame in frames:
        await sender.send(*packets(frame))
        assert board.shown(1) == frame, name
        await clock.advance(0.025)
    await clock.advance(3)
    assert not any(board.shown(1))


async def test_ddp_from_ledfxs_library_and_in_each_dialect(hass, clock, add_bridge, board, sender):
    entry = await add_bridge(roof(sender.port, "ddp"))
    frames = pictures(18)
    await hass.async_add_executor_job(ask_peer, LEDFX_DDP, str(sender.port), frames[0].hex(), frames[1].hex())
    await arrived(hass)
    assert board.shown(1) == frames[1]
    await clock.advance(3)
    for name, packets in {
        "Hyperion 2.2": dialect(0x8B, range(16), per_packet=True),
        "Hyperion 2.0": dialect(0x01, range(16), per_packet=True),
        "HyperHDR, LedFx": dialect(0x0B, range(1, 16)),
        "xLights, FPP": dialect(0x00, range(1, 16), per_packet=True),
        "xLights in sync mode": dialect(0x00, range(1, 16), per_packet=True, push="apart"),
        "OpenRGB": dialect(0x01, range(16), push="every"),
        "no push and no numbers": dialect(0x0B, [0], push="never"),
    }.items():
        await play(clock, sender, board, frames, packets, name)
    (counts,) = (await async_get_config_entry_diagnostics(hass, entry))["inputs"].values()
    assert counts["dropped"].keys() <= {"other_channels"}


async def test_rgbw_at_a_high_channel_number(hass, clock, add_bridge, board, sender):
    chain = {"chip": "sk6812_rgbw", "order": "rgbw", "direct_white": True}
    await add_bridge(roof(sender.port, "ddp", chain, start_channel=70_001))
    for name, data_type in {"Hyperion": 0x9B, "HyperHDR": 0x1B}.items():
        await play(clock, sender, board, pictures(2, 4), dialect(data_type, range(1, 16), first=70_000), name)


async def test_channels_counts_only_when_a_packet_does_not_say(hass, clock, add_bridge, board, sender):
    chain = {"chip": "sk6812_rgbw", "order": "rgbw", "direct_white": True}
    await add_bridge(roof(sender.port, "ddp", chain, channels="rgbw"))
    for data_type in (0x00, 0x01):
        await play(clock, sender, board, pictures(2, 4), dialect(data_type, range(1, 16)), "xLights")
    await sender.send(ddp(b"\xff\0\0\0\xff\0", data_type=0x0B))
    assert board.shown(1)[:8] == b"\xff\0\0\0\0\xff\0\0"


async def test_e131_from_two_libraries_and_in_each_dialect(hass, clock, add_bridge, board, sender):
    await add_bridge(roof(sender.port, "e131", universe=7))
    frames = pictures(3)
    made = await hass.async_add_executor_job(ask_peer, E131_PACKETS, frames[0].hex(), frames[1].hex())
    by_frame = dict(zip(frames, made, strict=False))
    for frame in by_frame:
        await play(
            clock, sender, board, [frame], lambda each: map(bytes.fromhex, by_frame[each]), "a library"
        )
    numbers = count(254)
    for name, size in {"Hyperion, HyperHDR, OpenRGB": 512, "xLights, FPP": 510}.items():

        def packets(frame, size=size):
            number = next(numbers) % 256
            return [
                e131(data, universe=7 + start // size, number=number) for start, data in pieces(frame, size)
            ]

        await play(clock, sender, board, frames, packets, name)


async def test_a_part_of_an_e131_frame_shows_soon_and_a_goodbye_ends_it(
    hass, clock, add_bridge, board, sender
):
    await add_bridge(roof(sender.port, "e131"))
    await sender.send(e131(b"\1\2\3"))
    assert not any(board.shown(1))
    await clock.advance(0.05)
    assert board.shown(1)[:4] == b"\1\2\3\0"
    await sender.send(e131(b"\1\2\3", number=1, options=0x40))
    assert not any(board.shown(1))
    assert hass.states.get("binary_sensor.show_receiving").state == "off"
    changes = async_capture_events(hass, "state_changed")
    await sender.send(*[e131(b"\1\2\3", number=n, options=n % 2 * 0x40) for n in range(40)])
    assert len(changes) == 1


async def test_a_flood_gets_under_a_fifth_of_the_loop_and_logs_nothing(
    hass, clock, add_bridge, board, sender, caplog
):
    await add_bridge(roof(sender.port, "ddp"))
    caplog.set_level(logging.DEBUG, "custom_components.pixel_chain")
    caplog.clear()
    read, packet_s = DdpDecoder.read, 0.001

    def slow_read(*arguments):
        clock.stall(packet_s)
        return read(*arguments)

    started_s = clock.elapsed_s
    with patch.object(DdpDecoder, "read", autospec=True, side_effect=slow_read) as reads:
        while clock.elapsed_s < started_s + 1:
            await sender.send(*[b"noise"] * 10)
            await clock.advance(0.005)
    assert 0.1 < reads.call_count * packet_s / (clock.elapsed_s - started_s) < 0.2
    assert not [record for record in caplog.records if "pixel_chain" in record.name]
    await clock.advance(1)
    await sender.send(ddp(b"\1\2\3"))
    assert board.shown(1)[:3] == b"\1\2\3"
