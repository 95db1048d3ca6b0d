"""Two ways to light an output for the guide: through the running bridge, or before there is one."""

import asyncio
from collections.abc import Collection, Iterable
from contextlib import suppress
from typing import Protocol

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later

from ..bridge.link import Link, LinkError, OutputConfig
from ..bridge.links import open_link
from ..engine.model.layout import Balance, Chain
from ..engine.output.probe import Probe
from ..engine.render.marks import Marks
from ..home import get_home
from ..hubs.hub import Hub, PixelChainConfigEntry

_PATTERN_TIMEOUT_S = 600
"""A test pattern ends after this long, because a flow is never told that its browser tab was closed."""


class Prober(Protocol):
    """Shows the guide's test patterns on an output."""

    async def async_show(self, output: int, probe: Probe) -> None: ...

    def end(self) -> None:
        """Leave the output as it was found. It may be probed again."""


class _Pattern:
    """What a guide shows on some outputs. A command there, or a change of their chains, ends it."""

    def __init__(self, hub: Hub, owner: str, outputs: Collection[int]) -> None:
        self.owner = owner
        self._hub, self._outputs = hub, outputs
        self._chains = self._present_chains()
        home = get_home(hub.hass)
        self._stop_listening = [
            home.states.on_command(lambda segment_id, _: self._asked_for((segment_id,))),
            home.layers.on_request(self._asked_for),
            hub.on_change(self._hub_changed),
        ]

    def _present_chains(self) -> dict[str, Chain]:
        return {key: chain for key, chain in self._hub.layout.chains.items() if chain.output in self._outputs}

    def _asked_for(self, item_ids: Iterable[str]) -> None:
        segments = filter(None, map(self._hub.layout.segments.get, item_ids))
        if any(run.chain in self._chains for segment in segments for run in segment.runs):
            # Wait for the batch to close: a frame in the middle of it would show half a scene.
            self._hub.hass.loop.call_soon(self.end)

    def _hub_changed(self) -> None:
        if self._hub.closed or self._present_chains() != self._chains:
            self.end()

    def forget(self) -> None:
        del _PATTERNS[self._hub]
        for stop in self._stop_listening:
            stop()

    def end(self) -> None:
        if _PATTERNS.get(self._hub) is self:
            self.forget()
            self._hub.end_marks(self.owner)


_PATTERNS: dict[Hub, _Pattern] = {}


class HubProber:
    """Shows test patterns through the hub of a bridge that is loaded. A new guide ends an older one."""

    def __init__(self, entry: PixelChainConfigEntry, owner: str) -> None:
        self._entry = entry
        self._owner = owner

    async def async_show(self, output: int, probe: Probe) -> None:
        hub = getattr(self._entry, "runtime_data", None)
        if not hub or not hub.connection.available:
            raise LinkError("not_connected", self._entry.data["device"])
        self._take_over(hub, {output})
        await hub.async_probe(self._owner, {output: probe}, _PATTERN_TIMEOUT_S)

    def mark(self, marks: Marks, balance: Balance) -> None:
        hub = self._entry.runtime_data
        chains = hub.layout.chains
        self._take_over(hub, {chains[run.chain].output for run, _ in marks if run.chain in chains})
        hub.mark(self._owner, marks, _PATTERN_TIMEOUT_S, balance)

    def _take_over(self, hub: Hub, outputs: Collection[int]) -> None:
        if former := _PATTERNS.get(hub):
            if former.owner == self._owner:
                former.forget()
            else:
                former.end()
        if not hub.closed:
            _PATTERNS[hub] = _Pattern(hub, self._owner, outputs)

    def end(self) -> None:
        hub = getattr(self._entry, "runtime_data", None)
        if hub and (pattern := _PATTERNS.get(hub)) and pattern.owner == self._owner:
            pattern.end()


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
            self._cancel_timer = async_call_later(self._hass, _PATTERN_TIMEOUT_S, self._async_timed_out)
            if not self._link:
                self._link = await open_link(self._device, known_id=self._bridge_id)
                _HOLDERS[self._device] = self
            await self._link.configure(
                output, OutputConfig(probe.timing, len(probe.data), probe.bytes_per_pixel, probe.framing)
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
