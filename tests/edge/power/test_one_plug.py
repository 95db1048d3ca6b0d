"""One plug for the strip and its bridge, which takes a while to start."""

from homeassistant.core import callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_track_state_change_event
import pytest

from custom_components.pixel_chain.const import DOMAIN
from tests.support.flows import set_layout
from tests.support.lights import film, off, on, refused, restart, shown, state
from tests.support.plug import behind_relay, level

START_S = 14
"""Longer than a switch may take."""
ONE_PLUG = behind_relay(powers_bridge=True)


@pytest.fixture
def wired(hass, board, plug):
    """The board has power only while the plug is on."""

    def start():
        if plug.is_on and not board.is_open:
            board.plug()

    @callback
    def switched(_):
        board.unplug()
        board.reboot()
        del board.frames[:]
        if plug.is_on:
            hass.loop.call_later(START_S, start)

    board.unplug()
    async_track_state_change_event(hass, "switch.plug", switched)


def repairs(hass):
    return [issue.translation_key for issue in ir.async_get(hass).issues.values() if issue.domain == DOMAIN]


async def test_the_lights_are_off_while_it_is_open_and_fade_in_once_the_bridge_has_started(
    hass, clock, board, add_bridge, plug, wired
):
    await add_bridge(ONE_PLUG)
    for light, output in (("desk", 1), ("beside_desk", 2)):
        await clock.advance(400)
        assert (state(hass, light)["state"], plug.is_on, repairs(hass)) == ("off", False, [])
        assert hass.states.get("sensor.hall_power").state == "0.0"
        await on(hass, light, transition=10)
        await clock.advance(START_S - 1)
        assert (state(hass, light)["state"], plug.is_on, board.frames) == ("on", True, [])
        await clock.advance(3)
        assert not film(board, output)[0].any()
        assert 0 < shown(board, output).mean() < 60
        await clock.advance(10)
        assert (shown(board, output) == 255).all()
        await off(hass, light)
        await clock.advance(31)
        await restart(hass, clock)
    assert plug.calls == ["on", "off"] * 2


async def test_a_hand_on_the_plug_switches_the_lights_off(hass, clock, board, add_bridge, plug, wired):
    await add_bridge(ONE_PLUG)
    await on(hass, "desk")
    await clock.advance(START_S + 2)
    assert level(board) == 255
    plug.set(on=False)
    await clock.advance(400)
    assert (state(hass, "desk")["state"], repairs(hass), plug.calls) == ("off", [], ["on"])
    plug.set(on=True)
    await clock.advance(START_S + 2)
    assert board.frames
    assert not film(board).any()


async def test_a_bridge_that_does_not_start_is_reported(hass, clock, board, add_bridge, plug):
    board.unplug()
    await add_bridge(ONE_PLUG)
    await on(hass, "desk")
    await clock.advance(305)
    assert (state(hass, "desk")["state"], repairs(hass)) == ("unavailable", ["bridge_away"])


async def test_it_needs_a_switch(hass, add_bridge):
    entry = await add_bridge({"chains": []})
    with refused("powers_bridge_needs_relay", item="Hall"):
        await set_layout(hass, entry, behind_relay(powers_bridge=True, relay=None))


async def test_any_light_of_the_bridge_closes_a_plug_that_a_hand_has_opened(
    hass, clock, board, add_bridge, plug, wired
):
    await add_bridge(ONE_PLUG)
    await on(hass, "desk")
    await clock.advance(START_S + 2)
    plug.set(on=False)
    await clock.advance(1)
    await on(hass, "beside_desk")
    await clock.advance(START_S + 2)
    assert plug.is_on
    assert (level(board), shown(board, 2).mean()) == (0, 255)


@pytest.mark.parametrize(
    "mishap", [None, "the plug is away at first", "the link has not yet missed the bridge"]
)
async def test_waking_the_bridge_lights_only_what_was_asked_for(
    hass, clock, board, add_bridge, plug, caplog, mishap
):
    document = behind_relay(powers_bridge=True)
    document["segments"][1]["power_on"] = "on"
    plug.set(on=True)
    await add_bridge(document)
    await clock.advance(30.5)
    assert not plug.is_on
    board.frozen = True
    if mishap != "the link has not yet missed the bridge":
        await clock.advance(20)
    plug.set(available=mishap != "the plug is away at first")
    await on(hass, "desk", transition=10)
    await clock.advance(0.5)
    plug.set()
    await clock.advance(START_S)
    board.frozen = False
    board.power_cycle()
    await clock.advance(3)
    assert 0 < level(board) < 128
    assert (state(hass, "beside_desk")["state"], shown(board, 2).any()) == ("off", False)
    assert "A bridge is unavailable" not in caplog.text
