"""Home Assistant adopts what the wall did, with no blink, and loses no "off" over it."""

import random

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.helpers import issue_registry as ir
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge.protocol import Parser
from tests.edge.wall.conftest import BLUE, DARK, FALLBACK, OWN, hall
from tests.support.board import Board
from tests.support.lights import act, colours, off, on, restart, state


def sent(board):
    """Return the different pictures that Home Assistant has sent."""
    return [
        list(each) for each in dict.fromkeys(tuple(frame[1].hex(" ", 3).split()) for frame in board.frames)
    ]


@pytest.mark.parametrize("restarts", [False, True])
@pytest.mark.parametrize(
    ("was_on", "presses", "shows"), [(0, 1, FALLBACK), (1, 1, DARK), (1, 2, FALLBACK), (1, 0, OWN)]
)
async def test_presses_are_adopted(
    hass, clock, board, add_bridge, press, come_back, restarts, was_on, presses, shows
):
    await add_bridge(hall("push"))
    await on(hass, "hall", **BLUE)
    if not was_on:
        await off(hass, "hall")
    await clock.advance(3)
    board.unplug()
    await clock.advance(400)
    for _ in range(presses):
        await press()
    assert colours(board) == shows
    if restarts:
        await restart(hass, clock)
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    await come_back()
    assert sent(board) == [shows]
    reported = {each.data["new_state"].state for each in changes if each.data["entity_id"] == "light.hall"}
    assert reported <= {"off" if shows == DARK else "on"}
    await restart(hass, clock, power_cut=True)
    await clock.advance(30)
    assert sent(board) == [shows]


@pytest.mark.parametrize(
    ("power_on", "was_on", "at_once", "then"),
    [
        ("on", 0, FALLBACK, FALLBACK),
        ("on", 1, FALLBACK, FALLBACK),
        ("off", 1, DARK, DARK),
        ("restore", 1, DARK, OWN),
    ],
)
async def test_a_wall_switch(hass, clock, board, add_bridge, come_back, power_on, was_on, at_once, then):
    await add_bridge(hall(power_on=power_on))
    await on(hass, "hall", **BLUE)
    if not was_on:
        await off(hass, "hall")
    await clock.advance(11)
    board.reboot()
    await clock.advance(3)
    assert colours(board) == (OWN if was_on else DARK), "a restart is no power-on"

    board.unplug()
    await clock.advance(400)
    assert bool(ir.async_get(hass).issues) == (power_on != "on")
    board.power_cycle()
    assert colours(board) == at_once
    await come_back()
    assert sent(board) == [then]
    assert state(hass, "hall")["state"] == ("off" if then == DARK else "on")


@pytest.mark.parametrize("restarts", [False, True])
@pytest.mark.parametrize("off_is_last", [False, True])
async def test_the_later_of_an_off_and_a_press_wins(
    hass, clock, board, add_bridge, press, come_back, restarts, off_is_last
):
    await add_bridge(hall("push"))
    await on(hass, "hall", **BLUE)
    await clock.advance(3)
    board.unplug()
    await clock.advance(20)
    if not off_is_last:
        await off(hass, "hall")
        await clock.advance(1)
    await press()
    await press()
    if off_is_last:
        await off(hass, "hall")
    if restarts:
        await restart(hass, clock, power_cut=True)
    await come_back()
    assert sent(board) == [DARK if off_is_last else FALLBACK]


async def test_an_off_reaches_what_a_button_lit_while_the_bridge_was_long_away(
    hass, clock, board, add_bridge, press, come_back
):
    await add_bridge(hall("push"))
    await clock.advance(3)
    board.unplug()
    await clock.advance(400)
    await press()
    await off(hass, "hall")
    await come_back()
    assert sent(board) == [DARK]


@pytest.mark.parametrize("seed", range(3))
async def test_each_press_counts_once_while_the_link_comes_and_goes(
    hass, clock, board, add_bridge, come_back, seed
):
    await add_bridge(hall("push"))
    await clock.advance(1)
    dice = random.Random(seed)

    async def wait(seconds):
        """Let time pass, and perhaps cut, mend or freeze the link on the way."""
        await clock.advance(part := seconds * dice.choice([0, 0.31, dice.random()]))
        dice.choice([board.unplug, board.plug, board.plug, lambda: None, lambda: None])()
        board.frozen = dice.random() < 0.15
        await clock.advance(seconds - part)

    for number in range(1, 26):
        board.set_button(1, True)
        await wait(0.1)
        board.set_button(1, False)
        await wait(0.1)
        await wait(dice.choice([1.5, 3, 12]))
        assert (colours(board) != DARK) == (number % 2 == 1), number
    board.frozen = False
    await come_back()
    assert (state(hass, "hall")["state"], colours(board) != DARK) == ("on", True)


async def test_a_bridge_that_we_have_powered_shows_what_was_asked_for(hass, clock, board, add_bridge, plug):
    supply = {"name": "One", "amps": 5, "relay": "switch.plug", "powers_bridge": True}
    document = hall(power_on="on") | {"supplies": [supply]}
    document["chains"][0]["supply"] = "One"
    plug.set(on=True)
    await add_bridge(document)
    await clock.advance(31)
    assert not plug.is_on
    board.unplug()
    await on(hass, "hall", transition=5, **BLUE)
    await clock.advance(2)
    board.power_cycle()
    del board.frames[:]
    board.plug()
    await clock.advance(10)
    assert sent(board) == [OWN]


def once_after_its_answer(board, kind, action):
    """Do something just after the board has answered the next request of a kind."""
    parser = Parser()

    def receive(data):
        replies = Board.receive(board, data)
        if any(isinstance(each, kind) for each in parser.feed(data)):
            del board.receive
            board.transport.reply(replies)
            action()
            return b""
        return replies

    board.receive = receive


def flip_in_a_stall(clock, board, down):
    clock.stall(0.3)
    board.set_button(1, down)
    clock.stall(0.3)
    board.catch_up()


async def test_a_stall_in_the_handover_does_not_cost_the_resting_picture(
    hass, clock, board, add_bridge, come_back
):
    await add_bridge(hall())
    await on(hass, "hall", **BLUE)
    board.unplug()
    once_after_its_answer(board, m.SetFallback, lambda: clock.stall(11))
    await come_back()
    await act(hass, "overlay", "hall", rgb_color=[0, 255, 0], duration=600)
    await clock.advance(1)
    board.unplug()
    await clock.advance(30)
    assert colours(board) == OWN


async def test_a_flip_during_a_stalled_handover_counts(hass, clock, board, add_bridge, come_back):
    await add_bridge(hall("switch"))
    await clock.advance(1)
    board.unplug()
    await clock.advance(20)
    board.set_button(1, True)
    await clock.advance(1)
    assert colours(board) == FALLBACK
    once_after_its_answer(board, m.SetFallback, lambda: flip_in_a_stall(clock, board, False))
    await come_back()
    assert (state(hass, "hall")["state"], sent(board)) == ("off", [DARK])


async def test_a_flip_counts_although_the_one_before_it_was_answered_later(
    hass, clock, board, add_bridge, come_back
):
    await add_bridge(hall("switch"))
    await clock.advance(1)
    board.set_button(1, True)
    clock.stall(0.04)
    board.catch_up()
    # Only the first flip's report gets through, and late.
    board.transport.reply, board.frozen = lambda _: None, True
    flip_in_a_stall(clock, board, False)
    await clock.advance(0.1)
    assert state(hass, "hall")["state"] == "on"
    board.unplug()
    await clock.advance(5)
    board.frozen = False
    await come_back()
    assert (state(hass, "hall")["state"], sent(board)) == ("off", [DARK])
