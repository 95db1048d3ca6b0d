"""Colours, brightness and colour temperature."""

from bisect import bisect_left
from functools import lru_cache
from math import log
from typing import NamedTuple

MAX_BRIGHTNESS = 255
MIN_KELVIN = 2000
MAX_KELVIN = 6500
"""The temperatures of every light that shows colours. Its white LEDs may widen the range."""
WARMEST_KELVIN = 1500
COLDEST_KELVIN = 10_000
"""The range of temperatures that a white LED may be given."""

type Rgb = tuple[int, int, int]
type Tint = tuple[float, float, float]
"""A colour before gamma, each channel from 0 to 1."""

WHITE: Rgb = (255, 255, 255)
BLACK: Rgb = (0, 0, 0)
_PALE = 0.8
"""A colour whose weakest channel has this share of its strongest is white, whatever its hue."""
_OFF_WHITE = 10
"""How far, of 255, a channel may be from a black body's in a colour that is white."""


class Colour(NamedTuple):
    """A tint, and perhaps the temperature or the bytes that a strip with white LEDs shows in its place."""

    tint: Tint
    kelvin: float | None = None
    channels: tuple[float, ...] | None = None
    """Bytes for red, green, blue, the only or the warm white, and perhaps the cold one."""


def tint_of(rgb: Rgb) -> Tint:
    red, green, blue = rgb
    return red / 255, green / 255, blue / 255


def between_kelvins(start: float, end: float, share: float) -> float:
    """Return the temperature that lies `share` of the way, counted in mireds, which are even to the eye."""
    return 1 / (1 / start + (1 / end - 1 / start) * share)


def kelvin_to_rgb(kelvin: float) -> tuple[float, float, float]:
    """Return the colour of a black body from 0 to 1, by Tanner Helland's fit, as Home Assistant does."""
    hundreds = min(max(kelvin, 1000), 40000) / 100
    if hundreds <= 66:
        red = 255.0
        green = 99.4708025861 * log(hundreds) - 161.1195681661
    else:
        red = 329.698727446 * (hundreds - 60) ** -0.1332047592
        green = 288.1221695283 * (hundreds - 60) ** -0.0755148492
    if hundreds >= 66:
        blue = 255.0
    elif hundreds <= 19:
        blue = 0.0
    else:
        blue = 138.5177312231 * log(hundreds - 10) - 305.0447927307
    return _unit(red), _unit(green), _unit(blue)


def _unit(part: float) -> float:
    return min(max(part, 0), 255) / 255


def white_of(kelvin: int) -> Rgb:
    red, green, blue = kelvin_to_rgb(kelvin)
    return round(red * 255), round(green * 255), round(blue * 255)


@lru_cache(maxsize=256)
def kelvin_of(tint: Tint) -> int:
    """Return the temperature that has the same ratio of green plus blue to red as this colour."""
    red, green, blue = tint

    def is_as_cold(kelvin: int) -> bool:
        its_red, its_green, its_blue = kelvin_to_rgb(kelvin)
        return (its_green + its_blue) * red >= (green + blue) * its_red

    kelvins = range(WARMEST_KELVIN, COLDEST_KELVIN, 10)
    return WARMEST_KELVIN + 10 * bisect_left(kelvins, True, key=is_as_cold)


def is_white(rgb: Rgb) -> bool:
    """Tell whether a colour is a white, from a candle's to a cold one. Siri sends those as hues."""
    if rgb == BLACK:
        return False
    red, green, blue = (round(channel * 255 / max(rgb)) for channel in rgb)
    nearest = white_of(max(kelvin_of(tint_of((red, green, blue))), MIN_KELVIN))
    distance = max(abs(own - other) for own, other in zip((red, green, blue), nearest, strict=True))
    return min(rgb) >= _PALE * max(rgb) or distance <= _OFF_WHITE
