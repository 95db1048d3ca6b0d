"""The app's place in the sidebar."""

from homeassistant.components import frontend, panel_custom
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange
from homeassistant.core import HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import CONF_HIDE_PANEL, DOMAIN


async def async_keep_panel(hass: HomeAssistant, module_url: str) -> None:
    """Keep the panel while there is a bridge, unless the options of one turn it off."""

    async def update() -> None:
        entries = hass.config_entries.async_entries(DOMAIN, False)
        is_wanted = bool(entries) and not any(entry.options.get(CONF_HIDE_PANEL) for entry in entries)
        # The domain is its address, which no dashboard can have: theirs need a hyphen.
        if not is_wanted:
            frontend.async_remove_panel(hass, DOMAIN, warn_if_unknown=False)
        elif not frontend.async_panel_exists(hass, DOMAIN):
            await panel_custom.async_register_panel(
                hass,
                DOMAIN,
                "pixel-chain-panel",
                sidebar_title="Pixel Chain",
                sidebar_icon="mdi:led-strip-variant",
                module_url=module_url,
                handle_safe_area=True,
            )

    async def entry_changed(_change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            await update()

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, entry_changed)
    await update()
