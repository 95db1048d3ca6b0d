"""Updating a bridge from the images that a release carries."""

import asyncio
from collections.abc import Callable
from pathlib import Path

from ..bridge.client import BridgeLink
from ..bridge.firmware_image import BOARDS, MAX_UF2_BYTES, Board, Image, from_uf2
from ..bridge.link import BridgeInfo, LinkError
from ..bridge.updater import Updater
from ..engine.model.errors import PixelChainError
from .hub import Hub

FOLDER = Path(__file__).parent.parent / "firmware"
"""A release has the UF2 files and the ESPHome component here. A checkout has no such folder."""
# A board takes a few seconds. The limit is generous because an emulator runs far slower.
BACK_WITHIN_S = 90.0


def is_carried(name: str) -> bool:
    """Tell whether this copy of the integration has a file of the firmware. It blocks."""
    return (FOLDER / name).is_file()


def board_of(info: BridgeInfo) -> Board | None:
    return next((board for board in BOARDS.values() if board.model == info.model), None)


def _read_image(board: Board) -> Image:
    try:
        with (FOLDER / board.uf2_name).open("rb") as file:
            return from_uf2(file.read(MAX_UF2_BYTES + 1), board)
    except OSError as error:
        raise PixelChainError("image_damaged", file=board.uf2_name) from error


async def async_update(hub: Hub, board: Board, on_progress: Callable[[float], None]) -> None:
    """Put the release's image on a bridge, and return once it runs that."""
    image = await hub.hass.async_add_executor_job(_read_image, board)
    connection = hub.connection
    link = connection.link
    if not isinstance(link, BridgeLink) or link.error:
        raise LinkError("not_connected", connection.device)
    if link.info.firmware == image.version:
        # The file is older than the integration around it.
        raise PixelChainError("image_damaged", file=board.uf2_name)
    updater = Updater(link, image, on_progress)
    with hub.player.keeping_bridge_powered():
        await updater.stage()
        await updater.install()
        await _async_wait_for_version(hub, board, image)


async def _async_wait_for_version(hub: Hub, board: Board, image: Image) -> None:
    connection = hub.connection

    def is_back() -> bool:
        info = connection.info
        return connection.available and info is not None and info.firmware == image.version

    changed = asyncio.Event()
    stop_listening = hub.on_change(changed.set)
    try:
        async with asyncio.timeout(BACK_WITHIN_S):
            # The entry reloads if the board returns under another port name.
            while not (is_back() or hub.closed):
                await changed.wait()
                changed.clear()
    except TimeoutError:
        key = "update_not_taken" if connection.available else "update_not_back"
        raise LinkError(key, connection.device, drive=board.drive, file=board.uf2_name) from None
    finally:
        stop_listening()
