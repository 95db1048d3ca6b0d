"""A bridge that lies, floods or never reads gets a bounded share of our time and memory."""

import asyncio
from dataclasses import replace
import gc
from random import Random
import tracemalloc

import pytest

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge.link import LinkError
from custom_components.pixel_chain.bridge.protocol import Parser, encode
from custom_components.pixel_chain.engine.model.chips import Timing
from tests.support.board import Board
from tests.support.fake_clock import on_fake_clock, until
from tests.support.far_board import SerialDevice

from .owner import BLUE, RED, Owner, connected, log_lines


def lie(board, twist):
    """Pass each of the board's replies through `twist`, which may return None to drop it."""
    receive = board.receive
    board.receive = lambda data: b"".join(map(encode, filter(None, map(twist, Parser().feed(receive(data))))))


def instead_of(kind, make):
    return lambda reply: make(reply) if isinstance(reply, kind) else reply


def never_shows(refusal=None, frames_waiting=0):
    def twist(reply):
        if isinstance(reply, m.Shown):
            return refusal and m.Refused(reply.sequence, refusal)
        if isinstance(reply, m.Status):
            return replace(reply, last_shown=0, frames_waiting=frames_waiting)
        return reply

    return twist


LIES = {
    "frames wait for ever": never_shows(frames_waiting=1),
    "frames are always lost": never_shows(),
    "frames are always incomplete": never_shows(m.Reason.INCOMPLETE),
    "always busy": never_shows(m.Reason.BUSY),
    "always just restarted": never_shows(m.Reason.NO_SESSION),
    "a reason from the future": never_shows(200),
    "never answers a request": instead_of(m.TimingMade, lambda reply: None),
    "answers with the wrong kind": instead_of(m.TimingMade, lambda reply: m.Done(reply.sequence)),
    "makes no waveform": instead_of(m.TimingMade, lambda reply: replace(reply, timing=Timing(0, 0, 0, 0))),
}


@pytest.mark.parametrize("twist", LIES.values(), ids=LIES)
@on_fake_clock
async def test_a_liar_is_unavailable_once_and_costs_little(twist, caplog):
    board = Board()
    lie(board, twist)
    async with connected(board, {1: RED}) as owner:
        await asyncio.sleep(300)
        with pytest.raises(LinkError):
            await owner.delivered()
        assert not any(available for available, _ in owner.changes)
        assert (owner.acknowledgements, len(log_lines(caplog))) == (0, 1)
        assert board.opens < 400
        assert owner.stats.frames_sent < 1000
        del board.receive
        await until(lambda: owner.available, within_s=30)


@pytest.mark.parametrize(
    "twist",
    [
        instead_of(m.Status, lambda reply: replace(reply, configured=frozenset())),
        instead_of(m.Status, lambda reply: replace(reply, last_shown=1)),
        instead_of(m.Status, lambda reply: m.Refused(reply.sequence, m.Reason.UNKNOWN_MESSAGE)),
    ],
    ids=["nothing is configured", "another frame is showing", "no status"],
)
@on_fake_clock
async def test_a_false_status_costs_little(twist):
    board = Board()
    async with connected(board, {1: RED}) as owner:
        lie(board, twist)
        await asyncio.sleep(300)
        assert (board.shown(1), board.opens < 400, owner.stats.frames_sent < 400) == (RED, True, True)


FLOODS = {
    "noise": Random(1).randbytes(4000),
    "one endless packet": b"x" * 4000,
    "tiny damaged packets": b"x\xc0" * 2000,
    "acknowledgements of nothing": encode(m.Shown(1)) * 400,
}


@pytest.mark.parametrize("flood", FLOODS.values(), ids=FLOODS)
@on_fake_clock
async def test_a_flood_ends_the_session_and_is_not_kept(flood):
    board, taken_bytes = Board(), 0
    async with connected(board, {1: RED}) as owner:
        tracemalloc.start()
        try:
            for _ in range(2000):
                if board.is_open:
                    board.transport.reply(flood)
                    taken_bytes += len(flood)
                await asyncio.sleep(0.01)
            gc.collect()
            grown_bytes = tracemalloc.get_traced_memory()[0]
        finally:
            tracemalloc.stop()
        assert owner.changes[0] == (False, "link_garbled")
        assert taken_bytes < 800_000, "of 8 MB on offer"
        assert grown_bytes < 500_000
        await until(lambda: owner.available, within_s=5)


async def test_a_real_port_that_floods_is_closed(tmp_path):
    with SerialDevice(tmp_path / "port") as port:
        asyncio.get_running_loop().add_writer(port.terminal.fd, port.write, b"$GPGGA,\xc0" * 500)
        owner = Owner(port.device, "ours")
        await owner.start()
        await owner.stop()
        assert owner.error.key == "not_a_bridge"


async def test_a_real_port_that_stops_reading_is_given_two_frames_and_no_more(tmp_path, monkeypatch):
    monkeypatch.setattr("custom_components.pixel_chain.bridge.client.SLOWEST_S_PER_BYTE", 0)
    with Board() as board, SerialDevice(tmp_path / "port", board.receive) as port:
        owner = Owner(port.device, board.id)
        owner.set_up(dict.fromkeys(range(1, 9), RED * 2048))
        await owner.start()
        monkeypatch.setattr("custom_components.pixel_chain.bridge.client.DEAD_AFTER_S", 0.5)
        asyncio.get_running_loop().remove_reader(port.terminal.fd)
        for level in range(200):
            owner.show(dict.fromkeys(range(1, 9), bytes([level]) * 6144))
            await asyncio.sleep(0)
        with pytest.raises(LinkError, match="timed_out"):
            await owner.deliver(dict.fromkeys(range(1, 9), BLUE * 2048))
        await owner.stop()
        assert owner.stats.frames_sent == 3


@on_fake_clock
async def test_a_bridge_that_acknowledges_without_reading_is_dropped():
    board = Board()
    async with connected(board, {1: RED}) as owner:
        board.transport.get_write_buffer_size = lambda: 1_000_000
        await until(lambda: owner.changes, within_s=1.1)
        assert owner.changes[0] == (False, "timed_out")
