"""Finds out about a strip by lighting it and asking what is seen: its speed, order and length; its white."""

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache
from itertools import permutations
from math import sqrt
from typing import NamedTuple

from ..model.chips import CHIPS, FAST, FULL_GAIN, SLOW, Chip, Timing
from ..model.layout import MAX_PIXELS, ORDER_MONO, Balance
from ..model.leds import UNUSED
from .probe import Probe

COLOURS = {"red": "r", "green": "g", "blue": "b", "white": "w", "cold_white": "c"}
NOTHING = "nothing"
GLARE = "glare"
"""Bright white or changing colours: chips that get no data, or fast ones under slow timing."""

_DIM = 48
# Every 12th byte is the same channel of a pixel, whether pixels have three bytes or four.
_CHANNEL_STRIDE = 12
# Where pixels may also have five or six bytes, that holds for every 60th.
_WIDE_CHANNEL_STRIDE = 60
_CHANNEL_SPOTS = 3
# The second byte tells a single-colour strip, and the fourth whether a new pixel has begun.
_CHANNEL_BYTES = (0, 1, 3, 4, 2, 5)
# No two lit pixels are neighbours, since a chip may drive several LEDs and its end can't be seen.
_LENGTH_STRIDES = (100, 10, 2, 1)


class Question(StrEnum):
    """What the guide asks the user about the strip."""

    LIT = "lit"
    """Does anything light, and in what colour?"""
    LIT_SLOWLY = "lit_slowly"
    COLOUR = "colour"
    COUNT = "count"
    """How many spots are lit?"""
    TROUBLE = "trouble"
    """The answers fit no strip. Any answer starts again."""


@dataclass(frozen=True, slots=True)
class Findings:
    """What the answers have shown the strip to be."""

    chip: str
    order: str
    pixels: int
    timing: Timing | None


class _Strip(NamedTuple):
    """A strip that the guide may be looking at."""

    order: str
    looks: str
    """The LED that each of its first bytes lights, as its user names it."""


@cache
def _strips(wide_pixels: bool) -> list[_Strip]:
    strips = []
    for leds in ("rgb", "rgbw", "wcx", *(("rgbwc", "rgbwcx") if wide_pixels else ())):
        for order in map("".join, permutations(leds)):
            # The user may call a strip's only white LED a cold one.
            for looks in {order} if "c" in order else {order, order.replace("w", "c")}:
                strips.append(_Strip(order, looks * 2))
                if len(order) < 5:
                    strips.append(_Strip(order, looks + UNUSED * 3))  # It has a single pixel.
    return strips


@dataclass(slots=True)
class StripGuide:
    """Show `probe`, ask `question` and pass on the answer, until there are `findings`.

    `only_timing` is for an output that can send no other. `known_pixels` saves the questions about length.
    `wide_pixels` says that the bridge can send five or six bytes a pixel, which takes more questions.
    `chip` is for one that plain bytes can't light, so that the user has named it.
    """

    max_bytes: int
    only_timing: Timing | None = None
    known_pixels: int | None = None
    wide_pixels: bool = False
    chip: Chip | None = None
    _slow: bool = False
    _second_first: bool = False
    """Whether to begin with the second byte. After a dark attempt, the first may be one that is unused."""
    _trouble: bool = False
    _seen: dict[int, str] = field(default_factory=dict)
    """By byte, the LED that it has lit."""
    _order: str | None = None
    _counts: list[int] = field(default_factory=list)

    @property
    def question(self) -> Question:
        if self._trouble:
            return Question.TROUBLE
        if self._order:
            return Question.COUNT
        if self._seen:
            return Question.COLOUR
        return Question.LIT_SLOWLY if self._slow else Question.LIT

    @property
    def round(self) -> int:
        """Counts the questions of one kind, which would otherwise look as if nothing had happened."""
        return 1 + len(self._counts if self._order else self._seen)

    @property
    def timing(self) -> Timing:
        return self.only_timing or (SLOW if self._slow else FAST)

    @property
    def channels(self) -> int:
        return len(self._order or (self.chip.order if self.chip else "rgb"))

    @property
    def probe(self) -> Probe:
        """`data` as the chip takes it."""
        data, channels, chip = self.data, self.channels, self.chip or CHIPS["fast"]
        gain = bytes([chip.framing.pixel_mark | FULL_GAIN]) if chip.has_gain else b""
        size, repeats = chip.bytes_for(channels), chip.bits // 8
        wire = bytearray(gain.ljust(size, b"\0") * (len(data) // channels))
        for byte in range(channels * repeats):
            wire[len(gain) + byte :: size] = data[byte // repeats :: channels]
        return Probe(self.timing, bytes(wire), size, chip.framing)

    @property
    def _fitting(self) -> list[_Strip]:
        """The strips that fit the answers. No slow chip has more than four channels."""
        strips = _strips(self.wide_pixels and not self._slow)
        if self.chip:
            strips = [each for each in strips if len(each.order) == len(self.chip.order)]
        return [each for each in strips if all(each.looks[byte] == led for byte, led in self._seen.items())]

    @property
    def _next_byte(self) -> int | None:
        """The first byte that tells some of the fitting strips apart."""
        fitting = self._fitting
        in_turn = (1, *_CHANNEL_BYTES) if self._second_first else _CHANNEL_BYTES
        return next((byte for byte in in_turn if len({strip.looks[byte] for strip in fitting}) > 1), None)

    @property
    def data(self) -> bytes:
        """A few dim spots. The black after them blanks the rest, which may be white from power-up."""
        length = self._max_pixels * self.channels
        if self._slow and not self._order:
            # Should the strip be a fast one after all, each pixel that this reaches goes full white.
            length = min(length, _CHANNEL_SPOTS * _CHANNEL_STRIDE)
        if self._order:
            first = len(self._order) - len(self._order.lstrip(UNUSED))
            lit = [(pixel - 1) * self.channels + first for pixel in self.spots]
        elif self._trouble:
            lit = []
        else:
            stride = _WIDE_CHANNEL_STRIDE if self.wide_pixels and not self._slow else _CHANNEL_STRIDE
            first = self._next_byte or 0
            lit = [first + spot * stride for spot in range(_CHANNEL_SPOTS)]
        data = bytearray(length)
        for byte in lit:
            if byte < length:
                data[byte] = _DIM
        return bytes(data)

    @property
    def _max_pixels(self) -> int:
        size = self.chip.bytes_per_pixel if self.chip else self.channels
        return min(MAX_PIXELS, self.max_bytes // size)

    @property
    def _least_pixels(self) -> int:
        return 1 + sum(count * stride for count, stride in zip(self._counts, _LENGTH_STRIDES, strict=False))

    @property
    def spots(self) -> range:
        """The pixels that are lit for counting: those of them that exist narrow the length down."""
        asked, least = len(self._counts), self._least_pixels
        too_many = min(self._max_pixels + 1, least + (MAX_PIXELS, *_LENGTH_STRIDES)[asked])
        return range(least + _LENGTH_STRIDES[asked], too_many, _LENGTH_STRIDES[asked])

    @property
    def findings(self) -> Findings | None:
        if not self._order or not (self.known_pixels or len(self._counts) == len(_LENGTH_STRIDES)):
            return None
        pixels = self.known_pixels or self._least_pixels
        if self.chip:
            return Findings(self.chip.id, self._order, pixels, None)
        chip = next(
            chip
            for chip in ("fast", "slow", *CHIPS)
            if CHIPS[chip].is_plain
            and not CHIPS[chip].windows.violation(self.timing)
            and self.channels in CHIPS[chip].channel_counts
        )
        timing = self.timing if chip == "custom" else None
        return Findings(chip, self._order, pixels, timing)

    def see(self, seen: str) -> None:
        """Take a colour, `NOTHING` or `GLARE`."""
        if seen in COLOURS or (seen == NOTHING and self._seen):
            self._seen[self._next_byte or 0] = COLOURS.get(seen, UNUSED)
            self._work_out_order()
        elif seen == NOTHING and self.question is Question.LIT and not self.only_timing:
            self._slow = True
        else:
            self._second_first ^= seen == NOTHING
            self._give_up()

    def count(self, spots: int) -> None:
        self._counts.append(spots)
        self._skip_empty_counts()

    def restart(self) -> None:
        self._slow, self._trouble, self._seen, self._order, self._counts = False, False, {}, None, []

    def _give_up(self) -> None:
        self.restart()
        self._trouble = True

    def _work_out_order(self) -> None:
        seen = list(self._seen.values())
        if self.channels == 3 and len(seen) == 2 and seen[0] == seen[1] != UNUSED:
            self._order = ORDER_MONO
        elif len(orders := {strip.order for strip in self._fitting}) == 1:
            (self._order,) = orders
        elif not orders or self._next_byte is None:
            self._give_up()
        if self._order:
            self._skip_empty_counts()

    def _skip_empty_counts(self) -> None:
        while len(self._counts) < len(_LENGTH_STRIDES) and not self.spots:
            self._counts.append(0)


TINTS = {
    "red": (1, 0, 0),
    "yellow": (0, 0, -1),
    "green": (0, 1, 0),
    "cyan": (-1, 0, 0),
    "blue": (0, 0, 1),
    "pink": (0, -1, 0),
}
"""What there is too much of, or too little, in a white that looks so."""

_FIRST_FACTOR = 1.25
_FINEST_FACTOR = 1.02
_LEAST_SHARE = 0.05


class WhiteGuide:
    """Moves a white balance away from the tint that is seen, in finer steps once it has overshot."""

    def __init__(self, balance: Balance) -> None:
        self.balance = balance
        self._factors = [_FIRST_FACTOR] * 3
        self._last = [0, 0, 0]

    def see(self, tint: str) -> None:
        shares = []
        for channel, excess in enumerate(TINTS[tint]):
            if excess * self._last[channel] < 0:
                self._factors[channel] = max(_FINEST_FACTOR, sqrt(self._factors[channel]))
            self._last[channel] = excess or self._last[channel]
            shares.append(max(_LEAST_SHARE, self.balance[channel]) / self._factors[channel] ** excess)
        # The strongest channel stays at full, so that no brightness is given away.
        red, green, blue = (round(max(_LEAST_SHARE, share / max(shares)), 3) for share in shares)
        self.balance = red, green, blue
