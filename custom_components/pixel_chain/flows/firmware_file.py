"""Hands out the UF2 files that a release carries, so that a form or an update can link to them."""

from http import HTTPStatus

from aiohttp import hdrs, web
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView
from homeassistant.helpers.singleton import singleton

from ..bridge.firmware_image import BOARDS
from ..const import DOMAIN
from ..hubs import firmware

_URL = f"/api/{DOMAIN}/firmware"
_UF2_NAMES = {board.uf2_name for board in BOARDS.values()}
_NOTICES = "NOTICES.txt"
_NOT_BUILT = (
    "This copy of Pixel Chain is not a release, so it carries no firmware.\n"
    "Install a release, or build the file in a checkout: scripts/pixel-chain firmware\n"
)


class _FirmwareView(HomeAssistantView):
    """Serves the firmware for download."""

    url = _URL + "/{name}"
    name = f"api:{DOMAIN}:firmware"
    # A download link can't carry a token, and the firmware is public anyway.
    requires_auth = False

    async def get(self, request: web.Request, name: str) -> web.StreamResponse:
        if name not in (*_UF2_NAMES, _NOTICES):
            raise web.HTTPNotFound
        if not await request.app[KEY_HASS].async_add_executor_job(firmware.is_carried, name):
            return web.Response(status=HTTPStatus.NOT_FOUND, text=_NOT_BUILT)
        headers = {hdrs.CONTENT_DISPOSITION: f'attachment; filename="{name}"'} if name in _UF2_NAMES else {}
        return web.FileResponse(firmware.FOLDER / name, headers=headers)


@callback
@singleton(f"{DOMAIN}_firmware_links")
def firmware_links(hass: HomeAssistant) -> dict[str, str]:
    """Serve the files, and return placeholders that open and close a link to each."""
    hass.http.register_view(_FirmwareView())
    # The frontend would open a Markdown link to its own host as one of its pages. A `target` prevents that.
    return {
        **{f"{id}_link": f'<a href="{_URL}/{each.uf2_name}" target="_blank">' for id, each in BOARDS.items()},
        "notices_link": f'<a href="{_URL}/{_NOTICES}" target="_blank">',
        "link_end": "</a>",
    }
