"""Lays words out on a plane: as large as they fit, or else in one line that scrolls."""

from collections.abc import Iterator, Sequence
from math import floor, inf

import numpy as np

from ...model.arrays import Floats
from ..stage import Stage
from .font import FULL_ROWS, LEAST_ROWS, Dots, Font, font_of

_DOTS_PER_S = 12
"""About two and a half letters."""
_LEAST_DOTS_ACROSS = 16
"""A scrolling line is enlarged only as long as three letters show."""
_FIRST_PAUSE_S = 1.0


def holds_letters(stage: Stage) -> bool:
    return stage.is_plane and stage.rows >= LEAST_ROWS


def _sizes(stage: Stage) -> Iterator[tuple[Font, int]]:
    """Yield a font and how many pixels wide each of its dots is, from the largest letters down."""
    height = min(max(round(stage.size or stage.rows), LEAST_ROWS), stage.rows)
    font, largest = font_of(min(height, FULL_ROWS)), max(height // FULL_ROWS, 1)
    for scale in [largest] if stage.size else range(largest, 0, -1):
        yield font, scale


def _wrapped(words: Sequence[bytes], space: bytes, width: int) -> list[bytes]:
    lines: list[bytes] = []
    for word in words:
        if lines and len(lines[-1]) + len(space) + len(word) - 1 <= width:
            lines[-1] += space + word
        else:
            lines.append(word)
    return lines


def block(font: Font, lines: Sequence[bytes]) -> Dots:
    """Return lines one below the other, each centred."""
    drawn = [font.dots(line) for line in lines]
    width = max((each.shape[1] for each in drawn), default=0)
    dots = np.zeros((len(lines) * font.rows, width), np.uint8)
    for number, each in enumerate(drawn):
        left = (width - each.shape[1]) // 2
        dots[number * font.rows : (number + 1) * font.rows, left : left + each.shape[1]] = each
    return dots


def centred(stage: Stage, dots: Dots, scale: int) -> Floats:
    """Return each pixel's level, with the dots in the middle of the plane."""
    framed = np.pad(dots, 1)
    row, column = (
        np.clip((cell - (side - count * scale) // 2) // scale + 1, 0, count + 1)
        for cell, side, count in zip(
            (stage.row, stage.column), (stage.rows, stage.columns), dots.shape, strict=True
        )
    )
    levels: Floats = framed[row, column].astype(np.float32)
    return levels


class Standing:
    """Words that fit."""

    def __init__(self, levels: Floats) -> None:
        self._levels = levels

    def levels(self, _age_s: float) -> Floats:
        return self._levels

    def next_change(self, _age_s: float) -> float:
        return inf


class Scrolling:
    """A line that shows its beginning for a moment, and then passes to the left, over and over."""

    def __init__(self, stage: Stage, dots: Dots, scale: int) -> None:
        height, width = dots.shape
        self._scale, self._steps_per_s = scale, _DOTS_PER_S * scale
        across = stage.columns // scale + 2
        self._lap = width + max(across // 2, FULL_ROWS)
        # Rows above and below the letters read a blank last row. The line's start follows its end.
        band = np.pad(dots, ((0, 1), (0, self._lap - width)))
        self._band = band.take(np.arange(self._lap + across), axis=1, mode="wrap").astype(np.float32)
        row = (stage.row - (stage.rows - height * scale) // 2) // scale
        row = np.where((row >= 0) & (row < height), row, height)
        self._columns = np.arange(stage.columns)
        self._cells = row * stage.columns + stage.column

    def _step(self, age_s: float) -> int:
        return max(floor((age_s - _FIRST_PAUSE_S) * self._steps_per_s), 0)

    def levels(self, age_s: float) -> Floats:
        shown = (self._columns + self._step(age_s) % (self._lap * self._scale)) // self._scale
        levels: Floats = self._band.take(shown, axis=1).take(self._cells)
        return levels

    def next_change(self, age_s: float) -> float:
        return _FIRST_PAUSE_S + (self._step(age_s) + 1) / self._steps_per_s


def lay_out(stage: Stage, text: str) -> Standing | Scrolling:
    sizes = list(_sizes(stage))
    font = sizes[0][0]
    words = [font.columns(word) for word in text.split()]
    for _, scale in sizes:
        width = stage.columns // scale
        lines = _wrapped(words, font.columns(" "), width)
        if len(lines) * font.rows * scale <= stage.rows and all(len(line) - 1 <= width for line in lines):
            return Standing(centred(stage, block(font, lines), scale))
    legible = (scale for _, scale in sizes if stage.columns // scale >= _LEAST_DOTS_ACROSS)
    return Scrolling(stage, font.dots(font.columns(text)), next(legible, sizes[-1][1]))
