"""Lights with the features of ours, that do nothing but write their state."""

from typing import Any, override

from homeassistant.components.light import ColorMode, LightEntity, LightEntityFeature
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddEntitiesCallback
from homeassistant.helpers.typing import ConfigType, DiscoveryInfoType

from custom_components.pixel_chain.engine.effects import EFFECTS

PARALLEL_UPDATES = 0


async def async_setup_platform(
    hass: HomeAssistant,
    config: ConfigType,
    async_add_entities: AddEntitiesCallback,
    discovery_info: DiscoveryInfoType | None = None,
) -> None:
    async_add_entities(StateOnlyLight(number) for number in range(64))


class StateOnlyLight(LightEntity):
    """A light that only writes its state: the least that an action can cost."""

    _attr_should_poll = False
    _attr_brightness = 255
    _attr_color_mode = ColorMode.RGB
    _attr_effect = "off"
    _attr_is_on = False
    _attr_supported_features = (
        LightEntityFeature.EFFECT | LightEntityFeature.FLASH | LightEntityFeature.TRANSITION
    )

    def __init__(self, number: int) -> None:
        self._attr_name = self._attr_unique_id = f"State only {number}"
        self._attr_supported_color_modes = {ColorMode.RGB, ColorMode.COLOR_TEMP}
        self._attr_effect_list = ["off", *EFFECTS]

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        self._attr_is_on, self._attr_rgb_color = True, kwargs["rgb_color"]
        self.async_write_ha_state()
