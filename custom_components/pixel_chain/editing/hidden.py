"""Unhides the segments of a deleted group. A call to an area skips hidden lights, and so would miss them."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..home import get_home
from ..layout.layouts import TopologyChange
from ..layout.lookup import registered_light
from .editing import is_being_edited


def show_members_of_deleted_groups(hass: HomeAssistant, change: TopologyChange) -> None:
    """Show the hidden segments whose last group has just been deleted."""
    before, topology, entities = change.before, get_home(hass).topology, er.async_get(hass)
    members = set[str]()
    for group_id in before.groups.keys() - topology.groups.keys():
        entry = hass.config_entries.async_get_entry(before.bridge_of[group_id])
        # A layout document says for itself what is hidden.
        if not (entry and is_being_edited(entry)):
            members.update(before.members[group_id])
    for member in members:
        if member in topology.segments and not topology.groups_of[member]:
            light = registered_light(hass, member)
            if light and light.hidden:
                entities.async_update_entity(light.entity_id, hidden_by=None)
