"""Sendspin, Music Assistant's protocol: the server says ahead of time what its speakers will play."""

import re
from urllib.parse import urlsplit

from ...model.errors import InputError
from ...parsing import typed
from ..protocol import InputProtocol, Kind, Setting

_USUAL_PORT, _USUAL_PATH = 8927, "/sendspin"
_SCHEMES = {"ws": "ws", "wss": "wss", "http": "ws", "https": "wss"}
_HOST = re.compile(r"[\w-]+(\.[\w-]+)*\.?|[0-9a-f:.]+")
_MOST_URL = 255


def _url(value: object, field: str) -> str:
    """Read a server's address. A host alone gets the usual port and path."""
    text = value.strip(" \t\r\n\"'") if isinstance(value, str) and len(value) <= _MOST_URL else ""
    refusal = InputError("not_a_sendspin_url", field=field, value=typed.short_repr(value))
    try:
        parts = urlsplit(text if "://" in text else f"ws://{text}")
        host, port = parts.hostname or "", parts.port
    except ValueError:
        raise refusal from None
    has_more = "@" in parts.netloc or parts.query or parts.fragment or re.search(r"\s", text)
    if parts.scheme not in _SCHEMES or not _HOST.fullmatch(host) or port == 0 or has_more:
        raise refusal
    scheme = _SCHEMES[parts.scheme]
    port = port or (_USUAL_PORT if scheme == "ws" else 443)
    return f"{scheme}://{f'[{host}]' if ':' in host else host}:{port}{parts.path.rstrip('/') or _USUAL_PATH}"


def _delay_ms(value: object, field: str) -> int:
    return round(typed.parse_number(value, field, -500, 5000, {"ms": 1, "s": 1000}))


PROTOCOL = InputProtocol(
    kind=Kind.SOUND,
    settings={"url": Setting(_url, is_required=True), "delay_ms": Setting(_delay_ms, 0, unit="ms")},
)
