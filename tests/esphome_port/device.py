"""A user's ESPHome folder, with Pixel Chain beside the YAML as docs/esphome.md says."""

import json
import os
import re
import shutil
import subprocess

from workbench.emulators.emulate_esphome import esphome_program
from workbench.paths import INTEGRATION, ROOT
from workbench.release.artefacts import carry_esphome

BASE = """\
esphome: {name: hall}
wifi: {ssid: home, password: not-a-secret}
logger:
api:
ota: {platform: esphome}
"""
FREE_PINS = {
    "esp32": (4, 13, 14, 16, 17, 18, 19, 21, 22),
    "esp32s3": (4, 5, 6, 7, 8),
    "esp32c3": (3, 4, 5),
}


def bridge_yaml(board, *outputs):
    """Return a device's YAML. Each output is a dict, with defaults for its keys, which None omits."""
    defaults = ({"pin": f"GPIO{pin}", "chip": "tm1804b", "max_pixels": 100} for pin in FREE_PINS[board])
    items = [
        {key: value for key, value in (default | output).items() if value is not None}
        for default, output in zip(defaults, outputs, strict=False)
    ]
    return (
        f"{BASE}packages: [!include pixel-chain/firmware/packages/{board}.yaml]\n"
        f"pixel_chain: {json.dumps({'outputs': items})}\n"
    )


def _install_release(folder):
    shutil.copytree(INTEGRATION / "engine" / "model", folder / "engine" / "model")
    carry_esphome(folder / "firmware")


def _run_esphome(path, *command):
    done = subprocess.run(
        [esphome_program(), *command, path.name],
        cwd=path.parent,
        env={**os.environ, "ESPHOME_DATA_DIR": str(path.parent / "data")},
        capture_output=True,
        text=True,
        check=False,
    )
    output = done.stdout + done.stderr
    assert "Traceback" not in output, output
    return done.returncode, output


class Device:
    def __init__(self, folder):
        self.folder = folder
        (folder / "pixel-chain").symlink_to(ROOT)

    @classmethod
    def beside_a_release(cls, config):
        """The ESPHome app's folder in a Home Assistant that has what ESPHome needs of a release."""
        _install_release(config / "custom_components" / "pixel_chain")
        (config / "esphome").mkdir()
        device = cls(config / "esphome")
        (device.folder / "pixel-chain").unlink()
        return device

    @classmethod
    def with_a_copy_of_a_release(cls, folder):
        device = cls(folder)
        (folder / "pixel-chain").unlink()
        _install_release(folder / "pixel-chain")
        return device

    def _esphome(self, text, *command):
        (self.folder / "hall.yaml").write_text(text)
        return _run_esphome(self.folder / "hall.yaml", *command)

    def bundle(self, text):
        """Return the file that the Device Builder would send to another computer."""
        status, output = self._esphome(text, "bundle")
        assert status == 0, output
        assert "skipping" not in output, output
        (bundle,) = self.folder.glob("*.tar.gz")
        return bundle

    @staticmethod
    def generate_from(bundle):
        """Return the build folder."""
        status, output = _run_esphome(bundle, "compile", "--only-generate")
        assert status == 0, output
        return bundle.parent / "data" / "build" / "hall"

    def check(self, text):
        """Return what `esphome config` prints of a YAML that it takes."""
        status, output = self._esphome(text, "config")
        assert status == 0, output
        return output

    def refusal(self, text):
        """Return what `esphome config` prints of a YAML that it refuses."""
        status, output = self._esphome(text, "config")
        assert status != 0, output
        return output

    def generate(self, text):
        """Return the generated main.cpp, without comments and line breaks."""
        status, output = self._esphome(text, "compile", "--only-generate")
        assert status == 0, output
        self.build = self.folder / "data" / "build" / "hall"
        return " ".join(re.sub(r"(?m)^\s*//.*$", "", (self.build / "src" / "main.cpp").read_text()).split())


def arguments(code, method):
    """Return the text between the brackets of each call of a method."""
    return re.findall(rf"->{method}\((.*?)\);", code)
