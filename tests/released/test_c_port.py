"""A port from 1.0.0 builds with today's core, and a host of protocol 1 can use it."""

from pathlib import Path
import struct
import subprocess
from zlib import crc32

from workbench.paths import FIRMWARE
from workbench.tools import ensure_programs, run_tool

CORE = FIRMWARE / "pixel_chain_core"
WARNINGS = ("-std=c99", "-pedantic", "-Wall", "-Wextra", "-Wconversion", "-Wshadow", "-Werror")
HELLO, CONFIGURE, CHUNK, COMMIT, IDENTITY, TIMING_MADE, SHOWN = 0x01, 0x03, 0x05, 0x06, 0x81, 0x82, 0x86
PIXEL = bytes.fromhex("ffc000")


def packet(kind, sequence, payload):
    body = struct.pack("<BI", kind, sequence) + payload
    body += struct.pack("<I", crc32(body))
    return b"\xc0" + body.replace(b"\xdb", b"\xdb\xdd").replace(b"\xc0", b"\xdb\xdc") + b"\xc0"


def unpacked(framed):
    """Return a packet's kind, sequence number and payload."""
    body = framed.strip(b"\xc0").replace(b"\xdb\xdc", b"\xc0").replace(b"\xdb\xdd", b"\xdb")
    assert body[-4:] == struct.pack("<I", crc32(body[:-4]))
    return *struct.unpack_from("<BI", body), body[5:-4]


def test_it_answers_hello_and_shows_a_frame(tmp_path):
    ensure_programs({"gcc": "gcc libc6-dev"})
    sources = [Path(__file__).with_name("port_1_0_0.c"), *CORE.glob("*.c")]
    run_tool(["gcc", *WARNINGS, f"-I{CORE}", *sources, "-o", tmp_path / "port"])
    requests = [
        packet(HELLO, 1, b"\x01"),
        *(packet(CONFIGURE, 1 + n, struct.pack("<B4IHB", n, 330, 920, 1250, 300_000, 3, 3)) for n in (1, 2)),
        *(packet(CHUNK, 4, struct.pack("<BH", n, 0) + PIXEL) for n in (1, 2)),
        packet(COMMIT, 4, struct.pack("<BBIBI", 2, 1, crc32(PIXEL), 2, crc32(PIXEL))),
    ]

    printed = subprocess.check_output([tmp_path / "port"], input=b"".join(requests), timeout=60)

    lines = printed.decode().splitlines()
    replies = [unpacked(bytes.fromhex(line.split()[1])) for line in lines if line.startswith("reply")]
    assert [reply[:2] for reply in replies] == [(IDENTITY, 1), (TIMING_MADE, 2), (TIMING_MADE, 3), (SHOWN, 4)]
    identity = replies[0][2]
    assert identity[0] == 1
    assert identity[9:].startswith(b"\x02\x08old-port")
    assert "burst 0 300/920/1250/300000 ffc000" in lines
    assert "burst 1 325/925/1250/300000 ffc000000000" in lines

    # It has not asked to play ahead, so it must not offer to, and must not know GetClock or Queue.
    assert not identity[1] & 1 << 1
    later = packet(HELLO, 1, b"\x01") + packet(0x08, 2, b"") + packet(0x09, 3, bytes(13))
    lines = subprocess.check_output([tmp_path / "port"], input=later, timeout=60).decode().splitlines()
    replies = [unpacked(bytes.fromhex(line.split()[1])) for line in lines if line.startswith("reply")]
    assert replies[1:] == [(0xFF, 2, b"\x01\x00"), (0xFF, 3, b"\x01\x00")]
