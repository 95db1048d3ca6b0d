"""Finds out about a strip by lighting it and asking what is seen: its speed, order and length; its white."""

from dataclasses import dataclass, field
from enum import StrEnum
from math import sqrt

from ..model.chips import CHIPS, FAST, SLOW, Timing
from ..model.layout import MAX_PIXELS, ORDER_MONO, Balance

COLOURS = {"red": "r", "green": "g", "blue": "b", "white": "w"}
NOTHING = "nothing"
GLARE = "glare"
"""Bright white or changing colours: chips that get no data, or fast ones under slow timing."""

_DIM = 48
# Every 12th byte is the same channel of a pixel, whether pixels have three bytes or four.
_CHANNEL_STRIDE = 12
_CHANNEL_SPOTS = 3
# The second byte tells a single-colour strip, and the fourth whether a new pixel has begun.
_CHANNEL_BYTES = (0, 1, 3)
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


@dataclass(slots=True)
class StripGuide:
    """Show `data` in `timing`, ask `question` and pass on the answer, until there are `findings`.

    `only_timing` is for an output that can send no other. `known_pixels` saves the questions about length.
    """

    max_bytes: int
    only_timing: Timing | None = None
    known_pixels: int | None = None
    _slow: bool = False
    _trouble: bool = False
    _channels: str = ""
    _order: str | None = None
    _counts: list[int] = field(default_factory=list)

    @property
    def question(self) -> Question:
        if self._trouble:
            return Question.TROUBLE
        if self._order:
            return Question.COUNT
        if self._channels:
            return Question.COLOUR
        return Question.LIT_SLOWLY if self._slow else Question.LIT

    @property
    def round(self) -> int:
        """Counts the questions of one kind, which would otherwise look as if nothing had happened."""
        return 1 + len(self._counts if self._order else self._channels)

    @property
    def timing(self) -> Timing:
        return self.only_timing or (SLOW if self._slow else FAST)

    @property
    def bytes_per_pixel(self) -> int:
        return 4 if self._order and len(self._order) == 4 else 3

    @property
    def data(self) -> bytes:
        """A few dim spots. The black after them blanks the rest, which may be white from power-up."""
        length = self._max_pixels * self.bytes_per_pixel
        if self._slow and not self._order:
            # Should the strip be a fast one after all, each pixel that this reaches goes full white.
            length = min(length, _CHANNEL_SPOTS * _CHANNEL_STRIDE)
        if self._order:
            lit = [(pixel - 1) * self.bytes_per_pixel for pixel in self.spots]
        elif self._trouble:
            lit = []
        else:
            first = _CHANNEL_BYTES[len(self._channels)]
            lit = [first + spot * _CHANNEL_STRIDE for spot in range(_CHANNEL_SPOTS)]
        data = bytearray(length)
        for byte in lit:
            if byte < length:
                data[byte] = _DIM
        return bytes(data)

    @property
    def _max_pixels(self) -> int:
        return min(MAX_PIXELS, self.max_bytes // self.bytes_per_pixel)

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
        chip = next(
            chip for chip in ("fast", "slow", *CHIPS) if not CHIPS[chip].windows.violation(self.timing)
        )
        timing = self.timing if chip == "custom" else None
        return Findings(chip, self._order, self.known_pixels or self._least_pixels, timing)

    def see(self, seen: str) -> None:
        """Take a colour, `NOTHING` or `GLARE`."""
        if seen in COLOURS:
            self._channels += COLOURS[seen]
            self._work_out_order()
        elif seen == NOTHING and self.question is Question.LIT and not self.only_timing:
            self._slow = True
        elif seen == NOTHING and len(self._channels) == 2:
            self._channels += self._channels[0]  # One pixel of three channels has no fourth byte.
            self._work_out_order()
        else:
            self._give_up()

    def count(self, spots: int) -> None:
        self._counts.append(spots)
        self._skip_empty_counts()

    def restart(self) -> None:
        self._slow, self._trouble, self._channels, self._order, self._counts = False, False, "", None, []

    def _give_up(self) -> None:
        self.restart()
        self._trouble = True

    def _work_out_order(self) -> None:
        match tuple(self._channels):
            case first, second if first == second:
                self._order = ORDER_MONO
            case first, second, fourth if fourth == first and "w" not in self._channels:
                (third,) = set("rgb") - {first, second}
                self._order = first + second + third
            case first, second, fourth if fourth not in (first, second):
                (third,) = set("rgbw") - {first, second, fourth}
                self._order = first + second + third + fourth
            case _, _, _:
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
