"""Values as people type them. `field` is what a message calls the value."""

from collections.abc import Iterable, Mapping
from itertools import islice, permutations
import math
import re
import reprlib
from typing import override
import unicodedata

from ..model.chips import CHIPS, LABELS, MAX_CHANNELS
from ..model.colour import COLDEST_KELVIN, WARMEST_KELVIN
from ..model.errors import InputError
from ..model.layout import ORDER_MONO, ORDER_TIED, Balance
from ..model.leds import UNUSED
from . import words

MAX_NAME_LENGTH = 100
MAX_VALUE_LENGTH = 200

ENTITY_ID = re.compile(r"[a-z0-9_]{1,64}\.[a-z0-9_]{1,255}")

type Units = Mapping[str, float]
"""What may follow a number, in lower case, and what it multiplies the number by."""

AMPS: Units = {"a": 1, "amp": 1, "amps": 1, "ma": 1e-3}
MILLIAMPS: Units = {"ma": 1, "a": 1e3}
VOLTS: Units = {"v": 1, "volt": 1, "volts": 1, "vdc": 1}
NANOSECONDS: Units = {"ns": 1, "us": 1e3, "\N{GREEK SMALL LETTER MU}s": 1e3, "ms": 1e6}
PIXELS: Units = {"px": 1, "pixel": 1, "pixels": 1, "led": 1, "leds": 1}
SHARE: Units = {"%": 0.01}
PER_CENT: Units = {"%": 1}
KELVIN: Units = {"k": 1, "kelvin": 1}

RGB_ORDERS = tuple(map("".join, permutations("rgb")))
RGBW_ORDERS = tuple(map("".join, permutations("rgbw")))

_SETS_OF_LEDS = [sorted(leds) for leds in ("rgb", "rgbw", "rgbwc", "wc")]
_SINGLE_COLOUR_ORDERS = {ORDER_TIED: ORDER_TIED} | dict.fromkeys(
    (ORDER_MONO, "w", "white", "mono", "single", "singlecolour", "singlecolor"), ORDER_MONO
)
_FLAGS = dict.fromkeys(("true", "yes", "on", "y", "1"), True) | dict.fromkeys(
    ("false", "no", "off", "n", "0"), False
)
_PLAIN_MARKS = str.maketrans(
    "\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u2018\u2019\u201c\u201d", "-------''\"\""
)
_NUMBER = re.compile(r"([-+]?[0-9.,' ]*[0-9][.,]?(?:e[-+]?[0-9]+)?) ?([^0-9]*)")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}([,.' ])[0-9]{3}(?:\1[0-9]{3})*")


class _Brief(reprlib.Repr):
    """Writes a value in few characters, and a mapping as YAML does, without Python's braces."""

    @override
    def repr1(self, x: object, level: int) -> str:
        if isinstance(x, list):
            # Home Assistant's YAML loader makes a subclass, which reprlib would write out in full.
            return self.repr_list(x, level)
        if not isinstance(x, Mapping):
            return super().repr1(x, level)
        if level <= 0:
            return "…"
        pairs = [
            f"{key[:61] if isinstance(key, str) else self.repr1(key, 0)}: {self.repr1(value, level - 1)}"
            for key, value in islice(x.items(), self.maxdict)
        ]
        return ", ".join([*pairs, "…"] if len(x) > self.maxdict else pairs)


_BRIEFLY = _Brief(maxlevel=2, maxlist=6, maxdict=4)


def short_repr(value: object) -> str:
    """Return a value for a message: short, however large it is."""
    text = value if isinstance(value, str) else _BRIEFLY.repr(value)
    text = _printable(text[:61])
    return text if len(text) <= 60 else f"{text[:59]}…"


def _printable(text: str) -> str:
    return "".join(" " if unicodedata.category(char) in ("Cc", "Cs") else char for char in text)


def tidy(text: str) -> str:
    """Return text in lower case, with plain digits and punctuation, single spaces and nothing invisible."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_PLAIN_MARKS)
        text = "".join(char for char in text if unicodedata.category(char) != "Cf")
    return " ".join(text.casefold().split())


def bare(word: str) -> str:
    """Return a word's letters and digits without case or accents, as the tables of `words.py` have it."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", word.casefold())))


def _unquoted(text: str) -> str:
    return tidy(text).strip("\"' ")


def squeezed(value: object) -> str:
    """Return only the letters and digits of a keyword: `White Balance` is `white_balance`."""
    return "".join(filter(str.isalnum, tidy(short_repr(value))))


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def parse_number(value: object, field: str, low: float, high: float, units: Units | None = None) -> float:
    """Read a number within limits: `2.5`, `2,5`, `2,5 A`."""
    return within(read_number(value, field, high, units), value, field, low, high)


def parse_whole(value: object, field: str, low: int, high: int, units: Units | None = None) -> int:
    """Read a whole number within limits: `1024`, `1,024`, `1024.0`, `1024 px`."""
    number = within(read_number(value, field, high, units, whole=True), value, field, low, high)
    if not number.is_integer():
        raise InputError("not_whole", field=field, value=short_repr(value))
    return int(number)


def within(number: float, value: object, field: str, low: float, high: float) -> float:
    """Return the number that was read from `value`, if it is within the limits."""
    if not low <= number <= high:
        raise InputError("out_of_range", field=field, value=short_repr(value), low=low, high=high)
    return float(number)


def read_number(
    value: object, field: str, high: float, units: Units | None = None, *, whole: bool = False
) -> float:
    """Read a number of any size. `1,500` is refused as ambiguous if 1500 is no more than `high`."""
    units = units or {}
    if isinstance(value, int) and not isinstance(value, bool):
        return value
    if isinstance(value, float) and math.isfinite(value):
        return value
    match = isinstance(value, str) and len(value) <= MAX_VALUE_LENGTH and _NUMBER.fullmatch(_unquoted(value))
    if not match or (match[2] and match[2] not in units):
        raise InputError("not_a_number", field=field, value=short_repr(value))
    digits, factor = match[1], units.get(match[2], 1)
    if grouped := _THOUSANDS.fullmatch(digits):
        thousands = int(digits.replace(grouped[1], ""))
        if grouped[1] in "' " or (whole and factor == 1):
            return thousands * factor
        if grouped[1] == "," and thousands * factor <= high:
            raise InputError("ambiguous_number", field=field, value=short_repr(value))
    try:
        number = float(digits.replace(",", "."))
    except ValueError:
        raise InputError("not_a_number", field=field, value=short_repr(value)) from None
    return number if factor == 1 else round(number * factor, 9)


def parse_flag(value: object, field: str) -> bool:
    typed = _unquoted(short_repr(value))
    if (flag := _FLAGS.get(words.FLAGS.get(bare(typed), typed))) is None:
        raise InputError("not_a_flag", field=field, value=short_repr(value))
    return flag


def parse_name(value: object, field: str) -> str:
    """Read a name: its case and its punctuation are kept, its spacing is tidied."""
    if value is None:
        raise InputError("missing_value", field=field)
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise InputError("not_text", field=field, value=short_repr(value))
    text = str(value)[: MAX_NAME_LENGTH * 10].replace("\ufeff", "").replace("\u200b", "")
    name = " ".join(unicodedata.normalize("NFC", _printable(text)).split())
    if not tidy(name):
        raise InputError("missing_value", field=field)
    if len(name) > MAX_NAME_LENGTH:
        raise InputError("text_too_long", field=field, limit=MAX_NAME_LENGTH)
    return name


def free_name(name: str, taken: Iterable[str]) -> str:
    """Return the name, with a number after it if it is taken."""
    spellings = {tidy(other) for other in taken}
    free, number = name, 1
    while tidy(free) in spellings:
        number += 1
        free = f"{name} ({number})"
    return free


def parse_choice(value: object, field: str, choices: Iterable[str]) -> str:
    by_spelling = {squeezed(choice): choice for choice in choices}
    if (choice := by_spelling.get(squeezed(value))) is None:
        listed = ", ".join(by_spelling.values())
        raise InputError("unknown_choice", field=field, value=short_repr(value), choices=listed)
    return choice


def parse_chip(value: object, field: str) -> str:
    """Return the id of a chip, given its id, its label or another of its names."""
    ids = {squeezed(name): key for key, chip in CHIPS.items() for name in (key, chip.label, *chip.aliases)}
    if (chip_id := ids.get(squeezed(value))) is None:
        raise InputError("unknown_chip", field=field, value=short_repr(value), choices=", ".join(LABELS))
    return chip_id


def parse_order(value: object, field: str) -> str:
    """Read a channel order: `grb`, `G-R-B`, `[g, r, b]`, `GRBW`, `grbcwx`, `wcx`, `www`, `tied`."""
    order = squeezed(value)
    if order in _SINGLE_COLOUR_ORDERS:
        return _SINGLE_COLOUR_ORDERS[order]
    if not 3 <= len(order) <= MAX_CHANNELS or sorted(order.replace(UNUSED, "")) not in _SETS_OF_LEDS:
        raise InputError("unknown_order", field=field, value=short_repr(value))
    return order


def parse_whites(value: object, field: str) -> tuple[int, ...]:
    """Read the temperatures of one or two whites: `3000`, `3,000 K`, `[2700, 6500]`, `2700K-6500K`."""
    given = value if isinstance(value, list | tuple) else [value]
    if isinstance(value, str) and len(value) <= MAX_VALUE_LENGTH:
        # Every temperature has four digits or five, so a mark before the last three only groups them.
        text = re.sub(r"(?<!\d)(\d\d?)[.,' ](\d{3})(?!\d)", r"\1\2", _unquoted(value).strip("[]() ,;"))
        given = re.split(r"(?<=[\dkn])(?:[-,;/~+ ]|to|and)+(?=\d)", text)
    if len(given) > 2:
        raise InputError("too_many", field=field, count=len(given), limit=2)
    whites = tuple(parse_whole(each, field, WARMEST_KELVIN, COLDEST_KELVIN, KELVIN) for each in given)
    if len(whites) == 2 and whites[0] >= whites[1]:
        raise InputError("whites_out_of_order", field=field, first=whites[0], second=whites[1])
    return whites


def parse_balance(value: object, field: str) -> Balance:
    """Read the shares of red, green and blue: `[1, 0.8, 0.7]`, `1; 0,8; 0,7`, `100% 80% 70%`."""
    shares = value
    if isinstance(value, str) and len(value) <= MAX_VALUE_LENGTH:
        text = tidy(value).strip("[]() ,;").replace(" %", "%")
        # A comma between digits is a decimal one, unless only commas separate the three shares.
        shares = re.split(r"[,;/]? [,;/ ]*|[;/]", text)
        if len(shares) != 3:
            shares = re.split(r"[,;/ ]+", text)
    if not isinstance(shares, list | tuple) or len(shares) != 3:
        raise InputError("not_a_balance", field=field, value=short_repr(value))
    red, green, blue = (parse_number(share, field, 0, 1, SHARE) for share in shares)
    if not (red or green or blue):
        raise InputError("not_a_balance", field=field, value=short_repr(value))
    return red, green, blue
