"""A Sendspin input at run time: it stays connected, and hears each sound at its stamped time."""

import asyncio
from collections.abc import Callable
import logging
from typing import override

from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir

from ...const import DOMAIN
from ...core.errors import plain
from ...engine.effects.sound.hearing import Reading
from ...engine.model.errors import InputError
from ..receiver import Receiver
from ..sound import Sounds, SoundSource
from .keys import SendspinKeys
from .listener import Listener
from .session import async_make_client

_LOGGER = logging.getLogger(__name__)

_FIRST_RETRY_S, _LAST_RETRY_S = 2.0, 60.0


class SendspinSource(SoundSource, Listener):
    """Connects again after every loss. What only the user can mend is a repair."""

    rank = 0
    finds_beats = False

    def __init__(self, hass: HomeAssistant, keys: SendspinKeys, sounds: Sounds, receiver: Receiver) -> None:
        super().__init__(sounds, receiver)
        self._hass, self._keys = hass, keys
        self._delay_s = receiver.input.settings["delay_ms"] / 1000
        self._issue_id = f"sendspin_{receiver.input.id}"
        self._was_refused = False
        self._reconnect: Callable[[], None] = lambda: None
        self._task = hass.async_create_background_task(self._async_run(), self._issue_id, eager_start=False)

    async def _async_run(self) -> None:
        url, clock, retry_s = self.receiver.input.settings["url"], self.sounds.clock, _FIRST_RETRY_S
        credentials = await self._keys.async_of(self.receiver.input)
        while True:
            started_s, self._was_refused = clock.now(), False
            try:
                client = await async_make_client(self._hass, self.receiver.input.name, credentials, self)
                self._reconnect = client.end
                await client.async_run(url)
            except InputError as error:
                self._report(error.key, **error.placeholders)
                return
            except Exception as error:  # The library has no common base for its errors.
                level = logging.WARNING if retry_s == _FIRST_RETRY_S else logging.DEBUG
                _LOGGER.log(level, "Can't reach the Sendspin server at %s; trying on: %r", url, error)
            self.cleared()
            if clock.now() - started_s > _LAST_RETRY_S:
                retry_s = _FIRST_RETRY_S
            await asyncio.sleep(retry_s)
            retry_s = min(2 * retry_s, _LAST_RETRY_S)

    @override
    def stop(self) -> None:
        super().stop()
        self._task.cancel()
        ir.async_delete_issue(self._hass, DOMAIN, self._issue_id)

    @override
    def access(self, *, is_granted: bool) -> None:
        if not is_granted:
            self._was_refused = True
            self._report("sendspin_unpaired")
            return
        ir.async_delete_issue(self._hass, DOMAIN, self._issue_id)
        if self._was_refused:
            # A client that is let in while it is connected gets no sound until it connects again.
            self._reconnect()

    @override
    def code(self, digits: str | None) -> None:
        if digits:
            # The title is not Markdown, so it needs the name without the escapes that `input` has.
            self._report("sendspin_code", code=digits, name=self.receiver.input.name)
        else:
            self._report("sendspin_unpaired")

    @override
    def paired(self) -> None:
        self._keys.save()

    @override
    def reading(self, reading: Reading, in_s: float) -> None:
        now_s = self.sounds.clock.now()
        self.receiver.packets += 1
        if self.hear(reading, time_s := now_s + in_s + self._delay_s, now_s):
            self.receiver.heard(max(time_s, now_s))

    @override
    def beat(self, in_s: float) -> None:
        now_s = self.sounds.clock.now()
        self.hear(None, now_s + in_s + self._delay_s, now_s)

    @override
    def cleared(self) -> None:
        self.hearing.forget_future(self.sounds.clock.now())

    def _report(self, key: str, **placeholders: str) -> None:
        if not self._task.cancelling():
            ir.async_create_issue(
                self._hass,
                DOMAIN,
                self._issue_id,
                is_fixable=False,
                severity=ir.IssueSeverity.WARNING,
                translation_key=key,
                translation_placeholders={"input": plain(self.receiver.input.name), **placeholders},
            )
