"""What every bridge's picture is made from."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

from ..core.clock import Clock
from ..core.listeners import Listeners
from ..engine.render.overlay import Overlay
from ..engine.state.delay import Delay, Scheduled
from ..layout.layouts import Layouts
from .batch import Batch
from .layers import Layers
from .states import SegmentStates


@dataclass(frozen=True, slots=True)
class Picture:
    """The home's clock, layouts, states and layers, as a bridge needs them."""

    clock: Clock
    batch: Batch
    layouts: Layouts
    states: SegmentStates
    layers: Layers
    on_show: Listeners[float] = field(default_factory=Listeners)

    def show(self, now_s: float) -> None:
        """Show what has changed at once. This is for relays and hubs, which lie below `Hubs.show`."""
        self.on_show.notify(now_s)

    def end_fast_flashing(self, segment_ids: Collection[str]) -> None:
        self.states.end_fast_flashing(segment_ids)
        for layer in self.layers.over(segment_ids):
            if isinstance(layer, Overlay) and layer.effect and layer.effect[0].flashes_fast:
                self.layers.remove(layer.key)

    def delay(self, delay: Delay) -> None:
        """Put off all that has a schedule. The next batch shows it."""
        scheduled: Iterable[Scheduled] = (self.states, self.states.sweeps, self.layers)
        for each in scheduled:
            each.delay(delay)
        self.batch.redraw()
