"""Hands out the Pico's firmware, which a release carries, so that the first form can link to it."""

from http import HTTPStatus
from pathlib import Path

from aiohttp import hdrs, web
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView
from homeassistant.helpers.singleton import singleton

from ..const import DOMAIN

FOLDER = Path(__file__).parent.parent / "firmware"
_URL = f"/api/{DOMAIN}/firmware"
_UF2 = "pixel_chain_pico.uf2"
_NOTICES = "NOTICES.txt"
_NOT_BUILT = (
    "This copy of Pixel Chain is not a release, so it carries no firmware.\n"
    "Install a release, or build the file in a checkout: scripts/pixel-chain firmware\n"
)


class _FirmwareView(HomeAssistantView):
    """Serves the Pico's firmware for download."""

    url = _URL + "/{name}"
    name = f"api:{DOMAIN}:firmware"
    # A download link can't carry a token, and the firmware is public anyway.
    requires_auth = False

    async def get(self, request: web.Request, name: str) -> web.StreamResponse:
        if name not in (_UF2, _NOTICES):
            raise web.HTTPNotFound
        if not await request.app[KEY_HASS].async_add_executor_job((FOLDER / name).is_file):
            return web.Response(status=HTTPStatus.NOT_FOUND, text=_NOT_BUILT)
        headers = {hdrs.CONTENT_DISPOSITION: f'attachment; filename="{name}"'} if name == _UF2 else {}
        return web.FileResponse(FOLDER / name, headers=headers)


@callback
@singleton(f"{DOMAIN}_firmware_links")
def firmware_links(hass: HomeAssistant) -> dict[str, str]:
    """Serve the files, and return placeholders that open and close a link to each."""
    hass.http.register_view(_FirmwareView())
    # The frontend would open a Markdown link to its own host as one of its pages. A `target` prevents that.
    return {
        "uf2_link": f'<a href="{_URL}/{_UF2}" target="_blank">',
        "notices_link": f'<a href="{_URL}/{_NOTICES}" target="_blank">',
        "link_end": "</a>",
    }
