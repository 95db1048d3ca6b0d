"""The integration's actions."""

from homeassistant.core import HomeAssistant, callback

from . import bridge, effects, library, overlay, sweep


@callback
def async_setup_actions(hass: HomeAssistant) -> None:
    bridge.register(hass)
    effects.register(hass)
    library.register(hass)
    overlay.register(hass)
    sweep.register(hass)
