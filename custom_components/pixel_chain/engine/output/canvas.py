"""A bridge's pixels in the order in which they are drawn: segment after segment, then those in none."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..model.arrays import Floats, Indices
from ..model.chips import CHIPS
from ..model.layout import Chain, Layout, Segment
from ..model.leds import Leds
from ..model.places import indices_of
from .calibration import Calibration

_GOLDEN = (5**0.5 - 1) / 2
_MARGIN = 0.002
"""Keeps thresholds clear of 0 and 1 by more than float32's error, so that whole values stay whole."""


@dataclass(frozen=True, slots=True)
class Piece:
    """Pixels of one segment, or of none, that lie on one chain and side by side on the canvas."""

    number: int
    chain: Chain
    order: str
    calibration: Calibration
    start: int
    on_chain: Indices

    @property
    def span(self) -> slice:
        return slice(self.start, self.start + len(self.on_chain))

    @property
    def has_unnamed_white(self) -> bool:
        leds = self.calibration.leds
        return leds.has_colours and "w" in self.order and not leds.whites


def _by_chain(segment: Segment) -> Iterator[tuple[str, Indices]]:
    runs = segment.runs
    start = 0
    for end in range(1, len(runs) + 1):
        if end == len(runs) or runs[end].chain != runs[start].chain:
            yield runs[start].chain, np.concatenate([indices_of(run) for run in runs[start:end]])
            start = end


def _every_leds(layout: Layout) -> Iterator[Leds]:
    for chain in layout.chains.values():
        yield Leds.of(chain, None)
    for segment in layout.segments.values():
        if segment.order:
            for chain_id in {run.chain for run in segment.runs} & layout.chains.keys():
                yield Leds.of(layout.chains[chain_id], segment)


def _spread(count: int) -> Floats:
    """Return evenly spaced thresholds, in an order that keeps neighbours far apart."""
    rank = (np.arange(count) * _GOLDEN % 1).argsort().argsort()
    return np.asarray(_MARGIN + (1 - 2 * _MARGIN) * (rank + 0.5) / count, np.float32)


class Canvas:
    """Lays a bridge's pixels out in one row, and knows which chain and segment each belongs to."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.size = 0
        self.rows = max((leds.rows for leds in _every_leds(layout)), default=3)
        """How many of `CHANNELS` its light has: red, green and blue, and then the whites that are known."""
        self.pieces: list[Piece] = []
        self.pieces_of: dict[str, list[Piece]] = {}
        """By segment. One that has lost pixels isn't drawn at all."""
        self.from_chain = {chain.id: np.full(chain.pixels, -1, np.intp) for chain in layout.chains.values()}
        """Where each pixel of a chain lies on the canvas."""

        for segment in layout.segments.values():
            if layout.is_wired(segment) and (parts := list(_by_chain(segment))):
                self.pieces_of[segment.id] = [
                    self._add(layout.chains[chain_id], segment, on_chain) for chain_id, on_chain in parts
                ]
        for chain in layout.chains.values():
            if len(unused := np.flatnonzero(self.from_chain[chain.id] < 0)):
                self._add(chain, None, unused)

        self.counts = np.array([len(piece.on_chain) for piece in self.pieces], np.intp)
        self.floors = np.array([piece.calibration.least_level for piece in self.pieces])
        self.tops = np.array([piece.calibration.top for piece in self.pieces])
        """Each piece's level at full brightness, which `max_brightness` lowers."""
        self.balances = np.ones((self.rows, len(self.pieces)))
        self.balances[:3] = np.array([piece.calibration.balance for piece in self.pieces]).reshape(-1, 3).T
        self.has_night_light = any(piece.calibration.floor_brightness > 1 for piece in self.pieces)
        self.single_colour = np.array([piece.calibration.single_colour for piece in self.pieces], bool)
        self.gammas = tuple(sorted({piece.calibration.gamma for piece in self.pieces}))
        self.gamma_numbers = np.searchsorted(self.gammas, [piece.calibration.gamma for piece in self.pieces])
        """Which of `gammas` each piece has."""
        self.piece_at = np.arange(len(self.pieces)).repeat(self.counts)
        self.piece_steps = np.array([CHIPS[piece.chain.chip].steps_per_byte for piece in self.pieces])
        """How many steps of each piece's chip make a byte."""
        self.steps_per_byte: Floats | None = None
        """The same for each pixel, or None if all chips have 8 bits."""
        if (self.piece_steps > 1).any():
            self.steps_per_byte = self.piece_steps.astype(np.float32).repeat(self.counts)

        self.thresholds = np.full(self.size, 0.5, np.float32)
        """For ordered dithering: spread evenly from 0 to 1 over each segment."""
        for segment_id in self.pieces_of:
            span = self.span_of(segment_id)
            self.thresholds[span] = _spread(span.stop - span.start)
        for piece in self.pieces:
            if not piece.calibration.thins_out:
                self.thresholds[piece.span] = 0.5

    def _add(self, chain: Chain, segment: Segment | None, on_chain: Indices) -> Piece:
        order = chain.order_of(segment)
        calibration = Calibration.of(chain, segment, self.rows)
        piece = Piece(len(self.pieces), chain, order, calibration, self.size, on_chain)
        self.pieces.append(piece)
        self.size = piece.span.stop
        self.from_chain[chain.id][on_chain] = np.arange(piece.start, self.size)
        return piece

    def span_of(self, segment_id: str) -> slice:
        pieces = self.pieces_of[segment_id]
        return slice(pieces[0].start, pieces[-1].span.stop)
