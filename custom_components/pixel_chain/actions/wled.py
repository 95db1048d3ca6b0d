"""The action that imports a WLED board's set-up. It is for admins."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import ATTR_CONFIG_ENTRY_ID, CONF_ADDRESS
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers.service import async_get_config_entry, async_register_admin_service

from ..const import DOMAIN
from ..core.errors import translated
from ..engine.model.errors import InputError
from ..engine.model.layout import MAX_OUTPUTS
from ..engine.parsing.typed import is_blank, parse_flag, parse_whole
from ..home import get_home
from ..wled.board import async_fetch_files, parse_address
from ..wled.destination import async_board_itself, existing_bridge
from ..wled.importing import WledImport
from ..wled.planning.files import MAX_PALETTES, WledFiles
from ..wled.wording import as_answer
from .schema import Field, action_schema, optional, read_text

_FILES = ("config", "presets", "ledmap", "palettes")


def register(hass: HomeAssistant) -> None:
    fields = {
        ATTR_CONFIG_ENTRY_ID: optional(read_text),
        CONF_ADDRESS: optional(lambda value, label: None if is_blank(value) else parse_address(value, label)),
        # A file may be long, so it is read off the event loop.
        **dict.fromkeys(_FILES, optional(lambda value, _: value)),
        "first_output": optional(lambda value, label: parse_whole(value, label, 1, MAX_OUTPUTS)),
        "keep_mine": Field(parse_flag, default=False),
        "apply": Field(parse_flag, default=False),
    }
    schema = action_schema(hass, "import_wled", fields)
    async_register_admin_service(hass, DOMAIN, "import_wled", _import, schema, SupportsResponse.OPTIONAL)


async def _import(call: ServiceCall) -> ServiceResponse:
    hass, address, entry_id = call.hass, call.data.get(CONF_ADDRESS), call.data.get(ATTR_CONFIG_ENTRY_ID)
    given = {
        key: value for key in _FILES if not is_blank(value := call.data.get(key)) and value not in ({}, [])
    }
    with translated():
        if given:
            files = await hass.async_add_executor_job(_read_files, given)
        elif address:
            files = await async_fetch_files(hass, address)
        else:
            raise InputError("wled_nothing_given")
        if address and not entry_id:
            destination = await async_board_itself(hass, address)
        else:
            destination = existing_bridge(async_get_config_entry(hass, DOMAIN, entry_id or None))
        options = call.data["keep_mine"], call.data.get("first_output")
        job, is_applied = (
            WledImport(hass, get_home(hass).library, files, destination, *options),
            call.data["apply"],
        )
        outcome = await (job.async_apply() if is_applied else job.async_preview())
    known = {ATTR_CONFIG_ENTRY_ID: outcome.entry.entry_id} if outcome.entry else {}
    return {"applied": is_applied, "bridge": outcome.title, **known, **as_answer(outcome)}


def _read_files(given: Mapping[str, Any]) -> WledFiles:
    files = WledFiles()
    for key, value in given.items():
        for label, content in _palettes(value).items() if key == "palettes" else [(key, value)]:
            files.add(label, content)
    return files


def _palettes(value: object) -> Mapping[str, object]:
    """Take one file, a list of them from `palette0.json` on, or files by their names or numbers."""
    if isinstance(value, list):
        if len(value) > MAX_PALETTES:
            raise InputError("library_full", limit=MAX_PALETTES)
        return {f"palette{number}.json": each for number, each in enumerate(value) if not is_blank(each)}
    if isinstance(value, Mapping) and "palette" not in value:
        return {str(name): each for name, each in value.items()}
    return {"palettes": value}
