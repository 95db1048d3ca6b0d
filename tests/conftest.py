"""Fixtures for every test."""

import asyncio.constants
from itertools import count
import os
import random
from unittest.mock import patch

import pytest

# Imported before the test plugin puts its own `custom_components` on the path.
from custom_components.pixel_chain.bridge.ports import IN_PROCESS_PORTS
from tests.support.ids import Ids
from tests.support.threads import joining_new_threads

# pytest's workers and the programs that tests start then order their sets alike in every run.
os.environ.setdefault("PYTHONHASHSEED", "0")
# The test plugin puts asyncio in debug mode, whose stack for each callback takes a third of a test's time.
asyncio.constants.DEBUG_STACK_DEPTH = 2
_ids = Ids()
_ids.replace_ulid_now()

# So that the conformance suite's failures show their values, as those of a test module do.
pytest.register_assert_rewrite(
    "tests.firmware.conformance", "tests.firmware.conformance_ahead", "tests.firmware.rig"
)


@pytest.fixture(autouse=True)
def _own_ports():
    """Forget the boards of a test once all its other fixtures have ended."""
    with patch.dict(IN_PROCESS_PORTS):
        yield


@pytest.fixture(autouse=True)
def _same_numbers(request, monkeypatch):
    """Start a test from the same random numbers and ids in every run, whichever tests ran before it."""
    random.seed(request.node.name)
    _ids.start(request.node.name)
    monkeypatch.setattr("custom_components.pixel_chain.bridge.client._sequences", count(1))
    monkeypatch.setattr("tests.support.board._numbers", count(1))


@pytest.fixture(autouse=True)
def _threads_end(verify_cleanup):
    """`websockets` and asyncio don't join their threads. `verify_cleanup` still fails on one that runs on."""
    with joining_new_threads():
        yield
