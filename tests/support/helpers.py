"""Home Assistant's group helper, and plain lights to compare ours with."""

from homeassistant.components.light import ColorMode, LightEntity, LightEntityFeature
from homeassistant.components.light.const import DATA_COMPONENT
from pytest_homeassistant_custom_component.common import MockConfigEntry


async def add_helper(hass, name, members):
    """Add `light.NAME`, a group helper over these lights."""
    options = {"group_type": "light", "name": name, "entities": [f"light.{each}" for each in members.split()]}
    entry = MockConfigEntry(domain="group", title=name, options=options | {"hide_members": False})
    entry.add_to_hass(hass)
    assert await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done()


class PlainLight(LightEntity):
    """A light of another integration. It takes any effect, and reports what it was last told."""

    _attr_should_poll = False
    _attr_color_mode = ColorMode.RGB
    _attr_is_on = False
    _attr_supported_features = LightEntityFeature.EFFECT

    def __init__(self, name):
        self.entity_id = f"light.{name}"
        self._attr_supported_color_modes = {ColorMode.RGB, ColorMode.COLOR_TEMP}
        self._attr_min_color_temp_kelvin, self._attr_max_color_temp_kelvin = 2000, 6500

    def show(self, is_on, fields):
        self._attr_is_on = is_on
        for name in ("brightness", "effect", "rgb_color", "color_temp_kelvin"):
            if fields.get(name) is not None:
                setattr(self, f"_attr_{name}", fields[name])
        if fields.get("color_temp_kelvin"):
            self._attr_color_mode = ColorMode.COLOR_TEMP
        elif fields.get("rgb_color"):
            self._attr_color_mode = ColorMode.RGB
        self.async_write_ha_state()

    async def async_turn_on(self, **kwargs):
        self.show(True, kwargs)

    async def async_turn_off(self, **kwargs):
        self.show(False, {})


async def add_plain_lights(hass, names):
    lights = [PlainLight(name) for name in names]
    await hass.data[DATA_COMPONENT].async_add_entities(lights)
    return lights
