"""What holiday lights need to know: when it is night, and which lights somebody has set by hand."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from datetime import date, datetime, time, timedelta
from typing import NamedTuple, override

from homeassistant.const import SUN_EVENT_SUNRISE, SUN_EVENT_SUNSET
from homeassistant.core import HomeAssistant
from homeassistant.helpers import sun
from homeassistant.util import dt as dt_util

from ..core.store import Json, VersionedStore
from ..engine.state.look import Command
from ..layout.layouts import Layouts
from ..picture.states import SegmentStates

_LONGEST_BETWEEN_SUNSETS = timedelta(hours=26)
_LATEST_SUNSET = timedelta(hours=6)
"""After midnight. In a northern summer, such a sunset ends the day before."""

type _Times = dict[str, float]


class Night(NamedTuple):
    """The time since the last dusk."""

    dusk: datetime
    evening: date
    """The date whose look it has, also after midnight. By day, that of the evening to come."""
    is_dark: bool


def night_at(hass: HomeAssistant, now: datetime, dusk_offset: timedelta) -> Night:
    today = dt_util.as_local(now).date()
    sunsets = (
        sun.get_astral_event_date(hass, SUN_EVENT_SUNSET, today + timedelta(days)) for days in range(-2, 2)
    )
    sunset = max((each for each in sunsets if each and each + dusk_offset <= now), default=None)
    if sunset is None or now - dusk_offset - sunset > _LONGEST_BETWEEN_SUNSETS:
        # The polar night, or the midnight sun.
        return Night(dt_util.start_of_local_day(today), today, not sun.is_up(hass, now))
    is_dark = now < sun.get_astral_event_next(hass, SUN_EVENT_SUNRISE, sunset)
    evening = dt_util.as_local(sunset - _LATEST_SUNSET).date() if is_dark else today
    return Night(sunset + dusk_offset, evening, is_dark)


def is_between(now: datetime, start: time, end: time) -> bool:
    """An hour that the clocks repeat counts the first time, and one that they skip counts an hour later."""
    local = dt_util.as_local(now)
    has_begun, has_ended = (
        now.timestamp() >= datetime.combine(local.date(), each, local.tzinfo).timestamp()
        for each in (start, end)
    )
    return has_begun and not has_ended if start <= end else has_begun or not has_ended


class _Store(VersionedStore[_Times]):
    """`pixel_chain.holidays`: the Unix time of each watched segment's last command from elsewhere, or 0."""

    version = 1

    @override
    def encode(self, value: _Times) -> Json:
        return {"chosen": value}

    @override
    def decode(self, data: Json) -> tuple[_Times, bool]:
        return {key: float(at_s) for key, at_s in data["chosen"].items()}, True


class OwnChoices:
    """Remembers when each segment of a holiday light was last given a command by anything else."""

    def __init__(self, hass: HomeAssistant, layouts: Layouts, states: SegmentStates) -> None:
        self._layouts, self._states = layouts, states
        self._chosen_s: _Times = {}
        self._scheduled: set[str] = set()
        self._store = _Store(hass, "holidays", self._of_present_segments)

    async def async_load(self) -> None:
        self._chosen_s = await self._store.async_load() or {}

    def start(self) -> None:
        """Call it once the states have started: what a segment does at start is nobody's choice."""
        self._states.on_command(self._commanded)
        self._states.on_split(self._split)

    def _of_present_segments(self) -> _Times:
        return {key: at_s for key, at_s in self._chosen_s.items() if key in self._layouts.topology.segments}

    def _commanded(self, segment_id: str, command: Command) -> None:
        if segment_id in self._scheduled:
            self._scheduled.remove(segment_id)
        elif segment_id in self._chosen_s:
            self._note(segment_id, dt_util.utcnow().timestamp())
            if not command.on:
                # Or after a crash the schedule would light it again.
                self._states.save_now(self._store)

    def _split(self, segment_id: str, origin: str) -> None:
        if origin in self._chosen_s:
            self._note(segment_id, self._chosen_s[origin])

    def _note(self, segment_id: str, at_s: float) -> None:
        if self._chosen_s.get(segment_id) != at_s:
            self._chosen_s[segment_id] = at_s
            self._store.save_soon()

    def is_chosen(self, segment_id: str, since: datetime, *, is_due: bool) -> bool:
        """Begin to watch a segment, if need be. One that is found on when no look is due was chosen so."""
        if segment_id not in self._chosen_s:
            was_chosen = self._states.look(segment_id).on and not is_due
            self._note(segment_id, dt_util.utcnow().timestamp() if was_chosen else 0)
        return self._chosen_s[segment_id] >= since.timestamp()

    @contextmanager
    def scheduled(self, segment_ids: Collection[str]) -> Iterator[None]:
        """Within this, each segment's next command is the schedule's own."""
        for segment_id in segment_ids:
            self._note(segment_id, 0)
        self._scheduled.update(segment_ids)
        try:
            yield
        finally:
            self._scheduled.difference_update(segment_ids)
