"""WLED's audio sync, version 2: a level and 16 bands, up to 50 times a second, with no time in them."""

from math import inf, isfinite
import struct

import numpy as np

from ...effects.sound.hearing import Reading
from ..protocol import Drop, InputProtocol, Kind, Settings, Source, udp_settings

_PACKET = struct.Struct("<6s2xffBB16s2xff")
"""The header, the raw and the smoothed level, the peak flag, a counter, the bands, and the strongest note."""
_HEADER = b"00002\0"
_FULL = 255
_GROUP = "239.0.0.1"

_LATE_STEPS = 8
_ORDER_HOLDS_S = 0.2
"""After this pause any sequence number is accepted, because the sender may have restarted."""


class WledAudioDecoder:
    """Reads packets. WLED leaves their counter at 0; its MoonModules fork and some PC tools count."""

    def __init__(self, settings: Settings, pixels: int) -> None:
        self._number, self._heard_s = 0, -inf
        self._counts = False

    def read(self, packet: bytes, source: Source, now_s: float) -> Reading | Drop:
        if not _HEADER.startswith(packet[: len(_HEADER)]):
            return Drop.FOREIGN
        if len(packet) != _PACKET.size:
            return Drop.SHORT if len(packet) < _PACKET.size else Drop.OVERSIZED
        _, level, _, is_peak, number, bands, _, _ = _PACKET.unpack(packet)
        if not isfinite(level):
            return Drop.FOREIGN
        behind = (self._number - number) % 256
        if now_s - self._heard_s > _ORDER_HOLDS_S:
            self._counts = False
        elif self._counts and behind <= _LATE_STEPS:
            return Drop.REORDERED if behind else Drop.REPEATED
        else:
            # Trusted only once it is seen to count: some senders leave whatever was in memory here.
            self._counts = behind >= 256 - _LATE_STEPS
        self._number, self._heard_s = number, now_s
        return Reading(
            min(max(level / _FULL, 0.0), 1.0), np.frombuffer(bands, np.uint8) / _FULL, bool(is_peak)
        )


PROTOCOL = InputProtocol(
    kind=Kind.SOUND,
    settings=udp_settings(11988),
    decoder=WledAudioDecoder,
    multicast_groups=lambda settings, pixels: (_GROUP,),
)
