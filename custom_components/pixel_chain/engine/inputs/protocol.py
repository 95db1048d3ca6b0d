"""What a protocol of inputs declares, and the settings that several share."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import partial
from ipaddress import IPv6Address, ip_address
from typing import Any, NamedTuple, Protocol

from ..model.errors import InputError
from ..parsing import typed
from ..parsing.duration import parse_duration

DEFAULT_TIMEOUT_S = 2.0
SENDER_LOST_S = 2.5
"""After this silence another sender may take over. It is E1.31's figure."""
ORDER_HOLDS_S = 0.5
"""No local network holds a packet back for longer. After this pause any sequence number is new."""

type Settings = Mapping[str, Any]
type Source = tuple[str, int]
"""The address and the port that a packet came from."""


class Kind(StrEnum):
    """What an input carries. One that carries pixels has a light."""

    PIXELS = "pixels"
    SOUND = "sound"


class Drop(StrEnum):
    """Why a packet was not used."""

    SHORT = "short"
    OVERSIZED = "oversized"
    REPEATED = "repeated"
    REORDERED = "reordered"
    FOREIGN = "foreign"
    """Of another protocol, or of a kind that carries nothing for us."""
    OTHER_SENDER = "other_sender"
    OTHER_CHANNELS = "other_channels"
    """Well formed, but for another light. That is usual on a shared port."""


class Goodbye:
    """A sender's word that it has finished, which saves the wait for the timeout."""


class Pixels(NamedTuple):
    """A frame of a stream: red, green, blue and perhaps white for each of the light's positions."""

    data: bytearray
    """The decoder's own, which its next packet changes."""
    channels: int
    is_whole: bool = True


class Decoder(Protocol):
    """Reads one input's packets. A new one is made after each silence."""

    def read(self, packet: bytes, source: Source, now_s: float) -> object:
        """Return a `Drop`, a `Goodbye`, what the packet completes, or None if more is needed. Never raise."""


class Setting(NamedTuple):
    """One key of an input. `parse` must return a JSON value that it can read again."""

    parse: Callable[[object, str], Any]
    default: Any = None
    is_required: bool = False
    unit: str | None = None
    choices: tuple[str, ...] = ()
    """If it has some, the form lists them."""
    is_secret: bool = False
    """Whether diagnostics must leave it out."""


@dataclass(frozen=True, slots=True, kw_only=True)
class InputProtocol:
    """One protocol. Documents, subentries and the form all take its keys from `settings`."""

    kind: Kind
    settings: Mapping[str, Setting]
    decoder: Callable[[Settings, int], Decoder] | None = None
    """For a protocol over UDP. It is given the settings and the light's length, which is 0 for sound."""
    multicast_groups: Callable[[Settings, int], Iterable[str]] = lambda settings, pixels: ()
    ranks_senders: bool = False
    """Whether its decoder chooses among several senders. Otherwise the first keeps the input."""


def whole(low: int, high: int, default: int | None) -> Setting:
    return Setting(partial(typed.parse_whole, low=low, high=high), default)


def choice(*choices: str) -> Setting:
    """Return a setting whose default is its first choice."""
    return Setting(partial(typed.parse_choice, choices=choices), choices[0], choices=choices)


def udp_settings(port: int) -> dict[str, Setting]:
    """Return the settings that every protocol over UDP has."""
    return {
        "port": whole(1024, 65535, port),
        "sender": Setting(_address),
        "timeout_s": Setting(partial(parse_duration, low=0.1, high=3600), DEFAULT_TIMEOUT_S, unit="s"),
    }


def _address(value: object, field: str) -> str:
    """Read an IP address, and spell it as a socket reports it."""
    text = typed.tidy(value[: typed.MAX_VALUE_LENGTH]).strip("\"' []") if isinstance(value, str) else ""
    try:
        address = ip_address(text.partition("%")[0])
    except ValueError:
        raise InputError("not_an_address", field=field, value=typed.short_repr(value)) from None
    if isinstance(address, IPv6Address) and address.ipv4_mapped:
        address = address.ipv4_mapped
    if address.is_multicast or address.is_unspecified:
        raise InputError("not_an_address", field=field, value=typed.short_repr(value))
    return str(address)
