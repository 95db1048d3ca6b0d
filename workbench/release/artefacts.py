"""Build the files of a release."""

from dataclasses import dataclass
import json
from pathlib import Path
import shutil
import sys
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

from custom_components.pixel_chain.bridge.firmware_image import BOARDS

from ..firmware import READY_FOLDER, build_uf2, licence_notices
from ..paths import FIRMWARE, INTEGRATION, ROOT
from ..tools import WorkbenchError, say, uv

_FOLDERS = ("custom_components", "firmware", "workbench")
_ESPHOME_FOLDERS = ("packages", "pixel_chain", "pixel_chain_core")
_NOT_SOURCES = shutil.ignore_patterns("__pycache__", ".*")
_FILES = (".gitignore", "LICENSE", "README.md", "pyproject.toml")
_IN_WHEEL = f"pixel_chain_workbench/data/{INTEGRATION.relative_to(ROOT)}/"


@dataclass(frozen=True)
class Artefacts:
    """The paths of the files that a release consists of."""

    wheel: Path
    zip: Path
    notices: Path
    uf2s: tuple[Path, ...]


def hacs_setting(name: str) -> str:
    return str(json.loads((ROOT / "hacs.json").read_bytes())[name])


def carry_esphome(folder: Path) -> None:
    """Copy the ESPHome packages and the components that they name into an integration's firmware folder."""
    for name in _ESPHOME_FOLDERS:
        shutil.copytree(FIRMWARE / name, folder / name, ignore=_NOT_SOURCES)


def build(out: Path) -> Artefacts:
    """Build from a copy of the checkout, so that no UF2 is left in it to go stale."""
    try:
        out.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise WorkbenchError(f"Can't make the folder {out}: {error.strerror}.") from error
    with TemporaryDirectory(prefix="pixel-chain-") as temporary:
        source = Path(temporary)
        for name in _FOLDERS:
            shutil.copytree(ROOT / name, source / name, ignore=_NOT_SOURCES)
        for name in _FILES:
            shutil.copy(ROOT / name, source)
        ready = source / READY_FOLDER.relative_to(ROOT)
        shutil.rmtree(ready, ignore_errors=True)
        carry_esphome(ready)
        uf2s = [build_uf2(board).copy_into(ready) for board in BOARDS.values()]
        notices = ready / "NOTICES.txt"
        notices.write_text(licence_notices(), encoding="utf-8")

        say("Building the wheel and the zip")
        uv("build", "--wheel", "--python", sys.executable, cwd=source)
        (wheel,) = source.glob("dist/*.whl")
        archive = source / hacs_setting("filename")
        _write_zip(wheel, archive)
        wheel, archive, notices, *uf2s = (file.copy_into(out) for file in (wheel, archive, notices, *uf2s))
        return Artefacts(wheel, archive, notices, tuple(uf2s))


def _write_zip(wheel: Path, target: Path) -> None:
    """HACS unpacks this into the integration's folder. Taken from the wheel, it holds the same files."""
    with ZipFile(wheel) as source, ZipFile(target, "w") as archive:
        for entry in source.infolist():
            if entry.filename.startswith(_IN_WHEEL) or entry.filename.endswith("/licenses/LICENSE"):
                content = source.read(entry)
                inside = entry.filename.startswith(_IN_WHEEL)
                entry.filename = entry.filename.removeprefix(_IN_WHEEL) if inside else "LICENSE"
                archive.writestr(entry, content, ZIP_DEFLATED)
