"""The names that a sentence may hold, and which of them could also mean somebody else's device."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple
import unicodedata

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.components.light import ATTR_EFFECT_LIST
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import intent

from ..const import DOMAIN
from ..engine.effects import Library
from ..engine.effects.holidays import HOLIDAYS
from ..engine.parsing.typed import bare
from ..layout.registries import running_lights

ASSIST = "conversation"
OTHER_DOMAINS = (
    *("light", "media_player", "switch", "input_boolean", "scene", "script"),
    *("fan", "climate", "cover", "vacuum", "lawn_mower"),
)
"""What Assist can turn on, play, start or set."""

type Slot = Literal["name", "area", "floor"]


@lru_cache(maxsize=8192)
def as_spoken(text: str) -> str:
    """Return a text's letters and digits, without case. Many scripts write their vowels as marks."""
    folded = unicodedata.normalize("NFC", text).casefold()
    return "".join(each for each in folded if unicodedata.category(each)[0] in "LNM")


class Target(NamedTuple):
    """One name of a light of ours, or of an area or a floor that has one."""

    slot: Slot
    name: str
    is_shared: bool
    """Whether a speaker is in this place, or another device has this light's name."""


class Other(NamedTuple):
    """One name of a device that is not ours."""

    name: str
    places: frozenset[str]
    """The names of its area and its floor, as spoken."""
    is_light: bool
    has_effects: bool


class Taken(NamedTuple):
    """The targets that would mean another device if they were said in this way."""

    alone: set[Target]
    with_light_word: set[Target]


@dataclass(frozen=True, kw_only=True)
class Names:
    """All that the sentences depend on. While it stays equal, so do they."""

    targets: tuple[Target, ...]
    """Floors, areas and then lights."""
    others: tuple[Other, ...]
    effects: tuple[str, ...]
    presets: tuple[str, ...]
    playlists: tuple[str, ...]
    palettes: tuple[str, ...]

    def has_target_in(self, text: str) -> bool:
        letters = bare(text)
        return any(name in letters for name in self._bare_targets)

    @cached_property
    def _bare_targets(self) -> set[str]:
        return {bare(target.name) for target in self.targets}

    def has_other_light_in(self, text: str) -> bool:
        letters = bare(text)
        return any(name in letters for name in self._bare_other_lights)

    @cached_property
    def _bare_other_lights(self) -> set[str]:
        return {bare(other.name) for other in self.others if other.is_light} - {""}

    def taken(self, light_words: Sequence[str], effect_words: Sequence[str], joints: Sequence[str]) -> Taken:
        """Find what others have a better right to: a bulb "Desk light", a switch "Rainbow effect"."""
        alone: set[str] = set()
        with_light_word: set[str] = set()
        places: set[str] = set()
        for other in self.others:
            name = as_spoken(other.name)
            if other.is_light:
                with_light_word.update(_without(name, light_words, joints))
            if other.has_effects:
                places.add(name)
            if rests := set(_without(name, effect_words, joints)):
                alone |= rests
                places |= other.places
        return Taken(
            {
                target
                for target in self.targets
                if (name := as_spoken(target.name)) in alone or (target.slot != "name" and name in places)
            },
            {target for target in self.targets if as_spoken(target.name) in with_light_word},
        )


def _without(name: str, words: Sequence[str], joints: Sequence[str]) -> Iterator[str]:
    """Yield what is left of a name without one of these words, and its joint, at its start or its end."""
    for word in map(as_spoken, words):
        if word in name:
            for joint in map(as_spoken, ("", *joints)):
                yield from {name.removeprefix(word + joint), name.removesuffix(joint + word)} - {name}


def exposed_lights(hass: HomeAssistant, assistant: str) -> list[er.RegistryEntry]:
    return [each for each in running_lights(hass) if async_should_expose(hass, assistant, each.entity_id)]


def area_of(hass: HomeAssistant, own_area_id: str | None, device_id: str | None) -> ar.AreaEntry | None:
    device = dr.async_get(hass).async_get(device_id or "")
    area_id = own_area_id or (dr.async_get_effective_area_id(hass, device) if device else None)
    return ar.async_get(hass).async_get_area(area_id or "")


def _places(hass: HomeAssistant, entry: er.RegistryEntry | None) -> Iterator[tuple[Slot, str]]:
    if entry and (area := area_of(hass, entry.area_id, entry.device_id)):
        yield from (("area", name) for name in (area.name, *sorted(area.aliases)))
        if floor := fr.async_get(hass).async_get_floor(area.floor_id or ""):
            yield from (("floor", name) for name in (floor.name, *sorted(floor.aliases)))


def has_effects(state: State) -> bool:
    return bool(state.attributes.get(ATTR_EFFECT_LIST))


def present_names(hass: HomeAssistant, library: Library) -> Names:
    others, with_speaker = [], set[str]()
    for state in hass.states.async_all(OTHER_DOMAINS):
        entry = er.async_get(hass).async_get(state.entity_id)
        # Music Assistant's own sentences reach a speaker that is not exposed.
        is_speaker = state.domain == Platform.MEDIA_PLAYER
        if (entry and entry.platform == DOMAIN) or not (
            is_speaker or async_should_expose(hass, ASSIST, state.entity_id)
        ):
            continue
        places = frozenset(as_spoken(name) for _, name in _places(hass, entry))
        if is_speaker:
            with_speaker |= places
        others += [
            Other(name, places, state.domain == Platform.LIGHT, has_effects(state))
            for name in intent.async_get_entity_aliases(hass, entry, state=state)
        ]
    named: dict[tuple[Slot, str], None] = {}
    for light in exposed_lights(hass, ASSIST):
        named |= dict.fromkeys(_places(hass, light))
        named |= {("name", name): None for name in er.async_get_entity_aliases(hass, light)}
    shared = with_speaker | {as_spoken(other.name) for other in others if not other.is_light}
    return Names(
        targets=tuple(
            Target(slot, name, as_spoken(name) in shared)
            for each in ("floor", "area", "name")
            for slot, name in named
            if slot == each
        ),
        others=tuple(others),
        effects=(*HOLIDAYS, *library.effects, *library.presets),
        presets=tuple(library.presets),
        playlists=tuple(name for name, effect in library.effects.items() if effect.timeline),
        palettes=tuple(library.palettes),
    )
