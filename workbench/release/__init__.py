"""`pixel-chain release`: build the wheel and the HACS zip, then run the checks that are too slow for CI."""

import argparse
from pathlib import Path
import shlex

from ..paths import IN_CHECKOUT, ROOT
from ..tools import WorkbenchError, say
from .artefacts import build
from .installs import check_git, check_wheel, check_zip
from .versions import check_newest, check_oldest

_INSTALLS = {"wheel": check_wheel, "git": check_git, "zip": check_zip}
_VERSIONS = {"oldest": check_oldest, "newest": check_newest}
_CHECKS = (*_INSTALLS, *_VERSIONS)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, default=ROOT / "dist", metavar="DIR", help="default: %(default)s")
    which = parser.add_mutually_exclusive_group()
    which.add_argument(
        "--check", action="append", choices=_CHECKS, help="run only this check; may be repeated"
    )
    which.add_argument("--build-only", action="store_true", help="run no check")
    parser.add_argument(
        "--tests",
        type=shlex.split,
        default=[],
        metavar="ARGS",
        help="pytest's arguments for oldest and newest",
    )


def run(args: argparse.Namespace) -> int:
    if not IN_CHECKOUT:
        raise WorkbenchError("A release is made from a checkout, with scripts/pixel-chain release.")
    checks = [] if args.build_only else args.check or _CHECKS
    if not checks or _INSTALLS.keys() & checks:
        artefacts = build(args.out.resolve())
        print(artefacts.wheel, artefacts.zip, *artefacts.uf2s, artefacts.notices, sep="\n", flush=True)
    failed = []
    for name in checks:
        say(f"== {name}")
        try:
            print(
                f"{name}: {_INSTALLS[name](artefacts) if name in _INSTALLS else _VERSIONS[name](args.tests)}"
            )
        except (WorkbenchError, TimeoutError) as error:
            say(f"{name}: {error}")
            failed.append(name)
    if failed:
        raise WorkbenchError(f"Not fit to release. Failed: {', '.join(failed)}.")
    return 0
