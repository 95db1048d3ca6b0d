"""The UDP ports of all inputs. Several can share one, and together they get a share of the event loop."""

import asyncio
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from ipaddress import ip_address
import logging
import socket
from time import perf_counter, thread_time
from typing import Protocol

from homeassistant.core import HomeAssistant

from ..engine.inputs.protocol import Source
from ..engine.model.errors import InputError

_LOGGER = logging.getLogger(__name__)

_LOOP_SHARE = 1 / 7
"""The share of the event loop that reading may take. With the cost of waking us, it stays under a fifth."""
_BURST_S = 0.02
"""Reading may run this far ahead of its share, so that a large frame is never held up."""
_LEAST_PAUSE_S = 0.01
_MOST_HELD_S = 0.002
_LARGEST_PACKET = 2048
"""More than any of the protocols allows, so a packet that is cut off here still counts as oversized."""
_EVERY_IPV4_ADDRESS = "0.0.0.0"


class PortListener(Protocol):
    """What is given a port's packets."""

    def packet(self, data: bytes, source: Source) -> None: ...

    def drained(self) -> None:
        """Called after each run of packets. Of frames that had queued up, only the last need be drawn."""


class _Port:
    """One port's sockets, one for each address, and who listens."""

    def __init__(self, sockets: list[socket.socket]) -> None:
        self.sockets = sockets
        self.listeners: dict[PortListener, set[str]] = {}
        """With the multicast groups that each wants."""
        self._joined: set[str] = set()

    def renew_groups(self) -> None:
        """Join and leave multicast groups. Only a socket on every address can hear them."""
        wanted = set[str]().union(*self.listeners.values())
        for each in self.sockets:
            if each.getsockname()[0] != _EVERY_IPV4_ADDRESS:
                continue
            for group in self._joined - wanted:
                self._joined.remove(group)
                with suppress(OSError):
                    each.setsockopt(socket.IPPROTO_IP, socket.IP_DROP_MEMBERSHIP, _membership(group))
            for group in sorted(wanted - self._joined, key=ip_address):
                try:
                    each.setsockopt(socket.IPPROTO_IP, socket.IP_ADD_MEMBERSHIP, _membership(group))
                except OSError as error:
                    _LOGGER.warning("Could not join the multicast group %s; use unicast: %s", group, error)
                    return
                self._joined.add(group)


def _membership(group: str) -> bytes:
    return socket.inet_aton(group) + socket.inet_aton(_EVERY_IPV4_ADDRESS)


class UdpPorts:
    """Opens a port for its first listener and closes it after its last.

    In a flood it stops reading for a while. The system then drops what its buffer can't hold.
    """

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self.addresses: list[str] = []
        """Those on which Home Assistant's web server listens."""
        self.pauses = 0
        self._ports: dict[int, _Port] = {}
        self._credit_s, self._counted_s = _BURST_S, perf_counter()
        self._pause: asyncio.TimerHandle | None = None

    async def async_load(self) -> None:
        hosts = self._hass.http.server_host or [_EVERY_IPV4_ADDRESS]
        found: list[str] = []
        for host in hosts:
            try:
                found.append(str(ip_address(host)))
            except ValueError:
                with suppress(OSError):
                    answers = await self._hass.loop.getaddrinfo(host, None, type=socket.SOCK_DGRAM)
                    found += [str(answer[4][0]) for answer in answers]
        self.addresses = list(dict.fromkeys(found))

    def check_free(self, number: int) -> None:
        """Refuse a port that could not be opened."""
        if number not in self._ports:
            for each in self._bind(number):
                each.close()

    def listen(self, number: int, listener: PortListener, groups: Iterable[str]) -> None:
        """Add a listener, or raise an `InputError` if the port can't be opened."""
        if (port := self._ports.get(number)) is None:
            port = self._ports[number] = _Port(self._bind(number))
            if not self._pause:
                self._watch(port)
        port.listeners[listener] = set(groups)
        port.renew_groups()

    def leave(self, listener: PortListener) -> None:
        for number, port in list(self._ports.items()):
            if port.listeners.pop(listener, None) is None:
                continue
            port.renew_groups()
            if not port.listeners:
                self._unwatch(self._ports.pop(number))
                for each in port.sockets:
                    each.close()
        if self._pause and not self._ports:
            self._pause.cancel()
            self._pause = None

    def _bind(self, number: int) -> list[socket.socket]:
        sockets = []
        with ExitStack() as opened:
            for address in self.addresses:
                family = socket.AF_INET6 if ":" in address else socket.AF_INET
                try:
                    each = opened.enter_context(socket.socket(family, socket.SOCK_DGRAM))
                except OSError:
                    continue  # IPv6 is switched off. The web server passes over that too.
                try:
                    if family == socket.AF_INET6:
                        each.setsockopt(socket.IPPROTO_IPV6, socket.IPV6_V6ONLY, 1)
                    each.bind((address, number))
                except OSError as error:
                    reason = error.strerror
                    raise InputError("input_port_busy", field="port", port=number, reason=reason) from error
                each.setblocking(False)
                sockets.append(each)
            if not sockets:
                raise InputError("input_port_busy", field="port", port=number, reason="no address")
            opened.pop_all()
        return sockets

    def _watch(self, port: _Port) -> None:
        for each in port.sockets:
            self._hass.loop.add_reader(each.fileno(), self._read, port, each)

    def _unwatch(self, port: _Port) -> None:
        for each in port.sockets:
            self._hass.loop.remove_reader(each.fileno())

    def _read(self, port: _Port, readable: socket.socket) -> None:
        # The cost is processor time, so that a busy machine doesn't pass for a flood.
        started_cpu_s, until_s = thread_time(), perf_counter() + _MOST_HELD_S
        listeners = list(port.listeners)
        while True:
            try:
                data, source = readable.recvfrom(_LARGEST_PACKET)
            except OSError:
                break
            for listener in listeners:
                listener.packet(data, source[:2])
            if perf_counter() > until_s:
                break
        for listener in listeners:
            listener.drained()
        self.charge(thread_time() - started_cpu_s)

    def charge(self, cost_s: float) -> None:
        """Count processor time that packets have caused, and stop reading if it is over their share."""
        now_s = perf_counter()
        self._credit_s = min(self._credit_s + (now_s - self._counted_s) * _LOOP_SHARE, _BURST_S) - cost_s
        self._counted_s = now_s
        if self._credit_s < 0 and self._ports and not self._pause:
            self.pauses += 1
            for port in self._ports.values():
                self._unwatch(port)
            pause_s = max(-self._credit_s / _LOOP_SHARE, _LEAST_PAUSE_S)
            self._pause = self._hass.loop.call_later(pause_s, self._resume)

    def _resume(self) -> None:
        self._pause = None
        for port in self._ports.values():
            self._watch(port)
