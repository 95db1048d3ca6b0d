"""A free port on loopback, and a sender to it."""

import pytest

from tests.support.udp import Sender, reserved_port


@pytest.fixture
def port(socket_enabled):
    with reserved_port() as port:
        yield port


@pytest.fixture
def sender(hass, port):
    with Sender(hass, port) as sender:
        yield sender
