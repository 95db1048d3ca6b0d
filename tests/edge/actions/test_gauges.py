"""Overlays that show a level of the house: numbers, attributes, timers and timestamps."""

from datetime import timedelta

from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
import pytest

from tests.support.lights import act, colours, layout, refused, shown

RED, GREEN, BLUE, DARK = "ff0000", "00ff00", "0000ff", "000000"


@pytest.fixture(autouse=True)
async def desk(clock, add_bridge):
    await add_bridge(layout({"Desk": "1-10"}, gamma=1))


def lit(board):
    """Return how many pixels a white bar covers."""
    return pytest.approx(shown(board)[:, 0].sum() / 255, abs=0.05)


async def test_a_timer_counts_down_stands_while_paused_and_hides_when_idle(hass, clock, board):
    assert await async_setup_component(hass, "timer", {"timer": {"eggs": {"duration": 20}}})
    await act(hass, "overlay", "desk", sensor="timer.eggs")
    assert lit(board) == 0
    for action, wait_s, pixels in (("start", 4, 8), ("pause", 3, 8), ("start", 2, 7), ("cancel", 0.1, 0)):
        await hass.services.async_call("timer", action, {"entity_id": "timer.eggs"}, True)
        await clock.advance(0.01)
        frames = len(board.frames)
        await clock.advance(wait_s)
        assert lit(board) == pixels
        assert (len(board.frames) > frames) == (action == "start")


async def test_a_timestamp_counts_down_and_a_correction_keeps_its_scale(hass, clock, board):
    def due_in(seconds):
        hass.states.async_set("sensor.done", (dt_util.utcnow() + timedelta(seconds=seconds)).isoformat())

    due_in(10)
    await act(hass, "overlay", "desk", sensor="sensor.done")
    await clock.advance(2.5)
    assert lit(board) == 7.5
    due_in(3)
    await clock.advance(1)
    assert lit(board) == 2
    await clock.advance(2.1)
    assert not shown(board).any()
    due_in(4)
    await act(hass, "overlay", "desk", sensor="sensor.done", maximum=8)
    assert lit(board) == 5


async def test_an_attribute_glides_to_each_new_value_and_then_rests(hass, clock, board):
    hass.states.async_set("climate.hall", "heat", {"current_humidity": 20})
    await act(hass, "overlay", "desk", sensor="climate.hall", attribute="Current Humidity", transition="2 s")
    assert lit(board) == 2
    for value, wait_s, pixels in ((100, 1, 6), (0, 1, 3), (0, 1.1, 0), (50, 2.1, 5)):
        hass.states.async_set("climate.hall", "heat", {"current_humidity": value, "seen": wait_s})
        await clock.advance(wait_s)
        assert shown(board)[:, 0].sum() / 255 == pytest.approx(pixels, abs=0.15)
    frames = len(board.frames)
    await clock.advance(2)
    assert len(board.frames) == frames


async def test_a_dot_is_soft_and_reaches_both_ends(hass, board):
    await act(hass, "overlay", "desk", level=4, maximum=9, style=" Dot", dot_size=2)
    assert shown(board)[:, 0].tolist() == pytest.approx([0, 0, 0, 127.5, 255, 127.5, 0, 0, 0, 0], abs=0.5)
    await act(hass, "overlay", "desk", level=1000, style="dot", dot_size=1, rgb_color="red")
    assert colours(board) == [DARK] * 9 + [RED]


@pytest.mark.parametrize("thresholds", [[800, 1200], "800, 1200", " 800;1200\r\n"])
async def test_thresholds_choose_one_colour(hass, clock, board, thresholds):
    await act(hass, "overlay", "desk", sensor="sensor.co2", thresholds=thresholds, colors="lime blue red")
    for level, colour in (("799", GREEN), ("800", BLUE), ("5000", RED), ("unknown", DARK)):
        hass.states.async_set("sensor.co2", level)
        await clock.advance(0.01)
        assert colours(board) == [colour] * 10


async def test_a_countdown_changes_colour_as_it_passes_a_threshold(hass, clock, board):
    hass.states.async_set("sensor.bus", (dt_util.utcnow() + timedelta(seconds=6)).isoformat())
    await act(hass, "overlay", "desk", sensor="sensor.bus", thresholds=2, colors="red lime")
    for wait_s, colour in ((3.9, GREEN), (0.2, RED), (2, DARK)):
        await clock.advance(wait_s)
        assert colours(board) == [colour] * 10


async def test_colours_are_stretched_whether_few_or_many(hass, board):
    await act(hass, "overlay", "desk", colors="red blue", stretch=True)
    assert colours(board) == [RED] * 5 + [BLUE] * 5
    await act(hass, "overlay", "desk", colors=["red"] * 9 + ["lime"] * 21, stretch=True)
    assert colours(board) == [RED] * 3 + [GREEN] * 7


async def test_what_cannot_be_drawn_is_refused(hass, board):
    hass.states.async_set("weather.home", "sunny", {"humidity": 40, "wind": [1]})
    for fields, key in (
        ({"sensor": "weather.home"}, "overlay_source_not_a_level"),
        ({"sensor": "weather.home", "attribute": "wind"}, "overlay_source_not_a_level"),
        ({"sensor": "weather.home", "attribute": "humdity"}, "overlay_attribute_unknown"),
        ({"style": "dot"}, "overlay_level_missing"),
        ({"level": 1, "thresholds": [2, 1], "colors": "red red red"}, "overlay_thresholds_invalid"),
        ({"level": 1, "thresholds": [1, 2], "colors": "red blue"}, "overlay_thresholds_colours"),
        ({"level": 1, "thresholds": 1, "effect": "Fire"}, "overlay_conflict"),
    ):
        with refused(key):
            await act(hass, "overlay", "desk", **fields)
    assert not shown(board).any()


@pytest.mark.parametrize(("typed", "advised"), [("100,300", "100, 300"), ("90,1200", "90, 1200")])
async def test_the_advice_on_a_comma_between_thresholds_works(hass, board, typed, advised):
    gauge = {"level": 200, "colors": "red lime blue"}
    with refused("overlay_thresholds_comma", field="Thresholds", spaced=advised):
        await act(hass, "overlay", "desk", thresholds=typed, **gauge)
    await act(hass, "overlay", "desk", thresholds=advised, **gauge)
    assert colours(board) == [GREEN] * 10
    with refused("overlay_thresholds_colours", thresholds="20.5"):
        await act(hass, "overlay", "desk", thresholds="20,50", **gauge)
