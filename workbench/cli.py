"""Find the module of a command and run it.

A command is a module with `add_arguments(parser)` and `run(args) -> int`. Only the one asked for is imported.
"""

import argparse
from collections.abc import Sequence
from importlib import import_module, util
import sys

from .paths import ROOT
from .tools import WorkbenchError, say

COMMANDS = {
    "demo": "boot a real Home Assistant with a virtual bridge and sample lights",
    "emulate virtual": "run the virtual bridge on a pseudo-terminal",
    "emulate pico": "run the Pico's firmware in an emulator, on a pseudo-terminal",
    "emulate pico2": "run the Pico 2's firmware in an emulator, on a pseudo-terminal",
    "emulate esphome": "build and run an ESPHome host node as a bridge",
    "firmware": "build the UF2 of a Pico or a Pico 2",
    "wiring": "work out resistors, current, supply size and frame rate",
    "bench": "measure the speed of the whole path",
    "pictures": "draw the pictures of the effects for the docs",
    "release": "build the wheel and the HACS zip, and check them",
}


def _parser(argv: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="pixel-chain", description="The workbench of Pixel Chain.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    emulate = commands.add_parser(
        "emulate", help="run a bridge without hardware: virtual, pico, pico2 or esphome"
    )
    bridges = emulate.add_subparsers(required=True, metavar="BRIDGE")
    for name, summary in COMMANDS.items():
        words = name.split()
        parent = commands if len(words) == 1 else bridges
        command = parent.add_parser(
            words[-1], help=summary, description=f"{summary[0].upper()}{summary[1:]}."
        )
        if list(argv[: len(words)]) == words:
            folder = ".emulators" if parent is bridges else ""
            module = import_module(f"{folder}.{'_'.join(words)}", __package__)
            module.add_arguments(command)
            command.set_defaults(run_command=module.run)
    return parser


def main(argv: Sequence[str]) -> int:
    """Run a command line and return its exit status."""
    try:
        args = _parser(argv).parse_args(argv)
        return int(args.run_command(args))
    except WorkbenchError as error:
        say(f"pixel-chain: {error}")
        return 1
    except KeyboardInterrupt:
        return 130


def start() -> int:
    """Run this process's command line."""
    if str(ROOT) not in sys.path:
        # The wheel carries the integration as data.
        sys.path.insert(0, str(ROOT))
    if sys.argv[1:2] != ["demo"]:
        # Skip the integration's __init__: it takes seconds to import Home Assistant.
        spec = util.find_spec("custom_components.pixel_chain")
        assert spec is not None
        sys.modules[spec.name] = util.module_from_spec(spec)
    return main(sys.argv[1:])
