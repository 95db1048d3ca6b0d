"""Keeping groups, inputs and buttons pointed at the right lights, and centres at their LEDs, on every bridge.

One that waits for a light of a bridge that is not yet restored holds its entity id in place of its id,
until a segment has that entity id.
"""

from collections.abc import Mapping
from dataclasses import replace

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..engine.document.centres import AllLights, followed_centre
from ..engine.document.names import awaited_members, is_awaiting, is_light_id
from ..engine.model.errors import InputError
from ..engine.model.layout import Group, Layout, Segment
from ..engine.state.topology import Topology
from ..layout.registries import registered_light
from ..layout.subentries import changes_for
from .change import Change


def with_references_followed(
    before: Mapping[str, Layout], change: Change, lights: Mapping[str, str]
) -> dict[str, Layout]:
    """Return all layouts as a change leaves them. `lights` has the segments' entity ids.

    A group loses the members that are deleted, and is itself deleted with its last one.
    """
    after = {**before, **change.layouts}
    had = {key for layout in before.values() for key in layout.segments}
    staying = {key for layout in after.values() for key in layout.segments}
    heirs: dict[str, list[str]] = {key: [] for key in had - staying}
    heirs |= {light: [key] for key, light in lights.items() if key in staying and light != key}
    heirs |= change.heirs
    formers = {key: group for layout in before.values() for key, group in layout.groups.items()}

    def groups(layout: Layout) -> dict[str, Group]:
        kept = {}
        for key, group in layout.groups.items():
            if not heirs.keys().isdisjoint(group.segments):
                members = (heir for member in group.segments for heir in heirs.get(member, [member]))
                group = replace(group, segments=tuple(dict.fromkeys(members)))
            is_alive = any(member in staying or is_light_id(member) for member in group.segments)
            if is_alive or key not in formers or had.isdisjoint(formers[key].segments):
                kept[key] = group
        return kept

    def followed(light: str) -> str:
        if light in staying:
            return light
        return change.successors.get(light) or next(iter(heirs.get(light, ())), light)

    after = {key: replace(each, groups=groups(each)).with_lights(followed) for key, each in after.items()}
    return _with_centres_followed(before, after, change)


def _with_centres_followed(
    before: Mapping[str, Layout], after: Mapping[str, Layout], change: Change
) -> dict[str, Layout]:
    """A centre that a form or a document gives is checked. Any other stays on its LED."""
    old, new = AllLights(before), AllLights(after)
    predecessors = {successor: key for key, successor in change.successors.items()}

    def followed[T: (Segment, Group)](light: T, bridge: str) -> T:
        key, centre, was = light.id, light.centre, predecessors.get(light.id, light.id)
        is_given = key in change.edited or (change.is_document and bridge in change.layouts)
        if centre is None or (change.is_restore and bridge in change.layouts) or is_awaiting(light):
            return light
        is_same = was in old.items and old.items[was].centre == centre
        if is_same and not is_given:
            # A group that has waited for a member has counted its pixels all along.
            if is_awaiting(old.items[was]) or (not change.splice and old.members(was) == new.members(key)):
                return light
            had = [change.splice.moved(pixel) if change.splice else pixel for pixel in old.pixels(was)]
            return replace(light, centre=followed_centre(centre, had, new.pixels(key)))
        count = new.count(key)
        # Home Assistant's own menu may have deleted a member, which must not block every later change.
        if centre > count and not (is_same and old.count(was) == count):
            raise InputError("centre_past_end", field="centre", item=light.name, count=count, pixel=centre)
        return light

    return {
        bridge: replace(
            layout,
            segments={key: followed(each, bridge) for key, each in layout.segments.items()},
            groups={key: followed(each, bridge) for key, each in layout.groups.items()},
        )
        for bridge, layout in after.items()
    }


def awaited_lights(layout: Layout) -> set[str]:
    """Return the entity ids that a layout's groups, inputs and buttons wait for."""
    shown_on = {item.light for item in layout.light_users.values() if item.light and is_light_id(item.light)}
    return awaited_members(layout) | shown_on


def keep_centres_of_shortened_groups(hass: HomeAssistant, before: Topology, after: Topology) -> None:
    """Renumber the centres of the groups that have lost a member.

    This needs no commit, since it reaches the disk in the same write as the deletion.
    """
    if before.segments.keys() <= after.segments.keys():
        return
    old, new = AllLights(before.layouts), AllLights(after.layouts)
    for bridge, layout in after.layouts.items():
        moved = {
            key: replace(group, centre=followed_centre(group.centre, old.pixels(key), new.pixels(key)))
            for key, group in layout.groups.items()
            if group.centre
            and not is_awaiting(group)
            and key in old.items
            and old.count(key) > new.count(key)
        }
        if moved:
            entry = hass.config_entries.async_get_known_entry(bridge)
            for each in changes_for(entry, replace(layout, groups=layout.groups | moved)).written:
                subentry = entry.subentries[each["subentry_id"]]
                hass.config_entries.async_update_subentry(entry, subentry, data=each["data"])


def show_members_of_deleted_groups(hass: HomeAssistant, before: Topology, after: Topology) -> None:
    """Show the hidden segments whose last group has gone. A call to an area skips hidden lights."""
    for member in {
        each for key in before.groups.keys() - after.groups.keys() for each in before.members[key]
    }:
        if member in after.segments and not after.groups_of[member]:
            light = registered_light(hass, member)
            if light and light.hidden:
                er.async_get(hass).async_update_entity(light.entity_id, hidden_by=None)
