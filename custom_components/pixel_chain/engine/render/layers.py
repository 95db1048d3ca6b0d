"""Drawing over the looks: overlays, and the marks that show a selection while a layout is edited."""

from collections.abc import Sequence
from math import inf

import numpy as np

from ..model.arrays import Floats, Indices
from ..model.colour import Rgb
from ..model.layout import Balance, Run
from ..model.places import indices_of
from ..output.calibration import FULL
from ..output.canvas import Canvas
from ..output.encoder import Gamma
from ..state.overlay import Overlay
from .effects import SafePainter

type Marks = Sequence[tuple[Run, Rgb]]


class OverlayCover:
    """The part of an overlay that falls on one canvas."""

    def __init__(self, canvas: Canvas, overlay: Overlay) -> None:
        self._overlay = overlay
        selected = overlay.selected
        on_canvas = np.full(len(selected), -1, np.intp)
        for segment_id in overlay.offsets.keys() & canvas.pieces_of.keys():
            span = canvas.span_of(segment_id)
            places = selected - overlay.offsets[segment_id] + span.start
            inside = (places >= span.start) & (places < span.stop)
            on_canvas[inside] = places[inside]
        reach = np.clip(overlay.fill * len(selected) - np.arange(len(selected)), 0, 1)
        self._kept = np.flatnonzero((on_canvas >= 0) & (reach > 0))
        pixels = on_canvas[self._kept]
        self._pixels = _as_slice(pixels)
        self._opacity = (reach[self._kept] * overlay.opacity).astype(np.float32)

        pieces = canvas.piece_at[pixels]
        levels = np.array([piece.calibration.level(overlay.brightness) for piece in canvas.pieces])
        self._gains = (canvas.balances * levels)[:, pieces].astype(np.float32)
        self._gamma = Gamma(canvas, pieces)
        self._dark = (canvas.dither if overlay.effect else canvas.rounding)[:, pixels]
        self._painter = SafePainter(overlay.effect[0], [overlay.effect[1]]) if overlay.effect else None
        self._light: Floats | None = None
        self.moves = overlay.blinks or bool(self._painter and self._painter.call.moves)

    def next_s(self, now_s: float) -> float:
        if self._overlay.blinks:
            return self._overlay.blink(now_s)[1]
        return now_s + self._painter.step_s if self._painter and len(self._kept) else inf

    def draw(self, light: Floats, now_s: float) -> None:
        overlay = self._overlay
        if self._light is None or (self._painter and self.moves):
            colours = np.broadcast_to(overlay.colours, (3, len(overlay.selected)))
            if self._painter:
                colours = self._painter.paint(now_s, overlay.colours, np.array([overlay.started_s]))
            self._light = self._gamma(colours.take(self._kept, axis=1)) * self._gains + self._dark
        own = self._dark if overlay.blinks and not overlay.blink(now_s)[0] else self._light
        light[:, self._pixels] = own * self._opacity + light[:, self._pixels] * (1 - self._opacity)


class MarkCover:
    """Colours on any pixels of the chains, in a segment or not."""

    moves = False

    def __init__(self, canvas: Canvas, marks: Marks, balance: Balance | None) -> None:
        colours = np.full((3, canvas.size), -1, np.float32)
        for run, colour in marks:
            if (from_chain := canvas.from_chain.get(run.chain)) is not None:
                on_chain = indices_of(run)
                pixels = from_chain[on_chain[(on_chain >= 0) & (on_chain < len(from_chain))]]
                colours[:, pixels] = np.array(colour)[:, None] / FULL
        self._pixels = np.flatnonzero(colours[0] >= 0)
        pieces = canvas.piece_at[self._pixels]
        gains = FULL * (canvas.balances[:, pieces] if balance is None else np.array(balance)[:, None])
        shares = Gamma(canvas, pieces)(colours[:, self._pixels])
        self._light = shares * gains + canvas.rounding[:, self._pixels]

    def next_s(self, now_s: float) -> float:
        return inf

    def draw(self, light: Floats, now_s: float) -> None:
        light[:, self._pixels] = self._light


def _as_slice(pixels: Indices) -> slice | Indices:
    """Return neighbouring pixels as a slice, which is many times quicker to index with."""
    if len(pixels) and (np.diff(pixels) == 1).all():
        return slice(pixels[0], pixels[-1] + 1)
    return pixels
