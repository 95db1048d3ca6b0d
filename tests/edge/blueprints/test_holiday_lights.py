"""Holiday lights and their looks. The home is in San Diego, where the sun sets between 16:40 and 20:05."""

from datetime import date, datetime, timedelta

from homeassistant.components import calendar, persistent_notification
from homeassistant.exceptions import HomeAssistantError
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from homeassistant.util.yaml import load_yaml
import pytest

from custom_components.pixel_chain import blueprints
from custom_components.pixel_chain.engine.effects.holidays import HOLIDAYS
from tests.support.lights import act, colours, layout, off, on, restart, shown, state

ROOF = layout({"Left": "1-3", "Right": "4-6"}, groups={"Roof": ["Left", "Right"]}, pixels=6, gamma=1)


class Calendar(calendar.CalendarEntity):
    """Its state never changes, as when one event lies within another."""

    entity_id = "calendar.family"
    event = None
    _attr_should_poll = False

    def __init__(self, events):
        self.events = [calendar.CalendarEvent(start, end, title) for title, start, end in events]

    async def async_get_events(self, hass, start, end):
        if self.events is None:
            raise HomeAssistantError("no network")
        return [
            each
            for each in self.events
            if each.start_datetime_local < end and each.end_datetime_local > start
        ]


async def add_calendar(hass, events):
    assert await async_setup_component(hass, "calendar", {})
    await hass.data[calendar.DATA_COMPONENT].async_add_entities([Calendar(events)])


def local(text, fold=0):
    return datetime.fromisoformat(text).replace(tzinfo=dt_util.get_default_time_zone(), fold=fold)


def look(hass, name="roof"):
    light = state(hass, name)
    if light["state"] != "on":
        return light["state"]
    return light["effect"] if light["effect"] != "off" else light["color_temp_kelvin"] or light["rgb_color"]


@pytest.fixture
def at(hass, clock):
    """Return what jumps to a local time, lets the timers that are due run, and tells the roof's look."""

    async def at(text, fold=0):
        clock.stall(local(text, fold).timestamp() - dt_util.utcnow().timestamp())
        await clock.advance(0)
        return look(hass)

    return at


@pytest.fixture
async def roof(at, old_board, add_bridge, automate):
    """Return what makes the automation at noon of a day. The bridge doesn't play ahead, which is quicker."""

    async def make(day, document=ROOF, **inputs):
        await add_bridge(document, old_board)
        await at(f"{day} 12:00")
        await automate("holiday_lights", lights=["light.roof"], **inputs)

    return make


async def test_a_year(hass, at, roof):
    """With a leap day, and the changes of the clocks on 7 November and 12 March."""
    holidays = [
        {"look": "Christmas", "dates": "Dec 1 \u2013 Jan 6"},
        {"look": "New Year", "dates": "31.12.", "all_night": True},
        {"look": "Halloween", "dates": "25-31 October"},
        {"look": "Diwali", "dates": "2027-10-29"},
        {"look": "blue", "dates": "Feb 29"},
        {"look": "off", "dates": "August"},
    ]
    await roof("2027-07-01", layout({"Roof": "1-3"}), holidays=holidays)
    special = {"2027-12-31": "New Year", "2027-10-29": "Diwali", "2028-02-29": (0, 0, 255)}
    for day in (str(date(2027, 7, 1) + timedelta(days)) for days in range(366)):
        usual = "Halloween" if "2027-10-25" <= day <= "2027-10-31" else "off" if "-08-" in day else 2700
        wanted = special.get(day, "Christmas" if "2027-12-01" <= day <= "2028-01-06" else usual)
        assert await at(f"{day} 20:15") == wanted, day
        if day[5:] in ("10-31", "11-06", "11-07", "12-31", "02-29", "03-11", "03-12"):
            assert await at(f"{day} 23:01") == ("New Year" if wanted == "New Year" else "off"), day
        if day == "2027-12-31":
            assert [await at(f"2028-01-01 {time}") for time in ("00:30", "06:01", "07:00")] == [
                wanted,
                wanted,
                "off",
            ]


async def test_a_night_by_the_minute(hass, clock, old_board, at, roof):
    """By the almanac, the sun sets at 16:47 on 21 December, and rises at 06:47."""
    await roof("2027-12-21", dusk_offset=-15, brightness=40)
    assert [await at(f"2027-12-21 {time}") for time in ("16:29", "16:35")] == ["off", "Christmas"]
    await clock.advance(2)
    assert state(hass, "roof")["brightness"] == 102
    assert shown(old_board).argmax(axis=1).tolist() == [0, 1, 0, 0, 1, 0]
    assert [await at(f"2027-12-21 {time}") for time in ("22:59", "23:00:01")] == ["Christmas", "off"]
    morning = [await at(f"2027-12-22 {time}") for time in ("05:59", "06:00:01", "06:44", "06:50")]
    assert morning == ["off", "Christmas", "Christmas", "off"]
    await clock.advance(2)
    assert not shown(old_board).any()


async def test_quiet_hours_that_begin_when_the_clocks_change(at, roof, automate):
    await roof("2027-11-06", quiet_from="01:30:00", quiet_until="05:00:00")
    assert [await at(f"2027-11-07 {time}") for time in ("01:29", "01:31")] == [2700, "off"]
    await at("2027-11-07 01:05", fold=1)
    await automate("holiday_lights", lights=["light.roof"], quiet_from="01:30:00", quiet_until="05:30:00")
    assert await at("2027-11-07 01:10", fold=1) == "off"

    await automate("holiday_lights", lights=["light.roof"], quiet_from="02:30:00")
    assert [await at(f"2028-03-12 {time}") for time in ("01:59", "03:31")] == [2700, "off"]


async def test_a_persons_choice_stays_until_the_next_dusk(hass, at, roof, interrupt):
    await roof("2027-12-10")
    await at("2027-12-10 18:00")
    await on(hass, "left", effect="Comet")
    for how in ("save", "restart", "reload the bridge"):
        await interrupt(how)
        await at(str(dt_util.now().replace(tzinfo=None) + timedelta(seconds=5)))
        assert (look(hass, "left"), look(hass, "right")) == ("Comet", "Christmas @ Roof"), how
    for time in ("2027-12-10 23:01", "2027-12-11 12:00"):
        await at(time)
        assert (look(hass, "left"), look(hass, "right")) == ("Comet", "off")
    assert await at("2027-12-11 18:00") == "Christmas"

    await off(hass, "roof")
    await interrupt("restart")
    assert [await at(time) for time in ("2027-12-11 18:01", "2027-12-12 06:01")] == ["off", "off"]
    await hass.services.async_call("automation", "trigger", {"entity_id": "automation.test"}, True)
    assert (look(hass), await at("2027-12-12 08:00")) == ("Christmas", "off")


async def test_a_restart_finds_the_right_look(hass, at, roof, interrupt):
    await roof("2027-11-30", layout({"Roof": {"pixels": "1-3", "at_start": "off"}}))
    # Away over a dusk, not away at all, away over the start of quiet hours, and over a change of look.
    for back, wanted in (
        ("2027-11-30 19:00", 2700),
        ("2027-11-30 19:02", 2700),
        ("2027-12-01 00:30", "off"),
        ("2027-12-01 06:10", 2700),
        ("2027-12-01 19:00", "Christmas"),
    ):
        await interrupt("restart", down_s=local(back).timestamp() - dt_util.utcnow().timestamp())
        assert await at(f"{back}:05") == wanted, back


async def test_a_calendar_names_the_look(hass, at, roof):
    def days(first, count=1):
        return date(2027, 12, first), date(2027, 12, first + count)

    await add_calendar(
        hass,
        [
            ("St. Patrick\u2019s Day (moved)", *days(10, 2)),
            ("Anna's BIRTHDAY party", local("2027-12-10 19:00"), local("2027-12-10 21:00")),
            ("Holiday: fire drill", *days(12)),
            ("Strobe", *days(12)),
            ("lunar new year", *days(13)),
            ("小明生日会", *days(14)),
        ],
    )
    holidays = [{"look": "Christmas", "dates": "December"}, {"look": "Confetti", "event": "birthday"}]
    holidays.append({"look": "Carnival", "event": "生日"})
    await roof("2027-12-10", holidays=holidays, calendars=["calendar.family"])
    # Home Assistant looks for events every 15 minutes.
    evening = [await at(f"2027-12-10 {minutes // 60}:{minutes % 60:02}") for minutes in range(735, 1290, 15)]
    assert (evening[-12], evening[-8], evening[-1]) == ("St Patrick", "Confetti", "St Patrick")
    assert await at("2027-12-12 06:01") == "St Patrick"
    evenings = [await at(f"2027-12-{day} 18:00") for day in (12, 13, 14)]
    assert evenings == ["Christmas", "Lunar New Year", "Carnival"]


async def test_an_event_does_not_end_a_date_that_lasts_all_night(hass, at, roof):
    await add_calendar(
        hass,
        [
            ("New Year's Eve", date(2027, 12, 31), date(2028, 1, 1)),
            ("New Year's Day", date(2028, 1, 1), date(2028, 1, 2)),
        ],
    )
    await roof("2027-12-31", calendars=["calendar.family"])
    times = ("2027-12-31 23:01", "2028-01-01 22:00", "2028-01-01 23:01")
    assert [await at(time) for time in times] == ["New Year", "New Year", "off"]


async def test_a_groups_member_that_was_away_at_dusk_joins_in(hass, clock, at, roof, add_bridge, board):
    board.unplug()
    await add_bridge(layout({"Garage": "1-3"}), board, title="Garage")
    await roof("2027-12-10", layout({"Eaves": "1-3"}, groups={"Roof": ["Eaves"]}))
    entry_id = hass.config_entries.async_entries("pixel_chain")[1].entry_id
    both = layout({"Eaves": "1-3"}, groups={"Roof": ["Eaves", "light.garage"]})
    await act(hass, "set_layout", config_entry_id=entry_id, layout=both)
    await at("2027-12-10 18:00")
    assert (look(hass, "eaves"), look(hass, "garage")) == ("Christmas @ Roof", "unavailable")
    board.plug()
    await clock.advance(35)
    assert look(hass, "garage") == "Christmas @ Roof"


async def test_a_mistake_is_reported_at_once_and_costs_only_its_own_row(hass, at, roof, automate):
    notes = {}
    persistent_notification.async_register_callback(hass, lambda kind, changed: notes.update({kind: changed}))
    wrong = [{"look": "Christmas", "dates": "1/12"}, {"look": "Chrismas", "dates": "Dec"}, {"look": "Eid"}]
    await roof(
        "2027-12-01", holidays=[*wrong, {"look": "Pride", "dates": "2 Dec"}], calendars=["calendar.gone"]
    )
    (note,) = notes["added"].values()
    assert all(each in note["message"] for each in ("two ways", "Did you mean", "Holiday 3 needs"))
    assert [await at(f"2027-12-0{day} 18:00") for day in (1, 2)] == [2700, "Pride"]
    await automate("holiday_lights", lights=["light.roof"])
    assert notes["removed"].keys() == {note["notification_id"]}


@pytest.mark.parametrize(("day", "wanted"), [("2027-12-21", "Christmas"), ("2027-06-21", "off")])
async def test_where_the_sun_neither_sets_nor_rises(hass, at, roof, day, wanted):
    hass.config.latitude = 70
    await roof(day)
    assert await at(f"{day} 20:00") == wanted


async def test_the_looks_are_in_no_list_and_give_way_to_a_preset(hass, clock, board, add_bridge):
    form = load_yaml(blueprints.SOURCES / "holiday_lights.yaml")["blueprint"]["input"]["holidays"]
    assert form["selector"]["object"]["fields"]["look"]["selector"]["select"]["options"] == list(HOLIDAYS)
    await add_bridge(layout({"Roof": "1-60"}, pixels=60, gamma=1))
    assert set(state(hass, "roof")["effect_list"]).isdisjoint(HOLIDAYS)
    for name in HOLIDAYS:
        await on(hass, "roof", effect=name.lower())
        assert (look(hass), shown(board).any()) == (name, True)

    await on(hass, "roof", effect="Christmas(speed=1.5)")
    await restart(hass, clock)
    assert look(hass) == "Christmas(speed=1.5)"
    await act(hass, "save_preset", name="Christmas", effect="Flag(colors=blue)")
    await on(hass, "roof", effect="Christmas")
    assert set(colours(board)) == {"0000ff"}
    await act(hass, "delete_preset", name="Christmas")
    await act(hass, "save_playlist", name="Diwali", steps=["red"])
    await on(hass, "roof", effect="Diwali")
    assert set(colours(board)) == {"ff0000"}
