"""`pixel-chain emulate pico2`: as `emulate pico`, in rp2350js."""

import argparse

from custom_components.pixel_chain.bridge.firmware_image import PICO_2

from ..tools import npm_package
from .emulate_pico import add_arguments, emulate

__all__ = ["add_arguments", "run"]

_RP2350JS_VERSION = "2.0.1"  # it has the boot ROM too


def run(args: argparse.Namespace) -> int:
    """Run until interrupted."""
    module = npm_package("rp2350js", _RP2350JS_VERSION) / "dist" / "esm" / "index.js"
    return emulate(args, PICO_2, {"emulator": str(module)})
