"""A free port on loopback, and a sender to it."""

import pytest

from tests.support.udp import Sender, free_port


@pytest.fixture
def port(socket_enabled):
    return free_port()


@pytest.fixture
def sender(hass, port):
    with Sender(hass, port) as sender:
        yield sender
