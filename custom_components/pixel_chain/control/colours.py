"""Between Home Assistant's colour modes and the engine's colours."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from homeassistant.components.light import ATTR_RGB_COLOR, ATTR_RGBW_COLOR, ATTR_RGBWW_COLOR
from homeassistant.components.light.const import ColorMode
from homeassistant.util.color import color_rgbw_to_rgb, color_rgbww_to_rgb

from ..engine.model.colour import Rgb
from ..engine.model.leds import USUAL_WHITES
from ..engine.state.gamut import Gamut
from ..engine.state.look import Look

_DIRECT_MODES = {4: ColorMode.RGBW, 5: ColorMode.RGBWW}


@cache
def colour_modes(gamut: Gamut) -> set[ColorMode]:
    if not gamut.has_colours:
        return {ColorMode.COLOR_TEMP if gamut.has_temperature else ColorMode.BRIGHTNESS}
    # With RGB beside a direct mode, Home Assistant leaves named colours and hues to our mixer.
    direct = {_DIRECT_MODES[gamut.channels]} if gamut.channels else set()
    return {ColorMode.RGB, ColorMode.COLOR_TEMP, *direct}


def colour_mode(gamut: Gamut, look: Look) -> ColorMode:
    """Return the mode of a look that fits the gamut."""
    if not gamut.has_temperature:
        return ColorMode.BRIGHTNESS
    if look.channels:
        return _DIRECT_MODES[len(look.channels)]
    return ColorMode.COLOR_TEMP if look.kelvin else ColorMode.RGB


def read_colour(fields: Mapping[str, Any]) -> tuple[Rgb | None, tuple[int, ...] | None]:
    """Return the colour that `light.turn_on` asks for, and the byte for each LED if it gives those."""
    if rgbw := fields.get(ATTR_RGBW_COLOR):
        return color_rgbw_to_rgb(*rgbw), tuple(rgbw)
    if rgbww := fields.get(ATTR_RGBWW_COLOR):
        red, green, blue, cold, warm = rgbww
        return color_rgbww_to_rgb(red, green, blue, cold, warm, *USUAL_WHITES), (red, green, blue, warm, cold)
    rgb = fields.get(ATTR_RGB_COLOR)
    return None if rgb is None else (int(rgb[0]), int(rgb[1]), int(rgb[2])), None


def rgbw_color(look: Look) -> tuple[int, int, int, int] | None:
    match look.channels:
        case red, green, blue, white:
            return red, green, blue, white
    return None


def rgbww_color(look: Look) -> tuple[int, int, int, int, int] | None:
    match look.channels:
        case red, green, blue, warm, cold:
            return red, green, blue, cold, warm
    return None
