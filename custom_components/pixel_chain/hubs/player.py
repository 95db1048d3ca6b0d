"""What one bridge shows: its renderer, fed with states and layers, and its probes."""

from collections.abc import Iterable, Iterator, Mapping, Set
from contextlib import contextmanager
from functools import partial

from homeassistant.core import HomeAssistant

from ..bridge.connection import Connection
from ..bridge.link import OutputConfig
from ..core.listeners import Listeners
from ..engine.model.layout import Layout
from ..engine.output.probe import Probe
from ..engine.render.renderer import RenderedFrame, Renderer
from ..picture.frame_entities import FrameEntities
from ..picture.picture import Picture
from ..picture.states import RESTART_S
from ..power.meter import Meter
from ..power.relay import Relay
from ..power.relay_memory import RelayMemory
from .frame_loop import FrameLoop
from .playhead import Playhead
from .standby import Standby, output_config


class Player:
    """Keeps one bridge's renderer up to date, has its frames played, and meters its supplies."""

    def __init__(
        self,
        hass: HomeAssistant,
        picture: Picture,
        relay_memory: RelayMemory,
        frames: FrameLoop,
        connection: Connection,
    ) -> None:
        self._hass, self._picture, self._connection = hass, picture, connection
        self._relay_memory = relay_memory
        self.meters: dict[str, Meter] = {}
        """By supply."""
        self.relays: dict[str, Relay] = {}
        self._layout = Layout()
        self._silence_timeout_s = 0.0
        self._renderer = Renderer(self._layout, picture.layouts.topology)
        self.playhead = Playhead(connection, picture.clock, frames, self._renderer, self._meter)
        self.standby = Standby(picture, connection)
        self._entities = FrameEntities()
        self._probes: dict[str, Mapping[int, Probe]] = {}
        self._power_holds = 0
        self.is_unplugged = False
        """Whether a relay that powers the bridge is open. It is then away, and that is no fault."""
        self.on_plug = Listeners[()]()
        """Told when that has changed."""

    def set_layout(self, layout: Layout, silence_timeout_s: float) -> None:
        self._layout, self._silence_timeout_s = layout, silence_timeout_s
        self.meters = {supply: self.meters.get(supply) or Meter() for supply in layout.supplies}
        self._renderer = Renderer(layout, self._picture.layouts.topology, self._renderer)
        self.playhead.set_renderer(self._renderer)
        self.standby.set_layout(layout)
        self._renew_relays()
        self._configure()
        self.update(layout.segments, self._picture.clock.now(), layers=True)
        if not layout.segments:
            self.standby.states_changed()

    def _renew_relays(self) -> None:
        before, self.relays = self.relays, {}
        for supply in self._layout.supplies.values():
            if (relay := before.pop(supply.id, None)) and relay.supply != supply:
                relay.stop()
                relay = None
            if supply.relay:
                meter = self.meters[supply.id]
                self.relays[supply.id] = relay or Relay(
                    self._hass,
                    self._picture,
                    self._relay_memory,
                    supply,
                    meter,
                    self._connection,
                    self.draw_now,
                )
                self.relays[supply.id].set_layout(self._layout)
        for relay in before.values():
            relay.stop()

    def _configure(self) -> None:
        """Tell the bridge what its outputs are. A frame must follow."""
        outputs = {chain.output: output_config(chain) for chain in self._layout.chains.values()}
        probes = {output: probe for probes in self._probes.values() for output, probe in probes.items()}
        for output, probe in probes.items():
            outputs[output] = OutputConfig(
                probe.timing, len(probe.data), probe.bytes_per_pixel, probe.framing
            )
        self.playhead.fixed_outputs = {output: probe.data for output, probe in probes.items()}
        self.standby.dark_outputs = {
            output: probe.framing.dark(len(probe.data) // probe.bytes_per_pixel, probe.bytes_per_pixel)
            for output, probe in probes.items()
        }
        self._connection.configure(outputs, self._silence_timeout_s)

    def shows(self, segment_id: str) -> bool:
        return segment_id in self._renderer.canvas.pieces_of

    @property
    def reads_states(self) -> bool:
        return self._renderer.reads_states

    def seen(self) -> dict[int, bytes]:
        self.playhead.watch()
        return self._renderer.encoder.decode(self._connection.acknowledged)

    def entities_in_frame(self) -> dict[str, set[str]]:
        """Return the entities that each segment's pixels give away in the acknowledged frame."""
        return self._entities.by_segment(self._picture.clock.now(), is_connected=self._connection.available)

    def update(
        self,
        segment_ids: Iterable[str],
        now_s: float,
        *,
        afresh: Set[str] = frozenset(),
        layers: bool = False,
    ) -> None:
        """Take these segments' states, and perhaps the layers, and send a frame at once."""
        states, layout = self._picture.states, self._layout
        changed = {segment_id: states[segment_id] for segment_id in segment_ids}
        self._renderer.set(changed, now_s, afresh)
        self._entities.set_states(changed, now_s)
        if layers:
            over = self._picture.layers.over((*layout.segments, *layout.chains))
            self._renderer.set_layers(over)
            self._entities.set_layers(over, now_s)
        for relay in self.relays.values():
            is_held = self._power_holds > 0 and relay.supply.powers_bridge
            relay.update(now_s, probing=bool(self._probes) or is_held)
        self.draw_now(now_s)
        if changed:
            self.standby.states_changed()

    def draw_now(self, now_s: float) -> None:
        unpowered = {supply for supply, meter in self.meters.items() if not meter.ready}
        self._renderer.set_unpowered(unpowered)
        self.standby.set_unpowered(unpowered)
        self.playhead.draw_now(now_s)
        is_unplugged = any(each.supply.powers_bridge and each.switch.is_dead for each in self.relays.values())
        if is_unplugged != self.is_unplugged:
            self.is_unplugged = is_unplugged
            self.on_plug.notify()

    @property
    def is_waking_bridge(self) -> bool:
        return any(relay.is_waking_bridge for relay in self.relays.values())

    def has_power(self, segment_id: str) -> bool:
        supplies = {piece.chain.supply for piece in self._renderer.canvas.pieces_of.get(segment_id, ())}
        return all(meter.switched_on for key, meter in self.meters.items() if key in supplies)

    def bridge_answered(self) -> None:
        """Start what has waited for the bridge."""
        for relay in self.relays.values():
            relay.bridge_answered()

    @contextmanager
    def keeping_bridge_powered(self) -> Iterator[None]:
        """Keep a relay that powers the bridge closed, although no light may need it."""
        self._power_holds += 1
        self.update((), self._picture.clock.now())
        try:
            yield
        finally:
            self._power_holds -= 1
            if self.relays:
                self.update((), self._picture.clock.now())

    def _meter(self, frame: RenderedFrame, from_s: float) -> None:
        self.standby.frame_changed()
        for load in frame.loads:
            if meter := self.meters.get(load.supply_id):
                meter.record(from_s, load.current_ma, load.power_w, load.limiting)

    def probe(self, owner: str, probes: Mapping[int, Probe], seconds: float) -> None:
        """Take over whole outputs with raw bytes, until `end_probe` or until the time is up."""
        clock = self._picture.clock
        self._probes[owner] = probes
        clock.set((self, owner), clock.now() + seconds, partial(self.end_probe, owner))
        self._probes_changed()

    def end_probe(self, owner: str) -> None:
        if self._probes.pop(owner, None) is not None:
            self._picture.clock.cancel((self, owner))
            self._probes_changed()

    def end_probes(self) -> None:
        for owner in list(self._probes):
            self.end_probe(owner)

    def _probes_changed(self) -> None:
        self._configure()
        self.update((), self._picture.clock.now())
        self.standby.states_changed(at_once=True)

    def draw_parting_frame(self, *, all_dark: bool) -> None:
        """Remove the layers, and finish the fades to off that would end while Home Assistant restarts."""
        states, now_s = self._picture.states, self._picture.clock.now()
        lasting = {segment_id: states.lasting(segment_id, now_s) for segment_id in self._layout.segments}
        dark = {
            item: each.darkened()
            for item, each in lasting.items()
            if all_dark or each.is_dark(now_s + RESTART_S)
        }
        self._renderer.set_layers(())
        self._renderer.set(dark, now_s)
        self.draw_now(now_s)

    def stop(self) -> None:
        for relay in self.relays.values():
            relay.stop()
        self.relays = {}
        self.playhead.stop()
