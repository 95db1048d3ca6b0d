"""The integration's actions."""

from homeassistant.core import HomeAssistant

from . import backup, bridge, dimming, effects, library, next_effect, overlay, sweep, wled
from .choices import async_offer_choices


async def async_setup_actions(hass: HomeAssistant) -> None:
    backup.register(hass)
    bridge.register(hass)
    dimming.register(hass)
    effects.register(hass)
    library.register(hass)
    next_effect.register(hass)
    overlay.register(hass)
    sweep.register(hass)
    wled.register(hass)
    await async_offer_choices(hass)
