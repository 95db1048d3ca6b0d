"""Opens a stream of bytes to a board, through serialx or within this process, and names what went wrong."""

import asyncio
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
import errno
import logging
import os
from pathlib import Path
from typing import Protocol, cast
from urllib.parse import parse_qsl, urlsplit

import serialx
from serialx.common import UnknownUriScheme

from .link import LinkError, redact_text

OPEN_TIMEOUT_S = 15.0
CLOSE_TIMEOUT_S = 15.0
# An ESPHome node drops its connection on a write of over 16,380 bytes.
MAX_WRITE_BYTES = 16_000
MAX_READ_BYTES = 4096

_KEY_OF_ERRNO = {
    errno.ENOENT: "port_missing",
    errno.ENODEV: "port_missing",
    errno.ENXIO: "port_missing",
    errno.EBUSY: "port_busy",
    errno.EACCES: "port_forbidden",
    errno.EPERM: "port_forbidden",
    errno.EROFS: "port_forbidden",
}
_NOT_A_PORT = {errno.ENOTTY, errno.EISDIR, errno.ENOTDIR, errno.ENAMETOOLONG}
# By name, since aioesphomeapi is there only where ESPHome is in use.
_KEY_OF_API_ERROR = {
    "InvalidAuthAPIError": "key_refused",
    "InvalidEncryptionKeyAPIError": "key_refused",
    "RequiresEncryptionAPIError": "key_needed",
    "EncryptionPlaintextAPIError": "key_unwanted",
}
KEY_FAULTS = frozenset(_KEY_OF_API_ERROR.values())


class InProcessPort(Protocol):
    """A port whose far end lives in this process."""

    @property
    def identity(self) -> Hashable:
        """See `port_identity`."""

    def open(self, protocol: asyncio.Protocol) -> asyncio.Transport:
        """Connect, or raise `OSError` as a real port does."""


IN_PROCESS_PORTS: dict[str, InProcessPort] = {}
"""In-process ports by device name. A name is looked up here before it goes to serialx."""

_held: set[Hashable] = set()
_NOT_OPEN = asyncio.Transport()


class Port(asyncio.Protocol):
    """An open port. It reports its loss once, through `on_lost`, and never raises from `write`."""

    def __init__(self, device: str) -> None:
        self.on_data: Callable[[bytes], None] = lambda _: None
        self.on_lost: Callable[[], None] = lambda: None
        self.lost = False
        self._device = device
        self._claim: Hashable = None
        self._transport = _NOT_OPEN
        self._closed = asyncio.Event()
        self._descriptor: int | None = None
        self._deferred = False

    async def open(self, baud_rate: int, far_end: InProcessPort | None = None) -> None:
        """Open the port for us alone. serialx raises DTR, which some boards wait for."""
        try:
            if far_end := far_end or IN_PROCESS_PORTS.get(self._device):
                self._transport = far_end.open(self)
            else:
                await self._open_with_serialx(baud_rate)
        except BaseException as error:
            self._release()
            if isinstance(error, LinkError) or not isinstance(error, Exception):
                raise
            refusal = explain(error, self._device)
        else:
            return
        # Raise outside the `except`, so that no traceback carries the original error, which may quote a key.
        raise refusal

    async def _open_with_serialx(self, baud_rate: int) -> None:
        # A second open through Home Assistant's ESPHome connection would succeed, and cut off the first.
        if (claim := address_key(self._device)) in _held:
            raise LinkError("port_busy", self._device)
        self._claim = claim
        _held.add(claim)
        loop = asyncio.get_running_loop()
        async with asyncio.timeout(OPEN_TIMEOUT_S):
            with _without_library_warnings():
                await serialx.create_serial_connection(loop, lambda: self, self._device, baud_rate)
        if self.lost or self._transport is _NOT_OPEN:
            raise LinkError("not_connected", self._device)
        if not is_url(self._device):
            self._descriptor = cast(serialx.SerialTransport, self._transport).serial.fileno()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        if hasattr(transport, "max_size"):
            # serialx would allocate 256 KiB to read each acknowledgement, at five times the cost.
            transport.max_size = MAX_READ_BYTES

    def data_received(self, data: bytes) -> None:
        self.on_data(data)

    def connection_lost(self, exc: Exception | None) -> None:
        self._closed.set()
        self._lose()

    @property
    def is_local(self) -> bool:
        """Whether this is a serial port of this machine."""
        return self._descriptor is not None

    @property
    def is_remote(self) -> bool:
        """Whether the port is reached over a network."""
        return is_url(self._device)

    def defer_reading(self, defer: bool) -> None:
        """Stop or start waking the event loop for what arrives. Only a port of this machine can."""
        if defer != self._deferred and self._descriptor is not None and not self.lost:
            self._deferred = defer
            (self._transport.pause_reading if defer else self._transport.resume_reading)()

    def read_deferred(self) -> None:
        if not self._deferred or self._descriptor is None or self.lost or self._transport.is_closing():
            return
        try:
            data = os.read(self._descriptor, MAX_READ_BYTES)
        except BlockingIOError:
            return
        except OSError:
            data = b""
        if data:
            self.on_data(data)
        else:
            # The port has closed or failed. Resume reading, so that the transport finds out and reports it.
            self.defer_reading(False)

    @property
    def unsent_bytes(self) -> int:
        """How much the system has not yet taken."""
        return self._transport.get_write_buffer_size()

    def write(self, data: bytes) -> None:
        """Write now. The caller bounds how much is under way: not every link pushes back."""
        if self.lost:
            return
        try:
            if len(data) <= MAX_WRITE_BYTES:
                self._transport.write(data)
            else:
                for start in range(0, len(data), MAX_WRITE_BYTES):
                    self._transport.write(data[start : start + MAX_WRITE_BYTES])
        except Exception:  # aioesphomeapi's own errors come through serialx untranslated.
            self._lose()

    async def close(self, *, discard: bool = False) -> None:
        """Free the port. With `discard`, what the system has not yet sent is dropped."""
        self.lost = True
        self.on_data = lambda _: None
        try:
            if not self._closed.is_set():
                self._hang_up(discard)
                with suppress(TimeoutError):
                    async with asyncio.timeout(CLOSE_TIMEOUT_S):
                        await self._closed.wait()
        finally:
            self._release()

    def _hang_up(self, discard: bool) -> None:
        transport = self._transport
        local = isinstance(transport, serialx.SerialTransport) and not is_url(self._device)
        if discard and local and not transport.is_closing():
            # Linux holds a closing port for 30 s while it has bytes for a device that doesn't read.
            with suppress(OSError, serialx.SerialException):
                cast(serialx.SerialTransport, transport).serial.reset_write_buffer()
        transport.abort()

    def _lose(self) -> None:
        if not self.lost:
            self.lost = True
            self.on_lost()

    def _release(self) -> None:
        _held.discard(self._claim)
        self._claim = None


def is_url(device: str) -> bool:
    """Tell an address from the name of a port of this machine."""
    return "://" in device


async def port_identity(device: str) -> Hashable:
    """Return something that changes when a device is plugged into this port anew, or None if nothing does."""
    if far_end := IN_PROCESS_PORTS.get(device):
        return far_end.identity
    if not device.startswith("/"):
        return None
    return await asyncio.get_running_loop().run_in_executor(None, _node_identity, Path(device))


def _node_identity(path: Path) -> Hashable:
    try:
        node = path.stat()
    except OSError, ValueError:
        return None
    # In a container, the node in /dev stays when the device is unplugged. The sysfs entry is made anew, so
    # include it.
    try:
        entry = Path(f"/sys/dev/char/{os.major(node.st_rdev)}:{os.minor(node.st_rdev)}").stat().st_ino
    except OSError:
        entry = 0
    return node.st_rdev, node.st_ino, node.st_ctime_ns, entry


def address_key(device: str) -> Hashable:
    """Return a key that is the same for every spelling of a URL."""
    url = urlsplit(device)
    return url.scheme, url.netloc.lower(), url.path.strip("/"), dict(parse_qsl(url.query)).get("port_name")


def explain(error: Exception, device: str) -> LinkError:
    """Return the message for an error from opening a port."""
    number = error.errno if isinstance(error, OSError) else None
    if number in _KEY_OF_ERRNO and (number == errno.EBUSY or not is_url(device)):
        return LinkError(_KEY_OF_ERRNO[number], device)
    if key_fault := _KEY_OF_API_ERROR.get(type(error.__cause__).__name__):
        return LinkError(key_fault, device)
    reason = redact_text(os.strerror(number) if number and number > 0 else str(error), device)
    invalid = (
        number in _NOT_A_PORT
        or isinstance(error, ValueError | AssertionError)
        # Home Assistant may register `esphome-hass:` after we start, so that scheme is not invalid.
        or (isinstance(error, UnknownUriScheme) and not device.startswith("esphome-hass:"))
    )
    key = "port_invalid" if invalid else "port_unreachable"
    return LinkError(key, device, reason=reason or type(error).__name__)


# aioesphomeapi warns of every failed attempt. We try every few seconds, and log the loss just once.
_LIBRARY = logging.getLogger("aioesphomeapi.connection")
_ours = ContextVar("ours", default=False)


def _is_wanted(record: logging.LogRecord) -> bool:
    return not _ours.get() or record.levelno > logging.WARNING or _LIBRARY.isEnabledFor(logging.DEBUG)


@contextmanager
def _without_library_warnings() -> Iterator[None]:
    """Drop the warnings about connections that are made in here. Those of others still show."""
    _LIBRARY.addFilter(_is_wanted)
    with _ours.set(True):
        yield
