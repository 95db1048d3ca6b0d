"""Between Home Assistant's colour modes and the engine's colours."""

from collections.abc import Mapping
from contextvars import ContextVar
from functools import cache
from typing import Any

from homeassistant.components.light import (
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_HS_COLOR,
    ATTR_RGB_COLOR,
    ATTR_RGBW_COLOR,
    ATTR_RGBWW_COLOR,
    ATTR_XY_COLOR,
)
from homeassistant.components.light.const import LIGHT_TURN_ON_SCHEMA, ColorMode
from homeassistant.components.light.helper import preprocess_turn_on_alternatives
from homeassistant.const import ATTR_DOMAIN, ATTR_ENTITY_ID, ATTR_SERVICE_DATA, EVENT_CALL_SERVICE, Platform
from homeassistant.core import Context, Event, HomeAssistant, callback
from homeassistant.util.color import color_hs_to_RGB, color_rgbw_to_rgb, color_rgbww_to_rgb, color_xy_to_RGB
import probatio

from ..const import DOMAIN
from ..engine.model.colour import BLACK, Rgb, is_white
from ..engine.model.leds import USUAL_WHITES
from ..engine.state.gamut import Gamut
from ..engine.state.look import Look

_DIRECT_MODES = {4: ColorMode.RGBW, 5: ColorMode.RGBWW}
_TURN_ON = probatio.Schema(LIGHT_TURN_ON_SCHEMA, extra=probatio.REMOVE_EXTRA)
_LIGHT_CALL: ContextVar[Event | None] = ContextVar(f"{DOMAIN}_light_call", default=None)
"""The `light` action that this task is carrying out, as its caller wrote it."""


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


def watch_light_calls(hass: HomeAssistant) -> None:
    """Note each `light` action for `with_lost_colour`. Listeners of events run in the caller's task."""

    @callback
    def is_for_lights(data: Mapping[str, Any]) -> bool:
        return bool(data[ATTR_DOMAIN] == Platform.LIGHT)

    @callback
    def note(call: Event) -> None:
        outer = _LIGHT_CALL.get()
        if not (outer and outer.context is call.context and _is_from_group_helper(hass, call)):
            _LIGHT_CALL.set(call)

    hass.bus.async_listen(EVENT_CALL_SERVICE, note, is_for_lights)


def _is_from_group_helper(hass: HomeAssistant, call: Event) -> bool:
    """A helper passes on only what its own colour modes have left of the call to it."""
    members = call.data[ATTR_SERVICE_DATA].get(ATTR_ENTITY_ID)
    lights = hass.states.async_all(Platform.LIGHT)
    return members is not None and any(light.attributes.get(ATTR_ENTITY_ID) is members for light in lights)


def with_lost_colour(hass: HomeAssistant, fields: dict[str, Any], context: Context | None) -> dict[str, Any]:
    """Return the fields of `light.turn_on` for a light with no colours, with the black or white asked for.

    Home Assistant makes a warm white of black for a tunable light, and drops every colour for a dimmable one.
    """
    if (call := _LIGHT_CALL.get()) is None or call.context is not context:
        return fields
    asked = _TURN_ON(dict(call.data[ATTR_SERVICE_DATA]))
    preprocess_turn_on_alternatives(hass, asked)
    rgb = read_colour(asked)[0]
    if ATTR_HS_COLOR in asked:
        rgb = color_hs_to_RGB(*asked[ATTR_HS_COLOR])
    elif ATTR_XY_COLOR in asked:
        rgb = color_xy_to_RGB(*asked[ATTR_XY_COLOR])
    if rgb == BLACK:
        return fields | {ATTR_RGB_COLOR: BLACK, ATTR_COLOR_TEMP_KELVIN: None}
    if ATTR_COLOR_TEMP_KELVIN in fields:
        return fields
    white = rgb if rgb and is_white(rgb) else None
    return fields | {ATTR_RGB_COLOR: white, ATTR_COLOR_TEMP_KELVIN: asked.get(ATTR_COLOR_TEMP_KELVIN)}
