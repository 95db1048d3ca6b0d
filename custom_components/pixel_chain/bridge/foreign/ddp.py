"""The Distributed Display Protocol, by unicast UDP: `ddp://192.0.2.7` or `ddp://wled.example:4048`.

A board that shares the pixels out among several outputs adds `?longest_output=500`.
"""

import asyncio
from ipaddress import ip_address
import re
import socket
import struct
from urllib.parse import urlsplit

from ...engine.model.layout import MAX_PIXELS
from ..link import Link, LinkError
from ..paced import PacedLink
from ..ports import OPEN_TIMEOUT_S, explain

DEFAULT_PORT = 4048
# Whole pixels of three bytes or of four, within one Ethernet frame.
MAX_DATA_BYTES = 1440
HEADER = struct.Struct(">BBBBIH")
VERSION_1 = 0x40
PUSH = 0x01
DATA_TYPES = {3: 0x0B, 4: 0x1B}
"""RGB and RGBW, with 8 bits a channel, by bytes per pixel."""
DEFAULT_DISPLAY = 1
LAST_SEQUENCE = 15
# After so many refused packets the board's name is looked up anew: it may have another address by now.
REFUSALS_BEFORE_LOOKUP = 60

_LONGEST_OUTPUT = re.compile(r"\?\s*longest[_-]?output\s*=\s*([1-9][0-9]{0,4})\s*$", re.IGNORECASE)


def parse(device: str) -> tuple[str, int]:
    """Return the host and the port."""
    try:
        url = urlsplit(_LONGEST_OUTPUT.sub("", device).strip())
        if url.hostname and url.port != 0 and not url.path.strip("/") and not url.query:
            return url.hostname.strip(), url.port or DEFAULT_PORT
    except ValueError:
        pass
    raise LinkError("address_invalid", device)


def with_longest_output(device: str, pixels: int | None) -> str:
    """Return a device that says how many pixels the board's longest output has, or one that doesn't say."""
    return _LONGEST_OUTPUT.sub("", device) + (f"?longest_output={pixels}" if pixels else "")


def is_unicast(address: str) -> bool:
    """Tell whether an IP address is of one host. The system itself refuses a subnet's broadcast address."""
    parsed = ip_address(address)
    return not (parsed.is_multicast or parsed.is_unspecified or parsed.packed == b"\xff" * 4)


class DdpLink(PacedLink, asyncio.DatagramProtocol):
    """A board that takes DDP packets."""

    def __init__(self, device: str, bridge_id: str) -> None:
        longest = int(given[1]) if (given := _LONGEST_OUTPUT.search(device)) else MAX_PIXELS
        super().__init__(device, bridge_id, "DDP board", carries_white=True, longest_pixels=longest)
        self.transport: asyncio.DatagramTransport
        self._sequence = 0
        self._refusals = 0
        self._closed = asyncio.Event()

    def error_received(self, exc: Exception) -> None:
        self._refusals += 1
        if self._refusals >= REFUSALS_BEFORE_LOOKUP:
            self.end(explain(exc, self.device), reopen_quietly=True)

    def connection_lost(self, exc: Exception | None) -> None:
        self._closed.set()
        self.end(LinkError("not_connected", self.device))

    def write_frame(self, data: bytes, bytes_per_pixel: int) -> float:
        data_type = DATA_TYPES[bytes_per_pixel]
        for offset in range(0, len(data), MAX_DATA_BYTES):
            part = data[offset : offset + MAX_DATA_BYTES]
            flags = VERSION_1 | (PUSH if offset + len(part) == len(data) else 0)
            self._sequence = self._sequence % LAST_SEQUENCE + 1
            header = HEADER.pack(flags, self._sequence, data_type, DEFAULT_DISPLAY, offset, len(part))
            self.transport.sendto(header + part)
        return 0.0

    def is_clogged(self) -> bool:
        return self.transport.get_write_buffer_size() > 0  # type: ignore[attr-defined, no-any-return]

    async def disconnect(self) -> None:
        self.transport.abort()
        await self._closed.wait()


async def connect(device: str, bridge_id: str) -> Link:
    """Look the host up. DDP has no handshake, so we can't check that it listens."""
    host, port = parse(device)
    loop = asyncio.get_running_loop()
    link = DdpLink(device, bridge_id)
    try:
        async with asyncio.timeout(OPEN_TIMEOUT_S):
            found = await loop.getaddrinfo(host, port, type=socket.SOCK_DGRAM)
        # IPv4 first: small boards that have an IPv6 address seldom listen on it.
        address = str(min(found, key=lambda row: row[0] != socket.AF_INET)[4][0])
        if not is_unicast(address):
            raise LinkError("address_invalid", device)
        link.transport, _ = await loop.create_datagram_endpoint(lambda: link, remote_addr=(address, port))
    except (OSError, ValueError) as error:
        raise explain(error, device) from None
    return link
