"""The steps that pair a Sendspin input with its server, between its form and its saving."""

import asyncio
from copy import deepcopy
from dataclasses import dataclass, field
from typing import override

from homeassistant.core import callback

from ..core.errors import as_markdown
from ..engine.model.errors import InputError, PixelChainError
from ..engine.model.layout import Input
from ..home import get_home
from ..inputs.sendspin.keys import Credentials
from ..inputs.sendspin.source import Listener, async_make_client
from .form import Result, Values
from .item_form import DeclaredFlow

_PAIRING_TIMEOUT_S = 600


@dataclass
class _Pairing(Listener):
    """How far the pairing has come."""

    item: Input
    values: Values
    credentials: Credentials
    action: str = "connecting"
    digits: str = ""
    error: PixelChainError | None = None
    changed: asyncio.Event = field(default_factory=asyncio.Event)
    granted: asyncio.Event = field(default_factory=asyncio.Event)

    @override
    def access(self, *, is_granted: bool) -> None:
        if is_granted:
            self.granted.set()
        else:
            self.code(None)

    @override
    def code(self, digits: str | None) -> None:
        self.action, self.digits = "code" if digits else "waiting", digits or ""
        self.changed.set()


class SendspinSteps(DeclaredFlow):
    """Connects, shows what the user must do on the server, and saves the input once it is let in."""

    _pairing: _Pairing
    _connection: asyncio.Task[None] | None = None

    async def async_pair(self, item: Input, values: Values) -> Result:
        # With its old keys, a server that has only moved knows the input at once.
        stored = await get_home(self.hass).sendspin_keys.async_stored(item.id)
        # A second try keeps those of the first, which may have paired and then been refused for its name.
        credentials = self._pairing.credentials if self._connection else deepcopy(stored) or Credentials()
        self._pairing = _Pairing(item, values, credentials)
        self._connection = self.hass.async_create_background_task(self._async_connect(), "sendspin pairing")
        return await self.async_step_pair()

    async def _async_connect(self) -> None:
        pairing, url = self._pairing, self._pairing.item.settings["url"]
        try:
            client = await async_make_client(self.hass, pairing.item.name, pairing.credentials, pairing)
            async with asyncio.timeout(_PAIRING_TIMEOUT_S), asyncio.TaskGroup() as tasks:
                waiting = tasks.create_task(pairing.granted.wait())
                waiting.add_done_callback(lambda _: client.end())
                await client.async_run(url)
                waiting.cancel()
        except InputError as error:
            pairing.error = error
        except Exception:  # The library has no common base for its errors.
            if pairing.action == "connecting":
                pairing.error = InputError("sendspin_unreachable", field="url", url=url)
        pairing.action = "done"
        pairing.changed.set()

    async def async_step_pair(self, user_input: Values | None = None) -> Result:
        pairing = self._pairing
        if pairing.action == "done":
            return self.async_show_progress_done(next_step_id="paired")
        if (waiting := self.async_get_progress_task()) is None or waiting.done():
            pairing.changed.clear()
            waiting = self.hass.async_create_background_task(pairing.changed.wait(), "sendspin progress")
        return self.async_show_progress(
            step_id="pair",
            progress_action=f"sendspin_{pairing.action}",
            description_placeholders={"input": as_markdown(pairing.item.name), "code": pairing.digits},
            progress_task=waiting,
        )

    async def async_step_paired(self, user_input: Values | None = None) -> Result:
        pairing = self._pairing
        if not pairing.granted.is_set():
            return self.show_item_form(pairing.values, pairing.error or InputError("sendspin_not_paired"))
        # The browser may ask for this step twice, so it must not be the one that ends the flow.
        if user_input is None:
            return self.show("paired", {}, input=as_markdown(pairing.item.name))
        get_home(self.hass).sendspin_keys.offer(pairing.item, pairing.credentials)
        return await DeclaredFlow.async_submit(self, pairing.values)

    @callback
    @override
    def async_remove(self) -> None:
        if self._connection:
            self._connection.cancel()
        super().async_remove()
