"""`pixel-chain wiring`: resistors, current, supply size and frame rate for one chain."""

import argparse
import json

from custom_components.pixel_chain.engine.model.chips import CHIPS
from custom_components.pixel_chain.engine.model.errors import InputError
from custom_components.pixel_chain.engine.model.layout import MAX_PIXELS
from custom_components.pixel_chain.engine.parsing import typed

from ..paths import INTEGRATION
from ..tools import WorkbenchError
from .report import WiredChain, report


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--chip", required=True, metavar="ID", help=", ".join(CHIPS))
    parser.add_argument("--volts", required=True, metavar="V", help="the supply's voltage")
    parser.add_argument("--pixels", required=True, metavar="N", help="the number of chips")
    parser.add_argument(
        "--leds", metavar="N", help="LEDs in series on an output (default: as many as is usual)"
    )
    parser.add_argument(
        "--led-volts", metavar="V", help="one LED's voltage (default: red 2, green and blue 3)"
    )
    parser.add_argument("--ma", metavar="MA", help="one channel's current (default: the chip's)")


def _chain(args: argparse.Namespace) -> WiredChain:
    def number(text: str | None, option: str, low: float, high: float, units: typed.Units) -> float | None:
        return None if text is None else typed.parse_number(text, option, low, high, units)

    return WiredChain(
        chip=CHIPS[typed.parse_chip(args.chip, "--chip")],
        volts=typed.parse_number(args.volts, "--volts", 1, 60, typed.VOLTS),
        pixels=typed.parse_whole(args.pixels, "--pixels", 1, MAX_PIXELS, typed.PIXELS),
        leds=None if args.leds is None else typed.parse_whole(args.leds, "--leds", 1, 24, typed.PIXELS),
        led_volts=number(args.led_volts, "--led-volts", 1, 24, typed.VOLTS),
        channel_ma=number(args.ma, "--ma", 0.1, 500, typed.MILLIAMPS),
    )


def run(args: argparse.Namespace) -> int:
    try:
        chain = _chain(args)
    except InputError as error:
        messages = json.loads((INTEGRATION / "translations/en.json").read_bytes())["exceptions"]
        raise WorkbenchError(messages[error.key]["message"].format_map(error.placeholders)) from error
    print(report(chain))
    return 0
