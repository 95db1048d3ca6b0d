"""The house as effects read it."""

from collections.abc import Callable
from datetime import datetime
import time
from typing import override

from homeassistant.components.sensor import async_rounded_state
from homeassistant.const import (
    ATTR_UNIT_OF_MEASUREMENT,
    EVENT_CORE_CONFIG_UPDATE,
    MAX_LENGTH_STATE_STATE,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
)
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util import dt as dt_util

from ..core.clock import Clock
from ..core.listeners import Listeners
from ..engine.effects.signals import Signals, Sound
from ..engine.model.colour import Rgb
from .album_art import AlbumArt
from .sound import Sounds


class HomeSignals(Signals):
    """Reads entities' states. It watches one from a read to its next change, so nothing unused is watched."""

    def __init__(self, hass: HomeAssistant, clock: Clock) -> None:
        self._hass, self._clock = hass, clock
        self._unwatch: dict[str, Callable[[], None]] = {}
        self.on_change = Listeners[()]()
        """Told when a state that was read has changed, and when a sound begins."""
        self.sounds = Sounds(clock, self.on_change.notify)
        self._album_art = AlbumArt(hass, self.on_change.notify)
        hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, self._configured)

    @override
    def sound(self, source: str | None, time_s: float) -> Sound:
        return self.sounds.heard(source)

    @override
    def album_colours(self, entity_id: str) -> tuple[Rgb, ...]:
        return self._album_art.colours(entity_id)

    @override
    def state(self, entity_id: str) -> str | None:
        if entity_id not in self._unwatch:
            self._unwatch[entity_id] = async_track_state_change_event(self._hass, entity_id, self._changed)
        state = self._hass.states.get(entity_id)
        return state.state if state else None

    @override
    def reading(self, entity_id: str) -> str | None:
        state = self._hass.states.get(entity_id)
        if self.state(entity_id) in (STATE_UNKNOWN, STATE_UNAVAILABLE) or state is None:
            return None
        value = async_rounded_state(self._hass, entity_id, state)
        return f"{value}{state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) or ''}"[:MAX_LENGTH_STATE_STATE]

    @override
    def local_s(self, time_s: float) -> float:
        # Our clock never jumps, but the system's does when it is set, as on a board with no battery.
        unix_s = time_s + round(time.time() - self._clock.now(), 1)
        offset = datetime.fromtimestamp(unix_s, dt_util.get_default_time_zone()).utcoffset()
        return unix_s + (offset.total_seconds() if offset else 0)

    @callback
    def _configured(self, _event: Event) -> None:
        """The time zone may have changed."""
        self.on_change.notify()

    @callback
    def _changed(self, event: Event[EventStateChangedData]) -> None:
        before, after = (each and each.state for each in (event.data["old_state"], event.data["new_state"]))
        if before != after and (unwatch := self._unwatch.pop(event.data["entity_id"], None)):
            unwatch()
            self.on_change.notify()
