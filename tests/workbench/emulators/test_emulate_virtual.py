"""`pixel-chain emulate virtual`, as a process on a real pseudo-terminal."""

import asyncio
from contextlib import asynccontextmanager
import json
import signal
import sys

import pytest

from custom_components.pixel_chain.bridge.fallback import Button, ButtonKind, Fallback, PowerOn, Span, Zone
from custom_components.pixel_chain.bridge.link import OutputConfig
from custom_components.pixel_chain.bridge.links import open_link
from custom_components.pixel_chain.bridge.messages import SetFallback
from custom_components.pixel_chain.engine.model.chips import FAST
from tests.firmware.rig import FrameFile
from tests.support.fake_clock import until
from workbench.cli import main
from workbench.paths import ROOT

COMMAND = (sys.executable, "-m", "workbench", "emulate", "virtual")


@asynccontextmanager
async def emulator(port, *options, stop_with=signal.SIGINT):
    """Yield an open link to a running emulator."""
    process = await asyncio.create_subprocess_exec(*COMMAND, "--link", port, *options, cwd=ROOT)
    try:
        await until(port.exists)
        link = await open_link(str(port))
        yield link
        await link.close()
    finally:
        process.send_signal(stop_with)
        await process.wait()
    assert (process.returncode, port.is_symlink()) == (0, False)


async def test_frames_are_appended_when_they_change(tmp_path):
    port, frames, ids = tmp_path / "new" / "port", tmp_path / "frames.jsonl", []
    for options, stop_with in (((), signal.SIGINT), (("--id", "Küche 1"), signal.SIGTERM)):
        async with emulator(port, "--frames", frames, *options, stop_with=stop_with) as link:
            ids.append(link.info.id)
            await link.configure(2, OutputConfig(FAST, 3))
            for colour in ("ff8001", "ff8001", "000002"):
                await link.show({2: bytes.fromhex(colour)})
        port.symlink_to(tmp_path / "gone")  # as a run that was killed leaves it
    rows = [json.loads(line) for line in frames.read_text().splitlines()]
    lit = [row for row in rows if row["data"].strip("0")]
    assert [(row["output"], row["data"]) for row in lit] == [(2, "ff8001"), (2, "000002")] * 2
    assert 0 < lit[0]["t"] < lit[1]["t"]
    assert ids == ["virtual-emulated", "Küche 1"]


async def test_it_starts_with_the_fallback_of_its_flash_and_takes_lines_as_people_type_them(tmp_path, capfd):
    port, frames, buttons = tmp_path / "port", tmp_path / "frames.jsonl", tmp_path / "buttons"
    hall = Zone("hall", PowerOn.ON, frozenset({1}), (Span(1, 0, 1, b"lit"),))
    data = Fallback({1: OutputConfig(FAST, 3)}, (hall,), {1: Button(ButtonKind.PUSH)}).encode()
    async with emulator(port, "--flash", tmp_path / "flash") as link:
        await link.ask_report(lambda sequence: SetFallback(sequence, data))
    async with emulator(port, "--flash", tmp_path / "flash", "--frames", frames, "--buttons", buttons):
        await asyncio.sleep(0.05)  # a level at the start is no press
        buttons.write_bytes(b"9 down\npush\n\n 1\tDown \r\n")
        await until(lambda: FrameFile(frames).history(1) == [b"lit", bytes(3)])
    assert capfd.readouterr().err.count("write a pin from 1 to 8") == 2
    assert not buttons.exists()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--link", "{folder}/notes.txt"], "is not a link"),
        (["--link", "{folder}/port", "--id", ""], "--id must be"),
        (["--link", "{folder}/port", "--frames", "{folder}"], "Cannot write"),
        (["--link", "{folder}/port", "--buttons", "{folder}/notes.txt"], "is not a named pipe"),
        (["--link", "{folder}/port", "--flash", "{folder}/notes.txt"], "is not the flash"),
        (["--link", "{folder}/port", "--vcd", "{folder}/pins.vcd"], "emulate pico"),
    ],
)
def test_bad_options_get_a_message_and_change_nothing(tmp_path, capsys, options, message):
    (notes := tmp_path / "notes.txt").write_text("keep me")
    assert main(["emulate", "virtual", *(option.format(folder=tmp_path) for option in options)]) == 1
    assert message in capsys.readouterr().err
    assert (list(tmp_path.iterdir()), notes.read_text()) == ([notes], "keep me")
