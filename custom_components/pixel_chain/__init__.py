"""Pixel Chain: chains of LED driver chips as Home Assistant lights."""

from homeassistant.const import EVENT_HOMEASSISTANT_STOP, Platform
from homeassistant.core import Event, HomeAssistant
from homeassistant.exceptions import ConfigEntryNotReady
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.discovery import async_load_platform
from homeassistant.helpers.typing import ConfigType
from homeassistant.loader import async_get_integration

from . import websocket
from .actions import async_setup_actions
from .blueprints import install_blueprints_soon
from .const import DOMAIN
from .editing.applying import is_unfinished
from .editing.commit import Editor, get_editor
from .editing.journal import Journal
from .home import Home, get_home
from .hubs.darken import async_darken
from .hubs.hub import PixelChainConfigEntry
from .hubs.issues import Issues, clear_issues
from .hubs.usb_ports import retry_on_plug_in
from .layout.registries import remove_orphans
from .layout.subentries import layout_of
from .power.energy_store import async_remove_energy

PLATFORMS = [
    Platform.LIGHT,
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.EVENT,
    Platform.SENSOR,
    Platform.SWITCH,
    Platform.UPDATE,
]

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    # Home Assistant imports `reproduce_state` on the first scene. That would delay the scene past later
    # commands, so import it now.
    await (await async_get_integration(hass, Platform.LIGHT)).async_get_platform("reproduce_state")
    await (home := Home(hass)).async_start()
    await Editor(hass, home).async_start()
    await async_setup_actions(home)
    await websocket.async_setup(home)
    install_blueprints_soon(hass)
    hass.async_create_task(async_load_platform(hass, Platform.SCENE, DOMAIN, {}, config))
    return True


async def async_setup_entry(hass: HomeAssistant, entry: PixelChainConfigEntry) -> bool:
    """Set a bridge up, also while it is away: its groups and its layout don't need it."""
    if is_unfinished(entry):
        raise ConfigEntryNotReady(translation_domain=DOMAIN, translation_key="bridge_being_added")
    remove_orphans(hass, entry)
    home = get_home(hass)
    hub = entry.runtime_data = home.hubs.add(entry)
    home.buttons.attach(hub)

    async def stop(_: Event) -> None:
        await hub.async_stop()

    entry.async_on_unload(hub.async_stop)
    entry.async_on_unload(hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, stop))
    entry.async_on_unload(retry_on_plug_in(hass, hub.connection))
    Issues(hub).start()
    await hub.async_start()
    entry.async_on_unload(home.inputs.start_bridge(entry.entry_id))
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    entry.async_on_unload(entry.add_update_listener(_async_entry_changed))
    await hub.async_reconcile()
    return True


async def _async_entry_changed(hass: HomeAssistant, entry: PixelChainConfigEntry) -> None:
    await entry.runtime_data.async_reconcile_soon()


async def async_unload_entry(hass: HomeAssistant, entry: PixelChainConfigEntry) -> bool:
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: PixelChainConfigEntry) -> None:
    """Forget the bridge's looks, and darken it."""
    clear_issues(hass, entry.entry_id)
    for supply_id in layout_of(entry).supplies:
        await async_remove_energy(hass, supply_id)
    if DOMAIN in hass.data:
        get_home(hass).layouts.refresh()
        await get_editor(hass).async_forget_bridge(entry.entry_id)
    else:
        # Home Assistant doesn't start the integration for a bridge that is disabled, or to delete it.
        await (journal := Journal(hass)).async_open()
        await journal.async_forget_bridge(entry.entry_id)
    await async_darken(entry)
