"""What the datasheets say about each chip. To add a chip, add a row to `CHIPS`."""

from dataclasses import dataclass, replace
from math import inf

type Window = tuple[float, float]
"""The least and the greatest value that a chip accepts, both included."""

ANY: Window = (0, inf)
BITS_PER_BYTE = 8
MAX_PIXEL_BYTES = 6


@dataclass(frozen=True, slots=True)
class Timing:
    """A waveform: how long a 0 and a 1 are high, how long a bit lasts, and the low between frames."""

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

    @property
    def pixel_bytes(self) -> range:
        """The sizes of a pixel that it may have. Three-channel chips have four-channel namesakes."""
        if self.id in ("fast", "slow", "custom"):
            return range(3, MAX_PIXEL_BYTES + 1)
        return range(len(self.order), max(len(self.order), 4) + 1)


FAST = Timing(330, 920, 1250)
SLOW = Timing(700, 1800, 2500)

# The datasheets give 2500 ns no tolerance; 4 % is our own rule.
_SLOW_PERIOD: Window = (2400, 2600)
# A low of more than 20 ms may start these chips' own colour demo.
_TM1804B = Windows((310, 410), (650, 1000), (1250, 2500), (200_000, 20_000_000))
_SK6812 = Windows((150, 450), (450, 750), (1100, 1400), (80_000, inf), (750, 1050), (450, 750))
_WS2814 = Windows((220, 380), (580, 1000), (1250, inf), (280_000, inf), (580, 1000), (580, 1000))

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
    # Where revisions of a datasheet differ under one marking, the windows are what they share: docs/chips.md.
    Chip("ws2811", "WS2811", Timing(300, 675, 1275),
         Windows((220, 380), (580, 750), ANY, (280_000, inf), (850, 1000), (580, 800)), 18.5, 0.7),
    Chip("ws2812b", "WS2812B", Timing(325, 875, 1250),
         Windows((250, 380), (750, 950), (1100, 1400), (280_000, inf), (750, 1000), (300, 420)), 20, 0.7,
         order="grb"),
    Chip("ws2813", "WS2813", Timing(340, 875, 1250, 320_000),
         Windows((300, 380), (750, 1000), (950, 1550), (300_000, inf), (580, 1600), (300, 420)), 18, 0.7,
         order="grb"),
    Chip("ws2815", "WS2815", Timing(300, 900, 1250),
         Windows((220, 380), (580, 1600), ANY, (280_000, inf), (580, 1600), (220, 420)), 10, 2.1,
         order="grb"),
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
    # An unknown marking must suit every TM and TC chip of its speed, and may draw as much as the hungriest.
    Chip("fast", "Unknown, 800 kbit/s", FAST,
         Windows((310, 350), (850, 950), (1250, 2500), (200_000, 20_000_000), (850, 950), (250, 350)), 40, 3,
         can_tie_outputs=True),
    Chip("slow", "Unknown, 400 kbit/s", SLOW,
         Windows((600, 780), (1600, 2000), _SLOW_PERIOD, (40_000, inf)), 40, 3),
    Chip("custom", "Custom timing", FAST, Windows(), 20, 1, can_tie_outputs=True),
)}
# fmt: on
