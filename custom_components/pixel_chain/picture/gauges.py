"""The levels that overlays take from the house: a number, an attribute, a timer or a timestamp."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from math import inf, isfinite
from typing import NamedTuple

from homeassistant.const import STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util import dt as dt_util

from ..core.clock import Clock
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import find, suggestion
from ..engine.parsing.typed import short_repr
from ..engine.render.gauge import Gauge, Glide

_NOTHING = (None, "", STATE_UNAVAILABLE, STATE_UNKNOWN)
MAX_LEVEL = 1e15


class _Countdown(NamedTuple):
    """The time that is left of a timer, or until a timestamp."""

    left_s: float
    runs: bool = True
    whole_s: float | None = None
    """The countdown's full length. None for a timestamp, which doesn't say when it began."""


@dataclass(frozen=True, slots=True)
class LevelSource:
    """The entity that sets a gauge's level."""

    entity_id: str
    attribute: str | None
    glide_s: float
    has_usual_ends: bool
    """Whether no range was given. A countdown then fills the gauge at its start."""

    def check(self, hass: HomeAssistant) -> None:
        """Refuse what can't be drawn. An entity that is missing or unavailable may yet get a level."""
        if (state := hass.states.get(self.entity_id)) is None or state.state in _NOTHING:
            return
        if self.attribute and not find(self.attribute, state.attributes):
            hint = suggestion(self.attribute, state.attributes)
            raise InputError("overlay_attribute_unknown", sensor=self.entity_id, name=self.attribute, **hint)
        value = self._value(state)
        if not self._is_timer(state) and value not in _NOTHING and _level(value) is None:
            raise InputError("overlay_source_not_a_level", sensor=self.entity_id, value=short_repr(value))

    def read(self, state: State | None) -> float | _Countdown | None:
        if state is None or state.state == STATE_UNAVAILABLE:
            return None
        return _timer(state) if self._is_timer(state) else _level(self._value(state))

    def _is_timer(self, state: State) -> bool:
        return state.domain == "timer" and not self.attribute

    def _value(self, state: State) -> object:
        if self.attribute is None:
            return state.state
        return state.attributes.get(find(self.attribute, state.attributes) or "")


def _level(value: object) -> float | _Countdown | None:
    if isinstance(value, int | float | str):
        with suppress(ValueError, OverflowError):
            return min(max(number, -MAX_LEVEL), MAX_LEVEL) if isfinite(number := float(value)) else None
    with suppress(ValueError, OverflowError):
        if isinstance(moment := dt_util.parse_datetime(value) if isinstance(value, str) else value, datetime):
            return _Countdown((dt_util.as_utc(moment) - dt_util.utcnow()).total_seconds())
    return None


def _timer(state: State) -> _Countdown | None:
    whole, left = (
        dt_util.parse_duration(str(state.attributes.get(key))) for key in ("duration", "remaining")
    )
    if whole is None or left is None:
        return None
    if isinstance(running := _level(state.attributes.get("finishes_at")), _Countdown):
        return running._replace(whole_s=whole.total_seconds())
    return _Countdown(left.total_seconds(), runs=False, whole_s=whole.total_seconds())


class GaugeWatch:
    """Keeps a gauge at its source's level, until it is stopped."""

    def __init__(
        self,
        hass: HomeAssistant,
        clock: Clock,
        source: LevelSource,
        gauge: Gauge,
        changed: Callable[[Gauge], None],
    ) -> None:
        self._hass, self._clock, self._source, self._changed = hass, clock, source, changed
        self._without_level = self.gauge = gauge
        self.gauge = self._read()
        self._unwatch = async_track_state_change_event(hass, source.entity_id, self._update)

    def stop(self) -> None:
        self._unwatch()
        self._clock.cancel(self)

    @callback
    def _update(self, *_: object) -> None:
        if (gauge := self._read()) != self.gauge:
            self.gauge = gauge
            self._changed(gauge)

    def _read(self) -> Gauge:
        level, now_s = self._source.read(self._hass.states.get(self._source.entity_id)), self._clock.now()
        self._clock.cancel(self)
        if isinstance(level, _Countdown):
            return self._counting_down(level, now_s)
        before = self.gauge.glide
        if level is None:
            return self._without_level
        if before and before.end == level:
            return self.gauge
        if before and (glide_s := self._source.glide_s):
            return replace(self._without_level, glide=Glide(before.at(now_s), level, now_s, now_s + glide_s))
        return replace(self._without_level, glide=Glide(level, level))

    def _counting_down(self, countdown: _Countdown, now_s: float) -> Gauge:
        """The level is the seconds that are left. At the end the gauge hides, so that it needs no power."""
        left_s, gauge = countdown.left_s, self._without_level
        if left_s <= 0:
            return gauge
        end_s = now_s + left_s if countdown.runs else inf
        self._clock.set(self, end_s, self._ended)
        if self._source.has_usual_ends:
            # When a timestamp moves, keep the scale that the gauge began with, or it would be full again.
            so_far_s = self.gauge.maximum if self.gauge.glide else 0.0
            gauge = replace(gauge, maximum=max(countdown.whole_s or so_far_s, left_s))
        return replace(
            gauge, glide=Glide(left_s, 0.0, now_s, end_s) if countdown.runs else Glide(left_s, left_s)
        )

    def _ended(self) -> None:
        self.gauge = self._without_level
        self._changed(self.gauge)
