"""Hands out a backup of the whole home as a file, so that a form can link to it."""

from datetime import timedelta
from functools import partial
import json

from aiohttp import hdrs, web
from homeassistant.components.http.auth import async_sign_path
from homeassistant.components.http.decorators import require_admin
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView
from homeassistant.helpers.singleton import singleton
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..editing.backup import async_backup_document
from ..home import async_ensure_home

_URL = f"/api/{DOMAIN}/backup"
_LINK_LASTS = timedelta(hours=1)


class _BackupView(HomeAssistantView):
    """Serves the backup to an admin, without keys and passwords."""

    url = _URL
    name = f"api:{DOMAIN}:backup"

    @require_admin
    async def get(self, request: web.Request) -> web.Response:
        hass = request.app[KEY_HASS]
        await async_ensure_home(hass)
        # In ASCII, which survives any editor's encoding.
        text = await hass.async_add_executor_job(
            partial(json.dumps, indent=1), await async_backup_document(hass)
        )
        name = f"pixel-chain-backup-{dt_util.now().date()}.json"
        headers = {hdrs.CONTENT_DISPOSITION: f'attachment; filename="{name}"', hdrs.CACHE_CONTROL: "no-store"}
        return web.Response(text=text, content_type="application/json", headers=headers)


@callback
@singleton(f"{DOMAIN}_backup_view")
def _serve(hass: HomeAssistant) -> str:
    hass.http.register_view(_BackupView())
    return _URL


@callback
def backup_link(hass: HomeAssistant) -> dict[str, str]:
    """Return placeholders that open and close a link, signed for the user who is looking at the form."""
    url = async_sign_path(hass, _serve(hass), _LINK_LASTS)
    return {"backup_link": f'<a href="{url}" target="_blank">', "link_end": "</a>"}
