"""A bridge's layout as a document: `get_layout` and `set_layout`."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.util.ulid import ulid_now

from ..engine.document.kinds import KINDS
from ..engine.document.names import LightNames
from ..engine.document.read import Unreadable, read_document
from ..engine.document.text import load_text
from ..engine.document.write import write_document
from ..engine.model.layout import Group, Layout, Segment
from ..home import get_home
from ..layout.registries import (
    light_entity_ids,
    light_names,
    segment_lights,
    with_area_names,
    with_registry_values,
)
from ..layout.registry_settings import RegistrySettings
from ..layout.subentries import layout_of, unreadable_subentries
from .change import Change
from .commit import get_editor
from .consequences import Consequences


def layout_document(hass: HomeAssistant, entry: ConfigEntry) -> dict[str, Any]:
    """Return the layout as a document, without the library."""
    layout = with_registry_values(hass, entry, layout_of(entry))
    return write_document(layout, segment_lights(hass), light_names(hass, entry, layout))


def unreadable_items(entry: ConfigEntry) -> list[Unreadable]:
    sections = {kind.name: kind.section for kind in KINDS}
    return [
        Unreadable(sections[subentry.subentry_type], item_id, subentry.title)
        for item_id, subentry in unreadable_subentries(entry).items()
    ]


def add_light_settings(registry: RegistrySettings, layout: Layout, names: Mapping[str, LightNames]) -> None:
    """Add what a document that has been read asks of the registries."""
    lights: dict[str, Segment | Group] = {**layout.segments, **layout.groups}
    for key, light in lights.items():
        its = names.get(key, LightNames())
        registry.add_light(
            key,
            area=light.area or "",
            hidden=light.hidden if isinstance(light, Segment) else None,
            entity_id=its.entity_id,
            entity_name=its.entity_name,
            device_name=its.device_name,
        )


async def async_set_layout(hass: HomeAssistant, entry: ConfigEntry, document: object) -> Consequences:
    """Apply a document, given as an object or as text."""

    async def make() -> Change:
        current = with_registry_values(hass, entry, layout_of(entry))
        read = partial(
            read_document,
            await hass.async_add_executor_job(load_text, document) if isinstance(document, str) else document,
            current,
            ulid_now,
            segment_lights(hass),
            unreadable_items(entry),
            library_keys=get_home(hass).library.keys,
            group_lights=light_entity_ids(hass, current.groups),
        )
        layout, extras = await hass.async_add_executor_job(read)
        layout, registry = with_area_names(hass, layout), RegistrySettings()
        add_light_settings(registry, layout, extras.names)
        return Change({entry.entry_id: layout}, library=extras.library, registry=registry, is_document=True)

    return (await get_editor(hass).async_commit(make)).consequences
