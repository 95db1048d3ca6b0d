"""Lights whose bridge is unplugged, restarts, is slow or is not there, from the actions to the strip."""

import asyncio
from contextlib import suppress
import fcntl
import logging
import os
from pathlib import Path
import termios
from types import SimpleNamespace
from unittest.mock import patch

from homeassistant.setup import async_setup_component
import pytest

from custom_components.pixel_chain.bridge import client
from custom_components.pixel_chain.const import DOMAIN
from tests.bridge.owner import log_lines
from tests.support.fake_clock import until
from tests.support.far_board import FarBoard, SerialDevice
from tests.support.lights import colours, layout, on, refused, state

DESK = layout({"Desk": "1-3"}, pixels=3, gamma=1)
ORANGE = ["ff8001"] * 3


def stored(device, bridge_id):
    """Return what `add_bridge` needs to know of a board."""
    return SimpleNamespace(device=device, id=bridge_id)


def desk_is(hass, wanted):
    return lambda: state(hass, "desk")["state"] == wanted


def is_connected(hass):
    return hass.states.get("button.desk_identify").state != "unavailable"


def times_open(port):
    """Return how often this process has a port open, beside the pseudo-terminal's own hold on it."""
    targets = []
    for descriptor in Path("/proc/self/fd").iterdir():
        with suppress(FileNotFoundError):
            targets.append(descriptor.readlink())
    return targets.count(port.terminal.port) - 1


@pytest.mark.parametrize("new_name", ["ttyACM0", "ttyACM1"])
async def test_unplugged_and_plugged_in_again(hass, board, add_bridge, tmp_path, caplog, new_name):
    caplog.set_level(logging.INFO)
    with SerialDevice(tmp_path / "ttyACM0", board.receive) as port:
        entry = await add_bridge(DESK, stored(port.device, board.id))
        await on(hass, "desk", rgb_color=[255, 128, 1])
    board.power_cycle()
    await until(lambda: not is_connected(hass))
    await until(lambda: entry.runtime_data.connection.error.key == "port_missing")

    with SerialDevice(tmp_path / new_name, board.receive) as port, SerialDevice(tmp_path / "zigbee") as other:
        usb_ports = [
            SimpleNamespace(device=other.device, serial_number="other"),
            SimpleNamespace(device=port.device, serial_number=board.id),
        ]
        with patch("homeassistant.components.usb.async_scan_serial_ports", return_value=usb_ports):
            await until(lambda: is_connected(hass))
        assert (colours(board), entry.data["device"], other.received) == (ORANGE, port.device, b"")
        assert [("unavailable" in line, "back" in line) for line in log_lines(caplog)] == [(1, 0), (0, 1)]
        await hass.config_entries.async_unload(entry.entry_id)


async def test_a_silent_bridge_is_noticed_within_10_s_and_back_within_5(hass, clock, board, add_bridge):
    await add_bridge(DESK)
    await on(hass, "desk", rgb_color=[255, 128, 1])
    board.frozen = True
    await clock.advance(10)
    assert not is_connected(hass)
    await clock.advance(300)
    board.reboot()
    board.frozen = False
    await clock.advance(5)
    assert (state(hass, "desk")["state"], colours(board)) == ("on", ORANGE)


async def test_an_action_that_cannot_be_delivered_raises_and_its_look_is_kept(hass, clock, board, add_bridge):
    await add_bridge(DESK)
    board.frozen = True
    action = asyncio.create_task(on(hass, "desk", rgb_color=[255, 128, 1]))
    await clock.advance(10)
    with refused("timed_out", device=board.device):
        await action
    board.frozen = False
    await clock.advance(5)
    assert (state(hass, "desk")["state"], colours(board)) == ("on", ORANGE)


async def test_the_stored_port_is_now_a_zigbee_stick(hass, board, add_bridge, tmp_path, monkeypatch):
    with SerialDevice(tmp_path / "ttyACM0", lambda _: bytes.fromhex("1ac1020b0a527e")) as stick:
        with monkeypatch.context() as hurry:
            hurry.setattr(client, "HELLO_WAITS_S", (0.05, 0.05))
            entry = await add_bridge(DESK, stored(stick.device, board.id))
        assert (state(hass, "desk")["state"], times_open(stick)) == ("unavailable", 0)
        assert entry.runtime_data.connection.error.key == "not_a_bridge"
        with patch("homeassistant.components.usb.async_scan_serial_ports", return_value=[]) as scan:
            await until(lambda: scan.call_count >= 2)  # two more rounds of looking for the bridge
        assert (len(stick.received) < 50, times_open(stick)) == (True, 0)

    with SerialDevice(tmp_path / "ttyACM0", board.receive):
        await until(desk_is(hass, "off"))
        await hass.config_entries.async_unload(entry.entry_id)


@pytest.mark.parametrize("quirk", ["resets on open", "needs DTR"])
async def test_boards_that_care_about_the_modem_lines(hass, board, add_bridge, tmp_path, monkeypatch, quirk):
    # A pseudo-terminal has no modem lines, so the request to the driver stands for them.
    lines, ioctl = SimpleNamespace(dtr=False, unheard_writes=0), fcntl.ioctl

    def driver(fd, request, argument=0, *rest):
        if request == termios.TIOCMBIS and int.from_bytes(argument, "little") & termios.TIOCM_DTR:
            lines.dtr = True
            if quirk == "resets on open":
                board.reboot()
                lines.unheard_writes = 1
        return ioctl(fd, request, argument, *rest)

    def answer(data):
        if lines.unheard_writes:
            lines.unheard_writes -= 1
            return b"rst:0x1 (POWERON_RESET),boot:0x13\r\n"
        return board.receive(data) if lines.dtr else b""

    monkeypatch.setattr(fcntl, "ioctl", driver)
    with SerialDevice(tmp_path / "ttyUSB0", answer) as port:
        entry = await add_bridge(DESK, stored(port.device, board.id))
        await on(hass, "desk", rgb_color=[255, 128, 1])
        await hass.config_entries.async_reload(entry.entry_id)
        assert (state(hass, "desk")["state"], colours(board)) == ("on", ORANGE)
        await hass.config_entries.async_unload(entry.entry_id)


async def test_500_moving_pixels_over_115200_baud(hass, clock, add_bridge):
    frame_s = 1530 / 11_520
    with FarBoard(bytes_per_s=11_520) as board:
        assert await async_setup_component(hass, DOMAIN, {})
        await clock.finish(add_bridge(layout({"Desk": "1-500"}, pixels=500, gamma=1), board))
        for seconds in (2, 30):
            await clock.finish(on(hass, "desk", effect="Rainbow"))
            board.frames.clear()
            await clock.advance(seconds)
            assert 0.8 / frame_s < len(board.frames) / seconds < 1.1 / frame_s
            lag_s = await clock.finish(on(hass, "desk", effect="off", rgb_color=[255, 128, 1], transition=0))
            assert lag_s < 3.5 * frame_s, "however long the animation has run"
            await clock.advance(2)
            assert colours(board) == ["ff8001"] * 500
        assert board.to_board.most_bytes < 2.2 * 1530


async def test_a_real_port_that_reads_slowly_never_holds_over_two_frames(
    hass, old_board, add_bridge, tmp_path
):
    board = old_board
    with SerialDevice(tmp_path / "ttyUSB0", board.receive) as port:
        document = layout({"Desk": "1-500"}, pixels=500, gamma=1)
        entry = await add_bridge(document, stored(port.device, board.id))
        stats, ahead = entry.runtime_data.connection.stats, []
        hass.loop.remove_reader(port.terminal.fd)

        async def read_at_115200_baud():
            while True:
                await asyncio.sleep(0.02)
                ahead.append(stats.frames_sent - len(board.frames))
                with suppress(BlockingIOError):
                    port.write(board.receive(os.read(port.terminal.fd, 230)))

        reading = asyncio.create_task(read_at_115200_baud())
        await on(hass, "desk", effect="Rainbow")
        await until(lambda: len(board.frames) > 8)
        await on(hass, "desk", effect="off", rgb_color=[255, 128, 1], transition=0)
        await until(lambda: colours(board) == ["ff8001"] * 500)
        reading.cancel()
        await hass.config_entries.async_unload(entry.entry_id)
    assert max(ahead) <= 2


async def test_a_light_on_an_adalight_board(hass, add_bridge, tmp_path):
    with SerialDevice(tmp_path / "ttyUSB0") as port:
        entry = await add_bridge(DESK, stored(f"adalight://{port.device}", "adalight-1"))
        await on(hass, "desk", rgb_color=[255, 128, 1])
        await until(lambda: port.received.endswith(b"Ada\x00\x02\x57" + bytes.fromhex("ff8001") * 3))
        await hass.config_entries.async_unload(entry.entry_id)
        assert times_open(port) == 0


async def test_100_reloads_leak_no_task_or_port_and_never_blink(hass, board, add_bridge, tmp_path):
    with SerialDevice(tmp_path / "ttyACM0", board.receive) as port:
        entry = await add_bridge(DESK, stored(port.device, board.id))
        await on(hass, "desk", rgb_color=[255, 128, 1])
        board.frames.clear()
        tasks = len(asyncio.all_tasks())
        for _ in range(100):
            assert await hass.config_entries.async_reload(entry.entry_id)
        await hass.async_block_till_done()
        assert (times_open(port), len(asyncio.all_tasks()) <= tasks) == (1, True)
        assert [frame[1].hex() for frame in board.frames] == ["ff8001" * 3] * 100
        await hass.config_entries.async_unload(entry.entry_id)
        assert times_open(port) == 0
