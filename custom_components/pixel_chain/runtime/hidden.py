"""Segments are hidden so that their group stands for them. Without it, their area would light nothing."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..engine.state.topology import Topology
from .editing import is_being_edited
from .home import get_home


def show_members_of_deleted_groups(hass: HomeAssistant, before: Topology) -> None:
    """Show the hidden segments whose last group has just been deleted."""
    topology, entities = get_home(hass).topology, er.async_get(hass)
    members = set[str]()
    for group_id in before.groups.keys() - topology.groups.keys():
        entry = hass.config_entries.async_get_entry(before.bridge_of[group_id])
        # A layout document says for itself what is hidden.
        if not (entry and is_being_edited(entry)):
            members.update(before.members[group_id])
    for member in members:
        if member in topology.segments and not topology.groups_of[member]:
            light = entities.async_get(entities.async_get_entity_id(Platform.LIGHT, DOMAIN, member) or "")
            if light and light.hidden:
                entities.async_update_entity(light.entity_id, hidden_by=None)
