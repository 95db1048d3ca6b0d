"""A segment's fallback, which may be given in the words of `light.turn_on`."""

from collections.abc import Mapping
from colorsys import hsv_to_rgb
from typing import Any

from ..model.colour import MAX_BRIGHTNESS, Rgb
from ..model.errors import InputError
from ..parsing import typed
from ..parsing.colour import parse_colour
from ..parsing.fields import Parser, as_list, field_of, read_fields


def _read_hue_and_saturation(value: object, field: str) -> Rgb:
    if len(parts := as_list(value, field, 2)) < 2:
        raise InputError("colour_invalid", value=typed.short_repr(value))
    hue, saturation = typed.parse_number(parts[0], field, 0, 360), typed.parse_number(parts[1], field, 0, 100)
    red, green, blue = (round(255 * part) for part in hsv_to_rgb(hue / 360, saturation / 100, 1))
    return red, green, blue


def _read_brightness(value: object, field: str) -> float:
    # One decimal is enough to give the same brightness back.
    return round(100 * typed.parse_whole(value, field, 1, MAX_BRIGHTNESS) / MAX_BRIGHTNESS, 1)


_OTHER_WORDS: dict[str, tuple[str, Parser]] = {
    "brightness": ("brightness_pct", _read_brightness),
    "color_name": ("rgb_color", lambda value, _: parse_colour(value)),
    "hs_color": ("rgb_color", _read_hue_and_saturation),
}
"""For each, the field that it gives and its reader."""


def read_fallback(parsers: Mapping[str, Parser], value: object, owner: str) -> dict[str, Any]:
    """Return the fields that are given: at most one brightness and one colour."""
    given = read_fields(value, {**parsers, **{key: read for key, (_, read) in _OTHER_WORDS.items()}}, owner)
    brightnesses = [key for key in given if key.startswith("brightness")]
    for keys in (brightnesses, [key for key in given if key not in brightnesses]):
        if len(keys) > 1:
            raise InputError("fallback_given_twice", field=field_of(owner, keys[1]))
    return {_OTHER_WORDS[key][0] if key in _OTHER_WORDS else key: each for key, each in given.items()}
