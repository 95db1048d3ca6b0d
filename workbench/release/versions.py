"""Run the tests on the oldest Home Assistant that we support, and on the newest there is."""

from collections.abc import Sequence
from pathlib import Path
import re
import shutil
import subprocess
import sys

from ..paths import ROOT, cache_dir, locked
from ..tools import WorkbenchError, run_tool, say, uv
from .artefacts import hacs_setting

_IN_PARALLEL = ("--numprocesses", "auto", "--maxprocesses", "8", "--dist", "loadfile")
_FRONTEND = "home-assistant-frontend"


def check_oldest(tests: Sequence[str]) -> str:
    return _test("oldest", f"homeassistant=={hacs_setting('homeassistant')}", tests)


def check_newest(tests: Sequence[str]) -> str:
    return _test("newest", "homeassistant", tests, "-p", "tests.support.newer_ha")


def _test(name: str, requirement: str, tests: Sequence[str], *options: str) -> str:
    with locked(f"release-{name}"):
        python, tested = _environment(cache_dir(f"release-{name}"), requirement)
        pytest = [str(python), "-m", "pytest", "--quiet", *options, *(tests or _IN_PARALLEL)]
        if subprocess.run(pytest, cwd=ROOT, stdin=subprocess.DEVNULL, check=False).returncode:
            raise WorkbenchError(f"Tests fail on {tested}")
    return f"the tests pass on {tested}"


def _environment(folder: Path, requirement: str) -> tuple[Path, str]:
    """Return a Python that is ready for the tests, and words for the Home Assistant in it."""
    venv = folder / "venv"
    python = venv / "bin/python"
    say(f"Installing {requirement} and the test packages into {venv}")
    version, remark = install_home_assistant(venv, requirement)
    # The test plugin pins one Home Assistant and its libraries. This one's own pins override them.
    pins = (_package(venv) / "package_constraints.txt").read_text()
    (folder / "overrides.txt").write_text(f"homeassistant=={version}\n{pins}")
    project = ROOT / "pyproject.toml"
    ours = ("--requirements", project, "--group", f"{project}:test")
    uv("pip", "install", "--python", venv, "--overrides", "overrides.txt", *ours, cwd=folder)
    run_tool([python, "-m", "workbench.requirements"], cwd=ROOT)
    return python, f"Home Assistant {version}{remark}"


def install_home_assistant(venv: Path, requirement: str) -> tuple[str, str]:
    """Make a fresh environment. Return Home Assistant's version, and a remark if its frontend isn't its own.

    An index may have a release before it has that release's frontend. The latest earlier frontend then stands
    in, so that every test still runs, and on the release that was asked for.
    """
    shutil.rmtree(venv, ignore_errors=True)
    uv("venv", "--no-project", "--python", sys.executable, venv)
    version = _install(venv, "homeassistant", requirement)
    pinning = [
        _package(venv) / name for name in ("package_constraints.txt", "components/frontend/manifest.json")
    ]
    (own,) = re.findall(rf"^{_FRONTEND}==(\S+)", pinning[0].read_text(), re.MULTILINE)
    found = _install(venv, _FRONTEND, f"{_FRONTEND}<={own}")
    if found == own:
        return version, ""
    for file in pinning:
        text = file.read_text().replace(f"{_FRONTEND}=={own}", f"{_FRONTEND}=={found}")
        file.unlink()  # It may be a hard link into uv's cache.
        file.write_text(text)
    return version, f", with the frontend {found}: its own, {own}, is not in the index and was not tested"


def _install(venv: Path, package: str, requirement: str) -> str:
    """Install the latest version that fits, and return it."""
    uv("pip", "install", "--python", venv, "--refresh-package", package, requirement, cwd=venv.parent)
    script = f"from importlib.metadata import version; print(version({package!r}))"
    return run_tool([venv / "bin/python", "-I", "-c", script]).strip()


def _package(venv: Path) -> Path:
    (folder,) = venv.glob("lib/*/site-packages/homeassistant")
    return folder
