"""`show_holiday`, which the blueprint Holiday lights calls whenever the right look may have changed."""

import asyncio
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from functools import partial
import logging
import re
from typing import Any, NamedTuple, cast

from homeassistant.components import persistent_notification
from homeassistant.components.light import ATTR_BRIGHTNESS_PCT, ATTR_EFFECT, EFFECT_OFF
from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util
import probatio

from ..const import DOMAIN
from ..control.holidays import is_between, night_at
from ..core.errors import as_markdown, sentence, translated
from ..engine.effects import Library, parse_effect
from ..engine.effects.holidays import HOLIDAYS
from ..engine.effects.playlist_steps import read_step
from ..engine.model.colour import MAX_BRIGHTNESS
from ..engine.model.errors import InputError
from ..engine.parsing.colour import typed_kelvin
from ..engine.parsing.dates import DateRange, parse_dates
from ..engine.parsing.fields import as_list, given_fields, values_of
from ..engine.parsing.spelling import find, fold
from ..engine.parsing.typed import PER_CENT, is_blank, parse_flag, parse_number, short_repr, tidy
from ..engine.state.look import Command
from ..home import Home
from .schema import Field, action_schema, optional, read_text
from .targets import lights_and_others, with_members

_LOGGER = logging.getLogger(__name__)

_ACTION = "show_holiday"
_MAX_HOLIDAYS = 200
_FADE_S = 2
_CALENDAR_TIMEOUT_S = 20
_EARLY = timedelta(seconds=1)
"""A trigger may fire this much before its time."""
_DARK = (EFFECT_OFF, "false")
_WORD = re.compile(r"[^\W\u3040-\u9fff]+|\w")
"""Chinese and Japanese have no spaces, so each of their characters counts as a word."""

type _Event = Mapping[str, Any]


class _Holiday(NamedTuple):
    """A look, and when it is due."""

    look: str
    dates: tuple[DateRange, ...] = ()
    event: str = ""
    all_night: bool = False


def register(home: Home) -> None:
    hass = home.hass
    fields = {
        "usual_look": optional(read_text),
        "holidays": optional(_read_rows),
        ATTR_BRIGHTNESS_PCT: Field(partial(parse_number, low=1, high=100, units=PER_CENT), default=60),
        "dusk_offset": Field(partial(parse_number, low=-180, high=180, units={"min": 1}), default=0),
        "show_now": Field(parse_flag, default=False),
    }
    borrowed: dict[Any, Any] = {
        "calendars": cv.entities_domain(Platform.CALENDAR),
        "quiet_from": cv.time,
        "quiet_until": cv.time,
    }
    schema = action_schema(hass, _ACTION, fields, has_target=True, borrowed=borrowed)
    hass.services.async_register(
        DOMAIN, _ACTION, partial(_async_show, home), probatio.All(schema, partial(with_members, hass))
    )


def _read_rows(value: object, field: str) -> Sequence[object]:
    rows = as_list(value or [], field, _MAX_HOLIDAYS)
    for number, row in enumerate(rows, 1):
        # A row that only has a mistake is left to `_read`, so that the lights still go off.
        if not any(values_of(row, key) for key in _Holiday._fields):
            raise InputError("holiday_incomplete", number=number)
    return rows


async def _async_show(home: Home, call: ServiceCall) -> None:
    hass, data, show_now = home.hass, call.data, call.data["show_now"]
    caller = await home.permissions.async_get_caller(call.context)
    events = await _async_events(call)
    with translated(_ACTION):
        # A light that has been deleted or renamed must not keep the others from going off.
        lights, others = lights_and_others(home, call)
        unknown = [InputError("not_our_light", name=short_repr(each)) for each in others]
        if not lights:
            raise unknown[0] if unknown else InputError("action_finds_no_light")
        caller.require_control(lights)
        now = dt_util.utcnow() + _EARLY
        night = night_at(hass, now, timedelta(minutes=data["dusk_offset"]))
        usual, holidays, problems = _read(data, home.library.current)
        _report(hass, lights, [*map(sentence, unknown), *problems])
        dated = _by_date(holidays, night.evening) or usual
        holiday = _by_event(holidays, events, now, night.evening, home.library.current) or dated
        is_quiet = is_between(now, data.get("quiet_from", time()), data.get("quiet_until", time()))
        is_time = show_now or (night.is_dark and (holiday.all_night or dated.all_night or not is_quiet))
        is_due = is_time and fold(holiday.look) not in _DARK

        commands = {}
        for light, members in home.topology.divide(lights).items():
            command = _command(home, light, holiday.look, data) if is_due else Command(on=False)
            caller.require_read_of_command(command)
            for member in members:
                is_free = show_now or not home.own_choices.is_chosen(member, night.dusk, is_due=is_due)
                # A light that is away takes an off. Its return calls this action again.
                # One that is off gets no second off, which would end its overlays and streams.
                if is_free and (home.hubs.is_available(member) if is_due else home.states.look(member).on):
                    commands[member] = replace(command, transition_s=_FADE_S)
        with home.own_choices.scheduled(commands):
            await asyncio.gather(
                *(home.lights.async_command(*each, call.context) for each in commands.items())
            )


def _command(home: Home, light: str, look: str, data: Mapping[str, Any]) -> Command:
    """A look is an effect, a preset or a plain colour. A preset keeps a brightness of its own."""
    spelling, preset = read_step(look, home.library.current)
    if spelling.startswith("#") and not find(look, home.library.current.presets):
        kelvin = typed_kelvin(look)
        command = Command(sets_effect=True, kelvin=kelvin, rgb=None if kelvin else preset.rgb)
    else:
        command = home.commands.turn_on(light, {ATTR_EFFECT: look})
    return replace(command, default_brightness=round(MAX_BRIGHTNESS * data[ATTR_BRIGHTNESS_PCT] / 100))


def _read(data: Mapping[str, Any], library: Library) -> tuple[_Holiday, list[_Holiday], list[str]]:
    """Return the usual look, the holidays, and what is wrong. A typo must not leave lights on all night."""
    usual, holidays, problems = _Holiday(EFFECT_OFF), [], []

    @contextmanager
    def noting_problems() -> Iterator[None]:
        try:
            yield
        except InputError as error:
            problems.append(sentence(error))

    def checked(look: object) -> str:
        read_step(text := read_text(look, "look"), library)
        return text

    if not is_blank(data.get("usual_look")):
        with noting_problems():
            usual = _Holiday(checked(data["usual_look"]))
    for number, row in enumerate(data.get("holidays") or (), 1):
        with noting_problems():
            given = given_fields(row, _Holiday._fields, f"#{number}")
            if "look" not in given or given.keys().isdisjoint(("dates", "event")):
                raise InputError("holiday_incomplete", number=number)
            holiday = _Holiday(
                checked(given["look"]),
                tuple(parse_dates(given["dates"])) if "dates" in given else (),
                read_text(given.get("event", ""), "event"),
                parse_flag(given.get("all_night", False), "all_night"),
            )
            holidays.append(holiday)
    return usual, holidays, problems


def _report(hass: HomeAssistant, lights: list[str], problems: list[str]) -> None:
    """Nobody watches an automation run, so say it where it is seen."""
    key = f"{DOMAIN}_holidays_{min(lights)}"
    if problems:
        text = "\n".join(f"- {as_markdown(each)}" for each in problems)
        persistent_notification.async_create(hass, text, sentence(InputError("holidays_left_out")), key)
    else:
        persistent_notification.async_dismiss(hass, key)


async def _async_events(call: ServiceCall) -> list[_Event]:
    """Return the events since the day before. A calendar that can't be read has none."""
    events: list[_Event] = []
    now = dt_util.utcnow()
    span = {"start_date_time": now - timedelta(days=1), "end_date_time": now + timedelta(hours=4)}
    for calendar in call.data.get("calendars", ()):
        try:
            async with asyncio.timeout(_CALENDAR_TIMEOUT_S):
                answer = await call.hass.services.async_call(
                    Platform.CALENDAR,
                    "get_events",
                    {ATTR_ENTITY_ID: calendar, **span},
                    blocking=True,
                    context=call.context,
                    return_response=True,
                )
        except Exception as error:  # A calendar may pass on any error of its own library.
            _LOGGER.warning("Holiday lights go without %s: %s", calendar, short_repr(str(error)))
        else:
            events += cast(Any, answer)[calendar]["events"]
    return events


def _by_date(holidays: Iterable[_Holiday], evening: date) -> _Holiday | None:
    """The shortest range wins, so that New Year's Eve stands out from the weeks of Christmas."""
    due = [(dates.days, holiday) for holiday in holidays for dates in holiday.dates if dates.holds(evening)]
    return min(due, key=lambda each: each[0])[1] if due else None


def _by_event(
    holidays: list[_Holiday], events: Iterable[_Event], now: datetime, evening: date, library: Library
) -> _Holiday | None:
    """The shortest event that names a look wins. One of whole days covers the nights that begin on them."""
    due = []
    for event in events:
        start, end = (datetime.fromisoformat(event[key]) for key in ("start", "end"))
        moment = now if start.tzinfo else datetime.combine(evening, time())
        if start <= moment < end and (holiday := _named(event["summary"][:200], holidays, library)):
            due.append((end - start, holiday))
    return min(due, key=lambda each: each[0])[1] if due else None


def _named(title: str, holidays: list[_Holiday], library: Library) -> _Holiday | None:
    def is_in_title(words: str) -> bool:
        return bool(_words(words).strip()) and _words(words) in _words(title)

    if own := next((each for each in holidays if is_in_title(each.event)), None):
        return own
    name = find(title, library.presets) or find(title, library.effects)
    name = name or max(filter(is_in_title, HOLIDAYS), key=len, default=None)
    # Others may write to a calendar, so a title alone starts nothing harsh.
    return _Holiday(name) if name and not parse_effect(name, library).flashes_fast else None


def _words(text: str) -> str:
    return f" {' '.join(_WORD.findall(tidy(text)))} "
