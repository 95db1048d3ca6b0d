"""Telling entities that what they report has changed. The runtime knows no entity: they subscribe here."""

import asyncio
from collections import deque
from collections.abc import Callable, Mapping

from homeassistant.core import Context, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..layout.layouts import Layouts
from ..layout.registries import light_entity_id

_WRITE_COST = 40
"""Writing a state takes about as long as summing up this many members."""
_COST_OF_A_TURN = 128 * (_WRITE_COST + 1)
"""What one turn of the event loop may do: 128 segments, or 18 groups of 256."""


class LightUpdates:
    """One listener for each segment or group. Many are told over several turns of the event loop."""

    def __init__(self, hass: HomeAssistant, layouts: Layouts) -> None:
        self._hass, self._layouts = hass, layouts
        self._listeners: dict[str, Callable[[Context | None], None]] = {}
        self._waiting: dict[str, Context | None] = {}
        self._telling: asyncio.Task[None] | None = None
        self._told_count = 0
        self._callers: deque[tuple[int, asyncio.Future[None]]] = deque()
        """Those who wait for state writes, each with the `_told_count` at which it may go on."""
        self._new_ids: set[str] = set()
        """The segments whose entity ids have changed, and whose groups have not been told yet."""
        self._entity_ids: dict[str, str | None] = {}
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._entity_id_changed, _changes_a_light_id)

    def subscribe(self, item_id: str, listener: Callable[[Context | None], None]) -> Callable[[], None]:
        """Return what ends the subscription."""
        self._listeners[item_id] = listener

        def remove() -> None:
            if self._listeners.get(item_id) is listener:
                del self._listeners[item_id]

        return remove

    def notify(self, changed: Mapping[str, Context | None]) -> None:
        """Tell these lights and their groups, each with the context that changed it."""
        groups_of, waiting = self._layouts.topology.groups_of, self._waiting
        groups = {group: context for item, context in changed.items() for group in groups_of.get(item, ())}
        for item_id, context in {**changed, **groups}.items():
            waiting[item_id] = context or waiting.get(item_id)
        if self._telling is None:
            self._tell_some()
            if self._waiting:
                self._tell_soon()

    def notify_all(self) -> None:
        self.notify(dict.fromkeys(self._listeners))

    async def async_wait_for_state_writes(self) -> None:
        """Wait until the lights changed so far are told, so that a script reads their new states."""
        if self._telling and self._waiting:
            told = self._hass.loop.create_future()
            self._callers.append((self._told_count + len(self._waiting), told))
            await told

    def _tell_soon(self) -> None:
        if self._telling is None:
            self._telling = self._hass.async_create_task(
                self._async_tell_all(), f"{DOMAIN} states", eager_start=False
            )

    async def _async_tell_all(self) -> None:
        try:
            while self._waiting or self._new_ids:
                registered, self._new_ids = self._new_ids, set()
                groups_of = self._layouts.topology.groups_of
                for group in set[str]().union(*(groups_of.get(item, ()) for item in registered)):
                    self._waiting.setdefault(group, None)
                self._tell_some()
                self._wake_callers(self._told_count)
                await asyncio.sleep(0)
        finally:
            self._telling = None
            self._wake_callers(self._told_count + len(self._waiting))

    def _wake_callers(self, told_count: int) -> None:
        while self._callers and self._callers[0][0] <= told_count:
            if not (told := self._callers.popleft()[1]).done():
                told.set_result(None)

    def _tell_some(self) -> None:
        cost = 0
        while self._waiting and cost < _COST_OF_A_TURN:
            context = self._waiting.pop(item_id := next(iter(self._waiting)))
            self._told_count += 1
            members = self._layouts.topology.members.get(item_id)
            if members is not None and (listener := self._listeners.get(item_id)):
                cost += _WRITE_COST + len(members)
                listener(context)

    def entity_ids(self, segment_ids: tuple[str, ...]) -> list[str]:
        """Return the lights of these segments. One that is not registered yet has none."""
        known = self._entity_ids
        for segment_id in set(segment_ids).difference(known):
            known[segment_id] = light_entity_id(self._hass, segment_id)
        return list(filter(None, map(known.get, segment_ids)))

    @callback
    def _entity_id_changed(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        entity_id = event.data["entity_id"]
        if entity := er.async_get(self._hass).async_get(entity_id):
            segment_id = entity.unique_id if entity.platform == DOMAIN else None
        else:
            segment_id = next((item for item, light in self._entity_ids.items() if light == entity_id), None)
        if segment_id is not None and segment_id in self._entity_ids:
            del self._entity_ids[segment_id]
            self._new_ids.add(segment_id)
            self._tell_soon()


@callback
def _changes_a_light_id(data: er.EventEntityRegistryUpdatedData) -> bool:
    return data["entity_id"].startswith("light.") and (data["action"] != "update" or "old_entity_id" in data)
