"""Changing a bridge's layout: checked first, and then applied whole."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from typing import Any
from weakref import WeakKeyDictionary

from homeassistant.config_entries import (
    ConfigEntry,
    ConfigEntryState,
)
from homeassistant.core import HomeAssistant
from homeassistant.util.ulid import ulid_now

from ..const import DOMAIN
from ..engine.document.checks import check_layout
from ..engine.document.read import read_document
from ..engine.document.text import load_text
from ..engine.document.write import write_document
from ..engine.model.errors import InputError
from ..engine.model.layout import Layout
from ..storage.subentries import layout_of, write_layout
from .fitting import async_check_change
from .home import get_home
from .hub import PixelChainConfigEntry
from .registries import as_placed, segment_lights, update_placing, with_area_names, with_entry_ids

type Edit = Callable[[Layout], Layout]

_EDIT_LOCKS: WeakKeyDictionary[ConfigEntry, asyncio.Lock] = WeakKeyDictionary()


def layout_document(hass: HomeAssistant, entry: ConfigEntry) -> dict[str, Any]:
    """Return the layout as a document, without presets."""
    return write_document(as_placed(hass, entry, layout_of(entry)), segment_lights(hass))


async def async_set_layout(hass: HomeAssistant, entry: PixelChainConfigEntry, document: object) -> None:
    """Apply a document, given as an object or as text, or import WLED's segments. All or nothing."""
    presets: object = None

    def read(current: Layout) -> Layout:
        nonlocal presets
        layout, presets = read_document(
            document, as_placed(hass, entry, current), ulid_now, segment_lights(hass)
        )
        return with_area_names(hass, layout)

    async with _edit_lock(entry):
        if isinstance(document, str):
            document = await hass.async_add_executor_job(load_text, document)
        layout = await _async_checked(hass, entry, read)
        if presets:
            home_presets = get_home(hass).library.presets
            home_presets.add(home_presets.parse(presets))
        update_placing(hass, entry, layout)
        write_layout(hass, entry, layout)
        await entry.runtime_data.async_reconcile()


async def async_edit_layout(hass: HomeAssistant, entry: PixelChainConfigEntry, edit: Edit) -> None:
    """Apply a change to whatever the layout is once earlier changes are done. All or nothing."""
    async with checked_edit(hass, entry, edit) as layout:
        write_layout(hass, entry, layout)
        await entry.runtime_data.async_reconcile()


@asynccontextmanager
async def checked_edit(
    hass: HomeAssistant, entry: PixelChainConfigEntry, edit: Edit
) -> AsyncIterator[Layout]:
    """Give the checked result of an edit, for the caller to write. Other edits wait meanwhile."""
    async with _edit_lock(entry):
        yield await _async_checked(hass, entry, edit)


def _edit_lock(entry: ConfigEntry) -> asyncio.Lock:
    return _EDIT_LOCKS.setdefault(entry, asyncio.Lock())


async def _async_checked(hass: HomeAssistant, entry: PixelChainConfigEntry, edit: Edit) -> Layout:
    others = [other for other in hass.config_entries.async_entries(DOMAIN) if other is not entry]
    while True:
        current = layout_of(entry)
        layout = with_entry_ids(hass, edit(current), current)
        check_layout(
            layout, current, (group for other in others for group in layout_of(other).groups.values())
        )
        _check_loaded(entry)
        await async_check_change(entry.runtime_data.connection, layout, current)
        _check_loaded(entry)
        # Home Assistant may have deleted or renamed a subentry while the bridge was answering.
        if layout_of(entry) == current:
            return layout


def _check_loaded(entry: ConfigEntry) -> None:
    if entry.state is not ConfigEntryState.LOADED:
        raise InputError("bridge_not_loaded", item=entry.title)
