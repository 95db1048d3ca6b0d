"""Asking for the new key of an ESPHome device that is reached by its URL."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigFlow
from homeassistant.const import CONF_DEVICE
from homeassistant.helpers import selector
import probatio

from ..bridge.link import LinkError
from ..bridge.links import open_link, with_key
from .form import Fields, FormFlow, Result, Values, as_markdown

_KEY = "key"


class ReauthSteps(FormFlow, ConfigFlow):
    """Asks for an ESPHome device's new key."""

    async def async_step_reauth(self, entry_data: Mapping[str, Any]) -> Result:
        return await self.async_step_reauth_confirm()

    async def async_step_reauth_confirm(self, user_input: Values | None = None) -> Result:
        if user_input is None:
            return self._show_key()
        entry = self._get_reauth_entry()
        device = with_key(entry.data[CONF_DEVICE], user_input.get(_KEY, ""))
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
        fields: Fields = {probatio.Optional(_KEY): selector.TextSelector(secret)}
        bridge = as_markdown(self._get_reauth_entry().title)
        return self.show("reauth_confirm", fields, error=error, bridge=bridge)
