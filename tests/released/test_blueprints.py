"""An update renews a user's blueprints, so the automations made from them must go on working."""

from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import save_yaml
import pytest

from tests.support.lights import colours, shown, state

from .home import add_bridge, room_layout

ALLOWED = [{"condition": "state", "entity_id": "binary_sensor.allowed", "state": "on"}]
REQUIRED = {
    "doorbell_flash": {"doorbell": "binary_sensor.bell", "lights": ["light.desk"]},
    "motion_stair_light": {
        "stair": "light.office",
        "start_sensor": "binary_sensor.foot",
        "end_sensor": "binary_sensor.top",
    },
    "sensor_gauge": {"light": "light.office", "sensor": "sensor.tank"},
    "sunrise_alarm": {"lights": ["light.desk"]},
}


@pytest.fixture
async def automate(hass, board):
    """Return what makes an automation of an installed blueprint, with its required inputs and these."""
    # The blueprints are copied only if automations are set up first.
    assert await async_setup_component(hass, "automation", {})
    await add_bridge(hass, board, "House", room_layout())
    for name in ("allowed", "bell", "foot", "top"):
        hass.states.async_set(f"binary_sensor.{name}", "on" if name == "allowed" else "off")

    async def automate(name, **inputs):
        blueprint = {"path": f"pixel_chain/{name}.yaml", "input": REQUIRED[name] | inputs}
        config = {"automation": [{"alias": "Mine", "use_blueprint": blueprint}]}
        await hass.async_add_executor_job(save_yaml, hass.config.path("configuration.yaml"), config)
        await hass.services.async_call("automation", "reload", blocking=True)
        assert hass.states.get("automation.mine").state == "on", name
        # Home Assistant passes over an input that the blueprint doesn't know.
        known = (await hass.data["blueprint"]["automation"].async_get_blueprint(blueprint["path"])).inputs
        assert blueprint["input"].keys() <= known.keys()

    yield automate
    await hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, True)


async def test_no_new_input_is_required(automate):
    for name in REQUIRED:
        await automate(name)


async def test_doorbell_flash(hass, clock, board, automate):
    await automate("doorbell_flash", colour=[255, 0, 0], brightness=100, flashes=1, only_when=ALLOWED)
    hass.states.async_set("binary_sensor.bell", "on")
    await clock.advance(5)
    assert [frame[1][:3].hex() for frame in board.frames[-2:]] == ["ff0000", "000000"]


async def test_motion_stair_light(hass, clock, board, automate):
    look = {"brightness": 20, "kelvin": 3000, "step_time": 2, "fade": 0.1}
    await automate("motion_stair_light", wait=5, only_when=ALLOWED, **look)
    hass.states.async_set("binary_sensor.top", "on")
    await clock.advance(1)
    assert list(shown(board).any(axis=1)) == [False, False, True, True]
    assert (state(hass, "shelf")["brightness"], state(hass, "shelf")["color_temp_kelvin"]) == (51, 3000)
    hass.states.async_set("binary_sensor.top", "off")
    await clock.advance(8)
    assert not shown(board).any()


async def test_sensor_gauge(hass, clock, board, automate):
    look = {"start_colour": [0, 0, 255], "end_colour": [0, 0, 255], "brightness": 100}
    await automate("sensor_gauge", minimum=10, maximum=30, while_on=["binary_sensor.allowed"], **look)
    hass.states.async_set("sensor.tank", "25")
    await clock.advance(1)
    assert colours(board) == ["0000ff"] * 3 + ["000000"]


async def test_sunrise_alarm(hass, automate):
    when = {"wake_time": "06:30:00", "days": ["sat", "sun"], "only_when": ALLOWED}
    await automate("sunrise_alarm", minutes=15, brightness=40, **when)
    await hass.services.async_call("automation", "trigger", {"entity_id": "automation.mine"}, True)
    desk = state(hass, "desk")
    assert (desk["effect"], desk["brightness"]) == ("Sunrise(duration=15min)", 102)
