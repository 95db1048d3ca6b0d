"""A real, strict Sendspin server on loopback, on the loop's clock. Its own `start_server` would open mDNS."""

import asyncio
from contextlib import asynccontextmanager

from aiohttp import web
from aiosendspin.clock import LoopClock
from aiosendspin.models.types import PairingCodeFormat, PairMethod
from aiosendspin.noise.keys import Identity
from aiosendspin.noise.pairing import PairingAttempt
from aiosendspin.noise.trust_store import InMemoryServerPairingStore
from aiosendspin.server import AudioFormat, SendspinServer
import numpy as np

RATE = 48_000


def click_track(clicks_s, length_s):
    """Return 16-bit samples of silence, with 10 ms of noise at each of these times."""
    samples = np.zeros(round(length_s * RATE), "<i2")
    for click_s in clicks_s:
        start = round(click_s * RATE)
        samples[start : start + 480] = np.random.default_rng(1).integers(-25_000, 25_000, 480)
    return samples


class Server(SendspinServer):
    url = ""

    @property
    def guest(self):
        (client,) = self.connected_clients
        return client

    def pair(self, typed_code):
        """Begin to pair, as the user does in Music Assistant. `typed_code` is a future."""
        attempt = PairingAttempt(
            PairMethod.DYNAMIC_PAIRING_CODE,
            pairing_code_provider=lambda: typed_code,
            pairing_format=PairingCodeFormat.DIGITS,
        )
        return asyncio.create_task(self.initiate_pairing(self.guest.client_id, attempt))

    async def play(self, samples, start_s):
        """Stream audio that begins to sound at this time of the loop."""
        stream = self.guest.group.start_stream()
        for first in range(0, len(samples), RATE // 10):
            stream.prepare_audio(
                samples[first : first + RATE // 10].repeat(2).tobytes(), AudioFormat(RATE, 16, 2)
            )
            await stream.commit_audio(play_start_us=round(start_s * 1e6) + first * 1_000_000 // RATE)


@asynccontextmanager
async def sendspin_server():
    loop = asyncio.get_running_loop()
    server = Server(
        loop,
        Identity.generate(),
        "Music",
        pairing_store=InMemoryServerPairingStore(),
        clock=LoopClock(loop),
        allow_noncompliant_clients=False,
    )
    app = web.Application()
    app.router.add_get("/sendspin", server.on_client_connect)
    runner = web.AppRunner(app)
    await runner.setup()
    await web.TCPSite(runner, "127.0.0.1", 0).start()
    server.url = f"ws://127.0.0.1:{runner.addresses[0][1]}/sendspin"
    try:
        yield server
    finally:
        await server.close()
        await runner.cleanup()
