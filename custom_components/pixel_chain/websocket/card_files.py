"""Gets the card's files to a browser, also to a page that was opened before a start."""

import asyncio
from http import HTTPStatus
from pathlib import Path
from urllib.parse import quote

from aiohttp import hdrs, web
from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.components.lovelace.resources import ResourceStorageCollection
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.http import HomeAssistantView

from ..const import DOMAIN

_RESOURCE_START = f"data:text/javascript,/*{DOMAIN}*/"
# Loads the card once the integration is set up. It is inline, since our files aren't served until then.
_WAITER = (
    "const timer=setInterval(()=>{"
    'const config=document.querySelector("home-assistant")?.hass?.config;'
    f'const ready=config?.components.includes("{DOMAIN}");'
    'if(ready||config?.state==="RUNNING")clearInterval(timer);'
    'if(ready&&!customElements.get("pixel-chain-card"))'
    f'import(location.origin+"/{DOMAIN}/latest/pixel-chain-card.js")'
    "},500)"
)
RESOURCE_URL = _RESOURCE_START + quote(_WAITER, safe='=()>{};.&|!+/,"')


class OtherVersionsView(HomeAssistantView):
    """Serves the card's files under `latest`, before a page knows their folder, and `fresh`, for retries."""

    name = f"{DOMAIN}:card"
    url = f"/{DOMAIN}/{{version:latest|fresh[0-9]+}}/{{file:.+}}"
    requires_auth = False

    def __init__(self, folder_url: str, files: dict[str, Path]) -> None:
        self._folder_url, self._files = folder_url, files

    async def get(self, _request: web.Request, version: str, file: str) -> web.StreamResponse:
        headers = {hdrs.CACHE_CONTROL: "no-store"}
        if file not in self._files:
            return web.Response(status=HTTPStatus.NOT_FOUND)
        if version.startswith("fresh"):
            # No redirect: a page never fetches an address twice, even if that failed.
            return web.FileResponse(self._files[file], headers=headers)
        # A redirect, so that the module's own imports are of its version too.
        return web.Response(
            status=HTTPStatus.FOUND, headers={**headers, hdrs.LOCATION: f"{self._folder_url}/{file}"}
        )


async def async_keep_resource(hass: HomeAssistant) -> None:
    """While there is a bridge, keep a dashboard resource that loads the card once we are set up.

    Home Assistant serves pages before it sets us up, and those never hear of `add_extra_js_url`. Resources
    are stored, so they are there from the start.
    """
    lock = asyncio.Lock()

    async def update() -> None:
        resources = hass.data[LOVELACE_DATA].resources
        if not isinstance(resources, ResourceStorageCollection):
            return
        async with lock:
            await resources.async_get_info()  # This loads them.
            ours = [item for item in resources.async_items() if item["url"].startswith(_RESOURCE_START)]
            wanted = [RESOURCE_URL] if hass.config_entries.async_entries(DOMAIN, False) else []
            if [item["url"] for item in ours] == wanted:
                return
            for item in ours:
                await resources.async_delete_item(item["id"])
            for url in wanted:
                await resources.async_create_item({"res_type": "module", "url": url})

    @callback
    def entry_changed(change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN and change is not ConfigEntryChange.UPDATED:
            hass.async_create_task(update(), eager_start=False)

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, entry_changed)
    await update()
