"""Buttons while Home Assistant runs: their entities, their lights, and bad pins."""

import random

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import Context
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.edge.wall.conftest import BLUE, DARK, FALLBACK, OWN, hall
from tests.support.flows import get_layout, set_layout
from tests.support.lights import apply_scene, colours, layout, off, on, restart, state


def repairs(hass):
    return [issue.translation_key for issue in ir.async_get(hass).issues.values()]


async def test_a_press_toggles_and_a_hold_dims(hass, clock, board, add_bridge, press):
    await add_bridge(hall("push"))
    await on(hass, "hall", **BLUE)
    await off(hass, "hall")
    await clock.advance(1)
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    board.set_button(1, True)
    await clock.advance(0.04)
    assert colours(board) == OWN, "it lights before it is let go, in the light's own colour"
    assert hass.states.get("light.hall").context == hass.states.get("event.wall_1").context
    board.set_button(1, False)
    await clock.advance(1)
    assert colours(board) == OWN

    # Holding begins after 0.5 s, and crosses the whole range in 5 s.
    await press(held_s=3, then_s=10)
    assert 120 < state(hass, "hall")["brightness"] < 135
    await press(held_s=1.5, then_s=10)
    assert 170 < state(hass, "hall")["brightness"] < 187
    await press()
    assert (state(hass, "hall")["state"], colours(board)) == ("off", DARK)

    events = [each.data["new_state"] for each in changes if each.data["entity_id"] == "event.wall_1"]
    click, hold = ["press_start", "press_end"], ["press_start", "long_press_start", "long_press_end"]
    assert [each.attributes["event_type"] for each in events] == click + hold + hold + click
    assert events[0].attributes["device_class"] == "button"


async def test_a_switch_changes_a_group_at_each_flip(hass, clock, board, second_board, add_bridge):
    await add_bridge(layout({"Far": "1-10"}), second_board)
    entry = await add_bridge(hall())
    document = hall({"kind": "switch", "light": "Both"}) | {
        "groups": [{"name": "Both", "segments": ["Hall", "light.far"]}]
    }
    await set_layout(hass, entry, document)
    await on(hass, "far")
    for is_closed, lights in ((True, "off"), (False, "on"), (True, "off")):
        await clock.advance(1)
        board.set_button(1, is_closed)
        await clock.advance(0.1)
        assert [state(hass, each)["state"] for each in ("hall", "far")] == [lights] * 2
        assert hass.states.get("binary_sensor.wall_1").state == ("on" if is_closed else "off")


async def test_motion_lights_it_until_the_last_sensor_has_been_still(hass, clock, board, add_bridge, press):
    await add_bridge(hall({"kind": "motion", "on_time_s": 60}, {"kind": "motion", "on_time_s": "20 s"}))
    assert hass.states.get("binary_sensor.wall_1").attributes["device_class"] == "motion"
    await clock.advance(1)
    await press(1, held_s=100, then_s=50)
    await press(2, held_s=5, then_s=19)
    assert state(hass, "hall")["state"] == "on"
    await clock.advance(2)
    assert colours(board) == DARK

    await on(hass, "hall", **BLUE)
    await press(1, held_s=5, then_s=100)
    assert colours(board) == OWN, "a light that somebody has switched on is left on"


async def test_motion_goes_off_through_a_restart_or_a_power_cut(hass, clock, board, add_bridge, press):
    await add_bridge(hall({"kind": "motion", "on_time_s": 60}))
    await on(hass, "hall", **BLUE)
    await off(hass, "hall")
    await clock.advance(1)
    await press(held_s=1)
    del board.frames[:]
    await restart(hass, clock, down_s=5, power_cut=True)
    await clock.advance(30)
    assert (state(hass, "hall")["state"], colours(board)) == ("on", OWN)
    assert all(any(frame[1]) for frame in board.frames)
    await clock.advance(40)
    assert colours(board) == DARK

    await press(held_s=1)
    board.unplug()
    board.power_cycle()
    await restart(hass, clock, power_cut=True)
    board.plug()
    await clock.advance(3)
    assert (state(hass, "hall")["state"], colours(board)) == ("off", DARK)


async def test_a_floating_pin_neither_flashes_nor_floods(hass, clock, board, add_bridge, press):
    await add_bridge(hall("push"))
    await clock.advance(1)
    changes, dice = async_capture_events(hass, EVENT_STATE_CHANGED), random.Random(1)
    del board.frames[:]
    for edge in range(200):  # mains hum
        board.set_button(1, edge % 2 == 0)
        await clock.advance(0.01)
    assert not board.frames
    await clock.advance(10)
    # Slower noise looks like quick presses at first.
    for edge in range(400):
        board.set_button(1, edge % 2 == 0)
        await clock.advance(dice.choice([0.002, 0.01, 0.02, 0.05]))
    assert len(board.frames) <= 12
    assert len(changes) < 45
    assert (hass.states.get("event.wall_1").state, repairs(hass)) == ("unavailable", ["button_faulty"])
    await clock.advance(10)
    await off(hass, "hall")
    await press()
    assert (state(hass, "hall")["state"], repairs(hass)) == ("on", [])


async def test_a_button_has_one_entity_of_its_present_kind(hass, clock, add_bridge):
    entry = await add_bridge(hall("push"))
    for kind, domain in (("motion", "binary_sensor"), ("switch", "binary_sensor"), ("push", "event")):
        document = await get_layout(hass, entry)
        document["buttons"][0]["kind"] = kind
        await set_layout(hass, entry, document)
        await clock.advance(1)
        assert [each for each in er.async_get(hass).entities if "wall" in each] == [f"{domain}.wall_1"]
        device_class = hass.states.get(f"{domain}.wall_1").attributes.get("device_class")
        assert device_class == {"push": "button", "motion": "motion"}.get(kind)


async def test_the_plug_of_a_bridge_with_buttons_stays_on(hass, clock, add_bridge, plug):
    supply = {"name": "One", "amps": 5, "relay": "switch.plug", "powers_bridge": True}
    await add_bridge(hall("push") | {"supplies": [supply]})
    await clock.advance(100)
    assert plug.calls == ["on"]


@pytest.mark.parametrize("mishap", ["the link stalls", "the bridge restarts", "the sensor gets another pin"])
async def test_a_light_goes_off_although_the_end_of_its_motion_is_never_reported(
    hass, clock, board, add_bridge, mishap
):
    entry = await add_bridge(hall({"kind": "motion", "on_time_s": 60}))
    await clock.advance(11)
    board.set_button(1, True)
    await clock.advance(1)
    if mishap == "the sensor gets another pin":
        await set_layout(hass, entry, hall({"kind": "motion", "on_time_s": 60, "pin": 2}))
    elif mishap == "the link stalls":
        board.frozen = True
        await clock.advance(2.9)
    board.set_button(1, False)
    if mishap == "the bridge restarts":
        board.reboot()
    await clock.advance(0.1)
    board.frozen = False
    await clock.advance(55)
    assert colours(board) != DARK
    await clock.advance(10)
    assert (state(hass, "hall")["state"], colours(board)) == ("off", DARK)


async def test_motion_that_the_bridge_has_answered_by_itself_keeps_the_light_on_while_it_lasts(
    hass, clock, board, add_bridge, press
):
    await add_bridge(hall({"kind": "motion", "on_time_s": 60}, {"kind": "push", "light": None}))
    await clock.advance(1)
    board.frozen = True
    await clock.advance(2.9)
    board.set_button(1, True)
    await clock.advance(0.1)
    board.frozen = False
    await clock.advance(5)
    await press(2, then_s=100)
    assert colours(board) == FALLBACK
    board.set_button(1, False)
    await clock.advance(61)
    assert colours(board) == DARK


async def test_a_push_button_stays_one_on_a_bridge_that_has_refused_its_fallback(
    hass, clock, board, add_bridge, press
):
    document = layout({"Hall": ", ".join(map(str, range(1, 1000, 2)))}, pixels=1000)
    await add_bridge(document | {"buttons": [{"name": "Wall", "pin": 1, "light": "Hall"}]})
    await clock.advance(1)
    assert repairs(hass)
    for then in ("on", "off"):
        await press()
        assert state(hass, "hall")["state"] == then


@pytest.mark.parametrize("by", ["a user", "a user, with the bridge away", "a plain on", "a scene", "the sun"])
async def test_a_light_that_motion_has_lit_stays_on_once_somebody_has_set_it(
    hass, clock, board, add_bridge, press, come_back, hass_admin_user, by
):
    scene = {"name": "Taken", "entities": {"light.hall": {"state": "on", "brightness": 100}}}
    assert await async_setup_component(hass, "scene", {"scene": [scene]})
    await add_bridge(hall({"kind": "motion", "on_time_s": 60}))
    await clock.advance(1)
    await press(held_s=1, then_s=5)
    if "away" in by:
        board.unplug()
        await clock.advance(5)
    if by == "a scene":
        await apply_scene(hass)
    elif by == "a plain on":
        await on(hass, "hall")
    elif by == "the sun":  # as Adaptive Lighting adjusts every light that is on
        await on(hass, "hall", brightness=100, color_temp_kelvin=3000, transition=1)
    else:
        await on(hass, "hall", Context(user_id=hass_admin_user.id), brightness=100)
    if "away" in by:
        await come_back()
    await clock.advance(100)
    stays = by != "the sun"
    assert (colours(board) != DARK) == stays
    board.unplug()
    await clock.advance(100)
    assert (colours(board) != DARK) == stays, "the bridge knows it too"
    await restart(hass, clock, power_cut=True)
    assert (state(hass, "hall")["state"] == "on") == stays
