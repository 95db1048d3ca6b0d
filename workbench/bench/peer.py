"""LedFx, the fastest peer in Python, in an environment of its own."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
import json
from pathlib import Path
import shutil
from signal import SIGCONT, SIGSTOP
from subprocess import PIPE, STDOUT, Popen
import sysconfig

from ..paths import cache_dir, locked
from ..tools import WorkbenchError, ensure_programs, run_tool, say, uv

REQUIREMENT = "ledfx==2.2.1"
_PYTHON = "3.11"


class LedFx:
    """Installs LedFx on first use, and measures what a frame costs it."""

    def __init__(self) -> None:
        libraries = f"/usr/lib/{sysconfig.get_config_var('MULTIARCH')}"
        with locked("ledfx"):
            self._folder = cache_dir("ledfx")
            record = self._folder / "installed.txt"
            ensure_programs(
                {
                    f"{libraries}/libportaudio.so.2": "libportaudio2",
                    f"{libraries}/libasound.so": "libasound2-dev",
                }
            )
            if not record.is_file() or record.read_text() != f"{self._folder} {REQUIREMENT}":
                self._install()
                record.write_text(f"{self._folder} {REQUIREMENT}")

    def _install(self) -> None:
        say(f"Installing {REQUIREMENT} into {self._folder}")
        venv = self._folder / "venv"
        shutil.rmtree(venv, ignore_errors=True)
        try:
            uv("venv", "--no-project", "--python", _PYTHON, venv)
        except WorkbenchError:
            # uv can't download a Python where only package registries can be reached.
            if not (conda := shutil.which("micromamba") or shutil.which("conda")):
                raise
            channel = ["--override-channels", "--channel", "conda-forge"]
            run_tool([conda, "create", "--yes", "--prefix", venv, *channel, f"python={_PYTHON}"])
        uv("pip", "install", "--python", venv / "bin/python", REQUIREMENT, cwd=self._folder)

    def cpu_us_per_frame(self, pixels: int, segments: int, seconds: float) -> float:
        return self._run(pixels, segments, seconds)

    def text_cpu_us_per_frame(self, side: int, text: str, seconds: float) -> float:
        """Measure a text that scrolls across a square matrix."""
        effect = {"rows": side, "type": "texter2d", "config": {"text": text, "height_percent": 50}}
        return self._run(side * side, 1, seconds, json.dumps(effect))

    def plasma_cpu_us_per_frame(self, side: int, seconds: float) -> float:
        return self._run(
            side * side, 1, seconds, json.dumps({"rows": side, "type": "plasma2d", "config": {}})
        )

    def _run(self, pixels: int, segments: int, seconds: float, *effect: str) -> float:
        with self.running(pixels, segments, *effect) as read:
            return read(seconds)

    @contextmanager
    def running(self, pixels: int, segments: int, *effect: str) -> Iterator[Callable[[float], float]]:
        """Give what reads its µs a frame over some seconds. Between readings it is stopped."""
        script, python = Path(__file__).with_name("peer_run.py"), self._folder / "venv/bin/python"
        command = [str(python), "-P", str(script), str(pixels), str(segments), *effect]
        with Popen(command, cwd=self._folder, stdin=PIPE, stdout=PIPE, stderr=STDOUT, text=True) as process:
            try:
                yield partial(_read, process)
            finally:
                process.kill()


def _read(process: Popen[str], seconds: float) -> float:
    assert process.stdin
    assert process.stdout
    process.send_signal(SIGCONT)
    print(seconds, file=process.stdin, flush=True)
    said: list[str] = []
    while not (line := process.stdout.readline()).startswith('{"cpu_s"'):
        if not line:
            raise WorkbenchError(f"LedFx has ended:\n{''.join(said)}")
        said.append(line)
    process.send_signal(SIGSTOP)
    reading = json.loads(line)
    if reading["different_frames"] < 2:
        raise WorkbenchError("LedFx's picture did not move, so its figure would mean nothing.")
    return float(reading["cpu_s"] / reading["frames"] * 1e6)
