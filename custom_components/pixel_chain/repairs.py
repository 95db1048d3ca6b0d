"""The repairs that have a dialog."""

from dataclasses import replace
from typing import Any

from homeassistant.components.repairs import ConfirmRepairFlow, RepairsFlow, RepairsFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import AbortFlow
import probatio

from .core.errors import as_markdown, sentence
from .editing.change import Change
from .editing.commit import get_editor
from .engine.document.names import is_light_id
from .engine.model.errors import PixelChainError
from .engine.model.layout import Layout
from .home import get_home
from .hubs.hub import Hub
from .hubs.issues import SEGMENTS_LOST, listed_lights, lost_segments
from .layout.subentries import layout_of


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any] | None
) -> RepairsFlow:
    if issue_id.startswith(SEGMENTS_LOST):
        return LostSegmentsFlow(issue_id.removeprefix(f"{SEGMENTS_LOST}_"))
    return ConfirmRepairFlow()


class LostSegmentsFlow(RepairsFlow):
    """Asks, and then deletes the segments that lie only on deleted chains, and the groups left empty."""

    def __init__(self, entry_id: str) -> None:
        self._entry_id = entry_id
        self._asked: list[str] = []

    @property
    def _hub(self) -> Hub:
        if (hub := get_home(self.hass).hubs.get(self._entry_id)) is None:
            raise AbortFlow("entry_not_loaded")
        return hub

    async def async_step_init(self, user_input: object = None) -> RepairsFlowResult:
        return await self.async_step_confirm()

    async def async_step_confirm(self, user_input: object = None) -> RepairsFlowResult:
        if user_input is not None:
            try:
                await get_editor(self.hass).async_commit(self._async_without_asked)
            except PixelChainError as error:
                reason = {"reason": as_markdown(sentence(error))}
                return self.async_abort(reason="refused", description_placeholders=reason)
        hub = self._hub
        if not (lost := lost_segments(hub.entry, hub.layout)):
            return self.async_create_entry(data={})
        placeholders = {"segments": listed_lights(self.hass, hub.entry, lost)}
        self._asked = self._leftovers(hub.layout)
        if not self._asked:
            # An abort leaves the repair in the list.
            return self.async_abort(reason="partly_lost", description_placeholders=placeholders)
        placeholders["lights"] = listed_lights(self.hass, hub.entry, self._asked)
        return self.async_show_form(
            step_id="confirm", data_schema=probatio.Schema({}), description_placeholders=placeholders
        )

    def _leftovers(self, layout: Layout) -> list[str]:
        segments = [
            segment_id
            for segment_id in lost_segments(self._hub.entry, layout)
            if not any(run.chain in layout.chains for run in layout.segments[segment_id].runs)
        ]
        gone = set(segments)
        staying = get_home(self.hass).topology.segments.keys() - gone
        return segments + [
            group.id
            for group in layout.groups.values()
            if gone.intersection(group.segments)
            and not any(member in staying or is_light_id(member) for member in group.segments)
        ]

    async def _async_without_asked(self) -> Change:
        """Delete only what the dialog has named, and what is still left over."""
        entry = self._hub.entry
        layout = layout_of(entry)
        gone = set(self._asked).intersection(self._leftovers(layout))
        kept = {key: segment for key, segment in layout.segments.items() if key not in gone}
        return Change({entry.entry_id: replace(layout, segments=kept)})
