"""The loaded bridges, and showing each change on those that it concerns."""

from collections.abc import Collection, Iterable

from homeassistant.core import HomeAssistant

from ..engine.render.standby import pins_by_segment
from ..engine.state.look import Look
from ..picture.picture import Picture
from ..picture.updates import LightUpdates
from ..power.relay_memory import RelayMemory
from .frame_loop import FrameLoop
from .hub import Hub, PixelChainConfigEntry


class Hubs:
    """The hubs by entry id."""

    def __init__(
        self, hass: HomeAssistant, picture: Picture, relay_memory: RelayMemory, updates: LightUpdates
    ) -> None:
        self._hass, self._picture, self._updates = hass, picture, updates
        self._relay_memory = relay_memory
        self._frames = FrameLoop(picture.clock)
        self._hubs: dict[str, Hub] = {}
        self._readers_wait = False
        picture.on_show(self.show)

    def add(self, entry: PixelChainConfigEntry) -> Hub:
        """Make an entry's hub, which is to be started at once. It leaves by itself when it has stopped."""
        self._picture.layouts.refresh()
        hub = self._hubs[entry.entry_id] = Hub(
            self._hass, entry, self._picture, self._relay_memory, self._frames
        )

        def availability_changed() -> None:
            if hub.closed:
                self._hubs.pop(entry.entry_id, None)
            self._updates.notify(dict.fromkeys(hub.layout.segments))

        hub.on_availability(availability_changed)
        return hub

    def get(self, entry_id: str) -> Hub | None:
        return self._hubs.get(entry_id)

    def values(self) -> list[Hub]:
        return list(self._hubs.values())

    def holding(self, item_id: str) -> Hub | None:
        return self._hubs.get(self._picture.layouts.topology.bridge_of.get(item_id, ""))

    def of(self, item_ids: Iterable[str]) -> list[Hub]:
        bridges = dict.fromkeys(map(self._picture.layouts.topology.bridge_of.get, item_ids))
        return [self._hubs[bridge] for bridge in bridges if bridge in self._hubs]

    def is_connected(self, segment_id: str) -> bool:
        hub = self.holding(segment_id)
        return hub is not None and hub.connection.available and hub.player.shows(segment_id)

    def is_present(self, segment_id: str) -> bool:
        """Tell whether its bridge is connected, or has been away only for a short time."""
        hub = self.holding(segment_id)
        return hub is not None and not hub.is_absent and hub.player.shows(segment_id)

    def is_available(self, segment_id: str) -> bool:
        """Tell whether a segment's light takes commands. Home Assistant silently skips an unavailable one.

        So it stays available through a short absence of its bridge, and then while there is light to put out.
        """
        hub = self.holding(segment_id)
        if hub is None or not hub.player.shows(segment_id):
            return False
        picture = self._picture
        if not hub.is_absent or picture.states.look(segment_id).on or picture.layers.over([segment_id]):
            return True
        # A button may have lit it meanwhile.
        return bool(pins_by_segment(hub.layout).get(segment_id))

    def reported_looks(self, members: Collection[str]) -> dict[str, Look]:
        """Return the looks that a group sums up.

        Members that are long away count only while the others are off. A scene would skip a group that said
        "off", and so lose their "off".
        """
        look = self._picture.states.look
        looks = {member: look(member) for member in members if self.is_present(member)}
        if len(looks) == len(members) or any(each.on for each in looks.values()):
            return looks
        return {member: look(member) for member in members if self.is_available(member)}

    def apply_layouts(self) -> None:
        """Draw every bridge anew. That shows all changes, so none is left for later."""
        self._picture.states.take_changes()
        self._picture.layers.take_touched()
        for hub in self.values():
            hub.apply_layout()
            hub.confirm_when_shown()
        self._updates.notify_all()

    def redraw_readers_soon(self) -> None:
        """Redraw the pictures that read entities' states: once, however many change together."""
        if not self._readers_wait:
            self._readers_wait = True
            self._picture.batch.soon(self._redraw_readers)

    def _redraw_readers(self, now_s: float) -> None:
        self._readers_wait = False
        for hub in self.values():
            if hub.player.reads_states:
                hub.player.draw_now(now_s)

    def show(self, now_s: float) -> None:
        """Send the changed states and layers in one frame for each bridge, and then tell the entities."""
        changes = self._picture.states.take_changes()
        touched = self._picture.layers.take_touched()
        layered = self.of(touched)
        segments: dict[Hub, list[str]] = {hub: [] for hub in layered}
        for segment_id in changes.contexts:
            if hub := self.holding(segment_id):
                segments.setdefault(hub, []).append(segment_id)
        for hub, changed in segments.items():
            hub.player.update(changed, now_s, afresh=changes.restarted, layers=hub in layered)
            hub.confirm_when_shown()
            if hub.is_absent:
                self._updates.notify(
                    dict.fromkeys((touched & hub.layout.segments.keys()) - changes.contexts.keys())
                )
        self._updates.notify(changes.contexts)
