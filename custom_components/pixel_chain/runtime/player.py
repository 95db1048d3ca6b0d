"""What one bridge shows: its renderer, fed with looks, overlays, marks and probes."""

import asyncio
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import partial
from math import inf
from typing import TYPE_CHECKING

from ..bridge.link import OutputConfig
from ..const import CONF_SILENCE_TIMEOUT
from ..engine.model.layout import Balance, Chain, Layout
from ..engine.output.power import Meter
from ..engine.output.probe import Probe
from ..engine.render.layers import Marks
from ..engine.render.renderer import Renderer
from ..engine.state.segment_state import SegmentState
from .frame_loop import FASTEST_S
from .lookahead import Lookahead
from .relay import Relay

if TYPE_CHECKING:
    from .hub import Hub

_AWAY_INTERVAL_S = 1.0
"""While a bridge is away the picture is kept this fresh, so that it never returns to an old one."""
_LAST_FRAME_S = 2.0
_RESTART_S = 10.0
"""No restart is quicker, so a light that would be dark by then may as well be dark now."""


def output_config(chain: Chain) -> OutputConfig:
    return OutputConfig(chain.wanted_timing, chain.length_bytes, chain.bytes_per_pixel)


class Picture:
    def __init__(self, hub: Hub) -> None:
        self._hub, self._home, self._connection = hub, hub.home, hub.connection
        self.meters: dict[str, Meter] = {}
        """By supply."""
        self.relays: dict[str, Relay] = {}
        self._renderer = Renderer(Layout(), hub.home.topology, self.meters)
        self._lookahead = Lookahead(self._renderer)
        self._marks: dict[str, tuple[Marks, Balance | None]] = {}
        self._probes: dict[str, Mapping[int, Probe]] = {}
        self._probe_bytes: dict[int, bytes] = {}
        self._must_draw = False

    def follow_layout(self) -> None:
        layout, home, now_s = self._hub.layout, self._home, self._home.clock.now()
        self.meters = {supply: self.meters.get(supply) or Meter() for supply in layout.supplies}
        previous, self._renderer = self._renderer, Renderer(layout, home.topology, self.meters)
        self._renderer.take_fades_from(previous)
        self._lookahead = Lookahead(self._renderer)
        relays, self.relays = self.relays, {}
        for supply in layout.supplies.values():
            if (relay := relays.pop(supply.id, None)) and relay.supply != supply:
                relay.stop()
                relay = None
            if supply.relay:
                self.relays[supply.id] = relay or Relay(self._hub, supply, self.meters[supply.id])
        for relay in relays.values():
            relay.stop()
        self.configure()
        self.update(layout.segments, now_s, covers=True)

    def configure(self) -> None:
        """Tell the bridge what its outputs are. A frame must follow."""
        outputs = {chain.output: output_config(chain) for chain in self._hub.layout.chains.values()}
        probes = {output: probe for probes in self._probes.values() for output, probe in probes.items()}
        for output, probe in probes.items():
            outputs[output] = OutputConfig(probe.timing, len(probe.data), probe.bytes_per_pixel)
        self._probe_bytes = {output: probe.data for output, probe in probes.items()}
        self._connection.configure(outputs, float(self._hub.entry.options.get(CONF_SILENCE_TIMEOUT) or 0))

    def shows(self, segment_id: str) -> bool:
        return segment_id in self._renderer.canvas.pieces_of

    def seen(self) -> dict[int, bytes]:
        return self._renderer.encoder.decode(self._connection.acknowledged)

    @property
    def is_marked(self) -> bool:
        return bool(self._marks or self._probes)

    def update(
        self, segment_ids: Iterable[str], now_s: float, *, afresh: bool = False, covers: bool = False
    ) -> None:
        """Take these segments' looks, and perhaps the overlays, and send a frame at once."""
        for segment_id in segment_ids:
            self._renderer.set(segment_id, self._home.looks.motion(segment_id), now_s, afresh=afresh)
        if covers:
            self._renderer.cover(self._home.overlays.in_order, self._marks.values())
        for relay in self.relays.values():
            relay.follow_demand(now_s)
        self.draw_now(now_s)

    def draw_now(self, now_s: float) -> None:
        self._must_draw = True
        self._lookahead.forget()
        self._home.frames.draw_now(self._draw, now_s)

    def _draw(self, now_s: float) -> tuple[float, float]:
        connection, in_turn = self._connection, not self._must_draw
        self._must_draw = False
        if in_turn:
            connection.collect_replies()
            if connection.available and connection.busy:
                # A slow link drops this frame before it has cost anything.
                connection.defer_replies(False)
                return now_s, 0.0
        interval_s = max(connection.frame_interval_s, FASTEST_S) if connection.available else _AWAY_INTERVAL_S
        _, frame, loads, next_s = self._lookahead.shot(now_s, interval_s)
        connection.show(frame | self._probe_bytes if self._probe_bytes else frame)
        connection.defer_replies(in_turn and next_s <= now_s + interval_s)
        for load in loads:
            load.meter.record(now_s, load.current_ma, load.power_w, load.limiting)
        return next_s, interval_s

    def mark(self, owner: str, marks: Marks, seconds: float, balance: Balance | None) -> None:
        self._marks[owner] = marks, balance
        self._marked(owner, seconds)

    def probe(self, owner: str, probes: Mapping[int, Probe], seconds: float) -> None:
        self._probes[owner] = probes
        self.configure()
        self._marked(owner, seconds)

    def end_marks(self, owner: str) -> None:
        had_marks, had_probes = self._marks.pop(owner, None), self._probes.pop(owner, None)
        if had_probes is not None:
            self.configure()
        if had_marks or had_probes is not None:
            self._marked(owner, inf)

    def _marked(self, owner: str, seconds: float) -> None:
        now_s = self._home.clock.now()
        self._home.clock.set((self, owner), now_s + seconds, partial(self.end_marks, owner))
        self.update((), now_s, covers=True)

    def _draw_parting_frame(self, away_s: float) -> None:
        now_s = self._home.clock.now()
        self._renderer.cover((), ())
        for segment_id in self._hub.layout.segments:
            motion = self._home.looks.lasting_motion(segment_id, now_s)
            if motion.is_dark(now_s + away_s):
                self._renderer.set(segment_id, SegmentState(motion.look), now_s)
        self.draw_now(now_s)

    async def async_stop(self) -> None:
        """The bridge will hold its last frame, so leave it none that was only passing."""
        for owner in {*self._marks, *self._probes}:
            self.end_marks(owner)
        if self._hub.entry.disabled_by:
            self._draw_parting_frame(inf)
        elif self._home.hass.is_stopping:
            self._draw_parting_frame(_RESTART_S)
        with suppress(TimeoutError):
            async with asyncio.timeout(_LAST_FRAME_S):
                await self._hub.async_settle()
        for relay in self.relays.values():
            relay.stop()
        self._home.frames.remove(self._draw)
