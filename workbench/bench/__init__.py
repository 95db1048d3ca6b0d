"""Measure the whole path in a real Home Assistant, beside LedFx."""

import argparse
from dataclasses import asdict
import json
import os
import platform

from ..requirements import ensure_requirements
from ..tools import WorkbenchError, say
from .camera import camera
from .formulas import formulas
from .frames import frames
from .gaps import gaps
from .measure import Row, actions, idle, memory, scaling, whites
from .pages import pages
from .peer import LedFx
from .planes import planes
from .presses import presses
from .rig import rig
from .signs import signs
from .stalls import restore, stalls
from .streams import streams

# Memory is measured first, so that it counts the tables that effects build on first use.
# The restore is last, since it fills the library.
_IN_ORDER = (
    memory,
    frames,
    actions,
    idle,
    scaling,
    whites,
    gaps,
    presses,
    stalls,
    streams,
    formulas,
    planes,
    signs,
    camera,
    pages,
    restore,
)
PARTS = {part.__name__: part for part in _IN_ORDER}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print the figures as JSON")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=list(PARTS), help="the parts to run")
    parser.add_argument(
        "--seconds", type=float, default=2, help="each reading's length (default: %(default)s)"
    )
    parser.add_argument(
        "--frames", type=int, default=100_000, help="the length of the memory run (default: %(default)s)"
    )


def run(args: argparse.Namespace) -> int:
    if not 0.5 <= args.seconds <= 60 or not 100 <= args.frames <= 10_000_000:
        raise WorkbenchError("--seconds goes from 0.5 to 60, and --frames from 100 to 10000000.")
    ensure_requirements()
    rows: list[Row] = []
    with rig(
        args.seconds,
        args.frames,
        LedFx() if {"frames", "planes", "signs", "streams"} & {*args.only} else None,
    ) as bench:
        for name, part in PARTS.items():
            if name in args.only:
                say(f"Measuring: {name}")
                for row in part(bench):
                    say(f"  {row.work}: {row.result}")
                    rows.append(row)
    machine = f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}"
    if args.json:
        print(json.dumps({"machine": machine, "rows": [asdict(row) for row in rows]}, indent=2))
    else:
        print(f"{machine}\n")
        for row in rows:
            verdict = {True: "met", False: "MISSED", None: ""}[row.met]
            target = f" (target: {row.target})" if row.target else ""
            print(f"{verdict:7}{row.work}\n{'':7}{row.result}{target}")
    return 0
