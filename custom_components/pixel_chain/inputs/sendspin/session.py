"""Making a client, for which `aiosendspin` is installed and imported at the first need."""

from typing import TYPE_CHECKING

from homeassistant.core import HomeAssistant
from homeassistant.helpers.aiohttp_client import async_get_clientsession
from homeassistant.helpers.importlib import async_import_module
from homeassistant.requirements import RequirementsNotFound, async_process_requirements

from ...const import DOMAIN
from ...engine.model.errors import InputError
from .listener import Listener
from .store import Credentials

if TYPE_CHECKING:
    from .client import Client

REQUIREMENT = "aiosendspin==9.1.1"
"""This client works with servers from 9.1.1 to 11.0.0. Later clients fail on older servers."""


async def async_make_client(
    hass: HomeAssistant, name: str, credentials: Credentials, listener: Listener
) -> Client:
    """Raise an `InputError` if the library can't be had. Both installing and importing run in a thread."""
    try:
        if not hass.config.skip_pip:
            await async_process_requirements(hass, DOMAIN, [REQUIREMENT], is_built_in=False)
        module = await async_import_module(hass, f"{__package__}.client")
    except (RequirementsNotFound, ImportError) as error:
        raise InputError("sendspin_not_installed", requirement=REQUIREMENT) from error
    client: Client = module.Client(async_get_clientsession(hass), name, credentials, listener)
    return client
