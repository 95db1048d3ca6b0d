"""The pack stage: from rows of channels to each output's pixels, in the order and the form of its chips."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from ..model.arrays import Floats, as_slice
from ..model.chips import CHIPS, FULL_GAIN
from ..model.layout import SINGLE_COLOUR_ORDERS
from ..model.leds import CHANNELS, UNUSED
from .calibration import FULL
from .canvas import Canvas, Piece

_GAIN_ROW = 3
"""A chip with brightness bits has no white LED, so the byte that holds them borrows the white's row."""


def _rows_and_bytes(piece: Piece) -> list[tuple[int | None, int]]:
    """For each byte of a pixel on the wire: its row, if any, and 1 if it is the high byte of 16 bits."""
    chip, count = CHIPS[piece.chain.chip], piece.chain.channels
    order = "rgb" if piece.order in SINGLE_COLOUR_ORDERS else piece.order
    # A stored segment's order may be of another size than its chain's.
    rows = [None if led == UNUSED else CHANNELS.index(led) for led in order.ljust(count, UNUSED)[:count]]
    if chip.has_gain:
        rows.insert(0, _GAIN_ROW)
    return [(row, byte) for row in rows for byte in reversed(range(chip.bits // 8))]


class Packer:
    """Knows where on the canvas each byte of each output comes from."""

    def __init__(self, canvas: Canvas) -> None:
        self._size = canvas.size
        self._type = np.dtype(np.uint8 if canvas.steps_per_byte is None else "<u2")
        self._spans: dict[int, slice] = {}
        end = 0
        for chain in canvas.layout.chains.values():
            self._spans[chain.output] = slice(end, end := end + chain.length_bytes)
        self._sources = np.zeros(end, np.intp)
        """For each byte on the wires, its place among the bytes of the canvas's rows laid end to end."""
        greatest = np.zeros(end, np.uint8)
        marks = np.zeros(canvas.size, np.float32)
        for piece in canvas.pieces:
            chip, span = CHIPS[piece.chain.chip], self._spans[piece.chain.output]
            parts = _rows_and_bytes(piece)
            limits = [0 if row is None else FULL for row, _ in parts]
            limits[0] = min(limits[0], chip.first_byte_max)
            greatest[span].reshape(-1, len(parts))[piece.on_chain] = limits
            offsets = [(row or 0) * canvas.size * self._type.itemsize + byte for row, byte in parts]
            pixels = np.arange(piece.start, piece.span.stop) * self._type.itemsize
            self._sources[span].reshape(-1, len(parts))[piece.on_chain] = pixels[:, None] + offsets
            marks[piece.span] = chip.framing.pixel_mark
        self._columns = self._as_columns()
        self._greatest = None if (greatest == FULL).all() else greatest
        self._with_gain = as_slice(np.flatnonzero(marks)) if marks.any() else None
        self._marks = marks[marks > 0]

    def _as_columns(self) -> list[tuple[slice, slice]]:
        """If all pixels are alike and in the canvas's order, return each byte's places: wanted, and given."""
        step, width = self._type.itemsize, len(self._sources) // max(self._size, 1)
        firsts = self._sources[:width]
        if not np.array_equal(self._sources, (np.arange(self._size)[:, None] * step + firsts).ravel()):
            return []
        return [
            (slice(at, None, width), slice(first, first + (self._size - 1) * step + 1, step))
            for at, first in enumerate(firsts.tolist())
        ]

    def pack(self, steps: Floats) -> dict[int, bytes]:
        """Take whole steps. No pixel is sent brighter than it is given, so the limiter's count holds."""
        table = steps.astype(self._type, "C") if self._with_gain is None else self._split_into_gains(steps)
        given = table.view(np.uint8).ravel()
        if self._columns:
            # The usual layout needs no look-up for each byte.
            wires = np.empty(len(self._sources), np.uint8)
            for wanted, source in self._columns:
                wires[wanted] = given[source]
        else:
            wires = given.take(self._sources, mode="clip")
        if self._greatest is not None:
            np.minimum(wires, self._greatest, out=wires)
        data = wires.tobytes()
        return {output: data[span] for output, span in self._spans.items()}

    def _split_into_gains(self, steps: Floats) -> NDArray[np.unsignedinteger]:
        """Give each pixel the least gain that reaches its brightest channel: it has the finest steps."""
        table = np.empty((max(len(steps), _GAIN_ROW + 1), self._size), self._type)
        if len(self._marks) < self._size:
            table[: len(steps)] = steps
        colours = steps[:3, self._with_gain]
        gains = np.ceil(colours.max(axis=0) / FULL)
        table[:3, self._with_gain] = colours / np.maximum(gains, 1)
        table[_GAIN_ROW, self._with_gain] = gains + self._marks
        return table

    def unpack(self, frame: Mapping[int, bytes]) -> Floats:
        """Return steps, in a row for each of `CHANNELS`. Bytes that the frame lacks are dark."""
        wires = b"".join(
            frame.get(output, b"")[: span.stop - span.start].ljust(span.stop - span.start, b"\0")
            for output, span in self._spans.items()
        )
        table = np.zeros(len(CHANNELS) * self._size, self._type)
        used = slice(None) if self._greatest is None else self._greatest > 0
        table.view(np.uint8)[self._sources[used]] = np.frombuffer(wires, np.uint8)[used]
        rows = table.reshape(len(CHANNELS), -1)
        if self._with_gain is not None:
            rows[:3, self._with_gain] *= rows[_GAIN_ROW, self._with_gain] & FULL_GAIN
            rows[_GAIN_ROW, self._with_gain] = 0
        return rows.astype(np.float32)
