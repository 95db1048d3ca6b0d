"""One input at run time: whether it is switched on and receiving, and what it has dropped."""

from collections import Counter
from collections.abc import Callable
from math import inf
from typing import Any

from ..core.clock import Clock
from ..core.listeners import Listeners
from ..engine.inputs.protocol import (
    DEFAULT_TIMEOUT_S,
    SENDER_LOST_S,
    Decoder,
    Drop,
    Goodbye,
    InputProtocol,
    Source,
)
from ..engine.inputs.protocols import INPUT_PROTOCOLS
from ..engine.model.errors import InputError
from ..engine.model.layout import Input
from .ports import UdpPorts

_RETRY_S = 30.0
_BETWEEN_GOODBYES_S = 1.0
"""A goodbye that comes sooner is left to the timeout, or a sender could flood the sensor's history."""


class Handler:
    """Uses what one input receives. It lasts until the input is switched off, changed or deleted."""

    def take(self, item: Any, now_s: float) -> None:
        """Take what the decoder has made of a packet."""

    def flush(self, now_s: float) -> None:
        """Show what has been taken: no further packet waits."""

    def fall_silent(self, now_s: float) -> None:
        """The input has timed out, or its sender has said goodbye, or it is about to stop."""

    def stop(self) -> None:
        """Let go of everything."""


class Receiver:
    """Passes an input's packets through its decoder to its handler. It outlasts changes of the settings."""

    def __init__(
        self, item: Input, clock: Clock, ports: UdpPorts, make_handler: Callable[[Receiver], Handler]
    ) -> None:
        self.input, self.pixels = item, 0
        self.folded_names: set[str] = set()
        """The names by which an effect's `source` finds it: the present one, and those it has had."""
        self.is_on = self.is_receiving = False
        self.error: InputError | None = None
        """Why its port is not open."""
        self.sender: str | None = None
        """The address from which it last took a packet."""
        self.packets = 0
        self.dropped = Counter[Drop]()
        self.on_change = Listeners[()]()
        """Told when `is_on`, `is_receiving` or `error` may have changed."""
        self._clock, self._ports, self._make_handler = clock, ports, make_handler
        self._handler = Handler()
        self._decoder: Decoder | None = None
        self._heard_s = self._goodbye_s = -inf
        self._has_news = False

    @property
    def protocol(self) -> InputProtocol:
        return INPUT_PROTOCOLS[self.input.protocol]

    def configure(self, item: Input, pixels: int, *, is_on: bool) -> None:
        """Take the input's settings, its light's length and its switch. New settings start it afresh."""
        before, self.input = self.input, item
        is_same = (before.protocol, before.light, before.settings) == (
            item.protocol,
            item.light,
            item.settings,
        )
        if is_same and self.is_on == is_on:
            if pixels != self.pixels:
                self._resize(pixels)
            return
        self._stop()
        self.pixels, self.is_on = pixels, is_on
        if is_on:
            self._handler = self._make_handler(self)
            self._open()
        self.on_change.notify()

    def _resize(self, pixels: int) -> None:
        """Keep the handler: a new one would cover the lights that have been switched off meanwhile."""
        self.pixels, self._decoder = pixels, None
        if self.is_on:
            self._ports.leave(self)
            self._clock.cancel((self, "retry"))
            self._open()
        self.on_change.notify()

    def stop(self) -> None:
        self._stop()
        self.is_on = False

    def _stop(self) -> None:
        self._ports.leave(self)
        self._clock.cancel((self, "retry"))
        self._end()
        self._handler.stop()
        self._handler, self.error = Handler(), None

    def _open(self) -> None:
        settings = self.input.settings
        if self.protocol.decoder:
            try:
                self._ports.listen(
                    settings["port"], self, self.protocol.multicast_groups(settings, self.pixels)
                )
                self.error = None
            except InputError as error:
                self.error = error
                self._clock.set((self, "retry"), self._clock.now() + _RETRY_S, self._retry)

    def _retry(self) -> None:
        self._open()
        self.on_change.notify()

    def packet(self, data: bytes, source: Source) -> None:
        self.packets += 1
        now_s = self._clock.now()
        if not self._admits(source[0], now_s):
            self.dropped[Drop.OTHER_SENDER] += 1
            return
        if self._decoder is None:
            assert self.protocol.decoder
            self._decoder = self.protocol.decoder(self.input.settings, self.pixels)
        result = self._decoder.read(data, source, now_s)
        if isinstance(result, Drop):
            self.dropped[result] += 1
        elif isinstance(result, Goodbye):
            if now_s - self._goodbye_s >= _BETWEEN_GOODBYES_S:
                self._goodbye_s = now_s
                self._end()
        else:
            self.sender = source[0]
            self.heard(now_s)
            if result is not None:
                self._handler.take(result, now_s)
                self._has_news = True

    def _admits(self, address: str, now_s: float) -> bool:
        if named := self.input.settings["sender"]:
            return bool(address == named)
        # Two senders at once would flicker, so the first keeps the input while it goes on sending.
        is_held = self.is_receiving and now_s - self._heard_s < SENDER_LOST_S
        return address == self.sender or not is_held or self.protocol.ranks_senders

    def drained(self) -> None:
        if self._has_news:
            self._has_news = False
            self._handler.flush(self._clock.now())

    def heard(self, now_s: float) -> None:
        """Note that something has arrived. A handler with a connection of its own calls this itself."""
        self._heard_s = now_s
        if not self.is_receiving:
            self.is_receiving = True
            self._wait(now_s)
            self.on_change.notify()

    def _wait(self, heard_s: float) -> None:
        # The timer is set once for each timeout, and not for each packet.
        timeout_s = self.input.settings.get("timeout_s", DEFAULT_TIMEOUT_S)
        self._clock.set(
            self,
            heard_s + timeout_s,
            lambda: self._wait(self._heard_s) if self._heard_s > heard_s else self._end(),
        )

    def _end(self) -> None:
        self._clock.cancel(self)
        self._decoder, self._has_news = None, False
        if self.is_receiving:
            self.is_receiving = False
            self._handler.fall_silent(self._clock.now())
            self.on_change.notify()

    def diagnostics(self) -> dict[str, Any]:
        return {
            "on": self.is_on,
            "receiving": self.is_receiving,
            "error": self.error and {"key": self.error.key, **self.error.placeholders},
            "sender": self.sender,
            "packets": self.packets,
            "dropped": {reason.value: count for reason, count in self.dropped.items()},
        }
