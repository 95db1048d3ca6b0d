"""The colours of media players' pictures. A player is watched only while some effect asks for it."""

import asyncio
from collections.abc import Callable
import logging
from typing import Any

from homeassistant.const import ATTR_ENTITY_PICTURE, Platform
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, State, callback
from homeassistant.helpers.entity_component import DATA_INSTANCES
from homeassistant.helpers.event import async_track_state_change_event

from ..engine.effects.album import album_colours
from ..engine.model.colour import Rgb

_LOGGER = logging.getLogger(__name__)

_FETCH_TIMEOUT_S = 20


def _picture_of(state: State | None) -> object:
    return state.attributes.get(ATTR_ENTITY_PICTURE) if state else None


class AlbumArt:
    """Keeps each player's colours. It asks the player for the picture, and never fetches a URL itself."""

    def __init__(self, hass: HomeAssistant, on_change: Callable[[], None]) -> None:
        self._hass, self._on_change = hass, on_change
        self._colours: dict[str, tuple[Rgb, ...]] = {}
        self._unwatch: dict[str, Callable[[], None]] = {}
        """For the players whose colours are up to date, or are being fetched."""
        self._fetching: set[str] = set()

    def colours(self, entity_id: str) -> tuple[Rgb, ...]:
        """Return a player's colours. Those of its last picture stay until the next is decoded."""
        if entity_id not in self._unwatch and entity_id not in self._fetching:
            self._unwatch[entity_id] = async_track_state_change_event(self._hass, entity_id, self._changed)
            if _picture_of(self._hass.states.get(entity_id)):
                self._fetching.add(entity_id)
                self._hass.async_create_background_task(
                    self._async_fetch(entity_id), f"album art of {entity_id}", eager_start=False
                )
            else:
                self._colours.pop(entity_id, None)
        return self._colours.get(entity_id, ())

    @callback
    def _changed(self, event: Event[EventStateChangedData]) -> None:
        is_new = _picture_of(event.data["old_state"]) != _picture_of(event.data["new_state"])
        if is_new and (unwatch := self._unwatch.pop(event.data["entity_id"], None)):
            unwatch()
            self._on_change()

    async def _async_fetch(self, entity_id: str) -> None:
        players = self._hass.data.get(DATA_INSTANCES, {}).get(Platform.MEDIA_PLAYER)
        player: Any = players and players.get_entity(entity_id)
        colours: tuple[Rgb, ...] = ()
        try:
            async with asyncio.timeout(_FETCH_TIMEOUT_S):
                data, _ = await player.async_get_media_image() if player else (None, None)
            if data:
                colours = await self._hass.async_add_executor_job(album_colours, data)
        except Exception as error:  # Another integration's code may raise anything.
            _LOGGER.debug("%s gave no picture: %r", entity_id, error)
        self._colours[entity_id] = colours
        self._fetching.remove(entity_id)
        self._on_change()
