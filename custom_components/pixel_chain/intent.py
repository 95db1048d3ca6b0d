"""Registers our intent. Home Assistant's own intents do all else that a light can."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import intent
from homeassistant.setup import async_when_setup

from .assist.sentences import async_setup_sentences
from .assist.set_effect import SetEffectIntent


async def async_setup_intents(hass: HomeAssistant) -> None:
    intent.async_register(hass, SetEffectIntent())
    async_when_setup(hass, "conversation", async_setup_sentences)
