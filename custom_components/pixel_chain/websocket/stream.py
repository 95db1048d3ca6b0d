"""Subscriptions that go at the browser's pace: one event, then nothing until it asks for the next."""

from abc import ABC, abstractmethod
from asyncio import TimerHandle
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import perf_counter
from typing import Any

from homeassistant.components.websocket_api import ActiveConnection, websocket_command
from homeassistant.components.websocket_api.messages import event_message, message_to_json_bytes
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
import probatio

from ..const import DOMAIN

_MOST_BYTES_PER_S = 500_000
_SHARE_OF_LOOP = 0.05
"""For all pages together. It is half of the tenth that the manual promises, since the costs are estimates."""
_EVENT_COST_S = 0.0003
_BYTE_COST_S = 30e-9
"""What an event costs after we have handed it over: compressing and writing it, and the browser's answer."""
_LONGEST_REST_S = 1.0


class Turns:
    """Lets all subscriptions send in turn, and rests after each for long enough to keep to their share."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._loop = hass.loop
        self._waiting: dict[Callable[[], None], None] = {}
        self._busy_until_s = 0.0
        self._timer: TimerHandle | None = None

    def join(self, send: Callable[[], None]) -> None:
        self._waiting[send] = None
        self._schedule()

    def leave(self, send: Callable[[], None]) -> None:
        self._waiting.pop(send, None)
        if self._timer and not self._waiting:
            self._timer.cancel()
            self._timer = None

    def spend(self, cost_s: float) -> None:
        now_s = self._loop.time()
        rested_s = max(self._busy_until_s, now_s) + cost_s / _SHARE_OF_LOOP
        self._busy_until_s = min(rested_s, now_s + _LONGEST_REST_S)

    @contextmanager
    def timed(self) -> Iterator[None]:
        """Count this work against the share."""
        began_s = perf_counter()
        try:
            yield
        finally:
            self.spend(perf_counter() - began_s)

    def _schedule(self) -> None:
        if self._waiting and self._timer is None:
            self._timer = self._loop.call_at(self._busy_until_s, self._next)

    def _next(self) -> None:
        self._timer = None
        del self._waiting[send := next(iter(self._waiting))]
        try:
            with self.timed():
                send()
        finally:
            self._schedule()


@singleton(f"{DOMAIN}_turns")
def get_turns(hass: HomeAssistant) -> Turns:
    return Turns(hass)


class PacedSubscription(ABC):
    """The base of the card's subscriptions. It makes each event just before sending, so none is stale."""

    interval_s = 1 / 30

    def __init__(self, hass: HomeAssistant, connection: ActiveConnection, msg_id: int) -> None:
        self.hass = hass
        self.connection = connection
        self._id = msg_id
        self._turns = get_turns(hass)
        self._has_news = True
        self._asked = True
        self._not_before_s = 0.0
        self._timer: TimerHandle | None = None

    @abstractmethod
    def make_event(self) -> dict[str, Any]:
        """Return what the browser doesn't know yet, which may be nothing."""

    def open(self) -> None:
        self.connection.subscriptions[self._id] = self
        self.connection.send_result(self._id)
        self._schedule()

    def close(self) -> None:
        self._asked = False
        self._turns.leave(self._send)
        if self._timer:
            self._timer.cancel()

    def __call__(self) -> None:
        """Unsubscribe. The connection holds this object as its callback, where `handle_next` finds it."""
        self.close()

    @callback
    def announce(self) -> None:
        """Note that there may be something to send."""
        self._has_news = True
        self._schedule()

    def allow_next(self) -> None:
        self._asked = True
        self._schedule()

    def _schedule(self) -> None:
        if self._has_news and self._asked and self._timer is None:
            self._timer = self.hass.loop.call_at(self._not_before_s, self._turns.join, self._send)

    def _send(self) -> None:
        self._timer = None
        self._has_news = self._asked = False
        rest_s = self.interval_s
        if event := self.make_event():
            message = message_to_json_bytes(event_message(self._id, {"stream": self._id, **event}))
            self.connection.send_message(message)
            self._turns.spend(_EVENT_COST_S + len(message) * _BYTE_COST_S)
            rest_s = max(rest_s, len(message) / _MOST_BYTES_PER_S)
        else:
            self._asked = True
        self._not_before_s = self.hass.loop.time() + min(rest_s, _LONGEST_REST_S)
        # If nothing was sent, the browser won't ask for the next event, so go on without it.
        self._schedule()


@websocket_command({probatio.Required("type"): "pixel_chain/card/next", probatio.Required("stream"): int})
@callback
def handle_next(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """The browser has drawn the last event. It may have unsubscribed meanwhile, which is no error."""
    if isinstance(stream := connection.subscriptions.get(msg["stream"]), PacedSubscription):
        stream.allow_next()
    connection.send_result(msg["id"])
