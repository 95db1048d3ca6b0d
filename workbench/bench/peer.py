"""LedFx, the fastest peer in Python, in an environment of its own."""

import json
from pathlib import Path
import shutil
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

    def _run(self, *arguments: object) -> float:
        script = Path(__file__).with_name("peer_run.py")
        command = [
            str(self._folder / "venv/bin/python"),
            "-P",
            str(script),
            *map(str, arguments),
        ]
        reading = json.loads(run_tool(command, cwd=self._folder).splitlines()[-1])
        if reading["different_frames"] < 2:
            raise WorkbenchError("LedFx's picture did not move, so its figure would mean nothing.")
        return float(reading["cpu_s"] / reading["frames"] * 1e6)
