"""`save_`, `rename_` and `delete_` for every kind of the library."""

from collections.abc import Awaitable, Callable
from functools import partial
import logging
from typing import Any, cast

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse

from ..const import DOMAIN
from ..control.scene_usage import SceneName, scenes_using
from ..editing.commit import get_editor
from ..home import get_home
from ..library.collection import Kind, SaveField
from ..library.contents import Contents, LibraryChange
from ..library.library import KINDS
from .schema import Field, action_schema, labelled, read_text

_LOGGER = logging.getLogger(__name__)

_NEW_NAME = "new_name"
_TEXT = Field(read_text, required=True)


def register(hass: HomeAssistant) -> None:
    for kind in KINDS:
        if not kind.fields:
            continue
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
    home = get_home(call.hass)

    def save(contents: Contents) -> Contents:
        return contents.with_lists({kind.key: [fields]}, None)

    def check(change: LibraryChange) -> None:
        for name, saved in change.items.get(kind.key, {}).items():
            kind.check_layouts(
                home.topology.layouts.values(), home.library.collection(kind.key).items, name, saved.item
            )

    with labelled(call):
        fields = await kind.async_prepare(call.hass, call.data)
        await home.library.async_edit(save, check)


async def _rename(kind: Kind[Any], call: ServiceCall) -> None:
    hass, library = call.hass, get_home(call.hass).library
    with labelled(call):
        await library.async_edit(
            lambda now: now.with_renamed(kind.key, call.data[CONF_NAME], call.data[_NEW_NAME])
        )
    items = library.collection(kind.key).items
    layouts = get_home(hass).topology.layouts.values()
    # The new name goes on disk first, so that no power cut leaves a segment with an unknown map.
    if any(kind.followed(layout, items) != layout for layout in layouts) and await library.async_save():
        with labelled(call):
            await get_editor(hass).async_follow_renames()


async def _delete(kind: Kind[Any], call: ServiceCall) -> ServiceResponse:
    home, typed = get_home(call.hass), call.data[CONF_NAME]
    scenes: list[SceneName] = []

    def check(_: LibraryChange) -> None:
        collection = home.library.collection(kind.key)
        name = collection.existing(typed)
        kind.check_layouts(home.topology.layouts.values(), collection.items, name, None)
        scenes.extend(scenes_using(call.hass, home.library, collection, name, home.permissions.caller(None)))

    with labelled(call):
        await home.library.async_edit(lambda now: now.with_deleted(kind.key, typed), check)
    if scenes:
        listed = ", ".join(scene["name"] for scene in scenes)
        _LOGGER.warning("The %s %s is deleted, but these scenes use it: %s", kind.singular, typed, listed)
    return cast(ServiceResponse, {"scenes": scenes}) if call.return_response else None
