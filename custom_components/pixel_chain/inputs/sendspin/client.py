"""All that uses `aiosendspin`, whose interface changes between versions. It is slow to import."""

import asyncio
from collections.abc import Callable
from dataclasses import replace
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
)
from aiosendspin.noise.keys import Identity, psk_id_for
from aiosendspin.noise.trust_store import ClientPairingRecord, InMemoryClientPairingStore
import numpy as np

from ...engine.effects.signals import BANDS
from ...engine.effects.sound.hearing import Reading
from .listener import Listener
from .store import Credentials, PairedServer

_CONNECT_TIMEOUT_S, _GOODBYE_TIMEOUT_S = 15, 2
_SUPPORT = ClientHelloVisualizerSupport(
    buffer_capacity=24_000,  # In bytes: about ten seconds.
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
        assert self._pairing_config
        # The user may approve us on the server in place of typing a code.
        self._pairing_config = replace(self._pairing_config, unpaired_access_enabled=True)
        for server_id, key in credentials.servers:
            self._records[psk_id_for(key)] = ClientPairingRecord(psk_id_for(key), key, server_id)

    @override
    async def _save(self) -> None:
        servers = [
            PairedServer(each.server_id, each.psk) for each in self._records.values() if each.server_id
        ]
        if servers != self._credentials.servers:
            self._credentials.servers = servers
            self._on_change()


class Client(SendspinClient):
    """One connection, as a visualizer."""

    def __init__(self, http: ClientSession, name: str, credentials: Credentials, listener: Listener) -> None:
        loop = asyncio.get_running_loop()
        super().__init__(
            Identity.from_private_bytes(credentials.private_key),
            name,
            [Roles.VISUALIZER],
            pairing_store=_Trust(credentials, listener.paired),
            device_info=DeviceInfo(product_name="Pixel Chain"),
            visualizer_support=_SUPPORT,
            session=http,
            pairing_support=PairingSupport(pin_display=self._show_code, offer_static_pin=False),
            clock=LoopClock(loop),
        )
        self._listener = listener
        self._is_granted = False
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
        try:
            async with asyncio.timeout(_CONNECT_TIMEOUT_S):
                await self.connect(url)
                if self._is_granted:
                    # The library says this only for players, and the server would wait some seconds for it.
                    await self.send_available(available=True)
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
            self._is_granted = connection._is_role_active("visualizer")
            self._listener.access(is_granted=self._is_granted)

    async def _show_code(self, digits: str | None) -> None:
        self._listener.code(digits)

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
