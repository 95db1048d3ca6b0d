"""What every bridge's picture is made from."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ..core.clock import Clock
from ..core.listeners import Listeners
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
        """Show what has changed at once, with no wait for a batch."""
        self.on_show.notify(now_s)

    def delay(self, delay: Delay) -> None:
        """Put off all that has a schedule. The next batch shows it."""
        scheduled: Iterable[Scheduled] = (self.states, self.states.sweeps, self.layers)
        for each in scheduled:
            each.delay(delay)
        self.batch.redraw()
