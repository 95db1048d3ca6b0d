"""While a picture moves, frames are drawn ahead and acknowledgements are read late. Neither may show."""

from contextlib import asynccontextmanager
from dataclasses import replace
import random
from types import SimpleNamespace

import pytest

from custom_components.pixel_chain.engine.effects import parse_effect
from custom_components.pixel_chain.engine.model.layout import Chain, Layout, Run, Segment
from custom_components.pixel_chain.engine.render.renderer import Renderer
from custom_components.pixel_chain.engine.state.look import Command, RunningEffect
from custom_components.pixel_chain.engine.state.segment_state import SegmentState
from custom_components.pixel_chain.engine.state.topology import Topology
from custom_components.pixel_chain.hubs.lookahead import Lookahead
from tests.support.fake_clock import until
from tests.support.far_board import SerialDevice
from tests.support.lights import act, layout, on

INTERVAL_S = 1 / 60
PAIR = Layout(
    chains={"strip": Chain(id="strip", name="Strip", output=1, chip="tm1804b", pixels=40)},
    segments={
        name: Segment(id=name, name=name, parts=(Run("strip", first, first + 19),))
        for name, first in (("a", 1), ("b", 21))
    },
)


def any_command(chance):
    command = Command(on=chance.random() < 0.8, transition_s=chance.choice([None, 0.1, 0.4, 3]))
    effect = chance.choice(["Rainbow", "Comet", "Fire", "Gradient", "Wipe"])
    return replace(
        command,
        brightness=chance.choice([None, 1, 255]),
        rgb=chance.choice([None, (255, 0, 0), (9, 200, 77)]),
        sets_effect=chance.random() < 0.5,
        effect=chance.choice([None, RunningEffect(parse_effect(effect))]),
    )


@pytest.mark.usefixtures("clock")
@pytest.mark.parametrize("seed", range(3))
async def test_frames_drawn_ahead_are_those_drawn_one_by_one(seed):
    chance, topology = random.Random(seed), Topology({"bridge": PAIR}, {})
    hasty, plain = Renderer(PAIR, topology), Renderer(PAIR, topology)
    lookahead, states = Lookahead(hasty), dict.fromkeys(PAIR.segments, SegmentState())
    tick_s, drawn_ahead = 1.8e9, 0
    for _ in range(3000):
        # Timers are a little late, and now and then a frame is dropped.
        tick_s += INTERVAL_S * (2 if chance.random() < 0.02 else 1)
        now_s = tick_s + chance.uniform(0, 0.002)
        if chance.random() < 0.03:
            name = chance.choice("ab")
            states[name] = states[name].after(any_command(chance), now_s)
            hasty.set({name: states[name]}, now_s)
            plain.set({name: states[name]}, now_s)
            lookahead.forget()
        frame = lookahead.frame(now_s, INTERVAL_S)
        assert abs(frame.time_s - now_s) <= INTERVAL_S / 4
        assert frame == plain.render(frame.time_s)
        drawn_ahead += frame.time_s != now_s
    assert drawn_ahead > 500


@asynccontextmanager
async def on_a_real_port(hass, board, add_bridge, path):
    """Only a port of this machine is read late. With no heartbeat, nothing else reads it for us."""
    with pytest.MonkeyPatch.context() as patch, SerialDevice(path / "port", board.receive) as port:
        patch.setattr("custom_components.pixel_chain.bridge.client.HEARTBEAT_S", 3600)
        entry = await add_bridge(layout({"Desk": "1-10"}), SimpleNamespace(id=board.id, device=port.device))
        try:
            yield port
        finally:
            await hass.config_entries.async_unload(entry.entry_id)


async def stream(hass, board):
    await on(hass, "desk", effect="Rainbow(speed=5)")
    await until(lambda: len(board.frames) > 20)


async def acknowledged(hass):
    return bytes.fromhex((await act(hass, "get_frame"))["outputs"]["1"])


async def test_the_last_frame_of_a_fade_is_acknowledged(hass, board, add_bridge, tmp_path):
    async with on_a_real_port(hass, board, add_bridge, tmp_path):
        connection = hass.config_entries.async_entries("pixel_chain")[0].runtime_data.connection
        await on(hass, "desk", rgb_color=[255, 255, 255], transition=0.3)
        await until(lambda: connection.acknowledged == {1: b"\xff" * 30})


async def test_an_action_amid_a_stream_waits_for_its_own_frame(hass, board, add_bridge, tmp_path):
    async with on_a_real_port(hass, board, add_bridge, tmp_path):
        await stream(hass, board)
        await on(hass, "desk", rgb_color=[255, 0, 0])
        assert await acknowledged(hass) == board.shown(1) == b"\xff\0\0" * 10


async def test_an_unplug_amid_a_stream_is_noticed(hass, board, add_bridge, tmp_path):
    async with on_a_real_port(hass, board, add_bridge, tmp_path) as port:
        await stream(hass, board)
        port.unplug()
        await until(lambda: hass.states.is_state("button.desk_identify", "unavailable"))
