"""What the user behind a call may read and change.

Home Assistant checks only the entities that a call names. These checks add those that it reaches through
them, such as a group's members. Each raises `Unauthorized`, so make them before anything changes.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import Unauthorized, UnknownUser

from ..engine.effects.palettes import MEDIA_PLAYER
from ..home import get_home
from ..layout.lookup import light_entity_id
from ..library.collection import Kind
from .shown_entities import entities_shown


async def async_get_caller(hass: HomeAssistant, context: Context | None) -> Caller:
    """Return who made a call. This never yields to the event loop, so the call keeps its place in a batch."""
    if context is None or not context.user_id:
        return Caller(hass, None)
    if (user := await hass.auth.async_get_user(context.user_id)) is None:
        raise UnknownUser(context=context)
    return Caller(hass, user, context)


class Caller:
    """A user's permissions. An admin passes every check, and so does an automation, which has no user."""

    def __init__(self, hass: HomeAssistant, user: User | None, context: Context | None = None) -> None:
        self._hass, self._context = hass, context
        self._permissions = None if user is None or user.is_admin else user.permissions

    def check_admin(self) -> None:
        if self._permissions is not None:
            raise Unauthorized(context=self._context)

    def check_control(self, item_ids: Iterable[str]) -> None:
        """Require control of these segments and groups, and of the groups' members."""
        self._check(self._lights(item_ids), POLICY_CONTROL)

    def check_read(self, item_ids: Iterable[str]) -> None:
        """Require that these segments and groups, and the groups' members, may be read."""
        self._check(self._lights(item_ids), POLICY_READ)

    def check_read_entities(self, entity_ids: Iterable[str]) -> None:
        """Require that other entities may be read, such as a sensor whose value a light would give away."""
        self._check(entity_ids, POLICY_READ)

    def may_read(self, entity_id: str) -> bool:
        return self._permissions is None or self._permissions.check_entity(entity_id, POLICY_READ)

    @property
    def may_read_all(self) -> bool:
        return self._permissions is None or self._permissions.access_all_entities(POLICY_READ)

    def may_read_light(self, item_id: str) -> bool:
        """Tell whether a segment or a group may itself be read, whatever holds for its members."""
        if self.may_read_all:
            return True
        light = light_entity_id(self._hass, item_id)
        return light is not None and self.may_read(light)

    def check_read_shown(self, fields: Mapping[str, Any]) -> None:
        """Require that what a call would give away may be read: a player's album art, or a sign's entity."""
        if self._permissions is not None:
            self.check_read_entities(_players_in(fields))
            self.check_read_entities(entities_shown(fields, get_home(self._hass).library.current))

    def _check_control_of_all(self) -> None:
        """Require control of every light: each lists the library's items, and may show one or be set to."""
        if self._permissions is None or self._permissions.access_all_entities(POLICY_CONTROL):
            return
        if not (lights := list(self._all_lights())):
            raise Unauthorized(context=self._context, permission=POLICY_CONTROL)
        self._check(lights, POLICY_CONTROL)

    def check_change_kind(self, kind: Kind[Any]) -> None:
        """Require the right to save, rename and delete the library's items of this kind."""
        if kind.is_for_admins:
            self.check_admin()
        else:
            self._check_control_of_all()

    def check_read_library(self) -> None:
        """Require that some light may be read, since any light lists the library's items."""
        if not (self.may_read_all or any(map(self.may_read, self._all_lights()))):
            raise Unauthorized(context=self._context, permission=POLICY_READ)

    def _check(self, entity_ids: Iterable[str], policy: str) -> None:
        if self._permissions is None or self._permissions.access_all_entities(policy):
            return
        for entity_id in entity_ids:
            if not self._permissions.check_entity(entity_id, policy):
                raise Unauthorized(context=self._context, entity_id=entity_id, permission=policy)

    def _all_lights(self) -> Iterator[str]:
        return self._lights(get_home(self._hass).topology.members)

    def _lights(self, item_ids: Iterable[str]) -> Iterator[str]:
        members = get_home(self._hass).topology.members
        reached = {each: None for item_id in item_ids for each in (item_id, *members.get(item_id, ()))}
        for item_id in reached:
            if light := light_entity_id(self._hass, item_id):
                yield light


def _players_in(fields: object) -> Iterator[str]:
    """Find the media players that are named anywhere: in an effect's text, a field or a list of steps."""
    if isinstance(fields, str):
        yield from (player.lower() for player in MEDIA_PLAYER.findall(fields))
    elif isinstance(fields, Mapping | list | tuple):
        for value in fields.values() if isinstance(fields, Mapping) else fields:
            yield from _players_in(value)
