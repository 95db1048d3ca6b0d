"""The fields that messages and the fallback are made of, as bytes and back."""

from collections.abc import Iterable
from struct import Struct
from typing import NamedTuple, Self

from ..engine.model.chips import Framing, Line, Timing

U8, U16, U32 = Struct("<B"), Struct("<H"), Struct("<I")
SETTINGS = Struct("<B4IHB")
"""An output, its timing, its length in bytes, and the bytes of a pixel."""
MAX_PIXEL_BYTES = 10
MAX_HEADER_BYTES, MAX_TRAILER_BYTES = 8, 4
FEWEST_PIXELS_PER_EXTRA_BYTE = 16

_FRAMING = Struct("<BBB")


class Shape(NamedTuple):
    """What an output with a fixed timing fixes of a framing."""

    line: Line = Line.IDLE_LOW
    header_bytes: int = 0
    trailer_bytes: int = 0
    pixels_per_extra_byte: int = 0

    @classmethod
    def of(cls, framing: Framing) -> Self:
        return cls(framing.line, len(framing.header), len(framing.trailer), framing.pixels_per_extra_byte)


PLAIN_SHAPE = Shape()


def figures(timing: Timing) -> tuple[int, int, int, int]:
    return timing.t0h_ns, timing.t1h_ns, timing.period_ns, timing.reset_ns


def mask_of(numbers: Iterable[int]) -> int:
    """Return a bit for each of these pins or outputs. Bit 0 is number 1."""
    return sum(1 << (number - 1) for number in numbers)


def numbers_in(mask: int) -> frozenset[int]:
    return frozenset(bit + 1 for bit in range(mask.bit_length()) if mask >> bit & 1)


def counted(data: bytes) -> bytes:
    """Return bytes after their number, as `Reader.counted` takes them."""
    return U8.pack(len(data)) + data


def framing_bytes(framing: Framing) -> bytes:
    numbers = _FRAMING.pack(framing.line, framing.pixel_mark, framing.pixels_per_extra_byte)
    return numbers + counted(framing.header) + counted(framing.trailer)


class Reader:
    """Takes fields from the front of a payload. Raises `struct.error` past its end, or `ValueError`."""

    def __init__(self, payload: bytes) -> None:
        self._payload = payload
        self._position = 0

    def take(self, fields: Struct) -> tuple[int, ...]:
        values = fields.unpack_from(self._payload, self._position)
        self._position += fields.size
        return values

    def raw(self, length: int) -> bytes:
        self._position += length
        if self._position > len(self._payload):
            raise ValueError("the payload is too short")
        return self._payload[self._position - length : self._position]

    def counted(self) -> bytes:
        return self.raw(*self.take(U8))

    def text(self) -> str:
        return str(self.counted(), errors="replace")

    def framing(self) -> Framing:
        line, mark, each = self.take(_FRAMING)
        header, trailer = self.counted(), self.counted()
        if (
            len(header) > MAX_HEADER_BYTES
            or len(trailer) > MAX_TRAILER_BYTES
            or 0 < each < FEWEST_PIXELS_PER_EXTRA_BYTE
        ):
            raise ValueError("a bridge has no room for this framing")
        return Framing(Line(line), header, trailer, each, mark)

    @property
    def is_finished(self) -> bool:
        return self._position == len(self._payload)

    def rest(self) -> bytes:
        return self._payload[self._position :]
