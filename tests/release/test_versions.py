"""Which Home Assistant the release's checks get, from an index that is a folder of tiny wheels."""

import json
import os
from zipfile import ZipFile

import pytest

from workbench.release.versions import install_home_assistant


def write_wheel(folder, name, version, files):
    stem = f"{name.replace('-', '_')}-{version}"
    with ZipFile(folder / f"{stem}-py3-none-any.whl", "w") as wheel:
        for path, text in files.items():
            wheel.writestr(path, text)
        wheel.writestr(
            f"{stem}.dist-info/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}"
        )
        wheel.writestr(
            f"{stem}.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any"
        )
        wheel.writestr(f"{stem}.dist-info/RECORD", "")


@pytest.mark.parametrize(
    ("frontends", "used"), [(["5.5", "5.7", "6.0"], "5.7"), (["5.4", "5.5", "6.0"], "5.5")]
)
def test_the_newest_release_is_tested_even_without_its_own_frontend(tmp_path, monkeypatch, frontends, used):
    for name in [name for name in os.environ if name.startswith("UV_")]:
        monkeypatch.delenv(name)
    (tmp_path / "uv.toml").write_text(f"no-index = true\nfind-links = [{json.dumps(str(tmp_path))}]")
    monkeypatch.setenv("UV_CONFIG_FILE", str(tmp_path / "uv.toml"))
    monkeypatch.setenv("UV_CACHE_DIR", str(tmp_path / "cache"))
    pin = "home-assistant-frontend==5.7"
    files = {
        "homeassistant/package_constraints.txt": f"{pin}\n",
        "homeassistant/components/frontend/manifest.json": json.dumps({"requirements": [pin]}),
    }
    write_wheel(tmp_path, "homeassistant", "2030.1.4", files)
    for version in frontends:
        write_wheel(tmp_path, "home-assistant-frontend", version, {})

    # The second time it comes from uv's cache, which the first must not have changed.
    for _ in range(2):
        version, remark = install_home_assistant(tmp_path / "venv", "homeassistant")
        (packages,) = tmp_path.glob("venv/lib/*/site-packages")
        assert version == "2030.1.4"
        assert all(f"home-assistant-frontend=={used}" in (packages / name).read_text() for name in files)
        assert (packages / f"home_assistant_frontend-{used}.dist-info").is_dir()
        assert ("5.7, is not in the index" in remark) == (used != "5.7")
