"""The layer that shows another program's frames. Its bytes are drive levels already, so they get no gamma."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from math import inf
from typing import ClassVar

import numpy as np

from ..model.arrays import Floats, Indices, as_slice
from ..output.calibration import FULL
from ..output.canvas import Canvas
from ..output.mixer import Mixer
from ..output.quantiser import Quantiser


@dataclass(slots=True)
class LatestFrame:
    """A stream's newest frame: red, green, blue and perhaps white for each of its positions."""

    data: bytes = b""
    channels: int = 3


@dataclass(frozen=True, eq=False, slots=True)
class StreamLayer:
    """One stream on its light, below every other layer. It has no schedule, so a relay delays nothing."""

    priority: ClassVar[float] = -inf
    needs_power: ClassVar[bool] = True
    started_s: ClassVar[float] = -inf
    ends_s: ClassVar[float] = inf

    key: Hashable
    covers: Mapping[str, Indices]
    """The segments, and the position in the stream of each of their pixels."""
    frame: LatestFrame

    def starting_at(self, start_s: float) -> StreamLayer:
        return self

    def drawing(self, canvas: Canvas, quantiser: Quantiser) -> _StreamDrawing:
        return _StreamDrawing(self, canvas, quantiser)


class _StreamDrawing:
    """The part of a stream that falls on one canvas."""

    moves = is_live = True
    reads_states = False

    def __init__(self, layer: StreamLayer, canvas: Canvas, quantiser: Quantiser) -> None:
        self._frame, self._quantiser = layer.frame, quantiser
        positions = np.full(canvas.size, -1, np.intp)
        for segment_id in layer.covers.keys() & canvas.pieces_of.keys():
            span = canvas.span_of(segment_id)
            # A new layout is drawn once before its streams are laid out again.
            if span.stop - span.start == len(layer.covers[segment_id]):
                positions[span] = layer.covers[segment_id]
        pixels = np.flatnonzero(positions >= 0)
        self._pixels, self._positions = as_slice(pixels), as_slice(positions[pixels])

        pieces = canvas.piece_at[pixels]
        self._mixer = Mixer(canvas, pieces)
        self._tops = canvas.tops[pieces].astype(np.float32)
        self._single = np.flatnonzero(canvas.single_colour[pieces])
        self._is_plain = canvas.rows == 3 and not len(self._single) and bool((self._tops == FULL).all())
        self._unnamed = np.array([piece.has_unnamed_white for piece in canvas.pieces], bool)[pieces]
        leds = [piece.calibration.leds for piece in canvas.pieces]
        whites = np.array([len(each.whites) * each.has_colours for each in leds], np.intp)[pieces]
        self._with_whites = np.flatnonzero(whites)
        counts = whites[self._with_whites]
        self._white_shares = (np.arange(canvas.rows - 3)[:, None] < counts) / counts
        """Two whites share the stream's one."""

    def next_s(self, time_s: float) -> float:
        """Never by itself: each frame that arrives is drawn then."""
        return inf

    def draw(self, light: Floats, time_s: float) -> None:
        frame = self._frame
        given = np.frombuffer(frame.data, np.uint8).reshape(-1, frame.channels)[self._positions].T
        if self._is_plain and frame.channels == 3:
            light[:, self._pixels] = given
        else:
            shares = self._mixed(given.astype(np.float32, order="C") / np.float32(FULL))
            light[:, self._pixels] = self._quantiser.round(shares * self._tops, self._pixels)

    def _mixed(self, given: Floats) -> Floats:
        """Return the share of full light of each LED."""
        colours = given[:3]
        if len(given) == 4:
            # White joins the colours. For a white LED of unknown temperature the encoder takes it out again,
            # so there a colour may pass full by as much.
            colours = colours + np.minimum(given[3], 1 - colours.min(axis=0))
            colours = np.where(self._unnamed, colours, np.minimum(colours, 1))
        colours[:, self._single] = colours[:, self._single].max(axis=0)
        shares = self._mixer(colours)
        if len(given) == 4 and len(own := self._with_whites):
            shares[:3, own], shares[3:, own] = given[:3, own], given[3, own] * self._white_shares
        return shares
