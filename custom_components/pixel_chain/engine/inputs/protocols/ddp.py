"""DDP, the Distributed Display Protocol: bytes at an offset, and a flag that says when to show them."""

from math import inf
import struct

from ..protocol import (
    ORDER_HOLDS_S,
    Drop,
    InputProtocol,
    Kind,
    Pixels,
    Settings,
    Source,
    choice,
    udp_settings,
    whole,
)

_HEADER = struct.Struct(">BBBBIH")
_MAX_DATA_BYTES = 1440

_VERSION_BITS, _VERSION_1 = 0xC0, 0x40
_TIMECODE, _STORAGE, _REPLY, _QUERY, _PUSH = 0x10, 0x08, 0x04, 0x02, 0x01
_TIMECODE_BYTES = 4
_FIRST_CONTROL_ID, _ALL_DEVICES_ID = 246, 255
_CHANNELS_OF_TYPE = {1: 3, 3: 4}
"""RGB and RGBW. Type 0 doesn't say, and xLights sends it for every model."""
_EIGHT_BITS = 3
"""The size code of a byte. Some senders give the codes below it, and send bytes all the same."""

_LATE_STEPS = 4
"""A sequence number that is further behind than this, of 16, is taken to be ahead."""
_MOST_REMEMBERED = 64


class _Order:
    """Finds repeated and late packets, whether the sender numbers its packets or its frames."""

    def __init__(self) -> None:
        self._source: Source | None = None
        self._number, self._heard_s = 0, -inf
        self._packets: dict[int, bytes] = {}
        """Those with the present number, by offset."""

    def fault(self, number: int, offset: int, packet: bytes, source: Source, now_s: float) -> Drop | None:
        if not number:  # The packet is not numbered.
            return None
        goes_on = source == self._source and now_s - self._heard_s <= ORDER_HOLDS_S
        behind = (self._number - number) % 16
        if goes_on and 0 < behind <= _LATE_STEPS:
            return Drop.REORDERED
        if behind or not goes_on or len(self._packets) >= _MOST_REMEMBERED:
            self._packets.clear()
        elif self._packets.get(offset) == packet:
            return Drop.REPEATED
        self._packets[offset] = packet
        self._source, self._number, self._heard_s = source, number, now_s
        return None


class DdpDecoder:
    """Collects one light's bytes, and gives them at each push."""

    def __init__(self, settings: Settings, pixels: int) -> None:
        self._first, self._pixels = settings["start_channel"] - 1, pixels
        self._order = _Order()
        self._channels = len(settings["channels"])
        self._channels_of_type = {0: self._channels, **_CHANNELS_OF_TYPE}
        self._data = bytearray(self._channels * pixels)
        self._is_changed = self._sender_pushes = False

    def read(self, packet: bytes, source: Source, now_s: float) -> Pixels | Drop | None:
        if len(packet) < _HEADER.size:
            return Drop.SHORT
        flags, number, data_type, device, offset, length = _HEADER.unpack_from(packet)
        channels = self._channels_of_type.get(data_type >> 3 & 7)
        if (
            flags & (_VERSION_BITS | _STORAGE | _REPLY | _QUERY) != _VERSION_1
            or _FIRST_CONTROL_ID <= device < _ALL_DEVICES_ID
            or channels is None
            or data_type & 7 > _EIGHT_BITS
        ):
            return Drop.FOREIGN
        start = _HEADER.size + (_TIMECODE_BYTES if flags & _TIMECODE else 0)
        if length > _MAX_DATA_BYTES or len(packet) > start + length:
            return Drop.OVERSIZED
        if len(packet) < start + length:
            return Drop.SHORT
        if fault := self._order.fault(number & 15, offset, packet, source, now_s):
            return fault
        self._write(offset - self._first, packet[start:], channels)
        if not self._is_changed:
            return Drop.OTHER_CHANNELS
        # Some senders never push, so every packet shows until one does.
        self._sender_pushes |= bool(flags & _PUSH)
        if self._sender_pushes and not flags & _PUSH:
            return None
        self._is_changed = False
        return Pixels(self._data, self._channels)

    def _write(self, offset: int, data: bytes, channels: int) -> None:
        start, end = max(offset, 0), min(offset + len(data), channels * self._pixels)
        if start < end:
            if channels != self._channels:
                self._channels, self._data = channels, bytearray(channels * self._pixels)
            self._data[start:end] = data[start - offset : end - offset]
            self._is_changed = True


PROTOCOL = InputProtocol(
    kind=Kind.PIXELS,
    settings={"start_channel": whole(1, 2**32, 1), "channels": choice("rgb", "rgbw"), **udp_settings(4048)},
    decoder=DdpDecoder,
)
