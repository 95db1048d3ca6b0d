"""Fixtures for every test."""

from unittest.mock import patch

import pytest

# Imported before the test plugin puts its own `custom_components` on the path.
from custom_components.pixel_chain.bridge.ports import IN_PROCESS_PORTS

# So that the conformance suite's failures show their values, as those of a test module do.
pytest.register_assert_rewrite(
    "tests.firmware.conformance", "tests.firmware.conformance_ahead", "tests.firmware.rig"
)


@pytest.fixture(autouse=True)
def _own_ports():
    """Forget the boards of a test once all its other fixtures have ended."""
    with patch.dict(IN_PROCESS_PORTS):
        yield
