"""Which of Home Assistant's scenes depend on an item of the library."""

from collections.abc import Callable
from typing import Any, TypedDict

from homeassistant.components.homeassistant.scene import DATA_PLATFORM
from homeassistant.components.light import ATTR_EFFECT
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..engine.effects import EffectCall, Library, make_call, parse_effect, split_group
from ..engine.effects.recall import is_missing
from ..engine.model.errors import InputError
from ..library.collection import Collection
from ..library.library import HomeLibrary
from ..library.scenes import SceneKind


class SceneName(TypedDict):
    """A scene, as an answer names it."""

    entity_id: str
    name: str


def _effects_by_scene(hass: HomeAssistant) -> dict[str, set[str]]:
    """Return the effects that scenes give our lights. Scenes of other integrations can't be looked into."""
    platform, registry = hass.data.get(DATA_PLATFORM), er.async_get(hass)
    effects: dict[str, set[str]] = {}
    for entity_id, scene in sorted(platform.entities.items() if platform else ()):
        for state in scene.scene_config.states.values():
            # A group helper may pass the effect on to our lights. Other makes have effects of their own.
            entry, text = registry.async_get(state.entity_id), state.attributes.get(ATTR_EFFECT)
            if isinstance(text, str) and (entry is None or entry.platform in (DOMAIN, "group")):
                effects.setdefault(entity_id, set()).add(split_group(text)[0])
    return effects


async def async_scenes_using(
    hass: HomeAssistant, library: HomeLibrary, collection: Collection[Any], name: str
) -> list[SceneName]:
    """Return the scenes that would break without this name, also those that use it through another item."""
    if isinstance(collection.kind, SceneKind) or not (effects := _effects_by_scene(hass)):
        return []
    contents = library.contents

    def broken_effects() -> set[str]:
        without = contents.without_name(collection.kind.key, name).library
        # A scene that names the item is no less broken if WLED has that name too.
        return {
            text
            for text in set().union(*effects.values())
            for read in (parse_effect, make_call)
            if _can_show(read, text, contents.library) and not _can_show(read, text, without)
        }

    broken = await hass.async_add_executor_job(broken_effects)
    return [
        SceneName(entity_id=entity_id, name=state.name)
        for entity_id, texts in effects.items()
        if texts & broken and (state := hass.states.get(entity_id))
    ]


def _can_show(read: Callable[[str, Library], EffectCall], text: str, library: Library) -> bool:
    try:
        return not is_missing(read(text, library))
    except InputError:
        return False
