"""Turns words into dots."""

from base64 import b64decode
from functools import cache
from typing import Final
from unicodedata import category, normalize

import numpy as np
from numpy.typing import NDArray

from .font_data import ALIKE, FIXED_4X6, FIXED_5X7, FIXED_5X8, OWN_SIGNS, RANGES

type Dots = NDArray[np.uint8]
"""(rows, columns), 1 where it is lit."""

LEAST_ROWS: Final = 5
FULL_ROWS: Final = 8
_CHARACTERS = [chr(code) for first, last in RANGES for code in range(first, last + 1)]
_FONTS = {5: (FIXED_4X6, 4), 6: (FIXED_4X6, 4), 7: (FIXED_5X7, 5), 8: (FIXED_5X8, 5)}
_SPACE_COLUMNS = 2


class Font:
    """Sets each letter only as wide as its dots, so that more fit. Digits are all of one width."""

    def __init__(self, rows: int) -> None:
        data, width = _FONTS[rows]
        self.rows = rows
        columns = np.frombuffer(b64decode(data), np.uint8).reshape(-1, width)
        if rows == LEAST_ROWS:
            # There is no row for the tails of g and y, so those letters move up by one.
            has_tail = (columns >> LEAST_ROWS).any(axis=1, keepdims=True) & ~(columns & 1).any(
                axis=1, keepdims=True
            )
            columns = np.where(has_tail, columns >> 1, columns) & 0b11111
        self._glyphs = {" ": bytes(_SPACE_COLUMNS)}
        for character, glyph in zip(_CHARACTERS, map(bytes, columns), strict=True):
            if trimmed := glyph.strip(b"\0"):
                self._glyphs[character] = (
                    glyph[: width - 1] if character in "0123456789" else trimmed
                ) + b"\0"
        # The largest font's full stop is a small cross, which reads as a plus in a number.
        baseline = self._glyphs["L"][0].bit_length() - 1
        self._glyphs["."] = bytes((1 << baseline, 0))
        for sign, picture in OWN_SIGNS.items():
            dots = np.array([[dot == "#" for dot in row] for row in picture.split()])
            standing = np.packbits(dots, axis=0, bitorder="little") << (baseline + 1 - len(dots))
            self._glyphs[sign] = standing.tobytes() + b"\0"
        for known, others in ALIKE.items():
            self._glyphs = dict.fromkeys(others, self._glyphs[known]) | self._glyphs

    def _glyph(self, character: str) -> bytes:
        if character in self._glyphs:
            return self._glyphs[character]
        # A letter that the font lacks loses its accents, and ℃ becomes °C.
        parts = [part for part in normalize("NFKD", character) if category(part) not in ("Mn", "Cf")]
        if all(part in self._glyphs for part in parts):
            return b"".join(self._glyphs[part] for part in parts)
        return self._glyphs["?"]

    def columns(self, text: str) -> bytes:
        """Return a byte for each column of a line, with a blank one after each letter."""
        return b"".join(map(self._glyph, text))

    def dots(self, columns: bytes) -> Dots:
        packed = np.frombuffer(columns.removesuffix(b"\0"), np.uint8)
        return np.unpackbits(packed[None], axis=0, count=self.rows, bitorder="little")


@cache
def font_of(rows: int) -> Font:
    """Return the font that is so many rows high, from `LEAST_ROWS` to `FULL_ROWS`."""
    return Font(rows)
