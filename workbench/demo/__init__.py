"""`pixel-chain demo`: a real Home Assistant on 127.0.0.1, ready to log in to."""

import argparse
import os
from pathlib import Path
import signal
import sys

from homeassistant.const import RESTART_EXIT_CODE

from ..paths import IN_CHECKOUT, ROOT
from ..requirements import ensure_requirements
from ..tools import WorkbenchError
from .folder import DemoFolder
from .loopback import check_port

_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)


def _default_folder() -> Path:
    if IN_CHECKOUT:
        return ROOT / ".demo"
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share") / "pixel-chain/demo"


def _port(text: str) -> int:
    if not (text.strip().isdecimal() and 1 <= int(text) <= 65535):
        raise argparse.ArgumentTypeError(f"{text!r} is not a port: give a number from 1 to 65535")
    return int(text)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=_port, default=8123, metavar="N", help="default: %(default)s")
    parser.add_argument(
        "--config",
        type=Path,
        default=_default_folder(),
        metavar="DIR",
        help="Home Assistant's folder; a second run goes on where the first stopped (default: %(default)s)",
    )
    parser.add_argument("--empty", action="store_true", help="begin with no bridge, layout or dashboard")
    parser.add_argument("--pip", action="store_true", help="let Home Assistant install what you add to it")


def run(args: argparse.Namespace) -> int:
    ensure_requirements()
    # Exit at once on a signal during boot: Home Assistant can't be stopped in order yet, and has nothing to
    # save.
    for number in _STOP_SIGNALS:
        signal.signal(number, lambda *_: os._exit(0))
    # Home Assistant must find `custom_components` in its own folder and nowhere else.
    sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != ROOT]

    folder = DemoFolder(args.config.expanduser().resolve())
    try:
        with folder.claimed():
            check_port(args.port)
            folder.prepare(args.port, with_sample=not args.empty)
            # Import late: this needs the requirements installed above, and is slow, so bad options should
            # fail first.
            from .server import serve

            status = serve(folder, args.port, _STOP_SIGNALS, may_install=args.pip)
    except OSError as error:
        raise WorkbenchError(f"Can't use {error.filename or folder.path}: {error.strerror}.") from error
    if status == RESTART_EXIT_CODE:
        os.execv(sys.executable, [sys.executable, *sys.orig_argv[1:]])
    # Everything is saved, but Python takes another second to end. Ignore a second Ctrl-C meanwhile.
    for number in _STOP_SIGNALS:
        signal.signal(number, signal.SIG_IGN)
    return status
