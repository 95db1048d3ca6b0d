"""Stands where the integration does: it holds a Connection, and notes what that tells it."""

import asyncio
from contextlib import asynccontextmanager
import logging

from custom_components.pixel_chain.bridge.connection import Connection
from custom_components.pixel_chain.bridge.link import OutputConfig
from custom_components.pixel_chain.engine.model.chips import FAST

RED, GREEN, BLUE = b"\xff\0\0", b"\0\xff\0", b"\0\0\xff"


class Owner(Connection):
    def __init__(self, device, bridge_id, **options):
        self.changes = []
        """(available, error's key) at each call of on_change."""
        self.acknowledgements = 0
        super().__init__(device, bridge_id, on_change=self._changed, on_acknowledged=self._count, **options)

    def set_up(self, frame, dark_after_s=0, timing=FAST):
        """Configure the outputs to suit a frame, and show it."""
        self.configure({n: OutputConfig(timing, len(data)) for n, data in frame.items()}, dark_after_s)
        self.show(frame)

    async def deliver(self, frame):
        self.show(frame)
        await self.delivered()

    def _changed(self):
        self.changes.append((self.available, self.error and self.error.key))

    def _count(self):
        self.acknowledgements += 1


@asynccontextmanager
async def connected(board, frame=None, *, dark_after_s=0, timing=FAST, bridge_id=None, **options):
    """Start an Owner on a board, with a first frame if one is given. The board is closed afterwards."""
    owner = Owner(board.device, bridge_id or board.id, **options)
    with board:
        try:
            if frame is not None:
                owner.set_up(frame, dark_after_s, timing)
            await owner.start()
            owner.changes.clear()
            yield owner
        finally:
            await owner.stop()
    await asyncio.sleep(0)


def log_lines(caplog):
    """Return what the link has logged above the debug level."""
    ours = (record for record in caplog.records if ".bridge." in record.name)
    return [record.getMessage() for record in ours if record.levelno > logging.DEBUG]
