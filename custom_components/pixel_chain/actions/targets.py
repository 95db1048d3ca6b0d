"""Actions that target lights. Each sees all its lights at once, so that it can refuse before any changes."""

import asyncio
from collections.abc import Callable, Coroutine, Mapping
from functools import partial
from typing import Any, NamedTuple

from homeassistant.components.light import LightEntity
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, Platform
from homeassistant.core import Context, HomeAssistant, ServiceCall
from homeassistant.helpers.entity import entity_sources
from homeassistant.helpers.service import async_register_batched_platform_entity_service
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids
from homeassistant.helpers.typing import VolDictType
import probatio

from ..const import DOMAIN
from ..control.permissions import Caller
from ..core.errors import translated
from ..engine.model.errors import InputError
from ..engine.parsing.typed import short_repr
from ..engine.state.look import Command
from ..home import Home
from ..library.known_lights import known_lights
from .schema import Field, action_schema

type Step = Callable[[], Coroutine[Any, Any, None]]
type Planner = Callable[[Home, LightCall], list[Step]]
"""Checks a call and changes nothing. Returns the steps that carry it out."""


class LightCall(NamedTuple):
    """A call to lights that the caller may control."""

    lights: Mapping[str, LightEntity]
    """By the id of their segment or group."""
    data: Mapping[str, Any]
    context: Context
    caller: Caller


def command_step(home: Home, call: LightCall, item_id: str, command: Command) -> Step:
    """Return the step that gives a light a command. The caller must be allowed to see what that shows."""
    call.caller.require_read_of_command(command)
    return partial(home.lights.async_command, item_id, command, call.context)


def register_light_action(
    home: Home, name: str, fields: Mapping[str, Field], plan: Planner, borrowed: VolDictType | None = None
) -> None:
    hass = home.hass

    async def handle(entities: list[LightEntity], call: ServiceCall) -> None:
        # A light's unique id is the id of its segment or group.
        lights = {light.unique_id: light for light in entities if light.unique_id}
        caller = await home.permissions.async_get_caller(call.context)
        caller.require_control(lights)
        with translated(name):
            steps = plan(home, LightCall(lights, call.data, call.context, caller))
            # Start at once, so that the steps join the batch of this turn of the event loop.
            tasks = [hass.async_create_task(step(), f"{DOMAIN}.{name}", eager_start=True) for step in steps]
            for outcome in await asyncio.gather(*tasks, return_exceptions=True):
                if isinstance(outcome, BaseException):
                    raise outcome

    schema = probatio.All(
        action_schema(hass, name, fields, has_target=True, borrowed=borrowed), partial(with_members, hass)
    )
    async_register_batched_platform_entity_service(
        hass, DOMAIN, name, entity_domain=Platform.LIGHT, func=handle, schema=schema
    )


def targeted_lights(home: Home, call: ServiceCall, error_key: str) -> list[str]:
    """Return the lights that a call targets, or refuse it for naming something else."""
    lights, others = lights_and_others(home, call)
    if others:
        raise InputError(error_key, name=short_repr(others[0]))
    return lights


def lights_and_others(home: Home, call: ServiceCall) -> tuple[list[str], list[str]]:
    """Return a call's lights, and the other entities that it names.

    Home Assistant's own way would skip the lights that are away.
    """
    if call.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        return list(home.topology.segments), []
    lights = known_lights(home.hass)
    selected = async_extract_referenced_entity_ids(home.hass, TargetSelection(call.data))
    referenced = selected.referenced | selected.indirectly_referenced
    ours = [item_id for item_id in home.topology.members if lights.entity_ids.get(item_id) in referenced]
    return ours, sorted(selected.referenced - set(lights.entity_ids.values()))


def with_members(hass: HomeAssistant, data: dict[str, Any]) -> dict[str, Any]:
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
