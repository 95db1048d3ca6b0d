"""Dates as people type them: `Oct 31`, `1 Dec - 6 Jan`, `24.-26.12.`, `2026-11-08`, `12月24日`."""

from calendar import monthrange
from contextlib import suppress
from datetime import date
import re
from typing import NamedTuple
import unicodedata

from ..model.errors import InputError
from .typed import MAX_VALUE_LENGTH, short_repr, tidy

_LEAP_YEAR = 2000
# English, German, Dutch, French and Spanish. Three letters will do, if they fit only one month.
_MONTHS = (
    "january januari janvier enero",
    "february februari fevrier febrero",
    "march marz maerz maart mrt mars marzo",
    "april avril abril",
    "mayo mai mei",
    "june juni juin junio",
    "july juli juillet julio",
    "augustus aout agosto",
    "september septembre septiembre",
    "october oktober octobre octubre",
    "november novembre noviembre",
    "december dezember decembre diciembre",
)
_CHINESE = re.compile(r"(?:(\d{4}) ?年 ?)?(?<!\d)(1[0-2]|0?[1-9]) ?月 ?(\d*)", re.ASCII)
_FILLER = re.compile(
    r"(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|the|from|vom|von|van|du|del?|desde|el)\b|[从日号]"
    r"|,(?= ?\d{4}(?![-/.]\d))"
)
_NEXT = re.compile(r"[,;&+、和]|\b(?:and|und|en|et|y)\b")
_TO = re.compile(
    r"-+|[~至到]|\.{2,3}(?!\.)|\b(?:to|until|till|through|thru|bis(?: zum)?|tot|t/m|au?|al|hasta)\b"
)
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)", re.ASCII)
_NUMBERS = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)(?:\2 ?(\d{4}))?", re.ASCII)
_WITH_NAME = re.compile(r"(?:(\d\d?)[-/. ]*)?([a-z]+)(?:[-/. ]*(\d\d?)(?!\d))?(?:[-/. ]*(\d{4}))?", re.ASCII)


class DateRange(NamedTuple):
    """Days from the first to the last. One that recurs is held as days of a leap year."""

    first: date
    last: date
    recurs: bool

    def holds(self, day: date) -> bool:
        if self.recurs:
            day = day.replace(year=_LEAP_YEAR)
        if self.first <= self.last:
            return self.first <= day <= self.last
        return day >= self.first or day <= self.last

    @property
    def days(self) -> int:
        return (self.last - self.first).days + 1 + (366 if self.last < self.first else 0)


class _End(NamedTuple):
    """As much of a date as was typed."""

    year: int | None
    month: int | None
    day: int | None


def parse_dates(value: object) -> list[DateRange]:
    """Read days and ranges of days, with commas between them. Without a year they recur."""
    # YAML makes a number of `24.10`, which is then the same as `24.1`.
    text = str(value) if isinstance(value, str | date) else ""
    plain = unicodedata.normalize("NFD", tidy(text[: MAX_VALUE_LENGTH + 1]))
    plain = _CHINESE.sub(_with_month_named, re.sub(r"[\u0300-\u036f\"']", "", plain))
    plain = _FILLER.sub(" ", plain.replace("tot en met", "tot"))
    parts = [" ".join(part.split()) for part in _NEXT.split(plain) if part.strip()]
    if not parts or len(text) > MAX_VALUE_LENGTH:
        raise InputError("dates_invalid", value=short_repr(value))
    return [_only_reading(part, text) for part in parts]


def _with_month_named(chinese: re.Match[str]) -> str:
    year, month, day = chinese.groups("")
    return f" {_MONTHS[int(month) - 1].split()[0]} {day} {year} "


def _only_reading(text: str, typed: str) -> DateRange:
    """A dash may stand within a date or between two, and the day may come first or second. Try every way."""
    cuts = [(text, text), *((text[: to.start()], text[to.end() :]) for to in _TO.finditer(text))]
    readings = set()
    for start, end in cuts:
        for is_day_first in (True, False):
            with suppress(ValueError):
                readings.add(_range(_end(start, is_day_first), _end(end, is_day_first)))
    if not readings:
        raise InputError("dates_invalid", value=short_repr(typed))
    if len(readings) > 1:
        raise InputError("dates_ambiguous", value=short_repr(typed))
    return readings.pop()


def _end(text: str, is_day_first: bool) -> _End:
    text = text.strip(" .")
    if match := _YEAR_FIRST.fullmatch(text):
        return _End(*map(int, match.groups()))
    if match := _NUMBERS.fullmatch(text):
        # Whoever writes dots puts the day first.
        day, month = match.group(1, 3) if is_day_first or match[2] == "." else match.group(3, 1)
        return _End(_number(match[4]), int(month), int(day))
    if (match := _WITH_NAME.fullmatch(text)) and len(match[2]) >= 3 and not (match[1] and match[3]):
        (number,) = (number for number, names in enumerate(_MONTHS, 1) if f" {match[2]}" in f" {names}")
        return _End(_number(match[4]), number, _number(match[1] or match[3]))
    if match := re.fullmatch(r"(\d\d?)(?: (\d{4}))?", text, re.ASCII):
        return _End(_number(match[2]), None, int(match[1]))
    raise ValueError(text)


def _number(digits: str | None) -> int | None:
    return int(digits) if digits else None


def _range(start: _End, end: _End) -> DateRange:
    """Each end takes the month or the year that it lacks from the other. Raises ValueError for no date."""
    first_month, last_month = (
        other.month if own.month is None and other.day else own.month
        for own, other in ((start, end), (end, start))
    )
    if not first_month or not last_month:
        raise ValueError("no month")
    crosses_new_year = (last_month, end.day or 31) < (first_month, start.day or 1)
    if crosses_new_year and None in (start.month, end.month):
        raise ValueError("backwards within a month")
    first_year = start.year or (end.year - crosses_new_year if end.year else _LEAP_YEAR)
    last_year = end.year or (start.year + crosses_new_year if start.year else _LEAP_YEAR)
    first = date(first_year, first_month, 1 if start.day is None else start.day)
    last = date(last_year, last_month, monthrange(last_year, last_month)[1] if end.day is None else end.day)
    recurs = not (start.year or end.year)
    if last < first and not recurs:
        raise ValueError("backwards")
    return DateRange(first, last, recurs)
