from pathlib import Path

from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import save_yaml
import pytest

from tests.support.lights import layout, shown

STEPS = {f"Step {n}": str(n) for n in range(1, 5)}
STAIR = layout(STEPS, groups={"Stair": list(STEPS)}, pixels=4)
IS_DARK = [{"condition": "state", "entity_id": "binary_sensor.dark", "state": "on"}]


@pytest.fixture
def hass_config_dir(hass_tmp_config_dir):
    return hass_tmp_config_dir


@pytest.fixture
def folder(hass):
    return Path(hass.config.path("blueprints/automation/pixel_chain"))


@pytest.fixture
async def automate(hass, caplog):
    """Return what makes an automation of an installed blueprint, as the editor does."""
    assert await async_setup_component(hass, "automation", {})
    await hass.async_block_till_done()

    async def automate(name, **inputs):
        blueprint = {"path": f"pixel_chain/{name}.yaml", "input": inputs}
        automation = {"id": "test", "alias": "Test", "use_blueprint": blueprint}
        await hass.async_add_executor_job(
            save_yaml, hass.config.path("configuration.yaml"), {"automation": [automation]}
        )
        await hass.services.async_call("automation", "reload", blocking=True)
        await hass.async_block_till_done()
        assert hass.states.get("automation.test").state == "on"

    yield automate
    await hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, True)
    assert [record.message for record in caplog.get_records("call") if record.levelname == "ERROR"] == []


@pytest.fixture
async def stair(hass, clock, board, automate, add_bridge):
    """Return what sets sensors, lets time pass, and tells which steps are lit."""
    hass.states.async_set("binary_sensor.dark", "on")
    for end in ("bottom", "top"):
        hass.states.async_set(f"binary_sensor.{end}", "off")
    await add_bridge(STAIR)
    sensors = {"start_sensor": "binary_sensor.bottom", "end_sensor": "binary_sensor.top"}
    await automate("motion_stair_light", stair="light.stair", step_time=1, only_when=IS_DARK, **sensors)

    async def after(seconds, **sensors):
        for name, value in sensors.items():
            hass.states.async_set(f"binary_sensor.{name}", value)
        await clock.advance(seconds)
        return "".join(".#"[int(pixel.any())] for pixel in shown(board))

    return after
