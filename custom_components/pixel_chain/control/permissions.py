"""What the user behind a call may read and change.

Home Assistant checks only the entities that a call names. These checks add those that it reaches through
them, such as a group's members. Each raises `Unauthorized`, so make them before anything changes.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from typing import Any

from homeassistant.auth.models import User
from homeassistant.auth.permissions import AbstractPermissions
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.const import Platform
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import Unauthorized, UnknownUser
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..engine.document.names import is_light_id
from ..engine.effects import EffectCall, parse_effect
from ..engine.effects.recall import is_missing
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import Named
from ..engine.state.look import Command
from ..layout.layouts import Layouts
from ..layout.registries import light_entity_id
from ..library.collection import Collection, Kind
from ..library.library import HomeLibrary
from ..library.scenes import Scene, SceneKind


class Permissions:
    """Finds out who is calling."""

    def __init__(self, hass: HomeAssistant, layouts: Layouts, library: HomeLibrary) -> None:
        self._hass, self._layouts, self._library = hass, layouts, library

    def caller(self, user: User | None, context: Context | None = None) -> Caller:
        return Caller(self._hass, self._layouts, self._library, user, context)

    async def async_get_caller(self, context: Context | None) -> Caller:
        """Return who made a call. This never yields to the event loop, so the call stays in its batch."""
        if context is None or not context.user_id:
            return self.caller(None)
        if (user := await self._hass.auth.async_get_user(context.user_id)) is None:
            raise UnknownUser(context=context)
        return self.caller(user, context)


class Caller:
    """A user's permissions. An admin passes every check, and so does an automation, which has no user."""

    def __init__(
        self,
        hass: HomeAssistant,
        layouts: Layouts,
        library: HomeLibrary,
        user: User | None,
        context: Context | None,
    ) -> None:
        self._hass, self._layouts, self._library, self._context = hass, layouts, library, context
        self._user = user

    @property
    def _permissions(self) -> AbstractPermissions | None:
        """None if there are no limits. They are looked up anew, since a subscription may outlast them."""
        return None if self._user is None or self._user.is_admin else self._user.permissions

    @property
    def is_admin(self) -> bool:
        return self._permissions is None

    def require_admin(self) -> None:
        if not self.is_admin:
            raise Unauthorized(context=self._context)

    def require_control(self, item_ids: Iterable[str]) -> None:
        """Require control of these segments and groups, and of the groups' members."""
        self._require(self._lights(item_ids), POLICY_CONTROL)

    def require_read(self, item_ids: Iterable[str]) -> None:
        """Require that these segments and groups, and the groups' members, may be read."""
        self._require(self._lights(item_ids), POLICY_READ)

    def require_read_of_entities(self, entity_ids: Iterable[str]) -> None:
        """Require that other entities may be read, such as a sensor whose value a light would give away."""
        self._require(entity_ids, POLICY_READ)

    def require_read_of_effect(self, call: EffectCall) -> None:
        self.require_read_of_entities(call.entities)

    def require_read_of_command(self, command: Command) -> None:
        """Require that the entities which a command would show may be read."""
        if command.effect:
            self.require_read_of_effect(command.effect.call)

    def may_read_effect(self, call: EffectCall) -> bool:
        # A stand-in keeps a text that can't be parsed, which may name any entity.
        return self.may_read_all if is_missing(call) else all(map(self.may_read, call.entities))

    def may_read(self, entity_id: str) -> bool:
        return self._permissions is None or self._permissions.check_entity(entity_id, POLICY_READ)

    @property
    def may_read_all(self) -> bool:
        return self._permissions is None or self._permissions.access_all_entities(POLICY_READ)

    def require_read_of_all(self) -> None:
        if not self.may_read_all:
            raise Unauthorized(context=self._context, permission=POLICY_READ)

    def may_read_light(self, item_id: str) -> bool:
        """Tell whether a segment or a group may itself be read, whatever holds for its members."""
        if self.may_read_all:
            return True
        light = light_entity_id(self._hass, item_id)
        return light is not None and self.may_read(light)

    def _require_control_of_all(self) -> None:
        """Require control of every light: each lists the library's items, and may show one or be set to."""
        if self._permissions is None or self._permissions.access_all_entities(POLICY_CONTROL):
            return
        if not (lights := list(self._all_lights())):
            raise Unauthorized(context=self._context, permission=POLICY_CONTROL)
        self._require(lights, POLICY_CONTROL)

    def require_right_to_change(self, kind: Kind[Any]) -> None:
        """Require the right to save, rename and delete the library's items of this kind."""
        if kind.is_for_admins:
            self.require_admin()
        elif not isinstance(kind, SceneKind):
            self._require_control_of_all()
        elif (permissions := self._permissions) and not permissions.access_all_entities(POLICY_CONTROL):
            # A scene shows on no lights but its own, which `require_control_of_scene` checks.
            lights = self._lights(self._layouts.topology.segments)
            if not any(permissions.check_entity(light, POLICY_CONTROL) for light in lights):
                raise Unauthorized(context=self._context, permission=POLICY_CONTROL)

    def require_control_of_scene(self, scene: Scene | None) -> None:
        """Require control of a scene's segments. With none, or with no scene, that of all lights."""
        if scene and (segment_ids := scene.looks.keys() & self._layouts.topology.segments.keys()):
            self.require_control(segment_ids)
        else:
            self._require_control_of_all()

    def readable_names(self, collection: Collection[Any]) -> list[str]:
        """Return the items of the library that give away no entity which the user may not read."""
        return list(collection.items) if self.may_read_all else self._readable(collection, collection.items)

    def require_read_of_item(self, collection: Collection[Any], name: str) -> None:
        """Require that an item gives away nothing unreadable. For a save, pass the collection after it."""
        if not (self.may_read_all or self._readable(collection, Named({name: collection.items[name]}))):
            raise Unauthorized(context=self._context, permission=POLICY_READ)

    def _readable(self, collection: Collection[Any], items: Named[Any]) -> list[str]:
        kind, layouts = collection.kind, self._layouts.topology.layouts.values()
        # What can't be parsed may name any entity.
        broken = kind.broken(items, collection.library)

        @cache
        def may_read_text(text: str) -> bool:
            with suppress(InputError):
                return self.may_read_effect(parse_effect(text, collection.library))
            return False

        @cache
        def may_read_reference(light: str) -> bool:
            """A scene holds a light that is yet to be restored by its entity id, and keeps a deleted one."""
            entity_id = light if is_light_id(light) else light_entity_id(self._hass, light)
            return entity_id is None or self.may_read(entity_id)

        return [
            name
            for name, item in items.items()
            if name not in broken
            and all(map(may_read_text, kind.effect_texts(name, item)))
            and all(map(may_read_reference, kind.light_ids(name, collection.items, layouts)))
            and (not isinstance(item, Scene) or self._may_read_entity_of(item))
        ]

    def _may_read_entity_of(self, scene: Scene) -> bool:
        entity_id = er.async_get(self._hass).async_get_entity_id(Platform.SCENE, DOMAIN, scene.id)
        return entity_id is None or self.may_read(entity_id)

    def require_read_of_library(self) -> None:
        """Require that some light may be read, since any light lists the library's items."""
        if not (self.may_read_all or any(map(self.may_read, self._all_lights()))):
            raise Unauthorized(context=self._context, permission=POLICY_READ)

    def _require(self, entity_ids: Iterable[str], policy: str) -> None:
        if self._permissions is None or self._permissions.access_all_entities(policy):
            return
        for entity_id in entity_ids:
            if not self._permissions.check_entity(entity_id, policy):
                raise Unauthorized(context=self._context, entity_id=entity_id, permission=policy)

    def _all_lights(self) -> Iterator[str]:
        return self._lights(self._layouts.topology.members)

    def _lights(self, item_ids: Iterable[str]) -> Iterator[str]:
        members = self._layouts.topology.members
        reached = {each: None for item_id in item_ids for each in (item_id, *members.get(item_id, ()))}
        for item_id in reached:
            if light := light_entity_id(self._hass, item_id):
                yield light
