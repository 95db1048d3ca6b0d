"""The effects that a light offers: its favourites, or else all that suit it.

Favourites are an option of the light's entity, so they move, are backed up and are deleted with it.
"""

from collections.abc import Iterable
from functools import cache, lru_cache, partial

from homeassistant.components.light import EFFECT_OFF
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..engine.effects import MAX_TEXT, Library, make_call, parse_effect, split_group
from ..engine.effects.playlist_steps import respelt
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import find, fold
from ..layout.layouts import Layouts, TopologyChange
from ..layout.registries import registered_light
from ..library.effect_names import NO_EFFECT
from ..library.library import HomeLibrary
from ..picture.updates import LightUpdates
from .commands import CommandReader

FAVORITES = "favorites"
MAX_FAVORITES = 100
_VERSION = {"version": 1}


class Favorites:
    """Reads and writes each light's favourites, and follows the library and the sound inputs."""

    def __init__(
        self,
        hass: HomeAssistant,
        layouts: Layouts,
        library: HomeLibrary,
        commands: CommandReader,
        updates: LightUpdates,
    ) -> None:
        self._hass, self._layouts, self._library = hass, layouts, library
        self._commands, self._updates = commands, updates
        self._has_sound = False
        layouts.on_change(self._layouts_changed)
        self.renew()

    def renew(self) -> None:
        """Call it when the library has changed."""
        library = self._library.current
        self._spelling = lru_cache(maxsize=4096)(partial(_present_spelling, library))
        self._suitable = cache(partial(_suitable, library, self._library.effect_list))
        # A former name may be given to another item. One that is deleted stays, since it may be brought back.
        for item_id in self._layouts.topology.members:
            stored = self._stored(item_id)
            if (renamed := [self._spelling(text) or text for text in stored]) != stored:
                self.set(item_id, renamed)

    def _layouts_changed(self, _: TopologyChange) -> None:
        had_sound, self._has_sound = self._has_sound, bool(self._commands.sound_sources())
        if had_sound != self._has_sound:
            self._updates.notify_all()

    def _stored(self, item_id: str) -> list[str]:
        light = registered_light(self._hass, item_id)
        listed = light.options[DOMAIN].get(FAVORITES) if light and DOMAIN in light.options else None
        # A backup may have been edited by hand.
        texts = listed[:MAX_FAVORITES] if isinstance(listed, list) else ()
        return [text for text in texts if isinstance(text, str)]

    def of(self, item_id: str) -> list[str]:
        """Return a light's favourites, by their present names and without those that are deleted."""
        return list(dict.fromkeys(filter(None, map(self._spelling, self._stored(item_id)))))

    def suitable(self, item_id: str) -> list[str]:
        """Return `off`, and every effect and preset that suits a light. Many lights share the list."""
        space = self._layouts.topology.space(item_id)
        return self._suitable(bool(space and not (space.is_ring or space.is_line)), self._has_sound)

    def read(self, texts: Iterable[str]) -> list[str]:
        """Check what a user has listed, and return each in its one spelling. `off` is always offered."""
        library, spellings = self._library.current, []
        for typed in texts:
            text = split_group(typed[: 2 * MAX_TEXT])[0]
            if fold(text) not in NO_EFFECT or find(text, library.presets):
                self._commands.check_source(make_call(text, library))
                spellings.append(respelt(text, library) or text)
        return list(dict.fromkeys(spellings))

    def set(self, item_id: str, texts: list[str]) -> None:
        if light := registered_light(self._hass, item_id):
            options = {**_VERSION, FAVORITES: texts} if texts else None
            er.async_get(self._hass).async_update_entity_options(light.entity_id, DOMAIN, options)


def _present_spelling(library: Library, text: str) -> str | None:
    try:
        # Parse first, or a deleted item's name could be taken for a colour or for one of WLED's effects.
        parse_effect(text, library)
    except InputError:
        return None
    return respelt(text, library)


def _suitable(library: Library, names: list[str], is_plane: bool, has_sound: bool) -> list[str]:
    def suits(name: str) -> bool:
        effect = library.presets[name].effect if name in library.presets else library.effects[name]
        # A playlist may have other steps to show.
        return bool(effect.timeline) or (
            (is_plane or not effect.needs_plane) and (has_sound or not effect.listens)
        )

    return [name for name in names if name == EFFECT_OFF or suits(name)]
