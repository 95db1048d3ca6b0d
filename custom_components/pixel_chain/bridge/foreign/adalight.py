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


def packet(data: bytes) -> bytes:
    """Return a frame of RGB bytes as it goes on the wire."""
    high, low = divmod(len(data) // 3 - 1, 256)
    return b"Ada" + bytes((high, low, high ^ low ^ 0x55)) + data


class AdalightLink(PacedLink):
    """A board that takes Adalight frames."""

    def __init__(self, device: str, bridge_id: str, port: Port, baud_rate: int) -> None:
        super().__init__(device, bridge_id, "Adalight board", carries_white=False)
        self._port = port
        self._baud_rate = baud_rate
        port.on_lost = lambda: self.end(LinkError("not_connected", device))
        port.on_data = self._listen_for_greeting
        self.rest(BOOT_S)

    def _listen_for_greeting(self, data: bytes) -> None:
        if GREETING in data and not self.link_s:
            self.rest(0)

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
