"""What `pixel-chain release` builds. Installing it is slow, and left to that command's own checks."""

import json
import subprocess
import sys
from zipfile import ZipFile

import pytest

from workbench.cli import main
from workbench.deprecations import complaints
from workbench.firmware import build_uf2
from workbench.paths import INTEGRATION, ROOT

DATA = "pixel_chain_workbench/data"


@pytest.fixture(scope="module")
def dist(tmp_path_factory):
    out = tmp_path_factory.mktemp("a release")
    assert main(["release", "--build-only", "--out", str(out)]) == 0
    return out


@pytest.fixture
def wheel(dist):
    version = json.loads((INTEGRATION / "manifest.json").read_bytes())["version"]
    with ZipFile(dist / f"pixel_chain-{version}-py3-none-any.whl") as archive:
        yield archive


def sources(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    return {name for path in files if "/." not in f"/{(name := str(path.relative_to(folder)))}"}


def test_the_zip_is_the_integration_with_its_firmware(dist):
    with ZipFile(dist / "pixel_chain.zip") as archive:
        extra = {"LICENSE", "firmware/NOTICES.txt", *(f"firmware/pixel_chain_pico{n}.uf2" for n in ("", 2))}
        extra |= {f"firmware/{name}" for name in sources(ROOT / "firmware") if not name.startswith("pico/")}
        assert archive.read("firmware/pixel_chain_pico2.uf2") == (dist / "pixel_chain_pico2.uf2").read_bytes()
        assert set(archive.namelist()) == sources(INTEGRATION) | extra
        assert archive.read("firmware/pixel_chain_pico.uf2") == build_uf2().read_bytes()
        notices = archive.read("firmware/NOTICES.txt").decode()
    assert "Redistribution and use in source and binary forms" in notices  # the SDK's BSD licence
    assert "Permission is hereby granted" in notices  # TinyUSB's MIT licence


def test_the_wheel_installs_one_package_and_carries_the_rest_as_data(wheel):
    names = set(wheel.namelist())
    assert {name.split("/")[0] for name in names if ".dist-info/" not in name} == {"pixel_chain_workbench"}
    assert {f"pixel_chain_workbench/{name}" for name in sources(ROOT / "workbench")} <= names
    assert {f"{DATA}/firmware/pico/{name}" for name in sources(ROOT / "firmware/pico")} <= names
    assert f"{DATA}/custom_components/pixel_chain/firmware/pixel_chain_pico.uf2" in names


def test_the_unpacked_wheel_gives_the_firmware_without_a_compiler(wheel, dist, tmp_path):
    wheel.extractall(tmp_path)
    command = [sys.executable, "-m", "pixel_chain_workbench", "firmware", "--out", "flash.uf2"]
    subprocess.run(command, cwd=tmp_path, env={"PATH": "", "HOME": str(tmp_path)}, check=True)
    assert (tmp_path / "flash.uf2").read_bytes() == (dist / "pixel_chain_pico.uf2").read_bytes()


def test_an_output_folder_that_cant_be_made(tmp_path, capsys):
    (tmp_path / "file").touch()
    assert main(["release", "--build-only", "--out", str(tmp_path / "file/dist")]) == 1
    assert "Can't make the folder" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("line", "blames_us"),
    [
        ("Detected that custom integration 'pixel_chain' calls x. This will stop working", True),
        ("The deprecated constant X was used from pixel_chain. Use Y instead", True),
        (
            "Detected blocking call to open inside the event loop by custom integration 'pixel_chain'",
            True,
        ),
        ("The deprecated constant X was used from other. Use Y instead", False),
        ("We found a custom integration pixel_chain which has not been tested by Home Assistant", False),
    ],
)
def test_home_assistants_complaints_are_recognised(line, blames_us):
    assert complaints(f"before\n{line}\nafter") == ([line] if blames_us else [])
