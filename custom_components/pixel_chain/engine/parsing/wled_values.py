"""Values of WLED's JSON. As on the board, one of the wrong type counts as missing."""

from collections.abc import Mapping
import re
from typing import Any

from ..model.errors import InputError
from .typed import MAX_NAME_LENGTH, parse_name

type Json = Mapping[str, Any]

MAX_NUMBER = 65_535

# Such as "t", "r", "~", "~-10", "w~5", "1~5~" and "1~5r".
_VARYING = re.compile(r"t|r|w?~-?[0-9]*|[0-9]+~[0-9]+(?:r|~w?-?[0-9]*)")


def mapping(value: object, *keys: str) -> Json:
    """Return the object at the end of a path of keys, or an empty one."""
    for key in keys:
        value = value.get(key) if isinstance(value, Mapping) else None
    return value if isinstance(value, Mapping) else {}


def listed(value: object) -> list[Any]:
    return value if isinstance(value, list) else []


def whole[T](value: object, default: T, low: int = 0, high: int = MAX_NUMBER) -> int | T:
    """Return a number, held within limits."""
    if isinstance(value, str) and len(value) < 10 and value.strip().removeprefix("-").isdecimal():
        value = int(value)
    if isinstance(value, bool) or not isinstance(value, int | float) or value != value:
        return default
    return int(min(max(value, low), high))


def whole_up_to(value: object, most: int) -> int | None:
    """Return a number, or None if it is negative or too large."""
    number = whole(value, -1, low=-1, high=most + 1)
    return number if 0 <= number <= most else None


def flag(value: object, *, default: bool = False) -> bool:
    return bool(value) if isinstance(value, int) else default


def varies(value: object) -> bool:
    """Tell a toggle, a step or a random choice from a value."""
    return isinstance(value, str) and _VARYING.fullmatch(value) is not None


def name_in(value: object) -> str | None:
    """Return a name, short enough for a number or a word to go after it."""
    try:
        return parse_name(str(value)[: MAX_NAME_LENGTH - 20] if type(value) in (str, int) else None, "n")
    except InputError:
        return None
