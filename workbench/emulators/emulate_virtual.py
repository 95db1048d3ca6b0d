"""Run the virtual bridge on a pseudo-terminal."""

import argparse
import asyncio
from math import inf

from custom_components.pixel_chain.bridge.virtual.core import VirtualBridge

from ..tools import WorkbenchError
from .emulation import FrameLog, PseudoTerminal, add_frames_argument, add_link_argument, stop_event

DEFAULT_ID = "virtual-emulated"
MAX_ID_BYTES = 255


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the command's options."""
    add_link_argument(parser)
    parser.add_argument("--id", default=DEFAULT_ID, help="the bridge's id (default: %(default)s)")
    add_frames_argument(parser)
    parser.add_argument("--vcd", metavar="FILE", help=argparse.SUPPRESS)


def run(args: argparse.Namespace) -> int:
    """Serve until interrupted."""
    if args.vcd:
        raise WorkbenchError("The virtual bridge has no pins to trace: --vcd needs `emulate pico`")
    bridge_id = args.id.strip()
    if not bridge_id.isprintable() or not 0 < len(bridge_id.encode()) <= MAX_ID_BYTES:
        raise WorkbenchError(f"--id must be printable text of 1 to {MAX_ID_BYTES} bytes")
    with PseudoTerminal(args.link) as terminal, FrameLog(args.frames) as log:
        asyncio.run(_serve(bridge_id, terminal, log))
    return 0


async def _serve(bridge_id: str, terminal: PseudoTerminal, log: FrameLog) -> None:
    loop = asyncio.get_running_loop()
    stop = stop_event()
    started_s = loop.time()
    bridge = VirtualBridge(bridge_id, wire_takes_time=True)
    bridge.on_sending = lambda output, _timing, data, time_s: log.record(output, data, time_s)
    bridge.power_up(0.0)
    timer: asyncio.TimerHandle | None = None

    def turn() -> None:
        nonlocal timer
        if replies := bridge.receive(terminal.read(), loop.time() - started_s):
            terminal.write(replies)
        if timer:
            timer.cancel()
        due_s = bridge.due_s
        timer = loop.call_at(started_s + due_s, turn) if due_s < inf else None

    loop.add_reader(terminal.fd, turn)
    terminal.publish()
    print(f"The virtual bridge {bridge_id} is on {terminal.link}. Stop it with Ctrl-C.", flush=True)
    await stop.wait()
    loop.remove_reader(terminal.fd)
