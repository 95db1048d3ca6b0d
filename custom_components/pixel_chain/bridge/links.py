"""Opens whichever kind of link a device's name stands for."""

import re
from secrets import token_hex
from urllib.parse import quote

from .client import BridgeLink
from .foreign import PROTOCOLS
from .link import Link
from .ports import Port
from .virtual.port import VirtualPort

VIRTUAL = "virtual"
# It matters only to a bridge behind a UART.
BAUD_RATE = 115_200

_SCHEME = re.compile(r"[a-z][a-z0-9+.-]*(?=://)", re.IGNORECASE)
_KEY = re.compile(r"(?:(?<=[?&]key=)|(?<=[?&]noise_psk=))[^&]*")


def _unwrapped(pasted: str) -> str:
    return pasted.strip().strip("\"'\ufeff\u200b").strip()


def clean_device(device: str) -> str:
    """Return a device as it is stored, given it as someone typed or pasted it."""
    device = _unwrapped(device)
    if device.lower() == VIRTUAL:
        return VIRTUAL
    # An ESPHome key is base64, whose plus sign a URL takes for a space.
    device = _KEY.sub(lambda key: key[0].strip().replace("+", "%2B"), device)
    scheme = _SCHEME.match(device)
    return scheme[0].lower() + device[scheme.end() :] if scheme else device


def with_key(device: str, pasted: str) -> str:
    """Return an ESPHome URL with another key, or with none. The key may come as its whole line of YAML."""
    address, _, query = device.partition("?")
    parameters = [each for each in query.split("&") if each and not _KEY.search(f"&{each}")]
    if key := _unwrapped(_unwrapped(pasted).removeprefix("key:")):
        parameters.append(f"key={quote(key, safe='/=')}")
    return f"{address}?{'&'.join(parameters)}" if parameters else address


def is_foreign(device: str) -> bool:
    """Tell whether a stored device is a board with other firmware."""
    scheme, separator, _ = device.partition("://")
    return bool(separator) and scheme in PROTOCOLS


async def open_link(device: str, *, known_id: str | None = None) -> Link:
    """Open a session, or raise `LinkError` and leave the port free.

    A bridge must have `known_id`, if that is given. `virtual` and foreign boards take it, or get a new one.
    """
    device = clean_device(device)
    scheme, separator, _ = device.partition("://")
    if separator and scheme in PROTOCOLS:
        return await PROTOCOLS[scheme](device, known_id or _new_id(scheme))
    port = Port(device)
    await port.open(BAUD_RATE, VirtualPort(known_id or _new_id(VIRTUAL)) if device == VIRTUAL else None)
    link = BridgeLink(device, port)
    try:
        await link.greet(known_id)
    except BaseException:
        await link.close()
        raise
    return link


def _new_id(kind: str) -> str:
    return f"{kind}-{token_hex(6)}"
