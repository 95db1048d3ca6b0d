"""`show_holiday` loses no "off": neither its own, nor a person's. The home is in San Diego."""

from datetime import datetime

from homeassistant.components import calendar, persistent_notification
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
import pytest

from tests.support.lights import act, colours, layout, off, refused, restart, state


@pytest.fixture
async def at(hass, clock, old_board, add_bridge):
    """Return what calls the action at an hour of a December day, and tells whether the roof is on."""
    await add_bridge(layout({"Roof": "1-6", "Porch": "7-10"}), old_board)

    async def at(hour, lights="roof", **fields):
        moment = datetime(2027, 12, 10, hour, 30, tzinfo=dt_util.get_default_time_zone())
        clock.stall(moment.timestamp() - dt_util.utcnow().timestamp())
        quiet = {"quiet_from": "23:00", "quiet_until": "06:00"}
        await act(hass, "show_holiday", lights, usual_look="2700K", **quiet, **fields)
        return state(hass, "roof")["state"]

    return at


async def test_a_persons_off_outlasts_a_crash_just_after_it(hass, clock, at):
    assert await at(18) == "on"
    await clock.advance(3)
    await off(hass, "roof")
    await restart(hass, clock, power_cut=True)
    assert await at(19) == "off"


async def test_a_light_that_is_deleted_keeps_no_other_on(hass, at):
    notes = {}
    persistent_notification.async_register_callback(hass, lambda _, changed: notes.update(changed))
    assert await at(18, "roof porch") == "on"
    await act(hass, "set_layout", layout=layout({"Roof": "1-6"}))
    assert await at(23, "roof porch") == "off"
    assert ["porch" in note["message"] for note in notes.values()] == [True]
    with refused("not_our_light", name="light.porch"):
        await at(23, "porch")


async def test_nor_does_a_calendar_that_fails_in_its_own_way(hass, at):
    class Calendar(calendar.CalendarEntity):
        entity_id, event = "calendar.family", None
        _attr_should_poll = False

        async def async_get_events(self, hass, start, end):
            raise ConnectionResetError

    assert await async_setup_component(hass, "calendar", {})
    await hass.data[calendar.DATA_COMPONENT].async_add_entities([Calendar()])
    assert await at(18) == "on"
    assert await at(23, calendars=["calendar.family"]) == "off"


async def test_nor_does_a_row_whose_look_is_mistyped(at):
    assert await at(18) == "on"
    assert await at(23, holidays=[{"lok": "Easter", "dates": "April"}]) == "off"


async def test_a_light_that_is_off_keeps_its_overlay_by_day(hass, clock, old_board, at):
    assert await at(11) == "off"
    await act(hass, "overlay", "roof", rgb_color="red")
    assert await at(12) == "off"
    await clock.advance(3)
    assert colours(old_board)[0] == "ff0000"
