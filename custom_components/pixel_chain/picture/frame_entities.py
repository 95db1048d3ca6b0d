"""Which entities a bridge's frame gives away, so that only those who may read them get its pixels."""

from collections.abc import Iterable, Mapping
from math import inf

from ..engine.render.layers import Layer
from ..engine.render.overlay import Overlay
from ..engine.state.segment_state import SegmentState

LAG_S = 1.0
"""The acknowledged frame of a connected bridge is taken to be at most this much behind the picture."""

type _Ends = dict[str, dict[str, float]]
"""By segment, its entities and the time until which each is drawn."""


class FrameEntities:
    """Follows a bridge's states and layers, and remembers an entity for a while after it was last drawn."""

    def __init__(self) -> None:
        self._of_states: _Ends = {}
        self._of_layers: _Ends = {}

    def set_states(self, states: Mapping[str, SegmentState], now_s: float) -> None:
        for segment_id, state in states.items():
            if state.showing or state.leaving or segment_id in self._of_states:
                _note(self._of_states, segment_id, _drawn_until(state), now_s)

    def set_layers(self, layers: Iterable[Layer], now_s: float) -> None:
        """Take all the layers that the bridge has."""
        drawn: _Ends = {segment_id: {} for segment_id in self._of_layers}
        for layer in layers:
            if isinstance(layer, Overlay) and (entities := dict.fromkeys(layer.entities, inf)):
                for segment_id in layer.offsets:
                    drawn.setdefault(segment_id, {}).update(entities)
        for segment_id, until_s in drawn.items():
            _note(self._of_layers, segment_id, until_s, now_s)

    def by_segment(self, now_s: float, *, is_connected: bool) -> dict[str, set[str]]:
        """Return the entities in each segment's pixels. An absent bridge's last frame may be of any age."""
        since_s = now_s - LAG_S if is_connected else -inf
        found: dict[str, set[str]] = {}
        for segment_id, until_s in (*self._of_states.items(), *self._of_layers.items()):
            if entities := {entity_id for entity_id, end_s in until_s.items() if end_s > since_s}:
                found.setdefault(segment_id, set()).update(entities)
        return found


def _drawn_until(state: SegmentState) -> dict[str, float]:
    """An effect that fades out, or whose light does, is drawn until the fades end."""
    until_s: dict[str, float] = {}
    for leaving, _ in state.leaving:
        if leaving and state.effect_ramp:
            until_s |= dict.fromkeys(leaving.call.entities, state.effect_ramp.end_s)
    if state.showing:
        until_s |= dict.fromkeys(state.showing.call.entities, inf if state.look.on else state.settles_s)
    return until_s


def _note(ends: _Ends, segment_id: str, until_s: Mapping[str, float], now_s: float) -> None:
    """What was drawn before, and is no longer, has ended now."""
    known = {entity_id: min(end_s, now_s) for entity_id, end_s in ends.get(segment_id, {}).items()}
    for entity_id, end_s in until_s.items():
        known[entity_id] = max(end_s, known.get(entity_id, -inf))
    if known:
        ends[segment_id] = known
