"""`pixel_chain.looks`: each segment's state, and the names that each group has had."""

from collections.abc import Callable
from dataclasses import dataclass, field
import time
from typing import override

from homeassistant.core import HomeAssistant

from ..core.store import DAMAGE, Json, VersionedStore
from ..engine.state.segment_state import SegmentState
from .stored_state import from_stored, to_stored


@dataclass(frozen=True, slots=True)
class StoredLooks:
    """The segments' states and the names that groups and inputs have had, each by id."""

    saved_s: float
    """When these states held, on the same clock as their own times. After a load, that is Unix time."""
    segments: dict[str, SegmentState]
    names: dict[str, list[str]]
    left_to_streams: dict[str, set[str]]
    """See `SegmentStates.left_to_streams`. It is here so that one write holds all of an "off"."""
    switched_off_s: dict[str, float] = field(default_factory=dict)
    """When each segment that is off was told so."""


class LooksStore(VersionedStore[StoredLooks]):
    """Keeps the lights' states. Home Assistant's own restore state is written only every 15 minutes."""

    version = 1

    def __init__(self, hass: HomeAssistant, current: Callable[[], StoredLooks]) -> None:
        super().__init__(hass, "looks", current)

    @override
    def encode(self, value: StoredLooks) -> Json:
        unix_s = time.time()
        return {
            "saved_at": unix_s,
            "segments": {
                segment_id: to_stored(state, value.saved_s, unix_s - value.saved_s)
                for segment_id, state in value.segments.items()
            },
            "group_names": value.names,
            "left_to_streams": {key: sorted(segments) for key, segments in value.left_to_streams.items()},
            "switched_off_at": {
                key: at_s + unix_s - value.saved_s for key, at_s in value.switched_off_s.items()
            },
        }

    @override
    def decode(self, data: Json) -> tuple[StoredLooks, bool]:
        looks, is_whole = StoredLooks(float(data["saved_at"]), {}, {}, {}), True
        for segment_id, stored in data["segments"].items():
            try:
                looks.segments[segment_id] = from_stored(stored)
            except DAMAGE:
                is_whole = False
        try:
            for item_id, names in data["group_names"].items():
                looks.names[item_id] = [str(name) for name in names]
            for input_id, segments in data.get("left_to_streams", {}).items():
                looks.left_to_streams[input_id] = set(map(str, segments))
            for segment_id, at_s in data.get("switched_off_at", {}).items():
                looks.switched_off_s[segment_id] = float(at_s)
        except DAMAGE:
            is_whole = False
        return looks, is_whole
