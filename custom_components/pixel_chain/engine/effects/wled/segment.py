"""Read the keys of a WLED segment that make its look. Any of them may be missing or odd."""

from collections.abc import Mapping, Sequence
import re
from typing import NamedTuple

from ...model.colour import Rgb, white_of
from ...parsing.wled_values import MAX_NUMBER, flag, varies, whole_up_to
from ..preset import KELVIN_RANGE
from .remarks import Remarks

BLACK: Rgb = (0, 0, 0)
NEWEST_RELEASE = 16
_HEX = re.compile(r"[0-9a-f]{6}(?:[0-9a-f]{2})?", re.IGNORECASE)
_GAMMA = 2.2
_UNTOUCHED_CCT = (127, 128)


class Colour(NamedTuple):
    """One of a segment's three colours. A white also has its temperature, if that is known."""

    rgb: Rgb
    kelvin: int | None = None


class Segment:
    """A segment of a WLED preset. A value that can't be used reads as None, and leaves a remark."""

    def __init__(self, fields: Mapping[str, object], has_white: bool, remarks: Remarks) -> None:
        self.fields, self._has_white, self._remarks = fields, has_white, remarks

    @property
    def release(self) -> int | None:
        """Which WLED saved it, by the keys that each added: 16, 15 (or 14), or 13 (or earlier)."""
        if "bm" in self.fields:
            return NEWEST_RELEASE
        if "c1" in self.fields:
            return 15
        return 13 if self.fields.keys() >= {"sx", "ix", "pal", "sel", "rev"} else None

    def number(self, key: str, most: int = 255) -> int | None:
        value = self.fields.get(key)
        if (number := whole_up_to(value, most)) is None and value is not None:
            self._leave_out(key, value)
        return number

    def flag(self, key: str) -> bool | None:
        value = self.fields.get(key)
        if isinstance(value, int):
            return flag(value)
        if value is not None:
            self._leave_out(key, value)
        return None

    def _leave_out(self, key: str, value: object) -> None:
        if varies(value):
            self._remarks.add("wled_look_value_varies", key=key)
        else:
            self._remarks.add("wled_look_value_unreadable", key=key)

    def kelvin(self) -> int | None:
        """Return the white's temperature, unless it is the one that WLED saves when nobody has set it."""
        cct = self.number("cct", MAX_NUMBER)
        if cct is None or cct in _UNTOUCHED_CCT:
            return None
        return 1900 + 32 * cct if cct <= 255 else min(max(cct, 1900), 10091)

    def colours(self) -> list[Colour | None]:
        """Return its three colours. One that it doesn't set is None."""
        given = self.fields.get("col")
        if given is not None and not isinstance(given, list):
            self._leave_out("col", given)
        values = given[:3] if isinstance(given, list) else []
        return [self.colour(value, "col") for value in (*values, None, None, None)[:3]]

    def colour(self, value: object, key: str) -> Colour | None:
        if value is None or value in ([], {}, ""):
            return None
        # Text of six digits is a colour in hex.
        if not isinstance(value, str) and (kelvin := whole_up_to(value, MAX_NUMBER)) is not None:
            held = min(max(kelvin, KELVIN_RANGE[0]), KELVIN_RANGE[1])
            return Colour(white_of(held), held) if kelvin else Colour(BLACK)
        if (channels := _channels(value)) is None:
            self._leave_out(key, value)
            return None
        red, green, blue, white = channels
        white = white if self._has_white else 0
        kelvin = self.kelvin() if white or red == green == blue > 0 else None
        if red == green == blue:
            level = max(red, white)
            return Colour(scaled(white_of(kelvin), level / 255), kelvin) if kelvin else Colour((level,) * 3)
        added = scaled(white_of(kelvin), white / 255) if kelvin else (white,) * 3
        # It is the LEDs' light that adds up, and these numbers come before gamma.
        mixed = [
            (own**_GAMMA + more**_GAMMA) ** (1 / _GAMMA) for own, more in zip(channels, added, strict=False)
        ]
        return Colour(scaled(mixed, max(red, green, blue, white) / max(mixed)))


def scaled(rgb: Sequence[float], factor: float) -> Rgb:
    red, green, blue = (min(round(part * factor), 255) for part in rgb)
    return red, green, blue


def _channels(value: object) -> list[int] | None:
    """Return red, green, blue and white, of hex digits, a list or an object."""
    if isinstance(value, str) and _HEX.fullmatch(value):
        value = list(bytes.fromhex(value))
    elif isinstance(value, Mapping) and value.keys() & set("rgbw"):
        value = [value.get(letter, 0) for letter in "rgbw"]
    if not isinstance(value, list):
        return None
    parts = [part for each in (*value[:4], 0, 0, 0)[:4] if (part := whole_up_to(each, 255)) is not None]
    return parts if len(parts) == 4 else None
