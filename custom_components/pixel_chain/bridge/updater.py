"""The host's side of "Updates" in docs/dev/protocol.md. Frames go on meanwhile."""

import asyncio
from collections.abc import Callable
from functools import partial
from zlib import crc32

from .client import BridgeLink
from .firmware_image import PAGE_BYTES, Image
from .link import LinkError
from .update_messages import (
    KEY_OF_UPDATE_REASON,
    BeginUpdate,
    GetUpdate,
    Install,
    Stage,
    UpdateMessage,
    UpdatePage,
    UpdateStatus,
)

POLL_S = 0.02
# An erase takes 0.4 s at most. The limit is generous because an emulator runs far slower than a board.
STALLED_AFTER_S = 60.0

# The share of an update that is done when each stage begins and ends.
_SHARES: dict[int, tuple[float, float]] = {
    Stage.ERASING: (0.0, 0.25),
    Stage.RECEIVING: (0.25, 0.6),
    Stage.VERIFYING: (0.6, 0.65),
    Stage.VERIFIED: (0.65, 0.65),
    Stage.INSTALLING: (0.65, 0.95),
    Stage.INSTALLED: (0.95, 0.95),
}


class UpdateError(LinkError):
    """An update has failed, though the link goes on. The keys are those of `strings/en/firmware.yaml`."""


class Updater:
    """One try at putting an image on a bridge. `on_progress` hears of the share that is done."""

    def __init__(self, link: BridgeLink, image: Image, on_progress: Callable[[float], None]) -> None:
        self._link, self._image, self._on_progress = link, image, on_progress
        self._crc = crc32(image.data)
        self._clock = asyncio.get_running_loop().time
        self._share, self._advanced_s = -1.0, self._clock()

    async def stage(self) -> None:
        """Send the image, and return once the bridge has verified it. Its firmware is still untouched."""
        data, family = self._image.data, self._image.board.family
        status = await self._ask(partial(BeginUpdate, family=family, length_bytes=len(data), crc=self._crc))
        while status.stage != Stage.VERIFIED:
            if status.stage == Stage.RECEIVING:
                offset = status.done_bytes
                page = data[offset : offset + PAGE_BYTES]
                status = await self._ask(partial(UpdatePage, offset=offset, data=page))
            else:
                status = await self._ask(GetUpdate)

    async def install(self) -> None:
        """Have the bridge write the staged image. Return when it restarts, or the link is lost."""
        try:
            status = await self._ask(partial(Install, crc=self._crc))
            while status.stage != Stage.INSTALLED:
                status = await self._ask(GetUpdate)
        except LinkError:
            # The bridge finishes without us. Its next Identity tells whether it did.
            if self._link.error is None:
                raise

    async def _ask(self, request: Callable[[int], UpdateMessage]) -> UpdateStatus:
        """Return the reply, after a pause if it shows no progress."""
        status, device = await self._link.ask_update(request), self._link.device
        if status.stage not in _SHARES:
            raise UpdateError(KEY_OF_UPDATE_REASON.get(status.failure, "update_refused"), device)
        begins, ends = _SHARES[status.stage]
        share = begins + (ends - begins) * min(status.done_bytes / len(self._image.data), 1)
        if share > self._share:
            self._share, self._advanced_s = share, self._clock()
            self._on_progress(share)
        elif self._clock() - self._advanced_s > STALLED_AFTER_S:
            raise UpdateError("update_stalled", device)
        else:
            await asyncio.sleep(POLL_S)
        return status
