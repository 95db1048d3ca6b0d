"""The actions that back up and restore the whole home. Both are for admins."""

from collections.abc import Mapping
from functools import partial

from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers.service import async_register_admin_service

from ..const import DOMAIN
from ..core.errors import translated
from ..editing.backup import async_backup_document
from ..editing.commit import get_editor, is_connected
from ..editing.restore import async_read_backup, async_restoring
from ..engine.model.errors import InputError
from ..engine.parsing.typed import parse_flag
from .schema import Field, action_schema


def register(hass: HomeAssistant) -> None:
    schema = action_schema(hass, "get_backup", {"include_keys": Field(parse_flag, default=False)})
    async_register_admin_service(hass, DOMAIN, "get_backup", _get_backup, schema, SupportsResponse.ONLY)
    schema = action_schema(hass, "restore_backup", {"backup": Field(_read_backup, required=True)})
    async_register_admin_service(
        hass, DOMAIN, "restore_backup", _restore_backup, schema, SupportsResponse.OPTIONAL
    )


def _read_backup(value: object, label: str) -> object:
    """Check only the type. Long text is read off the event loop."""
    if not isinstance(value, Mapping | str):
        raise InputError("not_a_backup")
    return value


async def _get_backup(call: ServiceCall) -> ServiceResponse:
    return {"backup": await async_backup_document(call.hass, with_keys=call.data["include_keys"])}


async def _restore_backup(call: ServiceCall) -> ServiceResponse:
    with translated():
        backup = await async_read_backup(call.hass, call.data["backup"])
        _, entries = await get_editor(call.hass).async_commit(partial(async_restoring, call.hass, backup))
    return {
        "bridges": [
            {"config_entry_id": entry.entry_id, "name": entry.title, "connected": is_connected(entry)}
            for entry in entries
        ]
    }
