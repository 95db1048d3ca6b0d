"""Showing the frames that inputs receive: a layer for each stream, and a frame for its bridges at once."""

from functools import partial
from math import inf
from time import thread_time
from typing import override

from ..engine.inputs.protocol import DEFAULT_TIMEOUT_S, Pixels
from ..engine.model.layout import Input
from ..engine.render.stream import LatestFrame, StreamLayer
from ..engine.state.look import Command
from ..hubs.hubs import Hubs
from ..picture.picture import Picture
from .manager import Inputs
from .receiver import Handler, Receiver

_INTERVAL_S = 1 / 64
"""A bridge is drawn no more often than this, on average. A sender of 60 frames a second never waits."""
_BURST_S = 2 * _INTERVAL_S
"""Frames that the network has bunched may run this far ahead of that pace."""
_REST_OF_FRAME_S = 0.025
"""A part of a frame is shown if the rest hasn't come by then. Some senders leave out what is unchanged."""


class Streams:
    """Makes the handler of each input of pixels, and paces the drawing of their bridges."""

    def __init__(self, picture: Picture, hubs: Hubs, inputs: Inputs) -> None:
        self._picture, self._hubs, self._ports = picture, hubs, inputs.ports
        self.running: set[_Stream] = set()
        self._outdated: set[str] = set()
        """The bridges that don't show their streams' latest frames."""
        self._next_s: dict[str, float] = {}
        picture.states.on_command(self._commanded)
        inputs.on_switch(self.forget_offs)

    def handler(self, receiver: Receiver) -> Handler:
        return _Stream(self, self._picture, receiver.input)

    def lay_out(self) -> None:
        """Follow a change of the layouts."""
        layouts = self._picture.layouts.topology.layouts.values()
        for input_id in list(self._picture.states.left_to_streams):
            if not any(input_id in layout.inputs for layout in layouts):
                self.forget_offs(input_id)
        for stream in self.running:
            stream.lay_out()
        if self.running:
            self._hubs.show(self._picture.clock.now())

    def forget_offs(self, input_id: str) -> None:
        """Let an input's next stream cover all its light again."""
        if self._picture.states.left_to_streams.pop(input_id, None) is not None:
            self._picture.states.store.save_soon()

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

    def __init__(self, streams: Streams, picture: Picture, item: Input) -> None:
        self._streams, self._picture, self._input = streams, picture, item
        self._frame = LatestFrame()
        self._part: Pixels | None = None
        self._waits_for_rest = False
        self._covered: set[str] = set()
        self._bridges: set[str] = set()
        # The stream may have ended while nobody listened.
        self._forget_offs_at(picture.clock.now() + item.settings.get("timeout_s", DEFAULT_TIMEOUT_S))

    def _forget_offs_at(self, time_s: float) -> None:
        if self._input.id in self._picture.states.left_to_streams:
            self._picture.clock.set(
                (self, "offs"), time_s, partial(self._streams.forget_offs, self._input.id)
            )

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
            self._picture.clock.cancel((self, "offs"))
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
        positions = topology.stream_positions(self._input.light or "")
        # A segment that joins may be split from one that was switched off, so it stays dark too.
        left = self._picture.states.left_to_streams.get(self._input.id, positions)
        covers = {key: each for key, each in positions.items() if key in left}
        self._covered, self._bridges = set(covers), {topology.bridge_of[key] for key in covers}
        if covers:
            # Anybody on the network can send, so a stream never closes a relay that was opened by hand.
            layers.put(StreamLayer(self, covers, self._frame), is_request=False)
        else:
            layers.remove(self)

    def leave(self, segment_id: str) -> bool:
        """Stop covering a segment until the stream has ended. Tell whether it was covered."""
        if segment_id not in self._covered:
            return False
        self._covered.remove(segment_id)
        self._picture.states.left_to_streams[self._input.id] = self._covered
        self._picture.states.save_now()
        self._picture.layers.renew_later(self, self.lay_out)
        return True

    @override
    def fall_silent(self, now_s: float) -> None:
        self._forget_part()
        self._streams.running.discard(self)
        self._frame, self._bridges = LatestFrame(), set()
        self._picture.layers.remove(self)
        self._picture.show(now_s)
        # Not at once: if `stop` follows, only we have stopped, and the sender may go on.
        self._forget_offs_at(now_s)

    @override
    def stop(self) -> None:
        self._picture.clock.cancel((self, "offs"))
