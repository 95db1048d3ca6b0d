"""Adding a bridge: its port, then its first chain."""

from typing import override

from homeassistant.config_entries import SOURCE_IGNORE, ConfigEntry, ConfigEntryState, ConfigSubentryFlow
from homeassistant.const import CONF_DEVICE
from homeassistant.core import callback
from homeassistant.helpers import selector
from homeassistant.helpers.service_info.usb import UsbServiceInfo
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util.ulid import ulid_now
import probatio

from .bridge.link import BridgeInfo
from .bridge.links import open_link
from .const import (
    DOMAIN,
    SUBENTRY_BUTTON,
    SUBENTRY_CHAIN,
    SUBENTRY_GROUP,
    SUBENTRY_INPUT,
    SUBENTRY_SEGMENT,
    SUBENTRY_SUPPLY,
)
from .core.errors import message
from .engine.document.checks import check_layout
from .engine.model.errors import PixelChainError
from .engine.model.layout import Layout
from .engine.parsing.typed import free_name
from .flows.button import ButtonFlow
from .flows.chain import ChainFlow
from .flows.chain_form import ChainForm
from .flows.esphome_yaml import EsphomeSteps
from .flows.firmware_file import firmware_links
from .flows.form import Fields, Result, Values
from .flows.group import GroupFlow
from .flows.guide import GuideSteps
from .flows.input import InputFlow
from .flows.options import BridgeOptionsFlow
from .flows.probes import LinkProber, async_free_port
from .flows.reconfigure import ReauthSteps, ReconfigureSteps
from .flows.restore import RestoreSteps, restore_fields, uploaded_backup
from .flows.segment import SegmentFlow
from .flows.supply import SupplyFlow
from .flows.wled import WledSteps
from .hubs.fitting import async_check_new_bridge
from .hubs.port_claims import async_check_unclaimed, typed_device
from .layout.subentries import subentries_of


class PixelChainConfigFlow(
    EsphomeSteps, GuideSteps, ReauthSteps, ReconfigureSteps, RestoreSteps, WledSteps, domain=DOMAIN
):
    """The port is open only while a step needs it, so a forgotten form holds nothing."""

    VERSION = 1

    _device: str
    _board: BridgeInfo

    @staticmethod
    @callback
    @override
    def async_get_options_flow(config_entry: ConfigEntry) -> BridgeOptionsFlow:
        return BridgeOptionsFlow()

    @classmethod
    @callback
    @override
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        return {
            SUBENTRY_CHAIN: ChainFlow,
            SUBENTRY_SEGMENT: SegmentFlow,
            SUBENTRY_GROUP: GroupFlow,
            SUBENTRY_SUPPLY: SupplyFlow,
            SUBENTRY_INPUT: InputFlow,
            SUBENTRY_BUTTON: ButtonFlow,
        }

    async def _async_load_texts(self) -> None:
        """Messages hold labels and other messages, which Home Assistant loads only once there is a bridge."""
        await async_get_translations(self.hass, self.hass.config.language, "config", [DOMAIN])

    @override
    async def async_step_user(self, user_input: Values | None = None) -> Result:
        await self._async_load_texts()
        error = None
        if user_input is not None:
            try:
                if file_id := uploaded_backup(user_input):
                    del user_input["restore"]  # An upload can be read only once.
                    return await self.async_restore_upload(file_id)
                if user_input.get("from_wled"):
                    return await self.async_step_wled()
                if user_input.get("write_yaml"):
                    return await self.async_step_esphome_board()
                return await self._async_greet(typed_device(user_input.get(CONF_DEVICE, "")))
            except PixelChainError as failure:
                error = failure
        fields: Fields = {
            probatio.Optional(CONF_DEVICE): selector.SerialPortSelector(),
            probatio.Optional("from_wled"): selector.BooleanSelector(),
            probatio.Optional("write_yaml"): selector.BooleanSelector(),
        } | restore_fields()
        return self.show("user", fields, user_input, error, **firmware_links(self.hass))

    @override
    async def async_step_usb(self, discovery_info: UsbServiceInfo) -> Result:
        """The board's USB serial number is its id, so the port stays shut until the user agrees."""
        self._device = discovery_info.device
        if not discovery_info.serial_number:
            await self._async_handle_discovery_without_unique_id()
        elif entry := await self.async_set_unique_id(discovery_info.serial_number):
            self._move_to_port(entry)
            return self.async_abort(reason="already_configured")
        self._set_confirm_only()
        return await self.async_step_usb_confirm()

    def _move_to_port(self, entry: ConfigEntry) -> None:
        """Point an entry at the port where its board has appeared, unless it has the board already."""
        loaded = entry.state is ConfigEntryState.LOADED
        if entry.source == SOURCE_IGNORE or (loaded and entry.runtime_data.connection.available):
            return
        moved = self.hass.config_entries.async_update_entry(
            entry, data={**entry.data, CONF_DEVICE: self._device}
        )
        if moved and loaded:
            self.hass.config_entries.async_schedule_reload(entry.entry_id)

    async def async_step_usb_confirm(self, user_input: Values | None = None) -> Result:
        if user_input is None:
            return self.show("usb_confirm", {})
        try:
            return await self._async_greet(self._device)
        except PixelChainError as error:
            return self.show("usb_confirm", {}, error=error)

    async def _async_greet(self, device: str) -> Result:
        await self._async_load_texts()
        await async_check_unclaimed(self.hass, device)
        await async_free_port(device)
        link = await open_link(device)
        await link.close()
        self._device, self._board = device, link.info
        if (entry := await self.async_set_unique_id(link.info.id, raise_on_progress=False)) is not None:
            self._move_to_port(entry)
        self._abort_if_unique_id_configured()
        self._prober = LinkProber(self.hass, device, link.info.id)
        return await self.async_step_chain()

    def _chain_form(self) -> ChainForm:
        return ChainForm(self.hass, Layout(), ulid_now(), self._board)

    async def async_step_chain(self, user_input: Values | None = None) -> Result:
        if user_input is None:
            return self.show_chain_form("chain", {})
        return await self.async_submit_chain("chain", user_input)

    @override
    def show_chain_form(self, step_id: str, values: Values, error: PixelChainError | None = None) -> Result:
        fields = self._chain_form().fields_showing(values)
        return self.show(step_id, fields, values, error)

    @override
    def guided_bridge(self) -> tuple[BridgeInfo, Layout]:
        return self._board, Layout()

    @override
    async def async_save_chain(self, values: Values) -> Result:
        layout = self._chain_form().edit(values)
        check_layout(layout, Layout())
        await async_check_unclaimed(self.hass, self._device)
        await async_free_port(self._device)
        await async_check_new_bridge(self._device, self._board.id, layout)
        self._abort_if_unique_id_configured()
        return self.async_create_entry(
            title=free_name(
                message("usual_bridge_name"),
                (entry.title for entry in self._async_current_entries(include_ignore=False)),
            ),
            data={CONF_DEVICE: self._device},
            subentries=list(subentries_of(layout)),
        )

    @callback
    @override
    def async_remove(self) -> None:
        if hasattr(self, "_prober"):
            self._prober.end()
