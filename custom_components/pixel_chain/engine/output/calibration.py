"""How brightness and colour become drive levels on one kind of strip."""

from functools import lru_cache
from math import floor
from typing import NamedTuple

from ..model.colour import MAX_BRIGHTNESS, Tint
from ..model.layout import ORDER_TIED, SINGLE_COLOUR_ORDERS, Balance, Chain, Segment

FULL = 255
NEUTRAL: Balance = (1.0, 1.0, 1.0)
_TELLING_SHARE = 0.15
"""A channel with this share of the strongest decides the hue, so it is never rounded away."""

type Light = tuple[float, float, float, float]
"""Red, green and blue in bytes, and the level that full white would have at the same brightness."""


class Calibration(NamedTuple):
    """The figures of one segment on one chain that turn a look into bytes."""

    gamma: float
    balance: Balance
    floor: float
    """The strongest channel at brightness 1, in bytes."""
    single_colour: bool
    steps_per_byte: int
    """Three where a chip's outputs are tied: one of them can step while the others wait."""

    @classmethod
    def of(cls, chain: Chain, segment: Segment | None) -> Calibration:
        order = (segment and segment.order) or chain.order
        single_colour = order in SINGLE_COLOUR_ORDERS
        balance = NEUTRAL if single_colour else (segment and segment.white_balance) or chain.white_balance
        steps = 3 if order == ORDER_TIED else 1
        return cls(chain.gamma, balance, chain.floor / steps, single_colour, steps)

    def level(self, brightness: float) -> float:
        """Brightness 1 is the floor, and gamma spans the rest."""
        if brightness <= 1:
            return self.floor * brightness
        share: float = ((brightness - 1) / (MAX_BRIGHTNESS - 1)) ** self.gamma
        return self.floor + (FULL - self.floor) * share

    def shares(self, tint: Tint) -> Tint:
        """Return the part of the level that each channel gets."""
        if self.single_colour:
            return NEUTRAL
        (red, green, blue), gamma, balance = tint, self.gamma, self.balance
        return red**gamma * balance[0], green**gamma * balance[1], blue**gamma * balance[2]


@lru_cache(maxsize=256)
def resting_light(calibration: Calibration, brightness: float, tint: Tint) -> Light:
    """Return a plain look in whole steps, so that all its pixels are equal."""
    level, shares = calibration.level(max(brightness, 1)), calibration.shares(tint)
    telling, steps = max(shares) * _TELLING_SHARE, calibration.steps_per_byte
    lit = min(brightness, 1)
    red, green, blue = (
        lit * max(floor(level * share * steps + 0.5), share > telling) / steps for share in shares
    )
    return red, green, blue, lit * level
