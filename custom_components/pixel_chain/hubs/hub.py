"""One bridge at run time: its connection, its player, and an entity for each item of its layout."""

import asyncio
from collections.abc import Callable, Iterable, Mapping, Set
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import Context, HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import EntityPlatform, async_get_current_platform

from ..bridge.connection import Connection
from ..bridge.link import Frame, LinkError
from ..bridge.messages import Gesture
from ..const import CONF_DEFAULT_TRANSITION, CONF_LET_GO, CONF_SILENCE_TIMEOUT, DOMAIN
from ..core.errors import sentence
from ..core.listeners import Listeners
from ..engine.model.layout import Balance, Layout
from ..engine.output.probe import Probe
from ..engine.render.marks import MarkLayer, Marks
from ..engine.render.stream import StreamLayer
from ..layout.registries import register_bridge, rename_devices
from ..picture.picture import Picture
from ..picture.states import SHORT_ABSENCE_S
from ..power.relay_memory import RelayMemory
from .frame_loop import FrameLoop
from .player import Player
from .usb_ports import async_ports_of_board

type PixelChainConfigEntry = ConfigEntry[Hub]

_ADDED_IN_A_TURN = 32
"""Home Assistant adds an entity without a pause, so hundreds would hold the event loop."""
_MEMBERS_IN_A_TURN = 2048
"""A group that is added sums up its members twice."""
_LAST_FRAME_S = 2.0
"""How long a hub that stops waits for the bridge to acknowledge its last frame."""


@dataclass(slots=True)
class _Entities:
    """One platform's way to make entities for some items, and the items that have theirs."""

    platform: EntityPlatform
    items: Callable[[Layout], Iterable[str]]
    make: Callable[[str], Iterable[Entity]]
    added: set[str] = field(default_factory=set)


class Hub:
    """A loaded config entry. It keeps up with the entry's subentries and options with no reload."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: PixelChainConfigEntry,
        picture: Picture,
        relay_memory: RelayMemory,
        frames: FrameLoop,
    ) -> None:
        self.hass, self.entry, self.clock, self._picture = hass, entry, picture.clock, picture
        self.layout = Layout()
        self.closed = False
        self.is_absent = True
        """Whether the bridge has been away for long, or has not been seen yet."""
        self._is_connected = False
        self.on_frame = Listeners[()]()
        """Told of each acknowledged frame."""
        self.on_change = Listeners[()]()
        """Told when the layout or the connection has changed, and when the hub closes."""
        self.on_availability = Listeners[()]()
        """Told when the connection or `is_absent` has changed, and when the hub closes."""
        self.on_pins = Listeners[()]()
        """Told when a button's pin has changed."""
        self.on_gesture = Listeners[str, Gesture, Context]()
        """Told what is done to a button, with its id."""
        self._pin_faults: tuple[Set[int], LinkError | None] = frozenset(), None
        bridge_id = entry.unique_id or entry.entry_id
        self.connection = Connection(
            entry.data[CONF_DEVICE],
            bridge_id,
            on_change=self._connection_changed,
            on_acknowledged=self.on_frame.notify,
            describe=sentence,
            other_ports=partial(async_ports_of_board, hass, bridge_id),
        )
        self.connection.may_let_go = self._may_let_go
        self.player = Player(hass, picture, relay_memory, frames, self.connection)
        self.connection.standalone.on_change = self._pins_changed
        self.connection.is_expected_away = lambda: self.player.is_unplugged or self.player.is_waking_bridge
        self.player.on_plug(lambda: self.clock.set((self, "plug"), self.clock.now(), self._plug_changed))
        self._mark_owners: set[str] = set()
        self.device: dr.DeviceEntry = register_bridge(hass, entry, None)
        self._configured_device: str = entry.data[CONF_DEVICE]
        self._options = entry.options
        self._entities: list[_Entities] = []
        self.reconciling = asyncio.Lock()
        """While this is held, the hub does not catch up with its entry."""
        self._reconcile_waits = False

    @property
    def default_transition_s(self) -> float:
        return float(self.entry.options.get(CONF_DEFAULT_TRANSITION) or 0)

    @property
    def is_reachable(self) -> bool:
        """Whether a frame can be expected to arrive. A link takes seconds to notice that the power is cut."""
        return self.connection.available and not self.player.is_unplugged

    def _may_let_go(self) -> bool:
        looks = map(self._picture.states.look, self.layout.segments)
        if not self.entry.options.get(CONF_LET_GO) or any(look.on for look in looks):
            return False
        # Keep the board while a stream runs, or its own effect would come back in a film's dark scene.
        return not any(
            isinstance(each, StreamLayer) for each in self._picture.layers.over(self.layout.segments)
        )

    async def async_start(self) -> None:
        self.apply_layout()
        await self.connection.start()

    async def async_stop(self) -> None:
        """Disconnect. The bridge then repeats its last frame, so first remove what must not stay lit."""
        if self.closed:
            return
        self.closed = True
        self.clock.cancel(self)
        for owner in list(self._mark_owners):
            self.end_marks(owner)
        self.player.end_probes()
        self.player.playhead.wind_down()
        if self.entry.disabled_by or self.hass.is_stopping:
            # Nobody could switch off the lights of a disabled bridge.
            self.player.draw_parting_frame(all_dark=bool(self.entry.disabled_by))
        self.player.standby.part(all_dark=bool(self.entry.disabled_by))
        with suppress(TimeoutError):
            async with asyncio.timeout(_LAST_FRAME_S):
                await self.async_settle()
                await self.connection.standalone.flush()
        self.player.stop()
        self.clock.cancel((self, "plug"))
        self.on_availability.notify()
        self.on_change.notify()
        await self.connection.stop()

    def apply_layout(self) -> None:
        self.layout = self._picture.layouts.topology.layouts[self.entry.entry_id]
        self.player.set_layout(self.layout, float(self.entry.options.get(CONF_SILENCE_TIMEOUT) or 0))

    async def async_reconcile_soon(self) -> None:
        """Reconcile once, however many subentries change in this turn of the event loop."""
        if not self._reconcile_waits:
            self._reconcile_waits = True
            await asyncio.sleep(0)
            self._reconcile_waits = False
            await self.async_reconcile()

    async def async_reconcile(self) -> None:
        """Catch up with the entry's subentries and options."""
        async with self.reconciling:
            if self.closed:
                return
            self._picture.layouts.refresh()
            if self._options != self.entry.options:
                self._options = self.entry.options
                self.apply_layout()
            rename_devices(self.hass, self.entry)
            for entities in self._entities:
                await self._async_add_missing(entities)
            self.on_change.notify()

    async def async_keep_entities(
        self, items: Callable[[Layout], Iterable[str]], make: Callable[[str], Iterable[Entity]]
    ) -> None:
        """From a platform's set-up: give each of these items its entities, now and whenever one is added."""
        self._entities.append(entities := _Entities(async_get_current_platform(), items, make))
        await self._async_add_missing(entities)

    async def _async_add_missing(self, entities: _Entities) -> None:
        # Home Assistant removes the entities of a deleted subentry by itself.
        entities.added.intersection_update(self.entry.subentries)
        wanted = list(entities.items(self.layout))
        self._remove_former_kinds(entities, (self.layout.buttons.keys() & entities.added) - set(wanted))
        added = members = 0
        for item_id in wanted:
            if item_id not in entities.added and item_id in self.entry.subentries and not self.closed:
                entities.added.add(item_id)
                await entities.platform.async_add_entities(entities.make(item_id), config_subentry_id=item_id)
                added += 1
                members += len(self._picture.layouts.topology.members.get(item_id, ()))
                if added == _ADDED_IN_A_TURN or members >= _MEMBERS_IN_A_TURN:
                    added = members = 0
                    await asyncio.sleep(0)

    def _remove_former_kinds(self, entities: _Entities, button_ids: Set[str]) -> None:
        """Remove a platform's entities of buttons that have become another kind."""
        registry = er.async_get(self.hass)
        entities.added -= button_ids
        for button_id in button_ids:
            if entity_id := registry.async_get_entity_id(entities.platform.domain, DOMAIN, button_id):
                registry.async_remove(entity_id)

    def _pins_changed(self) -> None:
        standalone = self.connection.standalone
        self.on_pins.notify()
        if self._pin_faults != (faults := (standalone.faulty, standalone.error)):
            self._pin_faults = faults
            self.on_change.notify()

    def _connection_changed(self) -> None:
        if self.closed:
            return
        connection, entry = self.connection, self.entry
        was_connected, self._is_connected = self._is_connected, connection.available
        if was_connected and not connection.available and not self.player.is_unplugged:
            self.clock.set(self, self.clock.now() + SHORT_ABSENCE_S, self._stayed_away)
        if connection.available:
            if not was_connected:
                self._returned()
            self.device = register_bridge(self.hass, entry, connection.info)
            self.player.draw_now(self.clock.now())
            # Store the port if the board has turned up on another, unless the user has just chosen one.
            is_entry_unchanged = entry.data[CONF_DEVICE] == self._configured_device
            if connection.device != self._configured_device and is_entry_unchanged:
                self._configured_device = connection.device
                data = {**entry.data, CONF_DEVICE: connection.device}
                self.hass.config_entries.async_update_entry(entry, data=data)
        self.on_availability.notify()
        self.on_change.notify()

    def _plug_changed(self) -> None:
        """A bridge whose plug is open is one command away, so its absence counts from the plug's closing."""
        if self.player.is_unplugged:
            self.is_absent = False
            self.clock.cancel(self)
        elif not self.connection.available:
            self.clock.set(self, self.clock.now() + SHORT_ABSENCE_S, self._stayed_away)
        self.on_availability.notify()
        self.on_change.notify()

    def expect_return(self) -> None:
        """The bridge has answered, and will be connected in a moment. Keep its lights available meanwhile."""
        if self.is_absent:
            self.is_absent = False
            self.clock.set(self, self.clock.now() + SHORT_ABSENCE_S, self._stayed_away)

    def _stayed_away(self) -> None:
        self.is_absent = True
        self.on_availability.notify()

    def _returned(self) -> None:
        self.is_absent = False
        self.clock.cancel(self)
        self._picture.states.confirm_delivery(self.layout.segments)
        self.player.bridge_answered()
        # Whoever asked for fast flashing may have left, and somebody else may be in the room.
        self._picture.end_fast_flashing(self.layout.segments)
        self._picture.show(self.clock.now())

    def confirm_when_shown(self) -> None:
        """Once the bridge has acknowledged the present frame, note that its lights were delivered."""
        asked = self._picture.states.undelivered.keys() & self.layout.segments.keys()
        if asked and self.connection.available:
            self.entry.async_create_background_task(self.hass, self._async_confirm(asked), f"{DOMAIN} frame")

    async def _async_confirm(self, segment_ids: Set[str]) -> None:
        await self.async_settle()
        if self.connection.available:
            self._picture.states.confirm_delivery(segment_ids)

    async def async_settle(self) -> None:
        """Wait until the bridge shows the present picture. If it is away, it will on its return."""
        with suppress(LinkError):
            await self.connection.delivered()

    def shown_frame(self) -> Frame:
        """Return the bytes that the bridge has last begun to send."""
        self.player.playhead.catch_up()
        return self.connection.acknowledged

    def seen(self) -> dict[int, bytes]:
        """Return each output's acknowledged pixels as the eye sees them, in RGB."""
        return self.player.seen()

    def mark(self, owner: str, marks: Marks, seconds: float, balance: Balance | None = None) -> None:
        """Show colours on any pixels of the chains, until `end_marks` or until the time is up."""
        if not self.closed:
            now_s = self.clock.now()
            self._mark_owners.add(owner)
            self._picture.layers.put(MarkLayer((self, owner), marks, balance, now_s, seconds))
            self._picture.show(now_s)

    async def async_probe(self, owner: str, probes: Mapping[int, Probe], seconds: float) -> None:
        """Take over whole outputs with raw bytes, until `end_marks` or until the time is up."""
        if not self.closed:
            self.player.probe(owner, probes, seconds)
        await self.connection.delivered()

    def end_marks(self, owner: str) -> None:
        """End an owner's marks and probes."""
        self.player.end_probe(owner)
        if owner in self._mark_owners:
            self._mark_owners.remove(owner)
            self._picture.layers.remove((self, owner))
            self._picture.show(self.clock.now())
