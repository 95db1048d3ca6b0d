"""`save_`, `rename_` and `delete_` for every kind of the library."""

from collections.abc import Awaitable, Callable
from functools import partial
import logging
from typing import Any, cast

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_RGB_COLOR,
    ATTR_RGBW_COLOR,
    ATTR_RGBWW_COLOR,
    ATTR_TRANSITION,
    EFFECT_OFF,
)
from homeassistant.const import CONF_NAME, STATE_OFF
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
import probatio

from ..const import DOMAIN
from ..control.colours import rgbw_color, rgbww_color
from ..control.library_edits import LibraryEdits
from ..control.permissions import Caller
from ..control.scene_usage import async_scenes_using
from ..core.errors import translated
from ..core.store import Json
from ..editing.commit import get_editor
from ..engine.effects.recall import is_missing
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import find
from ..engine.state.look import Look
from ..home import Home
from ..library.collection import Kind, SaveField
from ..library.known_lights import known_lights
from ..library.library import KINDS
from ..library.maps import MapKind
from ..library.scenes import ACROSS, LIGHTS, SceneKind, scene_entity_id
from .camera import VIDEO_FIELDS, async_map_from_videos, has_videos
from .schema import Field, action_schema, read_text
from .targets import targeted_lights, with_members

_LOGGER = logging.getLogger(__name__)

_NEW_NAME = "new_name"
_TEXT = Field(read_text, required=True)

type _Handler = Callable[[_Change], Awaitable[ServiceResponse]]


def register(home: Home) -> None:
    hass = home.hass

    async def handle(handler: _Handler, kind: Kind[Any], call: ServiceCall) -> ServiceResponse:
        caller = await home.permissions.async_get_caller(call.context)
        with translated(call.service):
            return await handler(_Change(home, kind, call, caller))

    for kind in KINDS:
        save_fields = {each.name: _field(each) for each in kind.fields}
        if isinstance(kind, MapKind):
            save_fields |= VIDEO_FIELDS
        save = _Change.async_save_scene if isinstance(kind, SceneKind) else _Change.async_save
        for verb, fields, handler, response in (
            ("save", save_fields, save, SupportsResponse.NONE),
            ("rename", {_NEW_NAME: _TEXT}, _Change.async_rename, SupportsResponse.NONE),
            ("delete", {}, _Change.async_delete, SupportsResponse.OPTIONAL),
        ):
            action, has_target = f"{verb}_{kind.singular}", handler is _Change.async_save_scene
            schema = action_schema(hass, action, {CONF_NAME: _TEXT, **fields}, has_target=has_target)
            if has_target:
                schema = probatio.All(schema, partial(with_members, hass))
            hass.services.async_register(DOMAIN, action, partial(handle, handler, kind), schema, response)


def _field(field: SaveField) -> Field:
    # The kind checks the values, as it does those of a backup.
    read = read_text if field.is_text else lambda value, _label: value
    return Field(read, required=field.required, may_be_empty=not field.required)


class _Change:
    """One call. Making it raises unless the user may change items of its kind."""

    def __init__(self, home: Home, kind: Kind[Any], call: ServiceCall, caller: Caller) -> None:
        self._home, self._kind, self._call, self._caller = home, kind, call, caller
        self._edits = LibraryEdits(home.library, home.layouts, caller, kind.key)

    async def async_save(self) -> None:
        if has_videos(given := self._call.data):
            await self._edits.async_save(await async_map_from_videos(self._home, given))
        else:
            await self._edits.async_save(await self._kind.async_prepare(self._home.hass, given))

    async def async_save_scene(self) -> None:
        home, typed = self._home, self._call.data[CONF_NAME]
        lights, now_s = known_lights(home.hass), home.clock.now()
        targets = targeted_lights(home, self._call, "scene_of_other_light")
        self._caller.require_control(targets)
        segment_ids = (member for target in targets for member in home.topology.members[target])
        if not (looks := {each: _look_fields(home.states.lasting(each, now_s).look) for each in segment_ids}):
            raise InputError("scene_needs_lights")
        replaced = home.library.scenes.items.get(home.library.scenes.name_for(typed))
        transition_s = replaced.transition_s if replaced else None
        await self._edits.async_save({CONF_NAME: typed, LIGHTS: looks, ATTR_TRANSITION: transition_s}, lights)

    async def async_rename(self) -> None:
        hass, library, kind = self._home.hass, self._home.library, self._kind
        await self._edits.async_rename(self._present_name(), self._call.data[_NEW_NAME])
        layouts = self._home.topology.layouts.values()
        # The new name goes on disk first, so that no power cut leaves a segment with an unknown map.
        if (
            any(kind.followed(each, self._edits.collection.items) != each for each in layouts)
            and await library.async_save()
        ):
            await get_editor(hass).async_follow_renames()

    async def async_delete(self) -> ServiceResponse:
        home, kind, name = self._home, self._kind, self._present_name()
        if self._call.return_response:
            # The response names scenes, which only admins are told about.
            self._caller.require_admin()
        scenes = await async_scenes_using(home.hass, home.library, self._edits.collection, name)
        await self._edits.async_delete(name)
        if scenes:
            listed = ", ".join(scene["name"] for scene in scenes)
            _LOGGER.warning("The %s %s is deleted, but these scenes use it: %s", kind.singular, name, listed)
        return cast(ServiceResponse, {"scenes": scenes}) if self._call.return_response else None

    def _present_name(self) -> str:
        """Return the name of the item to change, if the caller may. A scene's entity id stands for it."""
        typed: str = self._call.data[CONF_NAME]
        if isinstance(self._kind, SceneKind) and not find(typed, scenes := self._edits.collection.items):
            hass = self._home.hass
            typed = next((name for name in scenes if scene_entity_id(hass, scenes[name].id) == typed), typed)
        return self._edits.changeable(typed)


def _look_fields(look: Look) -> Json | str:
    """Return a segment's look as a scene lists it."""
    if not look.on:
        return STATE_OFF
    colours = {
        ATTR_RGBW_COLOR: rgbw_color(look),
        ATTR_RGBWW_COLOR: rgbww_color(look),
        ATTR_COLOR_TEMP_KELVIN: look.kelvin,
        ATTR_RGB_COLOR: look.rgb,
    }
    key = next(key for key, value in colours.items() if value)
    fields = {ATTR_BRIGHTNESS: look.brightness, key: colours[key]}
    # An effect that can't be found shows the plain colour.
    if look.effect is None or is_missing(look.effect.call):
        return fields | {ATTR_EFFECT: EFFECT_OFF}
    return fields | {ATTR_EFFECT: look.effect.label, ACROSS: look.effect.group}
