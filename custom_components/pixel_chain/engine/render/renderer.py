"""From the states and layers of one bridge to its frames: paint, composite, and then the encoder's stages."""

from collections.abc import Iterable, Mapping, Sequence, Set
from itertools import chain
from typing import NamedTuple

from ..model.layout import Layout
from ..output.canvas import Canvas
from ..output.encoder import Encoder
from ..output.limiter import Demand, Load
from ..state.segment_state import SegmentState
from ..state.topology import Topology
from .layers import Layer, LayerStack
from .levels import Levels
from .plan import Plan


class RenderedFrame(NamedTuple):
    """A bridge's picture at one time."""

    time_s: float
    outputs: dict[int, bytes]
    loads: list[Load]
    next_s: float
    """When a frame may differ from this one: never, if nothing moves."""
    live: bool = False
    """Whether it reads something from outside, so that neither it nor the next may be drawn ahead."""


class Renderer:
    """Draws one bridge. Only the `set` methods change what it draws: `render` may be called for any time."""

    def __init__(self, layout: Layout, topology: Topology, previous: Renderer | None = None) -> None:
        """`previous` drew the bridge before its layout changed. Its fades go on."""
        self.canvas = Canvas(layout)
        self.encoder = Encoder(self.canvas)
        self._topology = topology
        self.levels: Levels = Levels(self.canvas, previous.levels if previous else None)
        self._layers = LayerStack(self.canvas, self.encoder.quantiser)
        self._unpowered: Set[str] = frozenset()
        self._busy: dict[str, SegmentState] = {}
        """The states that fade or have an effect."""
        # The rest is only remembered work. It follows from the above and the time.
        self._plan: Plan | None = None
        self._plan_is_stale = False
        self._demands: list[Demand] | None = None

    def set(self, states: Mapping[str, SegmentState], now_s: float, afresh: Set[str] = frozenset()) -> None:
        """Show these states. Each goes on from the light that shows now, unless it is to start afresh."""
        for segment_id, state in states.items():
            if segment_id in self.canvas.pieces_of:
                self.levels.set(segment_id, state, now_s, afresh=segment_id in afresh)
                self._plan_is_stale = True
                if state.showing or now_s < state.settles_s:
                    self._busy[segment_id] = state
                else:
                    self._busy.pop(segment_id, None)

    def set_layers(self, layers: Iterable[Layer]) -> None:
        """Draw these over the lights, the last on top."""
        self._layers.set(layers)
        self._demands = None

    def set_unpowered(self, supply_ids: Set[str]) -> None:
        """Send black to the chains of these supplies."""
        if supply_ids != self._unpowered:
            self._unpowered, self._demands = supply_ids, None

    @property
    def reads_states(self) -> bool:
        """Whether the picture may depend on an entity's state, or wait for a sound."""
        effects = (effect for state in self._busy.values() for effect in state.effects)
        return self._layers.reads_states or any(effect.call.reads_signals for effect in effects)

    def render(self, time_s: float, before: Sequence[Load] = ()) -> RenderedFrame:
        """Draw the frame that follows one with these loads."""
        plan, limiter = self._plan_at(time_s), self.encoder.limiter
        light, plain = plan.paint(time_s)
        light, layers_next_s = self._layers.composite(light, time_s)
        if self._demands is None:
            sources = chain(plan.sources(), self._layers.sources())
            self._demands = limiter.at_levels(limiter.demands(sources, self._unpowered), plain)
        demands = limiter.at_levels(self._demands, plain) if plan.fades else self._demands
        outputs, loads = self.encoder.encode(light, demands, before, time_s)
        next_s = min(plan.next_s(time_s), layers_next_s)
        return RenderedFrame(time_s, outputs, loads, next_s, plan.is_live or self._layers.is_live)

    def _plan_at(self, time_s: float) -> Plan:
        plan = self._plan
        if plan is None or self._plan_is_stale or not plan.from_s <= time_s < plan.until_s:
            levels = self.levels.from_time(time_s)
            plan = self._plan = Plan(self.canvas, self._topology, self._busy, levels, time_s, plan)
            self._plan_is_stale, self._demands = False, None
        return plan
