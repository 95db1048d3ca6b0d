"""What belongs to no one bridge: the clock, the looks, presets, overlays and groups."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import Context, Event, HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import CONF_DEFAULT_TRANSITION, DOMAIN
from ..engine.state.topology import Topology
from ..storage.subentries import layout_of
from .batch import Batch
from .clock import Clock
from .frame_loop import FrameLoop
from .layers import Overlays
from .library import Presets
from .states import Looks

if TYPE_CHECKING:
    from ..light import PixelChainLight
    from .hub import Hub

_HOME: HassKey[Home] = HassKey(DOMAIN)


def get_home(hass: HomeAssistant) -> Home:
    return hass.data[_HOME]


class Home:
    def __init__(self, hass: HomeAssistant) -> None:
        self.hass = hass
        self.hubs: dict[str, Hub] = {}
        """The loaded bridges, by entry id."""
        self.lights: dict[str, PixelChainLight] = {}
        """By the id of their segment or group."""
        self.topology = Topology({}, {})
        self.clock = Clock(hass.loop)
        self.frames = FrameLoop(self.clock)
        self.presets = Presets(hass)
        self.looks = Looks(self)
        self.overlays = Overlays(self)
        self.batch = Batch(self)

    async def async_start(self) -> None:
        await self.presets.async_load()
        await self.looks.async_load()
        self.hass.data[_HOME] = self
        self.follow_layouts()
        self.looks.start()
        self.presets.on_change(self._follow_presets)
        self.hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, self._stop)

    @callback
    def _stop(self, _: Event) -> None:
        self.clock.stop()

    def follow_layouts(self, removed_entry_id: str | None = None) -> None:
        """Read every entry's layout, loaded or not: a group keeps its length while a bridge is away."""
        layouts = {
            entry.entry_id: layout_of(entry)
            for entry in self.hass.config_entries.async_entries(DOMAIN)
            if entry.entry_id != removed_entry_id
        }
        if layouts == self.topology.layouts:
            return
        before, self.topology = self.topology, Topology(layouts, self.looks.group_names)
        # An overlay's pixels count within its target, so they mean nothing once a segment has changed size.
        self.overlays.clear(
            [
                segment.id
                for segment in before.segments.values()
                if (now := self.topology.segments.get(segment.id)) is None or now.pixels != segment.pixels
            ]
        )
        self.overlays.take_touched()
        self.looks.follow_names()
        for hub in self.hubs.values():
            hub.follow_layout()
        self.write_states(dict.fromkeys(self.lights))

    def _follow_presets(self) -> None:
        self.show(dict.fromkeys(self.looks.follow_names()), self.clock.now())
        self.write_states(dict.fromkeys(self.lights))

    def hubs_of(self, segment_ids: Iterable[str]) -> list[Hub]:
        bridges = dict.fromkeys(self.topology.bridge_of.get(segment_id) for segment_id in segment_ids)
        return [hub for bridge in bridges if bridge and (hub := self.hubs.get(bridge))]

    def is_available(self, segment_id: str) -> bool:
        hub = self.hubs.get(self.topology.bridge_of.get(segment_id, ""))
        return hub is not None and hub.connection.available and hub.picture.shows(segment_id)

    def default_transition_s(self, segment_id: str) -> float:
        hub = self.hubs.get(self.topology.bridge_of[segment_id])
        return float(hub.entry.options.get(CONF_DEFAULT_TRANSITION) or 0) if hub else 0.0

    def show(self, changed: Mapping[str, Context | None], now_s: float, *, afresh: bool = False) -> None:
        """Send changed looks and overlays in one frame for each bridge, and then write their states."""
        covered = self.hubs_of(self.overlays.take_touched())
        for hub in dict.fromkeys((*self.hubs_of(changed), *covered)):
            hub.picture.update(changed, now_s, afresh=afresh, covers=hub in covered)
        self.write_states(changed)

    def write_states(self, changed: Mapping[str, Context | None]) -> None:
        """Write these lights' states and their groups', each under the context that changed it."""
        groups_of = self.topology.groups_of
        groups = {group: context for item, context in changed.items() for group in groups_of.get(item, ())}
        for item_id, context in {**changed, **groups}.items():
            if (light := self.lights.get(item_id)) and item_id in self.topology.members:
                if context:
                    light.async_set_context(context)
                light.read_state()
                light.async_write_ha_state()
