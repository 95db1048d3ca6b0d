"""The actions of a whole bridge: its layout and its frame."""

from collections.abc import Mapping
import logging

from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers.service import async_get_config_entry, async_register_admin_service

from ..const import DOMAIN
from ..core.errors import translated
from ..editing.documents import async_set_layout, layout_document
from ..engine.model.errors import InputError
from ..engine.parsing.typed import short_repr
from ..home import get_home
from ..hubs.hub import Hub, PixelChainConfigEntry
from ..layout.registries import relay_entity_id
from .schema import Field, action_schema, read_text

_LOGGER = logging.getLogger(__name__)

_BRIDGE = {ATTR_CONFIG_ENTRY_ID: Field(read_text)}


def register(hass: HomeAssistant) -> None:
    for action, handler in (("get_layout", _get_layout), ("get_frame", _get_frame)):
        schema = action_schema(hass, action, _BRIDGE)
        hass.services.async_register(DOMAIN, action, handler, schema, SupportsResponse.ONLY)
    schema = action_schema(hass, "set_layout", _BRIDGE | {"layout": Field(_read_layout, required=True)})
    async_register_admin_service(hass, DOMAIN, "set_layout", _set_layout, schema, SupportsResponse.OPTIONAL)


def _read_layout(value: object, label: str) -> object:
    """Check only the type. The rest depends on the bridge's present layout."""
    if not isinstance(value, Mapping | str):
        raise InputError("not_a_layout", value=short_repr(value or ""))
    return value


def _hub(call: ServiceCall) -> Hub:
    entry_id = call.data.get(ATTR_CONFIG_ENTRY_ID)
    entry: PixelChainConfigEntry = async_get_config_entry(call.hass, DOMAIN, entry_id)
    return entry.runtime_data


async def _async_readable_hub(call: ServiceCall) -> Hub:
    """Return the bridge, if the caller may read all its lights."""
    hub = _hub(call)
    caller = await get_home(call.hass).permissions.async_get_caller(call.context)
    caller.require_read((*hub.layout.segments, *hub.layout.groups))
    return hub


async def _get_layout(call: ServiceCall) -> ServiceResponse:
    hub = await _async_readable_hub(call)
    caller = await get_home(call.hass).permissions.async_get_caller(call.context)
    caller.require_read_of_library()
    relays = (relay_entity_id(call.hass, supply) for supply in hub.layout.supplies.values())
    caller.require_read_of_entities(filter(None, relays))
    layout = layout_document(call.hass, hub.entry)
    layout.update(get_home(call.hass).library.document(names_of=caller.readable_names))
    return {"layout": layout}


async def _get_frame(call: ServiceCall) -> ServiceResponse:
    hub = await _async_readable_hub(call)
    caller = await get_home(call.hass).permissions.async_get_caller(call.context)
    caller.require_read_of_entities(set[str]().union(*hub.player.entities_in_frame().values()))
    frame = hub.shown_frame()
    return {"outputs": {str(output): frame[output].hex() for output in sorted(frame)}}


async def _set_layout(call: ServiceCall) -> ServiceResponse:
    hub = _hub(call)
    with translated():
        consequences = await async_set_layout(call.hass, hub.entry, call.data["layout"])
    deleted = [*consequences.lights_deleted, *consequences.groups_emptied]
    if names := ", ".join(light.name for light in deleted):
        _LOGGER.warning("The new layout of %s has deleted these lights: %s", hub.entry.title, names)
    return {"deleted": [{"name": light.name, "entity_id": light.entity_id} for light in deleted]}
