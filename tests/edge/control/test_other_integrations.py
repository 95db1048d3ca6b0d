"""Our lights beside Adaptive Lighting and Home Assistant's group helper."""

import asyncio

from homeassistant.const import EVENT_CALL_SERVICE
from homeassistant.core import Context, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest

from tests.support.helpers import add_helper, add_plain_lights
from tests.support.lights import act, colours, layout, off, on, state

RED = [255, 0, 0]
GROUPS = {"Office": ["A", "B"], "Lit": {"segments": ["A", "B"], "lit_only": True}}
OFFICE = layout({"A": "1", "B": "2", "C": "3"}, groups=GROUPS, pixels=3, gamma=1, floor=1)
ADAPTED = "000040"


class Adapter:
    """Makes the calls of Adaptive Lighting 1.31, with dim blue as the light of the hour.

    It adapts the members of whatever has an `entity_id` attribute. It adds to a call that turns one of its
    lights on, and passes the call's other lights to a call of their own. It leaves a lit light alone once
    somebody else has named it in a call with a brightness, a colour or an effect.
    """

    LOOK = {"brightness": 64, "rgb_color": (0, 0, 255)}  # noqa: RUF012

    def __init__(self, hass, names):
        self.hass, self.manual, self.context = hass, set(), Context()
        self.lights = {light for name in names.split() for light in self._members(f"light.{name}")}
        hass.bus.async_listen(EVENT_CALL_SERVICE, self._heard)
        self._service = hass.services.async_services_for_domain("light")["turn_on"]
        hass.services.async_register("light", "turn_on", self._intercept, self._service.schema)

    def _members(self, light):
        return self.hass.states.get(light).attributes.get("entity_id", [light])

    def _lit(self, lights):
        return {light for light in lights if self.hass.states.is_state(light, "on")}

    @callback
    def _heard(self, event):
        data = event.data["service_data"]
        is_turn_on = (event.data["domain"], event.data["service"]) == ("light", "turn_on")
        if is_turn_on and event.context != self.context and data.keys() & {*self.LOOK, "effect"}:
            self.manual |= self._lit(self.lights.intersection(data["entity_id"]))

    async def _intercept(self, call):
        named, params = set(call.data["entity_id"]), call.data["params"]
        if (mine := self.lights & named - self._lit(named)) and "effect" not in params:
            if others := named - mine:
                await self.hass.services.async_call(
                    "light", "turn_on", {"entity_id": [*others], **params}, True
                )
            call.data = {"entity_id": [*mine], "params": params | self.LOOK}
        await self._service.job.target(call)

    async def adapt(self):
        for light in self._lit(self.lights - self.manual):
            await on(self.hass, light.removeprefix("light."), self.context, **self.LOOK)


@pytest.fixture
async def office(clock, add_bridge):
    await add_bridge(OFFICE)


def calls_of(hass):
    """Return a list that collects the fields of each `light.turn_on`."""
    calls = []

    @callback
    def heard(event):
        if (event.data["domain"], event.data["service"]) == ("light", "turn_on"):
            calls.append(event.data["service_data"])

    hass.bus.async_listen(EVENT_CALL_SERVICE, heard)
    return calls


async def test_a_member_that_was_switched_off_stays_off(hass, board, office):
    adapter = Adapter(hass, "office")
    await on(hass, "office")
    await off(hass, "b")
    await adapter.adapt()
    assert colours(board) == [ADAPTED, "000000", "000000"]


@pytest.mark.parametrize(("given", "expected"), [("a b", [ADAPTED] * 2), ("a", [ADAPTED, "ffffff"])])
async def test_a_group_comes_on_adapted_from_its_first_frame(hass, board, office, given, expected):
    Adapter(hass, given)
    del board.frames[:]
    await on(hass, "office")
    await hass.async_block_till_done()
    assert [frame[1].hex() for frame in board.frames] == ["".join(expected) + "000000"]


async def test_a_colour_for_the_group_is_not_undone(hass, board, office):
    adapter = Adapter(hass, "a b c")
    await on(hass, "office c")
    await on(hass, "office", rgb_color=RED, brightness=255)
    await adapter.adapt()
    assert colours(board) == ["ff0000", "ff0000", ADAPTED]


@pytest.mark.parametrize(
    ("target", "effect"), [("a", "Rainbow(speed=2)"), ("office", "Rainbow(speed=2) @ Office")]
)
async def test_set_effect_is_not_undone(hass, office, target, effect):
    adapter = Adapter(hass, "a")
    await on(hass, "a")
    await act(hass, "set_effect", target, effect="Rainbow", speed=2)
    await adapter.adapt()
    assert state(hass, "a")["effect"] == effect


async def test_a_sweep_is_adapted_and_keeps_its_pace(hass, clock, board, office):
    Adapter(hass, "a b")
    await act(hass, "sweep", "office", step_time=1)
    assert colours(board)[:2] == [ADAPTED, "000000"]
    await clock.advance(1.1)
    assert colours(board)[:2] == [ADAPTED] * 2


async def test_the_calls_name_each_member_that_is_reached_once(hass, office):
    await on(hass, "a")
    calls = calls_of(hass)
    await on(hass, "lit", brightness=9)
    await on(hass, "office lit")
    await on(hass, "office", flash="short")
    assert calls == [
        {"entity_id": ["light.lit"], "brightness": 9},
        {"entity_id": ["light.a"], "brightness": 9},
        {"entity_id": ["light.office", "light.lit"]},
        {"entity_id": ["light.a", "light.b"]},
        {"entity_id": ["light.office"], "flash": "short"},
    ]


async def test_an_integration_that_delays_a_call_delays_no_frame(hass, board, office):
    service, go_on = hass.services.async_services_for_domain("light")["turn_on"], asyncio.Event()

    async def slow(call):
        if "light.a" in call.data["entity_id"]:
            await go_on.wait()
        await service.job.target(call)

    hass.services.async_register("light", "turn_on", slow, service.schema)
    await on(hass, "office", rgb_color=RED)
    assert colours(board)[:2] == ["ff0000"] * 2
    await off(hass, "office")
    go_on.set()
    await hass.async_block_till_done()
    assert colours(board) == ["000000"] * 3, "the late call lights nothing"


async def test_an_automation_that_watches_the_calls_is_obeyed(hass, board, office):
    automation = {
        "triggers": {
            "trigger": "event",
            "event_type": "call_service",
            "event_data": {"service_data": {"entity_id": ["light.a", "light.b"]}},
        },
        "actions": {"action": "light.turn_on", "data": {"entity_id": "light.b", "rgb_color": RED}},
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    await on(hass, "office")
    await hass.async_block_till_done()
    assert colours(board) == ["ffffff", "ff0000", "000000"]


async def test_our_actions_reach_our_lights_in_a_helper(hass, board, office, caplog):
    await add_plain_lights(hass, ["bulb"])
    await add_helper(hass, "inner", "office bulb")
    await add_helper(hass, "outer", "inner c")
    await act(hass, "overlay", "outer", rgb_color=RED)
    assert colours(board) == ["ff0000"] * 3
    await act(hass, "clear_overlay", "inner")
    assert colours(board) == ["000000", "000000", "ff0000"]

    area = ar.async_get(hass).async_create("Study")
    er.async_get(hass).async_update_entity("light.outer", area_id=area.id)
    await act(hass, "set_effect", area_id=area.id, effect="Fire")
    assert [state(hass, name)["effect"] for name in ("a", "c", "bulb")] == ["Fire @ Office", "Fire", None]
    assert "are missing" not in caplog.text
