"""Colours, brightness and colour temperature."""

from math import log

MAX_BRIGHTNESS = 255
MIN_KELVIN = 2000
MAX_KELVIN = 6500

type Rgb = tuple[int, int, int]
type Tint = tuple[float, float, float]
"""A colour before gamma, each channel from 0 to 1."""

WHITE: Rgb = (255, 255, 255)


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
