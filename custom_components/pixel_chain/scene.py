"""An entity for each scene of the library. They belong to no bridge, so they have no config entry."""

import asyncio
from collections.abc import Iterable
from dataclasses import replace
from itertools import batched
import logging
from typing import Any, override

from homeassistant.components.light import ATTR_TRANSITION, EFFECT_OFF
from homeassistant.components.scene import Scene as SceneEntity
from homeassistant.const import Platform
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import (
    AddEntitiesCallback,
    EntityPlatform,
    async_get_current_platform,
)
from homeassistant.helpers.typing import ConfigType, DiscoveryInfoType

from .const import DOMAIN
from .control.commands import CommandReader, read_transition
from .core.errors import translated
from .engine.model.errors import InputError
from .engine.state.look import Command, RunningEffect
from .home import Home, get_home
from .library.known_lights import known_lights
from .library.scenes import Scene, SceneKind, SceneLook, linked, scene_entity_id
from .picture.states import SegmentStates

_LOGGER = logging.getLogger(__name__)

# Scenes that are turned on together must leave in one batch.
PARALLEL_UPDATES = 0

_ENTITIES_PER_TURN = 25
"""A restore may bring a thousand scenes, and frames must go on meanwhile."""


async def async_setup_platform(
    hass: HomeAssistant,
    config: ConfigType,
    async_add_entities: AddEntitiesCallback,
    discovery_info: DiscoveryInfoType | None = None,
) -> None:
    if discovery_info is not None:
        await SceneEntities(get_home(hass), async_get_current_platform()).async_start()


class SceneEntities:
    """Keeps the entities in step with the library."""

    def __init__(self, home: Home, platform: EntityPlatform) -> None:
        self._home, self._hass, self._platform = home, home.hass, platform
        self._registry = er.async_get(home.hass)
        self._entities: dict[str, SavedScene] = {}
        self._awaited_lights: set[str] = set()
        self._syncing = asyncio.Lock()

    async def async_start(self) -> None:
        library = self._home.library
        # A file that can't be read may hold scenes, whose settings in the registry must stay.
        if not library.is_unreadable(SceneKind.key):
            known = {scene.id for scene in library.scenes.items.values()}
            for entry in list(self._registry.entities.values()):
                if (entry.domain, entry.platform) == (
                    Platform.SCENE,
                    DOMAIN,
                ) and entry.unique_id not in known:
                    self._registry.async_remove(entry.entity_id)
        library.on_change(lambda: self._hass.async_create_task(self._async_sync()))
        self._hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._async_link, self._is_awaited)
        await self._async_sync()

    async def _async_sync(self) -> None:
        async with self._syncing:
            scenes = {scene.id: (name, scene) for name, scene in self._home.library.scenes.items.items()}
            for scene_id in self._entities.keys() - scenes.keys():
                del self._entities[scene_id]
                if entity_id := scene_entity_id(self._hass, scene_id):
                    self._registry.async_remove(entity_id)
            new = []
            for scene_id, (name, scene) in scenes.items():
                if scene_id in self._entities:
                    self._entities[scene_id].follow(name, scene)
                else:
                    new.append(self._entities.setdefault(scene_id, SavedScene(self._home, name, scene)))
            for some in batched(new, _ENTITIES_PER_TURN, strict=False):
                await self._platform.async_add_entities(some)
                await asyncio.sleep(0)
            self._awaited_lights = {light for _, scene in scenes.values() for light in scene.awaited_lights}
        if any(map(self._registry.async_is_registered, self._awaited_lights)):
            await self._async_link()

    @callback
    def _is_awaited(self, data: er.EventEntityRegistryUpdatedData) -> bool:
        return data["entity_id"] in self._awaited_lights

    async def _async_link(self, _: Event[er.EventEntityRegistryUpdatedData] | None = None) -> None:
        """Let scenes know the lights that they have waited for by their ids, as they know all others."""
        key, lights = SceneKind.key, known_lights(self._hass)
        await self._home.library.async_edit(
            lambda now: now.with_added(key, linked(now.collections[key].saved, lights)), loses_nothing=True
        )


class SavedScene(SceneEntity):
    """Gives each of its segments its own look, in one batch."""

    def __init__(self, home: Home, name: str, scene: Scene) -> None:
        self._home, self._scene = home, scene
        self._attr_unique_id, self._attr_name = scene.id, name

    @callback
    def follow(self, name: str, scene: Scene) -> None:
        """Take the scene as it is saved now. A new name leaves the entity id as it is."""
        self._scene = scene
        if name != self._attr_name:
            self._attr_name = name
            if entity_id := scene_entity_id(self._home.hass, scene.id):
                er.async_get(self._home.hass).async_update_entity(entity_id, original_name=name)

    @override
    async def async_activate(self, **kwargs: Any) -> None:
        home, scene, context = self._home, self._scene, self._context
        caller = await home.permissions.async_get_caller(context)
        caller.require_control_of_scene(scene)
        with translated():
            transition_s = scene.transition_s
            if ATTR_TRANSITION in kwargs:
                transition_s = read_transition(kwargs[ATTR_TRANSITION], ATTR_TRANSITION)
            commands = _commands(home, scene, transition_s)
            for command in commands.values():
                caller.require_read_of_command(command)
            # Start at once, so that all join the batch of this turn of the event loop.
            tasks = [
                self.hass.async_create_task(home.lights.async_command(segment_id, command, context))
                for segment_id, command in commands.items()
            ]
            for outcome in await asyncio.gather(*tasks, return_exceptions=True):
                if isinstance(outcome, BaseException):
                    raise outcome


def _commands(home: Home, scene: Scene, transition_s: float | None) -> dict[str, Command]:
    """Return the command for each segment that still exists."""
    # Reading an effect takes a while, and most segments of a scene share their look with others.
    read: dict[SceneLook, Command] = {}
    commands = {}
    for segment_id, look in scene.looks.items():
        if segment_id not in home.topology.segments:
            continue
        if look not in read:
            read[look] = replace(_command(look, segment_id, home.commands), transition_s=transition_s)
        command = read[look]
        if command.effect and look.across in home.topology.groups_of[segment_id]:
            command = replace(command, effect=replace(command.effect, group=look.across))
        commands[segment_id] = command
    restarted = set(_runs_to_restart(commands, home.states))
    return {
        segment_id: replace(command, restarts_effect=True) if command.effect in restarted else command
        for segment_id, command in commands.items()
    }


def _command(look: SceneLook, segment_id: str, reader: CommandReader) -> Command:
    if not look.on:
        return Command(on=False)
    try:
        return reader.turn_on(segment_id, look.turn_on_fields())
    except InputError as error:
        # Its sound input may be gone, for example. That must not hold up the scene's other lights.
        _LOGGER.warning("A scene shows the plain colour in place of %s: %s", look.effect, error)
        return reader.turn_on(segment_id, replace(look, effect=EFFECT_OFF).turn_on_fields())


def _runs_to_restart(commands: dict[str, Command], states: SegmentStates) -> Iterable[RunningEffect]:
    """A run across a group is one run: it can't go on in some members and begin in others."""
    for segment_id, command in commands.items():
        if command.effect and command.effect.group and not states.look(segment_id).runs(command.effect):
            yield command.effect
