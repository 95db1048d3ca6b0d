"""A relay's switch: a real entity with a temper."""

import asyncio

from homeassistant.components.switch import SwitchEntity
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import setup_test_component_platform

from tests.support.lights import layout, shown


class Plug(SwitchEntity):
    _attr_name = _attr_unique_id = "plug"
    _attr_should_poll = False
    _attr_is_on = False
    call_s = report_s = 0
    error = None
    deaf = False

    def __init__(self):
        self.calls = []

    def set(self, *, on=None, available=True):
        self._attr_is_on, self._attr_available = self.is_on if on is None else on, available
        self.async_write_ha_state()

    async def _turn(self, on):
        self.calls.append("on" if on else "off")
        await asyncio.sleep(self.call_s)
        if self.error:
            raise self.error
        if not self.deaf:
            self.hass.loop.call_later(self.report_s, lambda: self.set(on=on))

    async def async_turn_on(self):
        await self._turn(True)

    async def async_turn_off(self):
        await self._turn(False)


async def add_plug(hass):
    setup_test_component_platform(hass, "switch", [plug := Plug()])
    assert await async_setup_component(hass, "switch", {"switch": {"platform": "test"}})
    await hass.async_block_till_done()
    return plug


def behind_relay(light="Desk", supply="Hall", **fields):
    relay = {"relay": "switch.plug", "relay_on_delay_s": 2, "relay_off_delay_s": 30}
    document = layout({light: "1/1-10"}, supplies=[{"name": supply, "amps": 5, **relay, **fields}])
    document["chains"][0] |= {"supply": supply, "gamma": 1}
    document["chains"].append({"output": 2, "chip": "tm1804b", "pixels": 10})
    document["segments"].append({"name": f"Beside {light}", "pixels": "2/1-10"})
    return document


def level(board):
    return shown(board).mean()
