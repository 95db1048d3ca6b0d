"""Removing many lights without holding the event loop: Home Assistant needs about 1 ms for each."""

import asyncio
from collections.abc import Iterable
from itertools import batched

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant

from ..const import SUBENTRY_GROUP, SUBENTRY_SEGMENT
from ..layout.subentries import SubentryChanges, apply_changes

_IN_A_TURN = 32


async def async_remove_lights(hass: HomeAssistant, entry: ConfigEntry, item_ids: Iterable[str]) -> None:
    """If the segments and groups among these items are many, remove them ahead of the rest of a change.

    The caller applies the whole change as soon as this returns, so the bridge never shows a part of it.
    """
    lights = [
        item_id
        for item_id in item_ids
        if (subentry := entry.subentries.get(item_id))
        and subentry.subentry_type in (SUBENTRY_SEGMENT, SUBENTRY_GROUP)
    ]
    if len(lights) <= _IN_A_TURN or entry.state is not ConfigEntryState.LOADED:
        return
    async with entry.runtime_data.reconciling:
        for some in batched(lights, _IN_A_TURN, strict=False):
            if hass.config_entries.async_get_entry(entry.entry_id):
                apply_changes(hass, entry, SubentryChanges([], list(some)))
                await asyncio.sleep(0)
