"""Which of Home Assistant's scenes depend on an item of the library."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any, TypedDict

from homeassistant.components.homeassistant.scene import DATA_PLATFORM
from homeassistant.components.light import ATTR_EFFECT
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..engine.effects import EffectCall, Library, make_call, parse_effect, split_group
from ..engine.effects.recall import is_missing
from ..engine.model.errors import InputError
from ..library.collection import Collection
from ..library.library import HomeLibrary
from .permissions import Caller


class SceneName(TypedDict):
    """A scene, as an answer names it."""

    entity_id: str
    name: str


def _scenes_where(hass: HomeAssistant, matches: Callable[[State], bool]) -> list[SceneName]:
    """Return the scenes that hold a matching state. Those of other integrations can't be looked into."""
    platform = hass.data.get(DATA_PLATFORM)
    return [
        SceneName(entity_id=entity_id, name=state.name)
        for entity_id, scene in sorted(platform.entities.items() if platform else ())
        if (state := hass.states.get(entity_id)) and any(map(matches, scene.scene_config.states.values()))
    ]


def scenes_using(
    hass: HomeAssistant, library: HomeLibrary, collection: Collection[Any], name: str, caller: Caller
) -> list[SceneName]:
    """Return the scenes that would break without this name, also those that use it through another item.

    Only admins are told, since what a scene holds is part of the configuration.
    """
    if not caller.is_admin:
        return []
    # With a full library this is slow, and most homes' scenes hold no effect.
    without = cache(partial(library.without, collection, name))
    registry = er.async_get(hass)

    @cache
    def breaks(text: str) -> bool:
        # A scene that names the item is no less broken if WLED has that name too.
        return any(
            _can_show(read, text, library.current) and not _can_show(read, text, without())
            for read in (parse_effect, make_call)
        )

    def uses_it(state: State) -> bool:
        if not isinstance(text := state.attributes.get(ATTR_EFFECT), str):
            return False
        # A group helper may pass the effect on to our lights. Another make's light has effects of its own.
        entry = registry.async_get(state.entity_id)
        return (entry is None or entry.platform in (DOMAIN, "group")) and breaks(split_group(text)[0])

    return _scenes_where(hass, uses_it)


def _can_show(read: Callable[[str, Library], EffectCall], text: str, library: Library) -> bool:
    try:
        return not is_missing(read(text, library))
    except InputError:
        return False
