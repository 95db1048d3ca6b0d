"""Finds a bridge on whichever port it has moved to, and seldom disturbs the devices on other ports."""

import asyncio
from collections.abc import Awaitable, Callable, Hashable
from dataclasses import dataclass
import logging
from math import inf

from .link import Link, LinkError
from .links import open_link
from .ports import is_url, port_identity

_LOGGER = logging.getLogger(__name__)

OTHER_DEVICE_KEYS = frozenset({"not_a_bridge", "wrong_bridge", "protocol_unsupported"})
"""The errors that say that a port has another device on it."""
# A board can be plugged in behind a UART or a serial server without the port changing. So a port with another
# device on it is tried twice more, after these waits.
ASK_AGAIN_AFTER_S = (120.0, 3600.0)
# A silent device on the port that our bridge last had is most likely that bridge, still starting. Try it
# again sooner.
ASK_NEWCOMER_AGAIN_AFTER_S = (5.0, 20.0, *ASK_AGAIN_AFTER_S)
# After this many unanswered tries, a URL that had our bridge counts as another device.
SILENCES_OF_AN_ADDRESS = 12


@dataclass(slots=True)
class _OtherDevice:
    """A device that is not our bridge, and when to try its port again."""

    identity: Hashable
    error: LinkError
    times_asked: int
    ask_again_s: float


class Finder:
    """Looks for a bridge on its stored port, then on the others. `device` is where it was last found."""

    def __init__(
        self, device: str, bridge_id: str, other_ports: Callable[[], Awaitable[list[str]]] | None
    ) -> None:
        self.device = device
        self._bridge_id = bridge_id
        self._other_ports = other_ports
        self._other_devices: dict[str, _OtherDevice] = {}
        self._last_seen: tuple[str | None, Hashable] = None, None
        self._silences = 0

    async def find(self) -> Link:
        """Return a session with the bridge, or raise the stored port's error."""
        try:
            return await self._try(self.device)
        except LinkError:
            for device in await self._candidates():
                try:
                    link = await self._try(device)
                except LinkError as error:
                    _LOGGER.debug("The bridge %s is not on another port: %s", self._bridge_id, error)
                else:
                    self.device = device
                    return link
            raise

    def port_appeared(self) -> None:
        """Try again the ports that had another device and can't tell us whether it has been replaced."""
        self._other_devices = {
            name: each for name, each in self._other_devices.items() if each.identity is not None
        }

    async def _candidates(self) -> list[str]:
        if self._other_ports is None or is_url(self.device):
            return []
        try:
            others = [device for device in await self._other_ports() if device != self.device]
        except OSError as error:
            _LOGGER.debug("Could not list the ports: %s", error)
            return []
        for gone in self._other_devices.keys() - {self.device, *others}:
            del self._other_devices[gone]
        return others

    async def _try(self, device: str) -> Link:
        identity = await port_identity(device)
        clock = asyncio.get_running_loop().time
        other = self._other_devices.get(device)
        if other and other.identity != identity:
            del self._other_devices[device]
            other = None
        if other and clock() < other.ask_again_s:
            raise other.error.with_traceback(None)
        try:
            link = await open_link(device, known_id=self._bridge_id)
        except LinkError as error:
            if error.key == "not_a_bridge" and self._is_ours_but_silent(device, identity):
                raise LinkError("timed_out", device) from None
            if error.key in OTHER_DEVICE_KEYS:
                asked = other.times_asked if other else 0
                newcomer = error.key == "not_a_bridge" and device == self._last_seen[0]
                waits_s = ASK_NEWCOMER_AGAIN_AFTER_S if newcomer else ASK_AGAIN_AFTER_S
                ask_again_s = clock() + (waits_s[asked] if asked < len(waits_s) else inf)
                self._other_devices[device] = _OtherDevice(identity, error, asked + 1, ask_again_s)
            raise
        self._other_devices.pop(device, None)
        self._last_seen, self._silences = (device, identity), 0
        return link

    def _is_ours_but_silent(self, device: str, identity: Hashable) -> bool:
        if device.startswith("esphome"):
            return True  # The node has just confirmed the port's name.
        if (device, identity) != self._last_seen:
            return False
        self._silences += 1
        return identity is not None or self._silences <= SILENCES_OF_AN_ADDRESS
