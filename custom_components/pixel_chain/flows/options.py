"""A bridge's options."""

from typing import override

from homeassistant.config_entries import OptionsFlow
from homeassistant.const import CONF_DEVICE
from homeassistant.helpers import selector
import probatio

from ..bridge.links import is_foreign
from ..const import CONF_HIDE_PANEL, CONF_LET_GO, DOMAIN
from ..engine.document.options import LIMITS_S, read_seconds
from ..engine.model.errors import InputError
from .backup_file import backup_link
from .form import Fields, FormFlow, Result, Text, Values, as_typed


class BridgeOptionsFlow(FormFlow, OptionsFlow):
    """Changes a bridge's options."""

    @property
    @override
    def texts_path(self) -> str:
        return "options"

    async def async_step_init(self, user_input: Values | None = None) -> Result:
        fields: Fields = {probatio.Optional(key): Text("s") for key in LIMITS_S}
        stored = self.config_entry.options
        switches = [CONF_LET_GO] if is_foreign(self.config_entry.data[CONF_DEVICE]) else []
        fields |= {probatio.Optional(key): selector.BooleanSelector() for key in (*switches, CONF_HIDE_PANEL)}
        entries = self.hass.config_entries.async_entries(DOMAIN, False)
        hiding = [entry for entry in entries if entry.options.get(CONF_HIDE_PANEL)]
        if user_input is None:
            values: Values = {key: as_typed(stored[key]) for key in LIMITS_S if stored.get(key)}
            values |= {key: stored.get(key, False) for key in switches} | {CONF_HIDE_PANEL: bool(hiding)}
            return self.show("init", fields, values, None, **backup_link(self.hass))
        try:
            options: Values = {key: read_seconds(user_input.get(key), key) for key in LIMITS_S}
        except InputError as error:
            return self.show("init", fields, user_input, error, **backup_link(self.hass))
        options |= {key: user_input.get(key, False) for key in switches}
        if user_input.get(CONF_HIDE_PANEL):
            return self.async_create_entry(data=options | {CONF_HIDE_PANEL: True})
        # There is one panel, so any bridge's form brings it back.
        for entry in hiding:
            others = {key: value for key, value in entry.options.items() if key != CONF_HIDE_PANEL}
            self.hass.config_entries.async_update_entry(entry, options=others)
        return self.async_create_entry(data=options)
