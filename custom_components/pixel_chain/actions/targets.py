"""Actions that target lights. Each sees all its lights at once, so that it can refuse before any changes."""

import asyncio
from collections.abc import Callable, Coroutine, Mapping
from functools import partial
from typing import Any

from homeassistant.components.light import LightEntity
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, Platform
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers.entity import entity_sources
from homeassistant.helpers.service import async_register_batched_platform_entity_service
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids
from homeassistant.helpers.typing import VolDictType
import probatio

from ..const import DOMAIN
from ..home import get_home
from .schema import Field, action_schema, labelled

type Targets = Mapping[str, LightEntity]
"""The lights that a call targets, by the id of their segment or group."""
type Step = Callable[[], Coroutine[Any, Any, None]]
type Planner = Callable[[Targets, ServiceCall], list[Step]]
"""Checks a call and changes nothing. Returns the steps that carry it out."""


def register_light_action(
    hass: HomeAssistant,
    name: str,
    fields: Mapping[str, Field],
    plan: Planner,
    borrowed: VolDictType | None = None,
) -> None:
    async def handle(lights: list[LightEntity], call: ServiceCall) -> None:
        caller = await get_home(hass).permissions.async_get_caller(call.context)
        caller.require_control(light.unique_id for light in lights if light.unique_id)
        caller.require_read_of_entities(
            call.data[key] for key, field in fields.items() if field.names_entity and call.data.get(key)
        )
        caller.require_read_of_referenced_entities(call.data)
        with labelled(call):
            # A light's unique id is the id of its segment or group.
            steps = plan({light.unique_id: light for light in lights if light.unique_id}, call)
            # Start at once, so that the steps join the batch of this turn of the event loop.
            tasks = [hass.async_create_task(step(), f"{DOMAIN}.{name}", eager_start=True) for step in steps]
            for outcome in await asyncio.gather(*tasks, return_exceptions=True):
                if isinstance(outcome, BaseException):
                    raise outcome

    schema = probatio.All(
        action_schema(hass, name, fields, has_target=True, borrowed=borrowed), partial(_with_members, hass)
    )
    async_register_batched_platform_entity_service(
        hass, DOMAIN, name, entity_domain=Platform.LIGHT, func=handle, schema=schema
    )


def _with_members(hass: HomeAssistant, data: dict[str, Any]) -> dict[str, Any]:
    """Target our lights in place of the group helpers that hold them, however deep."""
    if data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        return data
    sources = entity_sources(hass)

    def integration(entity_id: str) -> str | None:
        is_light = entity_id.startswith(f"{Platform.LIGHT}.") and entity_id in sources
        return sources[entity_id]["domain"] if is_light else None

    selected = async_extract_referenced_entity_ids(hass, TargetSelection(data))
    waiting = [
        each for each in selected.referenced | selected.indirectly_referenced if integration(each) == "group"
    ]
    helpers, members = set(waiting), set()
    while waiting:
        state = hass.states.get(waiting.pop())
        for member in state.attributes.get(ATTR_ENTITY_ID, ()) if state else ():
            if integration(member) == DOMAIN:
                members.add(member)
            elif integration(member) == "group" and member not in helpers:
                helpers.add(member)
                waiting.append(member)
    if not members:
        return data
    return data | {ATTR_ENTITY_ID: sorted(selected.referenced - helpers | members)}
