"""Run the virtual bridge on a pseudo-terminal."""

import argparse
import asyncio
from math import inf
from pathlib import Path

from custom_components.pixel_chain.bridge.messages import OutputLimits
from custom_components.pixel_chain.bridge.virtual.core import OUTPUTS, VirtualBridge
from custom_components.pixel_chain.bridge.virtual.standalone import PINS

from ..tools import WorkbenchError
from .emulation import (
    ButtonPipe,
    FrameLog,
    PseudoTerminal,
    add_buttons_argument,
    add_frames_argument,
    add_link_argument,
    stop_event,
)

DEFAULT_ID = "virtual-emulated"
MAX_ID_BYTES = 255
_FLASH_BYTES = 4096
"""The file of `--flash` holds a length of two bytes, what is stored, and zeros up to this size."""
_OUTPUTS_OF = {"pico": OUTPUTS, "pico2": (OutputLimits("", 16_384),) * len(OUTPUTS)}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the command's options."""
    add_link_argument(parser)
    parser.add_argument("--id", default=DEFAULT_ID, help="the bridge's id (default: %(default)s)")
    add_frames_argument(parser)
    add_buttons_argument(parser)
    memory_help = "have as much memory for frames as this board (default: %(default)s)"
    parser.add_argument("--memory", choices=_OUTPUTS_OF, default="pico", help=memory_help)
    parser.add_argument("--flash", type=Path, metavar="FILE", help="keep the fallback in this file")
    parser.add_argument("--vcd", metavar="FILE", help=argparse.SUPPRESS)


def run(args: argparse.Namespace) -> int:
    """Serve until interrupted."""
    if args.vcd:
        raise WorkbenchError("The virtual bridge has no pins to trace: --vcd needs `emulate pico`")
    bridge_id = args.id.strip()
    if not bridge_id.isprintable() or not 0 < len(bridge_id.encode()) <= MAX_ID_BYTES:
        raise WorkbenchError(f"--id must be printable text of 1 to {MAX_ID_BYTES} bytes")
    bridge = VirtualBridge(bridge_id, outputs=_OUTPUTS_OF[args.memory], wire_takes_time=True)
    if args.flash:
        bridge.flash = _read_flash(args.flash)
        bridge.on_save = lambda: _write_flash(args.flash, bridge.flash)
    with (
        PseudoTerminal(args.link) as terminal,
        FrameLog(args.frames) as log,
        ButtonPipe(args.buttons, len(PINS)) as buttons,
    ):
        asyncio.run(_serve(bridge, terminal, log, buttons))
    return 0


def _read_flash(path: Path) -> bytes:
    if not path.exists():
        _write_flash(path, b"")
    elif not path.is_file() or path.stat().st_size != _FLASH_BYTES:
        raise WorkbenchError(f"{path} is not the flash of a virtual bridge, so it was left alone")
    sector = path.read_bytes()
    return sector[2:][: int.from_bytes(sector[:2], "little")]


def _write_flash(path: Path, data: bytes) -> None:
    """Replace the file in one step, so that a kill leaves the old fallback or the new one."""
    draft = path.with_name(f".{path.name}.draft")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes((len(data).to_bytes(2, "little") + data).ljust(_FLASH_BYTES, b"\0"))
        draft.replace(path)
    except OSError as error:
        raise WorkbenchError(f"Cannot write to {path}: {error.strerror}") from error


async def _serve(bridge: VirtualBridge, terminal: PseudoTerminal, log: FrameLog, buttons: ButtonPipe) -> None:
    loop = asyncio.get_running_loop()
    stop = stop_event()
    started_s = loop.time()
    bridge.on_sending = lambda output, _timing, data, time_s: log.record(output, data, time_s)
    bridge.power_up(0.0)
    timer: asyncio.TimerHandle | None = None

    def answer(replies: bytes) -> None:
        nonlocal timer
        if replies:
            terminal.write(replies)
        if timer:
            timer.cancel()
        due_s = bridge.due_s
        timer = loop.call_at(started_s + due_s, turn) if due_s < inf else None

    def turn() -> None:
        answer(bridge.receive(terminal.read(), loop.time() - started_s))

    turn()
    buttons.listen(lambda pin, down: answer(bridge.set_button(pin, down, loop.time() - started_s)))
    loop.add_reader(terminal.fd, turn)
    terminal.publish()
    print(f"The virtual bridge {bridge.identity.id} is on {terminal.link}. Stop it with Ctrl-C.", flush=True)
    await stop.wait()
    loop.remove_reader(terminal.fd)
