"""`pixel-chain emulate esphome`, as a user runs it."""

from contextlib import contextmanager
import json
from pathlib import Path
import re
import signal
import socket
import subprocess
import sys
from urllib.parse import urlsplit

import pytest

from custom_components.pixel_chain.bridge.fallback import Button, ButtonKind, Fallback, Span, Zone
from custom_components.pixel_chain.bridge.link import OutputConfig
from custom_components.pixel_chain.bridge.links import open_link
from custom_components.pixel_chain.bridge.messages import SetFallback
from custom_components.pixel_chain.engine.model.chips import CHIPS
from tests.esphome_port.node import INDEX_KEY, until_buttons_have_settled
from tests.firmware.rig import FrameFile
from tests.support.real_ha import wait_for
from workbench.emulators.emulate_esphome import build_node
from workbench.paths import ROOT

pytestmark = pytest.mark.usefixtures("socket_enabled")

COMMAND = [sys.executable, "-m", "workbench", "emulate", "esphome"]


@contextmanager
def running(link, *options):
    build_node()
    former = link.stat().st_ino if link.exists() else None
    with subprocess.Popen([*COMMAND, "--link", link, *options], cwd=ROOT) as process:
        try:
            wait_for(lambda: process.poll() is not None or (link.exists() and link.stat().st_ino != former))
            assert process.poll() is None
            yield process
        finally:
            process.kill()


def bound_addresses(pid):
    """Return the local address of each network socket of a process, as Linux writes it."""
    inodes = {
        re.sub(r"\D", "", fd.readlink().name) for fd in Path(f"/proc/{pid}/fd").iterdir() if fd.is_socket()
    }
    tables = [path for name in ("tcp", "tcp6", "udp", "udp6") if (path := Path("/proc/net", name)).exists()]
    rows = [line.split() for table in tables for line in table.read_text().splitlines()[1:]]
    return {row[1].split(":")[0] for row in rows if row[9] in inodes}


async def test_the_link_holds_the_url_of_a_node_whose_frames_are_recorded(tmp_path):
    link_file, frames = tmp_path / "a folder" / "node", tmp_path / "frames.jsonl"
    frames.write_text('{"earlier": "run"}\n')
    with running(link_file, "--frames", frames) as process:
        link = await open_link(link_file.read_text())
        try:
            made = await link.configure(1, OutputConfig(CHIPS["tm1804b"].timing, 6))
            await link.show({1: bytes.fromhex("ff8001c0db00")})
            addresses = bound_addresses(process.pid)
        finally:
            await link.close()

    assert list(link.info.outputs) == [1]
    assert CHIPS["tm1804b"].windows.violation(made) is None
    assert addresses == {"0100007F"}
    earlier, first, *_, last = map(json.loads, frames.read_text().splitlines())
    assert earlier == {"earlier": "run"}
    assert first["data"] == "000000" * 1024
    assert last == {"t": last["t"], "output": 1, "data": "ff8001c0db00"}
    assert last["t"] > first["t"] >= 0


def test_a_run_after_a_crash_has_the_same_url_and_a_stop_removes_the_link(tmp_path):
    link = tmp_path / "node"
    with running(link):
        url = link.read_text()
    for how in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        with running(link, "--buttons", tmp_path / "buttons") as process:
            assert link.read_text() == url
            assert (tmp_path / "buttons").is_fifo()
            socket.create_connection(("127.0.0.1", urlsplit(url).port)).close()
            process.send_signal(how)

            assert process.wait() == 0
        assert list(tmp_path.iterdir()) == []


async def test_the_flash_file_keeps_a_fallback_for_a_button_of_the_pipe(tmp_path):
    link, frames, flash, buttons = (tmp_path / name for name in ("node", "frames", "flash", "buttons"))
    zone = Zone("hall", buttons=frozenset({4}), spans=(Span(1, 0, 1, b"abc"),))
    fallback = Fallback({1: OutputConfig(CHIPS["tm1804b"].timing, 3)}, (zone,), {4: Button(ButtonKind.PUSH)})
    with running(link, "--flash", flash):
        session = await open_link(link.read_text())
        await session.ask_report(lambda sequence: SetFallback(sequence, fallback.encode()))
        await session.close()
        wait_for(lambda: INDEX_KEY in flash.read_bytes())
    with running(link, "--flash", flash, "--buttons", buttons, "--frames", frames):
        await until_buttons_have_settled(link.read_text())
        buttons.write_text("9 down\n4 DOWN\r\n")
        FrameFile(frames).wait_for(1, b"abc")


def test_a_second_build_is_the_first():
    program = build_node()
    built_ns = program.stat().st_mtime_ns

    assert build_node().stat().st_mtime_ns == built_ns


def refusal(*options):
    done = subprocess.run([*COMMAND, *options], cwd=ROOT, capture_output=True, text=True, check=False)
    assert done.returncode == 1
    assert "Traceback" not in done.stderr
    return done.stderr


def test_bad_options_get_a_message_and_change_nothing(tmp_path):
    notes, link = tmp_path / "notes.txt", tmp_path / "node"
    notes.write_text("Mine")

    assert "left alone" in refusal("--link", notes)
    assert "Cannot make the link" in refusal("--link", notes / "node")
    assert "Cannot write to" in refusal("--link", link, "--frames", tmp_path)
    assert "left alone" in refusal("--link", link, "--flash", notes)
    assert "from 0 to 65535" in refusal("--link", link, "--port", "70000")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "Cannot listen" in refusal("--link", link, "--port", str(taken.getsockname()[1]))
    assert list(tmp_path.iterdir()) == [notes]
    assert notes.read_text() == "Mine"
