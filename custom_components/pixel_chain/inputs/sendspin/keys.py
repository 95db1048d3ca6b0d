"""`pixel_chain.sendspin`: the keys by which a server knows each Sendspin input."""

import asyncio
from base64 import b64decode, b64encode
from collections.abc import Callable
from dataclasses import dataclass, field
from secrets import token_bytes
from typing import NamedTuple, override

from homeassistant.core import HomeAssistant

from ...core.store import DAMAGE, Json, VersionedStore
from ...engine.model.layout import Input

_KEY_BYTES = 32


class PairedServer(NamedTuple):
    """A server, and the key that pairing has given both sides."""

    server_id: str
    key: bytes


@dataclass
class Credentials:
    """One input's own private key, and the servers that it is paired with."""

    private_key: bytes = field(default_factory=lambda: token_bytes(_KEY_BYTES), repr=False)
    servers: list[PairedServer] = field(default_factory=list, repr=False)


class _Store(VersionedStore[dict[str, Credentials]]):
    """Keeps the credentials by the ids of their inputs."""

    version = 1

    def __init__(self, hass: HomeAssistant, current: Callable[[], dict[str, Credentials]]) -> None:
        super().__init__(hass, "sendspin", current)

    @override
    def encode(self, value: dict[str, Credentials]) -> Json:
        return {"inputs": {input_id: _encoded(credentials) for input_id, credentials in value.items()}}

    @override
    def decode(self, data: Json) -> tuple[dict[str, Credentials], bool]:
        read = {}
        for input_id, item in data["inputs"].items():
            try:
                servers = [PairedServer(str(each["id"]), _key(each["key"])) for each in item["servers"]]
                read[input_id] = Credentials(_key(item["private_key"]), servers)
            except DAMAGE:
                continue
        return read, len(read) == len(data["inputs"])


def _encoded(credentials: Credentials) -> Json:
    return {
        "private_key": b64encode(credentials.private_key).decode(),
        "servers": [
            {"id": each.server_id, "key": b64encode(each.key).decode()} for each in credentials.servers
        ],
    }


def _key(text: str) -> bytes:
    if len(key := b64decode(text, validate=True)) != _KEY_BYTES:
        raise ValueError("a key has the wrong length")
    return key


class SendspinKeys:
    """Reads its store at the first need, so a home without such an input never has one.

    A deleted input's keys stay, so that a restored backup, which keeps the id, needs no new pairing.
    """

    def __init__(self, hass: HomeAssistant) -> None:
        self._credentials: dict[str, Credentials] = {}
        self._offered: dict[tuple[str, str], Credentials] = {}
        self._store = _Store(hass, lambda: self._credentials)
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
