"""The integration's actions."""

from ..home import Home
from . import (
    backup,
    bridge,
    camera,
    dimming,
    effects,
    favorites,
    holidays,
    library,
    overlay,
    splicing,
    sweep,
    wled,
)
from .choices import async_offer_choices


async def async_setup_actions(home: Home) -> None:
    hass = home.hass
    backup.register(hass)
    bridge.register(hass)
    camera.register(home)
    dimming.register(home)
    effects.register(home)
    favorites.register(home)
    holidays.register(home)
    library.register(home)
    overlay.register(home)
    splicing.register(home)
    sweep.register(home)
    wled.register(hass)
    await async_offer_choices(hass, home.library)
