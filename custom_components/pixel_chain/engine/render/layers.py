"""The composite stage: whatever passes over the lights is a layer, and goes through this one interface."""

from collections.abc import Collection, Hashable, Iterable, Iterator
from math import inf
from typing import Protocol

from ..model.arrays import Floats
from ..output.canvas import Canvas
from ..output.limiter import LoadSource
from ..output.quantiser import Quantiser


class Drawing(Protocol):
    """The part of a layer that falls on one canvas, prepared for drawing."""

    moves: bool
    reads_states: bool

    @property
    def is_live(self) -> bool:
        """Whether what it last drew can't be known beforehand, such as sound."""

    def draw(self, light: Floats, time_s: float) -> None:
        """Draw over the canvas's light: bytes, in a row for each LED. It depends on the time alone."""

    def next_s(self, time_s: float) -> float:
        """Return when it may next look different."""


class Layer(Protocol):
    """Something drawn over the lights. It is never changed, only replaced by another with its key."""

    @property
    def key(self) -> Hashable: ...

    @property
    def covers(self) -> Collection[str]:
        """The ids of the segments that it lies on, or else of the chains."""

    @property
    def priority(self) -> float:
        """The higher is on top. Of two that are equal, the later is."""

    @property
    def needs_power(self) -> bool: ...

    @property
    def started_s(self) -> float: ...

    @property
    def ends_s(self) -> float: ...

    def starting_at(self, start_s: float) -> Layer:
        """Return this layer with its whole time ahead of it from then on."""

    def drawing(self, canvas: Canvas, quantiser: Quantiser) -> Drawing: ...


class LayerStack:
    """The layers on one canvas. Each is prepared once, so a change to one rebuilds no other."""

    def __init__(self, canvas: Canvas, quantiser: Quantiser) -> None:
        self._canvas, self._quantiser = canvas, quantiser
        self._drawings: dict[Layer, Drawing] = {}
        self.reads_states = False

    def set(self, layers: Iterable[Layer]) -> None:
        """Take the layers, from bottom to top."""
        known = self._drawings
        self._drawings = {
            layer: known.get(layer) or layer.drawing(self._canvas, self._quantiser) for layer in layers
        }
        self.reads_states = any(drawing.reads_states for drawing in self._drawings.values())

    @property
    def is_live(self) -> bool:
        return any(drawing.is_live for drawing in self._drawings.values())

    def composite(self, light: Floats, time_s: float) -> tuple[Floats, float]:
        """Return the light with the layers over it, and when one of them may next look different."""
        next_s = inf
        if self._drawings:
            light = light.copy()
            for drawing in self._drawings.values():
                drawing.draw(light, time_s)
                next_s = min(next_s, drawing.next_s(time_s))
        return light, next_s

    def sources(self) -> Iterator[LoadSource]:
        for layer, drawing in self._drawings.items():
            for item_id in layer.covers:
                yield LoadSource(item_id, layer.key, drawing.moves)
