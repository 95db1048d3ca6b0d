"""All that uses `aiosendspin`, whose interface changes between versions. It is slow to import."""

import asyncio
from collections.abc import Callable
from math import inf
from typing import override

from aiohttp import ClientSession
from aiosendspin.client import PairingSupport, SendspinClient
from aiosendspin.client.connection import SendspinConnection
from aiosendspin.clock import LoopClock
from aiosendspin.models.core import DeviceInfo
from aiosendspin.models.types import Roles
from aiosendspin.models.visualizer import (
    ClientHelloVisualizerSpectrum,
    ClientHelloVisualizerSupport,
    VisualizerFrame,
    VisualizerStatePayload,
)
from aiosendspin.noise.keys import Identity, psk_id_for
from aiosendspin.noise.trust_store import (
    ClientPairingConfig,
    ClientPairingRecord,
    InMemoryClientPairingStore,
    PskCategory,
)
import numpy as np

from ...engine.effects.signals import BANDS
from ...engine.effects.sound.hearing import Reading
from .keys import Credentials, PairedServer
from .source import Listener

_CONNECT_TIMEOUT_S, _GOODBYE_TIMEOUT_S = 15, 2
_SUPPORT = ClientHelloVisualizerSupport(buffer_capacity=24_000)  # In bytes: about ten seconds.
_WANTED = VisualizerStatePayload(
    rate_max=50,
    types=["loudness", "spectrum", "beat", "peak"],
    spectrum=ClientHelloVisualizerSpectrum(n_disp_bins=BANDS, scale="log", f_min=43, f_max=9259),
)
_BEATS_HOLD_S = 3.0
"""For this long after the last beat that the server knows, its onsets are not taken for beats."""
_MOST_PER_S, _MOST_AT_ONCE = 500, 2000
"""Limits on messages. We ask for about 100 a second, and leave a server that floods us."""

_RANGE = 10 ** (60 / 40)
"""Values span 60 dB. The root of the amplitude, 40 dB to a decade, is close to how loud it seems."""


class _Trust(InMemoryClientPairingStore):
    """The library's view of our credentials."""

    def __init__(self, credentials: Credentials, on_change: Callable[[], None]) -> None:
        super().__init__()
        self._credentials, self._on_change = credentials, on_change

    async def async_fill(self) -> None:
        # The user may approve us on the server in place of typing a code.
        await self.store_pairing_config(ClientPairingConfig(unpaired_access_enabled=True))
        for server_id, key in self._credentials.servers:
            await super().store_record(ClientPairingRecord(psk_id_for(key), key, server_id))

    @override
    async def store_record(self, record: ClientPairingRecord) -> None:
        await super().store_record(record)
        await self._async_keep_records()

    @override
    async def remove_record(self, psk_id: str) -> None:
        await super().remove_record(psk_id)
        await self._async_keep_records()

    async def _async_keep_records(self) -> None:
        self._credentials.servers = [
            PairedServer(each.server_id, each.psk) for each in await self.list_records()
        ]
        self._on_change()


class Client(SendspinClient):
    """One connection, as a visualizer."""

    def __init__(self, http: ClientSession, name: str, credentials: Credentials, listener: Listener) -> None:
        loop = asyncio.get_running_loop()
        self._trust = _Trust(credentials, listener.paired)
        super().__init__(
            Identity.from_private_bytes(credentials.private_key),
            name,
            [Roles.VISUALIZER],
            pairing_store=self._trust,
            device_info=DeviceInfo(product_name="Pixel Chain"),
            visualizer_support=_SUPPORT,
            visualizer_state=_WANTED,
            session=http,
            pairing_support=PairingSupport(
                pairing_code_display=self._show_code, offer_static_pairing_code=False
            ),
            clock=LoopClock(loop),
        )
        self._listener = listener
        self._ended = asyncio.Event()
        self._loudness = self._spectrum = VisualizerFrame(timestamp_us=-1)
        self._last_beat_s = -inf
        self._credit, self._counted_s = float(_MOST_AT_ONCE), loop.time()
        self.add_visualizer_listener(self._take)
        self.add_stream_clear_listener(self._clear)
        self.add_stream_end_listener(self._clear)
        self.add_disconnect_listener(self._ended.set)

    async def async_run(self, url: str) -> None:
        """Connect, and return when the connection has ended."""
        await self._trust.async_fill()
        try:
            async with asyncio.timeout(_CONNECT_TIMEOUT_S):
                await self.connect(url)
            await self._ended.wait()
        finally:
            async with asyncio.timeout(_GOODBYE_TIMEOUT_S):
                await self.disconnect()

    def end(self) -> None:
        self._ended.set()

    @override
    async def note_playback_activity(self, connection: SendspinConnection) -> None:
        """The library calls this whenever the server sets our roles, and has no listener for that."""
        await super().note_playback_activity(connection)
        if not connection.is_pairing:
            is_paired = connection.noise_psk and connection.noise_psk.category is PskCategory.LONG_TERM
            self._listener.access(is_granted=is_paired or connection.relies_on_unpaired_access)

    async def _show_code(self, pairing_code: str | None, *, grouped: str | None) -> None:
        self._listener.code(pairing_code)

    def _clear(self, roles: list[str] | None) -> None:
        if roles is None or any(role.startswith("visualizer") for role in roles):
            self._last_beat_s = -inf
            self._listener.cleared()

    def _take(self, frames: list[VisualizerFrame]) -> None:
        now_s = self.loop.time()
        earned = (now_s - self._counted_s) * _MOST_PER_S
        self._credit = min(self._credit + earned, _MOST_AT_ONCE) - len(frames)
        self._counted_s = now_s
        if self._credit < 0:
            self.end()
        elif self.is_time_synchronized():
            for frame in frames:
                self._take_one(frame, self.compute_play_time(frame.timestamp_us) / 1e6, now_s)

    def _take_one(self, frame: VisualizerFrame, time_s: float, now_s: float) -> None:
        if frame.is_downbeat is not None:
            self._last_beat_s = time_s
            self._listener.beat(time_s - now_s)
        elif frame.peak_strength is not None:
            if time_s > self._last_beat_s + _BEATS_HOLD_S:
                self._listener.beat(time_s - now_s)
        else:
            # Loudness and spectrum come in messages of their own, with the same stamp.
            if frame.loudness is not None:
                self._loudness = frame
            elif frame.spectrum is not None and len(frame.spectrum) == BANDS:
                self._spectrum = frame
            loudness, spectrum = self._loudness.loudness, self._spectrum.spectrum
            if self._loudness.timestamp_us == self._spectrum.timestamp_us and spectrum:
                values = (_RANGE ** (np.array([loudness or 0, *spectrum]) / 65535) - 1) / (_RANGE - 1)
                self._listener.reading(Reading(float(values[0]), values[1:]), time_s - now_s)
