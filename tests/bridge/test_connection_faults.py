"""A connection whose bridge goes away, restarts, is slow, or turns out to be somebody else's device."""

import asyncio
import errno
import logging

import pytest

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge.link import LinkError
from custom_components.pixel_chain.bridge.protocol import Parser, encode, encode_frame
from custom_components.pixel_chain.engine.model.chips import FAST, SLOW
from tests.support.board import Board
from tests.support.fake_clock import on_fake_clock, until
from tests.support.far_board import FarBoard

from .owner import BLUE, GREEN, RED, connected, log_lines


def listing(*boards):
    async def other_ports():
        return [board.device for board in boards]

    return other_ports


@pytest.mark.parametrize("new_name", [None, "/dev/ttyELSEWHERE"])
@on_fake_clock
async def test_unplugged_and_plugged_in_again(new_name, caplog):
    caplog.set_level(logging.INFO)
    board = Board()
    async with connected(board, {1: RED}, other_ports=listing(board)) as owner:
        board.unplug()
        await until(lambda: not owner.available, within_s=0.1)
        await asyncio.sleep(600)
        with pytest.raises(LinkError, match="port_missing"):
            await owner.deliver({1: BLUE})
        board.reboot()
        board.plug(new_name)
        await until(lambda: owner.available, within_s=5)
        assert (board.shown(1), board.frames[1:]) == (BLUE, [{1: BLUE}])
        assert (owner.device, owner.error, owner.stats.reconnects) == (board.device, None, 1)
        assert [("unavailable" in line, "back" in line) for line in log_lines(caplog)] == [(1, 0), (0, 1)]


@pytest.mark.parametrize("pixels", [1, 2048])
@on_fake_clock
async def test_a_frozen_bridge_is_given_up_within_10_s_and_found_when_it_thaws(pixels, caplog):
    caplog.set_level(logging.INFO)
    board = FarBoard()
    async with connected(board, dict.fromkeys(range(1, 9), RED * pixels)) as owner:
        board.frozen = True
        owner.show(dict.fromkeys(range(1, 9), GREEN * pixels))
        with pytest.raises(LinkError, match="timed_out"):
            async with asyncio.timeout(10):
                await owner.deliver(dict.fromkeys(range(1, 9), BLUE * pixels))
        await asyncio.sleep(1000)
        board.frozen = False
        await until(lambda: owner.available, within_s=5)
        assert board.shown(8) == BLUE * pixels
        assert (owner.changes, len(log_lines(caplog))) == ([(False, "timed_out"), (True, None)], 2)


@on_fake_clock
async def test_a_bridge_that_is_away_at_the_start_is_found_at_once_when_its_port_appears():
    board = Board()
    board.unplug()
    async with connected(board, {1: RED}) as owner:
        assert (owner.available, owner.busy, owner.error.key) == (False, True, "port_missing")
        with pytest.raises(LinkError, match="port_missing"):
            await owner.try_timing(1, FAST)
        board.plug()
        owner.retry_now()
        await until(lambda: owner.available, within_s=0.05)
        assert board.shown(1) == RED


@on_fake_clock
async def test_a_busy_port_is_taken_once_it_is_free():
    board = Board()
    board.open_error = errno.EBUSY
    async with connected(board, {1: RED}) as owner:
        await asyncio.sleep(150)
        assert owner.error.key == "port_busy"
        board.open_error = None
        await until(lambda: owner.available, within_s=5)


@pytest.mark.parametrize("moving", [False, True])
@on_fake_clock
async def test_a_rebooted_bridge_gets_everything_back_unseen(moving):
    board = Board()
    async with connected(board, {1: RED, 2: GREEN}, dark_after_s=30, timing=SLOW) as owner:
        board.reboot()
        if moving:
            await owner.deliver({1: BLUE, 2: GREEN})
        await until(lambda: board.shown(2) == GREEN, within_s=1.1)
        assert (board.shown(1), board.config(1).timing) == (BLUE if moving else RED, SLOW)
        assert owner.changes == []
        await owner.stop()
        await asyncio.sleep(30)
        assert board.shown(2) == bytes(3), "the setting for silence came back too"


@on_fake_clock
async def test_a_stall_of_our_own_loop_is_not_held_against_the_bridge():
    board = FarBoard()
    async with connected(board, {1: RED}) as owner:
        owner.show({1: BLUE})
        asyncio.get_running_loop().stall(120)
        await owner.delivered()
        await asyncio.sleep(10)
        assert (owner.changes, board.opens) == ([], 1)
        assert owner.frame_interval_s < 0.05


@on_fake_clock
async def test_acknowledgements_of_an_earlier_session_count_for_nothing():
    board = Board()
    async with connected(board, {1: RED}) as owner:
        receive, held = board.receive, []
        board.receive = lambda data: held.append(receive(data)) or b""
        owner.show({1: GREEN})
        await until(lambda: not owner.available)

        def all_but_frames(data):
            is_frame = any(isinstance(message, m.Commit) for message in Parser().feed(data))
            return b"".join(held) if is_frame else receive(data)

        owner.show({1: BLUE})
        board.receive = all_but_frames
        await asyncio.sleep(8)
        assert (owner.acknowledged, owner.available) == ({1: RED}, False)
        board.receive = receive
        await until(lambda: owner.available)
        assert owner.acknowledged == {1: board.shown(1)} == {1: BLUE}


@pytest.mark.parametrize(
    ("direction", "mangle", "within_s", "crc_errors"),
    [
        ("to_board", lambda data: data[:9] + b"?" + data[10:], 0.1, 1),
        ("to_board", lambda data: b"", 1.1, 0),
        ("to_host", lambda data: data[:1] + b"?" + data[2:], 1.1, 1),
    ],
    ids=["chunk damaged", "frame lost", "acknowledgement damaged"],
)
@on_fake_clock
async def test_one_fault_is_mended_within_the_session(direction, mangle, within_s, crc_errors):
    board = FarBoard()
    async with connected(board, {1: RED * 9}) as owner:
        manglers = [mangle]
        getattr(board, direction).mangle = lambda data: manglers.pop()(data) if manglers else data
        async with asyncio.timeout(within_s):
            await owner.deliver({1: BLUE * 9})
        await asyncio.sleep(2)
        assert (board.shown(1), board.opens, owner.stats.crc_errors) == (BLUE * 9, 1, crc_errors)


@on_fake_clock
async def test_a_bridge_still_busy_with_frames_of_an_earlier_session_gets_ours_in_the_end():
    board = FarBoard(slowness=20)
    async with connected(board, {1: RED * 2048}) as owner:
        owner.show({1: GREEN * 2048})
        owner.show({1: BLUE * 2048})
        await asyncio.sleep(0.1)
        board.plug()
        owner.show({1: RED * 2048})
        await until(lambda: owner.stats.reconnects and owner.available)
        assert (board.shown(1), board.opens) == (RED * 2048, 2)
        assert owner.stats.frames_sent > len(board.frames), "some were refused"


@on_fake_clock
async def test_a_replayed_session_does_not_leave_its_old_picture():
    board = Board()
    async with connected(board, {1: RED}) as owner:
        board.transport.reply(board.receive(encode(m.Hello(7)) + encode_frame(8, {1: GREEN})))
        assert board.shown(1) == GREEN
        await until(lambda: board.shown(1) == RED, within_s=2)
        assert owner.changes == []


@pytest.mark.parametrize(
    ("link", "pixels", "frames_per_s"),
    [
        ({"bytes_per_s": 11_520}, 500, 11_520 / 1530),
        ({"delay_s": 0.1}, 300, 2 / 0.21),
        ({"bytes_per_s": 11_520}, 2048, 11_520 / 6200),
        ({}, 1024, 1 / 0.03102),
        ({"slowness": 100, "bytes_per_s": 5000}, 2048, 1 / 6.174),
    ],
    ids=["115200 baud", "200 ms", "115200 baud, longest chain", "the wire", "a loaded emulator"],
)
@on_fake_clock
async def test_a_slow_link_gives_fewer_frames_and_no_growing_lag(link, pixels, frames_per_s):
    loop, board, lags_s = asyncio.get_running_loop(), FarBoard(**link), []
    interval_s, count = 1 / frames_per_s, 60
    async with connected(board, {1: bytes(3 * pixels)}) as owner:
        started_s = loop.time()
        board.bridge.on_commit = lambda frame: lags_s.append(
            loop.time() - started_s - int(frame[1][:6]) * interval_s / 8
        )
        for tick in range(count * 8):
            owner.show({1: (b"%06d" % tick).ljust(3 * pixels, b".")})
            await asyncio.sleep(interval_s / 8)
        await owner.delivered()
        assert int(board.shown(1)[:6]) == count * 8 - 1
        assert len(lags_s) == pytest.approx(count, rel=0.1)
        assert max(lags_s) < 2.5 * interval_s
        assert owner.frame_interval_s == pytest.approx(interval_s, rel=0.1)
        assert (owner.changes, owner.stats.frames_sent) == ([], len(lags_s) + 1)


@on_fake_clock
async def test_the_greatest_frames_get_through_at_115200_baud():
    board = FarBoard(bytes_per_s=11_520)
    async with connected(board, dict.fromkeys(range(1, 9), RED * 2048)) as owner:
        owner.show(dict.fromkeys(range(1, 9), b"\xc0" * 6144))  # each of these takes two on the link
        await owner.deliver(dict.fromkeys(range(1, 9), b"\xdb" * 6144))
        assert (board.shown(8), owner.changes, board.opens) == (b"\xdb" * 6144, [], 1)


@pytest.mark.parametrize("boot_s", [0.3, 2.0, 3.5])
@on_fake_clock
async def test_a_board_that_resets_whenever_its_port_opens(boot_s):
    class ResettingBoard(Board):
        def open(self, protocol):
            self.reboot()
            self.ready_s = self.now_s() + boot_s
            transport = super().open(protocol)
            transport.reply(b"ets Jul 29 2019 12:21:46\r\n\r\nrst:0x1 (POWERON_RESET)\r\n\xc0\xff\xc0")
            return transport

        def receive(self, data):
            return super().receive(data) if self.now_s() >= self.ready_s else b""

    board = ResettingBoard()
    async with connected(board, {1: RED}) as owner:
        await asyncio.sleep(60)
        assert (board.shown(1), board.opens, owner.available, owner.stats.crc_errors) == (RED, 1, True, 0)


@pytest.mark.parametrize(
    ("answer", "key"),
    [
        (lambda data: b"", "not_a_bridge"),
        (lambda data: bytes.fromhex("1ac1020b0a527e"), "not_a_bridge"),
        (lambda data: data, "not_a_bridge"),
        (lambda data: encode(m.OtherVersion(Parser().feed(data)[0].sequence, 2)), "protocol_unsupported"),
        (None, "wrong_bridge"),
    ],
    ids=["silent", "a Zigbee stick", "an echo", "a later protocol", "another bridge"],
)
@on_fake_clock
async def test_somebody_elses_device_is_neither_held_nor_pestered(answer, key, caplog):
    stranger, heard = Board(), []
    answer = answer or stranger.receive
    stranger.receive = lambda data: heard.extend(Parser().feed(data)) or answer(data)
    async with connected(stranger, {1: RED}, bridge_id="ours") as owner:
        for _ in range(11):
            await asyncio.sleep(10)
            owner.retry_now()
        assert (owner.error.key, stranger.is_open, stranger.opens) == (key, False, 1)
        await asyncio.sleep(4 * 3600)
        assert (stranger.opens, {type(message) for message in heard}) == (3, {m.Hello})
        assert len(log_lines(caplog)) == 1
        with Board("ours", device=stranger.device) as ours:
            await until(lambda: owner.available, within_s=5)
            assert ours.shown(1) == RED


@on_fake_clock
async def test_a_stick_that_takes_the_port_of_a_running_bridge_is_left_alone_in_the_end():
    ours = Board()
    async with connected(ours, {1: RED}) as owner:
        ours.unplug()
        with Board(device=ours.device) as stick:
            stick.frozen = True
            await asyncio.sleep(4 * 3600)
            assert (owner.error.key, stick.is_open, stick.opens) == ("not_a_bridge", False, 5)


@on_fake_clock
async def test_two_bridges_that_have_swapped_ports_find_their_own():
    one, two = Board(), Board()
    ports = listing(one, two)
    async with (
        connected(one, {1: RED}, other_ports=ports) as first,
        connected(two, {1: BLUE}, other_ports=ports) as second,
    ):
        names = one.device, two.device
        for board in (one, two):
            board.unplug()
            board.reboot()
        one.plug(names[1])
        two.plug(names[0])
        await until(lambda: one.shown(1) == RED and two.shown(1) == BLUE, within_s=5)
        assert (second.device, first.device) == names
        assert (one.frames, two.frames) == ([{1: RED}] * 2, [{1: BLUE}] * 2)


@on_fake_clock
async def test_ports_that_cannot_be_listed_do_not_end_the_search():
    async def unlistable():
        raise OSError

    board = Board()
    async with connected(board, {1: RED}, other_ports=unlistable) as owner:
        board.unplug()
        await asyncio.sleep(10)
        assert owner.error.key == "port_missing"
        board.plug()
        await until(lambda: owner.available, within_s=5)


@on_fake_clock
async def test_another_port_with_another_bridge_is_greeted_once_and_passed_over():
    board, other = Board(), Board()
    async with connected(board, {1: RED}, other_ports=listing(board, other)) as owner:
        board.unplug()
        await asyncio.sleep(60)
        assert (owner.error.key, other.opens, other.is_open, other.frames) == ("port_missing", 1, False, [])
