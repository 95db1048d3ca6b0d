"""Actions that target lights. Each sees all its lights at once, so that it can refuse before any changes."""

import asyncio
from collections.abc import Callable, Coroutine, Mapping
from typing import Any

from homeassistant.components.light import LightEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers.service import async_register_batched_platform_entity_service
from homeassistant.helpers.typing import VolDictType

from ..const import DOMAIN
from ..runtime.errors import translated
from ..runtime.permissions import async_get_caller
from .schema import Field, action_schema

type Lights = Mapping[str, LightEntity]
"""The lights that a call targets, by the id of their segment or group."""
type Step = Callable[[], Coroutine[Any, Any, None]]
type Planner = Callable[[Lights, ServiceCall], list[Step]]
"""Checks a call and changes nothing. Returns the steps that carry it out."""


def register_light_action(
    hass: HomeAssistant,
    name: str,
    fields: Mapping[str, Field],
    plan: Planner,
    borrowed: VolDictType | None = None,
) -> None:
    async def handle(lights: list[LightEntity], call: ServiceCall) -> None:
        caller = await async_get_caller(hass, call.context)
        caller.check_control(light.unique_id for light in lights if light.unique_id)
        caller.check_read_entities(
            call.data[key] for key, field in fields.items() if field.names_entity and call.data.get(key)
        )
        with translated():
            # A light's unique id is the id of its segment or group.
            steps = plan({light.unique_id: light for light in lights if light.unique_id}, call)
            # Start at once, so that the steps join the batch of this turn of the event loop.
            tasks = [hass.async_create_task(step(), f"{DOMAIN}.{name}", eager_start=True) for step in steps]
            for outcome in await asyncio.gather(*tasks, return_exceptions=True):
                if isinstance(outcome, BaseException):
                    raise outcome

    schema = action_schema(hass, name, fields, has_target=True, borrowed=borrowed)
    async_register_batched_platform_entity_service(
        hass, DOMAIN, name, entity_domain=Platform.LIGHT, func=handle, schema=schema
    )
