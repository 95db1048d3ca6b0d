"""Moving in from a WLED board: its files, where its set-up is to go, and a preview."""

from dataclasses import replace
from typing import Any

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.config_entries import ConfigFlow
from homeassistant.const import CONF_ADDRESS, CONF_DEVICE
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector
import probatio
from yarl import URL

from ..bridge.links import is_foreign
from ..const import DOMAIN
from ..core.errors import as_markdown, sentence
from ..engine.model.errors import InputError, PixelChainError
from ..engine.parsing.typed import is_blank
from ..home import async_ensure_home, get_home
from ..hubs.port_claims import typed_device
from ..wled.board import async_fetch_files, parse_address
from ..wled.destination import Destination, async_board_itself, async_new_bridge, existing_bridge
from ..wled.importing import Outcome, OutdatedPreviewError, WledImport
from ..wled.planning.files import MAX_FILE_BYTES, WledFiles
from ..wled.planning.report import Section, Thing
from ..wled.wording import as_preview, as_text
from .firmware_file import firmware_links
from .form import Dropdown, Fields, FormFlow, Result, Text, Values, collapsed, flattened, options
from .probes import async_free_port

_UPLOADS = ("config", "presets", "ledmap", "palette_1", "palette_2", "palette_3")
_BOARD, _NEW_BRIDGE, _FREE = "board", "new_bridge", "free"
_OF_THE_BRIDGE = (Thing.BRIDGE, Thing.CHAIN, Thing.SUPPLY, Thing.SEGMENT, Thing.GROUP)


def _read_uploads(hass: HomeAssistant, file_ids: list[str]) -> WledFiles:
    """Take all the uploads before reading any: one that is left over would stay on disk."""
    contents = []
    for file_id in file_ids:
        try:
            with process_uploaded_file(hass, file_id) as path, path.open("rb") as file:
                contents.append((path.name, file.read(MAX_FILE_BYTES + 1)))
        except ValueError:
            raise InputError("backup_upload_gone") from None
    files = WledFiles()
    for name, content in contents:
        files.add(name, content)
    return files


def _refusal(error: PixelChainError | None) -> InputError | None:
    """A form can show only the errors that it lists, and an import can have any. So wrap it in one."""
    return InputError("wled_refused", reason=sentence(error)) if error else None


class WledSteps(FormFlow, ConfigFlow):
    """Nothing changes until the preview is accepted."""

    _wled_address: URL | None
    _wled_files: WledFiles
    _import: WledImport
    _preview: Outcome

    async def async_step_wled(self, user_input: Values | None = None) -> Result:
        # Our messages are loaded with the integration, which has not started if this is its first bridge.
        await async_ensure_home(self.hass)
        given, error = flattened(user_input or {}, "files"), None
        if user_input is not None:
            try:
                await self._async_take_files(given)
                return await self.async_step_wled_destination()
            except PixelChainError as failure:
                error = failure
        upload = selector.FileSelector(selector.FileSelectorConfig(accept=".json,.txt"))
        fields: Fields = {
            probatio.Optional(CONF_ADDRESS): Text(),
            probatio.Optional("files"): collapsed({probatio.Optional(key): upload for key in _UPLOADS}),
        }
        # An upload can be read only once, so only the address is filled in again.
        return self.show("wled", fields, {CONF_ADDRESS: given.get(CONF_ADDRESS, "")}, _refusal(error))

    async def _async_take_files(self, given: Values) -> None:
        uploads = [file_id for key in _UPLOADS if (file_id := given.get(key))]
        if uploads:
            self._wled_files = await self.hass.async_add_executor_job(_read_uploads, self.hass, uploads)
        typed = given.get(CONF_ADDRESS)
        self._wled_address = None if is_blank(typed) else parse_address(typed, CONF_ADDRESS)
        if uploads:
            return
        if not self._wled_address:
            raise InputError("wled_nothing_given")
        self._wled_files = await async_fetch_files(self.hass, self._wled_address)

    async def async_step_wled_destination(self, user_input: Values | None = None) -> Result:
        bridges, error = (
            {each.entry_id: each for each in self.hass.config_entries.async_loaded_entries(DOMAIN)},
            None,
        )
        if user_input is not None:
            try:
                if (choice := user_input["destination"]) in bridges:
                    return await self._async_preview(existing_bridge(bridges[choice]))
                if choice == _NEW_BRIDGE:
                    return await self.async_step_wled_port()
                if choice == _BOARD and self._wled_address:
                    return await self._async_preview(await async_board_itself(self.hass, self._wled_address))
                if choice == _BOARD:
                    return await self.async_step_wled_address()
            except PixelChainError as failure:
                error = failure
        labels = {_BOARD: _BOARD, _NEW_BRIDGE: _NEW_BRIDGE} | {
            key: each.title for key, each in bridges.items()
        }
        config = selector.SelectSelectorConfig(
            options=options(labels), mode=selector.SelectSelectorMode.LIST, translation_key="wled_destination"
        )
        fields: Fields = {probatio.Required("destination", default=_BOARD): selector.SelectSelector(config)}
        return self.show("wled_destination", fields, user_input, _refusal(error))

    async def async_step_wled_address(self, user_input: Values | None = None) -> Result:
        error = None
        if user_input is not None:
            try:
                address = parse_address(user_input[CONF_ADDRESS], CONF_ADDRESS)
                return await self._async_preview(await async_board_itself(self.hass, address))
            except PixelChainError as failure:
                error = failure
        return self.show(
            "wled_address", {probatio.Required(CONF_ADDRESS): Text()}, user_input, _refusal(error)
        )

    async def async_step_wled_port(self, user_input: Values | None = None) -> Result:
        error = None
        if user_input is not None:
            try:
                await async_free_port(device := typed_device(user_input[CONF_DEVICE]))
                return await self._async_preview(await async_new_bridge(self.hass, device))
            except PixelChainError as failure:
                error = failure
        fields: Fields = {probatio.Required(CONF_DEVICE): selector.SerialPortSelector()}
        return self.show("wled_port", fields, user_input, _refusal(error), **firmware_links(self.hass))

    async def _async_preview(self, destination: Destination) -> Result:
        library = get_home(self.hass).library
        self._import = WledImport(self.hass, library, self._wled_files, destination)
        self._preview = await self._import.async_preview()
        return await self.async_step_wled_preview()

    async def async_step_wled_preview(self, user_input: Values | None = None) -> Result:
        error: PixelChainError | None = None
        if user_input is not None:
            output = user_input.get("first_output", _FREE)
            self._import = replace(
                self._import,
                keep_mine=user_input.get("keep_mine", False),
                first_output=None if output == _FREE else int(output),
            )
            try:
                if result := await self._async_import():
                    return result
                self._preview, error = await self._import.async_preview(), InputError("wled_preview_changed")
            except PixelChainError as failure:
                error = _refusal(failure)
        bridge, text = as_markdown(self._preview.title), as_preview(self._preview, as_markdown)
        return self.show("wled_preview", self._preview_fields(), error=error, bridge=bridge, report=text)

    async def _async_import(self) -> Result | None:
        try:
            report = (await self._import.async_apply(self._preview)).report
        except OutdatedPreviewError:
            return None
        return self.async_abort(
            reason="wled_imported" if report.changes_anything else "wled_nothing_imported",
            description_placeholders={"to_do": as_text(report, as_markdown, [Section.TO_DO])},
        )

    def _preview_fields(self) -> Fields:
        """Offer only the choices that make a difference."""
        job, fields = self._import, dict[Any, Any]()
        chains = {chain.output: chain.name for chain in job.destination.layout.chains.values()}
        if chains and job.files.config and not is_foreign(job.destination.device):
            labels = {_FREE: _FREE} | {
                str(number): f"{number}: {chains.get(number, '-')}" for number in job.destination.info.outputs
            }
            key = probatio.Required("first_output", default=str(job.first_output or _FREE))
            fields[key] = Dropdown(labels, "wled_first_output")
        replaced = (line.thing for line in self._preview.report.lines if line.section is Section.REPLACED)
        if job.keep_mine or any(thing not in _OF_THE_BRIDGE for thing in replaced):
            fields[probatio.Optional("keep_mine", default=job.keep_mine)] = selector.BooleanSelector()
        return fields
