"""Install the release as users do, outside the checkout, and use it."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from importlib import metadata
from pathlib import Path
import sys
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from custom_components.pixel_chain.bridge.firmware_image import BOARDS

from ..demo.process import DemoProcess
from ..deprecations import complaints
from ..paths import INTEGRATION, ROOT
from ..tools import WorkbenchError, run_tool, uv
from .artefacts import Artefacts, hacs_setting

# The first boot downloads Home Assistant's frontend and compiles two of its requirements.
_FIRST_BOOT_S = 1200


def check_wheel(artefacts: Artefacts) -> str:
    with _installed(artefacts.wheel) as home:
        flashed = home / "flashed.uf2"
        for board, uf2 in zip(BOARDS, artefacts.uf2s, strict=True):
            command = (home / "venv/bin/pixel-chain", "firmware", "--board", board, "--out", flashed)
            run_tool(command, cwd=home, env=_env(home))
            _expect(flashed.read_bytes() == uf2.read_bytes(), f"`firmware` gave another {uf2.name}")
        return _try_command(home)


def check_git(_artefacts: Artefacts) -> str:
    """Install from the checkout's git URL, which gives only what is committed."""
    with _installed(f"git+{ROOT.as_uri()}") as home:
        return _try_command(home)


def check_zip(artefacts: Artefacts) -> str:
    """Nothing of ours is installed, so Home Assistant must make do with the zip and its manifest."""
    with _installed(f"homeassistant=={hacs_setting('homeassistant')}") as home:
        with ZipFile(artefacts.zip) as archive:
            archive.extractall(home / "config/custom_components" / INTEGRATION.name)
        # The demo only boots it here, to keep it off the network; its own sources leave the path first.
        boot = (home / "venv/bin/python", "-m", "workbench")
        with closing(DemoProcess(boot, home / "config", options=["--pip"], cwd=ROOT, env=_env(home))) as ha:
            ha.start(_FIRST_BOOT_S)
            entry_id = ha.add_bridge("virtual", name="Desk", chip="tm1804b", pixels=60)
            for uf2 in artefacts.uf2s:
                served = ha.download(f"/api/pixel_chain/firmware/{uf2.name}")
                _expect(served == uf2.read_bytes(), f"Home Assistant serves another {uf2.name}")
            return _try_lights(ha, entry_id)


def _env(home: Path) -> dict[str, str]:
    return {"PYTHONPATH": "", "XDG_DATA_HOME": str(home), "VIRTUAL_ENV": str(home / "venv")}


def _expect(holds: object, otherwise: str) -> None:
    if not holds:
        raise WorkbenchError(otherwise)


@contextmanager
def _installed(requirement: str | Path) -> Iterator[Path]:
    with TemporaryDirectory(prefix="pixel chain ") as temporary:
        home = Path(temporary)
        uv("venv", "--no-project", "--python", sys.executable, "venv", cwd=home)
        uv("pip", "install", "--python", home / "venv", requirement, cwd=home)
        yield home


def _try_command(home: Path) -> str:
    command = home / "venv/bin/pixel-chain"
    hiding = list(home.glob("venv/lib/*/site-packages/custom_components"))
    _expect(not hiding, "It installs a custom_components package, which would hide a user's own")
    for words in (
        "wiring --chip tm1804b --volts 24 --pixels 1",
        "emulate virtual --help",
        "emulate pico --help",
        "emulate pico2 --help",
    ):
        run_tool([command, *words.split()], cwd=home, env=_env(home))
    with closing(DemoProcess([command], home / "config", sample=True, cwd=home, env=_env(home))) as ha:
        ha.start(_FIRST_BOOT_S)
        installed, tested = ha.get("/api/config")["version"], metadata.version("homeassistant")
        _expect(installed == tested, f"It installs Home Assistant {installed}, but the tests ran on {tested}")
        (entry,) = ha.ws("config_entries/get", domain="pixel_chain")
        return _try_lights(ha, entry["entry_id"])


def _try_lights(ha: DemoProcess, entry_id: str) -> str:
    ha.call("light.turn_on", entity_id="light.desk", rgb_color=[255, 0, 0], brightness=255, effect="off")
    desk = ha.frame(entry_id)[1][:180]
    _expect(desk == b"\xff\x00\x00" * 60, f"A red desk was sent as {desk.hex()}")
    _expect(b"pixel-chain-card" in ha.download("/"), "The frontend doesn't load the card")
    version = ha.get("/api/config")["version"]
    _expect(ha.stop() == 0, f"It did not stop cleanly:\n{ha.log}")
    _expect(" ERROR " not in ha.log and not complaints(ha.log), f"Its log is not clean:\n{ha.log}")
    return f"the lights work in Home Assistant {version}"
