"""A light for each segment and each group."""

from typing import Any, override

from homeassistant.components.light import ATTR_FLASH, ENTITY_ID_FORMAT, FLASH_LONG, LightEntity
from homeassistant.components.light.const import ColorMode, LightEntityFeature
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.group import IntegrationSpecificGroup
from homeassistant.util import slugify

from .const import EFFECT_MIXED
from .engine.model.colour import MAX_KELVIN, MIN_KELVIN
from .engine.state.group import summary
from .engine.state.look import Command, Look
from .entity import PixelChainEntity
from .runtime import commands
from .runtime.errors import translated
from .runtime.home import get_home
from .runtime.hub import Hub, PixelChainConfigEntry
from .runtime.permissions import async_get_caller

# A scene's commands must all arrive in one turn of the event loop.
PARALLEL_UPDATES = 0

_LONG_FLASH_BLINKS = 10
_COLOUR_MODES = {ColorMode.RGB, ColorMode.COLOR_TEMP}
_SINGLE_COLOUR_MODES = {ColorMode.BRIGHTNESS}


async def async_setup_entry(
    hass: HomeAssistant, entry: PixelChainConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    hub = entry.runtime_data
    await hub.async_keep_entities(lambda layout: layout.segments, lambda item: [SegmentLight(hub, item)])
    await hub.async_keep_entities(lambda layout: layout.groups, lambda item: [GroupLight(hub, item)])


class PixelChainLight(PixelChainEntity, LightEntity):
    """Passes commands to the runtime, and reports the look that the runtime holds."""

    _attr_name = None
    _attr_min_color_temp_kelvin = MIN_KELVIN
    _attr_max_color_temp_kelvin = MAX_KELVIN
    _attr_supported_features = (
        LightEntityFeature.EFFECT | LightEntityFeature.FLASH | LightEntityFeature.TRANSITION
    )

    def __init__(self, hub: Hub, item_id: str) -> None:
        super().__init__(hub, item_id)
        self.home = get_home(hub.hass)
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
    def read_state(self) -> None:
        """Take the attributes from the looks."""
        raise NotImplementedError

    def _report(self, look: Look, effect: str) -> None:
        in_colour = self.item_id in self.home.topology.in_colour
        self._attr_supported_color_modes = _COLOUR_MODES if in_colour else _SINGLE_COLOUR_MODES
        colour_mode = ColorMode.COLOR_TEMP if look.kelvin else ColorMode.RGB
        self._attr_color_mode = colour_mode if in_colour else ColorMode.BRIGHTNESS
        self._attr_is_on = look.on
        self._attr_brightness = look.brightness
        self._attr_rgb_color = look.rgb
        self._attr_color_temp_kelvin = look.kelvin
        self._attr_effect = effect
        self._attr_effect_list = self.home.library.effect_list

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        if commands.is_mixed(kwargs):
            return
        with translated():
            command = commands.turn_on(self.home, self.item_id, kwargs)
            if ATTR_FLASH in kwargs:
                await self._async_flash(command, kwargs[ATTR_FLASH])
            else:
                await self.home.lights.async_command(self.item_id, command, self._context)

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
        self._report(look, commands.effect_name(self.home, self.item_id, look.effect))


class GroupLight(PixelChainLight):
    """The light of a group. It has no look of its own, and sums up its members' looks."""

    _attr_translation_key = "group"
    group: IntegrationSpecificGroup

    def __init__(self, hub: Hub, item_id: str) -> None:
        self.group = IntegrationSpecificGroup(self, [])
        super().__init__(hub, item_id)

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        (await async_get_caller(self.hass, self._context)).check_control([self.item_id])
        await super().async_turn_on(**kwargs)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        (await async_get_caller(self.hass, self._context)).check_control([self.item_id])
        await super().async_turn_off(**kwargs)

    @override
    def read_state(self) -> None:
        home = self.home
        members = list(home.topology.members[self.item_id])
        if self.group.member_unique_ids != members:
            self.group.member_unique_ids = members
        looks = {member: home.states.look(member) for member in members if home.hubs.is_available(member)}
        look, alike = summary(home.topology.groups[self.item_id], looks, home.topology.in_colour)
        self._attr_available = bool(looks)
        self._report(look, commands.effect_name(home, self.item_id, look.effect) if alike else EFFECT_MIXED)
