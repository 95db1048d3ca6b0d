"""Where each pixel stands, which is all that an effect knows of the strips."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..model.arrays import Doubles, Indices, Integers
from ..model.space import Space
from .palettes import Palette
from .setting_types import Setting
from .settings import INTENSITY, MIRROR, REVERSE, SIZE
from .signals import Signals
from .tables import chances

_USUAL_PIXELS = 60


@dataclass(frozen=True)
class Placement:
    """A segment's pixels along a strip of `length` places. Equal seed and length make one picture."""

    index: Indices
    length: int
    seed: int
    space: Space | None = None
    """Where those places are, if not in a line."""

    @property
    def kind(self) -> object:
        """Strips of one kind share a stage: all lines, all rings, or planes of one size."""
        if self.space is None:
            return None
        return "ring" if self.space.is_ring else (self.space.extent, self.space.heading)


class Stage:
    """The pixels of all strips that share an effect, end to end. Every array has one entry a pixel.

    A pixel's entries depend on its own strip alone, so an effect that treats the pixels one by one
    paints the same picture however they are divided among segments and bridges.

    The strips are of one `Placement.kind`. On a plane, `place` and `length` count across it, so an
    effect that knows only lines paints bands.
    """

    def __init__(
        self,
        strips: Sequence[Placement],
        palette: Palette | None,
        values: Mapping[str, Any],
        signals: Signals,
        usual_size: float | None = None,
    ) -> None:
        reverse = bool(values.get(REVERSE.name))
        counts = [len(strip.index) for strip in strips]
        index = np.concatenate([np.empty(0, np.int64), *(strip.index for strip in strips)])
        length = np.array([max(strip.length, 1) for strip in strips], np.int64).repeat(counts)
        self.strips, self._index = strips, index
        space = self._space = strips[0].space if strips else None
        self.is_ring = space is not None and space.is_ring
        self.is_plane = space is not None and not space.is_ring
        """Whether the pixels fill an area or a volume: a matrix or a map."""
        self.columns = space.columns if space and self.is_plane else int(length.max(initial=1))
        """The width of a plane, or the length of the longest line."""
        self.rows = space.rows if space and self.is_plane else 1
        if space and self.is_plane:
            is_upright = space.heading % 180 != 0
            index = self.rows - 1 - self.row if is_upright else self.column
            length = np.full(len(index), self.rows if is_upright else self.columns)
            index = length - 1 - index if space.heading >= 180 else index
        if values.get(MIRROR.name):
            index, length = np.minimum(index, length - 1 - index), (length + 1) // 2
        self.length: Integers = length
        """The places of the pixel's strip, or of each half of a mirrored one."""
        self.place: Integers = self.length - 1 - index if reverse else index
        """The pixel's place, from 0."""
        self.reversed = reverse
        self.size: float | None = values.get(SIZE.name)
        """The setting `size`, in pixels. Without it, an effect suits itself to the strip's length."""
        self._usual_size = usual_size
        self.signals = signals
        self.started_s = 0.0
        """When the sign or the playlist that is being painted was started."""
        self._seed = np.array([strip.seed % 2**32 for strip in strips], np.int64).repeat(counts)
        self._palette = palette
        self._values = values

    def setting[T](self, setting: Setting[T]) -> T:
        """Return the user's value of a setting that the effect declares, or else the effect's default."""
        value: T = self._values[setting.name]
        return value

    def amount(self, least: float, usual: float, most: float) -> float:
        """Return what `intensity` asks for, given the amounts at 0, 0.5 and 1."""
        return float(np.interp(self.setting(INTENSITY), (0, 0.5, 1), (least, usual, most)))

    @property
    def has_palette(self) -> bool:
        """False while the effect is to paint with the light's colour."""
        return self._palette is not None

    @property
    def palette(self) -> Palette:
        """The user's palette, or else the effect's own."""
        if self._palette is None:
            raise LookupError("This effect has no palette of its own: ask has_palette first")
        return self._palette

    @cached_property
    def along(self) -> Doubles:
        """The pixel's middle, between 0 at the start of the strip and 1 at its end."""
        return (self.place + 0.5) / self.length

    @cached_property
    def end_to_end(self) -> Doubles:
        """Exactly 0 at the first pixel and 1 at the last."""
        fraction: Doubles = self.place / np.maximum(self.length - 1, 1)
        return fraction

    @cached_property
    def xyz(self) -> tuple[Doubles, Doubles, Doubles]:
        """The pixel's place in space, from 0 to 1: to the right, upwards and to the back."""
        if self._space is None:
            flat = np.zeros(len(self.place))
            return self.end_to_end, flat, flat
        x, y, z = np.concatenate(
            [
                strip.space.points[:, strip.index] / np.maximum(strip.space.extent, 1e-9)[:, None]
                for strip in self.strips
                if strip.space
            ],
            axis=1,
        )
        return x, y, z

    @cached_property
    def column(self) -> Integers:
        """The pixel's column, from 0 at the left. No setting turns or mirrors it."""
        return self._cells(0) if self.is_plane else self._index

    @cached_property
    def row(self) -> Integers:
        """The pixel's row, from 0 at the top."""
        return self._cells(1) if self.is_plane else np.zeros_like(self._index)

    def _cells(self, axis: int) -> Integers:
        cells = [strip.space.cells[axis, strip.index] for strip in self.strips if strip.space]
        joined: Integers = np.concatenate(cells).astype(np.int64)
        return joined

    @cached_property
    def sideways(self) -> tuple[Integers, int]:
        """The pixel's place at right angles to `place`, from the bottom or the left, and their number."""
        if self._space and self.is_plane and self._space.heading % 180:
            return self.column, self.columns
        return self.rows - 1 - self.row, self.rows

    @cached_property
    def outwards(self) -> Doubles:
        """From 0 in the middle of the strip to 1 at both ends."""
        return np.abs(self.along * 2 - 1)

    @cached_property
    def zoom(self) -> Doubles:
        """How much larger to draw than on 60 pixels. A longer strip gets both more and larger things."""
        if self.size and self._usual_size:
            return np.full(len(self.place), self.size / self._usual_size)
        return np.sqrt(self.length / _USUAL_PIXELS)

    @cached_property
    def grain(self) -> Integers:
        """The pixel's place, counted in blocks of `size` if that is given."""
        return (self.place / self.size).astype(np.int64) if self.size else self.place

    @cached_property
    def laps(self) -> Doubles:
        """Like `along`, but if `size` is given it rises by 1 in each such stretch."""
        return self.along * (self.length / self.size) if self.size else self.along

    def across(self, pixels: float, least: float = 1) -> Doubles:
        """Count off things that are `pixels` long on 60 pixels, and no shorter than `least` unless asked."""
        count: Doubles = (self.place + 0.5) / np.maximum(self.zoom * pixels, 1 if self.size else least)
        return count

    def cells(self, pixels: float) -> tuple[Integers, Doubles]:
        """Cut the strip into a whole number of such things: return each pixel's cell, and where in it."""
        position = self.along * np.clip(np.rint(self.length / (self.zoom * pixels)), 1, self.length)
        cell = position.astype(np.int64)
        return cell, position - cell

    def random(self, salt: int, of: Integers | None = None) -> Doubles:
        """Return a fixed number from 0 up to 1 for each pixel, or for each cell. Strips differ by seed."""
        return chances(self._seed * 0x2C1B3C6D + (self.place if of is None else of), salt)

    @cached_property
    def own(self) -> Doubles:
        """A fixed number from 0 up to 100 for each strip, to keep two strips from moving as one."""
        return chances(self._seed, 7) * 100
