"""A light for each segment and each group."""

from dataclasses import replace
from typing import Any, override

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_EFFECT_LIST,
    ATTR_FLASH,
    EFFECT_OFF,
    ENTITY_ID_FORMAT,
    FLASH_LONG,
    LightEntity,
)
from homeassistant.components.light.const import LightEntityFeature
from homeassistant.components.light.helper import filter_turn_on_params, process_turn_on_params
from homeassistant.const import ATTR_ENTITY_ID, ATTR_GROUP_ENTITIES
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.group import Group
from homeassistant.util import slugify

from .const import DOMAIN, EFFECT_MIXED
from .control import colours, commands
from .control.announcer import announcement_for
from .control.favorites import FAVORITES
from .core.errors import translated
from .engine.effects import EFFECTS
from .engine.render.dimming import SHORT_FADE_S
from .engine.state.gamut import Gamut
from .engine.state.group import summary
from .engine.state.look import Command, Look
from .entity import PixelChainEntity
from .home import get_home
from .hubs.hub import Hub, PixelChainConfigEntry

# A scene's commands must all arrive in one turn of the event loop.
PARALLEL_UPDATES = 0

_LONG_FLASH_BLINKS = 10
_BUILT_IN_EFFECTS = [EFFECT_OFF, *EFFECTS]


async def async_setup_entry(
    hass: HomeAssistant, entry: PixelChainConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    hub = entry.runtime_data
    await hub.async_keep_entities(lambda layout: layout.segments, lambda item: [SegmentLight(hub, item)])
    await hub.async_keep_entities(lambda layout: layout.groups, lambda item: [GroupLight(hub, item)])


class PixelChainLight(PixelChainEntity, LightEntity):
    """Passes commands to the runtime, and reports the look that the runtime holds."""

    _attr_name = None
    # The automation editor counts a target's lights by their states alone, so it can't go by the integration.
    _attr_device_class = DOMAIN
    _unrecorded_attributes = frozenset({FAVORITES})
    _attr_supported_features = (
        LightEntityFeature.EFFECT | LightEntityFeature.FLASH | LightEntityFeature.TRANSITION
    )

    def __init__(self, hub: Hub, item_id: str) -> None:
        super().__init__(hub, item_id)
        self.home = get_home(hub.hass)
        self._asked = -1, 0
        """The number of a batch, and the brightness that was last asked for in it."""
        # Suggest an id for a new light. Home Assistant's own would begin with the area: `light.study_desk`.
        self.entity_id = ENTITY_ID_FORMAT.format(slugify(hub.entry.subentries[item_id].title))
        self.read_state()

    @override
    async def async_added_to_hass(self) -> None:
        self.async_on_remove(self.home.updates.subscribe(self.item_id, self._changed))
        self.read_state()

    @callback
    def _changed(self, context: Context | None) -> None:
        if context:
            self.async_set_context(context)
        self.read_state()
        self.async_write_ha_state()

    @callback
    @override
    def async_registry_entry_updated(self) -> None:
        if self.item_id in self.home.topology.members:
            self.read_state()

    @callback
    def read_state(self) -> None:
        """Take the attributes from the looks."""
        raise NotImplementedError

    def present_brightness(self) -> int | None:
        """Return the brightness that shows during a long fade, and None at other times."""
        raise NotImplementedError

    @property
    @override
    def brightness(self) -> int | None:
        """What Home Assistant adds a `brightness_step` to. In the state, the look's own replaces it."""
        batch_number, asked = self._asked
        if batch_number == self.home.batch.number:
            return asked  # The last step is not applied yet, and this one must add to it.
        return self.present_brightness() or self._attr_brightness

    def _report(self, look: Look, effect: str) -> None:
        gamut = self.home.topology.gamuts.get(self.item_id, Gamut())
        look = gamut.fit(look)
        self._attr_supported_color_modes = colours.colour_modes(gamut)
        self._attr_color_mode = colours.colour_mode(gamut, look)
        self._attr_min_color_temp_kelvin = gamut.min_kelvin
        self._attr_max_color_temp_kelvin = gamut.max_kelvin
        self._attr_rgbw_color = colours.rgbw_color(look)
        self._attr_rgbww_color = colours.rgbww_color(look)
        self._attr_is_on = look.on
        self._attr_brightness = look.brightness
        self._attr_rgb_color = look.rgb
        self._attr_color_temp_kelvin = look.kelvin
        self._attr_effect = effect
        favorites = self.home.favorites.of(self.item_id)
        # This list is a capability, and changing one rewrites the entity registry. So it leaves out what
        # changes often, and the state's own list replaces it while the light is available.
        self._attr_effect_list = [EFFECT_OFF, *favorites] if favorites else _BUILT_IN_EFFECTS
        effects = self._attr_effect_list if favorites else self.home.favorites.suitable(self.item_id)
        # Home Assistant's dialog names an effect only if it is in the list.
        is_listed = not look.on or effect in effects
        self._attr_extra_state_attributes = {
            ATTR_EFFECT_LIST: effects if is_listed else [effect, *effects],
            ATTR_BRIGHTNESS: look.brightness if look.on else None,
            **({FAVORITES: favorites} if favorites else {}),
        }

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        if commands.is_only_mixed(kwargs):
            return
        if not self.home.topology.gamuts.get(self.item_id, Gamut()).has_colours:
            kwargs = colours.with_lost_colour(self.hass, kwargs, self._context)
        with translated("set_effect"):
            command = self.home.commands.turn_on(self.item_id, kwargs)
            if command.effect:
                (await self.home.permissions.async_get_caller(self._context)).require_read_of_command(command)
            if ATTR_FLASH in kwargs:
                await self._async_flash(command, kwargs[ATTR_FLASH])
                return
            if command.brightness and (command.transition_s or 0) <= SHORT_FADE_S:
                self._asked = self.home.batch.number, command.brightness
            await self.home.lights.async_command(
                self.item_id,
                command,
                self._context,
                announce=self.group is not None,
                was_mixed=commands.is_mixed(kwargs),
            )

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        with translated():
            await self.home.lights.async_command(self.item_id, commands.turn_off(kwargs), self._context)
            if ATTR_FLASH in kwargs:
                await self._async_flash(Command(), kwargs[ATTR_FLASH])

    async def _async_flash(self, command: Command, length: str) -> None:
        blinks = _LONG_FLASH_BLINKS if length == FLASH_LONG else 1
        await self.home.lights.async_flash(self.item_id, command, blinks, self._context)


class SegmentLight(PixelChainLight):
    """The light of one segment."""

    _attr_translation_key = "segment"

    def __init__(self, hub: Hub, item_id: str) -> None:
        super().__init__(hub, item_id)
        self._attr_entity_registry_visible_default = not hub.layout.segments[item_id].hidden

    @override
    def read_state(self) -> None:
        look = self.home.states.look(self.item_id)
        self._attr_available = self.home.hubs.is_available(self.item_id)
        self._report(look, self.home.commands.effect_name(self.item_id, look.effect))

    @override
    def present_brightness(self) -> int | None:
        return self.home.states.in_long_fades([self.item_id]).get(self.item_id)

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        announcement = announcement_for(self.item_id, self._context)
        if announcement and ATTR_FLASH not in kwargs:
            sent = dict(announcement.fields[self.item_id])
            if kwargs != sent:
                # Home Assistant adapts each call to its light. Don't take that for an addition.
                sent = filter_turn_on_params(self, process_turn_on_params(self.hass, self, sent))
            added = {name: value for name, value in kwargs.items() if sent.get(name) != value}
            if not added:
                return
            if not announcement.is_applied:
                with translated():
                    command = self.home.commands.turn_on(self.item_id, added)
                announcement.added[self.item_id] = command, self._context
                return
        await super().async_turn_on(**kwargs)


class _Members(Group):
    """A group's lights. Home Assistant's own class would write every group again for each new member."""

    def __init__(self, entity: Entity) -> None:
        super().__init__(entity)
        self.entity_ids: list[str] = []

    @property
    @override
    def member_entity_ids(self) -> list[str]:
        return self.entity_ids


class GroupLight(PixelChainLight):
    """The light of a group. It has no look of its own, and sums up its members' looks."""

    _attr_translation_key = "group"
    _unrecorded_attributes = frozenset({ATTR_ENTITY_ID, ATTR_GROUP_ENTITIES, FAVORITES})
    group: _Members

    def __init__(self, hub: Hub, item_id: str) -> None:
        self.group = _Members(self)
        super().__init__(hub, item_id)

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        (await self.home.permissions.async_get_caller(self._context)).require_control([self.item_id])
        await super().async_turn_on(**kwargs)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        (await self.home.permissions.async_get_caller(self._context)).require_control([self.item_id])
        await super().async_turn_off(**kwargs)

    @override
    def read_state(self) -> None:
        home = self.home
        members = home.topology.members[self.item_id]
        self.group.entity_ids = home.updates.entity_ids(members)
        looks = home.hubs.reported_looks(members)
        look, alike = summary(home.topology.groups[self.item_id], looks, home.topology.gamuts)
        self._attr_available = bool(looks)
        self._report(look, home.commands.effect_name(self.item_id, look.effect) if alike else EFFECT_MIXED)
        # Other integrations know a group by this attribute, and then look after its members instead.
        self._attr_extra_state_attributes[ATTR_ENTITY_ID] = self.group.entity_ids

    @override
    def present_brightness(self) -> int | None:
        home = self.home
        members = home.topology.members.get(self.item_id, ())
        if not (shown := home.states.in_long_fades(members)):
            return None
        looks = home.hubs.reported_looks(members)
        for member in shown.keys() & looks.keys():
            looks[member] = replace(looks[member], brightness=shown[member])
        return summary(home.topology.groups[self.item_id], looks, home.topology.gamuts)[0].brightness
