"""What a bridge keeps in its flash, to light without us: "The fallback" in docs/dev/protocol.md."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from struct import Struct
from typing import Self
from zlib import crc32

from ..engine.model.chips import Timing
from .fields import SETTINGS, Reader, figures, framing_bytes, mask_of, numbers_in
from .link import OutputConfig

FORMAT_VERSION = 1
MAX_BUTTONS = 8
MAX_ZONES = 256

_COUNTS = Struct("<BBBH")
_BUTTON = Struct("<BBI")
_ZONE = Struct("<IBB")
_SPAN = Struct("<BBHH")


class ButtonKind(IntEnum):
    """What is wired to a pin."""

    PUSH = 1
    SWITCH = 2
    MOTION = 3


class PowerOn(IntEnum):
    """What a zone does when the bridge gets power. With `RESTORE` it is dark until the host lights it."""

    RESTORE = 0
    ON = 1
    OFF = 2


@dataclass(frozen=True, slots=True)
class Button:
    """One pin. `seconds` is how long a motion sensor's zones stay lit after the motion has ended."""

    kind: ButtonKind
    seconds: int = 0


@dataclass(frozen=True, slots=True)
class Span:
    """Neighbouring pixels, counted from 0, and the bytes that each has while it is lit."""

    output: int
    first_pixel: int
    pixels: int
    pixel: bytes


@dataclass(frozen=True, slots=True)
class Zone:
    """Pixels that a bridge switches together. It tells zones apart by the CRC of their `key`."""

    key: str
    power_on: PowerOn = PowerOn.RESTORE
    buttons: frozenset[int] = frozenset()
    spans: tuple[Span, ...] = ()


@dataclass(frozen=True, slots=True)
class Fallback:
    """The outputs that are set up from power-up, the zones on them, and the buttons by their pins, from 1."""

    outputs: Mapping[int, OutputConfig] = field(default_factory=dict)
    zones: tuple[Zone, ...] = ()
    buttons: Mapping[int, Button] = field(default_factory=dict)

    @property
    def size_bytes(self) -> int:
        """What it takes of `BridgeInfo.fallback_bytes`."""
        return len(self.encode())

    def encode(self) -> bytes:
        if not (self.outputs or self.zones or self.buttons):
            return b""
        parts = [_COUNTS.pack(FORMAT_VERSION, len(self.buttons), len(self.outputs), len(self.zones))]
        parts += (_BUTTON.pack(pin, each.kind, each.seconds) for pin, each in sorted(self.buttons.items()))
        for output, config in sorted(self.outputs.items()):
            sizes = config.length_bytes, config.bytes_per_pixel
            parts += SETTINGS.pack(output, *figures(config.timing), *sizes), framing_bytes(config.framing)
        for zone in self.zones:
            parts.append(_ZONE.pack(crc32(zone.key.encode()), zone.power_on, mask_of(zone.buttons)))
        for index, zone in enumerate(self.zones):
            parts += (_SPAN.pack(index, s.output, s.first_pixel, s.pixels) + s.pixel for s in zone.spans)
        return b"".join(parts)

    @classmethod
    def decode(cls, data: bytes) -> Self:
        """Read it as a bridge does, with CRCs for keys. Raises `ValueError` or `struct.error`."""
        if not data:
            return cls()
        reader = Reader(data)
        version, button_count, output_count, zone_count = reader.take(_COUNTS)
        if version != FORMAT_VERSION or zone_count > MAX_ZONES:
            raise ValueError("another version, or too many zones")
        rows = [reader.take(_BUTTON) for _ in range(button_count)]
        buttons = {pin: Button(ButtonKind(kind), seconds) for pin, kind, seconds in rows}
        outputs = {}
        for _ in range(output_count):
            output, *timing, length_bytes, bytes_per_pixel = reader.take(SETTINGS)
            outputs[output] = OutputConfig(Timing(*timing), length_bytes, bytes_per_pixel, reader.framing())
        if (len(buttons), len(outputs)) != (button_count, output_count):
            raise ValueError("a pin or an output comes twice")
        rows = [reader.take(_ZONE) for _ in range(zone_count)]
        spans: list[list[Span]] = [[] for _ in rows]
        while not reader.is_finished:
            zone, output, first, pixels = reader.take(_SPAN)
            config = outputs.get(output)
            if (
                zone >= zone_count
                or not config
                or (first + pixels) * config.bytes_per_pixel > config.length_bytes
            ):
                raise ValueError("a span has no zone, or lies outside its output")
            spans[zone].append(Span(output, first, pixels, reader.raw(config.bytes_per_pixel)))
        for output, config in outputs.items():
            pixels = sum(span.pixels for each in spans for span in each if span.output == output)
            if pixels * config.bytes_per_pixel > config.length_bytes:
                raise ValueError("the spans have more pixels than their output")
        zones = (
            Zone(f"{key:08x}", PowerOn(power_on), numbers_in(pins), tuple(its_spans))
            for (key, power_on, pins), its_spans in zip(rows, spans, strict=True)
        )
        return cls(outputs, tuple(zones), buttons)


NO_FALLBACK = Fallback()
