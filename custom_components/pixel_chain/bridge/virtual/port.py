"""A port within this process. It uses no socket or thread, and a timer only while something is under way."""

import asyncio
from collections.abc import Callable
from math import inf

from .core import VirtualBridge

_LATE_S = 1e-6
"""asyncio may run a timer a moment early, when nothing would be due yet."""

BUTTONS: dict[str, Callable[[int, bool], None]] = {}
"""By the id of each open virtual bridge, a function that puts one of its pins down or up."""


class MemoryTransport(asyncio.Transport):
    """Hands what is written straight to `far_end`. Replies arrive in the event loop's next turn."""

    def __init__(self, protocol: asyncio.Protocol, far_end: Callable[[bytes], bytes]) -> None:
        super().__init__()
        self._loop = asyncio.get_running_loop()
        self._protocol = protocol
        self._far_end = far_end
        self._closing = False
        self.on_close: Callable[[], None] = lambda: None
        protocol.connection_made(self)

    def write(self, data: bytes | bytearray | memoryview) -> None:
        if not self._closing:
            self.reply(self._far_end(bytes(data)))

    def reply(self, data: bytes) -> None:
        """Send bytes from the far end."""
        if data and not self._closing:
            self._loop.call_soon(self._protocol.data_received, data)

    def get_write_buffer_size(self) -> int:
        return 0

    def is_closing(self) -> bool:
        return self._closing

    def close(self) -> None:
        if not self._closing:
            self._closing = True
            self.on_close()
            self._loop.call_soon(self._protocol.connection_lost, None)

    def abort(self) -> None:
        self.close()


class PoolTimer:
    """Lets a bridge show its queued frames and read its buttons on time, and passes its replies on."""

    def __init__(self, bridge: VirtualBridge, reply: Callable[[bytes], None]) -> None:
        self._bridge, self._reply = bridge, reply
        self._timer: asyncio.TimerHandle | None = None

    def renew(self) -> None:
        """Call this whenever the bridge has been given bytes or time."""
        self.cancel()
        if self._bridge.pool.frames or self._bridge.standalone.urgent_s < inf:
            self._timer = asyncio.get_running_loop().call_at(self._bridge.due_s + _LATE_S, self._fire)

    def cancel(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None

    def _fire(self) -> None:
        self._reply(self._bridge.advance(asyncio.get_running_loop().time()))
        self.renew()


class VirtualPort:
    """The port `virtual`: a bridge of its own, with nothing wired to it."""

    identity = None

    def __init__(self, bridge_id: str) -> None:
        self._bridge_id = bridge_id

    def open(self, protocol: asyncio.Protocol) -> asyncio.Transport:
        """Power a new bridge up."""
        clock = asyncio.get_running_loop().time
        bridge = VirtualBridge(self._bridge_id, clock())

        def receive(data: bytes) -> bytes:
            replies = bridge.receive(data, clock())
            timer.renew()
            return replies

        def set_button(pin: int, down: bool) -> None:
            transport.reply(bridge.set_button(pin, down, clock()))
            timer.renew()

        def closed() -> None:
            timer.cancel()
            if BUTTONS.get(self._bridge_id) is set_button:
                del BUTTONS[self._bridge_id]

        BUTTONS[self._bridge_id] = set_button
        transport = MemoryTransport(protocol, receive)
        timer = PoolTimer(bridge, transport.reply)
        transport.on_close = closed
        return transport
