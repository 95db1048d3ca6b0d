"""The house as effects read it."""

from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime, timedelta
import time
from typing import override

from homeassistant.components.sensor import async_rounded_state
from homeassistant.const import (
    ATTR_DEVICE_CLASS,
    ATTR_UNIT_OF_MEASUREMENT,
    EVENT_CORE_CONFIG_UPDATE,
    MAX_LENGTH_STATE_STATE,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
)
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.helpers.translation import async_translate_state
from homeassistant.util import dt as dt_util

from ..core.clock import Clock
from ..core.listeners import Listeners
from ..engine.effects.signals import Signals, Sound
from ..engine.effects.signs.font import FULL_ROWS, font_of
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
        if (moment := _as_moment(state.state)) is not None:
            return self._local_time(moment)
        value = self._state_name(state) or async_rounded_state(self._hass, entity_id, state)
        return f"{value}{state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) or ''}"[:MAX_LENGTH_STATE_STATE]

    def _local_time(self, moment: datetime) -> str:
        """Write a time of today without its date, and so have it drawn again at midnight."""
        now_s = self._clock.now()
        today = datetime.fromtimestamp(self.local_s(now_s), UTC).date()
        midnight = dt_util.start_of_local_day(today + timedelta(days=1))
        self._clock.set(self, midnight.timestamp() - self._system_ahead_s() + 1, self.on_change.notify)
        return f"{moment:%H:%M}" if moment.date() == today else f"{moment:%Y-%m-%d %H:%M}"

    def _state_name(self, state: State) -> str | None:
        """Return what Home Assistant calls a state, such as Open for `on`, if a sign has its letters."""
        entry = er.async_get(self._hass).async_get(state.entity_id)
        platform, key = (entry.platform, entry.translation_key) if entry else (None, None)
        device_class = state.attributes.get(ATTR_DEVICE_CLASS)
        name = async_translate_state(self._hass, state.state, state.domain, platform, key, device_class)
        return name if name != state.state and _has_letters_for(name) else None

    def _system_ahead_s(self) -> float:
        """Our clock never jumps, but the system's does when it is set, as on a board with no battery."""
        return round(time.time() - self._clock.now(), 1)

    @override
    def local_s(self, time_s: float) -> float:
        unix_s = time_s + self._system_ahead_s()
        offset = datetime.fromtimestamp(unix_s, dt_util.get_default_time_zone()).utcoffset()
        return unix_s + (offset.total_seconds() if offset else 0)

    @callback
    def _configured(self, _event: Event) -> None:
        """The time zone or the language may have changed."""
        self.on_change.notify()

    @callback
    def _changed(self, event: Event[EventStateChangedData]) -> None:
        before, after = (each and each.state for each in (event.data["old_state"], event.data["new_state"]))
        if before != after and (unwatch := self._unwatch.pop(event.data["entity_id"], None)):
            unwatch()
            self.on_change.notify()


def _as_moment(text: str) -> datetime | None:
    """Return a timestamp in local time. A date alone, or a time with no zone, is left as it is written."""
    with suppress(ValueError, OverflowError):
        if (moment := dt_util.parse_datetime(text)) and moment.tzinfo:
            return dt_util.as_local(moment)
    return None


def _has_letters_for(text: str) -> bool:
    font = font_of(FULL_ROWS)
    return font.columns("?") not in map(font.columns, text.replace("?", ""))
