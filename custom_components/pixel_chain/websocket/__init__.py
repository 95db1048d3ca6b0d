"""Serves the panel and the card in `frontend/`, and the websocket commands that only they use."""

from hashlib import sha256
from pathlib import Path

from homeassistant.components import frontend, websocket_api
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from ..home import Home
from ..mapping.upload import VideoUploadView
from . import camera, drafts, editor, effects, library, painting, stream, thumbnails, watch
from .card_files import OtherVersionsView, async_keep_resource
from .panel import async_keep_panel

_FOLDER = Path(__file__).parent.parent / "frontend"
_COMMANDS = (
    stream.handle_next,
    watch.handle_watch,
    watch.handle_on_screen,
    effects.handle_effects,
    effects.handle_read_effect,
    thumbnails.handle_thumbnails,
    library.handle_check_name,
    library.handle_item,
    library.handle_check_delete,
    library.handle_bin,
    library.handle_bring_back,
    drafts.handle_check_draft,
    drafts.handle_save_draft,
    drafts.handle_preview,
    drafts.handle_read_upload,
    painting.handle_open,
    painting.handle_paint,
    editor.handle_mark,
    editor.handle_save,
    editor.handle_set_centre,
    editor.handle_splice,
)


def _read_folder() -> tuple[dict[str, Path], str]:
    """Return the card's files by their paths in a URL, and a fingerprint of them all."""
    files = {path.relative_to(_FOLDER).as_posix(): path for path in sorted(_FOLDER.rglob("*.js"))}
    digest = sha256(b"".join(path.name.encode() + path.read_bytes() for path in files.values()))
    return files, digest.hexdigest()[:12]


async def async_setup(home: Home) -> None:
    """Register the commands and the files, and have every page load the card once there is a frontend."""
    hass = home.hass
    for command in (*_COMMANDS, *camera.commands(home)):
        websocket_api.async_register_command(hass, command)
    hass.http.register_view(VideoUploadView)

    files, fingerprint = await hass.async_add_executor_job(_read_folder)
    # Browsers cache the files for a month. A fingerprint in a query would not reach the modules' own imports.
    folder_url = f"/{DOMAIN}/{fingerprint}"
    await hass.http.async_register_static_paths([StaticPathConfig(folder_url, str(_FOLDER))])
    hass.http.register_view(OtherVersionsView(folder_url, files))

    async def add_card(hass: HomeAssistant, _component: str) -> None:
        module_url = f"{folder_url}/pixel-chain-card.js"
        frontend.add_extra_js_url(hass, module_url)
        await async_keep_panel(hass, module_url)
        await async_keep_resource(hass)

    async_when_setup(hass, frontend.DOMAIN, add_card)
