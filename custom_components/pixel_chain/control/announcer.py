"""Telling other integrations which segments a group or one of our actions is about to turn on.

Adaptive Lighting and its like watch `light.turn_on` calls, and may add to one on its way. So such a command
is also made as that call, as Home Assistant's group helper makes it. The segments don't carry the call out:
they only note what was added to it, and the command itself stays in its batch.
"""

import asyncio
from collections.abc import Iterable
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_RGB_COLOR,
    ATTR_TRANSITION,
    EFFECT_OFF,
)
from homeassistant.const import ATTR_ENTITY_ID, SERVICE_TURN_ON, STATE_UNAVAILABLE, Platform
from homeassistant.core import Context, HomeAssistant

from ..const import DOMAIN
from ..engine.state.look import Command
from ..layout.layouts import Layouts
from ..layout.registries import light_entity_id

type Fields = tuple[tuple[str, Any], ...]


@dataclass(eq=False, slots=True)
class Announcement:
    """The `light.turn_on` calls that stand for one context's commands in one batch."""

    context: Context
    fields: dict[str, Fields] = field(default_factory=dict)
    """By segment, what its call says."""
    added: dict[str, tuple[Command, Context | None]] = field(default_factory=dict)
    """By segment, what another integration has added, and in which context."""
    is_applied: bool = False
    """Once the batch has closed, it is too late to add anything."""
    is_over: bool = False
    """Whether its calls have all returned."""


_UNDER_WAY: ContextVar[Announcement | None] = ContextVar(f"{DOMAIN}_announcement", default=None)


def announcement_for(segment_id: str, context: Context | None) -> Announcement | None:
    """Return the announcement that the running `light.turn_on` call belongs to, if it does."""
    announcement = _UNDER_WAY.get()
    if announcement is None or announcement.is_over or segment_id not in announcement.fields:
        return None
    # An automation that our call triggers inherits `_UNDER_WAY`, but its commands must be carried out.
    return None if context and context.parent_id == announcement.context.id else announcement


class Announcer:
    """Makes the calls, for which the batch waits. A context names each segment once."""

    def __init__(self, hass: HomeAssistant, layouts: Layouts) -> None:
        self._hass, self._layouts = hass, layouts
        self._waiting: dict[str, Announcement] = {}
        self.calls: list[asyncio.Task[None]] = []
        """The calls that belong to the open batch."""

    def announce(self, segment_ids: Iterable[str], command: Command, context: Context) -> Announcement:
        if (announcement := self._waiting.get(context.id)) is None:
            announcement = self._waiting[context.id] = Announcement(context)
            # Not eagerly: the context's other commands of this turn are to join in.
            calls = self._async_call_all(announcement)
            self.calls.append(self._hass.async_create_task(calls, f"{DOMAIN} calls", eager_start=False))
        announcement.fields |= dict.fromkeys(segment_ids, self._fields(command))
        return announcement

    def _fields(self, command: Command) -> Fields:
        effect = self._layouts.topology.effect_name("", command.effect) if command.effect else EFFECT_OFF
        fields = {
            ATTR_BRIGHTNESS: command.brightness,
            ATTR_COLOR_TEMP_KELVIN: command.kelvin,
            ATTR_RGB_COLOR: None if command.kelvin else command.rgb,
            ATTR_EFFECT: effect if command.sets_effect else None,
            ATTR_TRANSITION: command.transition_s,
        }
        return tuple((name, value) for name, value in fields.items() if value is not None)

    async def _async_call_all(self, announcement: Announcement) -> None:
        del self._waiting[announcement.context.id]
        states = self._hass.states
        lights: dict[Fields, list[str]] = {}
        for segment_id, fields in announcement.fields.items():
            entity_id = light_entity_id(self._hass, segment_id)
            # Home Assistant would log a warning for a light that is disabled or away.
            if entity_id and (state := states.get(entity_id)) and state.state != STATE_UNAVAILABLE:
                lights.setdefault(fields, []).append(entity_id)
        _UNDER_WAY.set(announcement)
        try:
            await asyncio.gather(*(self._async_call(announcement.context, *call) for call in lights.items()))
        finally:
            announcement.is_over = True

    async def _async_call(self, context: Context, fields: Fields, entity_ids: list[str]) -> None:
        data = {ATTR_ENTITY_ID: entity_ids, **dict(fields)}
        await self._hass.services.async_call(Platform.LIGHT, SERVICE_TURN_ON, data, True, context)
