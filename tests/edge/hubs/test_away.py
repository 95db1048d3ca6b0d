"""An "off" is never lost, and a bridge that returns lights and flashes nothing that nobody wants."""

import asyncio
import random

from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent
from homeassistant.helpers import label_registry as lr
from homeassistant.setup import async_setup_component
import pytest

from tests.support.lights import act, colours, film, layout, off, on, restart, shown, state

ROOM = layout({"Desk": {"pixels": "1-2", "area": "Study"}}, groups={"Room": ["Desk"]}, pixels=2, gamma=1)
LONG_S = 310
"""The manual says that five minutes are a short absence."""
LIT, DARK = ["ffffff"] * 2, ["000000"] * 2


@pytest.fixture
async def entry(hass, clock, add_bridge):
    return await add_bridge(ROOM)


async def come_back(clock, board):
    del board.frames[:]
    board.plug()
    await clock.advance(3)


@pytest.fixture
async def ways_to_switch_off(hass, entry):
    helper = {"platform": "group", "name": "Helper", "entities": ["light.desk"]}
    await hass.async_block_till_done()
    for domain in ("homeassistant", "scene", "intent"):
        assert await async_setup_component(hass, domain, {})
    await hass.data["light"].async_setup_platform("group", helper)
    label = lr.async_get(hass).async_create("Outdoors").label_id
    desk = er.async_get(hass).async_update_entity("light.desk", labels={label})
    area = ar.async_get(hass).async_get_area_by_name("Study").id

    def call(action, **fields):
        return lambda: hass.services.async_call(*action.split("."), dict(fields), True)

    targets = [{"device_id": desk.device_id}, {"area_id": area}, {"label_id": label}]
    targets += [
        {"entity_id": each} for each in ("all", "light.room", "light.helper", "light.desk, light.room")
    ]
    return [
        *(call("light.turn_off", **target) for target in targets),
        call("homeassistant.turn_off", entity_id="light.desk"),
        call("light.turn_off", entity_id="light.desk", transition=1),
        call("light.toggle", entity_id="light.desk"),
        call("light.turn_on", entity_id="light.desk", brightness=0),
        call("light.turn_on", entity_id="light.desk", brightness_step_pct=-100),
        call("scene.apply", entities={"light.desk": "off"}),
        call("scene.apply", entities={"light.room": "off"}),
        call("pixel_chain.sweep", entity_id="light.room", state="off"),
        call("pixel_chain.set_effect", entity_id="light.helper", effect="Wipe Off", duration=1),
        lambda: intent.async_handle(hass, "test", "HassTurnOff", {"name": {"value": "desk"}}),
    ]


@pytest.mark.parametrize("seed", range(2))
async def test_an_off_is_never_lost(hass, clock, board, entry, ways_to_switch_off, seed):
    dice = random.Random(seed)
    for number, switch_off in enumerate(ways_to_switch_off):
        await on(hass, "desk")
        await clock.advance(2.1)
        assert colours(board) == LIT
        if dice.random() < 0.8:
            board.unplug()
            await clock.advance(dice.choice([1, 20, LONG_S]))
        if dice.random() < 0.3:
            await restart(hass, clock)
        await switch_off()
        await clock.advance(0)
        if dice.random() < 0.5:
            await restart(hass, clock, power_cut=True)
        await clock.advance(1.1)
        await come_back(clock, board)
        assert (state(hass, "desk")["state"], colours(board)) == ("off", DARK), number
        assert not film(board).any(), number


async def test_an_off_is_on_disk_when_its_action_returns(hass, hass_storage, clock, entry):
    def saved():
        return [each["on"] for each in hass_storage["pixel_chain.looks"]["data"]["segments"].values()]

    await on(hass, "desk")
    await clock.advance(3)
    assert saved() == [True]
    await off(hass, "desk")
    assert saved() == [False]

    written = hass_storage["pixel_chain.looks"]
    for _ in range(5):
        await on(hass, "desk")
        await off(hass, "desk")
    assert hass_storage["pixel_chain.looks"] is written, "an automation that blinks wears no disk"


async def test_a_short_drop_loses_no_command(hass, clock, board, entry):
    board.unplug()
    await clock.advance(60)
    await on(hass, "desk", brightness=55)
    await on(hass, "desk", brightness_step=200)
    await act(hass, "set_effect", "desk", effect="Flag", colors="red blue")
    await act(hass, "overlay", "desk", rgb_color="lime", pixels="2")
    await clock.advance(200)
    await come_back(clock, board)
    await clock.advance(LONG_S)
    assert colours(board) == ["ff0000", "00ff00"]
    await restart(hass, clock, power_cut=True)
    assert colours(board) == ["ff0000", "0000ff"]


@pytest.mark.parametrize("restarts", [False, True])
@pytest.mark.parametrize(
    "ask",
    [
        lambda hass: on(hass, "desk"),
        lambda hass: on(hass, "room", effect="Flag"),
        lambda hass: act(hass, "sweep", "room"),
        lambda hass: act(hass, "overlay", "desk", rgb_color="red"),
    ],
)
async def test_an_on_from_long_ago_lights_nothing(hass, clock, board, entry, ask, restarts):
    board.unplug()
    await clock.advance(5)
    await ask(hass)
    await clock.advance(5)
    if restarts:
        await restart(hass, clock)
    await clock.advance(LONG_S)
    assert [state(hass, name)["state"] for name in ("desk", "room")] == ["unavailable"] * 2
    await come_back(clock, board)
    assert (state(hass, "desk")["state"], film(board).any()) == ("off", False)


async def test_nor_does_one_that_the_bridge_never_acknowledged(hass, clock, board, entry):
    board.frozen = True
    call = asyncio.create_task(on(hass, "desk"))
    await clock.advance(LONG_S)
    assert call.exception().translation_key == "timed_out"
    board.frozen = False
    await clock.advance(15)
    assert (state(hass, "desk")["state"], film(board).any()) == ("off", False)


async def test_a_light_is_available_while_there_is_light_to_put_out(hass, clock, board, entry):
    await act(hass, "overlay", "desk", rgb_color="red", persistent=True)
    board.unplug()
    await clock.advance(LONG_S)
    assert state(hass, "desk")["state"] == "off"
    await act(hass, "clear_overlay", "desk")
    assert state(hass, "desk")["state"] == "unavailable"
    await come_back(clock, board)
    assert colours(board) == DARK


async def test_nothing_but_asking_starts_a_fast_flasher(hass, clock, board, entry):
    pick = random.Random(0).choice
    await act(hass, "save_preset", name="Party", effect="Blink(speed=10)")
    await act(hass, "save_playlist", name="Rave", steps=["Party", "Strobe"])

    async def off_and_on():
        await off(hass, "desk")
        await on(hass, pick(["desk", "room"]))

    async def away():
        board.unplug()
        await clock.advance(pick([2, 20]))
        await come_back(clock, board)

    async def restarted():
        await clock.advance(2.1)
        await restart(hass, clock, power_cut=pick([True, False]))

    for interrupt in (off_and_on, away, restarted):
        for effect in ("Strobe(speed=5)", "Blink(speed=10)", "Party", "Rave"):
            await on(hass, pick(["desk", "room"]), effect=effect)
            await interrupt()
            del board.frames[:]
            await clock.advance(1)
            assert (state(hass, "desk")["effect"], colours(board), board.frames) == ("off", LIT, []), effect
        await on(hass, "desk", effect="Blink")
        await interrupt()
        assert state(hass, "desk")["effect"] == "Blink"


async def test_a_returning_bridge_shows_no_fast_overlay(hass, clock, board, entry):
    await act(hass, "overlay", "desk", effect="Blink(speed=10)")
    board.unplug()
    await clock.advance(5)
    await come_back(clock, board)
    del board.frames[:]
    await clock.advance(1)
    assert (shown(board).any(), board.frames) == (False, [])
