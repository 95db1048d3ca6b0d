"""E1.31, or sACN: DMX universes of up to 512 bytes, one to a packet. Sections are the 2018 edition's."""

from math import inf
import struct

from ..protocol import (
    ORDER_HOLDS_S,
    SENDER_LOST_S,
    Drop,
    Goodbye,
    InputProtocol,
    Kind,
    Pixels,
    Settings,
    Source,
    choice,
    udp_settings,
    whole,
)

_PREAMBLE = b"\x00\x10\x00\x00ASC-E1.17\0\0\0"
_DATA_VECTOR = b"\0\0\0\x04"
"""Marks a packet of data. A receiver may ignore the others, for synchronisation and discovery."""
_HEADER = struct.Struct(">22x16s2xI64xB2xBBH2x6sHB")
_FRAMING_VECTOR, _DMP_FIELDS = 2, b"\x02\xa1\x00\x00\x00\x01"
_PREVIEW, _TERMINATED = 0x80, 0x40
_MAX_UNIVERSE, _MAX_PRIORITY = 63_999, 200
_FULL_UNIVERSE, _WHOLE_RGB_PIXELS = 512, 510
_LATE_STEPS = 20
"""A sequence number that is this far behind, or further, is taken to be ahead (6.7.2)."""


def _universes(settings: Settings, pixels: int, size: int) -> range:
    """Return those that hold a light's bytes."""
    first = settings["start_channel"] - 1
    last = first + pixels * len(settings["channels"]) - 1
    start = settings["universe"] + first // size
    return range(start, min(settings["universe"] + last // size, _MAX_UNIVERSE) + 1 if pixels else start)


def _first_size(settings: Settings) -> int:
    size: int | None = settings["universe_size"]
    return size or (_WHOLE_RGB_PIXELS if settings["channels"] == "rgb" else _FULL_UNIVERSE)


class E131Decoder:
    """Collects one light's universes from the source with the highest priority."""

    def __init__(self, settings: Settings, pixels: int) -> None:
        self._settings, self._pixels, self._channels = settings, pixels, len(settings["channels"])
        self._data = bytearray(pixels * self._channels)
        self._source, self._priority, self._heard_s = b"", 0, -inf
        self._numbers: dict[int, int] = {}
        """The last sequence number of each universe."""
        self._set_size(_first_size(settings))

    def _set_size(self, size: int) -> None:
        self._size, self._universes = size, _universes(self._settings, self._pixels, size)
        self._last_universe = self._universes.stop - 1
        """The one that completes a frame."""

    def read(self, packet: bytes, source: Source, now_s: float) -> Pixels | Drop | Goodbye:
        if not _PREAMBLE.startswith(packet[:16]) or not _DATA_VECTOR.startswith(packet[18:22]):
            return Drop.FOREIGN
        if len(packet) < _HEADER.size:
            return Drop.SHORT
        sender, vector, priority, number, options, universe, dmp, count, code = _HEADER.unpack_from(packet)
        # The count includes the start code. Any code but 0 announces something other than levels.
        if (vector, dmp, code) != (_FRAMING_VECTOR, _DMP_FIELDS, 0) or options & _PREVIEW or not count:
            return Drop.FOREIGN
        if count - 1 > _FULL_UNIVERSE or len(packet) > _HEADER.size + _FULL_UNIVERSE:
            return Drop.OVERSIZED
        if len(slots := packet[_HEADER.size : _HEADER.size + count - 1]) < count - 1:
            return Drop.SHORT
        if universe not in self._universes:
            return Drop.OTHER_CHANNELS
        if not self._admits(sender, min(priority, _MAX_PRIORITY), options, now_s):
            return Drop.OTHER_SENDER
        if fault := self._order_fault(universe, number, now_s):
            return fault
        if options & _TERMINATED:
            return Goodbye()
        self._write(universe, slots)
        return Pixels(self._data, self._channels, is_whole=universe >= self._last_universe)

    def _admits(self, sender: bytes, priority: int, options: int, now_s: float) -> bool:
        if sender != self._source:
            is_held = now_s - self._heard_s < SENDER_LOST_S and priority <= self._priority
            if is_held or options & _TERMINATED:
                return False
            self._source = sender
            self._numbers.clear()
            self._set_size(_first_size(self._settings))
        self._priority = priority
        return True

    def _order_fault(self, universe: int, number: int, now_s: float) -> Drop | None:
        if (last := self._numbers.get(universe)) is not None:
            behind = (last - number) % 256
            if behind < _LATE_STEPS and now_s - self._heard_s <= ORDER_HOLDS_S:
                return Drop.REORDERED if behind else Drop.REPEATED
            # A second round has begun, so the sender has shown how many universes it fills.
            self._last_universe = max(self._numbers)
        self._numbers[universe], self._heard_s = number, now_s
        return None

    def _write(self, universe: int, slots: bytes) -> None:
        # Hyperion fills all 512 bytes. LedFx sends as many, but leaves the last two empty.
        if self._size < _FULL_UNIVERSE and not self._settings["universe_size"] and any(slots[self._size :]):
            self._set_size(_FULL_UNIVERSE)
        offset = (universe - self._settings["universe"]) * self._size - (self._settings["start_channel"] - 1)
        start, end = max(offset, 0), min(offset + min(len(slots), self._size), len(self._data))
        if start < end:
            self._data[start:end] = slots[start - offset : end - offset]


def _multicast_groups(settings: Settings, pixels: int) -> list[str]:
    """Return the address of each universe (9.3.1)."""
    return [
        f"239.255.{each >> 8}.{each & 255}" for each in _universes(settings, pixels, _first_size(settings))
    ]


PROTOCOL = InputProtocol(
    kind=Kind.PIXELS,
    settings={
        "universe": whole(1, _MAX_UNIVERSE, 1),
        "start_channel": whole(1, _FULL_UNIVERSE, 1),
        "universe_size": whole(3, _FULL_UNIVERSE, None),
        "channels": choice("rgb", "rgbw"),
        **udp_settings(5568),
    },
    decoder=E131Decoder,
    multicast_groups=_multicast_groups,
    ranks_senders=True,
)
