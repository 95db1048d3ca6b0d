"""Changing how a bridge is reached: its port, its board, or the key of an ESPHome device."""

from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager
from typing import Any

from homeassistant.config_entries import SOURCE_IGNORE, ConfigEntry, ConfigEntryState, ConfigFlow
from homeassistant.const import CONF_DEVICE
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import selector
import probatio

from ..bridge.foreign import PROTOCOLS
from ..bridge.link import BridgeInfo, LinkError
from ..bridge.links import VIRTUAL, open_link, with_key
from ..const import DOMAIN
from ..core.errors import as_markdown
from ..engine.model.errors import PixelChainError
from ..hubs.darken import async_darken
from ..hubs.fitting import async_check_fit
from ..hubs.port_claims import async_check_unclaimed, async_same_ports, typed_device
from ..layout.subentries import layout_of
from .form import Fields, FormFlow, Result, Values
from .probes import async_free_port


class ReconfigureSteps(FormFlow, ConfigFlow):
    """Moves a bridge to another port or another board."""

    _new_device: str
    _new_board: BridgeInfo

    async def async_step_reconfigure(self, user_input: Values | None = None) -> Result:
        if user_input is None:
            return self._show_port(self._get_reconfigure_entry().data[CONF_DEVICE])
        return await self._async_move(user_input[CONF_DEVICE], None)

    async def async_step_replace(self, user_input: Values | None = None) -> Result:
        if user_input is not None:
            # Check again: the board or the layout may have changed while the form was open.
            return await self._async_move(self._new_device, self._new_board.id)
        return self.show(
            "replace",
            {},
            bridge=as_markdown(self._get_reconfigure_entry().title),
            model=as_markdown(self._new_board.model),
            board_id=as_markdown(self._new_board.id),
        )

    def _show_port(self, device: str, error: PixelChainError | None = None) -> Result:
        fields: Fields = {probatio.Required(CONF_DEVICE): selector.SerialPortSelector()}
        return self.show("reconfigure", fields, {CONF_DEVICE: device}, error)

    async def _async_move(self, typed: str, accepted_id: str | None) -> Result:
        entry = self._get_reconfigure_entry()
        try:
            device = typed_device(typed)
            await async_check_unclaimed(self.hass, device, entry)
            board = await self._async_examine(entry, device, accepted_id)
        except PixelChainError as error:
            return self._show_port(typed, error)
        if board.id not in (entry.unique_id, accepted_id):
            self._new_device, self._new_board = device, board
            return await self.async_step_replace()
        await self._async_forget_discovery(board.id)
        showing = entry.state is ConfigEntryState.LOADED and entry.runtime_data.connection.available
        if showing and board.id != entry.unique_id:
            await self.hass.config_entries.async_unload(entry.entry_id)
            await async_darken(entry)
        data = {**entry.data, CONF_DEVICE: device}
        self.hass.config_entries.async_update_entry(entry, data=data, unique_id=board.id)
        if not entry.disabled_by:
            await self.hass.config_entries.async_reload(entry.entry_id)
        return self.async_abort(reason="reconfigure_successful")

    async def _async_examine(self, entry: ConfigEntry, device: str, accepted_id: str | None) -> BridgeInfo:
        """Return the board on a port, once the layout is known to fit it."""
        former = entry.data[CONF_DEVICE]
        if device == former == VIRTUAL:
            accepted_id = entry.unique_id
        elif not await async_same_ports(self.hass, device, [former]):
            try:
                return await self._async_ask_board(entry, device, accepted_id)
            except LinkError as error:
                # This entry may itself be connected to the board, under another address.
                if error.key != "port_busy":
                    raise
        async with self._port_released(entry):
            return await self._async_ask_board(entry, device, accepted_id)

    async def _async_ask_board(self, entry: ConfigEntry, device: str, accepted_id: str | None) -> BridgeInfo:
        await async_free_port(device)
        scheme, separator, _ = device.partition("://")
        # A board on a foreign protocol has no id of its own, so it counts as the same at a new address.
        if separator and scheme in PROTOCOLS and entry.data[CONF_DEVICE].startswith(f"{scheme}://"):
            accepted_id = entry.unique_id
        link = await open_link(device, known_id=accepted_id)
        try:
            other = self.hass.config_entries.async_entry_for_domain_unique_id(DOMAIN, link.info.id)
            if other and other is not entry and other.source != SOURCE_IGNORE:
                raise AbortFlow("already_configured")
            layout = layout_of(entry)
            await async_check_fit(layout, layout.chains.values(), link.info, link.try_timing)
        finally:
            await link.close()
        return link.info

    @asynccontextmanager
    async def _port_released(self, entry: ConfigEntry) -> AsyncIterator[None]:
        """Have the entry let go of its port for a moment. Nothing changes on the pins."""
        was_loaded = entry.state is ConfigEntryState.LOADED
        if was_loaded:
            await self.hass.config_entries.async_unload(entry.entry_id)
        try:
            yield
        finally:
            if was_loaded:
                await self.hass.config_entries.async_reload(entry.entry_id)

    async def _async_forget_discovery(self, board_id: str) -> None:
        """Remove the new board's discovery flow, and its entry if the user has ignored it."""
        for flow in self._async_in_progress(match_context={"unique_id": board_id}):
            self.hass.config_entries.flow.async_abort(flow["flow_id"])
        ignored = self.hass.config_entries.async_entry_for_domain_unique_id(DOMAIN, board_id)
        if ignored and ignored.source == SOURCE_IGNORE:
            await self.hass.config_entries.async_remove(ignored.entry_id)


class ReauthSteps(FormFlow, ConfigFlow):
    """Asks for an ESPHome device's new key."""

    async def async_step_reauth(self, entry_data: Mapping[str, Any]) -> Result:
        return await self.async_step_reauth_confirm()

    async def async_step_reauth_confirm(self, user_input: Values | None = None) -> Result:
        if user_input is None:
            return self._show_key()
        entry = self._get_reauth_entry()
        device = with_key(entry.data[CONF_DEVICE], user_input.get("key", ""))
        try:
            link = await open_link(device, known_id=entry.unique_id)
        except LinkError as error:
            return self._show_key(error)
        await link.close()
        self.hass.config_entries.async_update_entry(entry, data={**entry.data, CONF_DEVICE: device})
        self.hass.config_entries.async_schedule_reload(entry.entry_id)
        return self.async_abort(reason="reauth_successful")

    def _show_key(self, error: LinkError | None = None) -> Result:
        secret = selector.TextSelectorConfig(type=selector.TextSelectorType.PASSWORD)
        fields: Fields = {probatio.Optional("key"): selector.TextSelector(secret)}
        bridge = as_markdown(self._get_reauth_entry().title)
        return self.show("reauth_confirm", fields, error=error, bridge=bridge)
