"""Which LEDs a pixel has. Its order names them: `w` is the only or the warm white, `c` the cold one."""

from typing import NamedTuple

from .layout import SINGLE_COLOUR_ORDERS, Chain, Segment

CHANNELS = "rgbwc"
"""The rows of light on a canvas, in order. A canvas has only as many as its LEDs need."""
UNUSED = "x"
"""In an order, a byte that drives nothing."""

USUAL_WHITES = (2700, 6500)
"""The temperatures of nearly every strip with two whites."""
_EQUAL_PARTS_KELVIN = 6600
"""The white of full red, green and blue."""


def count_whites(order: str) -> int:
    return 1 if order in SINGLE_COLOUR_ORDERS else order.count("w") + order.count("c")


class Leds(NamedTuple):
    """The LEDs of one segment's pixels on one chain."""

    has_colours: bool
    whites: tuple[int, ...]
    """In kelvin, the warm one first. Empty too if there is one white that nobody has described."""
    direct: bool
    """Whether a command may give each LED its own byte."""

    @classmethod
    def of(cls, chain: Chain, segment: Segment | None) -> Leds:
        order = chain.order_of(segment)
        if order in SINGLE_COLOUR_ORDERS:
            return cls(False, (), False)
        count, has_colours = count_whites(order), "r" in order
        direct = chain.direct_white and has_colours and count > 0
        whites = chain.white_kelvin
        if len(whites) != count:
            whites = USUAL_WHITES if count == 2 else (_EQUAL_PARTS_KELVIN,) if direct else ()
        return cls(has_colours, whites, direct)

    @property
    def described(self) -> bool:
        """Whether `whites` are real temperatures."""
        return self.whites != (_EQUAL_PARTS_KELVIN,)

    @property
    def rows(self) -> int:
        """How many of `CHANNELS` it needs."""
        return 3 + len(self.whites)
