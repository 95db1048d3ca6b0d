"""A bridge's options."""

from typing import override

from homeassistant.config_entries import OptionsFlow
from homeassistant.const import CONF_DEVICE
from homeassistant.helpers import selector
import probatio

from ..bridge.links import is_foreign
from ..const import CONF_DEFAULT_TRANSITION, CONF_LET_GO, CONF_SILENCE_TIMEOUT
from ..engine.model.errors import InputError
from ..engine.parsing.duration import parse_duration
from ..engine.parsing.typed import is_blank
from .form import Fields, FormFlow, Result, Text, Values, as_typed

# The limit of the transition is the one that Home Assistant's light actions have.
_LIMITS_S = {CONF_DEFAULT_TRANSITION: 6553, CONF_SILENCE_TIMEOUT: 86_400}


def _seconds(value: object, key: str) -> float:
    return 0 if is_blank(value) else parse_duration(value, key, 0, _LIMITS_S[key])


class BridgeOptionsFlow(FormFlow, OptionsFlow):
    """Changes a bridge's options."""

    @property
    @override
    def texts_path(self) -> str:
        return "options"

    async def async_step_init(self, user_input: Values | None = None) -> Result:
        fields: Fields = {probatio.Optional(key): Text("s") for key in _LIMITS_S}
        stored = self.config_entry.options
        switches = [CONF_LET_GO] if is_foreign(self.config_entry.data[CONF_DEVICE]) else []
        fields |= {probatio.Optional(key): selector.BooleanSelector() for key in switches}
        if user_input is None:
            values = {key: as_typed(stored[key]) for key in _LIMITS_S if stored.get(key)}
            return self.show("init", fields, values | {key: stored.get(key, False) for key in switches})
        try:
            return self.async_create_entry(
                data={key: _seconds(user_input.get(key), key) for key in _LIMITS_S}
                | {key: user_input.get(key, False) for key in switches}
            )
        except InputError as error:
            return self.show("init", fields, user_input, error)
