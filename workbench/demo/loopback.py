"""Keep the demo to this computer. Home Assistant has no setting for any of this."""

from collections.abc import Iterator
from contextlib import contextmanager
import errno
import socket
from typing import Any, NoReturn
from unittest.mock import patch

from ..tools import WorkbenchError
from .folder import HOST

_bind = socket.socket.bind


def check_port(port: int) -> None:
    """Raise if Home Assistant could not listen there."""
    try:
        socket.create_server((HOST, port)).close()
    except OSError as error:
        cause = "is in use" if error.errno == errno.EADDRINUSE else "is not open to this user"
        raise WorkbenchError(f"Port {port} {cause}. Choose another with --port.") from error


def _bind_to_loopback_only(sock: socket.socket, address: Any) -> None:
    is_tcp = sock.family in (socket.AF_INET, socket.AF_INET6) and sock.type == socket.SOCK_STREAM
    if is_tcp and address[0] != HOST:
        raise PermissionError(errno.EACCES, f"The demo listens on {HOST} only")
    _bind(sock, address)


async def _resolve_nothing(*_args: object, **_kwargs: object) -> NoReturn:
    raise OSError(errno.ENETUNREACH, "The demo stays off the internet")


@contextmanager
def confined() -> Iterator[None]:
    """While this lasts there is no listening beyond loopback, no mDNS and no web request to a named host."""
    with (
        # In recovery mode, a Home Assistant that has lost its port takes 8123 on every interface.
        patch("socket.socket.bind", _bind_to_loopback_only),
        # ESPHome and every web client ask for a Zeroconf. This one opens no socket.
        patch(
            "homeassistant.components.zeroconf._async_get_zc_args",
            lambda _hass: {"interfaces": [], "unicast": True},
        ),
        # Block name look-ups, which brand icons, map tiles, analytics and the marketplace would make.
        patch("homeassistant.helpers.aiohttp_client.HassAsyncDNSResolver.resolve", _resolve_nothing),
    ):
        yield
