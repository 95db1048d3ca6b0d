"""Read the value of each setting, as typed or as an action gives it, and write it in one spelling."""

from collections.abc import Callable, Mapping, Sequence
from datetime import timedelta
import re
from typing import Any, NamedTuple

from ..model.colour import Rgb
from ..model.errors import InputError
from ..parsing.colour import NAMED_COLOURS, parse_colour
from ..parsing.spelling import find, fold, nearest
from ..parsing.typed import shown
from .palettes import PALETTES

MAX_TEXT = 500
MIN_SPEED, MAX_SPEED = 0.01, 20
MIN_DURATION_S, MAX_DURATION_S = 0.1, 24 * 3600
MAX_COLOURS = 16

# A comma before exactly three digits may as well mark thousands, so `1,500` is no number.
_NUMBER = r"(?![1-9][0-9]{0,2},[0-9]{3}(?![0-9]))(?:[0-9]+(?:[.,][0-9]+|\.)?|[.,][0-9]+)"
_SPEED = re.compile(rf"\+?({_NUMBER})\s*([x\u00d7%]?)")
_CLOCK = re.compile(r"([0-9]+):([0-5]?[0-9]):([0-5]?[0-9](?:[.,][0-9]+)?)")
_AMOUNT = re.compile(rf"({_NUMBER})\s*([a-z]+)(?:[\s,]|and)*")
_UNITS_S = {
    name: seconds
    for seconds, names in (
        (0.001, "ms millisecond milliseconds"),
        (1, "s sec secs second seconds"),
        (60, "m min mins minute minutes"),
        (3600, "h hr hrs hour hours"),
        (86400, "d day days"),
    )
    for name in names.split()
}
_TRUTHS = {"true": True, "yes": True, "on": True, "1": True}
_TRUTHS |= {"false": False, "no": False, "off": False, "0": False}
_BRACKETED_PARTS = re.compile(r"(?:rgb\s*)?[(\[]\s*[0-9]{1,3}(?:[\s,;]+[0-9]{1,3})*\s*[)\]]")
_COLOUR_SEPARATOR = re.compile(r"[,;/+|\n]|\band\b")
_COLOUR_WORD = re.compile(r"[^\s()\[\]\"']+")


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _plain(value: object) -> object:
    """Return text without what surrounds it, and None for text that is too long to read."""
    if not isinstance(value, str):
        return None if isinstance(value, bool) else value
    return value.strip().strip("\"'").lower() if len(value) <= MAX_TEXT else None


def read_speed(value: object) -> float:
    speed = _plain(value)
    if isinstance(speed, str) and (match := _SPEED.fullmatch(speed)):
        speed = _number(match[1]) / (100 if match[2] == "%" else 1)
    if not isinstance(speed, int | float) or not MIN_SPEED <= speed <= MAX_SPEED:
        raise InputError("effect_speed_invalid", value=shown(value), least=MIN_SPEED, most=MAX_SPEED)
    return round(float(speed), 3)


def read_duration(value: object) -> float:
    seconds = _plain(value)
    if isinstance(seconds, timedelta):
        seconds = seconds.total_seconds()
    elif isinstance(seconds, Mapping):
        seconds = _seconds_in_fields(seconds)
    elif isinstance(seconds, str):
        seconds = _seconds_in_text(seconds)
    if not isinstance(seconds, int | float) or not MIN_DURATION_S <= seconds <= MAX_DURATION_S:
        raise InputError(
            "effect_duration_invalid", value=shown(value), least=MIN_DURATION_S, most=MAX_DURATION_S // 3600
        )
    return round(float(seconds), 3)


def _seconds_in_fields(fields: Mapping[Any, Any]) -> float | None:
    """Add up `{"minutes": 5, "seconds": 30}`, as a duration selector gives it."""
    seconds = 0.0
    for unit, value in fields.items():
        amount = _plain(value)
        if isinstance(amount, str) and re.fullmatch(_NUMBER, amount):
            amount = _number(amount)
        if unit not in _UNITS_S or not isinstance(amount, int | float) or not 0 <= amount < 1e9:
            return None
        seconds += amount * _UNITS_S[unit]
    return seconds


def _seconds_in_text(text: str) -> float | None:
    if re.fullmatch(_NUMBER, text):
        return _number(text)
    if match := _CLOCK.fullmatch(text):
        return _number(match[1]) * 3600 + _number(match[2]) * 60 + _number(match[3])
    seconds, read = 0.0, 0
    while read < len(text):
        match = _AMOUNT.match(text, read)
        if not match or match[2] not in _UNITS_S:
            return None
        seconds += _number(match[1]) * _UNITS_S[match[2]]
        read = match.end()
    return seconds


def read_reverse(value: object) -> bool:
    if isinstance(value, int) and value in (0, 1):
        return bool(value)
    if isinstance(word := _plain(value), str) and word in _TRUTHS:
        return _TRUTHS[word]
    raise InputError("effect_reverse_invalid", value=shown(value))


def read_palette(value: object) -> str:
    typed = shown(value).strip(" \"'")
    if name := find(typed, PALETTES):
        return name
    raise InputError("palette_unknown", name=typed, nearest=nearest(typed, PALETTES))


def read_colours(value: object) -> tuple[Rgb, ...]:
    colours: Sequence[object]
    if isinstance(value, str):
        if len(value) > MAX_TEXT:
            raise InputError("effect_text_too_long", most=MAX_TEXT)
        colours = _split_colours(value.lower())
    elif isinstance(value, Sequence):
        colours = [value] if len(value) == 3 and all(isinstance(x, int | float) for x in value) else value
    else:
        raise InputError("colour_invalid", value=shown(value))
    if not 1 <= len(colours) <= MAX_COLOURS:
        raise InputError("effect_colours_count", count=len(colours), most=MAX_COLOURS)
    return tuple(parse_colour(colour) for colour in colours)


def _split_colours(text: str) -> list[str]:
    """Cut text into colours, keeping together `255, 0, 0`, `(255, 0, 0)` and `light sea green`."""
    pieces = _COLOUR_SEPARATOR.split(_BRACKETED_PARTS.sub(_as_hex, text))
    phrases = [words for piece in pieces if (words := _COLOUR_WORD.findall(piece))]
    colours: list[str] = []
    for words in phrases:
        # "orange red" alone is two colours; in "orange red, blue" it is one.
        whole = "".join(words)
        for word in [whole] if len(phrases) > 1 and fold(whole) in NAMED_COLOURS else words:
            if colours and _belongs_to(colours[-1], word):
                colours[-1] += f" {word}"
            else:
                colours.append(word)
    return colours


def _as_hex(parts: re.Match[str]) -> str:
    return f" {bytes(parse_colour(parts[0])).hex()} "


def _belongs_to(start: str, word: str) -> bool:
    """Whether a word goes on with an unfinished colour, such as `255 0` or `light sea`."""
    if re.fullmatch(r"[0-9]{1,3}( [0-9]{1,3}){1,2}", f"{start} {word}"):
        return True
    joined = fold(start + word)
    return fold(start) not in NAMED_COLOURS and any(name.startswith(joined) for name in NAMED_COLOURS)


def _write_number(number: float) -> str:
    return f"{number:.3f}".rstrip("0").rstrip(".")


def write_duration(seconds: float) -> str:
    for unit in ("h", "min"):
        if seconds % _UNITS_S[unit] == 0:
            return f"{seconds / _UNITS_S[unit]:.0f}{unit}"
    return f"{_write_number(seconds)}s"


def _write_colours(colours: tuple[Rgb, ...]) -> str:
    # No "#": after a space it would start a comment in a scene's YAML.
    return " ".join(bytes(colour).hex() for colour in colours)


class Setting(NamedTuple):
    """How one setting is read and written."""

    read: Callable[[object], Any]
    write: Callable[[Any], str]
    neutral: object = None
    """The value that changes nothing, and so is left out."""


SETTINGS = {
    "speed": Setting(read_speed, _write_number, neutral=1),
    "palette": Setting(read_palette, str),
    "colors": Setting(read_colours, _write_colours),
    "reverse": Setting(read_reverse, lambda _: "true", neutral=False),
    "duration": Setting(read_duration, write_duration),
}
