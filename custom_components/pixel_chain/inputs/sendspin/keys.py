"""The credentials of the Sendspin inputs."""

import asyncio

from homeassistant.core import HomeAssistant

from ...engine.model.layout import Input
from .store import Credentials, SendspinStore


class SendspinKeys:
    """Reads its store at the first need, so a home without such an input never has one.

    A deleted input's keys stay, so that a restored backup, which keeps the id, needs no new pairing.
    """

    def __init__(self, hass: HomeAssistant) -> None:
        self._credentials: dict[str, Credentials] = {}
        self._offered: dict[tuple[str, str], Credentials] = {}
        self._store = SendspinStore(hass, lambda: self._credentials)
        self._loading, self._is_loaded = asyncio.Lock(), False

    def offer(self, item: Input, credentials: Credentials) -> None:
        """Keep what a form has paired for the input that it is about to save, which may have no id yet."""
        self._offered[item.name, item.settings["url"]] = credentials

    async def async_stored(self, input_id: str) -> Credentials | None:
        async with self._loading:
            if not self._is_loaded:
                self._credentials, self._is_loaded = await self._store.async_load() or {}, True
        return self._credentials.get(input_id)

    async def async_of(self, item: Input) -> Credentials:
        """Return an input's credentials. One that has none gets new ones."""
        stored = await self.async_stored(item.id)
        credentials = self._offered.pop((item.name, item.settings["url"]), stored) or Credentials()
        if credentials is not stored:
            self._credentials[item.id] = credentials
            self.save()
        return credentials

    def save(self) -> None:
        self._store.save_soon()
