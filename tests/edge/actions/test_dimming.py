"""Dimming while a button is held, steps during a fade, and effects that outlast a colour temperature."""

import asyncio

import pytest

from tests.support.lights import act, layout, off, on, refused, shown, state

ROOM = layout({"Desk": "1-50", "Shelf": "51-100"}, groups={"Office": ["Desk", "Shelf"]}, pixels=100)
LINEAR = ROOM | {"chains": [ROOM["chains"][0] | {"gamma": 1, "floor": 1}]}


def desk(board):
    return shown(board)[:50].mean(axis=0)


async def test_dimming_keeps_its_pace_and_stops_where_it_is(hass, clock, board, add_bridge):
    await add_bridge(LINEAR)
    await on(hass, "desk", brightness=55)
    await act(hass, "start_dimming", "desk", direction="Up", duration="2.54 s")
    await clock.advance(1)
    await act(hass, "stop_fade", "desk")
    await clock.advance(1)
    assert (state(hass, "desk")["brightness"], set(shown(board)[:50].flat)) == (155, {155})
    await act(hass, "start_dimming", "desk", direction="down", duration=2.54)
    await clock.advance(1.6)
    assert (state(hass, "desk")["state"], set(shown(board)[:50].flat)) == ("on", {1})


@pytest.mark.parametrize("chain", [{}, {"floor": 20, "max_brightness": 70}, {"order": "wcx"}])
async def test_letting_go_makes_no_jump(hass, clock, board, add_bridge, chain):
    await add_bridge(layout({"Desk": {"pixels": "1-50", "night_light": True}}, pixels=50, **chain))
    await on(hass, "desk", brightness=1, color_temp_kelvin=2700)
    for fields in (
        {"brightness": 255},
        {"color_temp_kelvin": 6000},
        {"rgb_color": [0, 0, 255], "brightness": 9},
    ):
        await on(hass, "desk", transition=2, **fields)
        await clock.advance(0.3)
        if fields.keys() == {"brightness"}:
            await act(hass, "start_dimming", "desk", direction="up", duration=3)
        await clock.advance(0.4)
        before = desk(board)
        await act(hass, "stop_fade", "desk")
        await clock.advance(1)
        assert desk(board) == pytest.approx(before, abs=3)


async def test_alternate_turns_round_each_time_and_at_the_ends(hass, clock, add_bridge):
    await add_bridge(LINEAR)
    reached = []
    for held_s in (1, 0.5, 0.2, 0.1, 3, 0.5):
        await act(hass, "start_dimming", "office", duration=2.54)
        await clock.advance(held_s)
        await act(hass, "stop_fade", "office")
        reached.append(state(hass, "office")["brightness"])
    assert reached == [100, 50, 70, 60, 255, 205]


async def test_dimming_lights_nothing_that_nobody_asked_for(hass, clock, board, add_bridge):
    await add_bridge(ROOM)
    await act(hass, "start_dimming", "office", direction="down")
    await act(hass, "stop_fade", "office")
    with refused("unknown_choice"):
        await act(hass, "start_dimming", "office", direction="left")
    assert (state(hass, "office")["state"], shown(board).any()) == ("off", False)
    await on(hass, "desk", brightness=9, effect="Gradient")
    await act(hass, "start_dimming", "office", direction="up", duration=1)
    await clock.advance(0.5)
    await act(hass, "stop_fade", "office")
    assert (state(hass, "desk")["effect"], state(hass, "shelf")["state"]) == ("Gradient", "off")


async def test_a_stopped_fade_to_off_stays_on(hass, clock, add_bridge):
    await add_bridge(LINEAR)
    await on(hass, "desk", brightness=200)
    await off(hass, "desk", transition=2)
    await clock.advance(1)
    await act(hass, "stop_fade", "desk")
    assert {"state": "on", "brightness": 100}.items() <= state(hass, "desk").items()


@pytest.mark.parametrize("light", ["desk", "office"])
async def test_a_step_during_a_long_fade_counts_from_what_shows(hass, clock, board, add_bridge, light):
    await add_bridge(LINEAR)
    await on(hass, light, brightness=255, transition=60)
    clock.stall(23.9)
    await clock.advance(0.1)
    assert (state(hass, light)["brightness"], desk(board)[0]) == (255, pytest.approx(102, abs=0.5))
    await on(hass, light, brightness_step_pct=-10)
    await clock.advance(1)
    assert (state(hass, light)["brightness"], desk(board)[0]) == (76, 76)


@pytest.mark.parametrize("light", ["desk", "office"])
async def test_a_knobs_quick_steps_all_count(hass, clock, add_bridge, light):
    await add_bridge(ROOM)
    await on(hass, light, brightness=100)
    for _ in range(5):
        await on(hass, light, brightness_step=10, transition=1)
        await clock.advance(0.05)
    await asyncio.gather(*(on(hass, light, brightness_step=10, transition=1) for _ in range(3)))
    assert state(hass, light)["brightness"] == 180


@pytest.mark.parametrize("holder", ["segment", "group"])
async def test_a_temperature_may_leave_an_effect_alone(hass, clock, add_bridge, holder):
    desk_fields = {"pixels": "1-5", "keep_effect": holder == "segment"}
    corner = {"segments": ["Desk"], "keep_effect": holder == "group"}
    await add_bridge(layout({"Desk": desk_fields, "Shelf": "6-10"}, groups={"Corner": corner}))
    await on(hass, "desk shelf", effect="Candle")
    await on(hass, "desk shelf", color_temp_kelvin=3000, brightness=99)
    assert (state(hass, "desk")["effect"], state(hass, "shelf")["effect"]) == ("Candle", "off")
    await on(hass, "desk", effect="off")
    assert {"color_temp_kelvin": 3000, "brightness": 99}.items() <= state(hass, "desk").items()

    await on(hass, "desk", effect="Comet", rgb_color=[255, 0, 0])
    await on(hass, "desk", color_temp_kelvin=3000)
    assert {"effect": "Comet", "rgb_color": (255, 0, 0)}.items() <= state(hass, "desk").items()
    await on(hass, "desk", effect="Sunrise")
    await on(hass, "desk", color_temp_kelvin=5000)
    assert state(hass, "desk")["effect"] == "Sunrise"
    await on(hass, "desk", rgb_color=[0, 0, 255])
    assert state(hass, "desk")["effect"] == "off"
