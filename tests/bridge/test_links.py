"""Opening a link: over real pseudo-terminals and loopback sockets, and all that can go wrong with it."""

import asyncio
from contextlib import asynccontextmanager
import errno
import logging
import socket
import traceback

import pytest

from custom_components.pixel_chain.bridge.link import LinkError, OutputConfig, OutputInfo, redact
from custom_components.pixel_chain.bridge.links import clean_device, open_link, with_key
from custom_components.pixel_chain.bridge.messages import OutputLimits
from custom_components.pixel_chain.engine.model.chips import FAST, SLOW, Timing
from tests.support.board import Board
from tests.support.fake_clock import on_fake_clock, until
from tests.support.far_board import SerialDevice

from .owner import BLUE, RED, Owner, connected

KEY = "c2VjcmV0LXNlY3JldC1zZWNyZXQtc2VjcmV0LXNlYyE="


@asynccontextmanager
async def closing(link):
    try:
        yield link
    finally:
        await link.close()


async def refusal(device, **options):
    with pytest.raises(LinkError) as caught:
        await open_link(device, **options)
    return caught.value


async def test_a_session_over_a_real_port(tmp_path):
    board = Board("abc", outputs=[OutputLimits("GP2", 6144), OutputLimits("GP3", 300)], max_total_bytes=6300)
    with board, SerialDevice(tmp_path / "port", board.receive) as port:
        async with closing(await open_link(port.device)) as link:
            assert (link.info.id, link.info.max_total_bytes, link.info.acknowledges) == ("abc", 6300, True)
            assert link.info.outputs == {
                1: OutputInfo("GP2", 6144, clock_output=2),
                2: OutputInfo("GP3", 300),
            }
            assert await link.try_timing(1, SLOW) == SLOW
            assert board.config(1) is None
            assert await link.configure(1, OutputConfig(FAST, 6144)) == FAST
            every_byte = bytes(range(256)) * 24
            await link.show({1: every_byte})
            assert board.shown(1) == every_byte
            assert (await refusal(port.device)).key == "port_busy"
            assert (await refusal(str(port.terminal.port))).key == "port_busy", "by its other name too"
            assert await link.configure(1, None) is None
            assert board.shown(1) == bytes(6144)
        wrong = await refusal(port.device, known_id="xyz")
        assert (wrong.key, wrong.placeholders["found"]) == ("wrong_bridge", "abc")
        await (await open_link(port.device, known_id="abc")).close()


async def test_each_unusable_port_has_its_own_error(tmp_path):
    (notes := tmp_path / "notes.txt").write_text("keep me")
    (tmp_path / "dangling").symlink_to(tmp_path / "gone")
    with Board() as board:
        board.open_error = errno.EACCES
        expected = {
            str(tmp_path / "nothing"): "port_missing",
            str(tmp_path / "dangling"): "port_missing",
            "": "port_missing",
            board.device: "port_forbidden",
            str(tmp_path): "port_invalid",
            str(notes): "port_invalid",
            f"{tmp_path}/nul\0": "port_invalid",
            "carrier-pigeon://loft": "port_invalid",
            "socket://": "port_invalid",
            "socket://[": "port_invalid",
        }
        assert {device: (await refusal(device)).key for device in expected} == expected
    assert notes.read_text() == "keep me"


@pytest.mark.usefixtures("socket_enabled")
async def test_a_serial_server_is_opened_once_and_found_again_when_it_hangs_up():
    writers = []

    async def serve(reader, writer):
        writers.append(writer)
        while data := await reader.read(4096):
            writer.write(board.receive(data))
        writer.close()

    with Board() as board:
        async with await asyncio.start_server(serve, "127.0.0.1", 0) as server:
            url = f"socket://127.0.0.1:{server.sockets[0].getsockname()[1]}"
            owner = Owner(url, board.id)
            owner.set_up({1: RED})
            await owner.start()
            # On an ESPHome port a second open would succeed, and closing it would cut off the first.
            assert [(await refusal(same)).key for same in (url, f" SOCKET{url[6:]}/")] == ["port_busy"] * 2
            assert len(writers) == 1
            board.reboot()
            writers[0].close()
            await until(lambda: owner.stats.reconnects and owner.available)
            await owner.stop()
            assert board.shown(1) == RED


@on_fake_clock
async def test_no_write_is_longer_than_an_esphome_node_takes():
    board, sizes = Board(), []
    receive = board.receive
    board.receive = lambda data: sizes.append(len(data)) or receive(data)
    async with connected(board, dict.fromkeys(range(1, 9), b"\xc0" * 6144)):
        assert board.shown(8) == b"\xc0" * 6144
        assert max(sizes) <= 16_380


@on_fake_clock
async def test_any_error_from_a_write_ends_the_session_and_never_reaches_the_owner():
    def broken(data):
        raise RuntimeError("Not connected to the node")

    board = Board()
    async with connected(board, {1: RED}) as owner:
        board.transport.write = broken
        owner.show({1: BLUE})
        await until(lambda: board.shown(1) == BLUE, within_s=1)
        assert owner.changes == [(False, "not_connected"), (True, None)]


@pytest.mark.parametrize(
    ("output", "config", "key"),
    [
        (0, OutputConfig(FAST, 3), "output_refused"),
        (3, OutputConfig(FAST, 3), "output_refused"),
        (1, OutputConfig(FAST, 33), "length_refused"),
        (2, OutputConfig(FAST, 30), "total_refused"),
        (1, OutputConfig(Timing(900, 300, 1250), 3), "timing_refused"),
        (1, OutputConfig(Timing(-1, 300, 2**40), 3), "timing_refused"),
    ],
)
@on_fake_clock
async def test_what_a_bridge_cannot_do_is_refused_and_changes_nothing(output, config, key):
    with Board(outputs=[OutputLimits("", 30)] * 2, max_total_bytes=30) as board:
        async with closing(await open_link(board.device)) as link:
            await link.configure(1, OutputConfig(FAST, 3))
            await link.show({1: RED})
            with pytest.raises(LinkError, match=key):
                await link.configure(output, config)
            assert board.shown(1) == RED
            await link.show({1: BLUE})
            assert board.shown(1) == BLUE


@on_fake_clock
async def test_show_raises_when_the_bridge_goes():
    with Board() as board:
        async with closing(await open_link(board.device)) as link:
            await link.configure(1, OutputConfig(FAST, 3))
            board.frozen = True
            with pytest.raises(LinkError, match="timed_out"):
                await link.show({1: RED})


@on_fake_clock
async def test_each_virtual_bridge_has_an_id_of_its_own_unless_it_is_known():
    ids = []
    for known_id in (None, None, "mine"):
        async with closing(await open_link("virtual", known_id=known_id)) as link:
            ids.append(link.info.id)
    assert (len(set(ids)), ids[2]) == (3, "mine")


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        (" Virtual\r\n", "virtual"),
        ('"/dev/ttyACM0" ', "/dev/ttyACM0"),
        ("\ufeffESPHome://Node/?key=AbC=", "esphome://Node/?key=AbC="),
        ("esphome://n/?key= a+b/c%2B=&port_name=A+B", "esphome://n/?key=a%2Bb/c%2B=&port_name=A+B"),
    ],
)
def test_a_device_as_people_paste_it(typed, clean):
    assert clean_device(typed) == clean


@pytest.mark.parametrize(
    ("before", "pasted", "after"),
    [
        ("esphome://n/?key=old&port_name=A+B", "a+b/c=", "esphome://n/?port_name=A+B&key=a%2Bb/c="),
        ("esphome://n/?noise_psk=old", ' key: "new="\r\n', "esphome://n/?key=new="),
        ("esphome://n/", "a&port_name=x", "esphome://n/?key=a%26port_name=x"),
        ("esphome://n/?key=old", " ", "esphome://n/"),
    ],
)
def test_a_key_is_replaced(before, pasted, after):
    assert with_key(before, pasted) == after


@pytest.mark.parametrize(
    ("device", "shown"),
    [
        ("/dev/serial/by-id/usb-Pixel_Chain-if00", "/dev/serial/by-id/usb-Pixel_Chain-if00"),
        (f"esphome://node/?port_name=LEDs&key={KEY}", "esphome://node/?port_name=LEDs&key=REDACTED"),
        ("esphome://node?Noise_PSK=a+b/c#d&port_name=x", "esphome://node?Noise_PSK=REDACTED&port_name=x"),
        ("esphome://node?%6Bey=abc&password=a;b?c", "esphome://node?%6Bey=REDACTED&password=REDACTED"),
        ("esphome://node?port_name=x?key=abc", "esphome://node?port_name=x?key=REDACTED"),
        ("rfc2217://me:p@ss@host:1", "rfc2217://REDACTED@host:1"),
        ("adalight://esphome://node?key=abc&baud=9600", "adalight://esphome://node?key=REDACTED&baud=9600"),
    ],
)
def test_redact(device, shown):
    assert redact(device) == shown


@pytest.mark.usefixtures("socket_enabled")
@pytest.mark.parametrize(
    "template",
    [
        "esphome://127.0.0.1:{port}/?port_name=x&key={key}",
        "esphome:///?key={key}",
        "socket://127.0.0.1?password={key}",
        "adalight://socket://127.0.0.1?key={key}",
        "ddp://127.0.0.1:{port}?key={key}",
    ],
)
async def test_a_key_reaches_no_message_log_or_traceback(template, caplog):
    caplog.set_level(logging.DEBUG)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        device = template.format(port=closed.getsockname()[1], key=KEY)
        error = await refusal(device)
        owner = Owner(device, "ours")
        await owner.start()
        tasks = repr(asyncio.all_tasks())
        await owner.stop()
    assert "REDACTED" in error.placeholders["device"]
    assert "REDACTED" in caplog.text
    assert KEY[:-1] not in "".join([*traceback.format_exception(error), caplog.text, tasks])
