"""What the datasheets say about each chip. To add a chip, add a row to `CHIPS`."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import IntEnum
from math import inf

type Window = tuple[float, float]
"""The least and the greatest value that a chip accepts, both included."""

ANY: Window = (0, inf)
BITS_PER_BYTE = 8
MAX_CHANNELS = 6
FULL_GAIN = 31
"""The greatest value of the five brightness bits in an APA102's pixel."""


@dataclass(frozen=True, slots=True)
class Timing:
    """A waveform: how long the pulses of a 0 and a 1 are, how long a bit lasts, and the rest between frames.

    On a clocked line, the clock is high from `t0h_ns` to `t1h_ns` of each bit.
    """

    t0h_ns: int
    t1h_ns: int
    period_ns: int
    reset_ns: int = 300_000

    def frame_s(self, length_bytes: int) -> float:
        """Return the time from the start of one frame to the start of the next."""
        return (length_bytes * BITS_PER_BYTE * self.period_ns + self.reset_ns) / 1e9


@dataclass(frozen=True, slots=True)
class Windows:
    """The waveforms that a chip reads at DIN."""

    t0h_ns: Window = ANY
    t1h_ns: Window = ANY
    period_ns: Window = ANY
    reset_ns: Window = ANY
    t0l_ns: Window = ANY
    t1l_ns: Window = ANY

    def violation(self, timing: Timing) -> tuple[str, int, Window] | None:
        """Return the name, value and window of the first figure that the chip would not accept."""
        figures = (
            ("T0H", timing.t0h_ns, self.t0h_ns),
            ("T1H", timing.t1h_ns, self.t1h_ns),
            ("period", timing.period_ns, self.period_ns),
            ("reset", timing.reset_ns, self.reset_ns),
            ("T0L", timing.period_ns - timing.t0h_ns, self.t0l_ns),
            ("T1L", timing.period_ns - timing.t1h_ns, self.t1l_ns),
        )
        return next((row for row in figures if not row[2][0] <= row[1] <= row[2][1]), None)


class Line(IntEnum):
    """How bits travel."""

    IDLE_LOW = 0
    IDLE_HIGH = 1
    """The same waveform, inverted."""
    CLOCKED = 2
    """A second pin is the clock. It idles low, and a bit is read as it rises."""


@dataclass(frozen=True, slots=True)
class Framing:
    """What a bridge must know to put pixels on the wire, and to make dark ones."""

    line: Line = Line.IDLE_LOW
    header: bytes = b""
    trailer: bytes = b""
    pixels_per_extra_byte: int = 0
    """If not 0, the trailer is followed by a zero byte for every so many pixels, rounded up."""
    pixel_mark: int = 0
    """The first byte of a dark pixel. Its others are 0."""

    def dark(self, pixels: int, bytes_per_pixel: int) -> bytes:
        """Return so many dark pixels."""
        return bytes([self.pixel_mark]).ljust(bytes_per_pixel, b"\0") * pixels

    def wrap(self, data: bytes, bytes_per_pixel: int) -> bytes:
        """Return the whole frame that carries these pixels."""
        pixels, each = len(data) // bytes_per_pixel, self.pixels_per_extra_byte
        return self.header + data + self.trailer + bytes(-(-pixels // each) if each else 0)


PLAIN = Framing()


@dataclass(frozen=True, slots=True)
class Currents:
    """The currents that a chip can be told to drive, and the framing that tells it each one's number."""

    lowest_ma: float
    highest_ma: float
    step_ma: float
    framing: Callable[[int], Framing]


@dataclass(frozen=True, slots=True)
class Chip:
    """One kind of driver chip."""

    id: str
    label: str
    timing: Timing
    windows: Windows
    channel_ma: float
    idle_ma: float
    order: str = "rgb"
    can_tie_outputs: bool = False
    demo_when_quiet: bool = False
    white_at_power_up: bool = False
    bits: int = 8
    """Of each channel. The high byte goes first."""
    wire: Framing | Currents = PLAIN
    own_gamma: float = 1
    """The curve that the chip applies to its bytes. The chain's gamma includes it."""
    first_byte_max: int = 255
    """A pixel that begins with a greater byte would be read as a command."""
    aliases: tuple[str, ...] = ()

    @property
    def framing(self) -> Framing:
        """The framing at its usual current."""
        return self.framing_at(self.channel_ma)

    def framing_at(self, channel_ma: float) -> Framing:
        """Return its framing. A chip that is told its current gets the highest that is not above this."""
        wire = self.wire
        if isinstance(wire, Framing):
            return wire
        above_ma = min(max(channel_ma, wire.lowest_ma), wire.highest_ma) - wire.lowest_ma
        return wire.framing(int(round(above_ma / wire.step_ma, 6)))

    @property
    def has_gain(self) -> bool:
        """Whether each pixel begins with a byte of its own: the mark, and five bits of brightness."""
        return isinstance(self.wire, Framing) and self.wire.pixel_mark != 0

    @property
    def is_plain(self) -> bool:
        """Whether its frames are one byte for each channel and nothing else, on a line that idles low."""
        return self.bits == BITS_PER_BYTE and self.wire == PLAIN

    @property
    def steps_per_byte(self) -> int:
        """How many levels it has for each of an 8-bit chip's."""
        return FULL_GAIN if self.has_gain else ((1 << self.bits) - 1) // 255

    def bytes_for(self, channels: int) -> int:
        """Return the size on the wire of a pixel with so many channels."""
        return channels * self.bits // BITS_PER_BYTE + self.has_gain

    @property
    def bytes_per_pixel(self) -> int:
        """The size of a pixel in its usual order."""
        return self.bytes_for(len(self.order))

    @property
    def channel_counts(self) -> range:
        """How many channels a pixel may have. Plain three-channel chips have four-channel namesakes."""
        if self.id in _WITHOUT_MARKING:
            return range(3, MAX_CHANNELS + 1)
        return range(len(self.order), max(len(self.order), 4 if self.is_plain else 3) + 1)


def _tm1814_framing(current: int) -> Framing:
    """Each of the four channels' currents, and then their complements."""
    return Framing(Line.IDLE_HIGH, bytes([current] * 4 + [current ^ 0xFF] * 4))


def _sm16825_framing(current: int) -> Framing:
    """Five bits for each of the five channels' currents, and then seven that keep the chip awake."""
    return Framing(trailer=int(f"{current:05b}" * 5 + "0011111", 2).to_bytes(4))


FAST = Timing(330, 920, 1250)
SLOW = Timing(700, 1800, 2500)

# The datasheets give 2500 ns no tolerance; 4 % is our own rule.
_SLOW_PERIOD: Window = (2400, 2600)
# A low of more than 20 ms may start these chips' own colour demo.
_TM1804B = Windows((310, 410), (650, 1000), (1250, 2500), (200_000, 20_000_000))
_SK6812 = Windows((150, 450), (450, 750), (1100, 1400), (80_000, inf), (750, 1050), (450, 750))
_WS2814 = Windows((220, 380), (580, 1000), (1250, inf), (280_000, inf), (580, 1000), (580, 1000))
_WS2813 = Windows((300, 380), (750, 1000), (950, 1550), (300_000, inf), (580, 1600), (300, 420))
_WS2815 = Windows((220, 380), (580, 1600), ANY, (280_000, inf), (580, 1600), (220, 420))
_UCS_TIMING = Timing(400, 850, 1300)
_UCS = Windows((250, 550), (700, 1000), (1250, inf), (48_000, inf), (850, inf), (400, inf))
# Each chip delays the data by half a clock, hence the extra bytes. An SK9822 latches on the trailer.
_APA102 = Framing(Line.CLOCKED, bytes(4), bytes(4), pixels_per_extra_byte=16, pixel_mark=0xE0)

# fmt: off
CHIPS: dict[str, Chip] = {chip.id: chip for chip in (
    Chip("tm1803", "TM1803", SLOW, Windows((500, 900), (1600, 2000), _SLOW_PERIOD, (24_000, inf)), 40, 3),
    Chip("tm1804", "TM1804 (SET open)", Timing(360, 720, 1250),
         Windows((300, 390), (650, 1000), (1250, 2500), (40_000, inf)), 40, 3),
    Chip("tm1804_slow", "TM1804 (SET to VDD)", Timing(720, 1440, 2500),
         Windows((600, 780), (1300, 2000), _SLOW_PERIOD, (40_000, inf)), 40, 3),
    Chip("tm1804b", "TM1804B", Timing(360, 720, 1250), _TM1804B, 18, 1.2,
         can_tie_outputs=True, demo_when_quiet=True),
    Chip("tm1923", "TM1923", Timing(360, 720, 1250), replace(_TM1804B, t0h_ns=(250, 410)), 18, 1.65,
         can_tie_outputs=True, demo_when_quiet=True),
    Chip("tc1903", "TC1903", Timing(320, 920, 1250),
         Windows((250, 350), (850, 950), ANY, (80_000, inf), (850, 950), (250, 350)), 17, 2,
         white_at_power_up=True),
    # Where revisions of a datasheet differ under one marking, the windows are what they share.
    Chip("ws2811", "WS2811", Timing(300, 675, 1275),
         Windows((220, 380), (580, 750), ANY, (280_000, inf), (850, 1000), (580, 800)), 18.5, 0.7),
    Chip("ws2812b", "WS2812B", Timing(325, 875, 1250),
         Windows((250, 380), (750, 950), (1100, 1400), (280_000, inf), (750, 1000), (300, 420)), 20, 0.7,
         order="grb", aliases=("ws2812",)),
    Chip("ws2813", "WS2813", Timing(340, 875, 1250, 320_000), _WS2813, 18, 0.7, order="grb"),
    Chip("ws2815", "WS2815", Timing(300, 900, 1250), _WS2815, 10, 2.1, order="grb"),
    Chip("ucs1903", "UCS1903", Timing(250, 1000, 1250),
         Windows((100, 400), (850, 1150), ANY, (24_000, inf), (850, 1150), (100, 400)), 18, 2),
    Chip("sm16703", "SM16703", Timing(300, 900, 1200),
         Windows((250, 350), (850, 950), ANY, (80_000, inf), (850, 950), (250, 350)), 17, 2),
    Chip("sk6812", "SK6812", Timing(320, 700, 1300), _SK6812, 20, 1, order="grb"),
    Chip("sk6812_rgbw", "SK6812 RGBW", Timing(320, 700, 1300), replace(_SK6812, period_ns=(650, 1850)), 20, 1,
         order="grbw"),
    Chip("ws2814", "WS2814", Timing(325, 675, 1300), _WS2814, 18, 2, order="wrgb"),
    Chip("ws2805", "WS2805", Timing(325, 675, 1300), _WS2814, 18, 2, order="grbwc"),
    Chip("fw1906", "FW1906", Timing(360, 720, 1250),
         replace(_TM1804B, reset_ns=(200_000, inf)), 18, 3, order="grbcwx", white_at_power_up=True),
    Chip("ws2818", "WS2818", Timing(340, 875, 1250, 320_000), _WS2813, 16, 2.1, aliases=("ws2818b",)),
    Chip(
"gs8208", "GS8208", Timing(300, 900, 1250, 320_000),
_WS2815, 15, 2.5, demo_when_quiet=True, own_gamma=2.2,
    ),
    Chip("apa106", "APA106", Timing(350, 1360, 1710),
         Windows((200, 500), (1210, 1510), ANY, (50_000, inf), (1210, 1510), (200, 500)), 20, 1),
    Chip("ucs2903", "UCS2903", _UCS_TIMING, _UCS, 18, 3),
    Chip("ucs2904", "UCS2904", _UCS_TIMING, _UCS, 18, 3, order="rgbw", aliases=("ucs2904b",)),
    Chip("ucs8903", "UCS8903", _UCS_TIMING, _UCS, 18, 3, bits=16),
    Chip("ucs8904", "UCS8904", _UCS_TIMING, _UCS, 18, 3, order="rgbw", bits=16, aliases=("ucs8904b",)),
    Chip("sm16825", "SM16825", Timing(325, 875, 1250),
         Windows((200, 400), (800, 1000), ANY, (200_000, inf), (800, inf), (200, inf)), 10.2, 3,
         order="rgbcw", bits=16, wire=Currents(10.2, 310, 10.1, _sm16825_framing), aliases=("sm16825e",)),
    Chip("ws2816", "WS2816", Timing(260, 675, 1250),
         Windows((200, 320), (520, 800), ANY, (280_000, inf), (800, 1200), (480, 1000)), 20, 6,
         order="grb", bits=16, aliases=("ws2816b", "ws2816c")),
    Chip("tm1814", "TM1814", Timing(360, 720, 1250), _TM1804B, 18, 3,
         order="wrgb", demo_when_quiet=True, wire=Currents(6.5, 38, 0.5, _tm1814_framing)),
    # This header says to listen to DIN alone, and not to the backup input.
    Chip("tm1914", "TM1914", Timing(360, 720, 1250), _TM1804B, 18, 3, demo_when_quiet=True,
         wire=Framing(Line.IDLE_HIGH, bytes.fromhex("fffff5 00000a")), aliases=("tm1914a",)),
    Chip("tm1829", "TM1829", Timing(300, 800, 1250),
         Windows((150, 450), (650, 950), (1200, 2500), (200_000, inf)), 20, 3,
         order="brg", wire=Framing(Line.IDLE_HIGH), first_byte_max=254),
    Chip("apa102", "APA102", Timing(125, 375, 500), Windows(period_ns=(50, inf)), 22, 1,
         order="bgr", wire=_APA102, aliases=("apa102c", "dotstar")),
    Chip("sk9822", "SK9822", Timing(125, 375, 500), Windows(period_ns=(50, inf)), 20, 1,
         order="bgr", wire=_APA102),
    Chip("ws2801", "WS2801", Timing(250, 750, 1000, 1_000_000),
         Windows(period_ns=(40, inf), reset_ns=(500_000, inf)), 20, 1.5, wire=Framing(Line.CLOCKED)),
    # An unknown marking must suit every TM and TC chip of its speed, and may draw as much as the hungriest.
    Chip("fast", "Unknown, 800 kbit/s", FAST,
         Windows((310, 350), (850, 950), (1250, 2500), (200_000, 20_000_000), (850, 950), (250, 350)), 40, 3,
         can_tie_outputs=True),
    Chip("slow", "Unknown, 400 kbit/s", SLOW,
         Windows((600, 780), (1600, 2000), _SLOW_PERIOD, (40_000, inf)), 40, 3),
    Chip("custom", "Custom timing", FAST, Windows(), 20, 1, can_tie_outputs=True),
)}
# fmt: on

_COMMON = ("ws2812b", "ws2811", "sk6812_rgbw", "ws2815", "ws2814", "ws2805")
_WITHOUT_MARKING = ("fast", "slow", "custom")
LABELS = {
    chip_id: CHIPS[chip_id].label
    for chip_id in (*_COMMON, *sorted(CHIPS.keys() - _WITHOUT_MARKING), *_WITHOUT_MARKING)
}
"""By id, in the order of a list to choose from: the common chips first."""
