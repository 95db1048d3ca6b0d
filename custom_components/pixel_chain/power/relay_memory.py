"""Why a relay is open, kept through edits, reloads and restarts, which each make a supply's `Relay` anew."""

from collections.abc import Iterable
import logging

from homeassistant.const import ATTR_ENTITY_ID, SERVICE_TURN_ON, STATE_ON
from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
    split_entity_id,
)
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_state_change_event

from ..const import DOMAIN
from ..engine.state.look import Command
from ..engine.state.topology import Topology
from ..layout.layouts import Layouts, TopologyChange
from ..picture.layers import Layers
from ..picture.states import SegmentStates
from .relays_store import RelaysStore, StoredRelays

_LOGGER = logging.getLogger(__name__)


class RelayMemory:
    """Remembers relays that a hand or a deleted supply has left open. Asking for light closes them."""

    def __init__(self, hass: HomeAssistant, layouts: Layouts, states: SegmentStates, layers: Layers) -> None:
        self._hass, self._layouts, self._states = hass, layouts, states
        self._stored = StoredRelays()
        self._store = RelaysStore(hass, lambda: self._stored)
        self._closing: set[str] = set()
        self._unwatch: CALLBACK_TYPE = lambda: None
        layouts.on_change(self._layouts_changed)
        states.on_command(self._commanded)
        layers.on_request(self._light_asked_for)

    async def async_load(self) -> None:
        self._stored = await self._store.async_load() or self._stored

    def is_held_open(self, switch: str) -> bool:
        return bool(self._stored.opened_by_hand) and self._key(switch) in self._stored.opened_by_hand

    def hold_open(self, switch: str) -> None:
        self._stored.opened_by_hand.add(self._key(switch))
        self._store.save_soon()

    def release(self, switch: str) -> None:
        if self.is_held_open(switch):
            self._stored.opened_by_hand.remove(self._key(switch))
            self._store.save_soon()

    def _key(self, switch: str) -> str:
        """Return the name that outlasts a change of the entity id."""
        registered = er.async_get(self._hass).async_get(switch)
        return registered.id if registered else switch

    def _commanded(self, segment_id: str, command: Command) -> None:
        if command.on:
            self._light_asked_for((segment_id,))

    def _light_asked_for(self, item_ids: Iterable[str]) -> None:
        if not (self._stored.opened_by_hand or self._stored.left_open):
            return
        topology, chains = self._layouts.topology, set[str]()
        for item_id in item_ids:
            segment = topology.segments.get(item_id)
            if segment is None:
                chains.add(item_id)
            elif topology.layouts[topology.bridge_of[item_id]].is_wired(segment):
                chains.update(run.chain for run in segment.runs)
        for chain_id in chains:
            for switch in _switches_needed_by(topology, chain_id):
                self.release(switch)
        for switch, behind in self._stored.left_open.items():
            if switch not in self._closing and not chains.isdisjoint(behind):
                self._closing.add(switch)
                self._hass.async_create_task(self._async_close(switch), f"{DOMAIN} relay", eager_start=False)

    def _layouts_changed(self, change: TopologyChange) -> None:
        """Note the open relays of supplies that were just deleted, and forget what no longer matters."""
        before, topology = change.before, self._layouts.topology
        supplies = [supply for layout in topology.layouts.values() for supply in layout.supplies.values()]
        used = {self._key(supply.relay) for supply in supplies if supply.relay}
        left_open = {switch: set(behind) for switch, behind in self._stored.left_open.items()}
        deleted = set[str]()
        for bridge in before.layouts.keys() & topology.layouts.keys():
            for chain in before.layouts[bridge].chains.values():
                switch = _switch_of(before, chain.id)
                if switch and chain.supply not in topology.layouts[bridge].supplies:
                    left_open.setdefault(self._key(switch), set()).add(chain.id)
                    deleted.add(chain.id)
        stored = StoredRelays(self._stored.opened_by_hand & used)
        for switch, behind in left_open.items():
            chains = [
                each for each in behind if each in topology.bridge_of and not _switch_of(topology, each)
            ]
            if chains and switch not in used and not self._is_closed(switch):
                stored.left_open[switch] = sorted(chains)
        if stored != self._stored:
            self._stored = stored
            self._store.save_soon()
        self._watch()
        if deleted:
            self._light_asked_for(
                segment.id
                for segment in topology.segments.values()
                if self._states.look(segment.id).on and any(run.chain in deleted for run in segment.runs)
            )

    def _entity_id(self, switch: str) -> str:
        return er.async_resolve_entity_id(er.async_get(self._hass), switch) or switch

    def _is_closed(self, switch: str) -> bool:
        return self._hass.states.is_state(self._entity_id(switch), STATE_ON)

    def _watch(self) -> None:
        self._unwatch()
        entity_ids = [self._entity_id(switch) for switch in self._stored.left_open]
        self._unwatch = async_track_state_change_event(self._hass, entity_ids, self._forget_closed)

    @callback
    def _forget_closed(self, _: Event[EventStateChangedData] | None = None) -> None:
        """Once a deleted supply's switch has been on, we never touch it again."""
        if closed := [switch for switch in self._stored.left_open if self._is_closed(switch)]:
            for switch in closed:
                del self._stored.left_open[switch]
            self._store.save_soon()
            self._watch()

    async def _async_close(self, switch: str) -> None:
        entity_id = self._entity_id(switch)
        try:
            if self._hass.states.get(entity_id):
                domain, data = split_entity_id(entity_id)[0], {ATTR_ENTITY_ID: entity_id}
                await self._hass.services.async_call(domain, SERVICE_TURN_ON, data, blocking=True)
        except Exception as error:  # Another integration's code may raise anything.
            _LOGGER.warning("The relay %s of a deleted supply did not turn on: %r", entity_id, error)
        finally:
            self._closing.discard(switch)
        self._forget_closed()


def _switch_of(topology: Topology, chain_id: str) -> str | None:
    layout = topology.layouts.get(topology.bridge_of.get(chain_id, ""))
    chain = layout.chains.get(chain_id) if layout else None
    supply = layout.supplies.get(chain.supply or "") if layout and chain else None
    return supply.relay if supply else None


def _switches_needed_by(topology: Topology, chain_id: str) -> list[str]:
    """Return the relays of a chain's own supply and of any that powers its bridge."""
    layout = topology.layouts.get(topology.bridge_of.get(chain_id, ""))
    plugs = [supply.relay for supply in layout.supplies.values() if supply.powers_bridge] if layout else []
    return [switch for switch in (_switch_of(topology, chain_id), *plugs) if switch]
