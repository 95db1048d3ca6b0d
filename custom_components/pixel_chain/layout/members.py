"""Members that a restored group waits for, because their own bridge has not been restored yet.

Such a group holds the member's entity id in place of its segment's id, until a segment has that entity id.
"""

from dataclasses import replace

from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..engine.document.names import is_light_id
from ..engine.model.layout import Layout
from .registries import segment_lights
from .subentries import layout_of, write_layout


def awaited_lights(layout: Layout) -> set[str]:
    """Return the entity ids that a layout's groups wait for."""
    members = set().union(*(group.segments for group in layout.groups.values()))
    return {member for member in members if member.startswith("light.")}


@callback
def link_awaited_members(hass: HomeAssistant) -> None:
    """In every bridge's groups and inputs, replace each entity id that a segment has by its id."""
    for entry in hass.config_entries.async_entries(DOMAIN):
        layout = layout_of(entry)
        shown_on = {item.light for item in layout.inputs.values() if item.light and is_light_id(item.light)}
        if not (awaited := awaited_lights(layout) | shown_on):
            continue
        found = {light: segment_id for segment_id, light in segment_lights(hass).items() if light in awaited}
        if found:
            groups = {
                key: replace(group, segments=tuple(dict.fromkeys(found.get(m, m) for m in group.segments)))
                for key, group in layout.groups.items()
            }
            inputs = {
                key: replace(item, light=found.get(item.light or "", item.light))
                for key, item in layout.inputs.items()
            }
            write_layout(hass, entry, replace(layout, groups=groups, inputs=inputs))


@callback
def link_members_after_renames(hass: HomeAssistant) -> None:
    """Let the user supply an awaited member by giving a segment its entity id."""

    @callback
    def is_renamed_light(data: er.EventEntityRegistryUpdatedData) -> bool:
        return "old_entity_id" in data and data["entity_id"].startswith("light.")

    @callback
    def link(_: Event[er.EventEntityRegistryUpdatedData]) -> None:
        link_awaited_members(hass)

    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, link, event_filter=is_renamed_light)
