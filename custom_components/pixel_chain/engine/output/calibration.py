"""How brightness and colour become drive levels on one kind of strip."""

from functools import lru_cache
from math import floor
from typing import NamedTuple

import numpy as np

from ..model.chips import CHIPS
from ..model.colour import MAX_BRIGHTNESS, Colour, kelvin_of
from ..model.layout import ORDER_TIED, SINGLE_COLOUR_ORDERS, USUAL_FLOOR, Balance, Chain, Segment
from ..model.leds import Leds
from .whites import cold_share, white_mix

FULL = 255
NEUTRAL: Balance = (1.0, 1.0, 1.0)
NIGHT_BRIGHTNESS = 26
"""A night light reaches the floor at this brightness, which is 10 %."""
_TELLING_SHARE = 0.15
"""A channel with this share of the strongest decides the hue, so it is never rounded away."""
_STEPS_OF_16_BITS = 257
_FLOOR_STEPS_OF_16_BITS = 8
"""With 16 bits, each unit of a chain's floor is so many steps: about as much light as one of an APA102."""

type Shares = tuple[float, ...]
"""The part of the level that each row of the canvas gets."""
type Light = tuple[float, ...]
"""Bytes for each row of the canvas, and last the level that full white would have at the same brightness."""


class Calibration(NamedTuple):
    """The figures of one segment on one chain that turn a look into bytes."""

    gamma: float
    balance: Balance
    floor: float
    """The lowest level, in bytes, that a lit pixel at rest has."""
    top: float
    """The level at full brightness."""
    single_colour: bool
    steps_per_byte: int
    """More than 1 with 16 bits, with brightness bits, or where three tied outputs step one after another."""
    leds: Leds
    rows: int
    """How many rows of light its canvas has."""
    floor_brightness: int
    """The brightness that lights every pixel at the floor. A lower one lights fewer."""
    least_lit: float
    """The share of the pixels that brightness 1 lights."""

    @classmethod
    def of(cls, chain: Chain, segment: Segment | None, rows: int) -> Calibration:
        order, leds = chain.order_of(segment), Leds.of(chain, segment)
        balance = (segment and segment.white_balance) or chain.white_balance if leds.has_colours else NEUTRAL
        chip_steps = CHIPS[chain.chip].steps_per_byte
        steps = 3 if order == ORDER_TIED else chip_steps
        lowest = chain.floor * (_FLOOR_STEPS_OF_16_BITS if steps == _STEPS_OF_16_BITS else 1) / steps
        floor_brightness, least_lit = 1, 1.0
        if segment and segment.night_light and segment.pixels > 1:
            floor_brightness, least_lit = NIGHT_BRIGHTNESS, 1 / min(segment.pixels, NIGHT_BRIGHTNESS)
        single_colour = order in SINGLE_COLOUR_ORDERS
        undone = 1 / CHIPS[chain.chip].own_gamma
        gamma, lowest = chain.gamma * undone, lowest**undone * FULL ** (1 - undone)
        unlimited = cls(gamma, balance, lowest, float(FULL), single_colour, steps, leds, rows, 1, 1.0)
        top = floor(unlimited.level(chain.max_brightness / 100 * MAX_BRIGHTNESS) * chip_steps + 0.5)
        return unlimited._replace(
            top=max(lowest, top / chip_steps), floor_brightness=floor_brightness, least_lit=least_lit
        )

    @property
    def is_fine(self) -> bool:
        """Whether it has steps enough for each brightness to have its own."""
        return self.steps_per_byte > 3

    @property
    def dithers(self) -> bool:
        return self.steps_per_byte != _STEPS_OF_16_BITS

    @property
    def thins_out(self) -> bool:
        """Whether its pixels go out one by one below `least_level`, and not all at once."""
        return self.dithers or self.floor_brightness > 1

    @property
    def least_level(self) -> float:
        """The lowest level, in bytes, at which a fade or the limiter leaves a pixel lit: one with a hue."""
        return self.floor if self.thins_out else USUAL_FLOOR / self.steps_per_byte

    def lit_share(self, brightness: float) -> float:
        """Return the share of the pixels that are lit."""
        if brightness >= self.floor_brightness:
            return 1
        if brightness <= 1:
            return self.least_lit * brightness
        return self.least_lit + (1 - self.least_lit) * (brightness - 1) / (self.floor_brightness - 1)

    def level(self, brightness: float) -> float:
        """Return the mean level of the pixels. Gamma spans from the floor to the top."""
        if brightness <= self.floor_brightness:
            return self.floor * self.lit_share(brightness)
        share = (brightness - self.floor_brightness) / (MAX_BRIGHTNESS - self.floor_brightness)
        if self.is_fine:
            # The other curve starts flat, so its first brightnesses would share a step.
            low, high = self._as_seen(self.floor), self._as_seen(self.top)
            return float((low + (high - low) * share) ** self.gamma)
        return float(self.floor + (self.top - self.floor) * share**self.gamma)

    def _as_seen(self, level: float) -> float:
        return float(level ** (1 / self.gamma))

    def brightness(self, level: float) -> float:
        """Return the brightness that has this mean level."""
        if level > self.floor and self.top > self.floor:
            share = self._as_seen((level - self.floor) / (self.top - self.floor))
            if self.is_fine:
                low, high = self._as_seen(self.floor), self._as_seen(self.top)
                share = (self._as_seen(level) - low) / (high - low)
            return self.floor_brightness + (MAX_BRIGHTNESS - self.floor_brightness) * share
        if (lit := min(level / self.floor, 1)) <= self.least_lit:
            return lit / self.least_lit
        return 1 + (self.floor_brightness - 1) * (lit - self.least_lit) / (1 - self.least_lit)

    def shares(self, colour: Colour) -> Shares:
        """Return the part of the level that each row gets."""
        shares = NEUTRAL if self.single_colour else self._shares_of_leds(colour)
        return shares + (0.0,) * (self.rows - len(shares))

    def _shares_of_leds(self, colour: Colour) -> Shares:
        leds, gamma, balance, kelvin = self.leds, self.gamma, self.balance, colour.kelvin
        if colour.channels and leds.direct and len(colour.channels) == leds.rows:
            return tuple(byte / FULL for byte in colour.channels)
        if not leds.has_colours:
            kelvin = min(max(kelvin or kelvin_of(colour.tint), leds.whites[0]), leds.whites[-1])
        if kelvin and leds.whites and leds.whites[0] <= kelvin <= leds.whites[-1]:
            cold = cold_share(leds.whites, kelvin)
            return (0.0, 0.0, 0.0, 1 - cold, cold)[: leds.rows]
        light = [part**gamma for part in colour.tint]
        if leds.whites:
            channels = np.empty((leds.rows, 1), np.float32)
            white_mix(leds, gamma)(np.array(light, np.float32)[:, None], channels)
            light = channels[:, 0].tolist()
        return light[0] * balance[0], light[1] * balance[1], light[2] * balance[2], *light[3:]


@lru_cache(maxsize=256)
def resting_light(calibration: Calibration, brightness: float, colour: Colour) -> Light:
    """Return a plain look in whole steps, so that all its lit pixels are equal."""
    level = calibration.level(max(brightness, calibration.floor_brightness))
    shares, steps = calibration.shares(colour), calibration.steps_per_byte
    telling = max(shares) * _TELLING_SHARE
    whole = [max(floor(level * share * steps + 0.5), share > telling) for share in shares]
    if len(shares) == 5 and whole[3] and whole[4] and not (colour.channels and calibration.leds.direct):
        # Round the two whites as one, so that their sum is the same at every temperature.
        both = shares[3] + shares[4]
        total = max(floor(level * both * steps + 0.5), 2)
        whole[4] = min(max(floor(total * shares[4] / both + 0.5), 1), total - 1)
        whole[3] = total - whole[4]
    lit = calibration.lit_share(brightness)
    return *(lit * each / steps for each in whole), lit * level
