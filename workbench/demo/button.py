"""The action behind the dashboard's button. It closes a contact on the virtual bridge."""

import asyncio
from importlib import import_module

from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers.service import async_set_service_schema
import probatio

_DOMAIN = "pixel_chain_demo"
_PIN = 1
_SCHEMA = probatio.Schema(
    {probatio.Required("seconds"): probatio.All(probatio.Coerce(float), probatio.Range(0.05, 10))}
)


def add_press_action(hass: HomeAssistant) -> None:
    async def press(call: ServiceCall) -> None:
        # This must be the copy of the integration that Home Assistant has loaded.
        port = await hass.async_add_import_executor_job(
            import_module, "custom_components.pixel_chain.bridge.virtual.port"
        )
        for is_down, wait_s in ((True, call.data["seconds"]), (False, 0)):
            for set_button in port.BUTTONS.values():
                set_button(_PIN, is_down)
            await asyncio.sleep(wait_s)

    hass.services.async_register(_DOMAIN, "press", press, _SCHEMA)
    # With no description, Home Assistant would look for an integration of this name.
    seconds = {"required": True, "selector": {"number": {"min": 0.05, "max": 10, "step": 0.05}}}
    async_set_service_schema(
        hass, _DOMAIN, "press", {"name": "Press the button", "fields": {"seconds": seconds}}
    )
