"""Durations as people type them, and as Home Assistant's selector gives them."""

from collections.abc import Mapping
from datetime import timedelta
import re

from ..model.errors import InputError
from . import words
from .typed import MAX_VALUE_LENGTH, Units, bare, read_number, short_repr, tidy

_UNITS_S: Units = {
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
# Hours, minutes and seconds. `5:00` is refused, because it could be five hours or five minutes.
_CLOCK = re.compile(r"([0-9]+):([0-5]?[0-9]):([0-5]?[0-9](?:[.,][0-9]+)?)")
# The place after a unit where the next amount starts. The `e` of `1e3` is no unit.
_BETWEEN_AMOUNTS = re.compile(r"(?<=[a-z])(?<![0-9.,]e)(?:[ ,]|and)*(?=[0-9.])")
_WORD = re.compile(r"[^\W\d_]+")
_MAX_AMOUNT = 1e9


def parse_duration(value: object, field: str, low: float, high: float) -> float:
    """Return seconds within limits, from `90`, `1,5 min`, `1 min 30 s`, `00:01:30` or `{minutes: 1.5}`."""
    try:
        seconds = _seconds(value, field, high)
    except InputError as error:
        # The error of one amount would quote only that amount.
        raise InputError(error.key, **error.placeholders | {"value": short_duration(value)}) from None
    if not low <= seconds <= high:
        raise InputError("out_of_range", field=field, value=short_duration(value), low=low, high=f"{high} s")
    return float(seconds)


def _in_english(word: re.Match[str]) -> str:
    return words.DURATIONS.get(bare(word[0]), word[0])


def _seconds(value: object, field: str, high: float) -> float:
    if isinstance(value, timedelta):
        return value.total_seconds()
    if isinstance(value, Mapping) and value and value.keys() <= _UNITS_S.keys():
        amounts = {unit: read_number(amount, field, _MAX_AMOUNT) for unit, amount in value.items()}
        if all(0 <= amount < _MAX_AMOUNT for amount in amounts.values()):
            return sum(amount * _UNITS_S[unit] for unit, amount in amounts.items())
    if isinstance(value, str) and len(value) <= MAX_VALUE_LENGTH:
        text = _WORD.sub(_in_english, tidy(value).strip("\"' ").rstrip(" ,"))
        if clock := _CLOCK.fullmatch(text):
            return int(clock[1]) * 3600 + int(clock[2]) * 60 + float(clock[3].replace(",", "."))
        parts = [part for part in _BETWEEN_AMOUNTS.split(text) if part]
        # In `1 h 30`, the 30 has no unit and could be minutes or seconds.
        if len(parts) == 1 or (text[-1:].isalpha() and not text.startswith("-")):
            return sum(read_number(part, field, high, _UNITS_S) for part in parts)
    return read_number(value, field, high)


def short_duration(value: object) -> str:
    """Return a duration for a message. The selector's `{hours: 25, minutes: 0}` becomes `25 hours`."""
    if isinstance(value, Mapping) and value and value.keys() <= _UNITS_S.keys():
        return short_repr(
            " ".join(f"{short_repr(amount)} {unit}" for unit, amount in value.items() if amount) or "0"
        )
    return short_repr(str(value) if isinstance(value, timedelta) else value)


def write_duration(seconds: float) -> str:
    """Return `2h`, `5min` or `0.5s`: the largest unit that leaves no fraction, or else seconds."""
    for unit in ("h", "min"):
        if seconds and seconds % _UNITS_S[unit] == 0:
            return f"{seconds / _UNITS_S[unit]:.0f}{unit}"
    return f"{seconds:.3f}".rstrip("0").rstrip(".") + "s"
