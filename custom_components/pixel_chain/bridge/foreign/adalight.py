"""Adalight, over a serial port: `adalight:///dev/ttyUSB0?baudrate=115200`."""

import re
from urllib.parse import unquote_plus

from ..link import Link, LinkError
from ..paced import PacedLink
from ..ports import Port

DEFAULT_BAUD_RATE = 115_200
BAUD_RATES = range(9600, 12_000_001)
BITS_PER_CHARACTER = 10
# Opening the port resets many boards, so wait for them to boot. If WLED started listening in the middle of a
# frame, it would take the pixels for commands.
BOOT_S = 1.5
GREETING = b"Ada"
# WLED prints its greeting before it starts its network, and only then reads the port.
AFTER_GREETING_S = 1.0
# When WLED has lost its place, it takes these bytes for "change the baud rate", and the link is dead until it
# restarts. So we never send them. Levels are rounded down, which keeps a frame within its supply's limit.
BAUD_COMMANDS = bytes(range(0xB0, 0xB8))
_SAFE_LEVELS = bytes.maketrans(BAUD_COMMANDS, b"\xaf" * len(BAUD_COMMANDS))

_BAUD_OPTION = re.compile(r"\s*([?&])\s*baud(?:[_-]?rate)?\s*=([^&]*)(&?)", re.IGNORECASE)


def parse(device: str) -> tuple[str, int]:
    """Return the port, which may be a URL of serialx's, and the baud rate."""
    port, baud_rate = device.partition("://")[2].strip(), DEFAULT_BAUD_RATE
    if option := _BAUD_OPTION.search(port):
        digits = re.sub(r"[\s_,.']", "", unquote_plus(option[2]))
        if not (digits.isdecimal() and len(digits) < 10 and int(digits) in BAUD_RATES):
            raise LinkError("baud_rate_invalid", device, value=option[2][:20])
        baud_rate = int(digits)
        port = port[: option.start()] + (option[1] if option[3] else "") + port[option.end() :]
    if not port:
        raise LinkError("port_missing", device)
    # `adalight:///dev/…` needs three slashes, and people often type two.
    return (f"/{port}" if port.startswith("dev/") else port), baud_rate


def _header(pixels: int) -> bytes:
    high, low = divmod(pixels - 1, 256)
    return b"Ada" + bytes((high, low, high ^ low ^ 0x55))


def packet(data: bytes) -> bytes:
    """Return a frame of RGB bytes as it goes on the wire."""
    pixels = len(data) // 3
    # A length or its checksum may be a baud command too. Black pixels after the chain's end change both.
    while any(byte in BAUD_COMMANDS for byte in _header(pixels)):
        pixels += 1
    return _header(pixels) + data.translate(_SAFE_LEVELS).ljust(3 * pixels, b"\0")


class AdalightLink(PacedLink):
    """A board that takes Adalight frames."""

    def __init__(self, device: str, bridge_id: str, port: Port, baud_rate: int) -> None:
        super().__init__(device, bridge_id, "Adalight board", carries_white=False)
        self._port = port
        self._baud_rate = baud_rate
        self._heard = b""
        port.on_lost = lambda: self.end(LinkError("not_connected", device))
        port.on_data = self._listen_for_greeting
        self.rest(BOOT_S)

    def _listen_for_greeting(self, data: bytes) -> None:
        self._heard = self._heard[-len(GREETING) :] + data
        if GREETING in self._heard:
            # Only the first counts: some boards greet every second until frames come.
            self._port.on_data = lambda _: None
            if not self.link_s:
                self.rest(AFTER_GREETING_S)

    def write_frame(self, data: bytes, bytes_per_pixel: int) -> float:
        whole = packet(data)
        self._port.write(whole)
        return len(whole) * BITS_PER_CHARACTER / self._baud_rate

    def is_clogged(self) -> bool:
        return self._port.unsent_bytes > 0

    async def disconnect(self) -> None:
        await self._port.close(discard=self.is_clogged())


async def connect(device: str, bridge_id: str) -> Link:
    """Open the port. Adalight has no handshake, so we can't check what is on it."""
    name, baud_rate = parse(device)
    port = Port(name)
    await port.open(baud_rate)
    return AdalightLink(device, bridge_id, port, baud_rate)
