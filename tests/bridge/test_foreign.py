"""Adalight and DDP on the wire: against their specifications, and against implementations of others."""

import asyncio
from random import Random
import socket
import termios

import pytest

from custom_components.pixel_chain.bridge.foreign import PROTOCOLS, adalight, ddp
from custom_components.pixel_chain.bridge.link import LinkError, OutputConfig
from custom_components.pixel_chain.bridge.links import open_link
from custom_components.pixel_chain.engine.model.chips import FAST
from tests.support.fake_clock import until
from tests.support.far_board import SerialDevice

from .owner import RED, Owner
from .peers import ask_peer

LEDFX_ADALIGHT = """
import json, sys, numpy
from ledfx_senders.encoders import encode_adalight
frames = (numpy.frombuffer(bytes.fromhex(each), numpy.uint8).reshape(-1, 3) for each in sys.argv[1:])
print(json.dumps([encode_adalight(frame, "RGB").hex() for frame in frames]))
"""
WLED_BAUD_COMMANDS = range(0xB0, 0xB8)  # from handleSerial in WLED's wled_serial.cpp
DDP_RECEIVER = """
import json, sys
from ddp.packet import Packet
rows = []
for packet in (Packet.from_bytes(bytes.fromhex(each)) for each in sys.argv[1:]):
    header = packet.header
    rows.append({
        **vars(header.packet_type), "offset": header.offset, "length": header.length,
        "data": packet.data.hex(),
        "kind": [header.pixel_config.data_type.name, header.pixel_config.data_size.name, header.id.name],
    })
print(json.dumps(rows))
"""


@pytest.fixture(autouse=True)
def _boards_listen_at_once(monkeypatch):
    monkeypatch.setattr(adalight, "AFTER_GREETING_S", 0)


@pytest.fixture
def display(socket_enabled):
    """A UDP socket on a free loopback port."""
    with socket.socket(type=socket.SOCK_DGRAM) as listener:
        listener.bind(("127.0.0.1", 0))
        listener.setblocking(False)
        yield listener


def url_of(display):
    return f"ddp://127.0.0.1:{display.getsockname()[1]}"


async def ddp_packets(display, frames, count, bytes_per_pixel=3):
    link = await open_link(url_of(display))
    await link.configure(1, OutputConfig(FAST, len(frames[0]), bytes_per_pixel))
    for frame in frames:
        await link.show({1: frame})
    await link.close()
    return [await asyncio.get_running_loop().sock_recv(display, 2000) for _ in range(count)]


async def adalight_bytes(folder, data, options=""):
    """Return what a real port gets for a frame, and its speed."""
    with SerialDevice(folder / "port") as port:
        link = await open_link(f"adalight://{port.device}{options}")
        port.write(b"Ada\n")
        await link.configure(1, OutputConfig(FAST, len(data)))
        await link.show({1: data})
        await until(lambda: len(port.received) >= len(data) + 6)
        speed = termios.tcgetattr(port.terminal.fd)[5]
        await link.close()
        return bytes(port.received[: len(data) + 6]), speed


def test_each_module_of_the_folder_is_a_scheme():
    assert PROTOCOLS["adalight"] is adalight.connect
    assert PROTOCOLS["ddp"] is ddp.connect


@pytest.mark.parametrize(("options", "speed"), [("", termios.B115200), ("?baudrate=921600", termios.B921600)])
async def test_adalight_by_its_specification(tmp_path, options, speed):
    header = bytes.fromhex("41 64 61 01 f3 a7")
    assert await adalight_bytes(tmp_path, RED * 500, options) == (header + RED * 500, speed)


async def test_adalight_equals_ledfx_byte_for_byte(tmp_path):
    levels = [level for level in range(256) if level not in WLED_BAUD_COMMANDS]
    frames = [bytes(Random(pixels).choices(levels, k=3 * pixels)) for pixels in (1, 256, 257, 2048)]
    ours = [(await adalight_bytes(tmp_path, frame))[0].hex() for frame in frames]
    assert ours == ask_peer(LEDFX_ADALIGHT, *(frame.hex() for frame in frames))


def test_no_byte_of_an_adalight_frame_is_one_that_changes_wleds_baud_rate():
    """WLED may lose its place anywhere, so this holds for the header too."""
    for pixels in range(1, 2049):
        data = (bytes(range(256)) * 24)[: 3 * pixels]
        wire = adalight.packet(data)
        assert not any(command in wire for command in WLED_BAUD_COMMANDS)
        assert (len(wire), wire[5]) == (6 + 3 * (int.from_bytes(wire[3:5]) + 1), wire[3] ^ wire[4] ^ 0x55)
        assert len(data) <= len(wire) - 6 <= len(data) + 3 * 8
        assert not any(wire[6 + len(data) :])
    assert wire[6:262] == bytes([*range(0xB0), *[0xAF] * 8, *range(0xB8, 256)])


@pytest.mark.parametrize(
    ("device", "parsed"),
    [
        ("adalight:///dev/ttyUSB0", ("/dev/ttyUSB0", 115_200)),
        ("adalight://dev/ttyUSB0?baud=500000", ("/dev/ttyUSB0", 500_000)),
        ("adalight:// /dev/ttyUSB0 ? Baud_Rate = 1,000,000", ("/dev/ttyUSB0", 1_000_000)),
        ("adalight://rfc2217://host:1?baudrate=9600&other=1", ("rfc2217://host:1?other=1", 9600)),
        ("adalight://esphome://node/?port_name=a&baudrate=9600", ("esphome://node/?port_name=a", 9600)),
    ],
)
def test_adalight_addresses(device, parsed):
    assert adalight.parse(device) == parsed


@pytest.mark.parametrize("value", ["", "fast", "0", "-9600", "1e6", "²", "99999999", "9" * 5000])
def test_a_bad_baud_rate_is_named(value):
    with pytest.raises(LinkError, match="baud_rate_invalid"):
        adalight.parse(f"adalight:///dev/ttyUSB0?baudrate={value}")


async def test_adalight_on_a_missing_port(tmp_path):
    with pytest.raises(LinkError, match="port_missing"):
        await open_link(f"Adalight://{tmp_path}/nothing")
    with pytest.raises(LinkError) as caught:
        await open_link("adalight://")
    assert (caught.value.key, caught.value.placeholders) == ("port_missing", {"device": "adalight://"})


async def test_ddp_by_its_specification(display):
    frame = Random(1).randbytes(1500)
    assert await ddp_packets(display, [frame], 2) == [
        bytes.fromhex("40 01 0b 01 00000000 05a0") + frame[:1440],
        bytes.fromhex("41 02 0b 01 000005a0 003c") + frame[1440:],
    ]


async def test_ddp_sequence_numbers_run_from_1_to_15(display):
    packets = await ddp_packets(display, [bytes([level] * 3) for level in range(17)], 17)
    assert [packet[1] for packet in packets] == [*range(1, 16), 1, 2]


@pytest.mark.parametrize(
    ("pixels", "channels", "count"), [(480, "RGB", 1), (2048, "RGB", 5), (2048, "RGBW", 6)]
)
async def test_another_implementation_reads_our_ddp(display, pixels, channels, count):
    frame = Random(pixels).randbytes(pixels * len(channels))
    packets = await ddp_packets(display, [frame], count, len(channels))
    rows = ask_peer(DDP_RECEIVER, *(packet.hex() for packet in packets))
    picture = bytearray(len(frame))
    for row in rows:
        assert (row["version"], row["kind"]) == (1, [channels, "PIXEL_8_BITS", "DEFAULT"])
        assert not any(row[flag] for flag in ("timecode", "storage", "reply", "query"))
        assert row["length"] % len(channels) == 0
        picture[row["offset"] : row["offset"] + row["length"]] = bytes.fromhex(row["data"])
    assert picture == frame
    assert [row["push"] for row in rows] == [False] * (count - 1) + [True]


async def test_a_ddp_board_that_refuses_packets_is_looked_up_anew_and_stays_available(display, monkeypatch):
    monkeypatch.setattr(ddp, "REFUSALS_BEFORE_LOOKUP", 1)
    with socket.socket(type=socket.SOCK_DGRAM) as other:
        other.bind(("127.0.0.1", 0))
        # A connected socket takes packets from its peer alone, so the system refuses ours.
        display.connect(other.getsockname())
        owner = Owner(url_of(display), "ours")
        owner.set_up({1: RED})
        await owner.start()
        await until(lambda: owner.stats.reconnects >= 2)
        await owner.stop()
    assert owner.changes == [(False, None), (True, None)]


async def test_foreign_boards_get_ids_of_their_own(display):
    ids = []
    for known_id in (None, None, "mine"):
        link = await open_link(url_of(display), known_id=known_id)
        ids.append(link.info.id)
        await link.close()
    assert (len(set(ids)), ids[2]) == (3, "mine")


@pytest.mark.parametrize(
    ("device", "parsed"),
    [
        ("ddp://192.0.2.7", ("192.0.2.7", 4048)),
        ("ddp:// WLED.example:4049/", ("wled.example", 4049)),
        ("ddp://[2001:db8::7]", ("2001:db8::7", 4048)),
    ],
)
def test_ddp_addresses(device, parsed):
    assert ddp.parse(device) == parsed


@pytest.mark.parametrize(
    "address", ["", ":4048", "host:0", "host:70000", "host:x", "[", "host/json", "host?a=1"]
)
def test_a_bad_ddp_address_is_named(address):
    with pytest.raises(LinkError, match="address_invalid"):
        ddp.parse(f"ddp://{address}")


def test_ddp_goes_to_one_host_only():
    addresses = ["192.0.2.7", "2001:db8::7", "239.255.0.1", "255.255.255.255", "0.0.0.0", "ff02::1"]
    assert [address for address in addresses if ddp.is_unicast(address)] == addresses[:2]
