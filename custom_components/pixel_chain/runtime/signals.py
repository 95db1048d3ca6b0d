"""The house as effects read it."""

from collections.abc import Callable
from typing import override

from homeassistant.core import Event, EventStateChangedData, HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event

from ..engine.effects.signals import Signals, Sound
from ..engine.model.colour import Rgb
from .album_art import AlbumArt
from .clock import Clock
from .inputs.sound import Sounds
from .listeners import Listeners


class HomeSignals(Signals):
    """Reads entities' states. It watches one from a read to its next change, so nothing unused is watched."""

    def __init__(self, hass: HomeAssistant, clock: Clock) -> None:
        self._hass = hass
        self._unwatch: dict[str, Callable[[], None]] = {}
        self.on_change = Listeners[()]()
        """Told when a state that was read has changed, and when a sound begins."""
        self.sounds = Sounds(clock, self.on_change.notify)
        self._album_art = AlbumArt(hass, self.on_change.notify)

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

    @callback
    def _changed(self, event: Event[EventStateChangedData]) -> None:
        before, after = (each and each.state for each in (event.data["old_state"], event.data["new_state"]))
        if before != after and (unwatch := self._unwatch.pop(event.data["entity_id"], None)):
            unwatch()
            self.on_change.notify()
