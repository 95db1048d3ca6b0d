"""Actions that target lights. Each sees all its lights at once, so that it can refuse before any changes."""

import asyncio
from collections.abc import Callable, Coroutine
from typing import Any

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers.service import async_register_batched_platform_entity_service
from homeassistant.helpers.typing import VolDictType

from ..const import DOMAIN
from ..light import PixelChainLight
from ..runtime.errors import translated

type Step = Callable[[], Coroutine[Any, Any, None]]
type Planner = Callable[[list[PixelChainLight], ServiceCall], list[Step]]
"""Checks a call and changes nothing. Returns the steps that carry it out."""


def register_light_action(hass: HomeAssistant, name: str, schema: VolDictType, plan: Planner) -> None:
    async def handle(lights: list[PixelChainLight], call: ServiceCall) -> None:
        with translated():
            steps = plan(lights, call)
            # Eager, so that the steps join the batch of this very turn.
            tasks = [hass.async_create_task(step(), f"{DOMAIN}.{name}", eager_start=True) for step in steps]
            for outcome in await asyncio.gather(*tasks, return_exceptions=True):
                if isinstance(outcome, BaseException):
                    raise outcome

    async_register_batched_platform_entity_service(
        hass, DOMAIN, name, entity_domain=Platform.LIGHT, func=handle, schema=schema
    )
