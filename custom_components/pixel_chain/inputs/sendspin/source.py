"""A Sendspin input at run time: it stays connected, and hears each sound at its stamped time."""

import asyncio
import logging
from typing import Protocol, override

from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.aiohttp_client import async_get_clientsession
from homeassistant.helpers.importlib import async_import_module
from homeassistant.requirements import RequirementsNotFound, async_process_requirements

from ...const import DOMAIN
from ...core.errors import as_markdown
from ...engine.effects.sound.hearing import Reading
from ...engine.model.errors import InputError
from ..receiver import Receiver
from ..sound import Sounds, SoundSource
from .keys import Credentials, SendspinKeys

_LOGGER = logging.getLogger(__name__)

REQUIREMENT = "aiosendspin==10.2.1"
"""Servers 10.2.1 and 11.0.0 accept this client, even in their strict mode. Server 9.1.1 does not."""
_FIRST_RETRY_S, _LAST_RETRY_S = 2.0, 60.0


class Listener:
    """Is told what happens on one connection."""

    def access(self, *, is_granted: bool) -> None:
        """The server has said whether it will send sound. It does so on connecting, and after each change."""

    def code(self, digits: str | None) -> None:
        """Pairing has begun and the user must give the server this code, or it has ended."""

    def paired(self) -> None:
        """The credentials have changed."""

    def reading(self, reading: Reading, in_s: float) -> None:
        """This reading will sound so many seconds from now."""

    def beat(self, in_s: float) -> None:
        """A beat will sound so many seconds from now."""

    def cleared(self) -> None:
        """What has been announced will not sound after all."""


class Connection(Protocol):
    """What `client.py` makes. It can't be imported until its library has been installed."""

    async def async_run(self, url: str) -> None:
        """Connect, and return when the connection has ended."""

    def end(self) -> None:
        """Make `async_run` return."""


async def async_make_client(
    hass: HomeAssistant, name: str, credentials: Credentials, listener: Listener
) -> Connection:
    """Raise an `InputError` if the library can't be had. Both installing and importing run in a thread."""
    try:
        if not hass.config.skip_pip:
            await async_process_requirements(hass, DOMAIN, [REQUIREMENT], is_built_in=False)
        module = await async_import_module(hass, f"{__package__}.client")
    except (RequirementsNotFound, ImportError) as error:
        raise InputError("sendspin_not_installed", requirement=REQUIREMENT) from error
    client: Connection = module.Client(async_get_clientsession(hass), name, credentials, listener)
    return client


class SendspinSource(SoundSource, Listener):
    """Connects again after every loss. What only the user can mend is a repair."""

    rank = 0
    finds_beats = False

    def __init__(self, hass: HomeAssistant, keys: SendspinKeys, sounds: Sounds, receiver: Receiver) -> None:
        super().__init__(sounds, receiver)
        self._hass, self._keys = hass, keys
        self._delay_s = receiver.input.settings["delay_ms"] / 1000
        self._issue_id = f"sendspin_{receiver.input.id}"
        self._task = hass.async_create_background_task(self._async_run(), self._issue_id, eager_start=False)

    async def _async_run(self) -> None:
        url, clock, retry_s = self.receiver.input.settings["url"], self.sounds.clock, _FIRST_RETRY_S
        credentials = await self._keys.async_of(self.receiver.input)
        while True:
            started_s = clock.now()
            try:
                client = await async_make_client(self._hass, self.receiver.input.name, credentials, self)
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
        if is_granted:
            ir.async_delete_issue(self._hass, DOMAIN, self._issue_id)
        else:
            self._report("sendspin_unpaired")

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
                translation_placeholders={"input": as_markdown(self.receiver.input.name), **placeholders},
            )
