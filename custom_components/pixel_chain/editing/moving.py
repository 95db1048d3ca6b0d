"""Moving a segment to another bridge. It keeps its id, and with that its entity, its look and its groups."""

from collections.abc import Callable
from dataclasses import replace

from homeassistant.core import HomeAssistant

from ..engine.model.errors import InputError
from ..engine.model.layout import Layout
from ..hubs.hub import PixelChainConfigEntry
from ..layout.subentries import SubentryChanges, changes_for, layout_of
from .editing import Edit, async_checked, async_commit, edit_locks
from .journal import LayoutChange


async def async_move_segment(
    hass: HomeAssistant,
    segment_id: str,
    source: PixelChainConfigEntry,
    target: PixelChainConfigEntry,
    edit: Edit,
    is_accepted: Callable[[Layout], bool],
) -> bool:
    """Move a segment, all or nothing, unless `is_accepted` refuses the target's new layout.

    `edit` gets the target's layout with the segment in it, and must give the segment its new pixels.
    """

    def place(layout: Layout) -> Layout:
        segment = layout_of(source).segments.get(segment_id)
        if segment is None or not hass.config_entries.async_get_entry(source.entry_id):
            raise InputError("segment_not_movable")
        return edit(replace(layout, segments=layout.segments | {segment_id: segment}))

    async with edit_locks(source, target):
        while True:
            layout = await async_checked(hass, target, place)
            if not is_accepted(layout):
                return False
            changes = [
                LayoutChange(target.entry_id, changes_for(target, layout), {}, {}),
                LayoutChange(source.entry_id, SubentryChanges([], [segment_id]), {}, {}),
            ]
            if await async_commit(hass, changes, {each: layout_of(each) for each in (source, target)}):
                return True
