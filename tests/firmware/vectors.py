"""A session with `host_port.c` as a fixed-timing board, its payloads typed from docs/dev/protocol.md."""

import re

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge import update_messages as u
from custom_components.pixel_chain.bridge.fallback import Button, ButtonKind, Fallback, PowerOn, Span, Zone
from custom_components.pixel_chain.bridge.link import OutputConfig
from custom_components.pixel_chain.engine.model.chips import Framing, Line, Timing
from workbench.paths import FIRMWARE

from .packets import packet

SLOW, SLOW_HEX = Timing(700, 1800, 2500, 300_000), "bc020000 08070000 c4090000 e0930400"
FIXED, FIXED_HEX = Timing(325, 925, 1250, 300_000), "45010000 9d030000 e2040000 e0930400"
FIRST = 0xDBC0_0001  # both bytes that need an escape
_HEADER = (FIRMWARE / "pixel_chain_core" / "pixel_chain.h").read_text()
RELEASE = re.search('PC_FIRMWARE_VERSION "(.+)"', _HEADER)[1]
# The first version of the stored format. A bridge must read these bytes for good.
FALLBACK = Fallback(
    {1: OutputConfig(SLOW, 9)},
    (Zone("123456789", PowerOn.ON, frozenset({1}), (Span(1, 1, 2, b"abc"),)),),
    {1: Button(ButtonKind.MOTION, 300)},
)
FALLBACK_HEX = (
    f"01 01 01 0100  01 03 2c010000  01 {SLOW_HEX} 0900 03 0000000000  2639f4cb 01 01  00 01 0100 0200 616263"
)


def _vector(message, kind, payload=""):
    return message, packet(kind, message.sequence, bytes.fromhex(payload))


REQUESTS = [
    _vector(m.GetStatus(7), 0x07),
    _vector(m.Hello(FIRST), 0x01, "01"),
    _vector(m.TryTiming(FIRST + 1, 1, SLOW), 0x02, f"01 {SLOW_HEX}"),
    _vector(m.Configure(FIRST + 2, 1, SLOW, 9, 3), 0x03, f"01 {SLOW_HEX} 0900 03"),
    _vector(m.Configure(FIRST + 3, 2, SLOW, 260, 4), 0x03, f"02 {SLOW_HEX} 0401 04"),
    _vector(m.SetSilence(FIRST + 4, 60_000), 0x04, "60ea0000"),
    _vector(m.Chunk(FIRST + 5, 1, 0, b"1234"), 0x05, "01 0000 31323334"),
    _vector(m.Chunk(FIRST + 5, 1, 4, b"56789"), 0x05, "01 0400 3536373839"),
    _vector(m.Commit(FIRST + 5, {1: 0xCBF43926}), 0x06, "01 01 2639f4cb"),
    _vector(m.Queue(FIRST + 6, 1 << 32, FIRST + 5, {2: 7}), 0x09, "0000000001000000 0600c0db 01 02 07000000"),
    _vector(
        m.Configure(FIRST + 7, 1, SLOW, 8, 4, Framing(Line.CLOCKED, b"he", b"t", 16, 0xE0)),
        0x0A,
        f"01 {SLOW_HEX} 0800 04 02 e0 10 026865 0174",
    ),
    _vector(m.Rest(FIRST + 8, {2: 7}), 0x20, "01 02 07000000"),
    _vector(m.SetFallback(FIRST + 9, FALLBACK.encode()), 0x21, f"3300 {FALLBACK_HEX}"),
    _vector(m.Attend(FIRST + 10, 0, b"\3\3"), 0x23, "00000000 0200 0303"),
    _vector(m.Leave(FIRST + 11), 0x24),
]

REPLIES = [
    _vector(m.Refused(7, m.Reason.NO_SESSION), 0xFF, "03 00"),
    _vector(
        m.Identity(
            FIRST,
            "host",
            "Test",
            RELEASE,
            (m.OutputLimits("D1", 900, FIXED),),
            None,
            m.Capability(59),
            4080,
            ("Hall",),
        ),
        0x81,
        f"01 3b000000 00000000 01 04686f7374 0454657374 {len(RELEASE):02x}{RELEASE.encode().hex()} "
        f"8403 {FIXED_HEX} 024431 00000000 f00f 01 0448616c6c",
    ),
    _vector(m.TimingMade(FIRST + 1, 1, FIXED), 0x82, f"01 {FIXED_HEX}"),
    _vector(m.TimingMade(FIRST + 2, 1, FIXED), 0x82, f"01 {FIXED_HEX}"),
    _vector(m.Refused(FIRST + 3, m.Reason.BAD_OUTPUT, 2), 0xFF, "05 02"),
    _vector(m.Done(FIRST + 4), 0x84),
    _vector(m.Refused(FIRST + 6, m.Reason.BAD_OUTPUT, 2), 0xFF, "05 02"),
    _vector(m.Refused(FIRST + 7, m.Reason.BAD_LINE, 1), 0xFF, "0f 01"),
    _vector(m.Refused(FIRST + 8, m.Reason.BAD_OUTPUT, 2), 0xFF, "05 02"),
    _vector(
        m.Report(FIRST + 9, 0, False, m.Saving.WAITING, frozenset(), frozenset(), b"\0", (), (0,)),
        0xA0,
        "00000000 00 01 00 00 0100 00 00 01 00000000",
    ),
    _vector(m.Refused(FIRST + 10, m.Reason.BAD_FALLBACK), 0xFF, "11 00"),
    _vector(m.Done(FIRST + 11), 0x84),
    _vector(m.Shown(FIRST + 5), 0x86),
]

OTHERS = [
    _vector(u.BeginUpdate(1, 0xE48BFF56, 512, 0xCBF43926), 0x10, "56ff8be4 00020000 2639f4cb"),
    _vector(u.UpdatePage(2, 256, b"\xc0" * 256), 0x11, "00010000" + "c0" * 256),
    _vector(u.Install(3, 0xCBF43926), 0x12, "2639f4cb"),
    _vector(u.GetUpdate(4), 0x13),
    _vector(u.UpdateStatus(5, u.Stage.FAILED, 256, u.UpdateReason.DAMAGED), 0x90, "07 00010000 16"),
    _vector(m.Configure.release(1, 8), 0x03, f"08 {'00' * 16} 0000 03"),
    _vector(m.Commit(2, {}), 0x06, "00"),
    _vector(m.GetClock(2), 0x08),
    _vector(m.GetReport(2), 0x22),
    _vector(
        m.Report(2, 7, True, 0, frozenset({1}), frozenset({8}), b"\5", ((1, 2),), (1, 256)),
        0xA0,
        "07000000 01 00 01 80 0100 05 01 0102 02 01000000 00010000",
    ),
    _vector(m.Clock(2, (1 << 32) + 5, 196_608, 64), 0x88, "0500000001000000 00000300 40"),
    _vector(m.OtherVersion(3, 2), 0x81, "02"),
    _vector(
        m.Identity(4, "é", "", "2", (m.OutputLimits("", 8192),), 70_000, m.Capability(0)),
        0x81,
        f"01 00000000 70110100 01 02c3a9 00 0132 0020 {'00' * 16} 00",
    ),
    _vector(
        m.Status(5, 1 << 32, 2, 3, 304, 5, 6, 1, frozenset({1, 8})),
        0x87,
        "0000000001000000 02000000 03000000 30010000 05000000 06000000 01 81",
    ),
]
