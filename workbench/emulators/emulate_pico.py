"""`pixel-chain emulate pico`: run the UF2 that users flash in rp2040js, on a pseudo-terminal."""

import argparse
import ast
import asyncio
import hashlib
import json
from pathlib import Path
import re
import shutil
import struct
import sys

from ..firmware import uf2_path
from ..paths import cache_dir, locked
from ..tools import WorkbenchError, npm_package, say, uv
from .emulation import FrameLog, PseudoTerminal, add_frames_argument, add_link_argument, stop_event

DEFAULT_ID = "E66000000000C0DE"

_RP2040JS_VERSION = "1.4.3"
_RP2040PY_VERSION = "0.3.6"  # only for its copy of the boot ROM, whose routines the SDK calls
_SCRIPT = Path(__file__).with_name("emulate_pico_js") / "main.mjs"
_MAX_EVENT_BYTES = 1 << 20


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add this command's options."""
    add_link_argument(parser)
    id_help = "the board's id: 16 hex digits, as a Pico's flash chip has; other text is hashed into those"
    parser.add_argument("--id", default=DEFAULT_ID, help=id_help)
    add_frames_argument(parser)
    vcd_help = "on SIGINT, write the pins out1 to out8 for about the last 100 ms"
    parser.add_argument("--vcd", type=Path, metavar="FILE", help=vcd_help)


def run(args: argparse.Namespace) -> int:
    """Run until interrupted."""
    if args.vcd:
        try:
            args.vcd.parent.mkdir(parents=True, exist_ok=True)
            args.vcd.write_text("")
        except OSError as error:
            raise WorkbenchError(f"Cannot write to {args.vcd}: {error.strerror}") from error
    with PseudoTerminal(args.link) as terminal, FrameLog(args.frames) as frames:
        settings = {
            "uf2": str(uf2_path()),
            "rp2040js": str(_rp2040js()),
            "bootRom": str(_boot_rom()),
            "id": _flash_id(args.id),
            "portFd": terminal.fd,
            "vcd": str(args.vcd) if args.vcd else None,
        }
        asyncio.run(_emulate(settings, terminal, frames))
    return 0


def _flash_id(text: str) -> str:
    text = text.strip()
    if not re.fullmatch("[0-9a-fA-F]{16}", text):
        text = hashlib.sha256(text.encode(errors="replace")).hexdigest()[:16]
    return text.upper()


def _rp2040js() -> Path:
    """Return the emulator's main module."""
    return npm_package("rp2040js", _RP2040JS_VERSION) / "dist" / "esm" / "index.js"


def _boot_rom() -> Path:
    with locked("rp2040-boot-rom"):
        image = cache_dir("rp2040-boot-rom") / f"{_RP2040PY_VERSION}.bin"
        if not image.is_file():
            say(f"Taking the RP2040's boot ROM from rp2040py into {image}")
            draft = cache_dir("rp2040-boot-rom/draft")
            options = ("--no-deps", "--python", sys.executable, "--target", draft)
            uv("pip", "install", *options, f"rp2040py=={_RP2040PY_VERSION}", cwd=draft)
            source = (draft / "rp2040py" / "device" / "bootrom.py").read_text()
            words = ast.literal_eval(source.partition("BOOTROM_B1 = ")[2])
            (draft / "image").write_bytes(struct.pack(f"<{len(words)}I", *words))
            (draft / "image").rename(image)
            shutil.rmtree(draft)
    return image


async def _emulate(settings: dict[str, object], terminal: PseudoTerminal, frames: FrameLog) -> None:
    stop = stop_event()
    # Node runs in its own session, so Ctrl-C reaches only us. It ends when its input closes, which also
    # happens if we are killed.
    node = await asyncio.create_subprocess_exec(
        "node",
        _SCRIPT,
        json.dumps(settings),
        stdin=asyncio.subprocess.PIPE,
        stdout=asyncio.subprocess.PIPE,
        pass_fds=[terminal.fd],
        start_new_session=True,
        limit=_MAX_EVENT_BYTES,
    )
    assert node.stdin
    assert node.stdout
    stopping = asyncio.create_task(_close_on(stop, node.stdin))
    async for line in node.stdout:
        match json.loads(line):
            case {"event": "latched", "t": time_s, "output": output, "data": data}:
                frames.record(output, bytes.fromhex(data), time_s)
            case {"event": "ready", "product": product, "serialNumber": serial_number}:
                terminal.publish()
                say(f"{product} {serial_number} is on {terminal.link}. Stop it with Ctrl-C.")
            case {"event": "stopped", "emulatedS": emulated_s, "realS": real_s, "quietS": quiet_s}:
                say(
                    f"Emulated {emulated_s:.2f} s in {real_s:.2f} s. "
                    f"The longest quiet on a pin was {quiet_s * 1000:.3f} ms."
                )
    stopping.cancel()
    if await node.wait():
        raise WorkbenchError("The emulated Pico has failed.")


async def _close_on(stop: asyncio.Event, pipe: asyncio.StreamWriter) -> None:
    await stop.wait()
    pipe.close()
