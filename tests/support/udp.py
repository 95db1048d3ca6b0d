"""Sending UDP packets to the inputs of a Home Assistant in this process, over loopback."""

import asyncio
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


def free_port():
    with udp_socket() as probe:
        return probe.getsockname()[1]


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
