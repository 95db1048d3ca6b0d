"""Where each pixel stands, which is all that an effect knows of the strips."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import tau
from typing import Any, NamedTuple

import numpy as np

from ..model.arrays import Doubles, Indices, Integers
from ..model.space import Space
from .course import Course, project, turn_ring
from .palettes import Palette
from .setting_types import Setting
from .settings import ANGLE, INTENSITY, MIRROR, REVERSE, SIZE
from .signals import Signals
from .tables import chances

_USUAL_PIXELS = 60
# The step in a plane's block numbers from one row to the next. It leaves 1 when divided by 2 to 10, so a
# repeating row of up to ten colours is shifted by one in each row.
_NEXT_ROW = 5041
_NEXT_LAYER = 5040 * 4096 + 1


@dataclass(frozen=True)
class Placement:
    """A segment's pixels along a strip of `length` places. Equal seed and length make one picture."""

    index: Indices
    length: int
    seed: int
    space: Space | None = None
    """Where those places are, if not in a line."""
    centre: int | None = None
    """The place at which effects fold, if not the middle."""

    @property
    def kind(self) -> object:
        """Strips of one kind share a stage: all lines, all rings, or planes of one size and centre."""
        if self.space is None:
            return None
        if self.space.is_ring:
            return "ring"
        centre = None if self.centre is None else tuple(self.space.points[:, self.centre])
        return self.space.extent, self.space.heading, centre


class Axis(NamedTuple):
    """Where each pixel is, from 0, among `length` places."""

    position: Doubles
    length: Integers

    def around(self, centre: Doubles) -> Axis:
        """Add places to the shorter side, until the centre is in the middle. NaN stands for no centre."""
        reach, has_none = np.ceil(np.maximum(centre, self.length - 1 - centre)), np.isnan(centre)
        return Axis(
            np.where(has_none, self.position, self.position - centre + reach),
            np.where(has_none, self.length, 2 * reach + 1).astype(np.int64),
        )

    def folded(self) -> Axis:
        half = (self.length + 1) // 2
        return Axis(np.minimum(np.minimum(self.position, self.length - 1 - self.position), half - 1), half)

    def reversed(self) -> Axis:
        return Axis(self.length - 1 - self.position, self.length)

    @property
    def along(self) -> Doubles:
        """The pixel's middle, between 0 and 1."""
        return (self.position + 0.5) / self.length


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
        course: Course = Course.ALONG,
    ) -> None:
        reverse = bool(values.get(REVERSE.name))
        counts = [len(strip.index) for strip in strips]
        index = np.concatenate([np.empty(0, np.int64), *(strip.index for strip in strips)])
        length = np.array([max(strip.length, 1) for strip in strips], np.int64).repeat(counts)
        self.strips, self._index, self._wire_length = strips, index, length
        space = self._space = strips[0].space if strips else None
        self.is_ring = space is not None and space.is_ring
        self.is_plane = space is not None and not space.is_ring
        """Whether the pixels fill an area or a volume: a matrix or a map."""
        self.columns = space.columns if space and self.is_plane else int(length.max(initial=1))
        """The width of a plane, or the length of the longest line."""
        self.rows = space.rows if space and self.is_plane else 1
        self.is_volume = space is not None and space.extent[2] > min(space.extent[:2]) / 4
        """Whether a plane has depth too, as a tree has."""
        self.aside: Doubles = np.zeros(len(index))
        """How far the pixel is to the side of the effect's way, from the bottom or the left of a plane."""
        self.breadth = 1
        mirrors, angle = bool(values.get(MIRROR.name)), values.get(ANGLE.name)
        centres = np.array([np.nan if each.centre is None else each.centre for each in strips]).repeat(counts)
        self._centres = centres
        axis = Axis(index.astype(np.float64), length)
        middle, middle_aside = axis.around(centres), np.array([np.nan])
        if space and self.is_plane:
            position, ahead, self.aside, self.breadth = project(self._points, space, course, angle)
            axis = middle = Axis(position, np.full(len(index), ahead))
            if (centre := self._centre_point) is not None:
                middle_ahead, _, middle_aside, _ = project(centre, space, course, angle)
                middle = axis.around(middle_ahead)
        elif self.is_ring:
            axis = middle = Axis(turn_ring(index, length, course, angle).astype(np.float64), length)
            if angle is None:
                # A ring can be turned until its centre lies opposite its start.
                turned = np.where(np.isnan(centres), axis.position, (index - centres + length // 2) % length)
                middle = Axis(turned, length).around(centres * 0 + length // 2)
        folds = mirrors or (self.is_ring and course.folds_rings)
        if folds:
            axis = middle = (middle if mirrors else axis).folded()
        if reverse:
            axis, middle = axis.reversed(), middle.reversed()
        self.centred = middle
        """The way ahead, as if the shorter side of the light's centre were as long as the other."""
        self.centred_aside = Axis(self.aside, np.array([self.breadth])).around(middle_aside)
        self.wraps = self.is_ring and not folds
        """Whether the last place is beside the first."""
        self.length: Integers = axis.length
        """The places of the pixel's strip, or of the longer half of a mirrored one."""
        self.position: Doubles = axis.position
        """The pixel's place, from 0. On a map, or at an angle, it lies between whole numbers."""
        self.place: Integers = np.rint(self.position).astype(np.int64)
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
        return (self.position + 0.5) / self.length

    @cached_property
    def end_to_end(self) -> Doubles:
        """Exactly 0 at the first pixel and 1 at the last."""
        fraction: Doubles = self.position / np.maximum(self.length - 1, 1)
        return fraction

    @cached_property
    def xyz(self) -> tuple[Doubles, Doubles, Doubles]:
        """The pixel's place in space, from 0 to 1: to the right, upwards and to the back."""
        if self._space is None:
            flat = np.zeros(len(self.place))
            return self.end_to_end, flat, flat
        extents = np.array([strip.space.extent for strip in self.strips if strip.space])
        extent = extents.repeat([len(strip.index) for strip in self.strips], axis=0).T
        x, y, z = self._points / np.maximum(extent, 1e-9)
        centre = self._centre_point
        return (
            self._mirrored_and_reversed(
                x, 0.5 if centre is None else centre[0] / np.maximum(extent[0], 1e-9)
            ),
            y,
            z,
        )

    @cached_property
    def turned_xyz(self) -> tuple[Doubles, Doubles, Doubles]:
        """Like `xyz`, with both axes turned by `angle`: x runs that way over a plane."""
        space, angle = self._space, self._values.get(ANGLE.name)
        if space is None or angle is None:
            return self.xyz
        fold: Doubles | float = 0.5
        if self.is_ring:
            index, length = self._index, self._wire_length
            turn = turn_ring(index, length, Course.ALONG, angle) * tau / length
            x, y = 0.5 + np.sin(turn) / 2, 0.5 + np.cos(turn) / 2
        else:
            ways = (project(self._points, space, Course.ALONG, each) for each in (angle, angle + 90))
            x, y = (way.ahead / max(way.length - 1, 1) for way in ways)
            if self._centre_point is not None:
                way = project(self._centre_point, space, Course.ALONG, angle)
                fold = way.ahead / max(way.length - 1, 1)
        return self._mirrored_and_reversed(x, fold), y, self.xyz[2]

    def _mirrored_and_reversed(self, x: Doubles, fold: Doubles | float) -> Doubles:
        if self._values.get(MIRROR.name):
            x = 1 - np.abs(x - fold) / np.maximum(fold, 1 - fold)
        return 1 - x if self.reversed else x

    @cached_property
    def _points(self) -> Doubles:
        return np.concatenate(
            [each.space.points[:, each.index] for each in self.strips if each.space], axis=1
        )

    @cached_property
    def _centre_point(self) -> Doubles | None:
        """Of a plane, (3, 1)."""
        space, centre = self._space, self.strips[0].centre
        return space.points[:, [centre]] if space and self.is_plane and centre is not None else None

    @cached_property
    def depth(self) -> Doubles:
        """How far back the pixel is, in pixels."""
        return self._points[2] if self.is_plane else self.aside

    @cached_property
    def lane(self) -> Integers:
        """Which of a plane's narrow strips the pixel is in. They lie side by side, along the effect's way."""
        lane: Integers = ((self.aside + 0.5) / np.maximum(np.rint(self.zoom * 1.4), 1)).astype(np.int64)
        return lane

    @cached_property
    def wire(self) -> tuple[Integers, Integers]:
        """The pixel's place along the wire, and how many there are. On a line, `place` and `length`."""
        if not self.is_plane:
            return self.place, self.length
        index, length = self._index, self._wire_length
        if self._values.get(MIRROR.name):
            position, length = Axis(index.astype(np.float64), length).around(self._centres).folded()
            index = position.astype(np.int64)
        return length - 1 - index if self.reversed else index, length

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
        return np.rint(self.aside).astype(np.int64), self.breadth

    @cached_property
    def outwards(self) -> Doubles:
        """From 0 at the centre to 1 at the farther end, or in the farthest corner of a plane."""
        if not self.is_plane:
            return np.abs(self.centred.along * 2 - 1)
        (position, length), (side, breadth) = self.centred, self.centred_aside
        distance: Doubles = np.hypot(2 * position + 1 - length, 2 * side + 1 - breadth) / np.hypot(
            length, breadth
        )
        return distance

    @cached_property
    def zoom(self) -> Doubles:
        """How much larger to draw than on 60 pixels. A longer strip gets both more and larger things."""
        if self.size and self._usual_size:
            return np.full(len(self.place), self.size / self._usual_size)
        side = np.sqrt(self.length * self.breadth) if self.is_plane else self.length
        return np.sqrt(side / _USUAL_PIXELS)

    @cached_property
    def grain(self) -> Integers:
        """The pixel's place, counted in blocks of `size` if that is given. A plane has square blocks."""
        return self._blocks(self.size or 1)

    def _blocks(self, size: float) -> Integers:
        blocks = (self.place / size).astype(np.int64)
        if self.is_plane:
            row, layer = ((np.rint(each) / size).astype(np.int64) for each in (self.aside, self.depth))
            blocks += row * _NEXT_ROW + layer * _NEXT_LAYER
        return blocks

    @cached_property
    def laps(self) -> Doubles:
        """Like `along`, but if `size` is given it rises by 1 in each such stretch."""
        if not self.size:
            return self.along
        laps = self.length / self.size
        return self.along * (np.maximum(np.rint(laps), 1) if self.wraps else laps)

    def scaled(self, pixels: float, least: float = 1) -> Doubles:
        """Return the size of a thing that is `pixels` long on 60 pixels: at least `least`, unless asked."""
        return np.maximum(self.zoom * pixels, 1 if self.size else least)

    def across(self, pixels: float, least: float = 1, sets_of: int = 1) -> Doubles:
        """Count off things of that size. A ring holds a whole number of them, or of their sets."""
        size = self.scaled(pixels, least)
        if self.wraps:
            size = self.length / (np.maximum(np.rint(self.length / (size * sets_of)), 1) * sets_of)
        return (self.position + 0.5) / size

    def cells(self, pixels: float) -> tuple[Integers, Doubles]:
        """Cut the strip into a whole number of such things: return each pixel's cell, and where in it."""
        position = self.along * np.clip(np.rint(self.length / (self.zoom * pixels)), 1, self.length)
        cell = position.astype(np.int64)
        return cell, position - cell

    def tiles(self, pixels: float) -> tuple[Integers, Doubles]:
        """Like `cells`, but a plane is cut both ways: where in a tile is 0.5 in its middle, 1 at its rim."""
        cell, where = self.cells(pixels)
        if not self.is_plane:
            return cell, where
        rows = np.clip(np.rint(self.breadth / (self.zoom * pixels)), 1, self.breadth)
        row, beside = np.divmod((self.aside + 0.5) / self.breadth * rows, 1)
        return cell + row.astype(np.int64) * _NEXT_ROW, 0.5 + np.minimum(
            np.hypot(where - 0.5, beside - 0.5), 0.499
        )

    def random(self, salt: int, of: Integers | None = None) -> Doubles:
        """Return a fixed number from 0 up to 1 for each pixel, or for each cell. Strips differ by seed."""
        return chances(self._seed * 0x2C1B3C6D + (self._blocks(1) if of is None else of), salt)

    @cached_property
    def own(self) -> Doubles:
        """A fixed number from 0 up to 100 for each strip, to keep two strips from moving as one."""
        return chances(self._seed, 7) * 100
