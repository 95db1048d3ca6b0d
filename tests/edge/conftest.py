"""A Home Assistant in this process, with boards on ports in this process."""

import os
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryState
from homeassistant.util.ulid import ulid_now
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.engine.document.checks import check_layout
from custom_components.pixel_chain.engine.document.read import read_document
from custom_components.pixel_chain.engine.document.text import load_text
from custom_components.pixel_chain.engine.model.layout import Layout
from custom_components.pixel_chain.layout.subentries import subentries_of
from tests.support.board import Board
from tests.support.plug import add_plug
from tests.support.time_machine import TimeMachine


def subentries_for(document):
    """Return the subentries of a fresh entry with this layout."""
    document = load_text(document) if isinstance(document, str) else document
    layout, _ = read_document(document, Layout(), ulid_now, {})
    check_layout(layout, Layout())
    return list(subentries_of(layout))


@pytest.fixture(autouse=True)
def _integration(enable_custom_integrations):
    """Find our integration, and keep `usb` from looking at this machine's ports. Inputs stay on loopback."""
    with (
        patch("homeassistant.components.usb.utils.list_serial_ports", return_value=[]),
        patch("homeassistant.components.http.server.DEFAULT_BIND", ["127.0.0.1"]),
        # Home Assistant empties this folder, so tests that run side by side must not share it.
        patch("homeassistant.components.file_upload.TEMP_DIR_NAME", f"pixel-chain-uploads-{os.getpid()}"),
    ):
        yield


@pytest.fixture
def board():
    with Board() as board:
        yield board


@pytest.fixture
def second_board():
    with Board() as board:
        yield board


@pytest.fixture
def old_board():
    """A bridge that can't play ahead, as with firmware 1.0.0. Ask for it before `add_bridge`."""
    with Board(plays_ahead=False) as board:
        yield board


@pytest.fixture
async def clock(hass):
    """Time stands still, until `await clock.advance(seconds)`. Ask for it before a bridge is added."""
    with TimeMachine(hass) as machine:
        yield machine


@pytest.fixture
async def plug(hass, clock):
    return await add_plug(hass)


@pytest.fixture
async def add_bridge(hass, board, second_board):
    """Return what adds a bridge with a layout document, on `board` unless another is given.

    It asks for both boards, so that they outlive their entries.
    """
    default_board = board

    async def add(document, board=None, *, title="Bridge", options=None):
        board = board or default_board
        entry = MockConfigEntry(
            domain=DOMAIN,
            title=title,
            unique_id=board.id,
            data={"device": board.device},
            options=options or {},
            subentries_data=subentries_for(document),
        )
        entry.add_to_hass(hass)
        assert await hass.config_entries.async_setup(entry.entry_id)
        await hass.async_block_till_done()
        return entry

    yield add
    for entry in hass.config_entries.async_entries(DOMAIN):
        if entry.state is ConfigEntryState.LOADED:
            await hass.config_entries.async_unload(entry.entry_id)
