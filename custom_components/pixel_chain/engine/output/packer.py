"""The pack stage: from rows of channels to each output's bytes, in the order of its chips."""

from collections.abc import Mapping

import numpy as np

from ..model.arrays import Floats
from ..model.layout import SINGLE_COLOUR_ORDERS
from ..model.leds import CHANNELS, UNUSED
from .canvas import Canvas


class Packer:
    """Knows where on the canvas each byte of each output comes from."""

    def __init__(self, canvas: Canvas) -> None:
        self._size = canvas.size
        self._spans: dict[int, slice] = {}
        end = 0
        for chain in canvas.layout.chains.values():
            self._spans[chain.output] = slice(end, end := end + chain.length_bytes)
        self._sources = np.zeros(end, np.intp)
        """For each byte on the wires, its place in the canvas's rows laid end to end."""
        used = np.ones(end, bool)
        for piece in canvas.pieces:
            order = "rgb" if piece.order in SINGLE_COLOUR_ORDERS else piece.order
            width = piece.chain.bytes_per_pixel
            # A stored segment's order may be of another size than its chain's.
            order, span = order.ljust(width, UNUSED)[:width], self._spans[piece.chain.output]
            used[span].reshape(-1, width)[piece.on_chain] = [channel != UNUSED for channel in order]
            rows = np.array([0 if channel == UNUSED else CHANNELS.index(channel) for channel in order])
            wire = self._sources[span].reshape(-1, width)
            wire[piece.on_chain] = np.arange(piece.start, piece.span.stop)[:, None] + rows * canvas.size
        self._used = None if used.all() else used

    def pack(self, channels: Floats) -> dict[int, bytes]:
        # "wrap" spares NumPy a check of each index.
        wires = channels.astype(np.uint8).take(self._sources, mode="wrap")
        if self._used is not None:
            wires *= self._used
        data = wires.tobytes()
        return {output: data[span] for output, span in self._spans.items()}

    def unpack(self, frame: Mapping[int, bytes]) -> Floats:
        """Return a row for each of `CHANNELS`. Bytes that the frame lacks are dark."""
        wires = b"".join(
            frame.get(output, b"")[: span.stop - span.start].ljust(span.stop - span.start, b"\0")
            for output, span in self._spans.items()
        )
        channels = np.zeros(len(CHANNELS) * self._size, np.float32)
        used = slice(None) if self._used is None else self._used
        channels[self._sources[used]] = np.frombuffer(wires, np.uint8)[used]
        return channels.reshape(len(CHANNELS), -1)
