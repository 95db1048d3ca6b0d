"""`scripts/check-js`: Biome on the checkout's JavaScript, and tsc on the card's."""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path
import shutil
import subprocess
import sys
from tempfile import TemporaryDirectory

from .paths import ROOT
from .tools import WorkbenchError, npm_package, say

BIOME = "@biomejs/biome", "2.6.11"
TYPESCRIPT = "typescript", "7.1.2"

FRONTEND = Path("custom_components/pixel_chain/frontend")
UNCHECKED_LIST = Path("scripts/unchecked-js.txt")

_SUFFIXES = {".js", ".mjs", ".cjs"}
_GENERATED_ANYWHERE = {"node_modules", ".esphome"}
_GENERATED_AT_ROOT = {".git", ".tools", ".venv", ".demo", "build", "dist"}


def _javascript_files(root: Path) -> Iterator[Path]:
    for folder, subfolders, names in root.walk():
        skipped = _GENERATED_ANYWHERE | (_GENERATED_AT_ROOT if folder == root else set())
        subfolders[:] = set(subfolders) - skipped
        yield from ((folder / name).relative_to(root) for name in names if Path(name).suffix in _SUFFIXES)


def _unchecked_files(root: Path) -> set[Path]:
    lines = (line.strip() for line in (root / UNCHECKED_LIST).read_text().splitlines())
    files = {Path(line) for line in lines if line and not line.startswith("#")}
    # A line left behind would exempt the next file of that name.
    if gone := sorted(str(file) for file in files if not (root / file).is_file()):
        raise WorkbenchError(f"{UNCHECKED_LIST} names files that don't exist: {', '.join(gone)}")
    return files


def _passes(package: tuple[str, str], program: str, arguments: Sequence[str | Path], cwd: Path) -> bool:
    command = [npm_package(*package) / "bin" / program, *arguments]
    return subprocess.run(["node", *command], cwd=cwd, check=False).returncode == 0


def _passes_biome(root: Path, files: Sequence[Path], *, fix: bool) -> bool:
    options = ["--error-on-warnings", *(["--write"] if fix else [])]
    # Given no file, Biome would check them all.
    return not files or _passes(BIOME, "biome", ["check", *options, *files], root)


def _passes_tsc(root: Path, unchecked: set[Path]) -> bool:
    """tsc reports errors in imported files too, so it runs on a copy in which the unchecked ones opt out."""
    with TemporaryDirectory(prefix="pixel-chain-") as temporary:
        copy = Path(temporary)
        shutil.copytree(root / FRONTEND, copy / FRONTEND)
        shutil.copy(root / "tsconfig.json", copy)
        for file in unchecked:
            if file.is_relative_to(FRONTEND):
                (copy / file).write_bytes(b"// @ts-nocheck\n" + (root / file).read_bytes())
        return _passes(TYPESCRIPT, "tsc", [], copy)


def failed_checks(root: Path, *, fix: bool = False) -> list[str]:
    """Run both checks on a checkout, and return the names of those that fail. They print their findings."""
    unchecked = _unchecked_files(root)
    files = sorted(set(_javascript_files(root)) - unchecked)
    passed = {"Biome": _passes_biome(root, files, fix=fix), "tsc": _passes_tsc(root, unchecked)}
    return [name for name, has_passed in passed.items() if not has_passed]


def main(argv: Sequence[str]) -> int:
    """Run a command line and return its exit status."""
    parser = argparse.ArgumentParser(prog="scripts/check-js", description="Run Biome and tsc.")
    parser.add_argument("--fix", action="store_true", help="let Biome format, and make its safe fixes")
    try:
        failed = failed_checks(ROOT, fix=parser.parse_args(argv).fix)
    except WorkbenchError as error:
        say(str(error))
        return 1
    say(f"Failed: {', '.join(failed)}" if failed else "Biome and tsc passed.")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
