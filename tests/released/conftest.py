"""A Home Assistant in this process, with a folder of its own and time that stands still."""

from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryState
import pytest

from tests.support.board import Board
from tests.support.time_machine import TimeMachine

from .home import DOMAIN, add_bridge, room_layout


@pytest.fixture
def hass_config_dir(hass_tmp_config_dir):
    return hass_tmp_config_dir


@pytest.fixture
async def clock(hass, enable_custom_integrations):
    """Also finds our integration, keeps `usb` from this machine's ports, and keeps inputs on loopback."""
    with (
        patch("homeassistant.components.usb.utils.list_serial_ports", return_value=[]),
        patch("homeassistant.components.http.server.DEFAULT_BIND", ["127.0.0.1"]),
        TimeMachine(hass) as machine,
    ):
        yield machine


@pytest.fixture
async def boards(hass, clock):
    """Two boards, by the titles of their entries. Every sample names these ids and ports."""
    with (
        Board("house-board", device="/dev/ttyHOUSE") as house,
        Board("garden-board", device="/dev/ttyGARDEN") as garden,
    ):
        yield {"House": house, "Garden": garden}
        for entry in hass.config_entries.async_entries(DOMAIN):
            if entry.state is ConfigEntryState.LOADED:
                await hass.config_entries.async_unload(entry.entry_id)


@pytest.fixture
def board(boards):
    return boards["House"]


@pytest.fixture
async def room(hass, clock, board):
    """The entry id of a bridge with a desk and a shelf of two pixels each, which are the group Office."""
    entry = await add_bridge(hass, board, "House", room_layout())
    await clock.advance(1)
    return entry.entry_id
