"""Frames that are sent ahead of their time: stalls, jitter, drift, and all that must follow what shows."""

from itertools import pairwise
from runpy import run_path

from homeassistant.setup import async_setup_component
import pytest

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge.protocol import Parser
from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.diagnostics import async_get_config_entry_diagnostics
from custom_components.pixel_chain.engine.model.chips import FAST
from custom_components.pixel_chain.engine.render.renderer import Renderer
from tests.support.far_board import FarBoard, WifiBoard
from tests.support.lights import act, colours, layout, on
from workbench.paths import FIRMWARE

LONG = layout({"Desk": "1-1024"}, pixels=1024, gamma=1)
SHORT = layout({"Desk": "1-30"}, pixels=30, gamma=1)
FRAME_S = 1024 * 24 * 1.25e-6 + 300e-6
MOVING = "Rainbow(speed=5)"
ESP32 = {"outputs": [m.OutputLimits("GPIO4", 3072, FAST)], "extra_pool_bytes": 50_000}


@pytest.fixture
async def finish(hass, clock):
    """Return what lets time pass until some work is done, and tells how much it took."""
    assert await async_setup_component(hass, DOMAIN, {})
    return clock.finish


def record(board, slowness=1):
    """Return a list that gets the true time and the bytes of each change on output 1."""
    changes, drive = [], board.bridge.on_sending

    def sending(output, timing, data, time_s):
        drive(output, timing, data, time_s)
        if output == 1 and data != (changes[-1][1] if changes else None):
            changes.append((time_s * slowness, data))

    board.bridge.on_sending = sending
    return changes


def longest_gap_s(changes):
    return max(after[0] - before[0] for before, after in pairwise(changes))


@pytest.mark.parametrize(("plays_ahead", "gap_s"), [(True, 2 * FRAME_S), (False, 0.6)])
async def test_a_stall_of_half_a_second_leaves_no_gap(hass, clock, finish, add_bridge, plays_ahead, gap_s):
    with FarBoard(plays_ahead=plays_ahead) as board:
        await finish(add_bridge(LONG, board))
        await finish(on(hass, "desk", effect=MOVING))
        await clock.advance(2)
        changes = record(board)
        for pause_s in (1.0, 1.1, 1.2, 1.3):
            await clock.advance(pause_s)
            clock.stall(0.5)
        await clock.advance(0.5)
        entry = hass.config_entries.async_entries(DOMAIN)[0]
        diagnostics = await async_get_config_entry_diagnostics(hass, entry)
        assert diagnostics["link"]["frames_ahead"] == pytest.approx(60 if plays_ahead else 0, rel=0.02)
        assert longest_gap_s(changes) <= gap_s + 1e-6
        assert (longest_gap_s(changes) > 0.4) is not plays_ahead


async def test_200_ms_of_jitter_leave_no_gap_within_an_esp32s_tcp_window(hass, clock, finish, add_bridge):
    window_bytes = run_path(str(FIRMWARE / "pixel_chain" / "ram.py"))["TCP_WINDOW_BYTES"]
    with WifiBoard(window_bytes, jitter_s=0.2, seed=1, **ESP32) as board:
        await finish(add_bridge(LONG, board))
        await finish(on(hass, "desk", effect=MOVING))
        await clock.advance(10)
        changes = record(board)
        await clock.advance(30)
        assert longest_gap_s(changes) <= 2 * FRAME_S + 1e-6


@pytest.mark.parametrize(("plays_ahead", "rate"), [(True, 1 / FRAME_S), (False, 2 / (0.2 + FRAME_S))])
async def test_a_long_round_trip_lowers_the_rate_only_of_firmware_1_0_0(
    hass, clock, finish, add_bridge, plays_ahead, rate
):
    with FarBoard(**ESP32, delay_s=0.1, plays_ahead=plays_ahead) as board:
        await finish(add_bridge(LONG, board))
        await finish(on(hass, "desk", effect=MOVING))
        await clock.advance(2)
        changes = record(board)
        await clock.advance(3)
        assert len(changes) / 3 == pytest.approx(rate, abs=1.5)


@pytest.mark.parametrize("bytes_per_s", [490_000, 220_000])
async def test_a_command_shows_as_soon_as_on_a_bridge_that_queues_nothing(
    hass, clock, finish, add_bridge, bytes_per_s
):
    waits_s = {}
    for name, plays_ahead in (("old", False), ("new", True)):
        with FarBoard(bytes_per_s=bytes_per_s, plays_ahead=plays_ahead) as board:
            await finish(add_bridge(layout({name: "1-1024"}, pixels=1024, gamma=1), board))
            waits_s[name] = []
            for step in range(12):
                await finish(on(hass, name, effect=MOVING))
                await clock.advance(0.3 + step * 0.137)
                assert bool(board.bridge.pool.frames) is plays_ahead
                waits_s[name].append(await finish(on(hass, name, effect="off", rgb_color=[255, 0, 0])))
                changes = record(board)
                # The wait depends on where in the wire's frame an effect begins, so try all over it.
                await clock.advance(1.1 + step / 12 * FRAME_S)
                assert (colours(board), changes) == (["ff0000"] * 1024, [])
            entry = hass.config_entries.async_entries(DOMAIN)[-1]
            await finish(hass.config_entries.async_unload(entry.entry_id))
    assert sum(waits_s["new"]) <= sum(waits_s["old"]) * 1.1
    # At worst a command waits for the link, for a frame on the wire, and for one that was sent before it.
    assert max(waits_s["new"]) <= 3200 / bytes_per_s + 2 * FRAME_S


@pytest.mark.parametrize("bytes_per_s", [10_000, 30_000, 45_000])
@pytest.mark.parametrize("after_heartbeat_s", [0, 0.25, 0.5, 0.75])
async def test_a_link_that_turns_slow_is_not_filled(
    hass, clock, finish, add_bridge, bytes_per_s, after_heartbeat_s
):
    with FarBoard() as board:
        await finish(add_bridge(LONG, board))
        await clock.advance(after_heartbeat_s)
        await finish(on(hass, "desk", effect=MOVING))
        await clock.advance(3)
        board.to_board.bytes_per_s, board.to_board.most_bytes = bytes_per_s, 0
        await clock.advance(15)
        assert board.to_board.most_bytes < 0.5 / FRAME_S * 3072, "half of what may be sent ahead"
        assert await finish(on(hass, "desk", effect="off")) < 3.5 * 3100 / bytes_per_s
        board.to_board.bytes_per_s = 500_000
        await finish(on(hass, "desk", effect=MOVING))
        await clock.advance(6)
        assert len(board.bridge.pool.frames) > 15


async def test_bridges_stay_within_a_frame_through_drift_and_a_reconnect(hass, clock, finish, add_bridge):
    # 0.1 % is twenty times a crystal's error, and 30 ms in this test.
    with FarBoard(slowness=1.001) as near, FarBoard(slowness=0.9999, delay_s=0.04) as far:
        for name, board in (("a", near), ("b", far)):
            await finish(add_bridge(layout({name: "1-30"}, pixels=30), board))
        await finish(on(hass, "a b", effect="Rainbow(speed=0.5)"))
        for _ in range(2):
            await clock.advance(10)
            films = record(near, 1.001), record(far, 0.9999)
            await clock.advance(5)
            near_s = {data: time_s for time_s, data in films[0] if [d for _, d in films[0]].count(data) == 1}
            apart_s = [abs(time_s - near_s[data]) for time_s, data in films[1] if data in near_s]
            assert len(apart_s) > 100
            assert max(apart_s) < 1 / 60
            far.plug()


async def test_the_frame_and_the_energy_are_those_shown(hass, clock, old_board, board, add_bridge):
    entries = {}
    for name, each in (("old", old_board), ("new", board)):
        supply = {"name": name, "amps": 0.5}
        document = layout({name: "1-30"}, pixels=30, supplies=[supply], supply=name)
        entries[name] = await add_bridge(document, each)
    for pause_s in (1.704, 2.2, 0.9):
        await on(hass, "old new", brightness=255, rgb_color=[255, 255, 255], transition=6)
        await clock.advance(pause_s)
        assert len(board.bridge.pool.frames) > 20
        frame = await act(hass, "get_frame", config_entry_id=entries["new"].entry_id)
        assert frame["outputs"]["1"] == board.shown(1).hex()
        assert list(board.shown(1)) == pytest.approx(list(old_board.shown(1)), abs=2)
        await on(hass, "old new", brightness=1, transition=0)
    hubs = [entry.runtime_data for entry in entries.values()]
    old, new = (meter.energy_wh(hub.clock.now()) for hub in hubs for meter in hub.player.meters.values())
    assert new == pytest.approx(old, rel=0.002)


async def test_a_live_picture_is_never_drawn_ahead(hass, clock, board, add_bridge, monkeypatch):
    hub = (await add_bridge(SHORT)).runtime_data
    render, live_from_s, early_s = Renderer.render, hub.clock.now() + 2, []

    def live_for_a_second(renderer, time_s, loads=()):
        is_live = 0 <= time_s - live_from_s < 1
        if is_live and hub.clock.now() >= live_from_s:
            early_s.append(time_s - hub.clock.now())
        return render(renderer, time_s, loads)._replace(live=is_live)

    monkeypatch.setattr(Renderer, "render", live_for_a_second)
    await on(hass, "desk", effect=MOVING)
    queued = []
    for seconds in (1.5, 0.51, 0.9, 1):
        await clock.advance(seconds)
        queued.append(bool(board.bridge.pool.frames))
    assert queued == [True, False, False, True]
    assert (len(early_s), max(early_s)) == (pytest.approx(60, abs=2), 0)
    assert len(board.frames) == pytest.approx(3.91 * 60, abs=4)


async def test_drawing_ahead_never_takes_over_a_fifth_of_the_loop(hass, clock, add_bridge, monkeypatch):
    await add_bridge(SHORT)
    render, drawn = Renderer.render, []
    monkeypatch.setattr(Renderer, "render", lambda *a: (clock.stall(0.02), drawn.append(0), render(*a))[2])
    await on(hass, "desk", effect=MOVING)
    await clock.advance(5)
    drawn.clear()
    await clock.advance(10)
    assert len(drawn) * 0.02 == pytest.approx(10 / 5, rel=0.05)


async def test_a_steady_picture_takes_few_writes_and_an_unload_leaves_nothing_queued(
    hass, clock, board, add_bridge
):
    entry = await add_bridge(SHORT)
    await on(hass, "desk", effect=MOVING)
    await clock.advance(2)
    receive, writes = board.receive, []
    board.receive = lambda data: (writes.append(len(data) > 90), receive(data))[1]
    board.frames.clear()
    await clock.advance(4)
    assert len(board.frames) / sum(writes) > 20
    await hass.config_entries.async_unload(entry.entry_id)
    assert not board.bridge.pool.frames


async def test_firmware_1_0_0_gets_only_its_own_messages_a_frame_at_a_time(
    hass, clock, old_board, add_bridge
):
    receive, parser, kinds = old_board.receive, Parser(), set()
    old_board.receive = lambda data: (kinds.update(map(type, parser.feed(data))), receive(data))[1]
    entry = await add_bridge(SHORT, old_board)
    await on(hass, "desk", effect=MOVING)
    old_board.frames.clear()
    await clock.advance(3)
    assert kinds == {m.Hello, m.GetStatus, m.Configure, m.SetSilence, m.Chunk, m.Commit}
    assert len(old_board.frames) == pytest.approx(180, abs=1)
    assert entry.runtime_data.connection.acknowledged == old_board.frames[-1]
