"""A supply behind a relay, whose switch is a real entity with a temper."""

import random

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
import pytest

from tests.support.lights import act, film, layout, off, on, restart, shown
from tests.support.plug import behind_relay, level


async def light_and_leave(hass, clock):
    await on(hass, "desk")
    await clock.advance(3)
    await off(hass, "desk")


async def test_it_closes_then_the_fade_starts_and_it_opens_later(hass, clock, board, add_bridge, plug):
    await add_bridge(behind_relay())
    await on(hass, "desk", transition=4)
    await clock.advance(1.9)
    assert (hass.states.get("light.desk").state, plug.is_on) == ("on", True)
    assert not film(board).any()
    await clock.advance(2.1)
    assert level(board) == pytest.approx(128, abs=4)
    await clock.advance(60)
    await off(hass, "desk", transition=10)
    await clock.advance(39.9)
    assert plug.is_on, "the delay counts from the end of the fade"
    await clock.advance(0.2)
    assert plug.calls == ["on", "off"]


async def test_light_within_the_off_delay_starts_at_once(hass, clock, board, add_bridge, plug):
    await add_bridge(behind_relay())
    await light_and_leave(hass, clock)
    await clock.advance(29)
    await on(hass, "desk")
    assert level(board) == 255
    await clock.advance(60)
    assert plug.calls == ["on"]


async def test_other_lights_neither_wait_for_it_nor_hold_it(hass, clock, board, add_bridge, plug):
    await add_bridge(behind_relay())
    await on(hass, "beside_desk")
    assert (shown(board, 2) == 255).all()
    await light_and_leave(hass, clock)
    for brightness in range(1, 32):
        await on(hass, "beside_desk", brightness=brightness)
        await clock.advance(1)
    assert plug.calls == ["on", "off"]


@pytest.mark.parametrize("slow", ["call_s", "report_s"])
async def test_the_delay_counts_from_when_a_slow_switch_has_closed(
    hass, clock, board, add_bridge, plug, slow
):
    setattr(plug, slow, 3)
    await add_bridge(behind_relay())
    await on(hass, "desk", transition=2)
    await on(hass, "desk", rgb_color=[255, 255, 255])
    await clock.advance(4.9)
    assert not film(board).any()
    await clock.advance(1.1)
    assert level(board) == pytest.approx(128, abs=4)
    assert plug.calls == ["on"]


async def test_a_flash_shorter_than_the_delay_is_not_lost(hass, clock, board, add_bridge, plug):
    await add_bridge(behind_relay())
    await on(hass, "desk", flash="short")
    await clock.advance(2.25)
    assert level(board) == 255
    await clock.advance(0.5)
    assert level(board) == 0
    await clock.advance(31)
    assert plug.calls == ["on", "off"]


async def test_a_wipe_starts_when_the_voltage_is_there(hass, clock, board, add_bridge, plug):
    await add_bridge(behind_relay())
    await on(hass, "desk", effect="Wipe(duration=1s)")
    await clock.advance(2.5)
    assert (shown(board)[0, 0], shown(board)[-1, 0]) == (255, 0)


async def test_a_sweep_starts_when_the_voltage_is_there(hass, clock, board, add_bridge, plug):
    document = behind_relay()
    document["segments"] = [{"name": f"Step {n}", "pixels": f"1/{n}"} for n in range(1, 5)]
    document["groups"] = [{"name": "Stair", "segments": [f"Step {n}" for n in range(1, 5)]}]
    await add_bridge(document)
    await act(hass, "sweep", "stair", step_time=0.4, transition=0.1)
    await clock.advance(2.6)
    assert list(shown(board)[:4, 0]) == [255, 255, 0, 0]


@pytest.mark.parametrize(
    "fault",
    [{"error": HomeAssistantError("No route")}, {"error": OSError()}, {"deaf": True}, {"call_s": 1e6}],
)
async def test_a_switch_that_fails_is_asked_again(hass, clock, board, add_bridge, plug, caplog, fault):
    vars(plug).update(fault)
    await add_bridge(behind_relay())
    await on(hass, "desk")
    await clock.advance(60)
    assert not film(board).any()
    assert 3 <= len(plug.calls) <= 6
    complaints = [
        r for r in caplog.records if r.levelname == "WARNING" and "switch.plug did not" in r.message
    ]
    assert len(complaints) == 1
    plug.error, plug.deaf, plug.call_s = None, False, 0
    await clock.advance(40)
    assert level(board) == 255


async def test_a_relay_that_will_not_open_still_gives_light(hass, clock, board, add_bridge, plug):
    await add_bridge(behind_relay())
    await light_and_leave(hass, clock)
    plug.error = HomeAssistantError("No route")
    await clock.advance(40)
    await on(hass, "desk")
    assert plug.calls.count("off") > 1
    await clock.advance(2.1)
    assert level(board) == 255
    del plug.calls[:]
    await clock.advance(100)
    assert plug.calls == []


@pytest.mark.parametrize("slow", ["call_s", "report_s"])
async def test_a_command_while_it_is_opening(hass, clock, board, add_bridge, plug, slow):
    await add_bridge(behind_relay())
    await light_and_leave(hass, clock)
    setattr(plug, slow, 1)
    del board.frames[:-1]
    hass.loop.call_later(30.5, lambda: hass.async_create_task(on(hass, "desk", transition=2)))
    await clock.advance(33.9)
    assert not film(board).any(), "nothing starts on a voltage that is about to go"
    await clock.advance(1.1)
    assert level(board) == pytest.approx(128, abs=4)
    assert plug.calls == ["on", "off", "on"]


async def test_off_while_it_is_closing(hass, clock, board, add_bridge, plug):
    plug.report_s = 1
    await add_bridge(behind_relay(relay_off_delay_s=0))
    await on(hass, "desk")
    await clock.advance(0.5)
    await off(hass, "desk")
    await clock.advance(5)
    assert (plug.calls, plug.is_on, film(board).any()) == (["on", "off"], False, False)


@pytest.mark.parametrize(("returns_on", "calls"), [(True, []), (False, ["on"])])
async def test_a_switch_that_is_away_at_the_start(hass, clock, board, add_bridge, plug, returns_on, calls):
    await add_bridge(behind_relay())
    await on(hass, "desk")
    await clock.advance(3)
    plug.set(available=False)
    del board.frames[:], plug.calls[:]
    await restart(hass, clock)
    await clock.advance(20)
    assert (film(board) == 255).all(), "the picture doesn't blink while Home Assistant starts"
    plug.set(on=returns_on)
    await clock.advance(2.1)
    assert (plug.calls, level(board)) == (calls, 255)


async def test_a_relay_that_is_closed_for_nothing_at_the_start_opens(hass, clock, add_bridge, plug):
    plug.set(on=True, available=False)
    await add_bridge(behind_relay())
    await clock.advance(45)
    plug.set()
    await clock.advance(0.1)
    assert plug.calls == ["off"]


async def test_a_plug_that_reboots_is_put_back(hass, clock, board, add_bridge, plug):
    await add_bridge(behind_relay())
    await on(hass, "desk")
    await clock.advance(3)
    plug.set(available=False)
    await clock.advance(5)
    plug.set(on=False)
    await clock.advance(2.1)
    assert (plug.calls, level(board)) == (["on", "on"], 255)


async def test_a_switch_can_be_renamed(hass, clock, board, add_bridge, plug):
    entry = await add_bridge(layout({"Desk": "1-10"}))
    await act(hass, "set_layout", layout=behind_relay())
    er.async_get(hass).async_update_entity("switch.plug", new_entity_id="switch.mains")
    await clock.advance(1)
    await light_and_leave(hass, clock)
    await clock.advance(31)
    assert await hass.config_entries.async_reload(entry.entry_id)
    await on(hass, "desk")
    await clock.advance(2.1)
    assert (plug.calls, level(board)) == (["on", "off", "on"], 255)


async def test_two_supplies_share_a_switch(hass, clock, board, second_board, add_bridge, plug):
    await add_bridge(behind_relay())
    await add_bridge(behind_relay("Shelf", "Attic", relay_off_delay_s=5), second_board)
    await on(hass, "desk shelf")
    await clock.advance(3)
    assert (level(board), level(second_board)) == (255, 255)
    await off(hass, "desk")
    await clock.advance(60)
    assert plug.calls == ["on"]
    await on(hass, "desk")
    assert level(board) == 255
    await off(hass, "desk shelf")
    await clock.advance(29)
    assert plug.is_on
    await clock.advance(2)
    assert plug.calls == ["on", "off"]


async def test_a_hand_that_opens_it_is_obeyed_until_the_next_command(hass, clock, board, add_bridge, plug):
    await add_bridge(behind_relay())
    await on(hass, "desk")
    await clock.advance(3)
    plug.set(on=False)
    await clock.advance(1)
    await on(hass, "beside_desk")
    plug.set(available=False)
    await clock.advance(1)
    plug.set()
    await clock.advance(60)
    assert (plug.calls, level(board)) == (["on"], 0)
    await on(hass, "desk")
    await clock.advance(2.1)
    assert (plug.calls, level(board)) == (["on", "on"], 255)


async def test_a_hand_that_closes_it_is_obeyed_until_the_next_light_is_over(hass, clock, add_bridge, plug):
    await add_bridge(behind_relay())
    await clock.advance(31)
    plug.set(on=True)
    await on(hass, "beside_desk")
    await clock.advance(100)
    assert plug.calls == []
    await light_and_leave(hass, clock)
    await clock.advance(31)
    assert plug.calls == ["off"]


async def test_an_open_relay_draws_nothing(hass, clock, add_bridge, plug):
    await add_bridge(behind_relay())
    assert float(hass.states.get("sensor.hall_current").state) == 0
    await light_and_leave(hass, clock)
    await clock.advance(20)
    assert float(hass.states.get("sensor.hall_current").state) == 0.012
    await clock.advance(21)
    assert float(hass.states.get("sensor.hall_current").state) == 0


async def test_taking_the_relay_out_of_the_layout_frees_the_light(hass, clock, board, add_bridge, plug):
    plug.deaf = True
    await add_bridge(behind_relay())
    await on(hass, "desk")
    await clock.advance(1)
    await act(hass, "set_layout", layout=behind_relay(relay=None))
    await clock.advance(60)
    assert (plug.calls, level(board)) == (["on"], 255)


@pytest.mark.parametrize("seed", range(4))
async def test_whatever_happens_the_relay_ends_as_the_light_needs(hass, clock, board, add_bridge, plug, seed):
    await add_bridge(behind_relay(relay_off_delay_s=3))
    pick = random.Random(seed).choice
    for _ in range(12):
        for _ in range(6):
            plug.report_s, plug.error = pick([0, 0.3, 4]), pick([None, None, HomeAssistantError()])
            plug.set(available=pick([True, True, False]))
            await pick([on, off])(hass, "desk", transition=pick([0, 1]))
            await clock.advance(pick([0, 0.5, 2.5, 3.2, 6]))
        plug.error = None
        plug.set()
        await clock.advance(70)
        lit = hass.states.get("light.desk").state == "on"
        assert (plug.is_on, level(board)) == (lit, 255 * lit)
