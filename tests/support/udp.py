"""Sending UDP packets to the inputs of a Home Assistant in this process, over loopback."""

import asyncio
from contextlib import contextmanager
import socket
import struct

from custom_components.pixel_chain.const import DOMAIN

LOOPBACK = "127.0.0.1"


def udp_socket(address=LOOPBACK, port=0):
    made = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    try:
        made.bind((address, port))
    except OSError:
        made.close()
        raise
    return made


@contextmanager
def reserved_port():
    """Yield a free UDP port that stays free until the test binds it.

    The system hands out none of these by itself. We hold the same TCP port to keep other tests off it.
    """
    for port in range(20_000, 21_000):
        with socket.socket() as reservation:
            try:
                reservation.bind((LOOPBACK, port))
                udp_socket(LOOPBACK, port).close()
            except OSError:
                continue
            yield port
            return
    raise OSError("No free port")


def is_open(port, address=LOOPBACK):
    try:
        udp_socket(address, port).close()
    except OSError:
        return True
    return False


def ddp(data=b"", *, offset=0, number=0, flags=0x41, data_type=0x0B, device=1):
    """Return a DDP packet. Its flags say version 1 and push, unless others are given."""
    return struct.pack(">BBBBIH", flags, number, data_type, device, offset, len(data)) + data


async def arrived(hass):
    """Wait until what has been sent is read and shown. Loopback delivers at once."""
    for _ in range(8):
        await asyncio.sleep(0)
    await hass.async_block_till_done()
    for entry in hass.config_entries.async_loaded_entries(DOMAIN):
        await entry.runtime_data.async_settle()


class Sender:
    """One socket that sends to one port."""

    def __init__(self, hass, port, address=LOOPBACK):
        self._hass, self.port, self._socket = hass, port, udp_socket(address)

    async def send(self, *packets):
        for packet in packets:
            self._socket.sendto(packet, (LOOPBACK, self.port))
        await arrived(self._hass)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._socket.close()


def e131(data, *, universe=1, number=0, priority=100, options=0, cid=b"A" * 16, start_code=0):
    """Return an E1.31 data packet, laid out as in table 4-1 of the standard."""

    def layer(body):
        return struct.pack(">H", 0x7000 | len(body) + 2) + body

    dmp = layer(struct.pack(">BBHHHB", 2, 0xA1, 0, 1, len(data) + 1, start_code) + data)
    framing = layer(struct.pack(">I64sBHBBH", 2, b"Test", priority, 0, number, options, universe) + dmp)
    return struct.pack(">HH12s", 16, 0, b"ASC-E1.17") + layer(struct.pack(">I16s", 4, cid) + framing)
