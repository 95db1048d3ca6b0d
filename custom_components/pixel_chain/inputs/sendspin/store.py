"""`pixel_chain.sendspin`: the keys by which a server knows each Sendspin input."""

from base64 import b64decode, b64encode
from collections.abc import Callable
from dataclasses import dataclass, field
from secrets import token_bytes
from typing import NamedTuple, override

from homeassistant.core import HomeAssistant

from ...core.store import DAMAGE, Json, VersionedStore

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


class SendspinStore(VersionedStore[dict[str, Credentials]]):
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
