"""A virtual bridge with strips behind it, on a port within this process: no socket or thread."""

import asyncio
from dataclasses import replace
import errno
from itertools import count

from custom_components.pixel_chain.bridge.messages import Capability
from custom_components.pixel_chain.bridge.ports import IN_PROCESS_PORTS
from custom_components.pixel_chain.bridge.virtual.core import OUTPUTS, VirtualBridge
from custom_components.pixel_chain.bridge.virtual.port import MemoryTransport, PoolTimer
from custom_components.pixel_chain.engine.model.chips import CHIPS

from .strip import Strip

_numbers = count(1)


class _EmptyPort:
    """Stands where a board was, so that looking for it there needs no thread either."""

    identity = None

    def open(self, protocol):
        raise OSError(errno.ENOENT, "No such file or directory")


class Board:
    """Open it by its `device`. Each output has a strip that suits it, until `wire` puts real chips there.

    `outputs` (OutputLimits) and `max_total_bytes` make a smaller board, or one with fixed timings.
    Without `plays_ahead` it offers no more than going dark, as firmware 1.0.0.
    """

    def __init__(self, id=None, *, device=None, outputs=OUTPUTS, plays_ahead=True, **options):
        number = next(_numbers)
        self.id = id or f"board-{number}"
        self.device = device or f"/dev/ttyBOARD{number}"
        self.frames = []
        """Each committed frame, and each queued one at its time: its outputs and their bytes."""
        self.opens = 0
        self.written_bytes = 0
        self.frozen = False
        """While set, the board takes bytes and does nothing."""
        self.open_error = None
        """An errno with which opening fails."""
        self.transport = None
        self.reply_elsewhere = lambda _: None
        """Takes late replies while the board is not open in this process."""
        self.identity = None
        self.bridge = VirtualBridge(self.id, self.now_s(), outputs=outputs, **options)
        if not plays_ahead:
            self.bridge.identity = replace(self.bridge.identity, capabilities=Capability.DARK_AFTER_SILENCE)
        self._pool_timer = PoolTimer(self.bridge, self._reply)
        self.bridge.on_commit = self.frames.append
        self.bridge.on_sending = self._drive
        self._strips = {output: Strip(None, 8192, 1) for output in self.bridge.outputs}
        self._wired = set()
        self._lengths = {}
        self.plug()

    @property
    def is_open(self):
        return self.transport is not None and not self.transport.is_closing()

    def now_s(self):
        try:
            return asyncio.get_running_loop().time()
        except RuntimeError:
            return 0.0

    def catch_up(self):
        """Let the board do what has become due, such as going dark."""
        self._reply(self.bridge.advance(self.now_s()))

    def wire(self, output, chip, pixels, bytes_per_pixel=3):
        """Put a strip of real chips on an output, and switch its supply on."""
        self._strips[output] = Strip(CHIPS[chip], pixels, bytes_per_pixel)
        self._wired.add(output)
        self._drive(output, *self.bridge.outputs[output].sending, self.now_s())

    def shown(self, output):
        """Return the strip's pixels: all of a wired one, else the length that the output had last."""
        self.catch_up()
        shown = self._strips[output].shown(self.now_s())
        return shown if output in self._wired else shown[: self._lengths.get(output, 0)]

    def config(self, output):
        """Return the OutputConfig that the bridge holds, or None."""
        return self.bridge.outputs[output].config

    def unplug(self):
        """Pull the cable. The board has a supply of its own, and goes on repeating its frame."""
        if IN_PROCESS_PORTS.get(self.device) is self:
            IN_PROCESS_PORTS[self.device] = _EmptyPort()
        self._hang_up()

    def plug(self, device=None):
        """Plug it in, perhaps under another name."""
        self.unplug()
        self.device = device or self.device
        self.identity = next(_numbers)
        IN_PROCESS_PORTS[self.device] = self

    def set_button(self, pin, down):
        """Close or open a contact. Time must pass for the debounce: 30 ms."""
        self._reply(self.bridge.set_button(pin, down, self.now_s()))
        self._pool_timer.renew()

    def reboot(self, powered_on=False):
        """Restart the board while its port stays open, as behind a UART. It keeps `bridge.flash`."""
        self.catch_up()
        self.bridge.power_up(self.now_s(), powered_on=powered_on)
        self._pool_timer.renew()

    def power_cycle(self):
        """Cut the power of the board and its strips, and bring it back. The port goes and returns."""
        self.catch_up()
        for strip in self._strips.values():
            strip.power_up(self.now_s())
        self.reboot(powered_on=True)
        if IN_PROCESS_PORTS.get(self.device) is self:
            self.plug()

    def close(self):
        """Leave the port empty: an entry that outlives the board must not reach this machine's ports."""
        self.unplug()
        self._pool_timer.cancel()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def open(self, protocol):
        if self.open_error or self.is_open:
            raise OSError(self.open_error or errno.EBUSY, "Cannot open")
        self.opens += 1
        self.transport = MemoryTransport(protocol, self._written)
        return self.transport

    def receive(self, data):
        """Return the answer to bytes from the host. Replace this to make a board that misbehaves."""
        replies = self.bridge.receive(data, self.now_s())
        self._pool_timer.renew()
        return replies

    def _written(self, data):
        self.written_bytes += len(data)
        return b"" if self.frozen else self.receive(data)

    def _reply(self, data):
        if self.is_open:
            self.transport.reply(data)
        else:
            self.reply_elsewhere(data)

    def _hang_up(self):
        if self.is_open:
            self.transport.close()

    def _drive(self, output, timing, _data, _time_s):
        if config := self.config(output):
            self._lengths[output] = config.length_bytes
        self._strips[output].drive(timing, self.bridge.outputs[output].pixels)
