"""`save_`, `rename_` and `delete_` for every kind of the library."""

from collections.abc import Awaitable, Callable
from functools import partial
import logging
from typing import Any, cast

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse

from ..const import DOMAIN
from ..control.scene_usage import scenes_using
from ..home import get_home
from ..library.collection import Kind, SaveField
from ..library.library import KINDS
from .schema import Field, action_schema, labelled, read_text

_LOGGER = logging.getLogger(__name__)

_NEW_NAME = "new_name"
_TEXT = Field(read_text, required=True)


def register(hass: HomeAssistant) -> None:
    for kind in KINDS:
        for verb, fields, handler, response in (
            ("save", {each.name: _field(each) for each in kind.fields}, _save, SupportsResponse.NONE),
            ("rename", {_NEW_NAME: _TEXT}, _rename, SupportsResponse.NONE),
            ("delete", {}, _delete, SupportsResponse.OPTIONAL),
        ):
            action = f"{verb}_{kind.singular}"
            schema = action_schema(hass, action, {CONF_NAME: _TEXT, **fields})
            hass.services.async_register(DOMAIN, action, partial(_guarded, handler, kind), schema, response)


async def _guarded(
    handler: Callable[[Kind[Any], ServiceCall], Awaitable[ServiceResponse]],
    kind: Kind[Any],
    call: ServiceCall,
) -> ServiceResponse:
    caller = await get_home(call.hass).permissions.async_get_caller(call.context)
    caller.require_right_to_change(kind)
    caller.require_read_of_referenced_entities(call.data)
    if _NEW_NAME in call.data:
        # Under its new name it shows wherever a light or a playlist waits for something of that name.
        caller.require_read_of_referenced_entities({ATTR_EFFECT: call.data[CONF_NAME]})
    if call.return_response:
        # The response names scenes, which other users may not be allowed to read.
        caller.require_admin()
    return await handler(kind, call)


def _field(field: SaveField) -> Field:
    # The kind checks the values, as it does those of a backup.
    read = read_text if field.is_text else lambda value, _label: value
    return Field(read, required=field.required, may_be_empty=not field.required)


async def _save(kind: Kind[Any], call: ServiceCall) -> None:
    collection = get_home(call.hass).library.collection(kind.key)
    with labelled(call):
        parsed = collection.parse([await kind.async_prepare(call.hass, call.data)])
        layouts = get_home(call.hass).topology.layouts.values()
        for name, saved in parsed.items():
            kind.check_layouts(layouts, collection.items, name, saved.item)
        collection.add(parsed)


async def _rename(kind: Kind[Any], call: ServiceCall) -> None:
    collection = get_home(call.hass).library.collection(kind.key)
    with labelled(call):
        collection.rename(call.data[CONF_NAME], call.data[_NEW_NAME])
    await kind.async_renamed(call.hass, collection)


async def _delete(kind: Kind[Any], call: ServiceCall) -> ServiceResponse:
    library = get_home(call.hass).library
    collection = library.collection(kind.key)
    with labelled(call):
        name = collection.existing(call.data[CONF_NAME])
        library.check_unused(collection, name)
        kind.check_layouts(get_home(call.hass).topology.layouts.values(), collection.items, name, None)
        scenes = scenes_using(
            call.hass, library, collection, name, get_home(call.hass).permissions.caller(None)
        )
        collection.delete(name)
    if scenes:
        listed = ", ".join(scene["name"] for scene in scenes)
        _LOGGER.warning("The %s %s is deleted, but these scenes use it: %s", kind.singular, name, listed)
    return cast(ServiceResponse, {"scenes": scenes}) if call.return_response else None
