"""Today's firmware lights the fallback that each release's firmware has stored."""

import pytest

from .flash import wait_until_lit_by
from .sample import SAMPLES

FILES = sorted(SAMPLES.glob("*/flash/*.hex"))


def test_there_are_samples():
    assert {file.stem for file in FILES} == {"esphome", "pico", "virtual"}


@pytest.mark.parametrize("file", FILES, ids=lambda file: f"{file.parts[-3]} {file.stem}")
def test_a_stored_fallback_lights_at_power_on(file, tmp_path, socket_enabled):
    wait_until_lit_by(file.stem, bytes.fromhex(file.read_text()), tmp_path)
