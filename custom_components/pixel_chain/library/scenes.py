"""Scenes as a kind of the library. Each holds a look for some segments, which it knows by their ids."""

from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial
import re
from typing import override

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_BRIGHTNESS_PCT,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_RGB_COLOR,
    ATTR_RGBW_COLOR,
    ATTR_RGBWW_COLOR,
    ATTR_TRANSITION,
    EFFECT_OFF,
)
from homeassistant.const import ATTR_STATE, CONF_ID, STATE_OFF, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.util.ulid import ulid_now

from ..const import DOMAIN
from ..core.store import Json
from ..engine.document.names import is_light_id
from ..engine.effects import MAX_TEXT, Library, make_call
from ..engine.effects.playlist_steps import respelt
from ..engine.effects.preset import KELVIN_RANGE
from ..engine.model.colour import MAX_BRIGHTNESS
from ..engine.model.errors import InputError
from ..engine.model.layout import Group, Layout, Segment
from ..engine.parsing.colour import parse_colour
from ..engine.parsing.duration import parse_duration
from ..engine.parsing.fields import given_fields
from ..engine.parsing.spelling import Named, find, fold, suggestion
from ..engine.parsing.typed import KELVIN, PER_CENT, parse_flag, parse_number, parse_whole, short_repr
from .collection import Kind
from .effect_names import NO_EFFECT
from .former_names import Saved, SavedItems, named, with_added, with_renamed
from .known_lights import KnownLights

MAX_LOOKS_IN_ALL = 20_000
LIGHTS, ACROSS = "lights", "across"
_MAX_TRANSITION_S = 6553
_MAX_REFERENCE_LENGTH = 255
_ID = re.compile("[0-9A-Z]{26}")
_BRIGHTNESSES = (ATTR_BRIGHTNESS, ATTR_BRIGHTNESS_PCT)
_COLOURS = (ATTR_RGB_COLOR, ATTR_COLOR_TEMP_KELVIN, ATTR_RGBW_COLOR, ATTR_RGBWW_COLOR)


@dataclass(frozen=True, slots=True)
class SceneLook:
    """What a scene does to one segment. What is None stays as the segment has it."""

    on: bool = True
    brightness: int | None = None
    colour: tuple[str, int | tuple[int, ...]] | None = None
    """The name and the value of a field of `light.turn_on`."""
    effect: str | None = None
    across: str | None = None
    """The group across which the effect runs."""

    def turn_on_fields(self) -> Json:
        fields: Json = {ATTR_BRIGHTNESS: self.brightness}
        if self.colour:
            key, value = self.colour
            fields[key] = value if isinstance(value, int) else list(value)
        fields[ATTR_EFFECT] = self.effect
        return {key: value for key, value in fields.items() if value is not None}


@dataclass(frozen=True, slots=True)
class Scene:
    """A scene as it is saved."""

    id: str
    """The unique id of its entity, which outlasts a rename and a new save."""
    looks: Mapping[str, SceneLook]
    """By segment id. A light that has not been restored yet is held by its entity id."""
    transition_s: float | None = None

    @property
    def effects(self) -> set[str]:
        return {look.effect for look in self.looks.values() if look.effect}

    @property
    def lights(self) -> set[str]:
        """Its segments, and the groups across which its effects run."""
        return {*self.looks, *(look.across for look in self.looks.values() if look.across)}

    @property
    def awaited_lights(self) -> set[str]:
        return {light for light in self.lights if light.startswith("light.")}


class SceneKind(Kind[Scene]):
    """A scene has no part in the engine's library: `scene.py` makes an entity of it."""

    key = "scenes"
    singular = "scene"
    version = 1
    fields = ()
    limit = 1000
    is_for_admins = False

    @override
    def check_new_name(self, name: str, library: Library) -> None:
        if not fold(name):
            raise InputError("scene_name_invalid", name=name)

    @override
    def parse(self, fields: Mapping[str, object], library: Library) -> Scene:
        """`with_light_ids` then looks up its lights, and `check_together` its effects."""
        given = given_fields(fields, (CONF_ID, LIGHTS, ATTR_TRANSITION), self.key)
        if (scene_id := short_repr(given.get(CONF_ID, "")).upper()) and not _ID.fullmatch(scene_id):
            raise InputError("scene_id_invalid", value=short_repr(given[CONF_ID]))
        # All the lights of a scene that was saved may have been deleted since.
        if not (lights := given.get(LIGHTS, {})) and not scene_id:
            raise InputError("missing_value", field=LIGHTS)
        if not isinstance(lights, Mapping):
            raise InputError("not_a_mapping", field=LIGHTS, value=short_repr(lights))
        _check_count(len(lights))
        looks = {_reference(light): _read_look(look, short_repr(light)) for light, look in lights.items()}
        if ATTR_TRANSITION not in given:
            return Scene(scene_id, looks)
        return Scene(
            scene_id, looks, parse_duration(given[ATTR_TRANSITION], ATTR_TRANSITION, 0, _MAX_TRANSITION_S)
        )

    @override
    def to_fields(self, item: Scene) -> Json:
        lights = {
            light: look.turn_on_fields() | ({ACROSS: look.across} if look.across else {})
            if look.on
            else STATE_OFF
            for light, look in item.looks.items()
        }
        transition = {} if item.transition_s is None else {ATTR_TRANSITION: item.transition_s}
        return {CONF_ID: item.id, **transition, LIGHTS: lights}

    @override
    def sample(self, name: str) -> str:
        return ""

    @override
    def effect_texts(self, name: str, item: Scene) -> Iterable[str]:
        return item.effects - {EFFECT_OFF}

    @override
    def light_ids(self, name: str, items: Named[Scene], layouts: Iterable[Layout]) -> Iterable[str]:
        return items[name].lights

    @override
    def with_light_ids(self, item: Scene, lights: KnownLights, items: Named[Scene], *, is_new: bool) -> Scene:
        def find_light(reference: str) -> Segment | Group | None:
            light = lights.find(reference)
            if light is None and is_new and not _may_be_unknown(reference, item, items):
                names = lights.entity_ids.values()
                raise InputError(
                    "scene_light_unknown", name=short_repr(reference), **suggestion(reference, names)
                )
            return light

        of_groups: dict[str, SceneLook] = {}
        of_segments: dict[str, SceneLook] = {}
        for reference, given in item.looks.items():
            light, look = find_light(reference), given
            if look.across and (group := find_light(look.across)):
                if is_new and not isinstance(group, Group):
                    raise InputError("scene_across_no_group", name=short_repr(look.across))
                look = replace(look, across=group.id)
            if isinstance(light, Group):
                across = look.across or (light.id if look.effect not in (None, EFFECT_OFF) else None)
                of_groups |= dict.fromkeys(light.segments, replace(look, across=across))
            elif (key := light.id if light else reference) in of_segments and is_new:
                raise InputError("scene_light_twice", name=short_repr(reference))
            else:
                of_segments[key] = look
        return replace(item, looks=of_groups | of_segments)

    @override
    def with_entity_ids(self, item: Scene, lights: KnownLights) -> Scene:
        """Lights that have been deleted are left out."""

        def written(light: str | None) -> str | None:
            if light and light in lights.items:
                return lights.entity_ids.get(light, light)
            return light if light and is_light_id(light) else None

        looks = {
            entity_id: replace(look, across=written(look.across)) if look.across else look
            for light, look in item.looks.items()
            if (entity_id := written(light))
        }
        return replace(item, looks=looks)

    @override
    def added(self, items: SavedItems[Scene], new: SavedItems[Scene]) -> SavedItems[Scene]:
        """Give each scene its id. One that has been renamed since a backup gets its name back."""
        unlisted = {saved.item.id: name for name, saved in items.items() if name not in new}
        taken = {items[name].item.id for name in new if name in items}
        identified = {}
        for name, saved in new.items():
            scene_id = saved.item.id
            if name in items:
                scene_id = items[name].item.id
            elif not scene_id or scene_id in taken:
                scene_id = ulid_now()
            elif scene_id in unlisted:
                items = with_renamed(items, unlisted[scene_id], name)
            taken.add(scene_id)
            identified[name] = Saved(replace(saved.item, id=scene_id), saved.former_names)
        return with_added(items, identified)

    @override
    def check_together(self, items: Named[Scene], new: Set[str], library: Library) -> None:
        _check_count(sum(len(scene.looks) for scene in items.values()))
        for text in sorted({text for name in new for text in items[name].effects}):
            if not _is_plain(text, library):
                make_call(text, library)

    @override
    def renewed(self, items: Named[Scene], library: Library) -> Mapping[str, Scene]:
        spelling = _speller(library)

        def renew(_name: str, scene: Scene) -> Scene:
            changed = {
                light: replace(look, effect=text)
                for light, look in scene.looks.items()
                if look.effect and (text := spelling(look.effect)) not in (None, look.effect)
            }
            return replace(scene, looks={**scene.looks, **changed}) if changed else scene

        return items.mapped(renew)

    @override
    def broken(self, items: Named[Scene], library: Library) -> set[str]:
        spelling = _speller(library)
        return {
            name for name, scene in items.items() if any(spelling(text) != text for text in scene.effects)
        }

    @override
    def outdated(self, items: SavedItems[Scene], library: Library) -> set[str]:
        return super().outdated(items, library) | {name for name in items if items[name].item.awaited_lights}


def scene_entity_id(hass: HomeAssistant, scene_id: str) -> str | None:
    return er.async_get(hass).async_get_entity_id(Platform.SCENE, DOMAIN, scene_id)


def inherited(scenes: SavedItems[Scene], heirs: Mapping[str, Sequence[str]]) -> SavedItems[Scene]:
    """Return the scenes that change when each heir without a look of its own gets its segment's."""
    changed, count = {}, 0
    for name, saved in scenes.items():
        own = saved.item.looks
        more = {heir: own[old] for old in heirs if old in own for heir in heirs[old] if heir not in own}
        count += len(own) + len(more)
        if more:
            changed[name] = Saved(replace(saved.item, looks={**own, **more}))
    _check_count(count)
    return changed


def linked(scenes: SavedItems[Scene], lights: KnownLights) -> SavedItems[Scene]:
    """Return the scenes that wait for lights, with the ids of those that have come."""
    items = named(scenes)
    return {
        name: Saved(SceneKind().with_light_ids(scene, lights, items, is_new=False))
        for name, scene in items.items()
        if scene.awaited_lights
    }


def _check_count(looks: int) -> None:
    if looks > MAX_LOOKS_IN_ALL:
        raise InputError("scenes_too_many_looks", limit=MAX_LOOKS_IN_ALL)


def _may_be_unknown(reference: str, scene: Scene, scenes: Named[Scene]) -> bool:
    """Tell a light of a bridge that is yet to be restored from a typing mistake."""
    if not scene.id or not (is_light_id(reference) or _ID.fullmatch(reference)):
        return False
    if not is_light_id(reference):
        return True
    saved = next((each for each in scenes.values() if each.id == scene.id), None)
    return saved is None or reference in saved.awaited_lights


def _is_plain(text: str, library: Library) -> bool:
    return fold(text) in NO_EFFECT and not find(text, library.presets)


def _speller(library: Library) -> Callable[[str], str | None]:
    """Scenes share most of their effects, so each text is read once."""
    return cache(partial(_spelling, library))


def _spelling(library: Library, text: str) -> str | None:
    """Return an effect's one spelling, with present names, or None if the library can't show it."""
    if _is_plain(text, library):
        return EFFECT_OFF
    spelling = respelt(text, library)
    if spelling and spelling != text:
        # A playlist's step may be a colour, so a preset named Red that is gone would become one.
        with suppress(InputError):
            make_call(text, library)
            return spelling
        return None
    return spelling


def _reference(value: object) -> str:
    if not isinstance(value, str | int) or len(str(value)) > _MAX_REFERENCE_LENGTH:
        raise InputError("scene_light_unknown", name=short_repr(value), suggestion="")
    return str(value).strip()


def _read_look(value: object, light: str) -> SceneLook:
    if not isinstance(value, Mapping):
        return SceneLook(on=parse_flag(value, light))
    given = given_fields(value, (ATTR_STATE, *_BRIGHTNESSES, *_COLOURS, ATTR_EFFECT, ACROSS), light)
    for keys in (_BRIGHTNESSES, _COLOURS):
        if len(both := [key for key in keys if key in given]) > 1:
            raise InputError("action_fields_conflict", first=both[0], second=both[1])
    brightness = None
    if (key := ATTR_BRIGHTNESS) in given:
        brightness = parse_whole(given[key], key, 0, MAX_BRIGHTNESS)
    if (key := ATTR_BRIGHTNESS_PCT) in given:
        brightness = round(MAX_BRIGHTNESS * parse_number(given[key], key, 0, 100, PER_CENT) / 100)
    if brightness == 0 or not parse_flag(given.get(ATTR_STATE, True), ATTR_STATE):
        return SceneLook(on=False)
    colour = next(((key, _read_colour(key, given[key])) for key in _COLOURS if key in given), None)
    # YAML reads a bare `off` as false.
    effect = EFFECT_OFF if given.get(ATTR_EFFECT) is False else given.get(ATTR_EFFECT)
    if not isinstance(effect, str | None):
        raise InputError("not_text", field=ATTR_EFFECT, value=short_repr(effect))
    if effect and len(effect) > MAX_TEXT:
        raise InputError("effect_text_too_long", most=MAX_TEXT)
    if ACROSS in given and not effect:
        raise InputError("missing_value", field=ATTR_EFFECT)
    return SceneLook(True, brightness, colour, effect, _reference(given[ACROSS]) if ACROSS in given else None)


def _read_colour(key: str, value: object) -> int | tuple[int, ...]:
    if key == ATTR_COLOR_TEMP_KELVIN:
        return parse_whole(value, key, *KELVIN_RANGE, KELVIN)
    if key == ATTR_RGB_COLOR:
        return parse_colour(value)
    count = 4 if key == ATTR_RGBW_COLOR else 5
    if not isinstance(value, list | tuple) or len(value) != count:
        raise InputError("scene_channels_invalid", field=key, value=short_repr(value), count=count)
    return tuple(parse_whole(byte, key, 0, 255) for byte in value)
