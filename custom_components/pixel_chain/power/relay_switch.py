"""The switch entity in front of one or more supplies. It may be slow, fail, be away or be worked by hand."""

import asyncio
from contextlib import suppress
import logging
from typing import Protocol

from homeassistant.const import ATTR_ENTITY_ID, STATE_OFF, STATE_ON, STATE_UNAVAILABLE
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, callback, split_entity_id
from homeassistant.helpers.entity_registry import EventEntityRegistryUpdatedData
from homeassistant.helpers.event import (
    async_track_entity_registry_updated_event,
    async_track_state_change_event,
)
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from .relay_memory import RelayMemory

_LOGGER = logging.getLogger(__name__)

PATIENCE_S = 10.0
"""How long a switch may take to report what it was asked for."""
_FIRST_RETRY_S = 2.0
_LONGEST_RETRY_S = 300.0
_SWITCHES: HassKey[list[RelaySwitch]] = HassKey(f"{DOMAIN}_relay_switches")


class SwitchUser(Protocol):
    """A supply behind a switch."""

    needs_power: bool

    @property
    def wants_light(self) -> bool: ...

    def switch_changed(self) -> None: ...


def use_switch(hass: HomeAssistant, memory: RelayMemory, entity_id: str, user: SwitchUser) -> RelaySwitch:
    """Return the one object of this switch, whichever bridges its supplies belong to."""
    switches = hass.data.setdefault(_SWITCHES, [])
    if (switch := next((each for each in switches if each.entity_id == entity_id), None)) is None:
        switches.append(switch := RelaySwitch(hass, memory, entity_id))
    switch.users.append(user)
    return switch


class RelaySwitch:
    """Works one switch. It repeats a command until the switch obeys; then a hand may overrule it."""

    def __init__(self, hass: HomeAssistant, memory: RelayMemory, entity_id: str) -> None:
        self._hass, self._memory = hass, memory
        self.users: list[SwitchUser] = []
        self._watch(entity_id)
        now = hass.states.get(entity_id)
        self.state = self._last_known = now.state if now else STATE_UNAVAILABLE
        self._wanted: str | None = None
        self._sent: str | None = None
        self._news = asyncio.Event()
        self._task: asyncio.Task[None] | None = None
        if self.state == STATE_ON:
            self.release()

    @property
    def is_held_open(self) -> bool:
        """Whether a hand has opened it, and no light has been asked for since."""
        return self._memory.is_held_open(self.entity_id)

    def release(self) -> None:
        self._memory.release(self.entity_id)

    @property
    def is_dead(self) -> bool:
        """Whether the voltage is gone or about to go. An unavailable switch counts as closed."""
        return STATE_OFF in (self.state, self._sent)

    def leave(self, user: SwitchUser) -> None:
        self.users.remove(user)
        if not self.users:
            self._hass.data[_SWITCHES].remove(self)
            self._unwatch()
            if self._task:
                self._task.cancel()

    def update(self) -> None:
        """Close if any supply has light to show, and open if none needs power any more."""
        needed = not self.is_held_open and any(user.needs_power for user in self.users)
        self._wanted = STATE_ON if needed else STATE_OFF
        self._act()

    def drop_needless_closing(self) -> None:
        """Stop trying to close once no light is wanted. The off delay only keeps a closed relay closed."""
        if self._wanted == STATE_ON and not any(user.wants_light for user in self.users):
            self._wanted = None

    def _act(self) -> None:
        self.drop_needless_closing()
        if self._wanted == self.state and self._sent in (None, self.state):
            self._wanted = None
        self._news.set()
        if self._wanted and (self._task is None or self._task.done()):
            self._task = self._hass.async_create_background_task(
                self._async_insist(), f"{DOMAIN} relay {self.entity_id}", eager_start=False
            )

    async def _async_insist(self) -> None:
        retry_s = _FIRST_RETRY_S
        while (wanted := self._wanted) and self.state != STATE_UNAVAILABLE:
            try:
                await self._async_send(wanted)
            except Exception as error:  # Another integration's code may raise anything.
                level = logging.WARNING if retry_s == _FIRST_RETRY_S else logging.DEBUG
                _LOGGER.log(level, "The relay %s did not turn %s: %r", self.entity_id, wanted, error)
            self._sent = None
            self._act()
            self._tell_users()
            if self._wanted == wanted:
                self._news.clear()
                with suppress(TimeoutError):
                    await asyncio.wait_for(self._news.wait(), retry_s)
                retry_s = min(2 * retry_s, _LONGEST_RETRY_S)

    async def _async_send(self, wanted: str) -> None:
        self._sent = wanted
        self._tell_users()
        domain, data = split_entity_id(self.entity_id)[0], {ATTR_ENTITY_ID: self.entity_id}
        async with asyncio.timeout(PATIENCE_S):
            await self._hass.services.async_call(domain, f"turn_{wanted}", data, blocking=True)
            while self._sent:
                self._news.clear()
                await self._news.wait()

    def _tell_users(self) -> None:
        for user in list(self.users):
            user.switch_changed()

    def _watch(self, entity_id: str) -> None:
        self.entity_id = entity_id
        self._listeners = [
            async_track_state_change_event(self._hass, entity_id, self._switched),
            async_track_entity_registry_updated_event(self._hass, entity_id, self._renamed),
        ]

    def _unwatch(self) -> None:
        for remove in self._listeners:
            remove()

    @callback
    def _renamed(self, event: Event[EventEntityRegistryUpdatedData]) -> None:
        if "old_entity_id" in event.data:
            self._unwatch()
            self._watch(event.data["entity_id"])
            self._read()

    @callback
    def _switched(self, _: Event[EventStateChangedData]) -> None:
        self._read()

    def _read(self) -> None:
        now = self._hass.states.get(self.entity_id)
        before, self.state = self.state, now.state if now else STATE_UNAVAILABLE
        if self.state == before:
            return
        if (before, self.state) == (STATE_ON, STATE_OFF) and STATE_OFF not in (self._sent, self._wanted):
            self._memory.hold_open(self.entity_id)
        elif self.state == STATE_ON and (before == STATE_OFF or self._last_known != STATE_OFF):
            # A hand has closed it, perhaps while Home Assistant was stopped.
            self.release()
        if self.state == self._sent:
            self._sent = None
        if self.state in (STATE_ON, STATE_OFF):
            last_known, self._last_known = self._last_known, self.state
            # A plug that returns in another state has rebooted into its default, so set it right.
            if before not in (STATE_ON, STATE_OFF) and self.state != last_known:
                self.update()
        self._act()
        self._tell_users()
