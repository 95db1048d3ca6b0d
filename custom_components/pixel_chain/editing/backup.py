"""Making a backup of the whole home."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import replace
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant

from ..bridge.link import without_secrets
from ..const import DOMAIN
from ..core.store import Json
from ..engine.document.backup import Backup, SavedBridge, write_backup
from ..engine.document.names import is_light_id
from ..engine.document.write import write_document
from ..engine.model.layout import Group, Input
from ..home import get_home
from ..layout.registries import light_names, segment_lights, with_registry_values
from ..layout.registry_settings import USUAL_DEVICE, USUAL_ENTITY, Registries
from ..layout.subentries import layout_of
from ..library.known_lights import known_lights


async def async_backup_document(hass: HomeAssistant, *, with_keys: bool = False) -> dict[str, Any]:
    """Return every bridge and the library. Keys and passwords in addresses are left out, unless asked for."""
    # Groups name the segments of other bridges by entity id, so make one up where the entity was deleted.
    lights = {
        segment_id: light if is_light_id(light) else f"light.{segment_id.lower()}"
        for segment_id, light in segment_lights(hass).items()
    }
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    bridges = [_bridge(hass, entry, lights, with_keys) for entry in entries]
    registries = Registries(hass)
    entities = {
        key: _unusual(registries.settings(each), USUAL_ENTITY) for key, each in registries.entities.items()
    }
    devices = {
        key: _unusual(registries.settings(each), USUAL_DEVICE) for key, each in registries.devices.items()
    }
    library = await hass.async_add_executor_job(get_home(hass).library.backup, known_lights(hass, (), lights))
    return write_backup(Backup(bridges, dict(library), entities, devices))


def _unusual(settings: Json, usual: Json) -> Json:
    return {key: value for key, value in settings.items() if key not in usual or usual[key] != value}


def _bridge(hass: HomeAssistant, entry: ConfigEntry, lights: dict[str, str], with_keys: bool) -> SavedBridge:
    home, layout = get_home(hass), layout_of(entry)
    return SavedBridge(
        id=entry.entry_id,
        name=entry.title,
        board=entry.unique_id or entry.entry_id,
        device=entry.data[CONF_DEVICE] if with_keys else without_secrets(entry.data[CONF_DEVICE]),
        options=deepcopy(dict(entry.options)),
        disabled=entry.disabled_by is not None,
        layout=_layout(hass, entry, lights),
        inputs_off=[item.name for key, item in layout.inputs.items() if key in home.inputs.switched_off],
        former_group_names=_former_names(layout.groups, home.topology.names),
        former_input_names=_former_names(layout.inputs, home.topology.names),
    )


def _former_names(items: Mapping[str, Group | Input], had: Mapping[str, list[str]]) -> dict[str, list[str]]:
    return {
        item.name: former
        for key, item in items.items()
        if (former := [name for name in had.get(key, ()) if name != item.name])
    }


def _layout(hass: HomeAssistant, entry: ConfigEntry, lights: dict[str, str]) -> dict[str, Any]:
    """Return a layout document that spells out what a restore would otherwise leave as it finds it."""
    layout = with_registry_values(hass, entry, layout_of(entry))
    names = {
        item_id: replace(each, entity_id=lights.get(item_id, each.entity_id))
        for item_id, each in light_names(hass, entry, layout, always_entity_id=True).items()
    }
    document = write_document(layout, lights, names)
    for segment in document["segments"]:
        segment.setdefault("hidden", False)
    return document
