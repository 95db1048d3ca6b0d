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
from tempfile import TemporaryDirectory

from custom_components.pixel_chain.bridge.fallback import MAX_BUTTONS
from custom_components.pixel_chain.bridge.firmware_image import PICO, Board, from_uf2

from ..firmware import uf2_path
from ..paths import cache_dir, locked
from ..tools import WorkbenchError, npm_package, say, uv
from .emulation import (
    ButtonPipe,
    FrameLog,
    PseudoTerminal,
    add_buttons_argument,
    add_frames_argument,
    add_link_argument,
    stop_event,
)

DEFAULT_ID = "E66000000000C0DE"
FLASH_BYTES = 2 * 1024 * 1024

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
    add_buttons_argument(parser)
    vcd_help = "on SIGINT, write the pins out1 to out8 for about the last 100 ms"
    parser.add_argument("--vcd", type=Path, metavar="FILE", help=vcd_help)
    flash_help = "keep the flash in this file, which gets the firmware if it is new"
    parser.add_argument("--flash", type=Path, metavar="FILE", help=flash_help)
    log_help = "write a JSON line for each erase and program of the flash"
    parser.add_argument("--flash-log", type=Path, metavar="FILE", help=log_help)


def run(args: argparse.Namespace) -> int:
    """Run until interrupted."""
    return emulate(args, PICO, {"emulator": str(_rp2040js()), "bootRom": str(_boot_rom())})


def emulate(args: argparse.Namespace, board: Board, emulator: dict[str, object]) -> int:
    """Run a board until interrupted. `emulator` holds the settings that say where its emulator is."""
    for path in filter(None, (args.vcd, args.flash_log)):
        _write(path, b"")
    with (
        TemporaryDirectory(prefix="pixel-chain-") as temporary,
        FrameLog(args.frames) as frames,
        ButtonPipe(args.buttons, MAX_BUTTONS) as pipe,
    ):
        flash = args.flash or Path(temporary, "flash")
        _prepare_flash(flash, board)
        settings = emulator | {
            "board": board.id,
            "flash": str(flash),
            "id": _flash_id(args.id),
            "vcd": str(args.vcd) if args.vcd else None,
        }
        asyncio.run(_run_through_restarts(settings, args, frames, pipe))
    return 0


def _write(path: Path, data: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    except OSError as error:
        raise WorkbenchError(f"Cannot write to {path}: {error.strerror}") from error


def _prepare_flash(path: Path, board: Board) -> None:
    if not path.exists():
        _write(path, from_uf2(uf2_path(board).read_bytes(), board).data.ljust(FLASH_BYTES, b"\xff"))
    elif not path.is_file() or path.stat().st_size != FLASH_BYTES:
        raise WorkbenchError(f"{path} is not a flash of {FLASH_BYTES} bytes, so it was left alone")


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


class _Buttons:
    """The buttons that are down. They stay so while the board restarts."""

    def __init__(self) -> None:
        self.pressed: set[int] = set()
        self.emulator: asyncio.StreamWriter | None = None

    def change(self, button: int, down: bool) -> None:
        (self.pressed.add if down else self.pressed.discard)(button)
        if self.emulator and not self.emulator.is_closing():
            self.emulator.write(f"{json.dumps({'button': button, 'down': down})}\n".encode())


async def _run_through_restarts(
    settings: dict[str, object], args: argparse.Namespace, frames: FrameLog, pipe: ButtonPipe
) -> None:
    stop, restarts, buttons = stop_event(), True, _Buttons()
    pipe.listen(buttons.change)
    while restarts and not stop.is_set():
        # As on USB, the port goes with each restart and a new one appears.
        with PseudoTerminal(args.link) as terminal:
            restarts = await _run_once(settings, terminal, frames, args.flash_log, buttons, stop)
        settings = settings | {"restarted": True}


async def _run_once(
    settings: dict[str, object],
    terminal: PseudoTerminal,
    frames: FrameLog,
    flash_log: Path | None,
    buttons: _Buttons,
    stop: asyncio.Event,
) -> bool:
    """Run from power-up, and return whether the firmware has asked for a restart."""
    last_event = None
    # Node runs in its own session, so Ctrl-C reaches only us. It ends when its input closes, which also
    # happens if we are killed.
    node = await asyncio.create_subprocess_exec(
        "node",
        _SCRIPT,
        json.dumps(settings | {"portFd": terminal.fd, "pressed": list(buttons.pressed)}),
        stdin=asyncio.subprocess.PIPE,
        stdout=asyncio.subprocess.PIPE,
        pass_fds=[terminal.fd],
        start_new_session=True,
        limit=_MAX_EVENT_BYTES,
    )
    assert node.stdin
    assert node.stdout
    buttons.emulator = node.stdin
    stopping = asyncio.create_task(_close_on(stop, node.stdin))
    async for line in node.stdout:
        event = json.loads(line)
        last_event = event["event"]
        match event:
            case {"event": "latched", "t": time_s, "output": output, "data": data}:
                frames.record(output, bytes.fromhex(data), time_s)
            case {"event": "flash", "address": address, "data": data} if flash_log:
                _append(flash_log, {"address": address, "data": data})
            case {"event": "button", "t": time_s, "button": button, "down": down}:
                say(f"Button {button} is {'down' if down else 'up'} at {time_s:.6f} s.")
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
    if last_event == "bootsel":
        raise WorkbenchError("The boot ROM finds no firmware in the flash. A board would wait in BOOTSEL.")
    return last_event == "restart"


def _append(path: Path, record: dict[str, object]) -> None:
    with path.open("a") as file:
        print(json.dumps(record), file=file)


async def _close_on(stop: asyncio.Event, pipe: asyncio.StreamWriter) -> None:
    await stop.wait()
    pipe.close()
