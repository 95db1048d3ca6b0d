"""Times a stream's frames, from their sender to the bridge's port."""

import asyncio
from statistics import median, quantiles
from time import monotonic_ns
from unittest.mock import patch

from homeassistant.core import ServiceCall, ServiceResponse

from custom_components.pixel_chain.bridge.link import Frame
from custom_components.pixel_chain.home import get_home


async def time_stream(call: ServiceCall) -> ServiceResponse:
    """Each frame begins with the time at which it was sent, on a clock that all processes share."""
    (hub,) = get_home(call.hass).hubs.values()
    show, delays_s = hub.connection.show, []

    def timed_show(frame: Frame) -> None:
        # On an idle link, this writes to the port before it returns.
        show(frame)
        delays_s.append((monotonic_ns() - int.from_bytes(frame[1][:8])) / 1e9)

    with patch.object(hub.connection, "show", timed_show):
        await asyncio.sleep(call.data["seconds"])
    return {"median_s": median(delays_s), "ninth_decile_s": quantiles(delays_s, n=10)[-1]}
