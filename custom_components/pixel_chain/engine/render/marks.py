"""The layer that shows a selection while a layout is edited: colours on any pixels, in a segment or not."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from math import inf
from typing import ClassVar

import numpy as np

from ..model.arrays import Floats
from ..model.colour import Rgb
from ..model.layout import Balance, Run
from ..model.places import indices_of
from ..output.calibration import FULL
from ..output.canvas import Canvas
from ..output.gamma import Gamma
from ..output.mixer import Mixer
from ..output.quantiser import Quantiser

type Marks = Sequence[tuple[Run, Rgb]]


@dataclass(frozen=True, eq=False, slots=True)
class MarkLayer:
    """One editor's marks. They lie above every other layer."""

    priority: ClassVar[float] = inf
    needs_power: ClassVar[bool] = True

    key: Hashable
    marks: Marks
    balance: Balance | None
    """A white balance to try in place of the chains' own."""
    started_s: float
    duration_s: float

    @property
    def covers(self) -> set[str]:
        return {run.chain for run, _ in self.marks}

    @property
    def ends_s(self) -> float:
        return self.started_s + self.duration_s

    def starting_at(self, start_s: float) -> MarkLayer:
        return replace(self, started_s=start_s)

    def drawing(self, canvas: Canvas, quantiser: Quantiser) -> _MarkDrawing:
        return _MarkDrawing(self, canvas, quantiser)


class _MarkDrawing:
    """The marked pixels of a canvas, and their light."""

    moves = is_live = reads_states = False

    def __init__(self, layer: MarkLayer, canvas: Canvas, quantiser: Quantiser) -> None:
        colours = np.full((3, canvas.size), -1, np.float32)
        for run, colour in layer.marks:
            if (from_chain := canvas.from_chain.get(run.chain)) is not None:
                on_chain = indices_of(run)
                pixels = from_chain[on_chain[(on_chain >= 0) & (on_chain < len(from_chain))]]
                colours[:, pixels] = np.array(colour)[:, None] / FULL
        self._pixels = np.flatnonzero(colours[0] >= 0)
        pieces = canvas.piece_at[self._pixels]
        balances = canvas.balances[:, pieces]
        shares = Gamma(canvas, pieces)(colours[:, self._pixels])
        channels = Mixer(canvas, pieces)(shares)
        if layer.balance is not None:
            # A balance tames red, green and blue, so it can only be judged with the white LEDs dark.
            judged = np.array([piece.calibration.leds.has_colours for piece in canvas.pieces], bool)[pieces]
            channels[:3, judged], channels[3:, judged] = shares[:, judged], 0
            balances[:3] = np.array(layer.balance)[:, None]
        self._light = quantiser.round(channels * (canvas.tops[pieces] * balances), self._pixels)

    def next_s(self, time_s: float) -> float:
        return inf

    def draw(self, light: Floats, time_s: float) -> None:
        light[:, self._pixels] = self._light
