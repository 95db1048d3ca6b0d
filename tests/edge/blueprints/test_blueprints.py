"""The blueprints: how they reach the user's folder, and each one at work from there."""

import shutil
import time
from unittest.mock import patch

from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.core import CoreState
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
import pytest

from custom_components.pixel_chain import blueprints
from tests.support.lights import colours, layout, off, on, restart, shown, state
from tests.support.plug import behind_relay

NAMES = [
    "dimmer_button.yaml",
    "doorbell_flash.yaml",
    "electricity_prices.yaml",
    "following_spot.yaml",
    "holiday_lights.yaml",
    "kitchen_timer.yaml",
    "motion_stair_light.yaml",
    "sensor_gauge.yaml",
    "sunrise_alarm.yaml",
]
DESK = layout({"Desk": "1-10"}, gamma=1)


async def next_start(hass):
    hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
    await hass.async_block_till_done()
    blueprints.install_blueprints_soon(hass)
    await hass.async_block_till_done()


async def test_they_arrive_at_the_first_start_beside_home_assistants_own(hass, folder, add_bridge):
    hass.set_state(CoreState.not_running)
    await add_bridge(DESK)
    assert await async_setup_component(hass, "automation", {})
    await hass.async_start()
    await hass.async_block_till_done()
    assert sorted(path.name for path in folder.iterdir()) == NAMES
    assert (folder.parent / "homeassistant/motion_light.yaml").exists()


async def test_a_release_renews_only_what_the_user_has_left_alone(
    hass, tmp_path, folder, automate, add_bridge
):
    untouched, edited, deleted, own = (folder / name for name in NAMES[:4])
    folder.mkdir()
    own.write_text("there before us")
    await add_bridge(DESK)
    edited.write_text("my edits")
    deleted.unlink()
    release = shutil.copytree(blueprints.SOURCES, tmp_path / "release")
    for version in ("second", "third"):
        for name in (*NAMES, "new.yaml"):
            (release / name).write_text(version)
        with patch.object(blueprints, "SOURCES", release):
            await next_start(hass)
        assert (untouched.read_text(), (folder / "new.yaml").read_text()) == (version, version)
        assert (edited.read_text(), deleted.exists(), own.read_text()) == (
            "my edits",
            False,
            "there before us",
        )


async def test_a_folder_that_cannot_be_written_costs_only_the_blueprints(
    hass, folder, automate, add_bridge, caplog
):
    folder.write_text("a file in the way")
    await add_bridge(DESK)
    assert "Could not install the blueprints" in caplog.text
    assert state(hass, "desk")["state"] == "off"


@pytest.mark.parametrize(("first", "last", "way"), [("bottom", "top", 1), ("top", "bottom", -1)])
async def test_the_stair_follows_a_walker(hass, stair, first, last, way):
    assert await stair(1.8, **{first: "on"}) == "##.."[::way]
    assert await stair(5, **{first: "off"}) == "####"
    assert (state(hass, "stair")["brightness"], state(hass, "stair")["color_temp_kelvin"]) == (153, 2700)
    assert await stair(100, dark="off", **{last: "on"}) == "####", "lit for as long as somebody is there"
    assert await stair(29.9, **{last: "off"}) == "####"
    assert await stair(1.9) == "..##"[::way]
    assert await stair(2) == "...."


async def test_two_walkers_meet_on_the_stair(stair):
    assert await stair(0.8, bottom="on", top="on") == "#..#"
    assert await stair(1) == "####"


async def test_somebody_arrives_while_the_stair_goes_out(stair):
    await stair(5, top="on")
    assert await stair(31.8, top="off") == "..##"
    assert await stair(0.8, bottom="on", dark="off") == "#.##"
    assert await stair(1) == "####"


async def test_the_stair_stays_dark_by_day(stair):
    assert await stair(5, dark="off", bottom="on") == "...."


async def test_a_dead_sensor_does_not_keep_the_stair_lit(stair):
    await stair(5, bottom="on")
    assert await stair(35, bottom="unavailable") == "...."


@pytest.mark.parametrize(
    ("start", "wake_time", "rises"),
    [
        ("2027-01-04 06:39", "07:00:00", True),
        ("2027-01-03 06:39", "07:00:00", False),
        ("2027-01-03 23:49", "00:10:00", True),
    ],
    ids=["monday", "sunday", "monday, from sunday night"],
)
async def test_the_sunrise_ends_at_the_time_to_wake(
    hass, clock, board, automate, add_bridge, start, wake_time, rises
):
    async def minutes_pass(minutes):
        clock.stall(60 * minutes - 3)
        await clock.advance(3)

    clock.unix_offset_s += dt_util.as_local(dt_util.parse_datetime(f"{start}:01")).timestamp() - time.time()
    await add_bridge(layout({"Desk": "1-5", "Shelf": "6-10"}))
    await on(hass, "shelf", rgb_color=[255, 0, 0])
    await automate("sunrise_alarm", lights=["light.desk", "light.shelf"], wake_time=wake_time, brightness=80)
    assert state(hass, "desk")["state"] == "off"
    await minutes_pass(1)
    assert state(hass, "desk")["effect"] == ("Sunrise(duration=20min)" if rises else None)
    assert shown(board)[:5].max() <= 4
    await minutes_pass(10)
    halfway = shown(board)[:5].sum()
    await minutes_pass(10.01)
    if rises:
        assert 0 < halfway < shown(board)[:5].sum()
        assert [state(hass, "desk")[key] for key in ("effect", "brightness")] == ["off", 204]
    assert colours(board)[5:] == ["ff0000"] * 5


@pytest.mark.parametrize(
    ("doorbell", "silent", "rings"),
    [
        ("binary_sensor.bell", ["off", "unavailable", "off"], "on"),
        ("event.bell", ["2027-01-01T10:00", "unavailable", "2027-01-01T10:00"], "2027-01-01T11:00"),
        ("input_button.bell", ["unknown"], "2027-01-01T11:00"),
    ],
)
async def test_the_doorbell_flashes_over_any_look(
    hass, clock, board, automate, add_bridge, doorbell, silent, rings
):
    await add_bridge(layout({"Desk": "1-5", "Shelf": "6-10"}, gamma=1))
    await on(hass, "desk", rgb_color=[255, 0, 0])
    await automate("doorbell_flash", doorbell=doorbell, lights=["light.desk", "light.shelf"], flashes=3)
    del board.frames[:]
    for value in silent:
        hass.states.async_set(doorbell, value)
        await clock.advance(5)
    assert board.frames == []
    hass.states.async_set(doorbell, rings)
    await clock.advance(10)
    flash, look = "0060ff" * 10, "ff0000" * 5 + "000000" * 5
    assert [frame[1].hex() for frame in board.frames] == [flash, look] * 3


def bar(board):
    return int(shown(board).any(axis=1).sum())


async def test_the_gauge_follows_its_sensor_and_returns_after_a_restart(
    hass, clock, board, automate, add_bridge
):
    hass.states.async_set("sensor.air", "1000")
    await add_bridge(DESK)
    await automate(
        "sensor_gauge", light="light.desk", sensor="sensor.air", minimum=400, maximum=1400, brightness=100
    )
    assert bar(board) == 6
    for value, pixels in [("2000", 10), ("unavailable", 0), ("700", 3)]:
        hass.states.async_set("sensor.air", value)
        await clock.advance(1)
        assert bar(board) == pixels
    await off(hass, "desk")
    assert (bar(board), colours(board)[0]) == (3, "00ff00")
    board.power_cycle()
    await restart(hass, clock, down_s=60)
    await clock.advance(1)
    assert bar(board) == 3


async def test_the_gauge_is_drawn_when_home_assistant_starts(hass, board, automate, add_bridge):
    hass.states.async_set("sensor.tank", "40")
    await add_bridge(DESK)
    hass.set_state(CoreState.not_running)
    await automate("sensor_gauge", light="light.desk", sensor="sensor.tank")
    assert bar(board) == 0
    await hass.async_start()
    await hass.async_block_till_done()
    assert bar(board) == 4


async def test_the_gauge_shows_only_while_it_is_wanted(hass, board, automate, add_bridge):
    hass.states.async_set("sensor.tank", "40")
    hass.states.async_set("input_boolean.awake", "off")
    await add_bridge(DESK)
    await automate("sensor_gauge", light="light.desk", sensor="sensor.tank", while_on=["input_boolean.awake"])
    for value, pixels in [("off", 0), ("on", 4), ("off", 0)]:
        hass.states.async_set("input_boolean.awake", value)
        await hass.async_block_till_done()
        assert bar(board) == pixels


async def test_a_stair_sensor_that_wakes_with_motion_lights_the_stair(stair):
    await stair(1, bottom="unavailable")
    assert await stair(5, bottom="on") == "####"


async def test_every_flash_of_the_doorbell_shows_behind_an_open_relay(
    hass, clock, board, automate, add_bridge, plug
):
    await add_bridge(behind_relay())
    hass.states.async_set("binary_sensor.bell", "off")
    await automate("doorbell_flash", doorbell="binary_sensor.bell", lights=["light.desk"], flashes=3)
    hass.states.async_set("binary_sensor.bell", "on")
    await clock.advance(0.25)
    seen = ""
    for _ in range(12):
        seen += ".#"[int(shown(board).any())]
        await clock.advance(0.5)
    assert seen == "....#.#.#..."


async def test_the_gauge_goes_with_its_automation(hass, clock, board, automate, add_bridge, plug):
    hass.states.async_set("sensor.tank", "40")
    await add_bridge(behind_relay())

    async def bars():
        await clock.advance(35)
        return bar(board), int(shown(board, 2).any(axis=1).sum()), plug.is_on

    await automate("sensor_gauge", light="light.desk", sensor="sensor.tank")
    assert await bars() == (4, 0, True)
    await automate("sensor_gauge", light="light.beside_desk", sensor="sensor.tank")
    assert await bars() == (0, 4, False)
    for action, pixels in (("turn_off", 0), ("turn_on", 4)):
        await hass.services.async_call("automation", action, {"entity_id": "automation.test"}, True)
        assert await bars() == (0, pixels, False)
    # As the editor deletes one: with no reload.
    er.async_get(hass).async_remove("automation.test")
    assert await bars() == (0, 0, False)


async def test_the_gauge_closes_no_relay_that_a_hand_has_opened(hass, clock, automate, add_bridge, plug):
    hass.states.async_set("sensor.tank", "40")
    await add_bridge(behind_relay())
    await automate("sensor_gauge", light="light.desk", sensor="sensor.tank")
    await clock.advance(3)
    plug.set(on=False)
    for level in ("0", "50"):
        hass.states.async_set("sensor.tank", level)
        await clock.advance(3)
    await restart(hass, clock)
    await clock.advance(3)
    assert plug.calls == ["on"]


async def test_the_prices_close_no_relay_that_a_hand_has_opened(hass, clock, automate, add_bridge, plug):
    await add_bridge(behind_relay())
    await automate("electricity_prices", light="light.desk", sensor="sensor.price")
    hass.states.async_set("sensor.price", "1", {"today": [1, 2]})
    await clock.advance(3)
    plug.set(on=False)
    hass.states.async_set("sensor.price", "2", {"today": [2, 1]})
    await clock.advance(3)
    assert plug.calls == ["on"]


@pytest.mark.parametrize(
    ("button", "press", "hold", "let_go"),
    [
        ("binary_sensor.wall", ["on", "off"], ["on"], "off"),
        ("event.wall", ["press_start", "press_end"], ["press_start", "long_press_start"], "long_press_end"),
        (
            "event.wall",
            ["initial_press", "short_release"],
            ["long_press", "repeat", "repeat"],
            "long_release",
        ),
    ],
)
async def test_a_button_toggles_on_a_press_and_dims_while_held(
    hass, clock, add_bridge, automate, button, press, hold, let_go
):
    def report(value):
        if button.startswith("event"):
            hass.states.async_set(button, f"at {hass.loop.time()}", {"event_type": value})
        else:
            hass.states.async_set(button, value)

    async def use(*values, last_after_s=0.1):
        for number, value in enumerate(values[:-1]):
            hass.loop.call_later(0.01 * number, report, value)
        hass.loop.call_later(last_after_s, report, values[-1])
        await clock.advance(5)

    await add_bridge(DESK)
    report(let_go)
    await automate("dimmer_button", button=button, lights=["light.desk"], duration=4)
    await use(*press)
    assert state(hass, "desk")["brightness"] == 255
    await use(*hold, let_go, last_after_s=2.4 if button.startswith("binary") else 2)
    assert state(hass, "desk")["brightness"] == pytest.approx(128, abs=4)
    await use(*press)
    assert state(hass, "desk")["state"] == "off"


async def test_the_kitchen_timer_shrinks_and_flashes_only_when_it_runs_out(
    hass, clock, board, add_bridge, automate
):
    await add_bridge(DESK)
    assert await async_setup_component(hass, "timer", {"timer": {"eggs": {"duration": 10}}})
    await automate(
        "kitchen_timer", light="light.desk", timer="timer.eggs", colour=[255, 0, 0], brightness=100
    )
    assert not shown(board).any()
    for ending, at_the_end in (("cancel", 0), ("finish", 255)):
        await hass.services.async_call("timer", "start", {"entity_id": "timer.eggs"}, True)
        await clock.advance(5)
        assert shown(board)[:, 0].tolist() == pytest.approx([255] * 5 + [0] * 5, abs=8)
        await hass.services.async_call("timer", ending, {"entity_id": "timer.eggs"}, True)
        await clock.advance(0.2)
        assert shown(board)[:, 0].tolist() == [at_the_end] * 10
        await clock.advance(4.8)
    assert not shown(board).any()


async def test_the_spot_follows_somebody_who_is_there(hass, clock, board, add_bridge, automate):
    await add_bridge(DESK)
    hass.states.async_set("sensor.distance", "100")
    hass.states.async_set("binary_sensor.hall", "off")
    inputs = {"sensor": "sensor.distance", "presence": "binary_sensor.hall", "maximum": 450, "width": 1}
    await automate("following_spot", light="light.desk", **inputs)
    for entity, value, lit in (
        ("sensor.distance", "150", []),
        ("binary_sensor.hall", "on", [3]),
        ("sensor.distance", "400", [8]),
        ("binary_sensor.hall", "off", []),
    ):
        hass.states.async_set(entity, value)
        await clock.advance(1)
        assert shown(board)[:, 0].nonzero()[0].tolist() == lit


@pytest.mark.parametrize("item", [lambda price: price, lambda price: {"start": "", "value": price}])
async def test_prices_run_from_green_to_red(hass, clock, board, add_bridge, automate, item):
    await add_bridge(DESK)
    await automate("electricity_prices", light="light.desk", sensor="sensor.price", brightness=100)
    hass.states.async_set("sensor.price", "0.1", {"today": [item(each) for each in (-1, 0, 1, None, 1)]})
    await clock.advance(0.1)
    passed = (dt_util.now().hour * 60 + dt_util.now().minute) * 5 // 1440
    for fifth, (red, green) in enumerate([(0, 1), (1, 1), (1, 0), (0, 0), (1, 0)]):
        top = 90 if fifth < passed else 255
        assert shown(board)[2 * fifth : 2 * fifth + 2].tolist() == [[red * top, green * top, 0]] * 2
    hass.states.async_set("sensor.price", "unavailable")
    await clock.advance(0.1)
    assert not shown(board).any()
