"""Takes the panel's videos in. Home Assistant would keep an upload that nobody reads until it stops."""

from contextlib import suppress
from datetime import datetime, timedelta
from functools import partial
from typing import override

from aiohttp import web
from homeassistant.components.file_upload import FileUploadView
from homeassistant.components.http.decorators import require_admin
from homeassistant.core import HassJob, HomeAssistant
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.http import KEY_HASS
from homeassistant.util.json import json_loads_object

from ..const import DOMAIN
from ..engine.model.errors import InputError
from .reading import async_videos

_KEPT_FOR = timedelta(minutes=5)
"""A page has it read at once, unless the page has been closed, has lost its network, or is asleep."""


class VideoUploadView(FileUploadView):
    """Home Assistant's upload, for admins, with a time limit."""

    url = f"/api/{DOMAIN}/video"
    name = f"api:{DOMAIN}:video"

    @require_admin
    @override
    async def post(self, request: web.Request) -> web.Response:
        hass, response = request.app[KEY_HASS], await super().post(request)
        delete = partial(_async_delete, hass, json_loads_object(response.text or "")["file_id"])
        async_call_later(hass, _KEPT_FOR, HassJob(delete, cancel_on_shutdown=True))
        return response


async def _async_delete(hass: HomeAssistant, file_id: object, _now: datetime) -> None:
    # Opening deletes it. Usually that has been done.
    with suppress(InputError):
        async with async_videos(hass, [file_id], "videos"):
            pass
