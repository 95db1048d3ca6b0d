"""Two ways to light an output for the guide: through the running bridge, or before there is one."""

import asyncio
from contextlib import suppress
from typing import TYPE_CHECKING, Protocol

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later

from ..bridge.link import Link, LinkError, OutputConfig
from ..bridge.links import open_link
from ..engine.output.probe import Probe

if TYPE_CHECKING:
    from ..runtime.hub import PixelChainConfigEntry

PATIENCE_S = 600
"""A flow is never told that its browser has gone, so what it shows ends by itself."""


class Prober(Protocol):
    """Shows the guide's test patterns on an output."""

    async def async_show(self, output: int, probe: Probe) -> None: ...

    def end(self) -> None:
        """Leave the output as it was found. It may be probed again."""


class HubProber:
    """Shows test patterns through the hub of a bridge that is loaded."""

    def __init__(self, entry: PixelChainConfigEntry, owner: str) -> None:
        self._entry = entry
        self._owner = owner

    async def async_show(self, output: int, probe: Probe) -> None:
        hub = getattr(self._entry, "runtime_data", None)
        if not hub or not hub.connection.available:
            raise LinkError("not_connected", self._entry.data["device"])
        await hub.async_probe(self._owner, {output: probe}, PATIENCE_S)

    def end(self) -> None:
        if hub := getattr(self._entry, "runtime_data", None):
            hub.end_marks(self._owner)


_HOLDERS: dict[str, LinkProber] = {}


async def async_free_port(device: str) -> None:
    """Take a port from a guide that still holds it: its user has evidently begun again."""
    if holder := _HOLDERS.get(device):
        await holder.async_end()


class LinkProber:
    """Shows test patterns on a new bridge. It keeps the port open: some boards restart if it closes."""

    def __init__(self, hass: HomeAssistant, device: str, bridge_id: str) -> None:
        self._hass = hass
        self._device = device
        self._bridge_id = bridge_id
        self._link: Link | None = None
        self._lock = asyncio.Lock()
        self._cancel_timer: CALLBACK_TYPE = lambda: None

    async def async_show(self, output: int, probe: Probe) -> None:
        if not self._link or self._link.error:
            await async_free_port(self._device)
        async with self._lock:
            self._cancel_timer()
            self._cancel_timer = async_call_later(self._hass, PATIENCE_S, self._async_timed_out)
            if not self._link:
                self._link = await open_link(self._device, known_id=self._bridge_id)
                _HOLDERS[self._device] = self
            await self._link.configure(
                output, OutputConfig(probe.timing, len(probe.data), probe.bytes_per_pixel)
            )
            await self._link.show({output: probe.data})

    @callback
    def end(self) -> None:
        self._hass.async_create_task(self.async_end(), "Pixel Chain: end guide")

    async def _async_timed_out(self, _: object) -> None:
        await self.async_end()

    async def async_end(self) -> None:
        async with self._lock:
            self._cancel_timer()
            link, self._link = self._link, None
            if not link:
                return
            try:
                with suppress(LinkError):
                    for output in list(link.configs):
                        await link.configure(output, None)
            finally:
                await link.close()
                if _HOLDERS.get(self._device) is self:
                    del _HOLDERS[self._device]
