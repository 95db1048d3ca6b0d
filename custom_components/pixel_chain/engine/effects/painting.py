"""A painting: a colour for each place of a light, as an effect."""

from dataclasses import dataclass
from functools import lru_cache, partial
from types import MappingProxyType

import numpy as np

from ..model.arrays import Floats, Integers
from ..model.colour import WHITE
from .call import EffectCall
from .catalogue import Category, Effect, Paint
from .painter import Painter
from .palettes import Palette
from .settings import REVERSE
from .signals import NO_SIGNALS
from .stage import Placement, Stage

MAX_PAINTED_PIXELS = 128 * 128


@dataclass(frozen=True, slots=True)
class Painting:
    """Three bytes for each cell: along the wire, or with `columns`, row by row from the top left."""

    rgb: bytes
    columns: int | None = None

    @property
    def count(self) -> int:
        return len(self.rgb) // 3

    @property
    def rows(self) -> int:
        return self.count // self.columns if self.columns else 1

    def on(self, placement: Placement) -> Floats:
        """Return the (3, pixels) colours that it gives a light."""
        painter = Painter(EffectCall(_effect("", self)), [placement])
        return painter.paint(0.0, np.ones((3, 1), np.float32), np.zeros(1))


def _effect(name: str, painting: Painting) -> Effect:
    return Effect(
        name=name,
        category=Category.OWN,
        description="",
        settings=MappingProxyType({REVERSE.name: REVERSE}),
        build=partial(_build, painting),
        # It has colours of its own, so a new colour for the light ends it.
        palette=Palette((WHITE,)),
        moves=False,
        needs_plane=painting.rows > 1,
    )


# A change to the library must leave the other paintings' effects the same objects.
painting_effect = lru_cache(maxsize=256)(_effect)


def _build(painting: Painting, stage: Stage) -> Paint:
    colours = np.frombuffer(painting.rgb, np.uint8).reshape(-1, 3).T.astype(np.float32) / np.float32(255)
    picture: Floats = colours.take(_cells(painting, stage), axis=1, mode="clip")
    return lambda t, _: picture


def _cells(painting: Painting, stage: Stage) -> Integers:
    """Return the cell that each pixel shows. On a light of another size, the painting is stretched."""
    if painting.columns and stage.is_plane:
        column = stage.columns - 1 - stage.column if stage.reversed else stage.column
        row = _stretched(stage.row, stage.rows, painting.rows)
        return row * painting.columns + _stretched(column, stage.columns, painting.columns)
    width = painting.columns or painting.count
    along = painting.rows // 2 * width + (stage.along * width).astype(np.int64)
    # What was painted on a map fits that map's wire. On another plane, the wire would scramble it.
    index, length = stage.wire
    return np.where(length == painting.count, index, along) if painting.rows == 1 else along


def _stretched(place: Integers, places: int, cells: int) -> Integers:
    return (2 * place + 1) * cells // (2 * places)


def blank_for(placement: Placement) -> tuple[Painting, Placement, Integers]:
    """Return a black painting that fits a light, the dots to draw it on, and the cell of each dot."""
    space, length = placement.space, min(placement.length, MAX_PAINTED_PIXELS)
    if space and space.is_grid and space.columns * space.rows <= MAX_PAINTED_PIXELS:
        blank = Painting(bytes(3 * space.columns * space.rows), space.columns)
    else:
        blank = Painting(bytes(3 * length))
    dots = placement if space else Placement(np.arange(length), length, 0)
    return blank, dots, _cells(blank, Stage([dots], None, {}, NO_SIGNALS))
