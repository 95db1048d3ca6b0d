"""What the foreign protocols share, seen through Adalight on a fake clock."""

import asyncio
from contextlib import asynccontextmanager
from itertools import pairwise

import pytest

from custom_components.pixel_chain.bridge.link import LinkError, OutputConfig
from custom_components.pixel_chain.bridge.links import open_link
from custom_components.pixel_chain.engine.model.chips import FAST
from tests.support.board import Board
from tests.support.fake_clock import on_fake_clock, until

from .owner import BLUE, GREEN, RED, Owner


class AdalightBoard(Board):
    """Notes when each frame comes, and its pixels."""

    def __init__(self):
        super().__init__()
        self.times_s, self.pixels = [], []

    def receive(self, data):
        self.times_s.append(self.now_s())
        self.pixels.append(data[6:])
        return b""


@asynccontextmanager
async def adalight(frame, options=""):
    with AdalightBoard() as board:
        owner = Owner(f"adalight://{board.device}{options}", "ours")
        if frame:
            owner.set_up(frame)
        await owner.start()
        try:
            yield board, owner
        finally:
            await owner.stop()


@on_fake_clock
async def test_a_still_picture_is_resent_well_before_wled_leaves_live_mode():
    async with adalight({1: RED * 500}) as (board, owner):
        await asyncio.sleep(60)
        assert set(board.pixels) == {RED * 500}
        assert [later - earlier for earlier, later in pairwise(board.times_s)] == pytest.approx([1] * 60)
        assert (owner.acknowledgements, owner.stats.frames_sent, owner.info.id) == (1, 1, "ours")


@on_fake_clock
async def test_nothing_is_written_before_the_first_frame_is_given():
    async with adalight(None) as (board, owner):
        await asyncio.sleep(60)
        assert (owner.available, board.pixels) == (True, [])


@pytest.mark.parametrize(("options", "baud_rate"), [("", 115_200), ("?baudrate=1000000", 1_000_000)])
@on_fake_clock
async def test_an_animation_is_never_written_faster_than_the_link_and_the_strip_take_it(options, baud_rate):
    async with adalight({1: bytes(1500)}, options) as (board, owner):
        for level in range(1, 241):
            owner.show({1: bytes([level]) * 1500})
            await asyncio.sleep(1 / 60)
        await owner.delivered()
        frame_s = 1506 * 10 / baud_rate + 0.0153
        gaps_s = [later - earlier for earlier, later in pairwise(board.times_s)]
        assert gaps_s == pytest.approx([frame_s] * len(gaps_s))
        assert owner.frame_interval_s == pytest.approx(frame_s)
        assert board.pixels[-1] == bytes([240]) * 1500
        assert board.times_s[-1] - board.times_s[0] < 4 + frame_s, "no lag has built up"


@pytest.mark.parametrize(("greeting", "first_frame_s"), [(b"Ada\n", 1.4), (b"", 1.5)])
@on_fake_clock
async def test_a_board_that_resets_gets_time_to_start(greeting, first_frame_s):
    async with adalight(None) as (board, owner):
        owner.set_up({1: RED})
        await asyncio.sleep(0.4)
        board.transport.reply(greeting)
        await owner.delivered()
        assert board.times_s == pytest.approx([first_frame_s])


@on_fake_clock
async def test_a_board_that_greets_again_and_again_in_pieces_gets_its_frame():
    async with adalight(None) as (board, owner):
        owner.set_up({1: RED})
        for piece in (b"A", b"da\n") * 6:
            await asyncio.sleep(0.35)
            board.transport.reply(piece)
        assert board.times_s[0] == pytest.approx(0.7 + 1)


@on_fake_clock
async def test_pixels_that_are_cut_off_or_released_go_black():
    async with adalight({1: RED * 3}) as (board, owner):
        owner.set_up({1: GREEN})
        await asyncio.sleep(4.5)
        assert board.pixels[1:] == [GREEN + bytes(6)] * 3 + [GREEN] * 2
        board.pixels.clear()
        owner.set_up({})
        await asyncio.sleep(60)
        assert board.pixels == [bytes(3)] * 3


@on_fake_clock
async def test_a_flow_that_releases_and_closes_leaves_black():
    with AdalightBoard() as board:
        link = await open_link(f"adalight://{board.device}")
        assert (link.info.acknowledges, link.info.makes_waveform, list(link.info.outputs)) == (0, 0, [1])
        with pytest.raises(LinkError, match="white_refused"):
            await link.configure(1, OutputConfig(FAST, 4, 4))
        await link.configure(1, OutputConfig(FAST, 3))
        await link.show({1: RED})
        await link.show({1: BLUE})
        await link.configure(1, None)
        await link.close()
        assert (board.pixels, board.is_open) == ([RED, BLUE, bytes(3)], False)


@on_fake_clock
async def test_an_unplugged_board_gets_its_picture_back():
    async with adalight({1: RED}) as (board, owner):
        board.unplug()
        await until(lambda: not owner.available, within_s=0.1)
        owner.show({1: BLUE})
        await asyncio.sleep(30)
        board.plug()
        await until(lambda: owner.available, within_s=5)
        assert board.pixels == [RED, BLUE]


@on_fake_clock
async def test_a_port_that_takes_no_more_is_not_written_to_and_is_given_up():
    async with adalight({1: RED}) as (board, owner):
        board.transport.get_write_buffer_size = lambda: 1
        owner.show({1: BLUE})
        with pytest.raises(LinkError, match="timed_out"):
            async with asyncio.timeout(10):
                await owner.delivered()
        assert board.pixels == [RED]


@on_fake_clock
async def test_closing_lets_the_last_frame_leave_whole():
    async with adalight({1: RED * 2048}) as (board, owner):
        board.transport.get_write_buffer_size = lambda: 2000
        await owner.stop()
        assert board.now_s() - board.times_s[-1] > 6150 * 10 / 115_200
