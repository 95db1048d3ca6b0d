"""A connection to a sound bridge."""

import asyncio

import pytest

from custom_components.pixel_chain.bridge.connection import Connection
from custom_components.pixel_chain.bridge.link import LinkError, OutputConfig
from custom_components.pixel_chain.bridge.messages import GetStatus, OutputLimits
from custom_components.pixel_chain.bridge.protocol import Parser
from custom_components.pixel_chain.engine.model.chips import FAST, SLOW, Timing
from tests.support.board import Board
from tests.support.fake_clock import on_fake_clock
from tests.support.far_board import FarBoard

from .owner import BLUE, GREEN, RED, Owner, connected, log_lines


def watch_pins(board):
    """Return a list that gets (output, bytes) whenever the bridge touches an output."""
    touched, drive = [], board.bridge.on_sending

    def note(output, timing, data, time_s):
        touched.append((output, data))
        drive(output, timing, data, time_s)

    board.bridge.on_sending = note
    return touched


@on_fake_clock
async def test_a_frame_holds_only_the_outputs_that_changed():
    board = Board()
    async with connected(board, {1: RED, 2: GREEN * 2}) as owner:
        await owner.deliver({1: BLUE, 2: GREEN * 2})
        await owner.deliver({1: BLUE, 2: GREEN * 2})
        assert board.frames == [{1: RED, 2: GREEN * 2}, {1: BLUE}]
        assert owner.acknowledged == {1: BLUE, 2: GREEN * 2}
        assert owner.acknowledgements == owner.stats.frames_sent == 2
        assert owner.timings == {1: FAST, 2: FAST}


@on_fake_clock
async def test_an_output_that_changes_back_while_a_frame_is_in_flight_is_sent():
    board = FarBoard()
    async with connected(board, {1: RED, 2: RED}) as owner:
        owner.show({1: BLUE, 2: RED})
        await owner.deliver({1: RED, 2: GREEN})
        assert (board.shown(1), board.shown(2)) == (RED, GREEN)


@on_fake_clock
async def test_two_frames_fly_and_the_newest_replaces_the_one_that_waits():
    board = Board()
    async with connected(board, {1: RED}) as owner:
        for level in range(100):
            assert owner.busy == (level >= 2)
            owner.show({1: bytes([level] * 3)})
        assert len(board.frames) == 3, "written at once, with no turn of the loop"
        await owner.delivered()
        assert [frame[1][0] for frame in board.frames[1:]] == [0, 1, 99]


@on_fake_clock
async def test_a_waiting_frame_that_changes_back_is_not_sent():
    board = Board()
    async with connected(board, {1: RED}) as owner:
        for colour in (GREEN, BLUE, RED, BLUE):
            owner.show({1: colour})
        await owner.delivered()
        assert board.frames == [{1: RED}, {1: GREEN}, {1: BLUE}]


@on_fake_clock
async def test_frames_make_no_task_timer_or_future(monkeypatch):
    board = Board()
    async with connected(board, {1: RED}) as owner:
        made = []
        with monkeypatch.context() as patch:
            for name in ("create_task", "call_at", "create_future"):
                patch.setattr(asyncio.get_running_loop(), name, lambda *_, **__: made.append(1))
            for level in range(2000):
                owner.show({1: bytes([level % 256] * 3)})
                await asyncio.sleep(0)
        assert (made, owner.acknowledgements, owner.available) == ([], 2001, True)


@pytest.mark.parametrize("virtual", [False, True])
@on_fake_clock
async def test_at_rest_the_only_timer_is_the_heartbeat(virtual):
    with Board() as board:
        owner = Owner("virtual" if virtual else board.device, board.id)
        owner.set_up({1: RED}, dark_after_s=30)
        await owner.start()
        await asyncio.sleep(100.5)
        assert len(asyncio.get_running_loop().timers) == 1
        assert (owner.available, owner.stats.frames_sent, owner.stats.uptime_s) == (True, 1, 100)
        await owner.stop()


@on_fake_clock
async def test_at_rest_nothing_is_written_but_the_heartbeat():
    board = Board()
    async with connected(board, {1: RED}):
        heard, parser, receive = [], Parser(), board.receive
        board.receive = lambda data: heard.extend(parser.feed(data)) or receive(data)
        await asyncio.sleep(10.5)
        assert [type(message) for message in heard] == [GetStatus] * 10


@on_fake_clock
async def test_a_new_owner_changes_nothing_on_the_pins():
    with Board() as board:
        first = Owner(board.device, board.id)
        first.set_up({1: RED * 3, 4: BLUE})
        await first.start()
        touched = watch_pins(board)
        await first.stop()
        second = Owner(board.device, board.id)
        await second.start()
        await asyncio.sleep(60)
        assert (second.available, touched, len(board.frames)) == (True, [], 1)
        second.set_up({1: RED * 3, 4: BLUE})
        await second.delivered()
        assert set(touched) == {(1, RED * 3), (4, BLUE)}
        await second.stop()


@on_fake_clock
async def test_an_output_that_an_earlier_owner_left_lit_is_released():
    with Board() as board:
        for frame in ({1: RED, 2: GREEN}, {1: RED}):
            owner = Owner(board.device, board.id)
            owner.set_up(frame)
            await owner.start()
            await owner.stop()
        assert (board.shown(1), board.shown(2), board.config(2)) == (RED, bytes(3), None)


@on_fake_clock
async def test_reconfiguring_blacks_out_what_is_cut_off_and_leaves_other_outputs_alone():
    board = FarBoard()
    board.wire(2, "tm1804b", 4)
    async with connected(board, {1: RED, 2: GREEN * 4, 3: BLUE}) as owner:
        touched = watch_pins(board)
        owner.set_up({1: RED, 2: GREEN * 2})
        await owner.delivered()
        assert {data for output, data in touched if output == 1} <= {RED}
        assert (board.shown(2), board.shown(3)) == (GREEN * 2 + bytes(6), bytes(3))
        assert owner.timings.keys() == {1, 2}


@on_fake_clock
async def test_the_same_bytes_are_sent_again_when_the_pixels_change_size():
    board, data = Board(), bytes(range(1, 13))
    async with connected(board, {1: data, 2: RED}) as owner:
        owner.configure({1: OutputConfig(FAST, 12, 4), 2: OutputConfig(FAST, 3)}, 0)
        await owner.deliver({1: data, 2: GREEN})
        assert board.shown(1) == data


@on_fake_clock
async def test_the_last_of_many_quick_configurations_holds():
    board = FarBoard(delay_s=0.02)
    async with connected(board, {1: RED}) as owner:
        for pixels in range(2, 30):
            owner.set_up({1: BLUE * pixels})
            await asyncio.sleep(0.013)
        await owner.delivered()
        assert (board.shown(1), owner.changes) == (BLUE * 29, [])


@on_fake_clock
async def test_a_bridge_with_no_outputs_in_use_is_available():
    board = Board()
    async with connected(board, {}) as owner:
        await owner.delivered()
        assert (owner.available, board.frames) == (True, [])


@on_fake_clock
async def test_a_refused_output_is_named_and_the_others_go_on(caplog):
    board = Board(outputs=[OutputLimits("GP2", 30)] * 2)
    async with connected(board, {1: RED, 2: RED}) as owner:
        owner.set_up({1: GREEN, 2: GREEN * 11})
        with pytest.raises(LinkError) as refusal:
            await owner.delivered()
        assert (refusal.value.key, refusal.value.placeholders["pixels"]) == ("length_refused", "10")
        await owner.deliver({1: BLUE, 2: GREEN * 11})
        assert (board.shown(1), board.shown(2)) == (BLUE, bytes(3))
        owner.set_up({1: BLUE, 2: GREEN * 10})
        await owner.delivered()
        assert board.shown(2) == GREEN * 10
        assert owner.changes == [(True, "length_refused"), (True, None)]
        assert len(log_lines(caplog)) == 1


@on_fake_clock
async def test_pixels_can_move_between_outputs_of_a_full_bridge():
    board = Board(max_total_bytes=30)
    async with connected(board, {1: RED * 2, 2: RED * 8}) as owner:
        owner.set_up({1: BLUE * 8, 2: BLUE * 2})
        await owner.delivered()
        assert (board.shown(1), board.shown(2), owner.error) == (BLUE * 8, BLUE * 2, None)


@on_fake_clock
async def test_a_fixed_timing_is_reported_and_sets_the_frame_rate():
    fixed = Timing(325, 925, 1250)
    async with connected(Board(outputs=[OutputLimits("", 3000, fixed)]), {1: RED}) as owner:
        assert owner.timings == {1: fixed}
        assert await owner.try_timing(1, SLOW) == fixed
        assert owner.frame_interval_s == pytest.approx(0.0303)  # 1000 pixels take 30 ms, then the reset


@pytest.mark.parametrize("dark_after_s", [0.5, 1, 60])
@on_fake_clock
async def test_the_bridge_goes_dark_only_once_we_are_gone(dark_after_s):
    board = Board()
    async with connected(board, {1: RED}, dark_after_s=dark_after_s) as owner:
        await asyncio.sleep(200)
        await owner.stop()
        assert (board.shown(1), board.frames) == (RED, [{1: RED}])
        await asyncio.sleep(dark_after_s)
        assert board.shown(1) == bytes(3)


@on_fake_clock
async def test_stopping_fails_those_who_wait_and_frees_the_port():
    board = Board()
    async with connected(board, {1: RED}) as owner:
        board.frozen = True
        waiting = asyncio.create_task(owner.deliver({1: BLUE}))
        await asyncio.sleep(1)
        await owner.stop()
        with pytest.raises(LinkError, match="not_connected"):
            await waiting
        assert (board.is_open, owner.changes) == (False, [])


@pytest.mark.parametrize("turns", range(0, 24, 2))
@on_fake_clock
async def test_stopping_at_any_moment_of_the_start_frees_the_port(turns):
    with Board() as board:
        owner = Owner(board.device, board.id)
        owner.set_up({1: RED})
        starting = asyncio.create_task(owner.start())
        for _ in range(turns + 1):
            await asyncio.sleep(0)
        await owner.stop()
        await starting
        assert (board.is_open, owner.available) == (False, False)


@on_fake_clock
async def test_a_listener_that_raises_does_not_stop_the_link(caplog):
    def fail():
        raise ZeroDivisionError

    with Board() as board:
        connection = Connection(board.device, board.id, on_change=fail, on_acknowledged=fail)
        connection.configure({1: OutputConfig(FAST, 3)}, 0)
        connection.show({1: RED})
        await connection.start()
        board.unplug()
        await asyncio.sleep(5)
        board.power_cycle()
        board.plug()
        await asyncio.sleep(5)
        assert (connection.available, board.shown(1)) == (True, RED)
        assert "ZeroDivisionError" in caplog.text
        await connection.stop()
