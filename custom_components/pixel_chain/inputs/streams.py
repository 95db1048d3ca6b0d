"""Showing the frames that inputs receive: a layer for each stream, and a frame for its bridges at once."""

from functools import partial
from math import inf
from time import thread_time
from typing import override

from ..engine.inputs.protocol import Pixels
from ..engine.render.stream import LatestFrame, StreamLayer
from ..engine.state.look import Command
from ..hubs.hubs import Hubs
from ..picture.picture import Picture
from .ports import UdpPorts
from .receiver import Handler, Receiver

_INTERVAL_S = 1 / 64
"""A bridge is drawn no more often than this, on average. A sender of 60 frames a second never waits."""
_BURST_S = 2 * _INTERVAL_S
"""Frames that the network has bunched may run this far ahead of that pace."""
_REST_OF_FRAME_S = 0.025
"""A part of a frame is shown if the rest hasn't come by then. Some senders leave out what is unchanged."""


class Streams:
    """Makes the handler of each input of pixels, and paces the drawing of their bridges."""

    def __init__(self, picture: Picture, hubs: Hubs, ports: UdpPorts) -> None:
        self._picture, self._hubs, self._ports = picture, hubs, ports
        self.running: set[_Stream] = set()
        self._outdated: set[str] = set()
        """The bridges that don't show their streams' latest frames."""
        self._next_s: dict[str, float] = {}
        picture.states.on_command(self._commanded)

    def handler(self, receiver: Receiver) -> Handler:
        return _Stream(self, self._picture, receiver.input.light or "")

    def lay_out(self) -> None:
        """Follow a change of the layouts."""
        for stream in self.running:
            stream.lay_out()
        if self.running:
            self._hubs.show(self._picture.clock.now())

    def outdate(self, bridges: set[str]) -> None:
        self._outdated |= bridges

    def draw(self, now_s: float) -> None:
        """Draw the outdated bridges, now or as soon as it is their turn."""
        for bridge in list(self._outdated):
            if (due_s := self._next_s.get(bridge, -inf)) > now_s:
                self._picture.clock.set((self, bridge), due_s, partial(self._draw_late, bridge))
            else:
                self._draw(bridge, now_s)

    def _draw(self, bridge: str, now_s: float) -> None:
        self._outdated.discard(bridge)
        self._picture.clock.cancel((self, bridge))
        self._next_s[bridge] = max(self._next_s.get(bridge, -inf), now_s - _BURST_S) + _INTERVAL_S
        if hub := self._hubs.get(bridge):
            hub.player.draw_now(now_s)

    def _draw_late(self, bridge: str) -> None:
        started_s = thread_time()
        self._draw(bridge, self._picture.clock.now())
        self._ports.charge(thread_time() - started_s)

    def _commanded(self, segment_id: str, command: Command) -> None:
        if command.on:
            return
        was_covered = [stream.leave(segment_id) for stream in self.running]
        if any(was_covered):
            # Switch off at once: a fade would start from the look under the stream, and so show it briefly.
            self._picture.states.darken((segment_id,))


class _Stream(Handler):
    """One input's layer, from its first frame until it falls silent."""

    def __init__(self, streams: Streams, picture: Picture, light: str) -> None:
        self._streams, self._picture, self._light = streams, picture, light
        self._frame = LatestFrame()
        self._part: Pixels | None = None
        self._waits_for_rest = False
        self._covered: set[str] = set()
        self._switched_off: set[str] = set()
        self._bridges: set[str] = set()

    @override
    def take(self, item: Pixels, now_s: float) -> None:
        if not item.is_whole:
            self._part = item
            return
        self._forget_part()
        self._frame.data, self._frame.channels = bytes(item.data), item.channels
        self._streams.outdate(self._bridges)

    @override
    def flush(self, now_s: float) -> None:
        if self._part and not self._waits_for_rest:
            self._waits_for_rest = True
            self._picture.clock.set(self, now_s + _REST_OF_FRAME_S, self._show_part)
        if self._frame.data and self not in self._streams.running:
            self._streams.running.add(self)
            self.lay_out()
            self._picture.show(now_s)
        self._streams.draw(now_s)

    def _show_part(self) -> None:
        if self._part:
            now_s = self._picture.clock.now()
            self.take(self._part._replace(is_whole=True), now_s)
            self.flush(now_s)

    def _forget_part(self) -> None:
        self._part, self._waits_for_rest = None, False
        self._picture.clock.cancel(self)

    def lay_out(self) -> None:
        topology, layers = self._picture.layouts.topology, self._picture.layers
        positions = topology.stream_positions(self._light)
        if self._switched_off:
            # A segment that joins may be split from one that was switched off, so it stays dark too.
            self._switched_off |= positions.keys() - self._covered
        covers = {key: each for key, each in positions.items() if key not in self._switched_off}
        self._covered, self._bridges = set(covers), {topology.bridge_of[key] for key in covers}
        if covers:
            # Anybody on the network can send, so a stream never closes a relay that was opened by hand.
            layers.put(StreamLayer(self, covers, self._frame), is_request=False)
        else:
            layers.remove(self)

    def leave(self, segment_id: str) -> bool:
        """Stop covering a segment until the stream next starts. Tell whether it was covered."""
        if segment_id not in self._covered:
            return False
        self._covered.remove(segment_id)
        self._switched_off.add(segment_id)
        self._picture.layers.renew_later(self, self.lay_out)
        return True

    @override
    def fall_silent(self, now_s: float) -> None:
        self._forget_part()
        self._streams.running.discard(self)
        self._frame, self._switched_off, self._bridges = LatestFrame(), set(), set()
        self._picture.layers.remove(self)
        self._picture.show(now_s)
