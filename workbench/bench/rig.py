"""A real Home Assistant with the benchmark's instrument in it, and bridges in processes of their own."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
import json
from pathlib import Path
import subprocess
import sys
from tempfile import TemporaryDirectory
from typing import Any

from ..demo.folder import TEMPLATES
from ..demo.process import DemoProcess, wait_for
from .peer import LedFx

_INSTRUMENT = "pixel_chain_bench"
_COMMAND = [sys.executable, "-m", __name__.partition(".")[0]]
_PACKAGE_PARENT = Path(__file__).parents[2]


@dataclass
class Rig:
    """What a measurement works with: a running Home Assistant, its bridges, and how long to measure."""

    home: DemoProcess
    folder: Path
    processes: ExitStack
    seconds: float
    frames: int
    peer: LedFx | None

    def read(self, action: str, /, **fields: Any) -> dict[str, float]:
        """Take a reading with the instrument."""
        reading: dict[str, float] = self.home.call(f"{_INSTRUMENT}.{action}", response=True, **fields)
        return reading

    def emulate(self, kind: str, name: str, *options: str) -> Path:
        """Return the link of an emulated bridge, which is started unless it already runs."""
        link = self.folder / name
        if not link.exists():
            command = [*_COMMAND, "emulate", kind, "--link", str(link), *options]
            process = subprocess.Popen(command, cwd=_PACKAGE_PARENT, stdout=subprocess.DEVNULL)
            self.processes.enter_context(process)
            self.processes.callback(process.terminate)
            wait_for(link.exists, "a bridge to start")
        return link

    def _port(self, number: int) -> str:
        return str(self.emulate("virtual", f"bridge{number}", "--id", f"bridge{number}", "--memory", "pico2"))

    @contextmanager
    def bridge(
        self,
        pixels: int,
        segments: int,
        *,
        number: int = 1,
        outputs: int = 1,
        amps: float = 0,
        device: str = "",
        chip: str = "tm1804b",
        inputs: Sequence[object] = (),
        buttons: Sequence[object] = (),
    ) -> Iterator[list[str]]:
        """Add a bridge whose outputs are cut into equal segments, and give its lights."""
        length, each = pixels // outputs, segments // outputs
        supply = {"supply": "Supply"} if amps else {}
        names = [f"b{number} s{segment}" for segment in range(segments)]
        cuts = [
            f"{output + 1}/{cut * length // each + 1}-{(cut + 1) * length // each}"
            for output in range(outputs)
            for cut in range(each)
        ]
        layout = {
            "chains": [{"output": n + 1, "chip": chip, "pixels": length, **supply} for n in range(outputs)],
            "supplies": [{"name": "Supply", "amps": amps}] if amps else [],
            "segments": [{"name": name, "pixels": cut} for name, cut in zip(names, cuts, strict=True)],
            "inputs": list(inputs),
            "buttons": list(buttons),
        }
        entry_id = self.home.add_bridge(device or self._port(number), chip="tm1804b", pixels=1)
        self.home.call("pixel_chain.set_layout", config_entry_id=entry_id, layout=layout)
        yield [f"light.{name.replace(' ', '_')}" for name in names]
        self.home.request("DELETE", f"/api/config/config_entries/entry/{entry_id}")


@contextmanager
def rig(seconds: float, frames: int, peer: LedFx | None) -> Iterator[Rig]:
    with TemporaryDirectory(prefix="pixel-chain-bench-") as name, ExitStack() as processes:
        config = Path(name) / "config"
        (config / "custom_components").mkdir(parents=True)
        (config / "custom_components" / _INSTRUMENT).symlink_to(Path(__file__).with_name("instrument"))
        usual = (TEMPLATES / "configuration.yaml").read_text(encoding="utf-8")
        media = f"\nhomeassistant:\n  media_dirs: {{local: {json.dumps(name)}}}\n"
        usual = usual.replace("\nhomeassistant:\n", media)
        (config / "configuration.yaml").write_text(f"{usual}\nlight:\n  - platform: {_INSTRUMENT}\n")
        home = DemoProcess(_COMMAND, config, cwd=_PACKAGE_PARENT)
        processes.callback(home.close)
        home.start()
        yield Rig(home, Path(name), processes, seconds, frames, peer)
