"""Get the programs and Python packages that a command needs."""

from collections.abc import Iterable, Mapping, Sequence
import os
from pathlib import Path
import shlex
import shutil
import subprocess
import sys

from uv import find_uv_bin

from .paths import cache_dir, locked

# A Python's own compiler flags name its folder unquoted, so they fail if that has a space in it.
_PLAIN_BUILD = {
    "CC": "cc",
    "CXX": "c++",
    "CFLAGS": "-O2",
    "CXXFLAGS": "-O2",
    "LDSHARED": "cc -shared",
    "LDCXXSHARED": "c++ -shared",
}


class WorkbenchError(Exception):
    """A command can't go on. The message is all that the user needs to see."""


def say(message: str) -> None:
    """Report progress on stderr, so that it stays out of a command's own output."""
    print(message, file=sys.stderr, flush=True)


def run_tool(
    command: Sequence[str | Path], *, cwd: Path | None = None, env: Mapping[str, str] | None = None
) -> str:
    """Run a program to its end and return its output. `env` adds to the environment."""
    words = [str(word) for word in command]
    try:
        done = subprocess.run(
            words,
            cwd=cwd,
            env={**os.environ, **(env or {})},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
            check=False,
        )
    except OSError as error:
        raise WorkbenchError(f"Can't run {words[0]}: {error.strerror}.") from error
    if done.returncode:
        ending = "\n".join(done.stdout.splitlines()[-40:])
        raise WorkbenchError(f"This failed: {shlex.join(words)}\n{ending}")
    return done.stdout


def _missing(programs: Iterable[str]) -> list[str]:
    return [name for name in programs if not (shutil.which(name) or (name[0] == "/" and Path(name).exists()))]


def ensure_programs(programs: Mapping[str, str | Sequence[str]]) -> None:
    """Install the Debian packages of each program (or absolute path) that is missing, saying so first."""
    if not _missing(programs):
        return
    with locked("apt"):
        if not (missing := _missing(programs)):
            return
        wanted = (programs[name] for name in missing)
        packages = sorted({p for each in wanted for p in (each.split() if isinstance(each, str) else each)})
        advice = f"Missing: {', '.join(missing)}. On Debian: apt-get install {' '.join(packages)}"
        sudo = [] if os.geteuid() == 0 else ["sudo"]
        if _missing(["apt-get", *sudo]):
            raise WorkbenchError(advice)
        say(f"Installing on this system with {' '.join([*sudo, 'apt-get'])}: {' '.join(packages)}")
        apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-o", "DPkg::Lock::Timeout=300"]
        try:
            run_tool([*apt, "update"])
        except WorkbenchError as error:
            # One broken source fails the update, though the others may have what we need.
            say(str(error))
        run_tool([*apt, "install", "--yes", "--no-install-recommends", *packages])
        if _missing(programs):
            raise WorkbenchError(advice)


def uv(*arguments: str | Path, cwd: Path | None = None) -> str:
    """Run uv, which Home Assistant itself depends on."""
    return run_tool([find_uv_bin(), *arguments], cwd=cwd, env=_PLAIN_BUILD if " " in sys.base_prefix else {})


def python_env(name: str, requirements: Sequence[str]) -> Path:
    """Return the folder of a virtual environment of its own that holds these packages."""
    stamp = "\n".join([sys.version, sys.base_prefix, *requirements])
    with locked(f"{name}-venv"):
        folder = cache_dir(name) / "venv"
        record = folder / "installed.txt"
        # A moved environment has scripts that name the old place.
        if not record.is_file() or record.read_text() != f"{folder}\n{stamp}":
            say(f"Installing {', '.join(requirements)} into {folder}")
            shutil.rmtree(folder, ignore_errors=True)
            uv("venv", "--no-project", "--python", sys.executable, folder)
            uv("pip", "install", "--python", folder, *requirements, cwd=folder)
            record.write_text(f"{folder}\n{stamp}")
    return folder


def npm_package(name: str, version: str) -> Path:
    """Return the folder of an npm package, which is installed on first use. Node is there to run it."""
    ensure_programs({"node": "nodejs", "npm": "npm"})
    short_name = name.rpartition("/")[2]
    with locked(short_name):
        folder = cache_dir(short_name) / version
        if not folder.is_dir():
            say(f"Installing {name} into {folder}")
            draft = cache_dir(f"{short_name}/draft")
            options = ("--no-package-lock", "--ignore-scripts", "--no-audit", "--no-fund")
            run_tool(["npm", "install", *options, "--prefix", draft, f"{name}@{version}"])
            draft.rename(folder)
    return folder / "node_modules" / name
